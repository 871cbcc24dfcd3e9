// The sign of a real sum whose terms may cancel. Each method gives a range that holds, or all the reals.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "runtime/algebra/assume/polynomial_sign.h"
#include "runtime/algebra/assume/prover.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

// E^(2 u) is the square of E^u.
std::int64_t degreeOfFactor(Expr factor) {
  const Expr multiple = splitNumericFactor(factor.exponent()).constant;
  return multiple.isSmallInteger() && multiple.isPositiveNumber() ? multiple.smallNumerator() : 1;
}

Expr kernelOfFactor(Expr factor) { return power(factor.base(), factor.exponent() / degreeOfFactor(factor)); }

// What the sum is a polynomial in, those with the variable first.
ExprVector kernelsOfSum(Expr e) {
  ExprVector kernels;
  for (Expr term : e.operands()) {
    for (Expr factor : term.factors()) {
      const Expr kernel = kernelOfFactor(factor);
      const bool varies = kernel.dependent() || kernel.has(kHasParameter);
      if (varies && std::ranges::count(kernels, kernel) == 0) kernels.push_back(kernel);
    }
  }
  std::stable_partition(kernels.begin(), kernels.end(), [](Expr kernel) { return kernel.dependent(); });
  return kernels;
}

// The kernel may still stand inside other factors: the methods reason at each point, so that does no harm.
std::vector<Expr> coefficientsInKernel(Expr e, Expr kernel) {
  std::vector<Expr> coefficients{0};
  for (Expr term : e.terms()) {
    std::size_t degree = 0;
    ExprVector others;
    for (Expr factor : term.factors()) {
      if (kernelOfFactor(factor) != kernel) {
        others.push_back(factor);
      } else {
        degree += degreeOfFactor(factor);
      }
    }
    if (degree >= coefficients.size()) coefficients.resize(degree + 1, 0);
    coefficients[degree] = coefficients[degree] + productOfCanonical(others);
  }
  while (coefficients.size() > 1 && coefficients.back() == 0) coefficients.pop_back();
  return coefficients;
}

// As a polynomial in the highest power of the kernel that serves.
Expr deflateInKernel(Expr kernel, std::vector<Expr>& coefficients) {
  std::size_t step = 0;
  for (std::size_t i = 1; i < coefficients.size(); ++i) step = coefficients[i] == 0 ? step : std::gcd(step, i);
  if (step <= 1) return kernel;
  for (std::size_t i = 1; i * step < coefficients.size(); ++i) coefficients[i] = coefficients[i * step];
  coefficients.resize((coefficients.size() - 1) / step + 1);
  return power(kernel, static_cast<std::int64_t>(step));
}

// The coefficients of p[origin + t].
std::vector<Expr> shiftedCoefficients(std::vector<Expr> p, Expr origin) {
  for (std::size_t done = 0; done + 1 < p.size(); ++done) {
    for (std::size_t i = p.size() - 1; i-- > done;) p[i] = expand(p[i] + origin * p[i + 1]);
  }
  return p;
}

// Null unless the kernel is the nonnegative root of something simpler.
Expr squareOfKernel(Expr kernel) {
  if (kernel.isCall(Builtin::Abs)) return power(kernel[0], 2);
  if (kernel.isCall(Builtin::Cosh)) return 1 + power(call(Builtin::Sinh, {kernel[0]}), 2);
  return kernel.exponent().isFraction() && denominatorOf(kernel[1]) == 2 ? power(kernel, 2) : Expr();
}

}  // namespace

Range RangeProver::ofRewrittenSum(Expr e, Range known, int effort) {
  known = byRelations(e, known, effort);
  const auto isLinearTerm = [](Expr term) { return splitNumericFactor(term).rest.isAtom(); };
  if (known.hasOneSign() || std::ranges::all_of(e.operands(), isLinearTerm) || !isSmallForAlgebra(e)) return known;
  try {
    known = known & byRisingFunction(e, effort);
    const Expr factored = factor(e);
    if (factored != e && !known.hasOneSign()) known = known & rangeOf(factored, effort);
    for (Expr plainKernel : kernelsOfSum(e)) {
      if (known.hasOneSign()) break;
      Coefficients coefficients = coefficientsInKernel(e, plainKernel);
      const Expr kernel = deflateInKernel(plainKernel, coefficients);
      known = known & asPolynomialIn(kernel, coefficients, effort);
    }
  } catch (const LimitReached& reached) {
    if (reached.limit() != Limit::Size) throw;
  } catch (const Undefined&) {
    return known;  // Factoring met a divisor that is zero.
  }
  return known;
}

