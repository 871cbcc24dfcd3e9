// Chooses signs, nestings and merged radicals by their leaf counts.
#include "runtime/algebra/rational/rendering.h"

#include <algorithm>
#include <cstdlib>

#include "runtime/algebra/rational/conjugates.h"
#include "runtime/algebra/rational/factoring.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr int kFewestTermsToNest = 4;
constexpr int kMostTermsToNest = 2000;

Expr generatorPower(const Generator& generator, int exponent) {
  return exponent == generator.root && generator.unit == 1 ? generator.base : generator.raised(exponent);
}

Expr renderTerm(Ring& ring, const Mpoly& poly, int term, int sign) {
  ExprVector factors;
  const Expr number = integerFrom(poly.coefficient(term));
  if (number != sign) factors.push_back(sign < 0 ? -number : number);
  for (int id = 0; id < ring.generators().size(); ++id) {
    const int exponent = poly.exponent(term, id);
    if (exponent != 0) factors.push_back(generatorPower(ring.generators()[id], exponent));
  }
  // Powers of symbols are in order already, as the generators are.
  return ring.generators().opaque() == 0 ? productOfCanonical(factors) : product(factors);
}

void appendTerms(Ring& ring, const Mpoly& poly, int sign, ExprVector& terms) {
  for (int term = 0; term < poly.size(); ++term) terms.push_back(renderTerm(ring, poly, term, sign));
}

int leavesOfPower(const Generator& generator, int exponent) {
  if (exponent == 0) return 0;
  const int base = static_cast<int>(generator.base.leafCount());
  if (generator.unit != 1) return base + 1 + static_cast<int>(generator.unit.leafCount());
  if (exponent == generator.root) return base;
  return base + (exponent % generator.root == 0 ? 2 : 4);
}

// The leaves saved by bracketing the terms that hold one generator and taking out their common monomial.
int savingOfNesting(Ring& ring, const Mpoly& poly, std::uint64_t generators, int chosen) {
  ShortVector<int, 32> members;
  for (int term = 0; term < poly.size(); ++term) {
    if (poly.exponent(term, chosen) != 0) members.push_back(term);
  }
  if (members.size() < 2) return 0;
  int saving = -2;
  forEachGenerator(generators, [&](int id) {
    int low = INT32_MAX;
    for (const int term : members) {
      low = std::min(low, poly.exponent(term, id));
      if (low == 0) return;
    }
    const Generator& generator = ring.generators()[id];
    saving -= leavesOfPower(generator, low);
    for (const int term : members) {
      const int exponent = poly.exponent(term, id);
      saving += leavesOfPower(generator, exponent) - leavesOfPower(generator, exponent - low);
    }
  });
  return saving;
}

Expr renderPart(Ring& ring, Mpoly part, int sign, Style style) {
  if (part.size() == 1) return renderTerm(ring, part, 0, sign);
  return render(ring, quicklyFactored(ring, ring.fractionOf(std::move(part))) * Expr(sign), style);
}

void appendNested(Ring& ring, const Mpoly& poly, std::uint64_t generators, int sign, ExprVector& terms) {
  int best = -1;
  int bestSaving = 0;
  if (poly.size() >= kFewestTermsToNest - 1 && poly.size() <= kMostTermsToNest) {
    forEachGenerator(generators, [&](int id) {
      if (const int saving = savingOfNesting(ring, poly, generators, id); saving > bestSaving) {
        bestSaving = saving;
        best = id;
      }
    });
  }
  if (best < 0) return appendTerms(ring, poly, sign, terms);
  const auto holds = [&](int term) { return poly.exponent(term, best) != 0; };
  terms.push_back(renderPart(ring, poly.termsWhere(holds), sign, Style::Compact));
  appendNested(ring, poly.termsWhere([&](int term) { return !holds(term); }), generators, sign, terms);
}

void appendCollected(Ring& ring, const Factor& f, int sign, Style style, ExprVector& terms) {
  const std::uint64_t dependent = f.generators & ring.generators().dependent();
  if (dependent == f.generators) return appendTerms(ring, f.poly, sign, terms);
  for (Mpoly rest = f.poly; rest.size() != 0;) {
    ring.charge(rest.size());
    const auto likeFirst = [&](int term) {
      bool alike = true;
      forEachGenerator(dependent, [&](int id) { alike &= rest.exponent(term, id) == rest.exponent(0, id); });
      return alike;
    };
    terms.push_back(renderPart(ring, rest.termsWhere(likeFirst), sign, style));
    rest = rest.termsWhere([&](int term) { return !likeFirst(term); });
  }
}

// The leaves that the factor gains when it is negated, then the minus signs that it gains.
std::pair<int, int> costOfNegating(const Factor& f) {
  std::pair<int, int> cost;
  for (int term = 0; term < f.poly.size(); ++term) {
    const int sign = fmpz_sgn(f.poly.coefficient(term));
    cost.second += sign;
    if (fmpz_is_pm1(f.poly.coefficient(term)) == 0) continue;
    int generators = 0;
    forEachGenerator(f.generators, [&](int id) { generators += f.poly.exponent(term, id) != 0 ? 1 : 0; });
    if (generators != 0) cost.first += generators == 1 ? 2 * sign : sign;
  }
  return cost;
}

