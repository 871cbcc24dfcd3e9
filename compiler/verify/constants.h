// The values that the search draws for coefficients and exponents.
#pragma once

#include "compiler/verify/random.h"
#include "runtime/expr/expr.h"

namespace integrum::compiler {

enum class CoefficientPool { Symbol, SignedSymbol, Number, NegativeNumber, Any };
enum class ExponentPool { Symbol, Integer, NegativeInteger, Fraction, Any };

// Where an instance starts from. The conditions then change what they must.
struct Style {
  CoefficientPool coefficients = CoefficientPool::Symbol;
  ExponentPool exponents = ExponentPool::Symbol;
  unsigned percentAbsent = 0;  // Of the optional parts.
};

core::Expr drawCoefficient(core::Expr symbol, CoefficientPool pool, Random& random);
core::Expr drawExponent(core::Expr symbol, ExponentPool pool, Random& random);

}  // namespace integrum::compiler
