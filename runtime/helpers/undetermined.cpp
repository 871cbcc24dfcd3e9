// Undetermined coefficients for a derivative: the algebra behind the parallel Risch method.
#include <algorithm>
#include <cmath>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/calculus/proportion.h"
#include "runtime/algebra/polynomial/linear_system.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

// Failures pay for the whole search, so it is small.
constexpr std::size_t kMostUnknownMonomials = 64;
constexpr std::size_t kMostEquationTerms = 48;
constexpr std::size_t kMostSystemTerms = 600;
constexpr std::ptrdiff_t kMostKernels = 5;

void appendOnce(ExprVector& items, Expr item) {
  if (std::ranges::find(items, item) == items.end()) items.push_back(item);
}

bool isCosineCall(Expr e) { return e.isCall(Builtin::Cos) || e.isCall(Builtin::Cosh); }
bool isSinusoidCall(Expr e) { return isCosineCall(e) || e.isCall(Builtin::Sin) || e.isCall(Builtin::Sinh); }

Expr sineBeside(Expr sinusoid) {
  return call(sinusoid.isCall(Builtin::Cos) || sinusoid.isCall(Builtin::Sin) ? Builtin::Sin : Builtin::Sinh,
              {sinusoid[0]});
}

// How many terms e would have, multiplied out, if none were alike.
double termBound(Expr e) {
  if (e.isFree()) return 1;
  if (e.isPower() && e[1].isInteger() && e[1].isPositiveNumber()) return std::pow(termBound(e[0]), toDouble(e[1]));
  if (!e.isSum() && !e.isProduct()) return 1;
  double bound = e.isSum() ? 0 : 1;
  for (Expr operand : e.operands()) bound = e.isSum() ? bound + termBound(operand) : bound * termBound(operand);
  return bound;
}

Expr expandIfSmall(Expr e) {
  constexpr double kMostUncollectedTerms = 400;
  if (termBound(e) > kMostUncollectedTerms) throw Undefined("too many terms");
  return expand(e);
}

// Multiplied out, with no square of a cosine.
Expr reducedPolynomial(Expr e) {
  const Expr expanded = expandIfSmall(e);
  ExprVector terms;
  for (Expr term : expanded.terms()) {
    Expr reduced = term;
    for (Expr part : term.factors()) {
      if (!isCosineCall(part.base()) || !part.exponent().isSmallInteger() || part.exponent().isNegativeNumber())
        continue;
      const Expr pairs = part.exponent().smallNumerator() / 2;
      const Expr square = 1 + (part.base().isCall(Builtin::Cos) ? -1 : 1) * power(sineBeside(part.base()), 2);
      reduced = reduced / power(part.base(), 2 * pairs) * power(square, pairs);
    }
    terms.push_back(reduced == term ? term : expand(reduced));
  }
  return sum(terms);
}

// The calls and exponentials of which e is an algebraic function.
void collectKernelCalls(Expr e, ExprVector& found) {
  if (e.isFree()) return;
  if (e.isCall() || (e.isPower() && e[1].dependent())) return appendOnce(found, e);
  for (Expr operand : e.operands()) collectKernelCalls(operand, found);
}

Expr commonDenominator(ExprSpan fractions) {
  Expr common = 1;
  for (Expr fraction : fractions) {
    const Expr cleared = together(common * fraction);
    for (Expr part : cleared.factors()) {
      if (part.base().dependent() && part.exponent().isInteger() && part.exponent().isNegativeNumber()) {
        common = common / part;
      }
    }
  }
  return common;
}

// The monomials that a polynomial P may need if a P' + b P is to give some target.
class MonomialSupport {
 public:
  void addQuotients(Expr target, Expr shifts) {
    for (Expr term : target.terms()) {
      for (Expr shift : shifts.terms()) {
        if (shift != 0) addWithDivisors(withoutSinusoids(term) / withoutSinusoids(shift));
      }
    }
  }

