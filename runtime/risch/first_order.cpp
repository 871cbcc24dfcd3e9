// y is a rational function of the highest generator t, so it is the sum of its principal parts. Each is found from its
// highest order down. The leading coefficient of y' + f y gives a division, or an equation of the same kind below t.
// After Singer's solver for linear equations in Liouvillian fields, and Raab's for integrals with parameters.
#include "runtime/risch/first_order.h"

#include <algorithm>

#include "runtime/expr/arena.h"
#include "runtime/risch/candidates.h"
#include "runtime/risch/normal_poles.h"
#include "runtime/risch/points.h"
#include "runtime/risch/radical_ansatz.h"
#include "runtime/risch/resonance.h"

namespace integrum::core::risch {
namespace {

RecycledVector<Solution> withoutY(RecycledVector<Weights> relations) {
  RecycledVector<Solution> solutions;
  solutions.reserve(relations.size() + 1);
  for (Weights& weights : relations) solutions.push_back({std::move(weights)});
  return solutions;
}

// For f = 0, or g = 0 and an injective operator.
RecycledVector<Solution> constantSolutions(Tower& tower, const Element& f, const RecycledVector<Element>& g) {
  RecycledVector<Solution> solutions = withoutY(linearRelations(tower.field(), g, tower.firstConstant()));
  if (f.isZero()) solutions.push_back({Weights(g.size()), 1});
  return solutions;
}

// f y = w.g
RecycledVector<Solution> solveByDivision(Tower& tower, const Element& f, const RecycledVector<Element>& g) {
  if (f.isZero()) return constantSolutions(tower, f, g);
  RecycledVector<Solution> solutions;
  for (std::size_t i = 0; i < g.size(); ++i) {
    solutions.push_back({Weights(g.size()), g[i] / f});
    solutions.back().weights[i] = 1;
  }
  return solutions;
}

// For an f that is weakly normalised at this level.
class LevelSolver {
 public:
  LevelSolver(Tower& tower, int level, const Operator& op, const RecycledVector<Element>& g, Logarithms logarithms)
      : tower_(tower),
        level_(level),
        rate_(tower[level].rate),
        op_(op),
        isCoupled_(op.f.holds(level)),
        logarithms_(logarithms),
        candidates_(tower, op.f, g),
        infinity_(Point::infinity(tower, level)) {}

  // The normaliser may have given y a pole of this order at the special factor.
  RecycledVector<Solution> solve(int givenOrder = 0) {
    givenOrder_ = givenOrder;
    removeNormalPoles(tower_, level_, candidates_, logarithms_);
    switch (tower_[level_].kind) {
      case Extension::Variable: reduceInVariable(); break;
      case Extension::Primitive: reduceInPrimitive(); break;
      case Extension::Exponential: reduceInExponential(); break;
      case Extension::Tangent: reduceInTangent(); break;
      case Extension::Radical: reduceInRadical(); break;
    }
    return findFreeTerm();
  }

 private:
  int highestOrder(const Point& point) {
    int order = Point::kOrderOfZero;
    for (const Candidate& candidate : candidates_.all()) order = std::max(order, point.order(candidate.residual));
    return order;
  }

  RecycledVector<Element> coefficientsAt(const Point& point, int order) {
    Arena::current().poll();
    return candidates_.measured([&](const Element& residual) { return point.coefficient(residual, order); });
  }

  // Where q unit(k) gives the leading term pivotFor(k) q unit(k + gap).
  template <class Pivot>
  void divideAt(const Point& point, int gap, int leastOrder, const Pivot& pivotFor) {
    for (int order = highestOrder(point) - gap; order >= leastOrder;
         order = std::min(order, highestOrder(point) - gap + 1) - 1) {
      candidates_.advance(solveByDivision(tower_, pivotFor(order), coefficientsAt(point, order + gap)),
                          point.unit(order));
    }
  }

  // Whether f has a pole there, which then outweighs the derivative.
  bool divideByPoleOfF(const Point& point) {
    for (int gap = point.order(op_.f); gap > 0; --gap) {
      const Element lead = point.coefficient(op_.f, gap);
      if (lead.isZero()) continue;
      divideAt(point, gap, 1, [&](int) -> const Element& { return lead; });
      return true;
    }
    return false;
  }

  // The operator on the coefficient of a power of t whose logarithmic derivative is `shift`.
  Operator shifted(const Element& value, const Element& shift) const {
    const bool isIndependent = op_.f.isZero() && !shift.isZero() && tower_[level_].kind != Extension::Radical;
    return {value + shift, !isCoupled_ && (op_.isInjective || isIndependent)};
  }

  // Where q unit(k) gives the leading term (q' + (f + k shift) q) unit(k).
  void solveAt(const Point& point, const Element& shift, int highest) {
    const Element value = point.coefficient(op_.f, 0);
    for (int order = highest; order >= 1; --order) {
      const Operator op = shifted(value, shift * order);
      candidates_.advance(solveFirstOrder(tower_, level_ - 1, op, coefficientsAt(point, order)), point.unit(order));
    }
  }

  void reduceAtSpecial(const Point& point, const Element& shift) {
    if (divideByPoleOfF(point)) return;
    const bool mayCancel = isCoupled_ || !(op_.isInjective || op_.f.isZero());
    const int resonant = mayCancel ? logarithmicResonance(tower_, level_, point.coefficient(op_.f, 0), shift) : 0;
    solveAt(point, shift, std::max({highestOrder(point), resonant, givenOrder_}));
  }

