// Numbers are small, so that the branch points of an instance lie among the sample points.
#include "compiler/verify/constants.h"

namespace integrum::compiler {
namespace {

using core::Expr;

Expr positiveCoefficient(Random& random) {
  if (random.percent(85)) return random.pick({1, 2, 2, 3, 3, 4, 5, 7});
  const int numerator = random.pick({1, 1, 3, 5, 9});
  return core::rational(numerator, random.pick({2, 3, 4, 8}));
}

Expr fractionalExponent(Random& random) {
  const int denominator = random.pick({2, 2, 2, 2, 2, 3, 3, 4, 4, 5, 6});
  const int whole = random.pick({-3, -2, -2, -1, -1, -1, 0, 0, 0, 1, 1, 2});
  return whole + core::rational(random.between(1, denominator - 1), denominator);
}

}  // namespace

Expr drawCoefficient(Expr symbol, CoefficientPool pool, Random& random) {
  const Expr sign = random.pick({1, -1});
  switch (pool) {
    case CoefficientPool::Symbol: return symbol;
    case CoefficientPool::SignedSymbol: return sign * symbol;
    case CoefficientPool::Number: return sign * positiveCoefficient(random);
    case CoefficientPool::NegativeNumber: return -positiveCoefficient(random);
    case CoefficientPool::Any: break;
  }
  if (random.percent(65)) return sign * positiveCoefficient(random);
  if (random.percent(60)) return sign * symbol;
  return sign * random.pick({symbol * symbol, symbol * symbol, core::power(symbol, 3), core::squareRoot(2),
                             Expr(core::Builtin::I), 1 + symbol});
}

Expr drawExponent(Expr symbol, ExponentPool pool, Random& random) {
  switch (pool) {
    case ExponentPool::Symbol: return symbol;
    case ExponentPool::Integer: return random.pick({-4, -3, -2, -2, -1, -1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 6});
    case ExponentPool::NegativeInteger: return random.between(-4, -1);
    case ExponentPool::Fraction: return fractionalExponent(random);
    case ExponentPool::Any: break;
  }
  if (random.percent(50)) return drawExponent(symbol, ExponentPool::Integer, random);
  if (random.percent(75)) return fractionalExponent(random);
  if (random.percent(35)) return random.pick({0, 0, -6, -5, 7, 8, 9, 10, 12});
  return random.pick({symbol, symbol, -symbol, symbol + 2, symbol - 2});
}

}  // namespace integrum::compiler
