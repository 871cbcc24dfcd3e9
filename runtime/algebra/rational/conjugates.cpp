// Products and conjugates of the factors that hold radicals but not the variable.
#include "runtime/algebra/rational/conjugates.h"

#include <cstdlib>
#include <numeric>

namespace integrum::core {
namespace {

constexpr int kMostRadicalFactors = 12;
constexpr int kMostRadicalTerms = 60;
constexpr int kMostConjugations = 4;

struct RadicalFactors {
  Fraction above{1};
  Fraction below{1};
  int countAbove = 0;
  int countBelow = 0;
  bool small = true;
};

RadicalFactors radicalFactorsOf(Ring& ring, const Fraction& f) {
  RadicalFactors found;
  std::int64_t terms = 0;
  for (const auto [id, exponent] : f.powers) {
    if (ring.isGenerator(id) || ring.isDependent(id) || (ring.generatorsOf(id) & ring.generators().related()) == 0) {
      continue;
    }
    Fraction& side = exponent > 0 ? found.above : found.below;
    side = side * Fraction::ofFactor(id, std::abs(exponent));
    (exponent > 0 ? found.countAbove : found.countBelow) += std::abs(exponent);
    terms += std::int64_t{std::abs(exponent)} * ring.factor(id).poly.size();
  }
  found.small = found.countAbove + found.countBelow <= kMostRadicalFactors && terms <= kMostRadicalTerms;
  return found;
}

// One factor at a time, so that the relations keep the product short.
Fraction multipliedOut(Ring& ring, const Fraction& f) {
  Fraction result(1);
  for (const auto [id, exponent] : f.powers) {
    for (int i = 0; i < exponent; ++i) {
      const Fraction held = radicalFactorsOf(ring, result).above;
      const Fraction next = held * Fraction::ofFactor(id);
      result = result / held * (held.powers.empty() ? next : ring.fractionOf(ring.expanded({&next, 1})));
    }
  }
  return result;
}

// Changes the sign of the outermost radical, or of the lowest power of it that occurs.
std::optional<Fraction> conjugateOf(Ring& ring, const Factor& f) {
  int outermost = -1;
  forEachGenerator(f.generators & ring.generators().related(), [&](int id) {
    const auto leaves = [&](int generator) { return ring.generators()[generator].base.leafCount(); };
    if (outermost < 0 || leaves(id) > leaves(outermost)) outermost = id;
  });
  const int root = ring.generators()[outermost].root;
  int step = root;
  for (int term = 0; term < f.poly.size(); ++term) step = std::gcd(step, f.poly.exponent(term, outermost));
  if (root / step % 2 != 0) return std::nullopt;
  Mpoly conjugate = f.poly;
  for (int term = 0; term < f.poly.size(); ++term) {
    if (f.poly.exponent(term, outermost) / step % 2 != 0) conjugate.negateTerm(term);
  }
  return ring.fractionOf(std::move(conjugate));
}

}  // namespace

std::optional<Fraction> withRadicalsMultiplied(Ring& ring, const Fraction& f) {
  const RadicalFactors found = radicalFactorsOf(ring, f);
  if (!found.small || (found.countAbove < 2 && found.countBelow < 2)) return std::nullopt;
  const Fraction below = multipliedOut(ring, found.below);
  if (below.isZero()) return std::nullopt;
  return f * found.below / found.above * multipliedOut(ring, found.above) / below;
}

std::optional<Fraction> withRationalDenominator(Ring& ring, const Fraction& f) {
  Fraction result = f;
  for (int round = 0; round <= kMostConjugations; ++round) {
    const RadicalFactors found = radicalFactorsOf(ring, result);
    if (!found.small) break;
    if (found.countBelow == 0) {
      if (round == 0) break;
      return result / found.above * multipliedOut(ring, found.above);
    }
    const auto [id, exponent] = found.below.powers[0];
    const auto conjugate = conjugateOf(ring, ring.factor(id));
    if (!conjugate) break;
    // A conjugate can vanish on a whole region, as a - Sqrt[a^2] does. Then some norm down the chain is zero.
    Fraction both = *conjugate * Fraction::ofFactor(id);
    const Fraction norm = ring.fractionOf(ring.expanded({&both, 1}));
    if (norm.isZero()) break;
    result = result * raised(both / norm, exponent);
  }
  return std::nullopt;
}

}  // namespace integrum::core
