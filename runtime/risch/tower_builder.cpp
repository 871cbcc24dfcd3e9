// Sums, products, radicals and primitives. exponentials.cpp and constants.cpp have the rest.
#include "runtime/risch/tower_builder.h"

#include <algorithm>
#include <numeric>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/risch/first_order.h"
#include "runtime/risch/writer.h"

namespace integrum::core::risch {
namespace {

// The algorithm takes a step for each power.
constexpr std::int64_t kMostPowerInTower = 128;
constexpr std::int64_t kMostRadicalIndex = 12;
// The derivative of a primitive may hold others, as that of PolyLog[3, x] does. For BesselJ it would never end.
constexpr int kMostOpenPrimitives = 8;

std::int64_t smallExponent(Expr integer) {
  if (!integer.isSmallInteger() || std::abs(integer.smallNumerator()) > kMostPowerInTower) tooLarge("an exponent");
  return integer.smallNumerator();
}

}  // namespace

Element TowerBuilder::convert(Expr e) {
  if (e.isNumber()) return e;
  if (e == variable()) return tower_.variable(0);
  if (const std::size_t* at = known_.find(e)) return values_[*at];
  Element value = converted(e);
  known_[e] = values_.size();
  values_.push_back(value);
  return value;
}

std::optional<Element> TowerBuilder::convertWithinTower(Expr e) {
  isFrozen_ = true;
  try {
    return convert(e);
  } catch (const Undefined&) {
    return std::nullopt;
  }
}

Element TowerBuilder::converted(Expr e) {
  if (e.isSum() || e.isProduct()) {
    Element total = e.isSum() ? 0 : 1;
    for (Expr operand : e.operands()) total = e.isSum() ? total + convert(operand) : total * convert(operand);
    return total;
  }
  if (e.isPower()) return ofPower(e[0], e[1]);
  if (e.isFree()) return ofConstant(e);
  if (isDirectTrigCall(e)) return ofTrigonometric(e, 1);
  if (e.isCall(Builtin::Log) || isInverseTrigCall(e) || (functionOf(e) != nullptr && !isRealCall(e)))
    return ofPrimitive(e);
  throw Undefined("no tower holds this function");
}

Element TowerBuilder::ofPower(Expr base, Expr exponent) {
  if (exponent.isInteger() && base != Builtin::E) {
    if (isDirectTrigCall(base) && base.dependent()) return ofTrigonometric(base, smallExponent(exponent));
    const Element value = convert(base);
    const bool isNewDivisor = exponent.isNegativeNumber() && base.isSum() && base.dependent() && !isFrozen_ &&
                              std::ranges::find(divisors_, base, &Part::expr) == divisors_.end();
    if (isNewDivisor) divisors_.push_back({base, value});
    return value.raised(smallExponent(exponent));
  }
  if (base.isFree() && exponent.isFree()) return ofConstantPower(base, exponent);
  if (exponent.isNumber()) return ofRadical(base, exponent);
  const Expr whole = base.dependent() ? rationalTermOf(exponent) : Expr(0);
  return convert(power(base, whole)) * ofExponential(base, exponent - whole);
}

Element TowerBuilder::ofRadical(Expr base, Expr exponent) {
  const Element radicand = convert(base);
  const std::int64_t needed = smallExponent(denominatorOf(exponent));
  for (const Root& root : roots_) {
    const Expr ratio = (radicand / root.radicand).number();
    if (!ratio || !ratio.isPositiveNumber() || (base.isNumber() && ratio != 1)) continue;
    if (root.index % needed != 0) refine(refinements_.indices[root.base], std::lcm<std::int64_t>(root.index, needed));
    const Expr whole = floorOf(exponent);
    const Element value = root.radicand.raised(smallExponent(whole)) *
                          tower_.variable(root.variable).raised(smallExponent((exponent - whole) * root.index));
    return value * convert(power(ratio, exponent));
  }
  const Expr refined = refinements_.indices[base];
  const auto index = static_cast<int>(refined ? refined.smallNumerator() : needed);
  if (index > kMostRadicalIndex) tooLarge("the index of a root");
  if (tower_.isConstant(radicand)) {
    addConstant(base, rational(1, index), base.isPositiveNumber());
    tower_.field().setRadical(tower_.firstConstant(), index, radicand);
    roots_.push_back({base, radicand, index, tower_.firstConstant()});
  } else {
    const Element rate = tower_.derivative(radicand) / (radicand * index);
    roots_.push_back(
        {base, radicand, index, addGenerator({Extension::Radical, base, rational(1, index), rate, radicand, index})});
    tower_.doubt();
  }
  return ofRadical(base, exponent);
}

// A derivative of an element has no simple pole, nor has that of any primitive so far at this factor.
bool TowerBuilder::isEvidentlyIndependent(const Element& slope) const {
  const int top = tower_.levelOf(slope.variables());
  if (top < 0 || tower_.hasRadicalBelow(tower_.height())) return false;
  for (int level = 0; level <= top; ++level) {
    for (const int factor : tower_.normalPoles(slope, level)) {
      bool isNew = slope.poleOrder(factor) == 1;
      for (int above = level + 1; above < tower_.height(); ++above) isNew &= tower_.slope(above).poleOrder(factor) <= 0;
      if (isNew) return true;
    }
  }
  return false;
}

Element TowerBuilder::ofPrimitive(Expr call) {
  if (isFrozen_ || openPrimitives_ == kMostOpenPrimitives) throw Undefined("no tower holds this function");
  ++openPrimitives_;
  const Element inner = call.isCall(Builtin::Log) ? convert(call[0]) : Element();
  const Element slope = inner.isZero() ? convert(derivative(call, variable())) : tower_.derivative(inner) / inner;
  --openPrimitives_;
  if (call.isCall(Builtin::Declared)) tower_.doubt();
  if (!isEvidentlyIndependent(slope)) {
    for (const Solution& solution : solveFirstOrder(tower_, tower_.height() - 1, {}, {slope})) {
      if (solution.weights[0].isZero()) continue;
      const Element integral = solution.y / solution.weights[0];
      return tower_.addAlias(call, integral, call - plainExpression(tower_, integral));
    }
  }
  return tower_.variable(addGenerator({Extension::Primitive, call, 1, slope}));
}

void TowerBuilder::refine(Expr& entry, Expr value) const {
  if (isFrozen_) throw Undefined("the tower is complete");
  entry = value;
  throw Refined();
}

int TowerBuilder::addGenerator(const Generator& generator, Expr key) {
  if (isFrozen_) throw Undefined("the tower is complete");
  keys_.push_back(key);
  return tower_.addGenerator(generator);
}

}  // namespace integrum::core::risch
