// A region is widened, one literal at a time, for as long as it provably stays clear of the others.
#include "runtime/driver/regions.h"

#include <algorithm>
#include <utility>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/facts.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/real_functions.h"

namespace integrum::core {
namespace {

constexpr unsigned kAnySign = kBelowZero | kAtZero | kAboveZero;

Builtin comparisonFor(unsigned signs) {
  using enum Builtin;
  constexpr Builtin kComparisons[] = {False, Less, Equal, LessEqual, Greater, Unequal, GreaterEqual, True};
  return kComparisons[signs];
}

// With the number, and the terms that have a minus sign, on the right.
Expr conditionOfLiteral(const SignLiteral& literal) {
  if (literal.signs == 0 || literal.signs == kAnySign) return comparisonFor(literal.signs);
  ExprVector left;
  for (const Expr term : literal.subject.terms()) {
    if (term.has(kHasParameter) && !looksNegative(term)) left.push_back(term);
  }
  return call(comparisonFor(literal.signs), {sum(left), sum(left) - literal.subject});
}

bool areDisjoint(const Region& a, const Region& b) {
  for (const SignLiteral& literal : a) {
    const auto like = std::ranges::find(b, literal.subject, &SignLiteral::subject);
    if (like != b.end() && (like->signs & literal.signs) == 0) return true;
  }
  try {
    const AssumptionScope both(list({conditionOfRegion(b), conditionOfRegion(a)}));
    return false;
  } catch (const Undefined&) {
    return true;
  }
}

bool liesWithin(const Region& inner, const Region& outer) {
  return std::ranges::all_of(outer, [&](const SignLiteral& literal) {
    return literal.signs == kAnySign || areDisjoint({{literal.subject, kAnySign & ~literal.signs}}, inner);
  });
}

// With what the region implies of the subjects of the others.
Region withImpliedSigns(Region region, const std::vector<Region>& others) {
  const AssumptionScope scope(conditionOfRegion(region));
  for (const Region& other : others) {
    for (const SignLiteral& literal : other) {
      if (std::ranges::count(region, literal.subject, &SignLiteral::subject) > 0) continue;
      const PossibleSigns signs = possibleSigns(literal.subject);
      if (signs.isPositive() || signs.isNegative())
        region.push_back({literal.subject, signs.positive ? kAboveZero : kBelowZero});
    }
  }
  return region;
}

// The earlier literals are the first to go.
Region widened(Region region, const std::vector<Region>& outside) {
  const auto widen = [&](SignLiteral& literal, unsigned more) {
    const unsigned before = literal.signs;
    literal.signs |= more;
    const auto isClear = [&](const Region& other) { return areDisjoint(region, other); };
    if (literal.signs != before && !std::ranges::all_of(outside, isClear)) literal.signs = before;
  };
  for (SignLiteral& literal : region) widen(literal, kAnySign);
  for (SignLiteral& literal : region) {
    for (const unsigned sign : {kAtZero, kAboveZero, kBelowZero}) widen(literal, sign);
  }
  return region;
}

Region widestAround(const Region& region, const std::vector<Region>& inside, const std::vector<Region>& outside) {
  const auto coverage = [&](const Region& cover) {
    return std::ranges::count_if(inside, [&](const Region& each) { return liesWithin(each, cover); });
  };
  Region best = widened(region, outside);
  if (std::cmp_equal(coverage(best), inside.size())) return best;
  Region full = withImpliedSigns(region, outside);
  for (std::size_t turn = 0; turn < full.size(); ++turn, std::rotate(full.begin(), full.begin() + 1, full.end())) {
    if (Region other = widened(full, outside); coverage(other) > coverage(best)) best = std::move(other);
  }
  return best;
}

// What has the sign of e, or is zero where e is.
Expr coreOf(Expr e) {
  using enum Builtin;
  if (e.isCall(Log)) return e[0] - 1;
  for (const Builtin keepsSign : {Abs, Sign, Re, ArcTan, ArcSinh, ArcSin, ArcTanh, Sinh, Tanh}) {
    if (e.isCall(keepsSign)) return e[0];
  }
  return e;
}

class SubjectFinder {
 public:
  SubjectFinder(ExprSpan parameters, const Region& region) : parameters_(parameters), region_(region) {}

