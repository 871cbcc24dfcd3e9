// Finding exponentials and logarithms, and writing a function in powers of one exponential.
#include <algorithm>

#include "runtime/algebra/calculus/proportion.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

bool isPlainExponential(Expr e) { return e.isPower() && e[0].isFree() && e[1].dependent(); }

bool isPowerOfExponential(Expr e) { return e.isPower() && e[1].isFree() && isPlainExponential(e[0]); }

bool holdsExponential(Expr e) {
  return e.dependent() && e.has(kHasRadical) &&
         (isPlainExponential(e) || std::ranges::any_of(e.operands(), holdsExponential));
}

void collectLogarithms(Expr e, ExprVector& found) {
  if (e.isFree() || !e.has(kHasCall)) return;
  for (Expr operand : e.operands()) collectLogarithms(operand, found);
  if (e.isCall(Builtin::Log) && std::ranges::find(found, e) == found.end()) found.push_back(e);
}

// F^(v + w) as {F^v, w}, where w has the terms that hold exponentials themselves.
std::pair<Expr, Expr> splitTower(Expr exponential) {
  ExprVector upper;
  if (isPlainExponential(exponential) && holdsExponential(exponential[1])) {
    const Expr exponent = exponential[1];
    for (Expr term : exponent.terms()) {
      if (holdsExponential(term)) upper.push_back(term);
    }
  }
  if (upper.empty()) return {exponential, 0};
  return {power(exponential[0], exponential[1] - sum(upper)), sum(upper)};
}

// Outside all exponentials.
bool holdsBareVariable(Expr e) {
  if (e.isFree() || isPlainExponential(e) || isPowerOfExponential(e)) return false;
  return e.isAtom() || std::ranges::any_of(e.operands(), holdsBareVariable);
}

// Maps the innermost exponentials, and throws if the variable occurs outside them.
template <class Transform>
Expr mapExponentials(Expr e, const Transform& transform) {
  if (e.isFree()) return e;
  if (e.isAtom()) throw Undefined("not a function of exponentials");
  const auto recurse = [&](Expr part) { return mapExponentials(part, transform); };
  if (!isPlainExponential(e) && !isPowerOfExponential(e)) return mapOperands(e, recurse);
  const auto [lower, upper] = splitTower(e);
  // Without its upper terms a tower may be no exponential, as E^Log[x] is not.
  const bool exponential = isPlainExponential(lower) || isPowerOfExponential(lower);
  return (exponential ? transform(lower) : recurse(lower)) * power(e[0], recurse(upper));
}

ExprVector innermostExponentials(Expr u) {
  ExprVector found;
  const auto note = [&](Expr exponential) {
    if (std::ranges::find(found, exponential) == found.end()) found.push_back(exponential);
    return exponential;
  };
  mapExponentials(u, note);
  return found;
}

// Whether the new variable should decay. It follows the exponentials under a root, to keep the radicand a polynomial.
bool prefersDecay(Expr u) {
  const ExprSpan parts = u.factors();
  const auto root = std::ranges::find_if(
      parts, [](Expr part) { return part.base().isSum() && part.base().dependent() && !part.exponent().isInteger(); });
  return std::ranges::all_of(innermostExponentials(root == parts.end() ? u : *root),
                             [](Expr exponential) { return looksNegative(logarithmicDerivative(exponential)); });
}

// {b, k} with n = b^k and k greatest.
std::pair<Expr, Expr> asPerfectPower(Expr n) {
  constexpr int kLargestExponent = 12;
  for (int k = kLargestExponent; k > 1 && n.isPositiveNumber(); --k) {
    if (const Expr root = power(n, rational(1, k)); root.isNumber()) return {root, k};
  }
  return {n, 1};
}

// So that 4^x and 2^x share their base.
Expr withLeastBase(Expr exponential) {
  const auto [base, times] = asPerfectPower(exponential[0]);
  return times == 1 ? exponential : power(base, distribute(times, exponential[1]));
}

Expr scaledExponential(Expr exponential, Expr times) {
  return power(exponential[0], distribute(times, exponential[1]));
}

}  // namespace

bool hasExponentialQ(Expr u) { return holdsExponential(u); }

bool exponentialFunctionQ(Expr u) {
  if (u.isFree()) return true;
  return isPlainExponential(u) || (!u.isAtom() && std::ranges::all_of(u.operands(), exponentialFunctionQ));
}

Expr logarithmsOf(Expr u) {
  ExprVector found;
  collectLogarithms(u, found);
  return list(found);
}

Expr inExponential(Expr u) {
  constexpr std::int64_t kLargestPower = 200;
  if (holdsBareVariable(u)) return {};
  const ExprVector written = innermostExponentials(u);
  if (written.empty()) return {};
  ExprVector kernels;
  ExprVector rates;
  for (Expr exponential : written) {
    kernels.push_back(withLeastBase(exponential));
    rates.push_back(logarithmicDerivative(kernels.back()));
    if (rates.back().dependent() || isZero(rates.back())) return {};
  }
  // The slowest exponential sets the phase of the new variable.
  ExprVector multiples;
  Expr step = 0;
  std::size_t slowest = 0;
  const bool flip = looksNegative(rates[0]) != prefersDecay(u);
  for (std::size_t i = 0; i < kernels.size(); ++i) {
    multiples.push_back(simplify((flip ? -1 : 1) * rates[i] / rates[0]));
    if (!multiples[i].isNumber()) return {};  // The rates are not commensurable.
    step = gcdOfNumbers(step, multiples[i]);
    if (compareNumbers(absoluteValue(multiples[i]), absoluteValue(multiples[slowest])) < 0) slowest = i;
  }
  const Expr unit = scaledExponential(kernels[slowest], step / multiples[slowest]);
  ExprVector powers;
  for (std::size_t i = 0; i < kernels.size(); ++i) {
    const Expr times = multiples[i] / step;
    if (compareNumbers(absoluteValue(times), kLargestPower) > 0) return {};
    Expr constant = kernels[i] / scaledExponential(unit, times);
    if (constant.dependent()) {
      // Only a quotient of plain exponentials is the same constant everywhere.
      if (unit[0].dependent() || kernels[i][0].dependent()) return {};
      constant = substitute(constant, variable(), 0);
    }
    powers.push_back(constant * power(variable(), times));
  }
  const auto asPower = [&](Expr exponential) {
    return powers[std::ranges::find(written, exponential) - written.begin()];
  };
  return list({mapExponentials(u, asPower), unit});
}

}  // namespace integrum::core
