// Powers, elementary functions and polynomial roots in doubles.
#include "runtime/numerics/rough.h"

#include <algorithm>
#include <numbers>

#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

// The value of a library function whose derivative has at most this modulus.
Rough withSlope(Complex value, double slope, const Rough& argument) {
  Rough result = Rough::rounded(value, 2 * slope * argument.radius() + 1e-280);
  result.widen(3 * Rough::kRounding * result.size());
  return result;
}

// Whether the error leaves open on which side of an axis a value lies.
bool straddlesAxis(double offset, const Rough& z) { return offset != 0 && std::abs(offset) <= 4 * z.radius(); }

Rough rootOrLogarithm(Builtin function, const Rough& z) {
  const double re = z.midpoint().real();
  const double im = z.midpoint().imag();
  if (function == Builtin::Sqrt && z.isExactlyZero()) return z;
  if (z.size() <= 8 * z.radius() || (re < 0 && straddlesAxis(im, z))) return Rough::unknown();
  const Complex above(re, im == 0 ? 0.0 : im);
  if (function == Builtin::Log) {
    return withSlope(im == 0 && re > 0 ? Complex(std::log(re)) : std::log(above), 1 / z.size(), z);
  }
  const Complex root = im == 0 && re > 0 ? Complex(std::sqrt(re)) : std::sqrt(above);
  return withSlope(root, 0.5 / std::sqrt(z.size()), z);
}

// ArcSin, ArcCos, ArcTanh and ArcCosh, whose cuts are on the real axis.
Rough inverseWithRealCuts(Builtin function, const Rough& z) {
  const double re = z.midpoint().real();
  const double im = z.midpoint().imag();
  const double toOne = std::abs(re - 1) + std::abs(im);
  const double toMinusOne = std::abs(re + 1) + std::abs(im);
  const bool besideCut = function == Builtin::ArcCosh ? re < 1 : std::abs(re) > 1;
  if (std::min(toOne, toMinusOne) <= 8 * z.radius() || (besideCut && straddlesAxis(im, z))) return Rough::unknown();
  // The sign of a zero picks the side: a cut to the right is met from below, one to the left from above.
  const Complex w(re, im != 0 ? im : (re > 1 ? -0.0 : 0.0));
  const double slope = 2 / (toOne * toMinusOne);
  switch (function) {
    case Builtin::ArcSin: return withSlope(std::asin(w), std::sqrt(slope), z);
    case Builtin::ArcCos: return withSlope(std::acos(w), std::sqrt(slope), z);
    case Builtin::ArcCosh: return withSlope(std::acosh(w), std::sqrt(slope), z);
    default: return withSlope(std::atanh(w), slope, z);
  }
}

Rough exponentialKind(Builtin function, const Rough& z) {
  if (z.radius() > 0.01) return Rough::unknown();
  const Complex w = z.midpoint();
  Complex value;
  switch (function) {
    case Builtin::Exp: value = std::exp(w); break;
    case Builtin::Sinh: value = std::sinh(w); break;
    case Builtin::Cosh: value = std::cosh(w); break;
    default: value = std::tanh(w); break;
  }
  const double size = Rough(value, 0).size();
  if (function != Builtin::Tanh) return withSlope(value, function == Builtin::Exp ? size : 1 + size, z);
  return size * z.radius() > 0.01 ? Rough::unknown() : withSlope(value, 1 + size * size, z);
}

Rough timesI(const Rough& z) { return Rough::rounded({-z.midpoint().imag(), z.midpoint().real()}, z.radius()); }

template <class Value>
Value hornerValue(std::span<const Rough> coefficients, const Value& z, Value (*convert)(const Rough&)) {
  Value total = convert(coefficients.back());
  for (std::size_t i = coefficients.size() - 1; i-- > 0;) total = total * z + convert(coefficients[i]);
  return total;
}

// The leading coefficient times the distances from one root to the others.
Complex separationOf(std::span<const Complex> roots, std::size_t index, Complex leading) {
  for (std::size_t j = 0; j < roots.size(); ++j) {
    if (j != index) leading *= roots[index] - roots[j];
  }
  return leading;
}

}  // namespace

Rough Rough::ofNumber(Expr number, int /*bits*/) {
  if (!number.isSmall()) return rounded(toDouble(number), 0) * rounded(1, 0);
  const auto top = static_cast<double>(number.smallNumerator());
  if (number.smallDenominator() == 1 && std::abs(top) < 0x1p53) return top;
  return rounded(top / static_cast<double>(number.smallDenominator()), 0);
}

