// One irreducible factor at a time, from the highest order down.
#include "runtime/risch/normal_poles.h"

#include <algorithm>

#include "runtime/expr/number.h"
#include "runtime/risch/algebraic_constants.h"
#include "runtime/risch/modulus.h"
#include "runtime/risch/resonance.h"

namespace integrum::core::risch {
namespace {

class NormalPole {
 public:
  NormalPole(Tower& tower, int factor)
      : tower_(tower),
        factor_(factor),
        modulus_(modulusOf(tower, factor)),
        level_(modulus_.variable),
        p_(tower.variable(factor)),
        slope_(tower.logarithmicDerivative(factor) * p_) {}

  // Null unless it is a number.
  Expr residueOf(const Element& f) const {
    const auto weights =
        lastInTermsOfOthers(tower_.field(), modulus_.scaledImages({slope_, f * p_}), tower_.field().variableCount());
    return weights ? (*weights)[0].number() : Expr();
  }

  // q/p^k gives y' + f y a pole of order k + 1, or of k plus the order of f if that is higher.
  void reduce(Candidates& candidates) const {
    const int gap = std::max(candidates.f().poleOrder(factor_), 1);
    const Element fromF = candidates.f().poleOrder(factor_) > 0 ? candidates.f() * p_.raised(gap) : Element();
    for (Candidate& candidate : candidates.all()) {
      for (int order = candidate.residual.poleOrder(factor_); order > gap;
           order = candidate.residual.poleOrder(factor_)) {
        const Element pivot = gap == 1 ? fromF - slope_ * (order - 1) : fromF;
        candidates.addTerm(candidate,
                           modulus_.ratio(candidate.residual * p_.raised(order), pivot) * p_.raised(gap - order));
      }
    }
  }

  void removeSimplePole(Candidates& candidates, Logarithms logarithms) const {
    const auto hasPole = [&](const Candidate& candidate) { return candidate.residual.poleOrder(factor_) > 0; };
    if (std::ranges::none_of(candidates.all(), hasPole)) return;
    const bool maySplit =
        modulus_.degree() > 1 && (!tower_.isAbsolutelyIrreducible(factor_) || tower_.hasRadicalBelow(level_));
    if (maySplit && logarithms != Logarithms::None && (level_ == 0 || logarithms == Logarithms::All)) {
      return takeLogarithmsOverZeros(candidates);
    }
    if (maySplit && logarithms != Logarithms::None) tower_.noteSplittingPole();
    if (logarithms != Logarithms::None) candidates.allowLogarithmOf(factor_);
    candidates.requireZero(modulus_.scaledImages(candidates.measured(
        [&](const Element& residual) { return residual.poleOrder(factor_) > 0 ? residual * p_ : Element(); })));
  }

  Element drift(const Element& r) const {
    return modulus_.image(tower_.derivative(r) * p_.partial(level_) - r.partial(level_) * slope_);
  }

 private:
  Element residueAtZeros(const Element& residual) const {
    return residual.poleOrder(factor_) > 0 ? modulus_.ratio(residual * p_, slope_) : Element();
  }

  // The residues r(z) must be constant. The sum of r(z) Log[t - z] then has the derivative sum of r(z) (t' - z')/(t -
  // z).
  void takeLogarithmsOverZeros(Candidates& candidates) const {
    if (level_ > 0) {
      candidates.requireZero(
          candidates.measured([&](const Element& residual) { return drift(residueAtZeros(residual)); }));
    }
    const Element partial = p_.partial(level_);
    for (Candidate& candidate : candidates.all()) {
      const Element r = residueAtZeros(candidate.residual);
      if (r.isZero()) continue;
      if (tower_.isConstant(r)) {
        candidates.addLogarithm(candidate, {factor_, false, r}, r * tower_.logarithmicDerivative(factor_));
        continue;
      }
      const Element numerator = modulus_.image(r * partial);
      const Element motion = modulus_.image(r * (slope_ - partial * tower_.slope(level_)));
      candidates.addLogarithm(candidate, {factor_, true, numerator}, (numerator * tower_.slope(level_) + motion) / p_);
    }
  }

  Tower& tower_;
  int factor_;
  Modulus modulus_;
  int level_;
  Element p_;
  Element slope_;
};

}  // namespace

Element weakNormaliser(Tower& tower, int level, const Element& f) {
  Element normaliser = 1;
  for (const int factor : tower.normalPoles(f, level)) {
    if (f.poleOrder(factor) != 1) continue;
    const Expr residue = NormalPole(tower, factor).residueOf(f);
    // The residue may be an integer at only some of the zeros.
    if (!residue && tower.holdsImaginaryUnit(f) && !tower.isAbsolutelyIrreducible(factor)) tower.doubt();
    if (residue) normaliser = normaliser * tower.variable(factor).raised(asResonantOrder(residue));
  }
  return normaliser;
}

void removeNormalPoles(Tower& tower, int level, Candidates& candidates, Logarithms logarithms) {
  RecycledVector<int> factors;
  for (const Candidate& candidate : candidates.all()) {
    for (const int factor : tower.normalPoles(candidate.residual, level)) {
      if (std::ranges::find(factors, factor) == factors.end()) factors.push_back(factor);
    }
  }
  for (const int factor : factors) {
    const NormalPole pole(tower, factor);
    pole.reduce(candidates);
    if (candidates.f().poleOrder(factor) <= 0) pole.removeSimplePole(candidates, logarithms);
  }
}

Element driftAtZeros(Tower& tower, int factor, const Element& r) { return NormalPole(tower, factor).drift(r); }

}  // namespace integrum::core::risch
