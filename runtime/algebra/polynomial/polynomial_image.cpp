#include "runtime/algebra/polynomial/polynomial_image.h"

#include <cstdlib>
#include <utility>

#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostImageExponent = 1000;
constexpr std::int64_t kMostTrialDivisor = 100;

ComplexResidue rootOfResidue(ComplexResidue value) {
  const ComplexResidue root = value.raised((Residue::kPrime + 1) / 4);
  return root * root == value ? root : root * ComplexResidue{0, 1};
}

// Prime by prime, so that Sqrt[6] is the product of Sqrt[2] and Sqrt[3].
ComplexResidue rootOfInteger(std::int64_t n) {
  for (std::int64_t divisor = 2; divisor <= kMostTrialDivisor && divisor < n; ++divisor) {
    if (n % divisor == 0) return rootOfInteger(divisor) * rootOfInteger(n / divisor);
  }
  return rootOfResidue(ComplexResidue::of(n));
}

ComplexResidue residueOfConstant(Expr e);

ComplexResidue residueOfRoot(Expr base, std::int64_t index) {
  if (index == 1) return residueOfConstant(base);
  if (index != 2) return {(base.hash() + static_cast<std::uint64_t>(index)) % Residue::kPrime};
  if (!base.isSmall() || base.isNegativeNumber()) return rootOfResidue(residueOfConstant(base));
  return rootOfInteger(base.smallNumerator()) * rootOfInteger(base.smallDenominator()).inverse();
}

ComplexResidue residueOfConstant(Expr e) {
  if (e == Builtin::I) return {0, 1};
  if (e.residue().known() && !e.has(kHasImaginary)) {
    return ComplexResidue{e.residue().top} * ComplexResidue{e.residue().bottom}.inverse();
  }
  if (e.isPower() && e[1].isSmall()) {
    const ComplexResidue root = residueOfRoot(e[0], e[1].smallDenominator());
    return (e[1].isNegativeNumber() ? root.inverse() : root).raised(std::abs(e[1].smallNumerator()));
  }
  if (!e.isSum() && !e.isProduct()) return {e.hash() % Residue::kPrime};
  ComplexResidue total = ComplexResidue::of(e.isSum() ? 0 : 1);
  for (Expr operand : e.operands()) {
    total = e.isSum() ? total + residueOfConstant(operand) : total * residueOfConstant(operand);
  }
  return total;
}

}  // namespace

ComplexResidue ComplexResidue::raised(std::uint64_t exponent) const {
  ComplexResidue result{1};
  for (ComplexResidue square = *this; exponent != 0; exponent >>= 1, square = square * square) {
    if ((exponent & 1) != 0) result = result * square;
  }
  return result;
}

ComplexResidue ComplexResidue::inverse() const {
  if (*this == ComplexResidue{1}) return *this;
  const ComplexResidue conjugate = ComplexResidue{real} + -ComplexResidue{0, imaginary};
  return conjugate * (*this * conjugate).raised(Residue::kPrime - 2);
}

PolynomialImage PolynomialImage::monomial(ComplexResidue coefficient, int degree) {
  PolynomialImage result;
  for (int i = 0; i <= degree; ++i) result.coefficients_.push_back(i == degree ? coefficient : ComplexResidue());
  result.trim();
  return result;
}

PolynomialImage PolynomialImage::of(Expr polynomial) {
  if (polynomial.isFree()) return monomial(residueOfConstant(polynomial), 0);
  if (polynomial == variable()) return monomial({1}, 1);
  if (polynomial.has(kNotPolynomial) || polynomial.isCall()) throw Undefined("only a polynomial has an image");
  if (polynomial.isPower()) {
    if (!polynomial[1].isSmallInteger() || polynomial[1].smallNumerator() > kMostImageExponent) {
      throw Undefined("the degree is too high for an image");
    }
    const auto exponent = static_cast<int>(polynomial[1].smallNumerator());
    return polynomial[0] == variable() ? monomial({1}, exponent) : of(polynomial[0]).raised(exponent);
  }
  PolynomialImage total = polynomial.isSum() ? PolynomialImage() : one();
  for (Expr operand : polynomial.operands()) {
    if (polynomial.isSum()) {
      total.addMultiple(of(operand), {1});
    } else {
      total = total * of(operand);
    }
  }
  return total;
}

PolynomialImage PolynomialImage::scaled(ComplexResidue factor) const {
  PolynomialImage result;
  result.addMultiple(*this, factor);
  return result;
}

PolynomialImage PolynomialImage::monic() const { return isZero() ? *this : scaled(leading().inverse()); }

PolynomialImage PolynomialImage::derivative() const {
  PolynomialImage result;
  for (int i = 1; i <= degree(); ++i) result.coefficients_.push_back(coefficients_[i] * ComplexResidue::of(i));
  return result;
}

PolynomialImage PolynomialImage::raised(int exponent) const {
  if (exponent == 0) return one();
  PolynomialImage result = *this;
  for (int i = 1; i < exponent; ++i) result = result * *this;
  return result;
}

bool PolynomialImage::isMultipleOf(const PolynomialImage& other) const {
  if (degree() != other.degree() || isZero()) return false;
  for (int i = 0; i < degree(); ++i) {
    if (coefficients_[i] * other.leading() != other[i] * leading()) return false;
  }
  return true;
}

void PolynomialImage::addMultiple(const PolynomialImage& other, ComplexResidue factor, int shift) {
  if (factor.isZero()) return;
  while (degree() < other.degree() + shift) coefficients_.push_back({});
  for (int i = 0; i <= other.degree(); ++i) {
    ComplexResidue& entry = coefficients_[i + shift];
    entry = entry + other.coefficients_[i] * factor;
  }
  trim();
}

PolynomialImage PolynomialImage::divideBy(const PolynomialImage& divisor) {
  PolynomialImage quotient = monomial({1}, degree() - divisor.degree());
  while (degree() >= divisor.degree()) {
    const int shift = degree() - divisor.degree();
    quotient.coefficients_[shift] = leading();
    addMultiple(divisor, -leading(), shift);
  }
  return quotient;
}

PolynomialImage operator*(const PolynomialImage& a, const PolynomialImage& b) {
  PolynomialImage result;
  for (int i = a.degree(); i >= 0; --i) result.addMultiple(b, a[i], i);
  return result;
}

PolynomialImage operator-(PolynomialImage a, const PolynomialImage& b) {
  a.addMultiple(b, ComplexResidue::of(-1));
  return a;
}

PolynomialImage operator%(PolynomialImage a, const PolynomialImage& monicDivisor) {
  while (a.degree() >= monicDivisor.degree()) {
    a.addMultiple(monicDivisor, -a.leading(), a.degree() - monicDivisor.degree());
  }
  return a;
}

void PolynomialImage::trim() {
  while (!coefficients_.empty() && coefficients_.back().isZero()) coefficients_.pop_back();
}

PolynomialImage gcdOfImages(PolynomialImage a, PolynomialImage b) {
  while (!b.isZero()) {
    b = b.monic();
    a = a % b;
    std::swap(a, b);
  }
  return a.monic();
}

}  // namespace integrum::core