int preferredSign(const Factor& f) {
  const auto [leaves, minuses] = costOfNegating(f);
  if (leaves != 0) return leaves < 0 ? -1 : 1;
  if (f.givenSign != 0) return f.givenSign;
  if (minuses != 0) return minuses < 0 ? -1 : 1;
  // By custom, b c - a d but a - b.
  return std::popcount(f.generators) > f.poly.size() ? fmpz_sgn(f.poly.coefficient(f.poly.size() - 1)) : 1;
}

int leavesOfPowers(Ring& ring, const Fraction& f) {
  int leaves = f.number == 1 ? 0 : static_cast<int>(f.number.leafCount());
  for (const auto [id, exponent] : f.powers) {
    leaves += ring.isGenerator(id) ? leavesOfPower(ring.generators()[id], exponent)
                                   : 3 * ring.factor(id).poly.size() + (exponent == 1 ? 1 : 3);
  }
  return leaves;
}

// Moves whole powers of a compound base from f into its radical or symbolic power, and returns that power.
Expr absorbBase(Ring& ring, Fraction& f, int id) {
  const Generator& generator = ring.generators()[id];
  const int exponent = f.exponentOf(id);
  f = quicklyFactored(ring, f * Fraction::ofFactor(id, -exponent));
  const Fraction base = quicklyFactored(ring, ring.fractionOf(generator.base));
  int best = 0;
  int fewest = leavesOfPowers(ring, f);
  for (const FactorPower power : base.powers) {
    const int whole = f.exponentOf(power.id) / power.exponent;
    if (whole == 0 || whole == best) continue;
    if (const int leaves = leavesOfPowers(ring, f / raised(base, whole)); leaves < fewest) {
      fewest = leaves;
      best = whole;
    }
  }
  f = f / raised(base, best);
  return power(generator.base, generator.exponentFor(exponent) + best);
}

}  // namespace

Factor::Form renderFactor(Ring& ring, int id, Style style) {
  Factor& f = ring.factor(id);
  Factor::Form& form = f.forms[static_cast<int>(style)];
  if (form.expr) return form;
  const bool useGiven = style == Style::Compact && f.given;
  const bool nest = style == Style::Compact && f.poly.size() >= kFewestTermsToNest;
  if (useGiven && !nest && static_cast<int>(f.given.size()) == f.poly.size() &&
      std::all_of(f.given.operands().begin(), f.given.operands().end(), isMonomial)) {
    return form = {f.given, f.givenSign};
  }
  const int sign = preferredSign(f);
  ExprVector terms;
  if (ring.isDependent(id)) {
    appendCollected(ring, f, sign, style, terms);
  } else if (nest) {
    appendNested(ring, f.poly, f.generators, sign, terms);
  } else {
    appendTerms(ring, f.poly, sign, terms);
  }
  form = {sum(terms), sign};
  if (useGiven && f.given.leafCount() <= form.expr.leafCount()) form = {f.given, f.givenSign};
  return form;
}

Expr render(Ring& ring, const Fraction& f, Style style) {
  if (f.powers.empty()) return f.number;
  ExprVector factors;
  Fraction rest = f;
  forEachGenerator(ring.generators().opaque(), [&](int id) {
    const Expr base = ring.generators()[id].base;
    if (isCompound(base) && !base.isNumber() && rest.exponentOf(id) != 0) factors.push_back(absorbBase(ring, rest, id));
  });

  Expr number = rest.number;
  std::size_t negatable = SIZE_MAX;
  for (const auto [id, exponent] : rest.powers) {
    if (ring.isGenerator(id)) {
      factors.push_back(generatorPower(ring.generators()[id], exponent));
      continue;
    }
    const Factor::Form form = renderFactor(ring, id, style);
    if (exponent % 2 != 0) {
      if (form.sign < 0) number = -number;
      if (exponent == 1 && form.sign * costOfNegating(ring.factor(id)).first <= 0) negatable = factors.size();
    }
    factors.push_back(exponent == 1 ? form.expr : power(form.expr, exponent));
  }
  if (number == -1 && negatable != SIZE_MAX) {
    if (const Expr negated = -factors[negatable]; negated.leafCount() <= factors[negatable].leafCount()) {
      factors[negatable] = negated;
      number = 1;
    }
  }
  if (number != 1) factors.push_back(number);
  return factors.size() == 1 ? factors[0] : product(factors);
}

Expr compact(Ring& ring, const Fraction& f) {
  if (f.powers.empty()) return f.number;
  const Fraction reduced = cancelled(ring, f);
  Expr best = render(ring, reduced, Style::Compact);
  if (ring.generators().related() == 0) return best;
  for (const auto rewrite : {withRadicalsMultiplied, withRationalDenominator}) {
    if (const auto other = rewrite(ring, reduced)) {
      const Expr candidate = render(ring, cancelled(ring, *other), Style::Compact);
      if (candidate.leafCount() < best.leafCount()) best = candidate;
    }
  }
  return best;
}

bool vanishes(Ring& ring, const Fraction& f) {
  if (f.isZero()) return true;
  return std::any_of(f.powers.begin(), f.powers.end(), [&](FactorPower power) {
    if (power.exponent < 0 || (ring.generatorsOf(power.id) & ring.generators().opaque()) == 0) return false;
    return isZero(ring.isGenerator(power.id) ? ring.generators()[power.id].raised(1)
                                             : renderFactor(ring, power.id, Style::Expanded).expr);
  });
}

}  // namespace integrum::core
