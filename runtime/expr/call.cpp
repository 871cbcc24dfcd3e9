// Canonical calls: the evaluations that always make an expression simpler.
#include <string>

#include "runtime/expr/errors.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/expr/trig_values.h"

namespace integrum::core {
namespace {

Expr evaluateLog(ExprSpan arguments) {
  if (arguments.size() == 2) return call(Builtin::Log, {arguments[1]}) / call(Builtin::Log, {arguments[0]});
  const Expr u = arguments[0];
  if (u == 0) throw Undefined("the logarithm of zero");
  if (u == 1) return 0;
  if (u.base() == Builtin::E && u.exponent().isNumber()) return u.exponent();
  if (u.isFraction() && numeratorOf(u) == 1) return -call(Builtin::Log, {denominatorOf(u)});
  return {};
}

// For a function that is odd in the argument at `position`.
Expr evaluateOdd(Expr head, ExprSpan arguments, std::size_t position) {
  const Expr u = arguments[position];
  if (u == 0) return 0;
  if (!splitNumericFactor(u).constant.isNegativeNumber()) return {};
  ExprVector mirrored(arguments);
  mirrored[position] = -u;
  return -call(head, mirrored);
}

Expr evaluateElliptic(Expr head, ExprSpan arguments) {
  const std::size_t amplitude = head == Builtin::EllipticPi ? 1 : 0;
  if (arguments.size() != amplitude + 2) return {};
  if (amplitude == 1 && arguments[0] == 0) return call(Builtin::EllipticF, arguments.subspan(1));
  if (amplitude == 0 && arguments[1] == 0) return arguments[0];
  return evaluateOdd(head, arguments, amplitude);
}

void requireRegularSeries(Expr lowerParameter) {
  if (lowerParameter.isInteger() && !lowerParameter.isPositiveNumber()) {
    throw Undefined("a hypergeometric series has a lower parameter that is zero or a negative integer");
  }
}

Expr evaluateGauss(Expr a, Expr b, Expr c, Expr z) {
  if (a == 0 || b == 0 || z == 0) return 1;
  requireRegularSeries(c);
  if (a == c || b == c) return power(1 - z, a == c ? -b : -a);
  return compare(a, b) > 0 ? call(Builtin::Hypergeometric2F1, {b, a, c, z}) : Expr();
}

Expr evaluateAppell(ExprSpan p) {
  const auto gauss = [&](Expr b, Expr z) { return call(Builtin::Hypergeometric2F1, {p[0], b, p[3], z}); };
  if (p[1] == 0 || p[4] == 0) return gauss(p[2], p[5]);
  if (p[2] == 0 || p[5] == 0) return gauss(p[1], p[4]);
  if (p[4] == p[5]) return gauss(p[1] + p[2], p[4]);
  requireRegularSeries(p[3]);
  return {};
}

Expr evaluatePolyLog(Expr order, Expr z) {
  if (z == 0) return 0;
  if (order == 1) return -call(Builtin::Log, {1 - z});
  return order == 0 ? z / (1 - z) : Expr();
}

// Null when the call stays as it is.
Expr evaluateBuiltin(Expr head, ExprSpan arguments) {
  if (inTrigFamily(head.builtin())) return evaluateTrig(head.builtin(), arguments[0]);
  switch (head.builtin()) {
    case Builtin::Plus: return sum(arguments);
    case Builtin::Times: return product(arguments);
    case Builtin::Power: return power(arguments[0], arguments[1]);
    case Builtin::Sqrt: return squareRoot(arguments[0]);
    case Builtin::Exp: return power(Builtin::E, arguments[0]);
    case Builtin::Int: return arguments[0] == 0 ? arguments[0] : Expr();
    case Builtin::Subst:
      return arguments[0].has(kHasIntegral) ? Expr() : substitute(arguments[0], arguments[1], arguments[2]);
    case Builtin::Log: return evaluateLog(arguments);
    case Builtin::Erf:
    case Builtin::Erfi:
    case Builtin::FresnelS:
    case Builtin::FresnelC:
    case Builtin::SinIntegral:
    case Builtin::SinhIntegral: return evaluateOdd(head, arguments, 0);
    case Builtin::EllipticF:
    case Builtin::EllipticE:
    case Builtin::EllipticPi: return evaluateElliptic(head, arguments);
    case Builtin::Hypergeometric2F1: return evaluateGauss(arguments[0], arguments[1], arguments[2], arguments[3]);
    case Builtin::AppellF1: return evaluateAppell(arguments);
    case Builtin::PolyLog: return evaluatePolyLog(arguments[0], arguments[1]);
    case Builtin::Gamma: return arguments.size() == 2 && arguments[0] == 1 ? power(Builtin::E, -arguments[1]) : Expr();
    default: return {};
  }
}

}  // namespace

Expr call(Expr head, ExprSpan arguments) {
  if (head.isSymbol() && head.builtin() != Builtin::None) {
    const BuiltinInfo& info = infoOf(head.builtin());
    const auto count = static_cast<int>(arguments.size());
    if (count < info.fewestArguments || count > info.mostArguments) {
      throw Undefined(std::string(info.name) + " does not take " + std::to_string(count) + " arguments");
    }
    if (const Expr value = evaluateBuiltin(head, arguments)) return value;
  }
  return makeCall(head, arguments);
}

}  // namespace integrum::core
