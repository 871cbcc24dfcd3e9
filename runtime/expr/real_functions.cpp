// Canonical calls of Abs, Sign, Floor, Re and DiracDelta. The identities hold for complex arguments too.
#include "runtime/expr/real_functions.h"

#include <algorithm>
#include <string>

#include "runtime/expr/conditions.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {
namespace {

// Of a sum and its negative, the standard one is that which people write: x - 2, x^2 - x, a - b.
bool isReversedSum(Expr e) {
  if (!e.isSum()) return false;
  return looksNegative(e.dependent() ? e.operands().back() : e[e[0].isNumber() ? 1 : 0]);
}

// u = sign * scale * rest, where the sign is 1 or -1 and the scale is a positive constant.
struct Orientation {
  int sign = 1;
  Expr scale;
  Expr rest;
};

Orientation orientationOf(Expr u) {
  int sign = 1;
  ExprVector scales;
  ExprVector rest;
  for (Expr factor : u.factors()) {
    if (factor.isNegativeNumber() || (isReversedSum(factor.base()) && factor.exponent().isInteger())) {
      if (isOddInteger(factor.exponent())) sign = -sign;
      factor = power(-factor.base(), factor.exponent());
    }
    (isPlainlyPositiveConstant(factor) ? scales : rest).push_back(factor);
  }
  return {sign, product(scales), product(rest)};
}

bool hasImaginaryUnit(Expr e) { return std::ranges::count(e.factors(), Expr(Builtin::I)) > 0; }

Expr evaluateAbs(Expr u) {
  if (u == 0 || u.isCall(Builtin::Abs)) return u;
  if (hasImaginaryUnit(u)) return call(Builtin::Abs, {u / Builtin::I});
  const auto [sign, scale, rest] = orientationOf(u);
  if (rest == 1) return scale;
  return rest == u ? Expr() : scale * call(Builtin::Abs, {rest});
}

Expr evaluateSign(Expr u) {
  if (u == 0 || u.isCall(Builtin::Sign)) return u;
  if (hasImaginaryUnit(u)) return Builtin::I * call(Builtin::Sign, {u / Builtin::I});
  const auto [sign, scale, rest] = orientationOf(u);
  if (rest == 1 || rest == Builtin::Infinity) return sign;
  return rest == u ? Expr() : sign * call(Builtin::Sign, {rest});
}

Expr evaluateDiracDelta(Expr u) {
  if (u == 0) return {};
  const auto [sign, scale, rest] = orientationOf(u);
  if (rest == 1) return 0;
  return rest == u ? Expr() : call(Builtin::DiracDelta, {rest}) / scale;
}

Expr evaluateFloor(Expr u) {
  if (u.isNumber()) return floorOf(u);
  ExprVector whole;
  for (Expr term : u.terms()) {
    if (term.isNumber() || isPlainlyInteger(term)) whole.push_back(term.isNumber() ? floorOf(term) : term);
  }
  const Expr outside = sum(whole);
  return outside == 0 ? Expr() : outside + call(Builtin::Floor, {u - outside});
}

// For complex values of the symbols too.
bool isAlwaysReal(Expr e) {
  if (e.isCall(Builtin::Abs) || e.isCall(Builtin::Re) || e.isCall(Builtin::Floor)) return true;
  return e.isFree() && !e.has(kHasParameter) && isPlainlyReal(e);
}

Expr evaluateRe(Expr u) {
  if (isAlwaysReal(u)) return u;
  if (u == Builtin::I) return 0;
  if (!u.isSum() && !u.isProduct()) return {};
  const auto comesOut = [&](Expr part) {
    return isAlwaysReal(part) || (u.isSum() && hasImaginaryUnit(part) && isAlwaysReal(part / Builtin::I));
  };
  ExprVector outside;
  ExprVector inside;
  for (Expr part : u.operands()) {
    if (comesOut(part)) {
      outside.push_back(call(Builtin::Re, {part}));
    } else {
      inside.push_back(part);
    }
  }
  if (outside.empty()) return {};
  outside.push_back(call(Builtin::Re, {withOperands(u, inside)}));
  return withOperands(u, outside);
}

class RealCallFinder {
 public:
  bool isCall(Expr e) {
    if (!e.isCall()) return false;
    return infoOf(e.builtin()).role == BuiltinRole::Real || isDeclaredAsReal(functionOf(e));
  }

