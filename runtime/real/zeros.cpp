// Writes a sum as a polynomial in one kernel, such as Cos[v] or E^v, solves that, and inverts the kernel. Radicals and
// absolute values are eliminated first, which brings in the zeros of the conjugates.
#include "runtime/real/zeros.h"

#include <algorithm>
#include <numeric>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/calculus/proportion.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/polynomial/polynomial_division.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/algebra/trig/trig_expansion.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/trig_family.h"
#include "runtime/limit/constants.h"
#include "runtime/real/not_established.h"
#include "runtime/real/polynomial_roots.h"
#include "runtime/real/switches.h"

namespace integrum::core {

namespace {

constexpr int kMostSolvingDepth = 24;
constexpr std::int64_t kMostEliminatedRoot = 12;
constexpr std::uint32_t kMostSolvedLeaves = 1500;

[[noreturn]] void giveUpOnZeros() { throw NotEstablished("the real zeros of a part of the answer cannot be listed"); }

// The greatest parts that hold the variable and are neither sums, products nor integer powers.
void collectKernels(Expr e, ExprVector& kernels) {
  if (e.isFree()) return;
  if (e.isSum() || e.isProduct() || (e.isPower() && e[1].isInteger())) {
    for (const Expr operand : e.operands()) collectKernels(operand, kernels);
  } else if (std::ranges::find(kernels, e) == kernels.end()) {
    kernels.push_back(e);
  }
}

Expr numeratorIn(Expr e) {
  const Expr fraction = together(e);
  return fraction * denominatorPart(fraction);
}

bool isRadicalKernel(Expr e) { return e.isPower() && e[1].isSmall(); }
bool isCircularKernel(Expr e) { return isDirectTrigCall(e) && !trigFunctionOf(e.builtin()).hyperbolic; }
bool isExponentialKernel(Expr e) {
  return (e.isPower() && e[0].isFree()) || (isDirectTrigCall(e) && !isCircularKernel(e));
}

bool isInvertible(Expr kernel) {
  return kernel.isCall(Builtin::Log) || isCircularKernel(kernel) ||
         (isRadicalKernel(kernel) && std::abs(kernel[1].smallNumerator()) == 1);
}

class ZeroFinder {
 public:
  Roots take() { return std::move(roots_); }

  void solve(Expr e) {
    if (e.isFree()) return;
    if (++depth_ > kMostSolvingDepth || e.leafCount() > kMostSolvedLeaves) giveUpOnZeros();
    if (e.isProduct()) {
      for (const Expr part : e.operands()) solve(part);
    } else if (e.isPower()) {
      solve(e[0]);
    } else if (isPolynomial(e)) {
      for (const Root& root : rootsOfPolynomial(e)) roots_.push_back({root.at, root.exact && exact_});
    } else if (e.has(kHasParameter) ? possibleSigns(e).zero : plainSigns(e).zero) {
      solveOrRuleOut(e);
    }
    --depth_;
  }

 private:
  // Solving is the quicker of the two.
  void solveOrRuleOut(Expr e) {
    const int depth = depth_;
    try {
      solveInKernels(e);
    } catch (const NotEstablished&) {
      depth_ = depth;
      if (possibleSigns(e).zero) throw;
    }
  }

  void solveInKernels(Expr e) {
    ExprVector kernels;
    collectKernels(e, kernels);
    if (const Expr key = innermostSwitch(e))
      return key.isCall(Builtin::Floor) ? solveWithFloor(e, key) : solveOnBothSides(e, key);
    const auto [constant, varying] = splitFreeTerm(e);
    if (const auto [scale, part] = splitFreeFactor(varying);
        kernels.size() == 1 && part == kernels[0] && isInvertible(part))
      return solveLevel(part, -constant / scale);
    if (const Expr top = numeratorIn(e); top != e && !top.isSum()) return solve(top);
    if (std::ranges::any_of(kernels, isRadicalKernel)) return eliminateRadical(e, kernels);
    if (std::ranges::all_of(kernels, isCircularKernel)) return solveCircular(e, kernels);
    if (std::ranges::all_of(kernels, isExponentialKernel)) return solveExponential(e);
    if (kernels.size() == 1) return solveInOne(e, kernels[0]);
    const Expr factored = factor(numeratorIn(e));
    if (splitFreeFactor(factored).rest.isSum()) giveUpOnZeros();
    solve(factored);
  }

