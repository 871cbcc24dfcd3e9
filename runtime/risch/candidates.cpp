// Linear combinations of candidates.
#include "runtime/risch/candidates.h"

#include <algorithm>

namespace integrum::core::risch {
namespace {

void mergeLogarithm(RecycledVector<Logarithm>& logarithms, const Logarithm& added, const Element& weight) {
  const auto like = std::ranges::find_if(logarithms, [&](const Logarithm& other) {
    return other.factor == added.factor && other.isOverZeros == added.isOverZeros;
  });
  if (like == logarithms.end())
    return logarithms.push_back({added.factor, added.isOverZeros, added.coefficient * weight});
  like->coefficient = like->coefficient + added.coefficient * weight;
  if (like->coefficient.isZero()) logarithms.erase(like);
}

}  // namespace

Candidates::Candidates(Tower& tower, Element f, const RecycledVector<Element>& g)
    : tower_(tower), f_(std::move(f)), weightCount_(g.size()) {
  for (std::size_t i = 0; i < g.size(); ++i) {
    all_.push_back({{Weights(g.size())}, g[i]});
    all_.back().weights[i] = 1;
  }
}

Candidates::Candidates(Tower& tower, const RecycledVector<Solution>& solutions, std::size_t weightCount)
    : tower_(tower), weightCount_(weightCount) {
  for (const Solution& solution : solutions) all_.push_back({solution});
}

void Candidates::addTerm(Candidate& candidate, const Element& term) {
  candidate.y = candidate.y + term;
  candidate.residual = candidate.residual - (tower_.derivative(term) + f_ * term);
}

void Candidates::addLogarithm(Candidate& candidate, const Logarithm& logarithm, const Element& derivative) {
  mergeLogarithm(candidate.logarithms, logarithm, 1);
  candidate.residual = candidate.residual - derivative;
}

void Candidates::allowLogarithmOf(int factor) {
  all_.push_back({{Weights(weightCount_)}});
  addLogarithm(all_.back(), {factor, false, 1}, tower_.logarithmicDerivative(factor));
}

Candidate Candidates::combination(const Weights& weights) const {
  Candidate total{{Weights(weightCount_)}};
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const Element& weight = weights[i];
    if (weight.isZero()) continue;
    const Candidate& part = all_[i];
    for (std::size_t j = 0; j < weightCount_; ++j) total.weights[j] = total.weights[j] + weight * part.weights[j];
    total.y = total.y + weight * part.y;
    total.residual = total.residual + weight * part.residual;
    for (const Logarithm& logarithm : part.logarithms) mergeLogarithm(total.logarithms, logarithm, weight);
  }
  return total;
}

void Candidates::requireZero(const RecycledVector<Element>& values) {
  if (std::ranges::all_of(values, &Element::isZero)) return;
  RecycledVector<Candidate> kept;
  for (const Weights& relation : linearRelations(tower_.field(), values, tower_.firstConstant())) {
    kept.push_back(combination(relation));
  }
  all_ = std::move(kept);
}

void Candidates::advance(const RecycledVector<Solution>& solutions, const Element& unit) {
  RecycledVector<Candidate> next;
  for (const Solution& solution : solutions) {
    Candidate& candidate = next.emplace_back(combination(solution.weights));
    if (!solution.y.isZero()) addTerm(candidate, solution.y * unit);
  }
  all_ = std::move(next);
}

RecycledVector<Solution> Candidates::finish(const RecycledVector<Solution>& remaining) {
  for (Candidate& candidate : all_) candidate.residual = 0;
  RecycledVector<Solution> solutions;
  for (const Solution& part : remaining) {
    Solution& whole = solutions.emplace_back(combination(part.weights));
    whole.y = whole.y + part.y;
    for (const Logarithm& logarithm : part.logarithms) mergeLogarithm(whole.logarithms, logarithm, 1);
  }
  return solutions;
}

RecycledVector<Solution> Candidates::finish() {
  requireZero(measured([](const Element& residual) { return residual; }));
  return {std::make_move_iterator(all_.begin()), std::make_move_iterator(all_.end())};
}

}  // namespace integrum::core::risch
