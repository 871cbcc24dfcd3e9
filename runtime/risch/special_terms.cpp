// Each term has a factor E^v of the integrand, where v is a sum of the tower's exponents and logarithms. For
// ExpIntegralEi, v is constant at a pole; for Erf and Gamma, v less a constant is a power. After Cherry's analysis.
#include <algorithm>
#include <set>

#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/risch/algebraic_constants.h"
#include "runtime/risch/extra_terms.h"
#include "runtime/risch/normal_poles.h"
#include "runtime/risch/relations.h"

namespace integrum::core::risch {
namespace {

constexpr std::size_t kMostExponentials = 12;
constexpr int kMostMultiplesOfLogarithm = 12;

// A product of exponentials and of the arguments of logarithms, with its logarithm.
struct Growth {
  Element value = 1;
  Element exponent = 0;
};

class SpecialTermFinder {
 public:
  SpecialTermFinder(Tower& tower, TowerBuilder& builder, const Element& integrand)
      : tower_(tower), builder_(builder), integrand_(integrand) {
    for (int level = 1; level < tower.height(); ++level) {
      if (tower[level].kind == Extension::Exponential) exponentials_.push_back(level);
      if (tower[level].kind == Extension::Primitive && tower[level].base.isCall(Builtin::Log))
        logarithms_.push_back(level);
    }
    const Element denominator = integrand.denominatorIn(0);
    reach_ = std::min(kMostMultiplesOfLogarithm, 2 + std::max(integrand.degreeIn(0), 0) + denominator.degreeIn(0));
  }

  RecycledVector<ExtraTerm> find() {
    for (const Growth& growth : growths()) {
      for (int level = 0; level < tower_.height(); ++level) {
        for (const int pole : tower_.normalPoles(integrand_, level)) addAtPole(growth, pole);
      }
      if (growth.exponent.isZero()) continue;
      for (const Element& shift : constantsAtInfinity(tower_, growth.exponent))
        addExponentialIntegrals(growth, {-shift, 1});
      addPowers(growth);
      for (const int level : logarithms_) {
        if (!growth.exponent.holds(level)) continue;
        const int reach = reachOf(level);
        for (int times = -reach; times <= reach; ++times) {
          Growth shifted = growth;
          if (times != 0 && multiplyByLogarithm(shifted, level, times)) addPowers(shifted);
        }
      }
    }
    return std::move(terms_);
  }

 private:
  using Powers = RecycledVector<int>;

  // Of the exponentials in each term of the numerator, relative to the first and last terms of the denominator.
  std::set<Powers> powersIn(const Element& a) const {
    std::set<Powers> all{Powers(exponentials_.size())};
    const auto multiply = [&](const Mpoly& terms, int times) {
      std::set<Powers> next;
      for (int term = 0; term < terms.size(); ++term) {
        for (Powers powers : all) {
          for (std::size_t i = 0; i < powers.size(); ++i) powers[i] += times * terms.exponent(term, exponentials_[i]);
          if (next.size() < kMostExponentials) next.insert(powers);
        }
      }
      all = std::move(next);
    };
    for (const auto [id, exponent] : a.knownFactors().powers) {
      const Mpoly& terms = tower_.field().polynomialOf(id).terms;
      const bool isSum = terms.size() > 1 && exponent > 0;
      for (int left = isSum ? exponent : 1; left > 0; --left) multiply(terms, isSum ? 1 : exponent);
    }
    if (a.rest() != nullptr) multiply(a.rest()->terms, 1);
    return all;
  }

  // The derivative of E^v also has the exponentials of v', which must be taken off.
  RecycledVector<Growth> growths() const {
    std::set<Powers> all = powersIn(integrand_);
    for (const Powers& powers : std::set<Powers>(all)) {
      for (std::size_t top = 0; top < powers.size(); ++top) {
        if (powers[top] == 0) continue;
        for (Powers less : powersIn(tower_[exponentials_[top]].rate)) {
          for (std::size_t i = 0; i < less.size(); ++i) less[i] = powers[i] - less[i];
          if (all.size() < 2 * kMostExponentials) all.insert(less);
        }
      }
    }
    RecycledVector<Growth> found;
    for (const Powers& powers : all) {
      Growth& growth = found.emplace_back();
      for (std::size_t i = 0; i < powers.size(); ++i) {
        growth.value = growth.value * tower_.variable(exponentials_[i]).raised(powers[i]);
        growth.exponent = growth.exponent + tower_[exponentials_[i]].argument * powers[i];
      }
    }
    return found;
  }

  // Each multiple of a logarithm raises the integrand's degree by that of the argument.
  int reachOf(int level) {
    const std::optional<Element> argument = builder_.convertWithinTower(tower_[level].base[0]);
    if (!argument || argument->isZero()) return reach_;
    const int degree = std::max(argument->degreeIn(0), 0) + argument->denominatorIn(0).degreeIn(0);
    return std::max(1, reach_ / std::max(degree, 1));
  }