  void solveOnBothSides(Expr e, Expr key) {
    solve(key[0]);
    for (const int sign : {1, -1}) {
      if (const Expr side = withSwitchSet(e, key, sign)) solve(side);
    }
  }

  // Only for a function that repeats from step to step.
  void solveWithFloor(Expr e, Expr floor) {
    const Expr period = periodIn(floor[0], 1);
    const Expr first = substitute(e, floor, 0);
    const Expr next = substitute(e, floor, period * derivative(floor[0], variable()));
    if (!isZero(substitute(next, variable(), variable() + period) - first)) giveUpOnZeros();
    const std::size_t before = roots_.size();
    solve(first);
    for (std::size_t i = before; i < roots_.size(); ++i) roots_[i].period = period;
  }

  // The largest base cannot lie inside another.
  void eliminateRadical(Expr e, const ExprVector& kernels) {
    Expr base = 0;
    for (const Expr kernel : kernels) {
      if (isRadicalKernel(kernel) && (base == 0 || kernel[0].leafCount() > base.leafCount())) base = kernel[0];
    }
    ExprVector radicals;
    std::int64_t degree = 1;
    for (const Expr kernel : kernels) {
      if (!isRadicalKernel(kernel) || kernel[0] != base) continue;
      radicals.push_back(kernel);
      degree = std::lcm(degree, kernel[1].smallDenominator());
    }
    if (degree > kMostEliminatedRoot) giveUpOnZeros();
    const Expr root = symbol("$root");
    ExprVector powers;
    for (const Expr radical : radicals) powers.push_back(power(root, radical[1] * degree));
    const Expr inRoot = numeratorIn(substitute(e, radicals, powers));
    const Expr defining = numeratorIn(power(root, degree) - base);
    const Expr norm = swapWithVariable(
        resultantOfPolynomials(swapWithVariable(inRoot, root), swapWithVariable(defining, root)), root);
    solve(base);
    if (!isZero(norm)) return solve(norm);
    // Then it is zero for one sign of a square root, and for the other twice its part without the root.
    if (degree != 2) giveUpOnZeros();
    const Expr even = inRoot + substitute(inRoot, root, -root);
    solve(numeratorIn(substitute(expand(even), root, squareRoot(base))));
  }

  void solveCircular(Expr e, const ExprVector& kernels) {
    if (kernels.size() == 1) return solveInOne(e, kernels[0]);
    const bool oneAngle = std::ranges::all_of(kernels, [&](Expr kernel) { return kernel[0] == kernels[0][0]; });
    e = inSinesAndCosines(oneAngle ? e : expandToCommonAngle(e));
    ExprVector waves;
    collectKernels(e, waves);
    if (waves.empty()) return;
    if (waves.size() == 1) return solveInOne(e, waves[0]);
    const Expr angle = waves[0][0];
    const Expr t = symbol("$half");
    const Expr from[] = {call(Builtin::Sin, {angle}), call(Builtin::Cos, {angle})};
    const Expr to[] = {2 * t / (1 + t * t), (1 - t * t) / (1 + t * t)};
    const Expr turn = 2 * Expr(Builtin::Pi);
    solveAngle(angle, Builtin::Pi, turn);
    forEachRoot(substitute(e, from, to), t, [&](Expr c) { solveAngle(angle, 2 * call(Builtin::ArcTan, {c}), turn); });
  }

  // All exponents must be rational multiples of one, but for constant terms.
  void solveExponential(Expr e) {
    e = trigToExponentials(e);
    ExprVector kernels;
    collectKernels(e, kernels);
    if (kernels.empty()) return;
    const auto growthOf = [](Expr kernel) {
      return splitFreeTerm(expandToSum(kernel[1])).rest * call(Builtin::Log, {kernel[0]});
    };
    const Expr first = growthOf(kernels[0]);
    ExprVector ratios;
    Expr unit = 1;
    for (const Expr kernel : kernels) {
      ratios.push_back(simplify(growthOf(kernel) / first));
      if (!ratios.back().isNumber() || !possibleSigns(kernel[0]).isPositive()) giveUpOnZeros();
      unit = gcdOfNumbers(unit, ratios.back());
    }
    const Expr t = symbol("$growth");
    ExprVector powers;
    for (std::size_t i = 0; i < kernels.size(); ++i) {
      const Expr atZero = power(kernels[i][0], splitFreeTerm(expandToSum(kernels[i][1])).constant);
      powers.push_back(atZero * power(t, ratios[i] / unit));
    }
    const bool turns = first.has(kHasImaginary);
    const Expr angle = turns ? expandToSum(unit * first / Builtin::I) : Expr();
    if (turns && angle.has(kHasImaginary)) giveUpOnZeros();
    forEachRoot(substitute(e, kernels, powers), t, [&](Expr c) {
      if (turns)
        return c == 0 ? void() : solveAngle(angle, expand(logOfConstant(c) / Builtin::I), 2 * Expr(Builtin::Pi));
      if (!possibleSigns(c).isNonpositive()) solve(unit * first - call(Builtin::Log, {c}));
    });
  }

