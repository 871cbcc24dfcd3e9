// Near a point, and on one side of it, the functions of a real argument keep to one of their pieces.
#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/limit/approach.h"

namespace integrum::core {

Expr Approach::withoutStep(Expr e) {
  using enum Builtin;
  const Expr u = e[0];
  switch (e.builtin()) {
    case Abs:
    case Sign: {
      const Expr constant = growthOf(u).constant;
      if (constant == 0) return 0;
      if (const Line line = lineOf(u); line.passesZero() || line.direction == 0) {
        const Expr sign = signOrCall(constant);
        if (e.isCall(Sign)) return sign;
        return isSurelyReal(constant) ? sign * u : u / sign;
      }
      const auto [real, imaginary] = partsOf(u);
      const Expr size = squareRoot(real * real + imaginary * imaginary);
      return e.isCall(Abs) ? size : u / size;
    }
    case Re: return lineOf(u).direction ? partsOf(u).real : Expr();
    case Floor: return floorNearPoint(u);
    case DiracDelta: return growthOf(u).constant == 0 ? Expr() : Expr(0);
    case Piecewise:
      for (Expr piece : u.operands()) {
        if (holdsNearPoint(piece[1])) return piece[0];
      }
      return e.size() == 2 ? e[1] : Expr(0);
    default: return {};
  }
}

Expr Approach::floorNearPoint(Expr u) {
  if (!lineOf(u).isReal()) throw Undecided{};
  const Expr value = finiteLimitOf(u);
  if (!value || drifts(value)) return {};
  const Expr integer = integerEqualTo(value).value_or(isAssumedInteger(value) ? value : Expr());
  if (!integer) {
    if (!value.isNumber() && !isSurelyNonzero(call(Builtin::Sin, {Builtin::Pi * value}))) throw Undecided{};
    return call(Builtin::Floor, {value});
  }
  const Expr excess = growthOf(u - integer).constant;
  return excess == 0 ? integer : integer + (signOrCall(excess) - 1) / 2;
}

bool Approach::holdsNearPoint(Expr condition) {
  using enum Builtin;
  const auto holds = [this](Expr part) { return holdsNearPoint(part); };
  const auto comparison = [&] {
    const Expr difference = condition[0] - condition[1];
    if (!lineOf(difference).isReal()) throw Undecided{};
    return signOf(difference);
  };
  if (condition.isFree()) {
    if (const std::optional<bool> decided = decide(condition)) return *decided;
  }
  switch (condition.builtin()) {
    case True: return true;
    case False: return false;
    case And: return std::ranges::all_of(condition.operands(), holds);
    case Or: return std::ranges::any_of(condition.operands(), holds);
    case Not: return !holds(condition[0]);
    case Less: return comparison() < 0;
    case LessEqual: return comparison() <= 0;
    case Greater: return comparison() > 0;
    case GreaterEqual: return comparison() >= 0;
    case Equal:
    case Unequal: {
      // A condition on the parameters alone is there to single out values that are not generic.
      const Expr difference = condition[0] - condition[1];
      if (difference.isFree() && cleaned(difference) != 0 && possibleSigns(difference).zero) throw Undecided{};
      return (growthOf(difference).constant == 0) == condition.isCall(Equal);
    }
    default: throw Undecided{};
  }
}

}  // namespace integrum::core
