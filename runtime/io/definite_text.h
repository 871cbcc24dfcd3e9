// Decimals, and the reasons for a divergence, as text.
#pragma once

#include <string>

#include "runtime/interval/convergence.h"
#include "runtime/io/writer.h"
#include "runtime/quadrature/decimal.h"

namespace integrum::core {

std::string writeDecimal(const Decimal& value, Format format);

// Such as "the integral diverges: a pole of order 2 at x = 0".
std::string describeDivergence(const Divergence& divergence, Expr variable);

}  // namespace integrum::core
