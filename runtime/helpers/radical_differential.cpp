#include "runtime/helpers/radical_differential.h"

#include <algorithm>
#include <numeric>

#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/polynomial/polynomial_division.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostRootIndex = 12;
constexpr std::int64_t kMostPlaceOrder = 200;

// Any value will do that is no critical value of the map.
constexpr ComplexResidue kGenericLevel{0x123456789abcdef};

int smallOrder(Expr number) {
  if (!number.isSmallInteger() || std::abs(number.smallNumerator()) > kMostPlaceOrder) {
    throw Undefined("an exponent is too large");
  }
  return static_cast<int>(number.smallNumerator());
}

}  // namespace

RadicalDifferential::RadicalDifferential(Expr u) {
  const Expr varying = splitFreeFactor(u).rest;
  for (Expr piece : varying.factors()) {
    const Expr exponent = piece.exponent();
    if (!exponent.isSmall() || exponent.smallDenominator() > kMostRootIndex || !isRationalFunction(piece.base())) {
      throw Undefined("a factor is no root of a rational function");
    }
    index_ = std::lcm(index_, static_cast<int>(exponent.smallDenominator()));
    if (index_ > kMostRootIndex) throw Undefined("the index of the root is too high");
    root_ = root_ * power(piece.base(), exponent - truncated(exponent));
  }
  if (root_.isPower()) root_ = power(root_[0], rational(1, index_));

  places_.push_back({1, PolynomialImage::one(), 1, -index_, 0});
  addFactors(variable(), 0, 0);
  for (Expr piece : varying.factors()) {
    const auto inRoot = [&](Expr radical) { return radical.base() == piece.base(); };
    const auto radical = std::ranges::find_if(root_.factors(), inRoot);
    const Expr order = radical == root_.factors().end() ? 0 : radical->exponent() * index_;
    addFactors(piece.base(), smallOrder(piece.exponent() * index_), smallOrder(order));
  }

  int common = index_;
  rational_ = radicand_ = {PolynomialImage::one(), PolynomialImage::one()};
  for (const Place& place : places_) {
    common = std::gcd(common, place.weight);
    const int order = place.weight - index_;
    PolynomialImage& whole = order > 0 ? rational_.top : rational_.bottom;
    PolynomialImage& rest = order > 0 ? radicand_.top : radicand_.bottom;
    whole = whole * place.image.raised(std::abs(order) / index_);
    rest = rest * place.image.raised(std::abs(order) % index_);
  }
  if (common != 1 || index_ == 1) throw Undefined("the radicand is a perfect power");
}

void RadicalDifferential::addPlacesOf(Expr polynomial) {
  // Factoring would miss the known places that it holds by the square of I or of a radical.
  for (std::size_t i = kInfinity + 1; i < places_.size(); ++i) {
    while (polynomial.dependent() && (PolynomialImage::of(polynomial) % places_[i].image).isZero()) {
      polynomial = dividePolynomials(polynomial, places_[i].factor).quotient;
    }
  }
  addFactors(polynomial, 0, 0);
}

void RadicalDifferential::addFactors(Expr base, int weight, int radicandOrder) {
  const Expr factored = splitFreeFactor(base == variable() ? base : factor(base)).rest;
  for (Expr piece : factored.factors()) {
    const PolynomialImage image = PolynomialImage::of(piece.base()).monic();
    if (image.degree() < 1) throw Undefined("a factor is constant");
    auto place = std::ranges::find_if(places_, [&](const Place& known) { return known.image.isMultipleOf(image); });
    if (place == places_.end()) place = places_.insert(place, {piece.base(), image, image.degree(), index_, 0});
    const int order = smallOrder(piece.exponent());
    place->weight += order * weight;
    place->radicandOrder += order * radicandOrder;
    places_[kInfinity].weight -= order * weight * place->points;
    places_[kInfinity].radicandOrder -= order * radicandOrder * place->points;
  }
}

Expr RadicalDifferential::productOf(const Multiplicities& powers) const {
  ExprVector factors;
  for (std::size_t i = 0; i < places_.size(); ++i) factors.push_back(power(places_[i].factor, powers[i]));
  return product(factors);
}

PolynomialImage RadicalDifferential::imageOf(const Multiplicities& powers) const {
  PolynomialImage result = PolynomialImage::one();
  for (std::size_t i = kInfinity + 1; i < places_.size(); ++i) {
    for (int k = 0; k < powers[i]; ++k) result = result * places_[i].image;
  }
  return result;
}

// (u/v')^index is a function of v just if it has one value at all the points where v has a generic one.
bool RadicalDifferential::isPulledBackBy(const MapImage& map) const {
  const PolynomialImage level = (map.top - map.bottom.scaled(kGenericLevel)).monic();
  const auto times = [&](const PolynomialImage& a, const PolynomialImage& b) { return a * (b % level) % level; };
  const PolynomialImage top = times(times(rational_.top % level, map.bottom), map.bottom);
  const PolynomialImage bottom = times(rational_.bottom % level, map.wronskian());
  MapImage value{radicand_.top % level, radicand_.bottom % level};
  for (int i = 0; i < index_; ++i) value = {times(value.top, top), times(value.bottom, bottom)};
  return value.top.isMultipleOf(value.bottom);
}

}  // namespace integrum::core
