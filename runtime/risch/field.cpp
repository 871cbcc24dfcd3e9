// The factors of a field, and the arithmetic of its elements.
#include "runtime/risch/field.h"

#include <algorithm>
#include <functional>

#include "runtime/algebra/flint/small_factoring.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"

namespace integrum::core::risch {
namespace {

constexpr int kMostTerms = 20000;
constexpr int kEffortOfCall = 8;
// FLINT's gcd and factoring work on dense images.
constexpr int kMostFactoredTerms = 2500;
constexpr int kMostFactoredDegree = 256;

// The arena's measure of effort is about a node, which is the time of some ten products of terms.
void chargeProducts(std::int64_t products) { Arena::current().charge(kEffortOfCall + products / 8); }

void admitToFlint(const Mpoly& terms, Variables variables) {
  int degrees = 0;
  forEachGenerator(variables, [&](int variable) { degrees += terms.degreeIn(variable); });
  if (terms.size() > kMostFactoredTerms || degrees > kMostFactoredDegree) tooLarge("a polynomial to factor");
  chargeProducts(std::int64_t{32} * terms.size() * degrees);
}

std::shared_ptr<const Polynomial> shared(Polynomial polynomial) {
  return std::allocate_shared<Polynomial>(Recycling<Polynomial>(), std::move(polynomial));
}

Mpoly multiplied(const Mpoly& a, const Mpoly& b) {
  chargeProducts(std::int64_t{a.size()} * b.size());
  return a.times(b);
}

// For a polynomial that no variable divides: whether it is a v + b, where a or b is one term.
bool isPlainlyIrreducible(const Mpoly& terms, Variables variables) {
  bool found = false;
  forEachGenerator(variables, [&](int variable) {
    int sum = 0;
    for (int term = 0; term < terms.size(); ++term) sum += terms.exponent(term, variable);
    found |= sum == 1 || (sum == terms.size() - 1 && terms.degreeIn(variable) == 1);
  });
  return found;
}

// Whether it is a v + b with coprime a and b. That takes a gcd, which is much quicker than factoring.
bool isPrimitiveAndLinear(const Mpoly& terms, Variables variables) {
  int linear = -1;
  forEachGenerator(variables, [&](int variable) { linear = terms.degreeIn(variable) == 1 ? variable : linear; });
  if (linear < 0) return false;
  const Mpoly slope = terms.coefficientOf(linear, 1);
  const Mpoly intercept = terms.coefficientOf(linear, 0);
  if ((slope.usedGenerators() & intercept.usedGenerators()) == 0) return true;
  admitToFlint(terms, variables);
  return slope.gcd(intercept).size() == 1;
}

// The factors that both divide by to the same power: only they can cancel in a sum.
Fraction equalPoles(const Fraction& a, const Fraction& b) {
  Fraction poles(1);
  for (const FactorPower power : a.powers) {
    if (power.exponent < 0 && b.exponentOf(power.id) == power.exponent) poles.powers.push_back(power);
  }
  return poles;
}

}  // namespace

Field::Field(int variableCount) : variableCount_(variableCount), context_(Mpoly::contextFor(variableCount)) {
  factors_.reserve(2 * std::size_t(variableCount));
  for (int id = 0; id < variableCount; ++id) intern(Mpoly(context_, Fraction::ofFactor(id).powers));
}

Element Field::factor(int id) {
  const Element::Rest& polynomial = factors_[id].polynomial;
  if ((polynomial->variables & radicalSet_) != 0) return {this, Fraction(1), polynomial};
  return {this, Fraction::ofFactor(id)};
}

Element Field::product(const Fraction& factors) {
  Element result = factors.number;
  for (const auto [id, exponent] : factors.powers) result = result * factor(id).raised(exponent);
  return result;
}

void Field::setRadical(int variable, int index, const Element& radicand) {
  const bool isPlain = (radicand.variables() & radicalSet_) == 0;
  const Radical radical{variable, index, isPlain ? product(radicand.factored()) : radicand};
  const auto old = std::ranges::find(radicals_, variable, &Radical::variable);
  if (old == radicals_.end()) {
    radicals_.push_back(radical);
  } else {
    *old = radical;
  }
  radicalSet_ |= only(variable);
}

Element Field::make(Fraction known, Mpoly terms, const Fraction& mayDivide) {
  if (terms.size() == 0) return {};
  if (terms.size() > kMostTerms) tooLarge("a polynomial");
  chargeProducts(terms.size());
  const Variables variables = terms.usedGenerators();
  for (auto radical = radicals_.rbegin(); (variables & radicalSet_) != 0 && radical != radicals_.rend(); ++radical) {
    if (terms.degreeIn(radical->variable) < radical->index) continue;
    const auto isHigh = [&](int term) { return terms.exponent(term, radical->variable) >= radical->index; };
    Mpoly high = terms.termsWhere(isHigh);
    high.divideByGenerator(radical->variable, radical->index);
    return make(known, terms.termsWhere(std::not_fn(isHigh))) + make(known, std::move(high)) * radical->radicand;
  }
  known.number = multiplyNumbers(known.number, terms.extractContent());
  takeOutVariables(terms, variables & ~radicalSet_, known);
  for (const auto [id, exponent] : mayDivide.powers) {
    if (id < variableCount_ || exponent > 0) continue;
    while (known.exponentOf(id) < 0 && divideOut(terms, variables, id)) known.multiplyByFactor(id, 1);
  }
  const Variables left = terms.usedGenerators();
  return {this, known, left == 0 ? nullptr : shared({std::move(terms), left})};
}

void Field::takeOutVariables(Mpoly& terms, Variables variables, Fraction& known) const {
  forEachGenerator(variables, [&](int variable) {
    const int least = terms.exponentRange(variable).first;
    if (least == 0) return;
    terms.divideByGenerator(variable, least);
    known.multiplyByFactor(variable, least);
  });
}

bool Field::divideOut(Mpoly& terms, Variables variables, int id) const {
  const Polynomial& divisor = polynomialOf(id);
  if ((divisor.variables & ~variables) != 0 || terms.size() == 1 || !divisor.terms.mayDivide(terms)) return false;
  chargeProducts(std::int64_t{terms.size()} * divisor.terms.size());
  std::optional<Mpoly> quotient = terms.dividedBy(divisor.terms);
  if (quotient) terms = std::move(*quotient);
  return quotient.has_value();
}

const Mpoly& Field::powerOf(FactorPower power) {
  const Mpoly& base = polynomialOf(power.id).terms;
  RecycledVector<Mpoly>& higher = factors_[power.id].higherPowers;
  while (std::ssize(higher) < power.exponent - 1)
    higher.push_back(multiplied(base, higher.empty() ? base : higher.back()));
  return power.exponent == 1 ? base : higher[power.exponent - 2];
}

Mpoly Field::expanded(const Monomial& powers, const Polynomial* rest) {
  if (powers.empty() && rest != nullptr) return rest->terms;
  Monomial ofVariables;
  for (const FactorPower power : powers) {
    if (power.id < variableCount_) ofVariables.push_back(power);
  }
  Mpoly result(context_, ofVariables);
  for (const FactorPower power : powers) {
    if (power.id >= variableCount_) result = multiplied(result, powerOf(power));
  }
  return rest == nullptr ? result : multiplied(result, rest->terms);
}

int Field::intern(Mpoly irreducible) {
  const Variables variables = irreducible.usedGenerators();
  factors_.push_back({shared({std::move(irreducible), variables})});
  const int id = static_cast<int>(factors_.size()) - 1;
  factors_.back().polynomial->factors = Fraction::ofFactor(id);
  return id;
}

const Fraction& Field::factorsOf(const Polynomial& polynomial) {
  if (polynomial.factors) return *polynomial.factors;
  Fraction found(1);
  Mpoly left = polynomial.terms;
  takeOutVariables(left, polynomial.variables & radicalSet_, found);
  for (int id = variableCount_; id < std::ssize(factors_) && left.size() > 1; ++id) {
    while (divideOut(left, polynomial.variables, id)) found = found * Fraction::ofFactor(id);
  }
  const Variables variables = left.usedGenerators();
  if (variables == 0) return polynomial.factors.emplace(found);
  if (isPlainlyIrreducible(left, variables) || isPrimitiveAndLinear(left, variables)) {
    return polynomial.factors.emplace(found * Fraction::ofFactor(intern(std::move(left))));
  }
  admitToFlint(left, variables);
  for (auto& [piece, exponent] : factorisationOf(left, false)) {
    piece.extractContent();
    found = found * Fraction::ofFactor(intern(std::move(piece)), exponent);
  }
  return polynomial.factors.emplace(found);
}

// An m for which a m is free of radicals. By Cayley and Hamilton, it is a polynomial in a (Faddeev's recurrence).
Element Field::rationaliser(const Element& a) {
  Element total = 1;
  Element left = a;
  for (auto radical = radicals_.rbegin(); radical != radicals_.rend(); ++radical) {
    if (!left.holds(radical->variable)) continue;
    Element multiplier = 1;
    Element multiple = left;
    for (int step = 1; multiple.holds(radical->variable); ++step) {
      multiplier = multiple - multiple.coefficients(radical->variable)[0] * rational(radical->index, step);
      multiple = multiplier * left;
    }
    total = total * multiplier;
    left = multiple;
  }
  if (left.isZero()) throw Undefined("the radicals are not independent");
  return total;
}

Element operator+(const Element& a, const Element& b) {
  if (a.isZero()) return b;
  if (b.isZero()) return a;
  if (a.rest_ == b.rest_ && std::ranges::equal(a.known_.powers, b.known_.powers)) {
    const Expr number = addNumbers(a.known_.number, b.known_.number);
    if (number == 0) return {};
    Element result = a;
    result.known_.number = number;
    return result;
  }
  Field& field = *(a.field_ != nullptr ? a.field_ : b.field_);
  const Fraction both[] = {a.known_, b.known_};
  const Fraction common = commonFactor(both);
  const Fraction first = a.known_ / common;
  const Fraction second = b.known_ / common;
  return field.make(common,
                    Mpoly::combination(first.number, field.expanded(first.powers, a.rest()), second.number,
                                       field.expanded(second.powers, b.rest())),
                    equalPoles(a.known_, b.known_));
}

Element operator*(const Element& a, const Element& b) {
  if (a.isZero() || b.isZero()) return {};
  if (a.number() == 1) return b;
  if (b.number() == 1) return a;
  Field* field = a.field_ != nullptr ? a.field_ : b.field_;
  const Fraction known = a.known_ * b.known_;
  if (!a.rest_ && !b.rest_) return {field, known};
  if (a.rest_ && b.rest_) return field->make(known, multiplied(a.rest_->terms, b.rest_->terms));
  const Element& whole = a.rest_ ? a : b;
  const Fraction& other = a.rest_ ? b.known_ : a.known_;
  const bool mayCancel = std::ranges::any_of(other.powers, [&](FactorPower power) {
    return power.exponent < 0 && power.id >= field->variableCount() && whole.poleOrder(power.id) <= 0;
  });
  return mayCancel ? field->make(known, whole.rest_->terms, other) : Element(field, known, whole.rest_);
}

Element operator/(const Element& a, const Element& b) {
  if (b.isZero()) throw Undefined("division by zero");
  if (a.isZero()) return {};
  if (!b.rest_) return a * Element(b.field_, Fraction(1) / b.known_);
  Field& field = *b.field_;
  const bool hasRadical = (b.rest_->variables & field.radicals()) != 0;
  if (a.rest_ && (hasRadical || !b.rest_->factors)) {
    // What cancels need not be factored.
    if (b.rest_->terms.mayDivide(a.rest_->terms)) {
      std::optional<Mpoly> quotient = a.rest_->terms.dividedBy(b.rest_->terms);
      if (quotient) return field.make(a.known_ / b.known_, std::move(*quotient));
    }
    const Element common = commonDivisor(Element(&field, Fraction(1), a.rest_), Element(&field, Fraction(1), b.rest_));
    if (common.rest_ && common.rest_->terms.size() > 1) return (a / common) / (b / common);
  }
  if (!hasRadical) return a * Element(&field, Fraction(1) / b.factored());
  const Element multiplier = field.rationaliser(Element(&field, Fraction(1), b.rest_));
  return (a * multiplier) / (b * multiplier);
}

Element commonDivisor(const Element& a, const Element& b) {
  const Fraction both[] = {a.known_, b.known_};
  Field* field = a.field_ != nullptr ? a.field_ : b.field_;
  if (!a.rest_ || !b.rest_ || isPlainlyIrreducible(b.rest_->terms, b.rest_->variables)) {
    return {field, commonFactor(both)};
  }
  admitToFlint(a.rest_->terms, a.rest_->variables);
  return field->make(commonFactor(both), a.rest_->terms.gcd(b.rest_->terms));
}

Element Element::raised(std::int64_t exponent) const {
  if (!rest_) return {field_, core::raised(known_, exponent)};
  if (exponent == 1) return *this;
  if ((rest_->variables & field_->radicals()) == 0) return {field_, core::raised(factored(), exponent)};
  if (exponent < 0) return (1 / *this).raised(-exponent);
  if (exponent == 0) return 1;
  const Element half = raised(exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * *this;
}

Fraction Element::factored() const { return rest_ ? known_ * field_->factorsOf(*rest_) : known_; }

Variables Element::variables() const {
  Variables all = rest_ ? rest_->variables : 0;
  for (const FactorPower power : known_.powers) all |= field_->polynomialOf(power.id).variables;
  return all;
}

}  // namespace integrum::core::risch
