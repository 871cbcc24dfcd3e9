// Series of sums, products, powers, exponentials and logarithms, and Taylor's formula.
#include "runtime/limit/expansion.h"

#include <algorithm>
#include <string>
#include <utility>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/limit/approach.h"

namespace integrum::core {
namespace {

constexpr std::string_view kRemainderHead = "~O";

bool isCallNamed(Expr e, std::string_view name) { return e.head().isSymbol() && e.head().name() == name; }

bool holdsDeclaredCall(Expr e) {
  return e.isCall(Builtin::Declared) || std::ranges::any_of(e.operands(), holdsDeclaredCall);
}

// A coefficient as `rest` times powers of positive bases, which a root or a logarithm may take one by one. Left inside,
// they would hide zeros such as Sqrt[x^2] - x.
struct PositiveFactors {
  ExprVector bases;
  ExprVector exponents;
  Expr rest = 1;
};

PositiveFactors positiveFactorsOf(Expr coefficient, Approach& far) {
  PositiveFactors found;
  if (coefficient.isFree()) {
    found.rest = coefficient;
    return found;
  }
  for (Expr factor : coefficient.factors()) {
    const Expr base = factor.base();
    const bool real = factor.dependent() && far.lineOf(base).isReal() && far.lineOf(factor.exponent()).isReal();
    const int sign = real ? signOfNonzero(far.growthOf(base).constant).value_or(0) : 0;
    if (sign == 0 || (sign < 0 && !factor.exponent().isInteger())) {
      found.rest = found.rest * factor;
      continue;
    }
    found.bases.push_back(sign > 0 ? base : -base);
    found.exponents.push_back(factor.exponent());
    found.rest = found.rest * power(sign, factor.exponent());
  }
  return found;
}

// The value of an elementary derivative, which may have a removable singularity there, as Sin[z]/z has at 0.
Expr valueAtCentres(Expr formula, ExprSpan names, ExprSpan centres, std::size_t length) {
  try {
    return cleaned(substitute(formula, names, centres));
  } catch (const Undefined&) {
    if (names.size() != 1 || centres[0].dependent() || holdsDeclaredCall(formula)) throw;
  }
  LimitSearch search(2 * length);
  const Expr value =
      Approach(search, 0, Side::Above).finiteLimitOf(substitute(formula, names[0], centres[0] + variable()));
  if (!value) throw Undecided{};
  return value;
}

}  // namespace

Expr remainderLike(Expr size, LimitSearch& search) {
  // The variable keeps it from passing for a constant.
  return call(symbol(kRemainderHead), {size, ++search.namesUsed, variable()});
}

Expansion::Expansion(LimitSearch& search, Approach& approach, Series ofVariable)
    : search_(search), approach_(approach), ofVariable_(std::move(ofVariable)), rate_(variable()), inPowers_(true) {}

Expansion::Expansion(LimitSearch& search, Expr rate)
    : search_(search),
      approach_(search.far),
      ofVariable_(Series::monomial(variable())),
      rate_(rate),
      inPowers_(false) {}

Series Expansion::of(Expr e) {
  if (e.isFree()) return Series::monomial(cleaned(e));
  if (e == variable()) return ofVariable_;
  if (const Series* known = known_.find(e)) return *known;
  Series series = computed(e);
  return known_[e] = std::move(series);
}

Series Expansion::computed(Expr e) {
  if (e.isPower()) return ofPower(e[0], e[1]);
  if (e.isCall()) {
    try {
      return ofCall(e);
    } catch (const Undecided&) {
      if (const std::optional<Series> bound = boundOfCall(e)) return *bound;
      throw;
    }
  }
  Series total = of(e[0]);
  for (Expr operand : e.operands().subspan(1)) {
    total = e.isSum() ? search_.ring.add(total, of(operand)) : search_.ring.multiply(total, of(operand));
  }
  return total;
}

Series Expansion::ofCall(Expr e) {
  using enum Builtin;
  if (e.isCall(Log)) return ofLogarithm(e[0]);
  if (isDirectTrigCall(e)) return ofRatio(e);
  if (isInverseTrigCall(e)) return ofInverse(e.builtin(), e[0]);
  if (e.isCall(Declared)) return ofDeclared(e);
  if (e.isCall(RootSum) && e[0].isCall(Function) && e[1].isCall(Function)) return ofRootSum(e[0], e[1][0]);
  if (isCallNamed(e, kRemainderHead)) return ofRemainder(e[0]);
  if (infoOf(e.builtin()).role != BuiltinRole::Real) throw Undecided{};
  if (const Expr plain = approach_.withoutStep(e)) return of(plain);
  if (!e.isCall(Re)) throw Undecided{};
  return ofRealPart(e[0]);
}

// For a call that has no series, but a size.
std::optional<Series> Expansion::boundOfCall(Expr e) {
  using enum Builtin;
  if (e.isCall(Abs)) return ofRemainder(e[0]);
  if (e.isCall(Sign)) return ofRemainder(1);
  const bool bounded = e.isCall(Sin) || e.isCall(Cos) || e.isCall(ArcTan) || e.isCall(ArcCot) || e.isCall(Tanh);
  if (!(bounded || e.isCall(Floor)) || !approach_.lineOf(e[0]).isReal()) return std::nullopt;
  const Series real = Series::monomial(remainderNumbered(++search_.namesUsed));
  return bounded ? real : search_.ring.add(of(e[0]), real);
}

Series Expansion::ofRemainder(Expr size) {
  const Series series = of(size);
  if (series.isZero()) return {};
  if (series.terms.empty() || series.valuation() != 0) return Series::ofOrder(series.valuation());
  // The size varies slowly, so it is the leading coefficient that has to show it.
  Series rest = series;
  rest.terms.erase(rest.terms.begin());
  const Expr real = remainderNumbered(++search_.namesUsed);
  const Expr multiple = real + Builtin::I * remainderNumbered(++search_.namesUsed);
  Series bound = Series::monomial(multiple * series.terms[0].coefficient);
  bound.order = rest.valuation();
  return bound;
}

Series Expansion::ofRealPart(Expr u) {
  Series series = of(u);
  for (SeriesTerm& term : series.terms) term.coefficient = cleaned(search_.far.partsOf(term.coefficient).real);
  std::erase_if(series.terms, [](const SeriesTerm& term) { return term.coefficient == 0; });
  return series;
}

// The coefficient is 0 if u is.
Expansion::Factored Expansion::factored(Expr u) {
  Series series = of(u);
  while (!series.terms.empty()) {
    const auto [exponent, coefficient] = series.terms[0];
    series.terms.erase(series.terms.begin());
    if (search_.far.growthOf(coefficient).constant == 0) continue;
    return {coefficient, exponent, scaledSeries(std::move(series), 1 / coefficient, -exponent)};
  }
  if (series.order && approach_.growthOf(u).constant != 0) throw TooFewTerms{};
  return {0, 0, {}};
}

Series Expansion::ofPower(Expr base, Expr exponent) {
  if (base == Builtin::E) return exponential(of(exponent));
  if (exponent.isFree()) return ofConstantPower(base, exponent);
  // Taking out the power to which it tends gives 2^3 rather than E^(3 Log[2]).
  Series rest = of(exponent);
  Expr settled = 0;
  if (!rest.terms.empty() && rest.terms[0].exponent == 0 && rest.terms[0].coefficient.isFree() &&
      !drifts(rest.terms[0].coefficient)) {
    settled = rest.terms[0].coefficient;
    rest.terms.erase(rest.terms.begin());
  }
  Series first = of(power(base, settled));
  if (rest.isZero()) return first;
  return search_.ring.multiply(first, exponential(search_.ring.multiply(rest, ofLogarithm(base))));
}

Series Expansion::ofConstantPower(Expr base, Expr exponent) {
  constexpr std::int64_t kMostRepeatedFactors = 16;
  if (exponent.isSmallInteger() && exponent.isPositiveNumber() && exponent.smallNumerator() <= kMostRepeatedFactors) {
    const std::int64_t count = exponent.smallNumerator();
    const Series half = of(power(base, count / 2));
    const Series square = search_.ring.multiply(half, half);
    return count % 2 == 0 ? square : search_.ring.multiply(square, of(base));
  }
  Factored u;
  try {
    u = factored(base);
  } catch (const Undecided&) {
    if (strictSignOf(exponent) != 1) throw;
    const Series unsteady = of(base);
    return Series::ofOrder(unsteady.valuation() * exponent);
  } catch (const TooFewTerms&) {
    if (strictSignOf(exponent) != 1 || !of(base).terms.empty()) throw;
    return Series::ofOrder(of(base).order * exponent);
  }
  if (u.coefficient == 0) {
    if (strictSignOf(exponent) != 1) throw Undecided{};
    return {};
  }
  if (u.exponent != 0 && !isSurelyReal(exponent)) return exponential(scaledSeries(ofLogarithm(base), exponent));
  const bool below = !exponent.isInteger() && !u.rest.isZero() && approach_.sideOfCut(base) == CutSide::Below;
  Expr leading = power(u.coefficient, exponent);
  if (!exponent.isInteger()) {
    const auto [bases, exponents, other] = positiveFactorsOf(u.coefficient, search_.far);
    leading = below ? power(1 / other, -exponent) : power(other, exponent);
    for (std::size_t i = 0; i < bases.size(); ++i) leading = leading * power(bases[i], exponents[i] * exponent);
  }
  ExprVector binomials;
  binomials.push_back(1);
  for (std::int64_t k = 1; std::cmp_less(k, search_.ring.length()); ++k) {
    binomials.push_back(binomials.back() * (exponent - (k - 1)) / k);
  }
  return scaledSeries(search_.ring.compose(binomials, u.rest), leading, u.exponent * exponent);
}

Series Expansion::ofLogarithm(Expr u) {
  const auto [coefficient, exponent, rest] = factored(u);
  if (coefficient == 0) throw Undecided{};
  const auto logOf = [](Expr c) { return c.isFree() ? logOfConstant(c) : call(Builtin::Log, {c}); };
  // -Log[1/c] is Log[c], but for its value on the cut, which is that of the lower side.
  const bool below = !rest.isZero() && approach_.sideOfCut(u) == CutSide::Below;
  const auto [bases, exponents, other] = positiveFactorsOf(coefficient, search_.far);
  Expr leading = (below ? -logOf(1 / other) : logOf(other)) - exponent * rate_;
  for (std::size_t i = 0; i < bases.size(); ++i) leading = leading + exponents[i] * logOf(bases[i]);
  ExprVector coefficients;
  coefficients.push_back(cleaned(leading));
  for (std::int64_t k = 1; std::cmp_less(k, search_.ring.length()); ++k) {
    coefficients.push_back(rational(k % 2 == 0 ? -1 : 1, k));
  }
  return search_.ring.compose(coefficients, rest);
}

void Expansion::changeScale(Expr coefficient, Expr exponent) {
  const Expr constant = search_.far.growthOf(coefficient).constant;
  if (drifts(constant)) throw Undecided{};
  const Expr positive = cleaned(coefficient / constant);
  if (!inPowers_) throw FasterScale{positive * power(Builtin::E, -exponent * rate_)};
  throw FasterScale{substitute(positive, variable(), call(Builtin::Log, {variable()})) * power(variable(), -exponent)};
}

// What stands for coefficient * w^exponent, which is real and large.
Expr Expansion::phaseOf(Expr coefficient, Expr exponent) {
  if (coefficient == 0) return 0;
  if (holdsRemainder(coefficient)) throw TooFewTerms{};
  if (drifts(coefficient) || search_.far.growthOf(coefficient).constant == 0) throw Undecided{};
  const auto [constant, varying] = splitFreeFactor(coefficient);
  Expr& phase = phases_[list({varying, exponent})];
  if (!phase) phase = phaseNumbered(++search_.namesUsed);
  return constant * phase;
}

Series Expansion::exponential(const Series& exponent) {
  const auto realPartOf = [this](Expr c) {
    const Expr real = cleaned(search_.far.partsOf(c).real);
    return real.dependent() && search_.far.boundOf(real).constant == 0 ? Expr(0) : real;
  };
  // The scale comes first, as on the right one fewer terms may do.
  for (const SeriesTerm& term : exponent.terms) {
    if (signOfExponent(term.exponent) >= 0) break;
    if (const Expr real = realPartOf(term.coefficient); real != 0) changeScale(real, term.exponent);
  }
  auto [large, slow, small] = splitBySize(exponent);
  Expr powerOfScale = 0;
  if (const Expr real = slow.dependent() ? realPartOf(slow) : Expr(0); real.dependent()) {
    powerOfScale = search_.far.finiteLimitOf(cleaned(-real / rate_));
    if (!powerOfScale) changeScale(real, 0);
    if (holdsRemainder(powerOfScale)) throw TooFewTerms{};
    if (drifts(powerOfScale)) throw Undecided{};
    slow = cleaned(expand(slow + powerOfScale * rate_));
  }
  for (const SeriesTerm& term : large) {
    slow = slow + Builtin::I * phaseOf(cleaned(search_.far.partsOf(term.coefficient).imaginary), term.exponent);
  }
  ExprVector coefficients;
  coefficients.push_back(1);
  for (std::int64_t k = 1; std::cmp_less(k, search_.ring.length()); ++k)
    coefficients.push_back(coefficients.back() / k);
  return scaledSeries(search_.ring.compose(coefficients, small), cleaned(power(Builtin::E, slow)), powerOfScale);
}

// For a call that is analytic where its arguments are, or on one side of a cut.
Series Expansion::taylor(Expr e, std::size_t length) {
  ExprVector arguments(e.operands());
  ExprVector names;
  ExprVector centres;
  std::vector<Series> steps;
  for (Expr& argument : arguments) {
    if (argument.isFree()) continue;
    SeriesParts parts = splitBySize(of(argument));
    if (!parts.large.empty()) throw Undecided{};
    argument = symbol("~argument" + std::to_string(names.size()));
    names.push_back(argument);
    centres.push_back(parts.constant);
    steps.push_back(std::move(parts.small));
  }
  return taylorFrom(call(e.head(), arguments), names, centres, steps, length);
}

// Expands in the last of the names that have a step, and then in those before it.
Series Expansion::taylorFrom(Expr formula, ExprSpan names, ExprSpan centres, std::span<const Series> steps,
                             std::size_t length) {
  if (steps.empty()) return Series::monomial(valueAtCentres(formula, names, centres, search_.ring.length()));
  const Series& step = steps.back();
  std::vector<Series> coefficients;
  for (std::size_t k = 0; k < (step.terms.empty() ? 1 : length); ++k) {
    try {
      if (k > 0)
        formula = distribute(rational(1, static_cast<std::int64_t>(k)), derivative(formula, names[steps.size() - 1]));
      coefficients.push_back(taylorFrom(formula, names, centres, steps.first(steps.size() - 1), length - k));
    } catch (const Undefined&) {
      if (k == 0) throw Undecided{};
      break;  // No formula is known for this derivative.
    }
  }
  Series total = Series::ofOrder(0);
  for (std::size_t k = coefficients.size(); k-- > 0;) {
    total = search_.ring.add(coefficients[k], search_.ring.multiply(step, total));
  }
  return total;
}

}  // namespace integrum::core