  void solveInOne(Expr e, Expr kernel) {
    const Expr t = symbol("$kernel");
    forEachRoot(substitute(e, kernel, t), t, [&](Expr c) { solveLevel(kernel, c); });
  }

  template <class Use>
  void forEachRoot(Expr rational, Expr t, const Use& use) {
    const bool outer = exact_;
    const Expr top = numeratorIn(swapWithVariable(rational, t));
    if (contains(top, t) || !isPolynomial(top)) giveUpOnZeros();
    for (const Root& root : zerosOf(top)) {
      exact_ = outer && root.exact;
      use(root.at);
    }
    exact_ = outer;
  }

  // kernel = c.
  void solveLevel(Expr kernel, Expr c) {
    if (kernel == variable()) return solve(kernel - c);
    if (kernel.isPower() && kernel[1].isFree()) return solve(kernel[0] - (c == 0 ? c : power(c, 1 / kernel[1])));
    if (kernel.isCall(Builtin::Log)) return solve(kernel[0] - power(Builtin::E, c));
    if (isCallOf(kernel, "ProductLog")) return solve(kernel.operands().back() - c * power(Builtin::E, c));
    if (!kernel.isCall() || !inTrigFamily(kernel.builtin())) giveUpOnZeros();
    TrigFunction function = trigFunctionOf(kernel.builtin());
    if (!function.inverse) return solveWave(function.ratio, kernel[0], c);
    function.inverse = false;
    try {
      solve(kernel[0] - call(builtinOf(function), {c}));
    } catch (const Undefined&) {
      solve(1 / kernel[0]);  // The level is reached only at a pole of the argument.
    }
  }

  void solveWave(TrigRatio ratio, Expr angle, Expr c) {
    const Expr pi = Builtin::Pi;
    if (c == 0) {
      const auto [sine, cosine] = powersOf(ratio);
      if (sine > 0 || cosine > 0) solveAngle(angle, sine > 0 ? 0 : pi / 2, pi);
      return;
    }
    if (ratio >= TrigRatio::Cotangent) c = 1 / c;
    if (ratio == TrigRatio::Tangent || ratio == TrigRatio::Cotangent)
      return solveAngle(angle, call(Builtin::ArcTan, {c}), pi);
    if (possibleSigns(1 - c * c).isNegative()) return;
    const Expr offset = c == -1 ? pi : call(Builtin::ArcCos, {c});
    const Expr crest = powersOf(ratio).sine != 0 ? pi / 2 : 0;
    solveAngle(angle, crest + offset, 2 * pi);
    if (c != 1 && c != -1) solveAngle(angle, crest - offset, 2 * pi);
  }

  // angle = value, modulo the period.
  void solveAngle(Expr angle, Expr value, Expr period) {
    const Expr own = periodIn(angle, period);
    roots_.push_back({(value - substitute(angle, variable(), 0)) / derivative(angle, variable()), exact_, own});
  }

  Roots roots_;
  bool exact_ = true;
  int depth_ = 0;
};

}  // namespace

Roots zerosOf(Expr e) {
  try {
    ZeroFinder finder;
    finder.solve(e);
    return finder.take();
  } catch (const Undefined&) {
    giveUpOnZeros();
  } catch (const LimitReached& reached) {
    if (reached.limit() != Limit::Size) throw;
    giveUpOnZeros();
  }
}

Expr periodIn(Expr argument, Expr period) {
  const Expr slope = derivative(argument, variable());
  const PossibleSigns signs = slope.isFree() ? possibleSigns(slope) : PossibleSigns();
  if (!signs.isPositive() && !signs.isNegative()) giveUpOnZeros();
  return (signs.isPositive() ? period : -period) / slope;
}

}  // namespace integrum::core
