// The solutions of y' + f y = w.g that are still possible, while y is found part by part.
#pragma once

#include "runtime/risch/first_order.h"

namespace integrum::core::risch {

struct Candidate : Solution {
  Element residual{};  // w.g - y' - f y. It must end as zero.
};

// A basis of a linear space over the constants.
class Candidates {
 public:
  Candidates(Tower& tower, Element f, const RecycledVector<Element>& g);
  Candidates(Tower& tower, const RecycledVector<Solution>& solutions, std::size_t weightCount);

  Candidate combination(const Weights& weights) const;
  RecycledVector<Candidate>& all() { return all_; }
  const Element& f() const { return f_; }

  template <class Measure>
  RecycledVector<Element> measured(const Measure& measure) const {
    RecycledVector<Element> values;
    values.reserve(all_.size());
    for (const Candidate& candidate : all_) values.push_back(measure(candidate.residual));
    return values;
  }

  void addTerm(Candidate& candidate, const Element& term);
  void addLogarithm(Candidate& candidate, const Logarithm& logarithm, const Element& derivative);
  void allowLogarithmOf(int factor);

  // Keeps the combinations for which these values, one for each candidate, vanish.
  void requireZero(const RecycledVector<Element>& values);
  // Keeps the combinations that the solutions name, each with its y times the unit added.
  void advance(const RecycledVector<Solution>& solutions, const Element& unit);
  // The solutions, when nothing more can be added to y.
  RecycledVector<Solution> finish();
  // The same, given all solutions for the residuals as right-hand sides.
  RecycledVector<Solution> finish(const RecycledVector<Solution>& remaining);

 private:
  Tower& tower_;
  Element f_;
  std::size_t weightCount_;
  RecycledVector<Candidate> all_;
};

}  // namespace integrum::core::risch
