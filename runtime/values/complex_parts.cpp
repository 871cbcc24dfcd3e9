// Polar forms for powers and logarithms, and logarithms for the inverse functions.
#include "runtime/values/complex_parts.h"

#include <algorithm>
#include <cmath>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"
#include "runtime/expr/trig_family.h"
#include "runtime/interval/enclosure.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {
namespace {

struct SignUnknown {};

bool isRealValued(Expr e) {
  if (e.has(kHasParameter)) return !possibleSigns(e).nonreal;
  const Rough quick = Evaluator<Rough>()(e);
  if (quick.isFinite() && quick.isReal()) return true;
  Ball value = ballOfConstant(e, 256);
  value.snapToAxis();
  return value.isFinite() && value.isReal();
}

ComplexParts quotientOfParts(const ComplexParts& a, const ComplexParts& b) {
  if (b.imaginary == 0) return {a.real / b.real, a.imaginary / b.real};
  const Expr norm = cleaned(b.real * b.real + b.imaginary * b.imaginary);
  return a * ComplexParts{b.real / norm, -b.imaginary / norm};
}

Expr angleOfParts(const ComplexParts& z) {
  const Expr pi = Builtin::Pi;
  const std::optional<int> across = z.real == 0 ? 0 : signOfNonzero(z.real);
  if (z.imaginary == 0 && across) return *across > 0 ? 0 : pi;
  Expr angle;
  if (across == 1) {
    angle = call(Builtin::ArcTan, {cleaned(z.imaginary / z.real)});
  } else if (const std::optional<int> up = z.imaginary == 0 ? std::nullopt : signOfNonzero(z.imaginary)) {
    angle = *up * pi / 2 - call(Builtin::ArcTan, {cleaned(z.real / z.imaginary)});
  } else {
    throw SignUnknown{};
  }
  const Expr plain = isOfLowHeight(z.real) && isOfLowHeight(z.imaginary) ? asMultipleOfPi(angle) : Expr();
  return plain ? plain : angle;
}

Expr modulusOfParts(const ComplexParts& z, Expr exponent) {
  if (z.real != 0 && z.imaginary != 0)
    return power(cleaned(expand(z.real * z.real + z.imaginary * z.imaginary)), exponent / 2);
  const Expr part = z.real + z.imaginary;
  const std::optional<int> sign = signOfNonzero(part);
  return power(sign ? *sign * part : call(Builtin::Abs, {part}), exponent);
}

ComplexParts polarParts(Expr size, Expr angle) {
  const Expr turn = expand(angle);
  return {size * call(Builtin::Cos, {turn}), size * call(Builtin::Sin, {turn})};
}

Expr inverseByLogarithms(TrigFunction function, Expr z) {
  const Expr i = Builtin::I;
  if (function.ratio >= TrigRatio::Cotangent) z = 1 / z;
  const auto logOf = [](Expr u) { return call(Builtin::Log, {u}); };
  const auto [sines, cosines] = powersOf(function.ratio);
  if (sines != 0 && cosines != 0)
    return function.hyperbolic ? (logOf(1 + z) - logOf(1 - z)) / 2 : i * (logOf(1 - i * z) - logOf(1 + i * z)) / 2;
  if (function.hyperbolic)
    return logOf(z + (sines != 0 ? squareRoot(1 + z * z) : squareRoot(z + 1) * squareRoot(z - 1)));
  const Expr arcSine = -i * logOf(i * z + squareRoot(1 - z * z));
  return sines != 0 ? arcSine : Expr(Builtin::Pi) / 2 - arcSine;
}

class PartSplitter {
 public:
  ComplexParts operator()(Expr e) {
    if (e == Builtin::I) return {0, 1};
    if (e.isAtom()) return {e, 0};
    if (const ComplexParts* known = memo_.find(e)) return *known;
    const ComplexParts parts = e.isPower() ? ofPower(e) : e.isCall() ? ofCall(e) : ofSumOrProduct(e);
    return memo_[e] = parts;
  }

 private:
  ComplexParts plain(Expr e) {
    const auto [real, imaginary] = (*this)(e);
    return imaginary == 0 ? ComplexParts{real, 0} : ComplexParts{cleaned(real), cleaned(imaginary)};
  }

  ComplexParts ofSumOrProduct(Expr e) {
    ComplexParts total{e.isSum() ? 0 : 1, 0};
    for (const Expr operand : e.operands()) {
      const ComplexParts parts = (*this)(operand);
      total = e.isSum() ? ComplexParts{total.real + parts.real, total.imaginary + parts.imaginary} : total * parts;
    }
    return total;
  }

  ComplexParts ofPower(Expr e) {
    constexpr std::int64_t kMostMultipliedFactors = 24;
    const ComplexParts base = plain(e[0]);
    const ComplexParts exponent = plain(e[1]);
    if (base.imaginary == 0 && exponent.imaginary == 0 && isRealValued(power(base.real, exponent.real)))
      return {power(base.real, exponent.real), 0};
    if (e[1].isSmallInteger() && std::abs(e[1].smallNumerator()) <= kMostMultipliedFactors) {
      ComplexParts total = base;
      for (std::int64_t k = 1; k < std::abs(e[1].smallNumerator()); ++k) {
        const auto [real, imaginary] = total * base;
        total = {expand(real), expand(imaginary)};
      }
      return e[1].isPositiveNumber() ? total : quotientOfParts({1, 0}, total);
    }
    const Expr angle = angleOfParts(base);
    const Expr size = modulusOfParts(base, exponent.real) * power(Builtin::E, -exponent.imaginary * angle);
    return polarParts(size, exponent.real * angle + exponent.imaginary * call(Builtin::Log, {modulusOfParts(base, 1)}));
  }