// e = k f + (e - k f) for an assumed f, with the k that cancels a term.
Range RangeProver::byRelations(Expr e, Range known, int effort) {
  for (const RangeFact& fact : facts_.ranges) {
    if (!fact.subject.isSum() || (std::isinf(fact.range.low.at) && std::isinf(fact.range.high.at))) continue;
    Expr tried;
    for (Expr theirs : fact.subject.operands()) {
      const auto [scale, monomial] = splitNumericFactor(theirs);
      if (monomial.isFree() && !monomial.has(kHasParameter)) continue;
      for (Expr ours : e.operands()) {
        const Split split = splitNumericFactor(ours);
        if (split.rest != monomial || known.hasOneSign() || split.constant / scale == tried) continue;
        tried = split.constant / scale;
        known = known & (Range::ofNumber(tried) * fact.range + rangeOf(e - distribute(tried, fact.subject), effort));
      }
    }
  }
  return known;
}

// f[u] - f[v] has the sign of u - v where f rises.
Range RangeProver::byRisingFunction(Expr e, int effort) {
  if (e.size() != 2) return Range::reals();
  const auto [scale, first] = splitNumericFactor(e[0]);
  const auto [otherScale, second] = splitNumericFactor(e[1]);
  if (scale != -otherScale || first.kind() != second.kind()) return Range::reals();
  const Range factor = Range::ofNumber(scale);
  const auto signOfGap = [&](Expr u, Expr v) {
    if (rangeOf(u, effort).nonreal || rangeOf(v, effort).nonreal) return Range::reals();
    return signsOnly(factor * rangeOf(u - v, effort));
  };
  if (first.isPower() && first[0] == second[0] && rangeOf(first[0] - 1, effort).isPositive()) {
    return signOfGap(first[1], second[1]);
  }
  if (first.isPower() && first[1] == second[1] && rangeOf(first[1], effort).isPositive() &&
      (rangeOf(first[0], effort) | rangeOf(second[0], effort)).isNonnegative()) {
    return signOfGap(first[0], second[0]);
  }
  for (const Builtin rising : {Builtin::Log, Builtin::Sinh, Builtin::Tanh, Builtin::ArcSin, Builtin::ArcTan,
                               Builtin::ArcSinh, Builtin::ArcCosh, Builtin::ArcTanh}) {
    if (first.isCall(rising) && second.isCall(rising) && first.size() + second.size() == 2 &&
        !rangeOf(first, effort).nonreal && !rangeOf(second, effort).nonreal) {
      return signOfGap(first[0], second[0]);
    }
  }
  return Range::reals();
}

Range RangeProver::asPolynomialIn(Expr kernel, const Coefficients& coefficients, int effort) {
  const Range values = rangeOf(kernel, effort);
  const auto isReal = [&](Expr coefficient) { return !rangeOf(coefficient, effort).nonreal; };
  if (coefficients.size() < 2 || values.nonreal || !std::ranges::all_of(coefficients, isReal)) return Range::reals();
  if (coefficients.size() > 2 && std::ranges::all_of(coefficients, &Expr::isNumber)) {
    return signsOfPolynomial(coefficients, values);
  }
  Range known = coefficients.size() == 3 ? byDiscriminant(coefficients, effort) : Range::reals();
  if (coefficients.size() == 2)
    known = bySquaring(kernel, coefficients, effort) & byAmplitude(kernel, coefficients, effort);
  return known.hasOneSign() ? known : known & byBounds(kernel, coefficients, effort);
}

Range RangeProver::byDiscriminant(const Coefficients& c, int effort) {
  const Range discriminant = rangeOf(expand(c[1] * c[1] - 4 * c[0] * c[2]), effort);
  if (!discriminant.isNonpositive()) return Range::reals();
  const Range leading = signsOnly(rangeOf(c[2], effort));
  const Range constant = signsOnly(rangeOf(c[0], effort));
  if (discriminant.isNegative()) return leading & constant & Range{.nonzero = true};
  return (leading.mayBeZero() ? leading | constant : leading) | Range::exactly(0);
}

// p + q Sqrt[r] has the sign of the term with the larger square.
Range RangeProver::bySquaring(Expr kernel, const Coefficients& c, int effort) {
  const Expr square = squareOfKernel(kernel);
  if (!square || !rangeOf(kernel, effort).isNonnegative()) return Range::reals();
  if (kernel.isCall() && rangeOf(kernel[0], effort).nonreal) return Range::reals();
  const Range excess = rangeOf(expand(c[0] * c[0] - c[1] * c[1] * square), effort);
  const Range p = rangeOf(c[0], effort);
  const Range q = rangeOf(c[1], effort);
  Range signs = excess.mayBeZero() ? Range::exactly(0) | (signsOnly(p) & signsOnly(q)) : Range::nothing();
  if (excess.mayBePositive()) signs = signs | (p & Range{.nonzero = true});
  if (excess.mayBeNegative()) signs = signs | (q & Range{.nonzero = true});
  return excess.nonreal ? Range::reals() : signsOnly(signs);
}

