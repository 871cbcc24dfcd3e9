// Zero and sign tests: doubles where their error bound decides, balls otherwise.
#include "runtime/numerics/zero_test.h"

#include <algorithm>
#include <string>

#include "runtime/expr/number.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {
namespace {

bool dwarfsItsError(const Rough& value) { return value.isFinite() && value.size() > 1e3 * value.radius(); }

// The further precision that e needs to be told from zero. Long numbers and large arguments can bring it very close:
// p - q Sqrt[2] is as small as 1/q, and 1 - Erf[t] is below E^(-t^2).
double spareBitsFor(Expr e) {
  constexpr double kHarmlessArgument = 8;
  if (e.isNumber()) return e.isSmall() ? 0 : 4 * static_cast<double>(bitsOfNumber(e));
  double spare = 0;
  for (Expr operand : e.operands()) spare = std::max(spare, spareBitsFor(operand));
  if (e.dependent() || e.has(kHasParameter) || !(e.isCall() || e.isPower())) return spare;
  for (Expr argument : e.operands().subspan(e.isPower() ? 1 : 0)) {
    const double size = Evaluator<Rough>()(argument).size();
    if (size > kHarmlessArgument) spare = std::max(spare, 4 * size * size);
  }
  return spare;
}

// A ball around zero may hide a value that is small next to the terms that cancel, hence the high precision.
bool vanishesAt(Expr e, FreeSymbols symbols, std::uint64_t seed, int spare) {
  for (const int bits : {512 + 2 * spare, 2048 + 4 * spare}) {
    const Ball value = Evaluator<Ball>({.freeSymbols = symbols, .seed = seed, .bits = bits})(e);
    if (!value.containsZero()) return false;
    if (value.isBelow(1, 240 + spare)) return true;
  }
  return false;
}

// Looks for a region where an identity fails: Sqrt[a*b] = Sqrt[a]*Sqrt[b] fails only when both are negative, and
// Sqrt[(a+9)^2] = a+9 only far out. Values there may be out of reach, so these points can refute but need not confirm.
bool isRefutedElsewhere(Expr e) {
  constexpr double kScales[] = {1, 0.01, 20, 1e6};
  constexpr std::uint64_t kProbes = 24;
  Evaluator<Ball> evaluator;
  const auto refutes = [&](FreeSymbols symbols, std::uint64_t seed, double scale) {
    evaluator.restart({.freeSymbols = symbols, .seed = seed, .scale = scale, .bits = kPrecisionLadder[0]});
    const Ball value = evaluator(e);
    return value.isFinite() && !value.containsZero();
  };
  for (std::uint64_t probe = 0; probe < kProbes; ++probe) {
    if (refutes(FreeSymbols::AnyReal, kProbes + probe, kScales[probe / 2 % std::size(kScales)])) return true;
  }
  // Log[E^a] = a fails only far from the real line.
  return refutes(FreeSymbols::Positive, 0, -1) || refutes(FreeSymbols::AnyComplex, 0, 20) ||
         refutes(FreeSymbols::AnyComplex, 1, 1000);
}

// Sample points say nothing of a step that lies beyond them, as that of UnitStep[a - 10^9] does. So each call counts as
// a further symbol, and only what vanishes whatever their values is zero.
Expr withRealCallsAsSymbols(Expr e, ExprVector& calls) {
  if (!e.has(kHasCall) || e.isCall(Builtin::RootSum) || (e.isFree() && !e.has(kHasParameter))) return e;
  if (!isRealCall(e)) return mapOperands(e, [&](Expr operand) { return withRealCallsAsSymbols(operand, calls); });
  const auto index = static_cast<std::size_t>(std::ranges::find(calls, e) - calls.begin());
  if (index == calls.size()) calls.push_back(e);
  return symbol("$ call " + std::to_string(index));
}

}  // namespace

bool clearlyNonzero(Expr e) {
  if (e.isNumber()) return e != 0;
  return !e.has(kHasIntegral) && dwarfsItsError(Evaluator<Rough>({.freeSymbols = FreeSymbols::Positive})(e));
}

bool vanishesNumerically(Expr e) {
  constexpr std::uint64_t kRealPoints = 4;
  constexpr std::uint64_t kComplexPoints = 4;
  constexpr double kMostSpareBits = 1 << 16;
  if (e.isNumber()) return e == 0;
  if (clearlyNonzero(e)) return false;
  if (ExprVector calls; holdsRealFunction(e)) e = withRealCallsAsSymbols(e, calls);
  const double needed = spareBitsFor(e);
  if (needed > kMostSpareBits) return false;
  const int spare = static_cast<int>(needed);
  if (!vanishesAt(e, FreeSymbols::Positive, 0, spare)) return false;
  if (!e.has(kHasParameter) && !e.dependent()) return true;
  // Without cuts, one more point guards against an accident.
  if (!e.has(kHasRadical) && !e.has(kHasCall)) return vanishesAt(e, FreeSymbols::AnyComplex, 0, spare);
  for (std::uint64_t seed = 0; seed < kRealPoints + kComplexPoints; ++seed) {
    if (!vanishesAt(e, seed < kRealPoints ? FreeSymbols::AnyReal : FreeSymbols::AnyComplex, seed, spare)) return false;
  }
  return !isRefutedElsewhere(e);
}

std::optional<int> signOfConstant(Expr e) {
  if (e.isNumber()) return e.isNegativeNumber() ? -1 : static_cast<int>(e.isPositiveNumber());
  if (e.has(kHasParameter) || e.dependent()) return std::nullopt;
  Evaluator<Rough> quick;
  const Rough rough = quick(e);
  if (dwarfsItsError(rough)) {
    if (!quick.notes().leftRealLine) return rough.midpoint().real() < 0 ? -1 : 1;
    if (std::abs(rough.midpoint().imag()) > 1e3 * rough.radius()) return std::nullopt;
  }
  for (const int bits : kPrecisionLadder) {
    const Ball value = Evaluator<Ball>({.bits = bits, .snapToCuts = false})(e);
    if (value.isExactlyZero()) return 0;
    if (value.isReal() && !value.containsZero()) return arb_is_positive(acb_realref(value.get())) != 0 ? 1 : -1;
  }
  return std::nullopt;
}

}  // namespace integrum::core