  static ComplexParts ofRatio(TrigFunction function, const ComplexParts& z) {
    const auto of = [&](TrigRatio ratio, bool alongAxis) {
      return call(builtinOf({ratio, function.hyperbolic == alongAxis, false}),
                  {expand(alongAxis ? z.real : z.imaginary)});
    };
    using enum TrigRatio;
    const ComplexParts sine{of(Sine, true) * of(Cosine, false), of(Cosine, true) * of(Sine, false)};
    const ComplexParts cosine{of(Cosine, true) * of(Cosine, false),
                              (function.hyperbolic ? 1 : -1) * of(Sine, true) * of(Sine, false)};
    const SineCosinePowers powers = powersOf(function.ratio);
    const auto withPower = [&](int sign) {
      return powers.sine == sign ? sine : powers.cosine == sign ? cosine : ComplexParts{1, 0};
    };
    return quotientOfParts(withPower(1), withPower(-1));
  }

  ComplexParts ofCall(Expr e) {
    const bool isElementary = e.isCall(Builtin::Log) || inTrigFamily(e.builtin());
    if (!isElementary && !e.isCall(Builtin::Declared) && !e.isCall(Builtin::List))
      return isRealValued(e) ? ComplexParts{e, 0} : partsAsCalls(e);
    const Expr rebuilt = mapOperands(e, [&](Expr operand) {
      const auto [real, imaginary] = plain(operand);
      return real + Builtin::I * imaginary;
    });
    if (e.isCall(Builtin::List)) return {rebuilt, 0};
    if (!rebuilt.isCall() || rebuilt.head() != e.head()) return (*this)(rebuilt);
    const ComplexParts z = plain(e.operands().back());
    if (z.imaginary == 0 && isRealValued(rebuilt)) return {rebuilt, 0};
    if (e.isCall(Builtin::Log)) return {call(Builtin::Log, {modulusOfParts(z, 1)}), angleOfParts(z)};
    if (isDirectTrigCall(e)) return ofRatio(trigFunctionOf(e.builtin()), z);
    if (isElementary)
      return (*this)(inverseByLogarithms(trigFunctionOf(e.builtin()), z.real + Builtin::I * z.imaginary));
    return ofSpecial(rebuilt, z);
  }

  // Conjugate arguments give conjugate values, so that the imaginary parts of such a pair cancel.
  static ComplexParts ofSpecial(Expr e, const ComplexParts& z) {
    ExprVector arguments(e.operands());
    arguments.pop_back();
    if (z.imaginary == 0 || list(arguments).has(kHasImaginary) || !looksNegative(z.imaginary)) return partsAsCalls(e);
    arguments.push_back(z.real - Builtin::I * z.imaginary);
    const auto [real, imaginary] = partsAsCalls(call(e.head(), arguments));
    return {real, -imaginary};
  }

  ExprMap<ComplexParts> memo_;
};

}  // namespace

bool holdsComplexPart(Expr constant) {
  if (constant.has(kHasImaginary)) return true;
  if (!constant.has(kHasCall) && !constant.has(kHasRadical)) return false;
  if (std::ranges::any_of(constant.operands(), holdsComplexPart)) return true;
  return (constant.isPower() || (constant.isCall() && !constant.isCall(Builtin::List))) && !isRealValued(constant);
}

std::optional<ComplexParts> complexPartsOf(Expr constant) {
  try {
    return PartSplitter()(constant);
  } catch (const SignUnknown&) {
    return std::nullopt;
  } catch (const Undefined&) {
    return std::nullopt;
  }
}

bool isOfLowHeight(Expr constant) {
  constexpr std::size_t kMostBits = 16;
  constexpr std::uint32_t kMostLeaves = 120;
  if (constant.isAtom()) return constant == Builtin::I || (constant.isNumber() && bitsOfNumber(constant) <= kMostBits);
  if (constant.isPower() && !(constant[1].isSmall() && std::abs(toDouble(constant[1])) <= 4)) return false;
  if (constant.isCall())
    return isDirectTrigCall(constant) && (constant[0] / Builtin::Pi).isNumber() &&
           isOfLowHeight(constant[0] / Builtin::Pi);
  return constant.leafCount() <= kMostLeaves && std::ranges::all_of(constant.operands(), isOfLowHeight);
}

Expr asMultipleOfPi(Expr angle) {
  constexpr std::int64_t kCommonDenominator = 5040;
  if (angle.has(kHasParameter)) return {};
  const Expr turns = kCommonDenominator * angle / Builtin::Pi;
  const double rough = estimate(turns, {}).value_or(0.5).real();
  if (std::abs(rough - std::round(rough)) > 1e-7) return {};
  const std::optional<long> whole = ballOfConstant(turns, 400).apparentInteger();
  return whole ? rational(*whole, kCommonDenominator) * Builtin::Pi : Expr();
}

}  // namespace integrum::core
