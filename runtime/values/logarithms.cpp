// Only logarithms of positive constants are split or joined, so no branch is lost.
#include "runtime/values/logarithms.h"

#include <algorithm>
#include <vector>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/values/complex_parts.h"

namespace integrum::core {
namespace {

Expr logarithmOfInteger(Expr n) {
  constexpr std::int64_t kLargestTrialDivisor = 1000;
  if (!n.isSmallInteger()) return call(Builtin::Log, {n});
  Expr total = 0;
  std::int64_t rest = n.smallNumerator();
  for (std::int64_t p = 2; p <= kLargestTrialDivisor && p * p <= rest; ++p) {
    for (; rest % p == 0; rest /= p) total = total + call(Builtin::Log, {p});
  }
  return total + call(Builtin::Log, {rest});
}

Expr splitLogarithm(Expr u) {
  if (u.isPositiveNumber()) return logarithmOfInteger(numeratorOf(u)) - logarithmOfInteger(denominatorOf(u));
  const auto isPositivePower = [](Expr part) {
    return possibleSigns(part.base()).isPositive() && !possibleSigns(part.exponent()).nonreal;
  };
  if ((!u.isProduct() && !u.isPower()) || !std::ranges::all_of(u.factors(), isPositivePower))
    return call(Builtin::Log, {u});
  Expr total = 0;
  for (const Expr part : u.factors()) total = total + distribute(part.exponent(), splitLogarithm(part.base()));
  return total;
}

// The terms number * common * call.
struct LikeTerms {
  Expr common;
  ExprVector numbers{};
  ExprVector calls{};

  Expr unit() const {
    Expr divisor = absoluteValue(numbers[0]);
    for (const Expr number : numbers) divisor = gcdOfNumbers(divisor, number);
    return divisor;
  }
};

// `join` gives null to leave a group as it is.
template <class IsWanted, class Join>
Expr withLikeTermsJoined(Expr terms, const IsWanted& isWanted, const Join& join) {
  std::vector<LikeTerms> groups;
  ExprVector kept;
  for (const Expr term : terms.terms()) {
    const auto [number, rest] = splitNumericFactor(term);
    const ExprSpan factors = rest.factors();
    if (std::ranges::count_if(factors, isWanted) != 1) {
      kept.push_back(term);
      continue;
    }
    const Expr wanted = *std::ranges::find_if(factors, isWanted);
    auto group = std::ranges::find(groups, rest / wanted, &LikeTerms::common);
    if (group == groups.end()) group = groups.insert(group, {rest / wanted});
    group->numbers.push_back(number);
    group->calls.push_back(wanted);
  }
  for (const LikeTerms& group : groups) {
    if (const Expr joined = join(group)) {
      kept.push_back(joined * group.common);
    } else {
      for (std::size_t i = 0; i < group.calls.size(); ++i)
        kept.push_back(group.numbers[i] * group.calls[i] * group.common);
    }
  }
  return sum(kept);
}

Expr joinedLogarithms(const LikeTerms& group) {
  constexpr std::int64_t kMostExponent = 16;
  constexpr std::size_t kMostBits = 24;
  if (group.calls.size() < 2) return {};
  const Expr unit = group.unit();
  Expr argument = 1;
  for (std::size_t i = 0; i < group.calls.size(); ++i) {
    const Expr exponent = group.numbers[i] / unit;
    if (compareNumbers(absoluteValue(exponent), kMostExponent) > 0) return {};
    argument = argument * power(group.calls[i][0], exponent);
  }
  if (argument.isNumber() && bitsOfNumber(argument) > kMostBits) return {};
  if (!argument.has(kHasParameter) && isZero(argument - 1)) return 0;
  const Expr plain = simplify(argument);
  const Expr inverse = simplify(1 / argument);
  return inverse.leafCount() < plain.leafCount() ? -unit * call(Builtin::Log, {inverse})
                                                 : unit * call(Builtin::Log, {plain});
}

Expr joinedAngles(const LikeTerms& group) {
  const Expr unit = group.unit();
  Expr total = 0;
  for (std::size_t i = 0; i < group.calls.size(); ++i) total = total + group.numbers[i] / unit * group.calls[i];
  const Expr plain = asMultipleOfPi(total);
  return plain ? unit * plain : Expr();
}

}  // namespace

Expr withLogarithmsSplit(Expr constant) {
  if (!constant.has(kHasCall)) return constant;
  const Expr e = mapOperands(constant, withLogarithmsSplit);
  if (e.isCall(Builtin::Log)) return splitLogarithm(e[0]);
  if (!(e.isCall(Builtin::ArcTanh) || e.isCall(Builtin::ArcCoth)) || !e[0].isNumber()) return e;
  const Expr ratio = e.isCall(Builtin::ArcTanh) ? (1 + e[0]) / (1 - e[0]) : (e[0] + 1) / (e[0] - 1);
  return ratio.isPositiveNumber() ? distribute(rational(1, 2), splitLogarithm(ratio)) : e;
}

Expr withAreaFunctionsAsLogarithms(Expr constant) {
  if (!constant.has(kHasCall)) return constant;
  const Expr e = mapOperands(constant, withAreaFunctionsAsLogarithms);
  if (!isInverseTrigCall(e) || !trigFunctionOf(e.builtin()).hyperbolic || possibleSigns(e).nonreal) return e;
  const Expr u = e[0];
  if (e.isCall(Builtin::ArcTanh)) return call(Builtin::Log, {(1 + u) / (1 - u)}) / 2;
  if (e.isCall(Builtin::ArcCoth)) return call(Builtin::Log, {(u + 1) / (u - 1)}) / 2;
  if (!e.isCall(Builtin::ArcSinh) && !e.isCall(Builtin::ArcCosh)) return e;
  return call(Builtin::Log, {u + squareRoot(simplify(u * u + (e.isCall(Builtin::ArcSinh) ? 1 : -1)))});
}

Expr withLogarithmsJoined(Expr terms) {
  const auto isLogarithm = [](Expr e) { return e.isCall(Builtin::Log) && possibleSigns(e[0]).isPositive(); };
  return withLikeTermsJoined(terms, isLogarithm, joinedLogarithms);
}

Expr withAnglesJoined(Expr terms) {
  const auto isAngle = [](Expr e) {
    return isInverseTrigCall(e) && !trigFunctionOf(e.builtin()).hyperbolic && isOfLowHeight(e[0]);
  };
  return withLikeTermsJoined(terms, isAngle, joinedAngles);
}

}  // namespace integrum::core
