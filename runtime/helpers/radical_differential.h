// A differential u dx, where u is a product of rational powers of rational functions, by its zeros and poles.
#pragma once

#include <vector>

#include "runtime/algebra/polynomial/polynomial_image.h"

namespace integrum::core {

// The zeros of an irreducible polynomial, or the point at infinity.
struct Place {
  Expr factor;            // 1 for infinity.
  PolynomialImage image;  // Monic.
  int points = 1;
  // The integral grows like z^(weight/index) in a local variable z. So a simple pole has the weight 0, an ordinary
  // point has the index, and a branch point has no multiple of the index. A substitution multiplies it by its
  // multiplicity.
  int weight = 0;
  int radicandOrder = 0;  // Of root^index.
};

// A multiplicity for each place.
using Multiplicities = ShortVector<int, 16>;

// The rational function top/bottom.
struct MapImage {
  PolynomialImage top;
  PolynomialImage bottom;

  int degree() const { return std::max(top.degree(), bottom.degree()); }
  PolynomialImage wronskian() const { return top.derivative() * bottom - top * bottom.derivative(); }
};

class RadicalDifferential {
 public:
  static constexpr std::size_t kInfinity = 0;  // Among the places.

  // Throws Undefined unless u has that form, and a branch point.
  explicit RadicalDifferential(Expr u);

  int index() const { return index_; }  // The least power of u that is rational.
  Expr root() const { return root_; }   // u is a rational function times a power of this.
  // Those of u, and also 0 and infinity.
  const std::vector<Place>& places() const { return places_; }
  bool isBranch(const Place& place) const { return place.weight % index_ != 0; }

  // Lists the factors of a polynomial too, as ordinary points where they are new.
  void addPlacesOf(Expr polynomial);

  // The product of the finite places to these powers. The image takes only the positive ones.
  Expr productOf(const Multiplicities& powers) const;
  PolynomialImage imageOf(const Multiplicities& powers) const;

  // Whether the differential is g(v) dv for this rational function v, and an algebraic g.
  bool isPulledBackBy(const MapImage& map) const;

 private:
  void addFactors(Expr base, int weight, int radicandOrder);

  int index_ = 1;
  Expr root_ = 1;
  std::vector<Place> places_;
  // u^index is rational_^index radicand_, up to a constant.
  MapImage rational_;
  MapImage radicand_;
};

}  // namespace integrum::core