  // Squares of cosines are reduced away, so nothing tells which sinusoids are needed: all are tried.
  ExprVector monomials() const {
    if (!sine_) return monomials_;
    const Expr cosine = call(sine_.isCall(Builtin::Sin) ? Builtin::Cos : Builtin::Cosh, {sine_[0]});
    ExprVector all;
    for (Expr monomial : monomials_) {
      for (std::int64_t degree = 0; degree <= sinusoidDegree_; ++degree) {
        all.push_back(monomial * power(sine_, degree));
        if (degree > 0) all.push_back(monomial * cosine * power(sine_, degree - 1));
      }
    }
    if (all.size() > kMostUnknownMonomials) throw Undefined("too many undetermined coefficients");
    return all;
  }

 private:
  Expr withoutSinusoids(Expr term) {
    Expr rest = splitFreeFactor(term).rest;
    std::int64_t degree = 0;
    for (Expr part : term.factors()) {
      if (part.isFree() || !isSinusoidCall(part.base()) || !part.exponent().isSmallInteger()) continue;
      if (!sine_) sine_ = sineBeside(part.base());
      if (sine_ != sineBeside(part.base())) continue;
      degree += part.exponent().smallNumerator();
      rest = rest / part;
    }
    if (degree > static_cast<std::int64_t>(kMostUnknownMonomials)) throw Undefined("the degree is too high");
    sinusoidDegree_ = std::max(sinusoidDegree_, degree);
    return rest;
  }

  void addWithDivisors(Expr monomial) {
    if (std::ranges::any_of(monomial.factors(), [](Expr part) { return part.exponent().isNegativeNumber(); })) return;
    if (std::ranges::find(monomials_, monomial) != monomials_.end()) return;
    if (monomials_.size() == kMostUnknownMonomials) throw Undefined("too many undetermined coefficients");
    monomials_.push_back(monomial);
    for (Expr part : monomial.factors()) {
      if (part.dependent() && part.exponent().isInteger()) addWithDivisors(monomial / part.base());
    }
  }

  ExprVector monomials_;
  Expr sine_;
  std::int64_t sinusoidDegree_ = 0;
};

// Whether e has a sum that holds a power of `base` other than an integer one.
bool hasRadicalInSum(Expr e, Expr base, bool inSum) {
  if (e.isFree() || e.isCall()) return false;
  if (inSum && e.base() == base && !e.exponent().isInteger()) return true;
  if (e.isPower()) return hasRadicalInSum(e[0], base, inSum);
  return std::ranges::any_of(e.operands(), [&](Expr part) { return hasRadicalInSum(part, base, inSum || e.isSum()); });
}

// The product of the radicals and exponentials of a term that no sum in `context` depends on.
Expr independentPowers(Expr term, ExprSpan context) {
  ExprVector powers;
  for (Expr part : term.factors()) {
    if (part.isFree() || part.exponent().isInteger()) continue;
    if (std::ranges::any_of(context, [&](Expr other) { return hasRadicalInSum(other, part[0], false); })) continue;
    const Expr lead = part[1].isSum() ? part[1][0] : part[1];
    powers.push_back(power(part[0], part[1] - (lead.isNumber() ? floorOf(lead) : Expr(0))));
  }
  return product(powers);
}

// 6^x as 2^x 3^x, since polynomial algebra takes different bases to be independent.
Expr withPrimeBases(Expr e) {
  constexpr std::int64_t kLargestTrialPrime = 100;
  if (e.isFree() || e.isCall()) return e;
  if (!e.isPower() || !e[0].isSmallInteger() || !e[0].isPositiveNumber()) return mapOperands(e, withPrimeBases);
  ExprVector powers;
  std::int64_t rest = e[0].smallNumerator();
  for (std::int64_t prime = 2; prime <= kLargestTrialPrime && prime < rest; ++prime) {
    for (; rest % prime == 0; rest /= prime) powers.push_back(power(prime, e[1]));
  }
  return product(powers) * power(rest, e[1]);
}

}  // namespace

