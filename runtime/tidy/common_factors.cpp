// Common factors are found by structure; only small groups are worth a trip through polynomial arithmetic.
#include "runtime/tidy/common_factors.h"

#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr std::uint32_t kMostLeavesToCombine = 160;
constexpr std::size_t kMostRationalTermsToCombine = 3;
constexpr std::int64_t kMostDegreeToCombine = 3;
// The common denominator of many terms is as long as all of theirs together, and would lengthen every one.
constexpr std::size_t kMostTermsOverLongDenominator = 64;

// What is left of a function when whole powers of x and of sums are taken out.
Expr irrationalPart(Expr function) {
  ExprVector kept;
  for (Expr part : function.factors()) {
    const bool algebraic = part.base().dependent() && !part.base().isCall();
    const Expr whole = algebraic ? floorOf(rationalTermOf(part.exponent())) : 0;
    if (whole != part.exponent()) kept.push_back(whole == 0 ? part : power(part.base(), part.exponent() - whole));
  }
  return product(kept);
}

Expr exponentIn(Expr term, Expr base) {
  for (Expr part : term.factors()) {
    if (part.base() == base && !part.isNumber()) return part.exponent();
  }
  return 0;
}

// The least exponent of `base`, or null if the exponents differ by more than integers.
Expr leastExponent(ExprSpan terms, Expr base) {
  Expr least = exponentIn(terms[0], base);
  for (Expr term : terms.subspan(1)) {
    const Expr exponent = exponentIn(term, base);
    if (exponent == least) continue;
    const Expr step = exponent - least;
    if (!step.isInteger()) return {};
    if (step.isNegativeNumber()) least = exponent;
  }
  return least;
}

// The factors that all terms have, each to the exponent nearest zero.
Expr sharedFactor(ExprSpan terms) {
  ExprVector shared;
  for (Expr part : terms[0].factors()) {
    if (part.isNumber()) continue;
    const Expr base = part.base();
    if (std::ranges::any_of(terms, [&](Expr term) { return exponentIn(term, base) == 0; })) continue;
    if (const Expr least = leastExponent(terms, base)) shared.push_back(power(base, least));
  }
  return product(shared);
}

// The degree to which a common denominator or a common power would multiply out sums.
std::int64_t degreeOfCombining(ExprSpan terms) {
  std::int64_t degree = 0;
  for (Expr term : terms) {
    for (Expr part : term.factors()) {
      if (!part.base().isSum() || part.base().isFree()) continue;
      const Expr exponent = part.exponent();
      degree = std::max(degree, exponent.isSmallInteger() ? std::abs(exponent.smallNumerator()) : INT64_MAX);
    }
  }
  return degree;
}

Expr smallerForm(Expr kept, Expr other) { return other.leafCount() < kept.leafCount() ? other : kept; }

Expr mergedGroup(ExprSpan terms, bool rationalTerms) {
  const Expr separate = sum(terms);
  if (terms.size() < 2 || separate.has(kHasIntegral)) return separate;
  if (rationalTerms && terms.size() > kMostRationalTermsToCombine) return separate;
  const Expr shared = sharedFactor(terms);
  // A polynomial and partial fractions over different poles read best as they are.
  if (rationalTerms &&
      !std::ranges::any_of(shared.factors(), [](Expr part) { return part.dependent() && part.base().isSum(); })) {
    return separate;
  }
  const Expr outside = numericContent(terms) * shared;
  const Expr inside = distribute(1 / outside, separate);
  Expr best = smallerForm(separate, outside * inside);
  if (inside.leafCount() <= kMostLeavesToCombine && degreeOfCombining(inside.terms()) <= kMostDegreeToCombine) {
    const Expr combined = simplify(inside);
    const Expr content = combined.isSum() ? numericContent(combined.operands()) : 1;
    best = smallerForm(best, product({outside, content, distribute(1 / content, combined)}));
  }
  return best;
}

}  // namespace

Expr numericContent(ExprSpan terms) {
  Expr content = 0;
  for (Expr term : terms) {
    content = gcdOfNumbers(content, splitNumericFactor(term).constant);
    if (terms.size() > kMostTermsOverLongDenominator && content.isFraction() && !content.isSmall()) return 1;
  }
  return std::ranges::all_of(terms, looksNegative) ? -content : content;
}

Expr sumWithAlikeMerged(std::span<const ScaledFunction> terms) {
  if (terms.size() == 1) return terms[0].coefficient * terms[0].function;
  struct Member {
    std::size_t group;
    Expr key;
    Expr term;
  };
  ExprMap<std::size_t> groups;
  std::vector<Member> members;
  members.reserve(terms.size());
  for (const auto [coefficient, function] : terms) {
    const Expr key = irrationalPart(function);
    std::size_t& group = groups[key];
    if (group == 0) group = groups.size();
    members.push_back({group, key, coefficient * function});
  }
  std::ranges::sort(members, {}, &Member::group);
  ExprVector merged;
  for (std::size_t i = 0; i < members.size();) {
    const Expr key = members[i].key;
    ExprVector alike;
    for (; i < members.size() && members[i].key == key; ++i) alike.push_back(members[i].term);
    merged.push_back(mergedGroup(alike, key == 1));
  }
  return sum(merged);
}

Expr sumWithSharedFactorPulledOut(ExprSpan terms) {
  const Expr separate = sum(terms);
  if (terms.size() < 2 || separate.has(kHasIntegral)) return separate;
  const Expr outside = numericContent(terms) * sharedFactor(terms);
  return smallerForm(separate, outside * distribute(1 / outside, separate));
}

Expr withConstantPulledOut(Expr e) {
  if (!e.isSum() || e.has(kHasIntegral)) return e;
  const Expr constant = splitFreeFactor(sharedFactor(e.operands())).constant;
  if (constant == 1) return e;
  const Expr outside = numericContent(e.operands()) * constant;
  const Expr bracketed = outside * distribute(1 / outside, e);
  return std::uint64_t{5} * bracketed.leafCount() < std::uint64_t{4} * e.leafCount() ? bracketed : e;
}

}  // namespace integrum::core