  bool isIn(Expr e) {
    constexpr std::uint32_t kLeavesWorthRemembering = 64;
    if (!e.has(kHasCall)) return false;
    if (e.leafCount() > kLeavesWorthRemembering && std::exchange(seen_[e], true)) return false;
    return isCall(e) || std::ranges::any_of(e.operands(), [this](Expr operand) { return isIn(operand); });
  }

  // Declarations may give their formulas in terms of each other, and so in a circle.
  bool isDeclaredAsReal(const DeclaredFunction* function) {
    if (function == nullptr || !function->numerics || std::ranges::count(opened_, function) > 0) return false;
    opened_.push_back(function);
    ExprVector arguments;
    for (std::size_t i = 0; i < function->arity; ++i) {
      const Expr name = symbol("$" + std::to_string(i));
      arguments.push_back((function->lists >> i & 1) != 0 ? list({name}) : name);
    }
    const Expr formula = function->numerics(arguments);
    return formula && isIn(formula);
  }

 private:
  ExprMap<bool> seen_;
  ShortVector<const DeclaredFunction*> opened_;
};

}  // namespace

Expr evaluateRealFunction(Builtin function, ExprSpan arguments) {
  switch (function) {
    case Builtin::Abs: return evaluateAbs(arguments[0]);
    case Builtin::Sign: return evaluateSign(arguments[0]);
    case Builtin::Floor: return evaluateFloor(arguments[0]);
    case Builtin::Re: return evaluateRe(arguments[0]);
    case Builtin::DiracDelta: return evaluateDiracDelta(arguments[0]);
    default: return evaluatePiecewise(arguments);
  }
}

bool isRealCall(Expr e) { return RealCallFinder().isCall(e); }

bool holdsRealFunction(Expr e) { return e.has(kHasCall) && RealCallFinder().isIn(e); }

bool isRealFunction(Expr head) {
  if (!head.isSymbol()) return false;
  if (head.builtin() != Builtin::Declared) return infoOf(head.builtin()).role == BuiltinRole::Real;
  return std::ranges::any_of(aritiesOfFunction(head.name()), [&](std::size_t arity) {
    return RealCallFinder().isDeclaredAsReal(findFunction(head.name(), arity));
  });
}

bool isPlainlyReal(Expr e) {
  using enum Builtin;
  if (e.isAtom()) return e != I;
  if (e.isCall(Abs) || e.isCall(Re) || e.isCall(Floor)) return true;
  if (e.isCall(Piecewise)) {
    return isPlainlyReal(e[1]) && std::ranges::all_of(e[0].operands(), [](Expr row) { return isPlainlyReal(row[0]); });
  }
  if (e.isPower() || e.isCall(Log)) {
    const bool nonnegative = isPlainlyPositiveConstant(e[0]) || e[0].isCall(Abs);
    if (!nonnegative && !(e.isPower() && isPlainlyInteger(e[1]))) return false;
  } else if (e.isCall() && !isDirectTrigCall(e)) {
    if (!e.isCall(ArcTan) && !e.isCall(ArcCot) && !e.isCall(ArcSinh) && !e.isCall(ArcCsch) && !e.isCall(Sign)) {
      return false;
    }
  }
  return std::ranges::all_of(e.operands(), isPlainlyReal);
}

bool isPlainlyInteger(Expr e) {
  if (e.isPower())
    return e[0] == -1 ? isPlainlyInteger(e[1]) : e[1].isInteger() && e[1].isPositiveNumber() && isPlainlyInteger(e[0]);
  if (e.isSum() || e.isProduct()) return std::ranges::all_of(e.operands(), isPlainlyInteger);
  return e.isInteger() || e.isCall(Builtin::Floor);
}

bool isPlainlyPositiveConstant(Expr e) {
  if (e.dependent() || e.has(kHasParameter)) return false;
  if (e.isPower()) return isPlainlyPositiveConstant(e[0]) && isPlainlyReal(e[1]);
  if (e.isSum() || e.isProduct()) return std::ranges::all_of(e.operands(), isPlainlyPositiveConstant);
  if (e.isCall(Builtin::Log)) return e[0].isNumber() && compareNumbers(e[0], 1) > 0;
  return e.isPositiveNumber() || e == Builtin::E || e == Builtin::Pi || e == Builtin::EulerGamma ||
         e == Builtin::Catalan;
}

}  // namespace integrum::core
