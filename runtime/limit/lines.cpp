// Proves that an expression moves along a straight line near the point. No series can show that it stays on a cut.
#include <algorithm>

#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/limit/approach.h"
#include "runtime/limit/singularities.h"

namespace integrum::core {
namespace {

Line realLine() { return {0, 1}; }

// With no real factor in the direction, and no term of the offset that lies along it.
Line lineThrough(Expr offset, Expr direction) {
  if (direction == 0) return {offset, 0};
  ExprVector factors;
  for (Expr factor : direction.factors()) {
    if (!isSurelyReal(factor)) factors.push_back(factor);
  }
  direction = product(factors);
  if (isSurelyReal(direction)) direction = 1;
  if (offset == 0 || isSurelyReal(offset / direction)) return {0, direction};
  ExprVector across;
  for (Expr term : offset.terms()) {
    if (!isSurelyReal(term / direction)) across.push_back(term);
  }
  return {sum(across), direction};
}

Line scaledLine(const Line& line, Expr factor) {
  return line.direction ? lineThrough(distribute(factor, line.offset), factor * line.direction) : line;
}

bool isImaginaryLine(const Line& line) { return line.passesZero() && isSurelyReal(line.direction / Builtin::I); }

}  // namespace

Line Approach::lineOf(Expr e) {
  if (e.isFree()) return {e, 0};
  if (e == variable()) return realLine();
  if (const Line* known = lines_.find(e)) return *known;
  Line line;
  try {
    line = computedLine(e);
  } catch (const Undecided&) {
    line = {};
  }
  return lines_[e] = line;
}

Line Approach::computedLine(Expr e) {
  using enum Builtin;
  if (e.isSum()) return lineOfSum(e);
  if (e.isProduct()) return lineOfProduct(e);
  if (e.isPower()) return lineOfPower(e[0], e[1]);
  if (e.isCall(Abs) || e.isCall(Re)) return realLine();
  if (e.isCall(Declared)) return lineOfDeclared(e);
  if (infoOf(e.builtin()).role == BuiltinRole::Real) {
    try {
      if (const Expr plain = withoutStep(e)) return lineOf(plain);
    } catch (const Undecided&) {
      if (e.isCall(Piecewise)) throw;
    }
    return lineOf(e[0]).isReal() ? realLine() : Line{};
  }
  if (!e.isCall(Log) && !inTrigFamily(e.builtin())) return {};
  const Line argument = lineOf(e[0]);
  if (argument.direction == 0) return {call(e.head(), {argument.offset}), 0};
  if (!argument.passesZero()) return {};
  if (e.isCall(Log)) return lineThrough(logOfConstant(signOrCall(growthOf(e[0]).constant)), 1);
  const TrigFunction function = trigFunctionOf(e.builtin());
  if (function.inverse) return lineOfInverse(e.builtin(), e[0]);
  if (argument.isReal()) return realLine();
  if (!isImaginaryLine(argument)) return {};
  return {0, powersOf(function.ratio).sine != 0 ? Expr(I) : Expr(1)};
}

Line Approach::lineOfSum(Expr e) {
  ExprVector offsets;
  Expr direction = 0;
  for (Expr term : e.operands()) {
    const Line line = lineOf(term);
    if (!line.direction) return {};
    offsets.push_back(line.offset);
    if (line.direction == 0 || line.direction == direction) continue;
    if (direction != 0 && !isSurelyReal(line.direction / direction)) return {};
    direction = line.direction;
  }
  return lineThrough(sum(offsets), direction);
}

Line Approach::lineOfProduct(Expr e) {
  ExprVector constants;
  Line moving{1, 0};
  for (Expr factor : e.operands()) {
    const Line line = lineOf(factor);
    if (!line.direction) return {};
    if (line.direction == 0) {
      constants.push_back(line.offset);
    } else if (moving.direction == 0) {
      moving = line;
    } else if (moving.passesZero() && line.passesZero()) {
      moving.direction = moving.direction * line.direction;
    } else {
      return {};
    }
  }
  return scaledLine(moving, product(constants));
}

Line Approach::lineOfPower(Expr base, Expr exponent) {
  const Line below = lineOf(base);
  const Line above = lineOf(exponent);
  if (!below.direction || !above.direction) return {};
  if (below.direction == 0 && above.direction == 0) return {power(below.offset, above.offset), 0};
  if (above.direction != 0) {
    if (above.direction != 1 || !below.isReal() || signOf(base) <= 0) return {};
    return above.offset == 0 || base.isFree() ? lineThrough(0, power(base, above.offset)) : Line{};
  }
  if (!below.passesZero() || !above.isReal()) return {};
  if (above.offset.isInteger()) return lineThrough(0, power(below.direction, above.offset));
  const Expr constant = growthOf(base).constant;
  const std::optional<int> sign = signOfNonzero(constant);
  return lineThrough(0, power(sign && constant != 0 ? Expr(*sign) : constant, above.offset));
}

Line Approach::lineOfInverse(Builtin function, Expr u) {
  using enum Builtin;
  if (const Builtin partner = inverseOfReciprocal(function); partner != None) return lineOfInverse(partner, 1 / u);
  const Expr rightAngle = Expr(Pi) / 2;
  if (function == ArcCos) {
    const Line line = lineOfInverse(ArcSin, u);
    return line.direction ? lineThrough(rightAngle - line.offset, line.direction) : line;
  }
  if (!lineOf(u).isReal()) {
    if (function == ArcCosh || !isImaginaryLine(lineOf(u))) return {};
    const TrigFunction turned = trigFunctionOf(function);
    return scaledLine(lineOfInverse(builtinOf({turned.ratio, !turned.hyperbolic, true}), u / I), I);
  }
  if (function == ArcTan || function == ArcSinh) return realLine();
  const int beyond = signOf(u - 1) > 0 ? 1 : -static_cast<int>(signOf(u + 1) < 0);
  if (function == ArcCosh) return beyond == 0 ? Line{0, I} : Line{beyond > 0 ? Expr(0) : Expr(I) * Pi, 1};
  if (beyond == 0) return realLine();
  return function == ArcSin ? Line{beyond * rightAngle, I} : Line{-beyond * rightAngle * I, 1};
}

// Every routine is real for real arguments, away from its cuts.
Line Approach::lineOfDeclared(Expr e) {
  const DeclaredFunction* function = functionOf(e);
  if (function == nullptr) return {};
  if (const Expr formula = function->numerics(e.operands())) return lineOf(formula);
  const std::optional<Singularities> singular = singularitiesOf(function->kernel, e.operands());
  const auto isReal = [this](Expr u) { return lineOf(u).isReal(); };
  const auto isRealArgument = [&](Expr u) {
    return u.isCall(Builtin::List) ? std::ranges::all_of(u.operands(), isReal) : isReal(u);
  };
  if (!singular || !std::ranges::all_of(e.operands(), isRealArgument)) return {};
  const auto staysReal = [this](const Cut& cut) { return cut.takesMean || signOf(cut.where) > 0; };
  return std::ranges::all_of(singular->cuts, staysReal) ? realLine() : Line{};
}

ComplexParts Approach::partsOf(Expr e) {
  if (e.isFree()) return partsOfConstant(e);
  if (const Line line = lineOf(e); line.direction) {
    if (line.isReal()) return {e, 0};
    const ComplexParts offset = partsOfConstant(line.offset);
    if (line.direction == 0) return offset;
    const ComplexParts direction = partsOfConstant(line.direction);
    const Expr along = (e - line.offset) / line.direction;
    return {offset.real + direction.real * along, offset.imaginary + direction.imaginary * along};
  }
  if (e.isPower() && e[0] == Builtin::E) {
    const auto [real, angle] = partsOf(e[1]);
    const Expr size = power(Builtin::E, real);
    return {size * call(Builtin::Cos, {angle}), size * call(Builtin::Sin, {angle})};
  }
  if (!e.isSum() && !e.isProduct()) return partsAsCalls(e);
  ComplexParts total{e.isSum() ? 0 : 1, 0};
  for (Expr operand : e.operands()) {
    const ComplexParts parts = partsOf(operand);
    total = e.isSum() ? ComplexParts{total.real + parts.real, total.imaginary + parts.imaginary} : total * parts;
  }
  return total;
}

}  // namespace integrum::core
