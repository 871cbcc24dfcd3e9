#include "runtime/algebra/polynomial/polynomial_image.h"

#include <utility>

#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostImageExponent = 1000;

Residue residueOfConstant(Expr e) {
  if (e.residue().known()) return e.residue();
  if (e.isPower() && e[1].isSmallInteger()) return residueOfConstant(e[0]).raised(e[1].smallNumerator());
  if (e.isPower() && e[1].isSmall() && e[1].smallNumerator() != 1) {
    return residueOfConstant(power(e[0], rational(1, e[1].smallDenominator()))).raised(e[1].smallNumerator());
  }
  if (!e.isSum() && !e.isProduct()) return {e.hash() % Residue::kPrime, 1};
  Residue total = Residue::of(e.isSum() ? 0 : 1);
  for (Expr operand : e.operands()) {
    total = e.isSum() ? total + residueOfConstant(operand) : total * residueOfConstant(operand);
  }
  return total;
}

}  // namespace

std::uint64_t negatedResidue(std::uint64_t value) { return value == 0 ? 0 : Residue::kPrime - value; }

std::uint64_t invertedResidue(std::uint64_t value) {
  if (value == 1) return 1;
  std::uint64_t result = 1;
  for (std::uint64_t bits = Residue::kPrime - 2; bits != 0; bits >>= 1, value = Residue::multiply(value, value)) {
    if ((bits & 1) != 0) result = Residue::multiply(result, value);
  }
  return result;
}

PolynomialImage PolynomialImage::monomial(std::uint64_t coefficient, int degree) {
  PolynomialImage result;
  for (int i = 0; i <= degree; ++i) result.coefficients_.push_back(i == degree ? coefficient : 0);
  result.trim();
  return result;
}

PolynomialImage PolynomialImage::of(Expr polynomial) {
  if (polynomial.isFree()) {
    const Residue value = residueOfConstant(polynomial);
    return monomial(Residue::multiply(value.top, invertedResidue(value.bottom)), 0);
  }
  if (polynomial == variable()) return monomial(1, 1);
  if (polynomial.has(kNotPolynomial) || polynomial.isCall()) throw Undefined("only a polynomial has an image");
  if (polynomial.isPower()) {
    if (!polynomial[1].isSmallInteger() || polynomial[1].smallNumerator() > kMostImageExponent) {
      throw Undefined("the degree is too high for an image");
    }
    const auto exponent = static_cast<int>(polynomial[1].smallNumerator());
    return polynomial[0] == variable() ? monomial(1, exponent) : of(polynomial[0]).raised(exponent);
  }
  PolynomialImage total = polynomial.isSum() ? PolynomialImage() : one();
  for (Expr operand : polynomial.operands()) {
    if (polynomial.isSum()) {
      total.addMultiple(of(operand), 1);
    } else {
      total = total * of(operand);
    }
  }
  return total;
}

PolynomialImage PolynomialImage::scaled(std::uint64_t factor) const {
  PolynomialImage result;
  result.addMultiple(*this, factor);
  return result;
}

PolynomialImage PolynomialImage::monic() const { return isZero() ? *this : scaled(invertedResidue(leading())); }

PolynomialImage PolynomialImage::derivative() const {
  PolynomialImage result;
  for (int i = 1; i <= degree(); ++i) result.coefficients_.push_back(Residue::multiply(coefficients_[i], i));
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
    if (Residue::multiply(coefficients_[i], other.leading()) != Residue::multiply(other[i], leading())) return false;
  }
  return true;
}

void PolynomialImage::addMultiple(const PolynomialImage& other, std::uint64_t factor, int shift) {
  if (factor == 0) return;
  while (degree() < other.degree() + shift) coefficients_.push_back(0);
  for (int i = 0; i <= other.degree(); ++i) {
    std::uint64_t& entry = coefficients_[i + shift];
    entry = Residue::add(entry, Residue::multiply(other.coefficients_[i], factor));
  }
  trim();
}

PolynomialImage PolynomialImage::divideBy(const PolynomialImage& divisor) {
  PolynomialImage quotient = monomial(1, degree() - divisor.degree());
  while (degree() >= divisor.degree()) {
    const int shift = degree() - divisor.degree();
    quotient.coefficients_[shift] = leading();
    addMultiple(divisor, negatedResidue(leading()), shift);
  }
  return quotient;
}

PolynomialImage operator*(const PolynomialImage& a, const PolynomialImage& b) {
  PolynomialImage result;
  for (int i = a.degree(); i >= 0; --i) result.addMultiple(b, a[i], i);
  return result;
}

PolynomialImage operator-(PolynomialImage a, const PolynomialImage& b) {
  a.addMultiple(b, negatedResidue(1));
  return a;
}

PolynomialImage operator%(PolynomialImage a, const PolynomialImage& monicDivisor) {
  while (a.degree() >= monicDivisor.degree()) {
    a.addMultiple(monicDivisor, negatedResidue(a.leading()), a.degree() - monicDivisor.degree());
  }
  return a;
}

void PolynomialImage::trim() {
  while (!coefficients_.empty() && coefficients_.back() == 0) coefficients_.pop_back();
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
