// Cheap tests that prove a factor irreducible or split it, with FLINT's gcd and factoring as the last resort.
#include "runtime/algebra/rational/factoring.h"

#include <algorithm>
#include <numeric>

#include "runtime/algebra/flint/small_factoring.h"
#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

struct SizeLimit {
  int univariateDegree;
  int multivariateDegree;
  int terms;
  std::size_t coefficientBits;

  bool admits(const Factor& f) const {
    return f.degree <= (std::has_single_bit(f.generators) ? univariateDegree : multivariateDegree) &&
           f.poly.size() <= terms && f.poly.coefficientBits() <= coefficientBits;
  }
};

constexpr SizeLimit kGcdLimit{4000, 300, 20000, 20000};
constexpr SizeLimit kFactoringLimit{300, 100, 2000, 2000};
constexpr SizeLimit kQuickLimit{64, 40, 400, 256};
constexpr std::int64_t kFlintWorkPerTerm = 20;

void prepareFlintCall(Ring& ring, const Factor& f, const SizeLimit& limit) {
  if (!limit.admits(f)) tooLarge("a polynomial to factor");
  ring.charge(kFlintWorkPerTerm * f.poly.size());
  Arena::current().checkBudget();
}

// Replaces each factor by its known pieces, after `examine` has had the chance to find some.
template <class Examine>
Fraction refinedBy(Ring& ring, const Fraction& f, const Examine& examine) {
  Fraction result = f;
  for (const auto [id, exponent] : f.powers) {
    if (ring.isGenerator(id)) continue;
    Factor& factor = ring.factor(id);
    if (!factor.pieces && !factor.irreducible) examine(factor);
    if (!factor.pieces) continue;
    result = result * Fraction::ofFactor(id, -exponent) * raised(refinedBy(ring, *factor.pieces, examine), exponent);
  }
  return result;
}

bool splitOff(Ring& ring, Factor& f, int divisor) {
  auto quotient = ring.exactQuotient(f, ring.factor(divisor));
  if (quotient) f.pieces = Fraction::ofFactor(divisor) * ring.fractionOf(std::move(*quotient));
  return quotient.has_value();
}

// The polynomial with the exponents of each generator multiplied, or divided, by its stride.
Mpoly rescaled(Ring& ring, const Mpoly& poly, const std::vector<int>& strides, bool divides, int mostDegree) {
  Mpoly result = ring.zeroPolynomial();
  result.reserve(poly.size(), mostDegree);
  for (int term = 0; term < poly.size(); ++term) {
    Monomial powers;
    for (int id = 0; id < std::ssize(strides); ++id) {
      powers.push_back({id, divides ? poly.exponent(term, id) / strides[id] : poly.exponent(term, id) * strides[id]});
    }
    result.appendTerm(poly.coefficient(term), powers);
  }
  return result;
}

// Where the degree is too high, a constant such as E^40 that has only powers of its own is taken as a whole.
std::vector<std::pair<Mpoly, int>> factorsByFlint(Ring& ring, const Factor& f, bool squareFreeOnly) {
  const SizeLimit& limit = squareFreeOnly ? kGcdLimit : kFactoringLimit;
  if (limit.admits(f)) {
    prepareFlintCall(ring, f, limit);
    return factorisationOf(f.poly, squareFreeOnly);
  }
  std::vector<int> strides(ring.generators().size(), 1);
  forEachGenerator(f.generators & ~ring.generators().dependent(), [&](int id) {
    strides[id] = f.degrees[id];
    for (int term = 0; term < f.poly.size(); ++term) strides[id] = std::gcd(strides[id], f.poly.exponent(term, id));
  });
  Factor deflated(rescaled(ring, f.poly, strides, true, f.degree));
  deflated.generators = f.generators;
  forEachGenerator(f.generators,
                   [&](int id) { deflated.degree = std::max(deflated.degree, f.degrees[id] / strides[id]); });
  prepareFlintCall(ring, deflated, limit);
  auto found = factorisationOf(deflated.poly, squareFreeOnly);
  for (auto& piece : found) piece.first = rescaled(ring, piece.first, strides, false, f.degree);
  return found;
}

