// Each operation is a short loop over the points, in real doubles.
#include "runtime/numerics/real_samples.h"

#include <cmath>
#include <cstdint>

#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr std::size_t kSampleCount = RealSamples::kCount;
constexpr double kSmallError = 0.01;  // Relative. Beyond it, a bound of first order says nothing.
// Less counts as error, as the product of two such values would be subnormal, and take a hundred times as long.
constexpr double kSmallestSample = 1e-140;

double flushed(double value) { return std::abs(value) < kSmallestSample ? 0 : value; }

void addTo(RealSamples& total, const RealSamples& term) {
  for (std::size_t i = 0; i < kSampleCount; ++i) {
    total.values[i] += term.values[i];
    total.errors[i] += term.errors[i] + Rough::kRounding * std::abs(total.values[i]);
  }
}

RealSamples operator*(const RealSamples& a, const RealSamples& b) {
  RealSamples result;
  for (std::size_t i = 0; i < kSampleCount; ++i) {
    result.values[i] = flushed(a.values[i] * b.values[i]);
    result.errors[i] = (std::abs(a.values[i]) + a.errors[i]) * b.errors[i] + std::abs(b.values[i]) * a.errors[i] +
                       Rough::kRounding * std::abs(result.values[i]) + kSmallestSample;
  }
  return result;
}

RealSamples reciprocals(RealSamples z) {
  for (std::size_t i = 0; i < kSampleCount; ++i) {
    z.values[i] = 1 / z.values[i];
    const double relative = z.errors[i] * std::abs(z.values[i]);
    z.errors[i] = relative <= kSmallError ? (2 * relative + Rough::kRounding) * std::abs(z.values[i]) : INFINITY;
  }
  return z;
}

RealSamples wholePowers(const RealSamples& base, std::int64_t exponent) {
  if (exponent < 0) return wholePowers(reciprocals(base), -exponent);
  if (exponent == 1) return base;
  const RealSamples square = base * base;
  return exponent % 2 == 0 ? wholePowers(square, exponent / 2) : base * wholePowers(square, exponent / 2);
}

struct RealFunction {
  Builtin name;
  Builtin reciprocal;
  double (*value)(double);
  double (*slope)(double argument, double value);  // At least the modulus of the derivative.
};

double slopeOfWave(double /*u*/, double /*f*/) { return 1; }
double slopeOfArcSine(double u, double /*f*/) { return 1 / std::sqrt(std::abs(1 - u * u)); }
double slopeOfHyperbolic(double /*u*/, double f) { return 1 + std::abs(f); }

constexpr RealFunction kRealFunctions[] = {
    {Builtin::Exp, Builtin::None, [](double u) { return std::exp(u); }, [](double, double f) { return f; }},
    {Builtin::Log, Builtin::None, [](double u) { return std::log(u); }, [](double u, double) { return 1 / u; }},
    {Builtin::Sqrt, Builtin::None, [](double u) { return std::sqrt(u); }, [](double, double f) { return 0.5 / f; }},
    {Builtin::Sin, Builtin::Csc, [](double u) { return std::sin(u); }, slopeOfWave},
    {Builtin::Cos, Builtin::Sec, [](double u) { return std::cos(u); }, slopeOfWave},
    {Builtin::Tan, Builtin::Cot, [](double u) { return std::tan(u); }, [](double, double f) { return 1 + f * f; }},
    {Builtin::Sinh, Builtin::Csch, [](double u) { return std::sinh(u); }, slopeOfHyperbolic},
    {Builtin::Cosh, Builtin::Sech, [](double u) { return std::cosh(u); }, slopeOfHyperbolic},
    {Builtin::Tanh, Builtin::Coth, [](double u) { return std::tanh(u); }, slopeOfWave},
    {Builtin::ArcSin, Builtin::None, [](double u) { return std::asin(u); }, slopeOfArcSine},
    {Builtin::ArcCos, Builtin::None, [](double u) { return std::acos(u); }, slopeOfArcSine},
    {Builtin::ArcTan, Builtin::None, [](double u) { return std::atan(u); },
     [](double u, double) { return 1 / (1 + u * u); }},
    {Builtin::Abs, Builtin::None, [](double u) { return std::abs(u); }, slopeOfWave},
};

const RealFunction* findRealFunction(Builtin name) {
  for (const RealFunction& function : kRealFunctions) {
    if (name != Builtin::None && (function.name == name || function.reciprocal == name)) return &function;
  }
  return nullptr;
}

RealSamples called(Builtin name, RealSamples z) {
  const RealFunction& function = *findRealFunction(name);
  for (std::size_t i = 0; i < kSampleCount; ++i) {
    const double value = function.value(z.values[i]);
    const double inherited = 2 * std::abs(function.slope(z.values[i], value)) * z.errors[i];
    const bool isSharp =
        z.errors[i] <= kSmallError * std::abs(z.values[i]) && inherited <= kSmallError * std::abs(value);
    z.errors[i] = isSharp ? inherited + 3 * Rough::kRounding * std::abs(value) + kSmallestSample : INFINITY;
    z.values[i] = flushed(value);
  }
  return function.name == name ? z : reciprocals(z);
}

class RealSampler {
 public:
  RealSampler(const RealSamples& points, const ValueAtPoint& valueAt) : points_(points), valueAt_(valueAt) {}

  RealSamples of(Expr e) const {
    if (e == variable()) return points_;
    if (e.isNumber() || !e.dependent()) return ofConstant(e);
    Arena::current().poll();
    if (e.isPower()) return ofPower(e[0], e[1]);
    if (e.isCall()) return e.size() == 1 && findRealFunction(e.builtin()) ? called(e.builtin(), of(e[0])) : oneByOne(e);
    RealSamples total = of(e[0]);
    for (const Expr operand : e.operands().subspan(1)) {
      if (e.isSum()) {
        addTo(total, of(operand));
      } else {
        total = total * of(operand);
      }
    }
    return total;
  }

 private:
  static double realPartOrNothing(const Rough& z) { return z.isReal() ? z.midpoint().real() : NAN; }

  RealSamples ofConstant(Expr e) const {
    const Rough value = e.isNumber() ? Rough::ofNumber(e, 0) : valueAt_(e, 0);
    RealSamples samples;
    samples.values.fill(realPartOrNothing(value));
    samples.errors.fill(value.radius());
    return samples;
  }

  RealSamples oneByOne(Expr e) const {
    RealSamples samples;
    for (std::size_t i = 0; i < kSampleCount; ++i) {
      const Rough value = valueAt_(e, points_.values[i]);
      samples.values[i] = realPartOrNothing(value);
      samples.errors[i] = value.radius();
    }
    return samples;
  }

  RealSamples ofPower(Expr base, Expr exponent) const {
    if (exponent.isSmallInteger()) return wholePowers(of(base), exponent.smallNumerator());
    if (exponent.isSmall() && exponent.smallDenominator() == 2)
      return wholePowers(called(Builtin::Sqrt, of(base)), exponent.smallNumerator());
    return called(Builtin::Exp, base == Builtin::E ? of(exponent) : of(exponent) * called(Builtin::Log, of(base)));
  }

  const RealSamples& points_;
  const ValueAtPoint& valueAt_;
};

}  // namespace

RealSamples realSamplesOf(Expr e, const RealSamples& points, const ValueAtPoint& valueAt) {
  return RealSampler(points, valueAt).of(e);
}

}  // namespace integrum::core
