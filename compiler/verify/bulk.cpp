// Judged from the integrand, since a limit on time would not repeat from run to run.
#include "compiler/verify/bulk.h"

#include <algorithm>
#include <cmath>

#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::compiler {
namespace {

constexpr double kMostSymbolsTimesDegree = 80;

// Of the numerator and the denominator together.
double roughDegree(core::Expr e) {
  if (e.isFree()) return 0;
  if (e.isAtom()) return 1;
  if (e.isPower() && e.exponent().isNumber()) return std::abs(core::toDouble(e.exponent())) * roughDegree(e.base());
  double degree = 0;
  for (core::Expr operand : e.operands()) {
    degree = e.isProduct() ? degree + roughDegree(operand) : std::max(degree, roughDegree(operand));
  }
  return degree;
}

}  // namespace

bool isBulky(core::Expr integrand) {
  core::ExprVector symbols;
  core::collectParameters(integrand, symbols);
  return static_cast<double>(symbols.size()) * roughDegree(integrand) > kMostSymbolsTimesDegree;
}

}  // namespace integrum::compiler
