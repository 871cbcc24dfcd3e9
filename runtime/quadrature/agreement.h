// Compares a closed form with quadrature.
#pragma once

#include "runtime/interval/interval.h"

namespace integrum::core {

enum class Agreement { Confirmed, Refuted, Open };

// A glance takes microseconds, and stays open where the integrand is singular or oscillates. Otherwise Arb decides.
enum class Scrutiny { Glance, Thorough };

// Parameters take sample values that meet the assumptions.
Agreement compareWithQuadrature(Expr integrand, const Interval& interval, Expr value, Scrutiny scrutiny);

}  // namespace integrum::core
