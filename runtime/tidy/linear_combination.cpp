// Reductions share their sub-results, so a sum is opened once, after all its coefficients have arrived.
#include "runtime/tidy/linear_combination.h"

#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/structure.h"

namespace integrum::core {

void LinearCombination::add(Expr coefficient, Expr e) {
  const auto [constant, function] = splitFreeFactor(e);
  coefficient = coefficient * constant;
  std::size_t& position = positions_[function];
  if (position != 0) {
    entries_[position - 1].further.push_back(coefficient);
    return;
  }
  entries_.push_back({function, coefficient, {}});
  position = entries_.size();
  if (function.isSum()) {
    pendingSums_.emplace_back(function.node()->depth, position - 1);
    std::ranges::push_heap(pendingSums_);
  }
}

Expr LinearCombination::total(Entry& entry) {
  if (entry.further.empty()) return entry.coefficient;
  entry.further.push_back(entry.coefficient);
  return simplify(sum(entry.further));
}

std::vector<ScaledFunction> LinearCombination::take() {
  while (!pendingSums_.empty()) {
    std::ranges::pop_heap(pendingSums_);
    Entry& deepest = entries_[pendingSums_.back().second];
    pendingSums_.pop_back();
    const Expr coefficient = total(deepest);
    if (coefficient == 0) continue;
    for (Expr term : deepest.function.operands()) add(coefficient, term);
  }
  std::vector<ScaledFunction> terms;
  for (Entry& entry : entries_) {
    if (entry.function.isSum()) continue;
    const Expr coefficient = simplify(total(entry));
    if (coefficient != 0) terms.push_back({coefficient, entry.function});
  }
  *this = {};
  return terms;
}

}  // namespace integrum::core
