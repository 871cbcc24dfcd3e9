// Predicates that choose between forms that are equally right.
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/order.h"
#include "runtime/expr/structure.h"
#include "runtime/helpers/roots.h"

namespace integrum::core {
namespace {

bool isSimplerNumber(Expr u, Expr v) {
  if (const int order = compareNumbers(denominatorOf(u), denominatorOf(v))) return order < 0;
  if (const int order = compareNumbers(absoluteValue(u), absoluteValue(v))) return order < 0;
  return compareNumbers(u, v) > 0;
}

}  // namespace

bool simplerQ(Expr u, Expr v) {
  if (u.isNumber() && v.isNumber()) return isSimplerNumber(u, v);
  if (u.isNumber() || v.isNumber()) return u.isNumber();
  return u.leafCount() != v.leafCount() ? u.leafCount() < v.leafCount() : compare(u, v) < 0;
}

bool simplerSqrtQ(Expr u, Expr v) {
  const bool real = posQ(u);
  return real == posQ(v) ? simplerQ(simplestRoot(u, 2), simplestRoot(v, 2)) : real;
}

bool sumSimplerQ(Expr u, Expr k) {
  if (!k.isNumber()) throw Undefined("SumSimplerQ needs a rational step");
  const Expr term = rationalTermOf(u);
  return k.isPositiveNumber() ? compareNumbers(term, -1) < 0 : k != 0 && compareNumbers(term, -k) >= 0;
}

}  // namespace integrum::core
