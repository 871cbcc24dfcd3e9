// Finds the generators of some expressions and puts them in canonical order.
#include "runtime/algebra/rational/generators.h"

#include <algorithm>
#include <numeric>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// Smaller expressions are walked again sooner than they are looked up.
constexpr std::uint32_t kLeavesWorthRemembering = 200;

void appendPrimeParts(Expr integer, Expr share, ShortVector<Generators::Part, 4>& parts) {
  constexpr std::int64_t kLargestTrialPrime = 1000;
  if (!integer.isSmall()) return parts.push_back({integer, 1, share});
  std::int64_t rest = integer.smallNumerator();
  for (std::int64_t prime = 2; prime <= kLargestTrialPrime && prime * prime <= rest; ++prime) {
    for (; rest % prime == 0; rest /= prime) parts.push_back({prime, 1, share});
  }
  if (rest != 1) parts.push_back({rest, 1, share});
}

}  // namespace

Expr Generator::exponentFor(std::int64_t times) const {
  const Expr share = root == 1 ? Expr(times) : rational(times, root);
  return unit == 1 ? share : share * unit;
}

ShortVector<Generators::Part, 4> Generators::partsOf(Expr base, Expr exponent) {
  ShortVector<Part, 4> parts;
  const Expr expanded = expand(exponent);
  for (Expr term : expanded.terms()) {
    const auto [share, unit] = splitNumericFactor(term);
    if (!share.isSmall() || absoluteValue(share).smallNumerator() > kMostExponent) tooLarge("an exponent");
    if (unit != 1 || !base.isNumber() || share.isInteger()) {
      parts.push_back({base, unit, share});
      continue;
    }
    if (base.isNegativeNumber()) parts.push_back({-1, 1, share});
    appendPrimeParts(absoluteValue(numeratorOf(base)), share, parts);
    appendPrimeParts(denominatorOf(base), -share, parts);
  }
  return parts;
}

Generators::Generators(ExprSpan expressions, Coverage coverage) : coverage_(coverage) {
  for (Expr e : expressions) scan(e);
  std::sort(all_.begin(), all_.end(), [](const Generator& a, const Generator& b) {
    return (a.base == b.base ? compare(a.unit, b.unit) : compare(a.base, b.base)) < 0;
  });
  for (int id = 0; id < size(); ++id) {
    const auto [base, unit, root] = all_[id];
    const std::uint64_t bit = std::uint64_t{1} << id;
    if (unit == 1 && isCompound(base)) related_ |= bit;
    if (base.dependent() || unit.dependent()) dependent_ |= bit;
    if (unit != 1 || !base.isSymbol()) opaque_ |= bit;
  }
}

int Generators::find(Expr base, Expr unit) const {
  for (int id = 0; id < size(); ++id) {
    if (all_[id].base == base && all_[id].unit == unit) return id;
  }
  return -1;
}

void Generators::note(Expr base, Expr unit, std::int64_t root) {
  if (root > kMostExponent) tooLarge("the index of a radical");
  int id = find(base, unit);
  if (id < 0) {
    if (size() == kMostGenerators) tooLarge("the number of symbols and functions");
    id = size();
    all_.push_back({base, unit, 1});
  }
  if (root == 1) return;
  const std::int64_t common = std::lcm<std::int64_t>(all_[id].root, root);
  if (common > kMostExponent) tooLarge("the index of a radical");
  all_[id].root = static_cast<int>(common);
}

void Generators::scan(Expr e) {
  if (e.isNumber()) return;
  if (e == Builtin::I) return note(-1, 1, 2);
  if (e.leafCount() > kLeavesWorthRemembering && std::exchange(scanned_[e], true)) return;
  if (e.isSum() || e.isProduct()) {
    for (Expr operand : e.operands()) scan(operand);
    return;
  }
  if (e.isPower() && e.exponent().isSmallInteger()) return scan(e.base());
  if (coverage_ == Coverage::Coefficients && e.dependent()) return;
  if (!e.isPower()) return note(e, 1, 1);
  for (const Part& part : partsOf(e.base(), e.exponent())) {
    const bool integral = part.unit == 1 && part.share.isInteger();
    if (!integral) note(part.base, part.unit, part.share.smallDenominator());
    if (integral || isCompound(part.base)) scan(part.base);
  }
}

}  // namespace integrum::core