  Expr in(Expr constant) const {
    ExprVector own;
    collectParameters(constant, own);
    if (own.empty()) return {};
    const Expr factored = isSmallForAlgebra(constant) ? factor(constant) : constant;
    for (const Expr part : factored.factors()) {
      if (const Expr subject = inFactor(part.base())) return subject;
    }
    return {};
  }

 private:
  Expr inFactor(Expr e) const {
    const PossibleSigns signs = possibleSigns(e);
    if (!e.has(kHasParameter) || signs.isPositive() || signs.isNegative()) return {};
    if (signs.nonreal) return inNonreal(e);
    if (coreOf(e) != e) return in(coreOf(e));
    if (const Expr plain = withoutSquareRoot(e)) return plain;
    // A condition must make sense for all parameters, and not only within the region.
    if (!region_.empty() && !isPlainlyReal(e)) return {};
    ExprVector own;
    collectParameters(e, own);
    if (std::ranges::any_of(own, [&](Expr name) { return std::ranges::count(parameters_, name) == 0; })) return {};
    const Expr subject = splitMonic(e).rest;
    return std::ranges::count(region_, subject, &SignLiteral::subject) == 0 ? subject : Expr();
  }

  // The signs of a, b and a^2 - b^2 r settle that of a + b Sqrt[r], and unlike it they are real everywhere.
  Expr withoutSquareRoot(Expr e) const {
    const auto isRoot = [](Expr part) { return part.has(kHasParameter) && part.exponent() == rational(1, 2); };
    for (const Expr term : e.terms()) {
      if (!e.isSum() || std::ranges::none_of(term.factors(), isRoot)) continue;
      for (const Expr part : {e - term, term, expand((e - term) * (e - term) - term * term)}) {
        if (const Expr subject = in(part)) return subject;
      }
    }
    return {};
  }

  // The sign of a radicand or the like decides whether it is real.
  Expr inNonreal(Expr e) const {
    for (const Expr operand : e.operands()) {
      if (possibleSigns(operand).nonreal) return inNonreal(operand);
    }
    if (e.isAtom()) return {};
    return in(e.isPower() || e.isCall(Builtin::Log) ? e[0] : 1 - e[0] * e[0]);
  }

  ExprSpan parameters_;
  const Region& region_;
};

}  // namespace

Expr conditionOfRegion(const Region& region) {
  ExprVector parts;
  for (const SignLiteral& literal : region) parts.push_back(conditionOfLiteral(literal));
  return call(Builtin::And, parts);
}

bool isThin(const Region& region) { return std::ranges::count(region, kAtZero, &SignLiteral::signs) > 0; }

Expr conditionCovering(const std::vector<Region>& inside, const std::vector<Region>& outside) {
  std::vector<Region> covers;
  for (const Region& region : inside) {
    if (std::ranges::any_of(covers, [&](const Region& cover) { return liesWithin(region, cover); })) continue;
    const Region wide = widestAround(region, inside, outside);
    std::erase_if(covers, [&](const Region& cover) { return liesWithin(cover, wide); });
    covers.push_back(wide);
  }
  ExprVector choices;
  for (const Region& cover : covers) choices.push_back(conditionOfRegion(cover));
  return call(Builtin::Or, choices);
}

Expr subjectToSplitOn(ExprSpan constants, ExprSpan parameters, const Region& region) {
  for (const Expr constant : constants) {
    try {
      if (const Expr subject = SubjectFinder(parameters, region).in(refine(constant))) return subject;
    } catch (const Undefined&) {
      continue;
    }
  }
  return {};
}

}  // namespace integrum::core
