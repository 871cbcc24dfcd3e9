// Tries the product of the factors, and sums by powers, by poles and around a power.
#include "runtime/risch/writer.h"

#include <algorithm>

#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/risch/effort.h"
#include "runtime/risch/modulus.h"

namespace integrum::core::risch {
namespace {

// No sum is much smaller than a fraction whose factors above the line are this light.
constexpr int kLightWeight = 6;
constexpr int kMostBlockPower = 6;
constexpr std::uint64_t kMostEffortOfSplits = 40'000;

Expr plainPolynomial(Tower& tower, const Polynomial& polynomial) {
  ExprVector terms;
  for (int term = 0; term < polynomial.terms.size(); ++term) {
    ExprVector factors;
    factors.push_back(integerFrom(polynomial.terms.coefficient(term)));
    forEachGenerator(polynomial.variables, [&](int variable) {
      factors.push_back(tower.powerOfVariable(variable, polynomial.terms.exponent(term, variable)));
    });
    terms.push_back(product(factors));
  }
  return sum(terms);
}

int weightOfPolynomial(const Polynomial& polynomial) {
  int weight = polynomial.terms.size() - 1;
  for (int term = 0; term < polynomial.terms.size(); ++term) {
    forEachGenerator(polynomial.variables,
                     [&](int variable) { weight += polynomial.terms.exponent(term, variable) > 0 ? 2 : 0; });
  }
  return weight;
}

// Whether the part divides by a sum that the whole does not.
bool hasNewPole(Tower& tower, const Element& part, const Element& whole) {
  return std::ranges::any_of(part.knownFactors().powers, [&](FactorPower power) {
    return power.exponent < 0 && power.id >= tower.field().variableCount() && whole.poleOrder(power.id) <= 0;
  });
}

}  // namespace

Expr plainExpression(Tower& tower, const Element& a) {
  Expr result = a.knownFactors().number;
  for (const auto [id, exponent] : a.knownFactors().powers) {
    result = result * power(plainPolynomial(tower, tower.field().polynomialOf(id)), exponent);
  }
  return a.rest() == nullptr ? result : result * plainPolynomial(tower, *a.rest());
}

int weightOf(Tower& tower, const Element& a) {
  int weight = 1;
  const Fraction factored = a.factored();
  for (const FactorPower power : factored.powers) weight += weightOfPolynomial(tower.field().polynomialOf(power.id));
  return weight;
}

Expr Writer::write(const Element& a) {
  if (const Expr number = a.number()) return number;
  const Fraction factored = a.factored();
  const bool isIrreducible = factored.powers.size() == 1 && factored.powers[0].exponent == 1;
  int numerator = 0;
  for (const auto [id, exponent] : factored.powers) {
    if (exponent > 0) numerator = std::max(numerator, weightOfPolynomial(tower_.field().polynomialOf(id)));
  }
  if (isIrreducible || numerator <= kLightWeight || triesLeft_ <= 0) return writeProduct(a);
  const int weight = weightOf(tower_, a);
  const RecycledVector<Terms> splits = splitsOf(a);
  // The product of a sum of fractions is not worth the tries that its numerator would use up.
  const auto isMuchLighter = [&](const Terms& split) {
    int total = 0;
    for (const Element& term : split) total += weightOf(tower_, term);
    return 3 * total < 2 * weight;
  };
  return writeSmallestSum(splits, std::ranges::any_of(splits, isMuchLighter) ? Expr() : writeProduct(a));
}

Expr Writer::writeProduct(const Element& a) {
  Element left = a;
  Expr result = 1;
  for (const Block& block : blocks_) {
    const Variables radicals = block.value.variables() & tower_.field().radicals();
    if ((left.variables() & radicals) == 0) continue;
    Element best = left;
    int bestPower = 0;
    // A radical shows its effect only at every second power.
    for (const int direction : {1, -1}) {
      Element tried = left;
      for (int step = 1; step <= kMostBlockPower && step <= std::abs(bestPower) + 3; ++step) {
        tried = direction > 0 ? tried * block.value : tried / block.value;
        if (weightOf(tower_, tried) + 2 >= weightOf(tower_, best) + (bestPower == 0 ? 0 : 2)) continue;
        best = tried;
        bestPower = -direction * step;
      }
      if (bestPower != 0 || block.expr.isSum()) break;
    }
    left = best;
    result = result * power(block.expr, bestPower);
  }
  const Fraction factored = left.factored();
  for (const auto [id, exponent] : factored.powers) {
    result = result * (id < tower_.field().variableCount() ? tower_.powerOfVariable(id, exponent)
                                                           : power(writeFactor(id), exponent));
  }
  return factored.number * result;
}

Expr Writer::writeFactor(int id) {
  if (const auto known = factors_.find(id); known != factors_.end()) return known->second;
  const Polynomial& polynomial = tower_.field().polynomialOf(id);
  const int level = tower_.levelOf(polynomial.variables);
  if (level > 0 && tower_.specialFactor(level) == id) return power(call(Builtin::Sec, {tower_[level].angle}), 2);
  const Expr plain = factors_[id] = plainPolynomial(tower_, polynomial);
  return polynomial.terms.size() <= 2 ? plain : factors_[id] = writeSmallestSum(splitsOf(tower_.variable(id)), plain);
}

// `best` is the expression to beat, or null.
Expr Writer::writeSmallestSum(const RecycledVector<Terms>& splits, Expr best) {
  for (const Terms& split : splits) {
    --triesLeft_;
    const std::uint32_t mostLeaves = best ? best.leafCount() : UINT32_MAX;
    ExprVector terms;
    std::uint32_t leaves = 0;
    for (auto term = split.begin(); term != split.end() && leaves < mostLeaves; ++term) {
      terms.push_back(write(*term));
      leaves += terms.back().leafCount() - (terms.back().isSum() ? 1 : 0);
    }
    if (terms.size() == split.size() && sum(terms).leafCount() < mostLeaves) best = sum(terms);
    if (triesLeft_ <= 0) break;
  }
  return best;
}

RecycledVector<Writer::Terms> Writer::splitsOf(const Element& a) {
  constexpr std::size_t kMostVariablesTried = 2;
  RecycledVector<Terms> splits;
  std::size_t tried = 0;
  Variables outer = 0;
  const auto tryVariable = [&](int variable) {
    if (!a.holds(variable) || tried == kMostVariablesTried) return;
    const Element poles =
        a.denominatorIn(variable) * tower_.variable(variable).raised(std::min(-a.poleOrder(variable), 0));
    const bool isInner = (poles.variables() & outer) != 0;
    outer |= only(variable);
    if (isInner) return;
    Terms split = poles.holds(variable) ? byPoles(a, variable) : byPowers(a, variable);
    if (split.size() < 2) return;
    splits.push_back(std::move(split));
    if (tried++ > 0 || (tower_.field().radicals() & only(variable)) != 0) return;
    if (Terms around = aroundPower(a, variable); !around.empty()) splits.insert(splits.begin(), std::move(around));
  };
  // Partial fractions that swell are not worth waiting for.
  withinEffort(kMostEffortOfSplits, [&] {
    for (const int variable : nesting_) tryVariable(variable);
    for (int variable = tower_.firstConstant(); tried == 0 && variable < tower_.field().variableCount(); ++variable) {
      tryVariable(variable);
    }
  });
  return splits;
}

Writer::Terms Writer::byPowers(const Element& a, int variable) {
  const Element t = tower_.variable(variable);
  const int lowest = a.knownFactors().exponentOf(variable);
  const RecycledVector<Element> coefficients = (a * t.raised(-lowest)).coefficients(variable);
  Terms terms;
  for (int power = 0; power < std::ssize(coefficients); ++power) {
    if (!coefficients[power].isZero()) terms.push_back(coefficients[power] * t.raised(power + lowest));
  }
  return terms;
}

// Partial fractions. Those of one factor stay together, unless they are all there is. Empty if they would swell.
Writer::Terms Writer::byPoles(const Element& a, int variable) {
  const int mostWeight = 2 * weightOf(tower_, a);
  int weight = 0;
  Terms groups;
  Terms singles;
  Element left = a;
  const Fraction divisors = a.denominatorIn(variable).knownFactors();
  for (const FactorPower divisor : divisors.powers) {
    if (divisor.id == variable) continue;
    const Element p = tower_.variable(divisor.id);
    const Modulus modulus{p, variable, &tower_.field()};
    const Element before = left;
    for (int order = left.poleOrder(divisor.id); order > 0; order = left.poleOrder(divisor.id)) {
      singles.push_back(modulus.image(left * p.raised(order)) * p.raised(-order));
      if (hasNewPole(tower_, singles.back(), a)) return {};
      left = left - singles.back();
    }
    groups.push_back(before - left);
    weight += weightOf(tower_, groups.back());
    if (weight > mostWeight) return {};
  }
  if (!left.isZero()) groups.push_back(left);
  return groups.size() > 1 ? groups : singles;
}

// As r + p^k q with r free of the variable, where p then divides the derivative by the variable.
Writer::Terms Writer::aroundPower(const Element& a, int variable) {
  if (a.degreeIn(variable) + a.denominatorIn(variable).degreeIn(variable) < 2) return {};
  const Fraction slope = a.partial(variable).factored();
  const Fraction own = a.factored();
  for (const auto [id, exponent] : slope.powers) {
    const Element p = tower_.variable(id);
    if (exponent < 0 || id == variable || own.exponentOf(id) != 0 || !p.holds(variable) || p.rest() != nullptr)
      continue;
    if (2 * p.degreeIn(variable) > a.degreeIn(variable) + a.denominatorIn(variable).degreeIn(variable)) continue;
    const RecycledVector<Element> images = Modulus{p, variable, &tower_.field()}.scaledImages({a, 1});
    if (images[0].isZero() || images[0].degreeIn(variable) != images[1].degreeIn(variable)) continue;
    const Element top = images[0].leadingCoefficient(variable);
    const Element bottom = images[1].leadingCoefficient(variable);
    if (!(images[0] * bottom - images[1] * top).isZero()) continue;
    const Element rest = top / bottom;
    if (weightOf(tower_, a - rest) + weightOf(tower_, rest) < weightOf(tower_, a)) return {a - rest, rest};
  }
  return {};
}

}  // namespace integrum::core::risch