void splitWithFlint(Ring& ring, Factor& f, bool squareFreeOnly) {
  auto found = factorsByFlint(ring, f, squareFreeOnly);
  if (found.size() == 1 && found[0].second == 1) {
    f.irreducible = !squareFreeOnly;
    return;
  }
  Fraction pieces(1);
  for (auto& [poly, exponent] : found) {
    const Fraction piece = ring.fractionOf(std::move(poly));
    if (!squareFreeOnly && piece.powers.size() == 1) ring.factor(piece.powers[0].id).irreducible = true;
    pieces = pieces * raised(piece, exponent);
  }
  pieces.number = 1;  // Both sides are primitive with a positive first term.
  f.pieces = pieces;
}

// With no factor that lacks the generator, a linear polynomial is irreducible.
void splitOffContent(Ring& ring, Factor& f, int generator) {
  const SparsestCoefficient sparsest = sparsestCoefficient(f.poly, generator);
  bool certain = true;
  if (sparsest.terms > 1) {
    Mpoly part = f.poly.termsWhere([&](int term) { return f.poly.exponent(term, generator) == sparsest.exponent; });
    for (const FactorPower power : quicklyFactored(ring, ring.fractionOf(std::move(part))).powers) {
      if (ring.isGenerator(power.id)) continue;
      if (splitOff(ring, f, power.id)) return;
      certain &= ring.factor(power.id).irreducible;
    }
  }
  f.irreducible = certain && f.degrees[generator] == 1;
}

int gcdOfDegrees(const Factor& f) {
  return std::accumulate(f.degrees.begin(), f.degrees.end(), 0, [](int a, int b) { return std::gcd(a, b); });
}

bool isPowerUpToSign(const fmpz* value) {
  BigInteger size;
  BigInteger root;
  fmpz_abs(size.get(), value);
  return fmpz_cmp_ui(size.get(), 1) <= 0 || fmpz_is_perfect_power(root.get(), size.get()) != 0;
}

bool endsArePowers(const Factor& f) {
  return isPowerUpToSign(f.poly.coefficient(0)) && isPowerUpToSign(f.poly.coefficient(f.poly.size() - 1));
}

// Capelli's theorem: a binomial splits only as a difference of like powers or as u^4 + 4 v^4.
bool isIrreducibleBinomial(const Factor& f) {
  const int degree = gcdOfDegrees(f);
  return degree == 1 || (degree == 2 && fmpz_sgn(f.poly.coefficient(1)) > 0) || !endsArePowers(f);
}

// Handles A u^2 + B u v + C v^2 for monomials u and v, and says whether it has that form.
bool splitQuadratic(Ring& ring, Factor& f) {
  const Mpoly& poly = f.poly;
  Monomial u;
  Monomial v;
  bool quadratic = true;
  forEachGenerator(f.generators, [&](int id) {
    quadratic &= poly.exponent(0, id) + poly.exponent(2, id) == 2 * poly.exponent(1, id);
    (poly.exponent(0, id) != 0 ? u : v).push_back({id, poly.exponent(1, id)});
  });
  if (!quadratic) return false;
  BigInteger scratch;
  fmpz_mul(scratch.get(), poly.coefficient(0), poly.coefficient(2));
  fmpz_mul_si(scratch.get(), scratch.get(), -4);
  fmpz_addmul(scratch.get(), poly.coefficient(1), poly.coefficient(1));
  if (fmpz_is_square(scratch.get()) == 0) {
    f.irreducible = gcdOfDegrees(f) == 2;
    return true;
  }
  BigInteger first;
  fmpz_mul_ui(first.get(), poly.coefficient(0), 2);
  fmpz_sqrt(scratch.get(), scratch.get());
  fmpz_add(scratch.get(), scratch.get(), poly.coefficient(1));
  Mpoly linear = ring.zeroPolynomial();
  linear.reserve(2, f.degree);
  linear.appendTerm(first.get(), u);
  linear.appendTerm(scratch.get(), v);
  splitOff(ring, f, ring.fractionOf(std::move(linear)).powers.back().id);
  return true;
}

// Without content in any generator, a repeated factor holds them all, so the one of least degree shows it.
bool looksRepeated(const Factor& f) {
  int lowest = std::countr_zero(f.generators);
  forEachGenerator(f.generators, [&](int id) {
    if (f.degrees[id] < f.degrees[lowest]) lowest = id;
  });
  return !f.poly.hasSquareFreeImage(lowest, f.generators);
}

