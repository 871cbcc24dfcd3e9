// Regions share a formula if it is theirs too, perhaps with Abs or Sign of what tells them apart.
#include "runtime/driver/conditional_value.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

struct SharedFormula {
  Expr formula;
  std::vector<RegionValue> members;

  std::vector<Region> regions() const {
    std::vector<Region> all;
    all.reserve(members.size());
    for (const RegionValue& member : members) all.push_back(member.region);
    return all;
  }
};

// By the zero test, at samples of the region.
bool servesIn(Expr formula, const RegionValue& member) {
  constexpr std::size_t kRows = 6;
  try {
    const AssumptionScope scope(conditionOfRegion(member.region));
    const Expr here = refine(formula);
    if (here == member.value) return true;
    ExprVector parameters;
    collectParameters(list({here, member.value}), parameters);
    const std::vector<ExprVector> rows =
        parameters.empty() ? std::vector<ExprVector>(1) : sampleValues(parameters, kRows);
    for (const ExprVector& row : rows) {
      const Expr a = substitute(here, parameters, row);
      const Expr b = substitute(member.value, parameters, row);
      if (a != b && !isZero(a - b)) return false;
    }
    return !rows.empty();
  } catch (const Undefined&) {
    return false;
  }
}

ExprVector variantsOf(const SharedFormula& shared, const RegionValue& other) {
  ExprVector variants;
  variants.push_back(shared.formula);
  if (!isThin(other.region)) variants.push_back(other.value);
  for (const auto& [subject, signs] : shared.members.front().region) {
    const auto there = std::ranges::find(other.region, subject, &SignLiteral::subject);
    if (signs == kAtZero || there == other.region.end() || there->signs == signs) continue;
    const int sign = signs == kAboveZero ? 1 : -1;
    if (subject.isSymbol())
      variants.push_back(substitute(shared.formula, subject, sign * call(Builtin::Abs, {subject})));
    variants.push_back(sign * call(Builtin::Sign, {subject}) * shared.formula);
    if (subject.isSymbol()) variants.push_back(sign * call(Builtin::Sign, {subject}) * variants[variants.size() - 2]);
  }
  return variants;
}

bool admit(SharedFormula& shared, const RegionValue& other) {
  for (const Expr variant : variantsOf(shared, other)) {
    const auto serves = [&](const RegionValue& member) { return servesIn(variant, member); };
    if (!serves(other) || (variant != shared.formula && !std::ranges::all_of(shared.members, serves))) continue;
    shared.formula = variant;
    shared.members.push_back(other);
    return true;
  }
  return false;
}

}  // namespace

Expr conditionalValue(std::vector<RegionValue> values, const std::vector<Region>& excluded) {
  std::stable_partition(values.begin(), values.end(), [](const RegionValue& each) { return !isThin(each.region); });
  std::vector<SharedFormula> groups;
  std::vector<Region> all;  // But where the range or the integrand merely vanishes.
  for (const RegionValue& each : values) {
    if (each.value != 0 || !isThin(each.region) || all.empty()) all.push_back(each.region);
    if (std::ranges::none_of(groups, [&](SharedFormula& group) { return admit(group, each); }))
      groups.push_back({each.value, {each}});
  }
  // The first formula is the default, so each other need only keep clear of those that come after it in the Piecewise.
  ExprVector rows;
  std::vector<Region> later = groups.front().regions();
  for (std::size_t i = 1; i < groups.size(); ++i) {
    const std::vector<Region> own = groups[i].regions();
    rows.push_back(list({groups[i].formula, conditionCovering(own, later)}));
    later.insert(later.end(), own.begin(), own.end());
  }
  std::ranges::reverse(rows);
  const Expr value = call(Builtin::Piecewise, {list(rows), groups.front().formula});
  return excluded.empty() ? value : call(Builtin::ConditionalExpression, {value, conditionCovering(all, excluded)});
}

}  // namespace integrum::core
