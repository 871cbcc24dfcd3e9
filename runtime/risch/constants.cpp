// The constants of a tower. Each is a variable, apart from the relations between powers, and between logarithms of
// rationals. A relation that is missed makes no answer wrong, but it voids a proof that there is none.
#include <algorithm>

#include "runtime/algebra/rational/generators.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/risch/tower_builder.h"

namespace integrum::core::risch {
namespace {

// E^200 beside E is a constant of its own, or polynomials would have that degree.
constexpr std::int64_t kMostConstantPower = 48;
constexpr std::int64_t kLargestPrimeOfLogarithm = 1000;

bool isParameter(Expr e) { return e.isSymbol() && e.has(kHasParameter); }

bool isProductOfParameters(Expr e) {
  return std::ranges::all_of(e.factors(),
                             [](Expr part) { return isParameter(part.base()) && part.exponent().isInteger(); });
}

// Log[n] as a sum of two, for a rational n with a small factor. Else null.
Expr splitLogarithm(Expr n) {
  const auto logarithm = [](Expr u) { return call(Builtin::Log, {u}); };
  if (!n.isPositiveNumber()) return {};
  if (!n.isInteger()) return logarithm(numeratorOf(n)) - logarithm(denominatorOf(n));
  for (std::int64_t prime = 2; prime <= kLargestPrimeOfLogarithm && compareNumbers(prime * prime, n) <= 0; ++prime) {
    if ((n / prime).isInteger()) return logarithm(prime) + logarithm(n / prime);
  }
  return {};
}

}  // namespace

Element TowerBuilder::addConstant(Expr base, Expr exponent, bool isIndependent) {
  if (isFrozen_) throw Undefined("the tower is complete");
  // Nobody knows whether two such numbers as E and Pi are independent.
  const bool isTranscendentalNumber = !base.isNumber() && !base.has(kHasParameter) && !exponent.has(kHasParameter);
  if (!isIndependent || (isTranscendentalNumber && ++transcendentalNumbers_ > 1)) tower_.doubt();
  return tower_.variable(tower_.addConstant(base, exponent));
}

Element TowerBuilder::ofConstant(Expr e) {
  if (e == Builtin::I) return tower_.imaginaryUnit();
  if (e == Builtin::E) return ofConstantPower(e, 1);
  if (!e.isCall(Builtin::Log)) return addConstant(e, 1, isParameter(e) || e == Builtin::Pi);
  if (const Expr split = splitLogarithm(e[0])) return convert(split);
  return addConstant(e, 1, isParameter(e[0]) || e[0].isPositiveNumber());
}

Element TowerBuilder::ofConstantPower(Expr base, Expr exponent) {
  Element value = 1;
  for (const Generators::Part& part : Generators::partsOf(base, exponent)) {
    const ExprSpan factors = part.unit.factors();
    const auto logarithm = std::ranges::find_if(factors, [](Expr factor) { return factor.isCall(Builtin::Log); });
    if (base == Builtin::E && logarithm != factors.end()) {
      value = value * convert(power((*logarithm)[0], part.share * part.unit / *logarithm));
    } else if (base == Builtin::E || part.unit != 1) {
      value = value * ofPowerOfUnit(part.base, part.unit, part.share);
    } else {
      value =
          value * (part.share.isInteger() ? convert(power(part.base, part.share)) : ofRadical(part.base, part.share));
    }
  }
  return value;
}

Element TowerBuilder::ofPowerOfUnit(Expr base, Expr unit, Expr share) {
  if (share == 0) return 1;
  const Expr key = list({base, unit});
  if (constantPowers_.find(key) == nullptr) {
    const Expr refined = refinements_.steps[key];
    const Expr step = refined ? refined : absoluteValue(share);
    const bool isGeneric = (base == Builtin::E || isParameter(base)) && (unit == 1 || isProductOfParameters(unit));
    addConstant(base, unit * step, isGeneric);
    constantPowers_[key] = {step, tower_.firstConstant()};
  }
  const auto [step, variable] = constantPowers_[key];
  const Expr common = gcdOfNumbers(step, share);
  if (compareNumbers(absoluteValue(share) / common, kMostConstantPower) > 0 ||
      compareNumbers(step / common, kMostConstantPower) > 0) {
    const Expr own = absoluteValue(share) * unit;
    tower_.doubt();
    return ofPowerOfUnit(base, own, share.isPositiveNumber() ? 1 : -1);
  }
  if (common != step) refine(refinements_.steps[key], common);
  return tower_.variable(variable).raised((share / step).smallNumerator());
}

}  // namespace integrum::core::risch
