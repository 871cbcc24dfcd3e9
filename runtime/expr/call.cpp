// Canonical calls: the evaluations that always make an expression simpler.
#include <string>
#include <utility>

#include "runtime/expr/conditions.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/number.h"
#include "runtime/expr/real_functions.h"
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

Expr evaluateSymmetry(Expr head, ExprSpan arguments, Symmetry symmetry) {
  if (symmetry.kind == Symmetry::Kind::None) return {};
  const Expr u = arguments[symmetry.argument];
  ExprVector mirrored(arguments);
  if (symmetry.kind == Symmetry::Kind::Symmetric) {
    std::swap(mirrored[symmetry.argument], mirrored[symmetry.partner]);
    return compare(u, arguments[symmetry.partner]) > 0 ? call(head, mirrored) : Expr();
  }
  const bool odd = symmetry.kind == Symmetry::Kind::Odd;
  if (odd && u == 0) return 0;
  if (!splitNumericFactor(u).constant.isNegativeNumber()) return {};
  mirrored[symmetry.argument] = -u;
  return odd ? -call(head, mirrored) : call(head, mirrored);
}

[[noreturn]] void rejectArity(Expr head, std::size_t count) {
  throw Undefined(std::string(head.name()) + " does not take " + std::to_string(count) + " arguments");
}

Expr evaluateDeclared(Expr head, ExprSpan arguments) {
  if (const Expr known = findCall(head, arguments)) return known;  // It stayed as it is once, and so will again.
  const DeclaredFunction* function = findFunction(head.name(), arguments.size());
  if (function == nullptr) rejectArity(head, arguments.size());
  const Expr value = function->specialValue(arguments);
  if (value && value.kind() == Kind::String) throw Undefined(std::string(value.name()));
  return value ? value : evaluateSymmetry(head, arguments, function->symmetry);
}

// Derivative[order][function].
Expr evaluateDerivative(Expr order, Expr function) {
  if (order == 0) return function;
  if (!isDerivativeOfFunction(function)) return {};
  return call(call(Builtin::Derivative, {order + function.head()[0]}), {function[0]});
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
    case Builtin::Int: return arguments[0] == 0 && !arguments[1].isCall(Builtin::List) ? arguments[0] : Expr();
    case Builtin::ConditionalExpression:
      if (arguments[1] == Builtin::False) throw Undefined("the condition of the value does not hold");
      return arguments[1] == Builtin::True ? arguments[0] : Expr();
    case Builtin::Subst:
      return arguments[0].has(kHasIntegral) ? Expr() : substitute(arguments[0], arguments[1], arguments[2]);
    case Builtin::Log: return evaluateLog(arguments);
    case Builtin::Declared: return evaluateDeclared(head, arguments);
    default: break;
  }
  if (infoOf(head.builtin()).role == BuiltinRole::Real) return evaluateRealFunction(head.builtin(), arguments);
  return isConditionHead(head.builtin()) ? evaluateCondition(head.builtin(), arguments) : Expr();
}

}  // namespace

Expr call(Expr head, ExprSpan arguments) {
  if (head.isSymbol() && head.builtin() != Builtin::None) {
    const BuiltinInfo& info = infoOf(head.builtin());
    const auto count = static_cast<int>(arguments.size());
    if (count < info.fewestArguments || count > info.mostArguments) rejectArity(head, arguments.size());
    if (const Expr value = evaluateBuiltin(head, arguments)) return value;
  } else if (head.isCall(Builtin::Derivative) && arguments.size() == 1) {
    if (const Expr value = evaluateDerivative(head[0], arguments[0])) return value;
  }
  return makeCall(head, arguments);
}

}  // namespace integrum::core