Expr independentParts(Expr u) {
  u = withPrimeBases(inSinesAndCosines(u));
  ExprVector kernels;
  collectKernelCalls(u, kernels);
  if (std::ranges::count_if(kernels, [](Expr kernel) { return kernel.isCall(); }) > kMostKernels)
    throw Undefined("too many functions");
  const Expr expanded = expandIfSmall(u);
  if (expanded.terms().size() > kMostEquationTerms) throw Undefined("too many terms");
  // A radical in a derivative, as of ArcSin, ties terms together just as one in a sum does.
  ExprVector context(expanded.terms());
  for (Expr kernel : kernels) context.push_back(1 + logarithmicDerivative(kernel));
  ExprVector keys;
  ExprMap<Expr> cofactors;
  for (Expr term : expanded.terms()) {
    const Expr key = independentPowers(term, context);
    appendOnce(keys, key);
    Expr& cofactor = cofactors[key];
    cofactor = cofactor ? cofactor + term / key : term / key;
  }
  for (Expr& key : keys) key = list({key, together(cofactors[key])});
  return list(keys);
}

Expr matchDerivative(Expr u, Expr weight, Expr extras) {
  ExprVector kernels;
  collectKernelCalls(u / weight, kernels);
  const Expr rate = inSinesAndCosines(logarithmicDerivative(weight));
  collectKernelCalls(rate, kernels);
  kernels.push_back(variable());

  // The target, the coefficient of P, the columns of the extra terms, and the derivative of each kernel.
  ExprVector parts;
  parts.push_back(u / weight);
  parts.push_back(rate);
  for (Expr extra : extras.operands()) parts.push_back(inSinesAndCosines(derivative(extra, variable())) / weight);
  const std::size_t firstSlope = parts.size();
  for (Expr kernel : kernels) parts.push_back(inSinesAndCosines(derivative(kernel, variable())));
  const Expr scale = commonDenominator(parts);
  for (Expr& part : parts) {
    part = reducedPolynomial(together(scale * part));
    if (part.terms().size() > kMostEquationTerms) throw Undefined("too many terms");
  }

  MonomialSupport support;
  support.addQuotients(parts[0], parts[1]);
  for (std::size_t k = 0; k < kernels.size(); ++k) {
    support.addQuotients(parts[0], distribute(1 / kernels[k], parts[firstSlope + k]));
  }
  const ExprVector monomials = support.monomials();

  std::size_t termsOfColumn = parts[1].terms().size();
  for (Expr slope : ExprSpan(parts).subspan(firstSlope)) termsOfColumn += slope.terms().size();
  if (monomials.size() * termsOfColumn > kMostSystemTerms) throw Undefined("too many terms");

  ExprVector columns;
  for (Expr monomial : monomials) {
    ExprVector terms;
    terms.push_back(parts[1]);
    for (Expr part : monomial.factors()) {
      const bool whole = part.exponent().dependent();
      const Expr kernel = whole ? part : part.base();
      const auto at = static_cast<std::size_t>(std::ranges::find(kernels, kernel) - kernels.begin());
      terms.push_back(at < kernels.size() ? (whole ? Expr(1) : part.exponent()) * parts[firstSlope + at] / kernel
                                          : together(scale * inSinesAndCosines(logarithmicDerivative(part))));
    }
    columns.push_back(reducedPolynomial(distribute(monomial, sum(terms))));
  }
  columns.append(ExprSpan(parts).subspan(2, extras.size()));
  const Expr values = solveCoefficients(columns, parts[0]);

  ExprVector polynomial;
  for (std::size_t i = 0; i < monomials.size(); ++i) polynomial.push_back(values[i] * monomials[i]);
  Expr result = weight * simplify(sum(polynomial));
  for (std::size_t i = 0; i < extras.size(); ++i) result = result + values[monomials.size() + i] * extras[i];
  return result;
}

}  // namespace integrum::core