// a + b Cos[u] + c Sin[u] has the sign of a if a^2 > b^2 + c^2.
Range RangeProver::byAmplitude(Expr kernel, const Coefficients& c, int effort) {
  if (!kernel.isCall(Builtin::Cos) || rangeOf(kernel[0], effort).nonreal) return Range::reals();
  const Coefficients rest = coefficientsInKernel(c[0], call(Builtin::Sin, {kernel[0]}));
  if (rest.size() != 2 || rangeOf(rest[1], effort).nonreal) return Range::reals();
  const Range excess = rangeOf(expand(rest[0] * rest[0] - rest[1] * rest[1] - c[1] * c[1]), effort);
  if (!excess.isNonnegative()) return Range::reals();
  const Range signs = signsOnly(rangeOf(rest[0], effort));
  return excess.isPositive() ? signs & Range{.nonzero = true} : signs | Range::exactly(0);
}

// The polynomial in the distance from each bound; and between two bounds, a line or an arch from end to end.
Range RangeProver::byBounds(Expr kernel, const Coefficients& coefficients, int effort) {
  Range known = Range::reals();
  std::vector<Range> atBound[2];
  for (const Bound& bound : boundsOf(kernel, effort)) {
    const Coefficients shifted = shiftedCoefficients(coefficients, bound.at);
    const Range distance = bound.open ? Range::positive() : Range::nonnegative();
    Range total = Range::exactly(0);
    for (std::size_t i = shifted.size(); i-- > 0;) {
      total = total * (bound.upper ? -distance : distance) + rangeOf(shifted[i], effort);
    }
    known = known & total;
    if (known.hasOneSign()) return known;
    atBound[bound.upper ? 1 : 0].push_back(rangeOf(shifted[0], effort));
  }
  if (coefficients.size() > 3) return known;
  const Range bulge =
      coefficients.size() == 2 ? Range::exactly(0) : -rangeOf(coefficients[2], effort) * Range::nonnegative();
  for (const Range& left : atBound[0]) {
    for (const Range& right : atBound[1]) {
      Range chord = left | right;
      chord.nonzero = false;
      if (!chord.nonreal) known = known & (bulge + chord);
    }
  }
  return known;
}

std::vector<RangeProver::Bound> RangeProver::boundsOf(Expr kernel, int effort) {
  std::vector<Bound> bounds;
  for (const RangeFact& fact : facts_.ranges) {
    const bool upper = fact.range.isNonpositive();
    if (!fact.subject.isSum() || !(upper || fact.range.isNonnegative()) || !contains(fact.subject, kernel)) continue;
    if (!isSmallForAlgebra(fact.subject)) continue;
    const Coefficients line = coefficientsInKernel(fact.subject, kernel);
    if (line.size() != 2 || !line[1].isNumber() || rangeOf(line[0], 0).nonreal) continue;
    bounds.push_back({distribute(-1 / line[1], line[0]), upper == line[1].isPositiveNumber(), !fact.range.mayBeZero()});
  }
  const Expr pi = Builtin::Pi;
  const bool arcTangent = kernel.isCall(Builtin::ArcTan) && kernel.size() == 1;
  if (arcTangent || kernel.isCall(Builtin::ArcSin)) {
    bounds.insert(bounds.end(), {{-pi / 2, false, arcTangent}, {pi / 2, true, arcTangent}});
  }
  if (kernel.isCall(Builtin::ArcCos)) bounds.push_back({pi, true, false});
  if (kernel.isCall(Builtin::Floor))
    bounds.insert(bounds.end(), {{kernel[0] - 1, false, true}, {kernel[0], true, false}});
  const Range values = rangeOf(kernel, effort);
  for (const bool upper : {false, true}) {
    // In sixteenths, which keep the numbers short.
    const RangeEnd end = upper ? values.high : values.low;
    const double rounded = upper ? std::ceil(16 * end.at) : std::floor(16 * end.at);
    if (std::abs(rounded) < 1e12) bounds.push_back({rational(static_cast<std::int64_t>(rounded), 16), upper, end.open});
  }
  return bounds;
}

}  // namespace integrum::core