void inspect(Ring& ring, Factor& f) {
  if (std::exchange(f.inspected, true)) return;
  if (f.poly.size() == 2) {
    f.irreducible = isIrreducibleBinomial(f);
    return;
  }
  if (!kQuickLimit.admits(f) || (f.poly.size() == 3 && splitQuadratic(ring, f))) return;
  int linear = -1;
  int fewest = INT32_MAX;
  forEachGenerator(f.generators, [&](int id) {
    if (f.degrees[id] != 1 || fewest == 1) return;
    if (const int terms = sparsestCoefficient(f.poly, id).terms; terms < fewest) {
      fewest = terms;
      linear = id;
    }
  });
  if (linear >= 0) return splitOffContent(ring, f, linear);
  forEachGenerator(f.generators, [&](int id) {
    if (!f.pieces) splitOffContent(ring, f, id);
  });
  if (!f.pieces && looksRepeated(f)) splitWithFlint(ring, f, true);
}

// Says whether it split either of two different factors.
bool splitShared(Ring& ring, int firstId, int secondId) {
  Factor& first = ring.factor(firstId);
  Factor& second = ring.factor(secondId);
  if ((first.generators & second.generators) == 0) return false;
  if (!first.irreducible && splitOff(ring, first, secondId)) return true;
  if (!second.irreducible && splitOff(ring, second, firstId)) return true;
  const bool divisionsWereTried = kFactoringLimit.univariateDegree >= std::max(first.degree, second.degree);
  if (first.irreducible && second.irreducible) return false;
  if (divisionsWereTried && (first.irreducible || second.irreducible)) return false;
  prepareFlintCall(ring, first, kGcdLimit);
  prepareFlintCall(ring, second, kGcdLimit);
  const Mpoly shared = first.poly.gcd(second.poly);
  if (shared.size() == 1) return false;
  for (Factor* f : {&first, &second}) {
    auto rest = f->poly.dividedBy(shared);
    if (rest && rest->size() > 1) f->pieces = ring.fractionOf(shared) * ring.fractionOf(std::move(*rest));
  }
  return true;
}

// Splits factors until those pairs that `wanted` selects are coprime.
template <class Wanted>
Fraction madeCoprime(Ring& ring, const Fraction& given, const Wanted& wanted) {
  Fraction f = quicklyFactored(ring, given);
  for (const FactorPower* a = f.powers.begin(); a != f.powers.end(); ++a) {
    if (ring.isGenerator(a->id)) continue;
    for (const FactorPower* b = a + 1; b != f.powers.end(); ++b) {
      if (wanted(*a, *b) && splitShared(ring, a->id, b->id)) return madeCoprime(ring, f, wanted);
    }
  }
  return f;
}

}  // namespace

Fraction quicklyFactored(Ring& ring, const Fraction& f) {
  return refinedBy(ring, f, [&](Factor& factor) { inspect(ring, factor); });
}

Fraction cancelled(Ring& ring, const Fraction& f) {
  return madeCoprime(ring, ring.withReducedRadicals(f),
                     [](FactorPower a, FactorPower b) { return (a.exponent < 0) != (b.exponent < 0); });
}

Fraction squareFreeFactored(Ring& ring, const Fraction& f) {
  const Fraction split =
      refinedBy(ring, cancelled(ring, f), [&](Factor& factor) { splitWithFlint(ring, factor, true); });
  return madeCoprime(ring, split, [](FactorPower, FactorPower) { return true; });
}

Fraction fullyFactored(Ring& ring, const Fraction& f) {
  return refinedBy(ring, ring.withReducedRadicals(f), [&](Factor& factor) {
    inspect(ring, factor);
    if (!factor.pieces && !factor.irreducible) splitWithFlint(ring, factor, false);
  });
}

Fraction greatestCommonFactor(Ring& ring, const Fraction& a, const Fraction& b) {
  madeCoprime(ring, a * b, [](FactorPower, FactorPower) { return true; });
  const Fraction both[] = {quicklyFactored(ring, a), quicklyFactored(ring, b)};
  return commonFactor(both);
}

}  // namespace integrum::core