  // False if that power of the argument is not in the tower.
  bool multiplyByLogarithm(Growth& growth, int level, Expr times) {
    if (times == 0) return true;
    if (compareNumbers(absoluteValue(times), 2 * kMostMultiplesOfLogarithm) > 0) return false;
    const std::optional<Element> factor =
        builder_.convertWithinTower(TowerBuilder::exponentialOf(tower_[level], times));
    if (!factor) return false;
    growth = {growth.value * *factor, growth.exponent + tower_.variable(level) * times};
    return true;
  }

  void addAtPole(const Growth& growth, int pole) {
    const Modulus modulus = modulusOf(tower_, pole);
    if (growth.exponent.poleOrder(pole) > 0) return;
    const Element image = modulus.image(growth.exponent);
    if (tower_.levelOf(image.variables()) > modulus.variable) return;
    RecycledVector<Element> drifts;
    for (const int level : logarithms_) {
      if (level <= modulus.variable)
        drifts.push_back(driftAtZeros(tower_, pole, modulus.image(tower_.variable(level))));
    }
    drifts.push_back(driftAtZeros(tower_, pole, image));
    const RecycledVector<Weights> relations = linearRelations(tower_.field(), drifts, tower_.field().variableCount());
    if (relations.empty() || relations.back().back().isZero()) return;

    // A combination of logarithms that is constant there can be added any number of times.
    int reach = relations.size() > 1 ? reach_ : 0;
    for (std::size_t i = 0; reach > 0 && i + 1 < drifts.size(); ++i) {
      if (!relations[0][i].isZero()) reach = std::min(reach, reachOf(logarithms_[i]));
    }
    for (int times = -reach; times <= reach; ++times) {
      Growth shifted = growth;
      bool fits = true;
      for (std::size_t i = 0; fits && i + 1 < drifts.size(); ++i) {
        fits = multiplyByLogarithm(shifted, logarithms_[i], (relations.back()[i] + relations[0][i] * times).number());
      }
      if (!fits || tower_.isConstant(shifted.exponent)) continue;
      addExponentialIntegrals(shifted, minimalPolynomial(tower_, modulus, modulus.image(shifted.exponent)));
    }
  }

  // Of E^v v^j/divisor(v).
  void addExponentialIntegrals(const Growth& growth, const RecycledVector<Element>& divisor) {
    const Element& v = growth.exponent;
    Element value;
    for (auto coefficient = divisor.rbegin(); coefficient != divisor.rend(); ++coefficient) {
      if (tower_.holdsPiecewiseConstant(*coefficient)) return;
      value = value * v + *coefficient;
    }
    const Expr x = variable();
    const Expr outer = power(Builtin::E, x) / polynomialExpression(tower_, divisor, x);
    const Element derivative = growth.value * tower_.derivative(v) / value;
    for (int j = 0; j + 1 < std::ssize(divisor); ++j)
      terms_.push_back({derivative * v.raised(j), outer * power(x, j), v});
  }

  // Of E^(c + d w^n) w^j.
  void addPowers(const Growth& growth) {
    for (const PowerForm& form : powerFormsOf(tower_, growth.exponent)) {
      if (tower_.holdsPiecewiseConstant(form.shift) || tower_.holdsPiecewiseConstant(form.scale)) continue;
      const Expr x = variable();
      const Expr outer = power(
          Builtin::E, trueConstant(tower_, form.shift) + trueConstant(tower_, form.scale) * power(x, form.exponent));
      const Element derivative = growth.value * tower_.derivative(form.base);
      for (int j = 0; j + 1 < form.exponent; ++j)
        terms_.push_back({derivative * form.base.raised(j), outer * power(x, j), form.base});
    }
  }

  Tower& tower_;
  TowerBuilder& builder_;
  const Element& integrand_;
  RecycledVector<int> exponentials_;
  RecycledVector<int> logarithms_;
  int reach_;  // The integrand's degree bounds the power of x that E^v can hide.
  RecycledVector<ExtraTerm> terms_;
};

}  // namespace

bool mayHaveSpecialTerms(const Tower& tower, const Element& integrand) {
  for (int level = 1; level < tower.height(); ++level) {
    if (tower[level].kind == Extension::Exponential) return true;
    if (tower[level].base.isCall(Builtin::Log) && integrand.denominatorIn(level).holds(level)) return true;
  }
  return false;
}

RecycledVector<ExtraTerm> specialTerms(Tower& tower, TowerBuilder& builder, const Element& integrand) {
  return SpecialTermFinder(tower, builder, integrand).find();
}

}  // namespace integrum::core::risch