Rough Rough::ofConstant(Builtin constant, int bits) {
  switch (constant) {
    case Builtin::E: return rounded(std::numbers::e, 0);
    case Builtin::Pi: return rounded(std::numbers::pi, 0);
    case Builtin::Catalan: return rounded(kCatalan, 0);
    case Builtin::EulerGamma: return rounded(std::numbers::egamma, 0);
    default: return {Complex(0, 1), bits};
  }
}

std::optional<long> Rough::apparentInteger() const {
  if (!(error_ < 1e-10 && size() < 1e9)) return std::nullopt;
  const long nearest = std::lround(value_.real());
  if (Rough(value_ - static_cast<double>(nearest), 0).size() > 2 * error_) return std::nullopt;
  return nearest;
}

Rough integerPower(const Rough& base, std::int64_t exponent) {
  if (exponent == 0) return 1;
  Rough square = exponent < 0 ? reciprocalOf(base) : base;
  auto rest = exponent < 0 ? 0 - static_cast<std::uint64_t>(exponent) : static_cast<std::uint64_t>(exponent);
  for (; (rest & 1) == 0; rest >>= 1) square = square * square;
  Rough result = square;
  while ((rest >>= 1) != 0) {
    square = square * square;
    if ((rest & 1) != 0) result = result * square;
  }
  return result;
}

Rough principalPower(const Rough& base, const Rough& exponent) {
  return exponentialKind(Builtin::Exp, exponent * rootOrLogarithm(Builtin::Log, base));
}

Rough elementaryValue(Builtin function, const Rough& z) {
  if (!z.isFinite()) return Rough::unknown();
  switch (function) {
    case Builtin::Sqrt:
    case Builtin::Log: return rootOrLogarithm(function, z);
    case Builtin::Exp:
    case Builtin::Sinh:
    case Builtin::Cosh:
    case Builtin::Tanh: return exponentialKind(function, z);
    case Builtin::Sin: return -timesI(exponentialKind(Builtin::Sinh, timesI(z)));
    case Builtin::Cos: return exponentialKind(Builtin::Cosh, timesI(z));
    case Builtin::Tan: return -timesI(exponentialKind(Builtin::Tanh, timesI(z)));
    case Builtin::ArcTan: return -timesI(inverseWithRealCuts(Builtin::ArcTanh, timesI(z)));
    case Builtin::ArcSinh: return -timesI(inverseWithRealCuts(Builtin::ArcSin, timesI(z)));
    default: return inverseWithRealCuts(function, z);
  }
}

// Weierstrass's simultaneous iteration. The degree times its last correction bounds the error of a root.
std::vector<Rough> polynomialRoots(std::span<const Rough> coefficients) {
  constexpr int kMostSweeps = 200;
  const std::size_t degree = coefficients.size() - 1;
  const Rough& leading = coefficients.back();
  if (!reciprocalOf(leading).isFinite()) return {};
  double reach = 0;
  for (std::size_t i = 0; i < degree; ++i) {
    reach = std::max(reach, std::pow(coefficients[i].size() / leading.size(), 1.0 / static_cast<double>(degree - i)));
  }
  std::vector<Complex> roots(degree);
  for (std::size_t i = 0; i < degree; ++i) {
    roots[i] = std::polar(reach, 0.4 + 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(degree));
  }
  bool moving = true;
  for (int sweep = 0; moving && sweep < kMostSweeps; ++sweep) {
    moving = false;
    for (std::size_t i = 0; i < degree; ++i) {
      const Complex residual =
          hornerValue<Complex>(coefficients, roots[i], [](const Rough& c) { return c.midpoint(); });
      const Complex correction = residual / separationOf(roots, i, leading.midpoint());
      roots[i] -= correction;
      moving |= std::norm(correction) > 1e-26 * std::norm(roots[i]);
    }
  }
  if (moving) return {};
  std::vector<Rough> enclosed;
  for (std::size_t i = 0; i < degree; ++i) {
    const auto residual = hornerValue<Rough>(coefficients, Rough(roots[i], 0), [](const Rough& c) { return c; });
    const double correction =
        (residual.size() + residual.radius()) / std::abs(separationOf(roots, i, leading.midpoint()));
    enclosed.push_back(Rough::rounded(roots[i], static_cast<double>(degree) * correction));
  }
  return enclosed;
}

}  // namespace integrum::core