  void reduceInVariable() {
    const int gap = infinity_.order(op_.f);
    if (gap >= 0) return divideAt(infinity_, gap, 1, [lead = infinity_.coefficient(op_.f, gap)](int) { return lead; });
    const Element residue = infinity_.coefficient(op_.f, -1);
    for (int order = std::max(highestOrder(infinity_) + 1, asResonantOrder(-residue)); order >= 1; --order) {
      candidates_.advance(solveByDivision(tower_, residue + order, coefficientsAt(infinity_, order - 1)),
                          infinity_.unit(order));
    }
  }

  void reduceInPrimitive() {
    if (divideByPoleOfF(infinity_)) return;
    int highest = highestOrder(infinity_) + 1;
    if (isCoupled_) {
      const Element next = infinity_.coefficient(op_.f - infinity_.coefficient(op_.f, 0), -1);
      highest = std::max(highest, primitiveResonance(tower_, level_, next));
    }
    solveAt(infinity_, 0, highest);
  }

  void reduceInExponential() {
    reduceAtSpecial(Point::at(tower_, level_, 0), -rate_);
    reduceAtSpecial(infinity_, rate_);
  }

  void reduceInTangent() {
    const Element unit = tower_.imaginaryUnit();
    for (const Element& zero : {unit, -unit}) reduceAtSpecial(Point::at(tower_, level_, zero), zero * rate_ * -2);
    const int gap = std::max(infinity_.order(op_.f), 1);
    const Element lead = infinity_.coefficient(op_.f, gap);
    divideAt(infinity_, gap, 1, [&](int order) { return gap == 1 ? lead + rate_ * order : lead; });
    if (logarithms_ != Logarithms::None) candidates_.allowLogarithmOf(tower_.specialFactor(level_));
  }

  // The powers of a radical are independent, and differentiation keeps each.
  void reduceInRadical() {
    for (int order = tower_[level_].index - 1; order >= 1; --order) {
      const Operator op = shifted(op_.f, rate_ * order);
      candidates_.advance(solveFirstOrder(tower_, level_ - 1, op, coefficientsAt(infinity_, order)),
                          infinity_.unit(order));
    }
  }

  // What is left of y is free of t.
  RecycledVector<Solution> findFreeTerm() {
    if (isCoupled_) {
      const int gap = infinity_.order(op_.f);
      const int order = std::max(gap, 0);
      if (highestOrder(infinity_) > order) candidates_.requireZero(coefficientsAt(infinity_, order + 1));
      if (level_ == 0 && gap < 0) {
        candidates_.advance(solveByDivision(tower_, 0, RecycledVector<Element>(candidates_.all().size())), 1);
      } else {
        const Element lead = infinity_.coefficient(op_.f, order);
        const RecycledVector<Element> g = coefficientsAt(infinity_, order);
        candidates_.advance(gap > 0 ? solveByDivision(tower_, lead, g) : solveFirstOrder(tower_, level_ - 1, {lead}, g),
                            1);
      }
      return candidates_.finish();
    }
    if (highestOrder(infinity_) > 0) candidates_.requireZero(coefficientsAt(infinity_, 1));
    candidates_.requireZero(candidates_.measured([&](const Element& residual) {
      return residual.holds(level_) ? residual - infinity_.coefficient(residual, 0) : Element();
    }));
    const RecycledVector<Element> g = candidates_.measured([](const Element& residual) { return residual; });
    return candidates_.finish(solveFirstOrder(tower_, level_ - 1, op_, g, logarithms_));
  }

  Tower& tower_;
  int level_;
  Element rate_;
  Operator op_;
  bool isCoupled_;  // Whether f holds t.
  Logarithms logarithms_;
  Candidates candidates_;
  Point infinity_;
  int givenOrder_ = 0;
};

// Infinity is a normal pole of a tangent, where f = -k rate t would cancel the derivative of t^k.
Element normaliserAtInfinity(Tower& tower, int level, const Element& f) {
  if (tower[level].kind != Extension::Tangent || f.isZero() || f.degreeIn(level) != 1) return 1;
  const int order = asResonantOrder(-f.leadingCoefficient(level) / tower[level].rate);
  return order == 0 ? 1 : tower.variable(tower.specialFactor(level)).raised(-(order / 2 + 1));
}

}  // namespace

RecycledVector<Solution> solveFirstOrder(Tower& tower, int level, const Operator& op, const RecycledVector<Element>& g,
                                         Logarithms logarithms) {
  if (level < 0) return solveByDivision(tower, op.f, g);
  if ((op.f.isZero() || op.isInjective) && std::ranges::all_of(g, &Element::isZero)) {
    return constantSolutions(tower, op.f, g);
  }
  if (!op.f.holds(level)) return LevelSolver(tower, level, op, g, logarithms).solve();
  if (tower[level].kind == Extension::Radical) return solveByAnsatz(tower, level, op.f, g);

  const auto without = [&](const Element& f, const Element& u) { return f - tower.derivative(u) / u; };
  Element normaliser = weakNormaliser(tower, level, op.f);
  normaliser = normaliser * normaliserAtInfinity(tower, level, without(op.f, normaliser));
  RecycledVector<Element> scaled = g;
  for (Element& side : scaled) side = side * normaliser;
  RecycledVector<Solution> solutions =
      LevelSolver(tower, level, {without(op.f, normaliser), op.isInjective}, scaled, logarithms)
          .solve(normaliser.poleOrder(tower.specialFactor(level)));
  for (Solution& solution : solutions) solution.y = solution.y / normaliser;
  return solutions;
}

}  // namespace integrum::core::risch
