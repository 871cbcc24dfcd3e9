// Searches for a rational function v that makes a radical integrand u simpler: u dx = g(v) dv.
//
// A *fibre* is the set of points where v has one value. The zeros, poles and branch points of u dx make up whole
// fibres, in which their weights are proportional to their multiplicities. So there are few candidates. Each is either
// the quotient of two fibres, or has one fibre for its poles and other places for its critical points.
#include <algorithm>
#include <functional>
#include <numeric>
#include <optional>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/linear_system.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/helpers/radical_differential.h"

namespace integrum::core {
namespace {

constexpr std::size_t kMostPlaces = 16;
constexpr int kMostMapDegree = 24;
constexpr std::size_t kMostFibres = 1500;
constexpr int kMostCandidateMaps = 3000;
// The weight of a simple pole says nothing of its multiplicity.
constexpr int kMostPoleMultiplicity = 4;
// With more branch points than a square root of a quadratic has, g has no elementary integral in general.
constexpr int kConicBranchPoints = 2;

struct Fibre {
  Multiplicities multiplicities;
  int weight = 0;  // That of its value.
  int degree = 0;
  unsigned support = 0;
};

// How a map folds the line: its multiplicity at each place, and the branch points and simple poles that g has.
struct Folding {
  Multiplicities multiplicities;
  int branchPoints = 0;
  int simplePoles = 0;
  bool hasUnlistedCriticalPoints = false;
};

struct Candidate {
  Expr map;
  Fibre poles;
  Folding folding;
};

class SubstitutionSearch {
 public:
  explicit SubstitutionSearch(const RadicalDifferential& form) : form_(form), places_(form.places()) {
    if (places_.size() > kMostPlaces) throw Undefined("the integrand has too many factors for a search");
    for (std::size_t i = 0; i < places_.size(); ++i) {
      if (form_.isBranch(places_[i])) branches_ |= 1U << i;
    }
    collectFibres();
  }

  // The root t of a rational function that promises the shortest answer, of those in which u dx is rational; or null.
  Expr rationalisingRoot() {
    Expr best;
    int leastCost = INT32_MAX;
    forEachPair([&](const Fibre& zeros, const Fibre& poles) {
      const bool holdsAllBranches = ((zeros.support | poles.support) & branches_) == branches_;
      if (!holdsAllBranches || !isFullBranch(zeros) || (zeros.weight + poles.weight) % form_.index() != 0) return false;
      const MapImage map = quotientImage(zeros, poles);
      if (!admits(map)) return false;
      const Folding folding = foldingBy(map, poles);
      const Expr root = folding.branchPoints == kConicBranchPoints ? rootOfQuotient(zeros, poles) : Expr();
      if (!root) return false;
      // The answer repeats the root for each simple pole.
      const int cost = static_cast<int>(root.leafCount()) * std::max(folding.simplePoles, 1);
      if (cost < leastCost) best = root;
      leastCost = std::min(leastCost, cost);
      return false;
    });
    return best;
  }

  // The map that leaves the fewest branch points, if it leaves at most so many.
  std::optional<Candidate> bestMap(int mostBranchPoints) {
    mostBranchPoints_ = mostBranchPoints;
    const bool isDone = forEachPair([&](const Fibre& zeros, const Fibre& poles) {
      return consider(quotientImage(zeros, poles), poles,
                      [&] { return form_.productOf(zeros.multiplicities) / form_.productOf(poles.multiplicities); });
    });
    if (!isDone && (form_.index() == 2 || mostBranchPoints > kConicBranchPoints)) tryCriticalPoints();
    return best_;
  }

  // The rational multiple of u that is a root of the least polynomial in the map.
  Expr rootFor(const Candidate& candidate) const {
    const int n = form_.index();
    Multiplicities orders = candidate.poles.multiplicities;
    int zeroCount = 0;
    for (std::size_t i = 0; i < places_.size(); ++i) {
      if (orders[i] != 0) continue;
      const int e = candidate.folding.multiplicities[i];
      orders[i] = e * ((places_[i].weight / e % n + n) % n);
      zeroCount += orders[i] * places_[i].points;
    }
    for (std::size_t i = 0; i < places_.size(); ++i) {
      if (candidate.poles.multiplicities[i] != 0) orders[i] *= -zeroCount / candidate.poles.degree;
    }
    return rootWithOrders(orders, form_.index() - 1);
  }

 private:
  bool isFullBranch(const Fibre& fibre) const { return std::gcd(fibre.weight, form_.index()) == 1; }

  void collectFibres() {
    std::vector<int> weights{0};
    for (const Place& place : places_) {
      for (int e = 1; e <= std::min(std::abs(place.weight), kMostMapDegree); ++e) {
        if (place.weight % e == 0 && std::ranges::count(weights, place.weight / e) == 0) {
          weights.push_back(place.weight / e);
        }
      }
    }
    // Simple poles give the most fibres, so they come last.
    std::rotate(weights.begin(), weights.begin() + 1, weights.end());
    for (const int weight : weights) {
      Fibre fibre{noMultiplicities(), weight};
      extendFibre(fibre, 0);
    }
    std::ranges::stable_sort(fibres_, std::greater(), &Fibre::degree);
  }

  Multiplicities noMultiplicities() const {
    Multiplicities none;
    while (none.size() < places_.size()) none.push_back(0);
    return none;
  }

  void extendFibre(const Fibre& fibre, std::size_t first) {
    for (std::size_t i = first; i < places_.size(); ++i) {
      const Place& place = places_[i];
      const int least = fibre.weight == 0 ? 1 : place.weight / fibre.weight;
      const int most = fibre.weight == 0 ? kMostPoleMultiplicity : least;
      if (least < 1 || least * fibre.weight != place.weight) continue;
      for (int e = least; e <= most && fibre.degree + e * place.points <= kMostMapDegree; ++e) {
        if (fibres_.size() >= kMostFibres) return;
        Fibre larger = fibre;
        larger.multiplicities[i] = e;
        larger.degree += e * place.points;
        larger.support |= 1U << i;
        fibres_.push_back(larger);
        extendFibre(larger, i + 1);
      }
    }
  }

  // Visits the pairs of disjoint fibres of one degree, until a visit gives true.
  template <class Visit>
  bool forEachPair(const Visit& visit) {
    for (auto poles = fibres_.begin(); poles != fibres_.end() && tried_ < kMostCandidateMaps; ++poles) {
      for (auto zeros = poles + 1; zeros != fibres_.end() && zeros->degree == poles->degree; ++zeros) {
        if ((zeros->support & poles->support) == 0 && visit(*zeros, *poles)) return true;
      }
    }
    return false;
  }

  MapImage quotientImage(const Fibre& zeros, const Fibre& poles) const {
    return {form_.imageOf(zeros.multiplicities), form_.imageOf(poles.multiplicities)};
  }

  bool admits(const MapImage& map) {
    ++tried_;
    Arena::current().charge(map.degree());
    return form_.isPulledBackBy(map);
  }

  Folding foldingBy(const MapImage& map, const Fibre& poles) const {
    Folding folding{poles.multiplicities};
    PolynomialImage rest = map.wronskian();
    folding.multiplicities[RadicalDifferential::kInfinity] = 2 * map.degree() - 1 - rest.degree();
    int branching = 0;
    for (std::size_t i = 0; i < places_.size(); ++i) {
      int& e = folding.multiplicities[i];
      if (i != RadicalDifferential::kInfinity) {
        for (e = 1; (rest % places_[i].image).isZero(); ++e) rest = rest.divideBy(places_[i].image);
      }
      if (places_[i].weight % (e * form_.index()) != 0) branching += e * places_[i].points;
      if (places_[i].weight == 0) folding.simplePoles += e * places_[i].points;
    }
    // An ordinary point that is critical lies over a branch point.
    branching += 2 * rest.degree() - gcdOfImages(rest, rest.derivative()).degree();
    folding.branchPoints = branching / map.degree();
    folding.simplePoles /= map.degree();
    folding.hasUnlistedCriticalPoints = rest.degree() > 0;
    return folding;
  }

  // Keeps the map if it is the best so far, and says whether none can be better.
  template <class Exact>
  bool consider(const MapImage& map, const Fibre& poles, const Exact& exact) {
    if (poles.degree < 2 || !admits(map)) return false;
    const Folding folding = foldingBy(map, poles);
    if (folding.branchPoints > mostBranchPoints_) return false;
    // Among equals, a higher degree only trades a symmetry for new branch points.
    if (best_ && folding.branchPoints == mostBranchPoints_ && poles.degree >= best_->poles.degree) return false;
    best_ = Candidate{exact(), poles, folding};
    mostBranchPoints_ = folding.branchPoints;
    return folding.branchPoints <= kConicBranchPoints;
  }

  void tryCriticalPoints() {
    for (const Fibre& poles : fibres_) {
      // Riemann and Hurwitz count the critical points that are no poles.
      int missing = poles.degree - 2;
      for (std::size_t i = 0; i < places_.size(); ++i) missing += poles.multiplicities[i] > 0 ? places_[i].points : 0;
      Multiplicities critical = noMultiplicities();
      if (poles.degree > 1 && chooseCriticalPoints(poles, critical, 0, missing)) return;
    }
  }

  bool chooseCriticalPoints(const Fibre& poles, Multiplicities& critical, std::size_t first, int missing) {
    if (missing == 0) return tryMapWith(poles, critical);
    for (std::size_t i = first; i < places_.size() && tried_ < kMostCandidateMaps; ++i) {
      const Place& place = places_[i];
      if (poles.multiplicities[i] != 0) continue;
      const int most = std::min(poles.degree, place.weight == 0 ? kMostPoleMultiplicity : std::abs(place.weight));
      for (int e = 2; e <= most && (e - 1) * place.points <= missing; ++e) {
        if (place.weight % e != 0) continue;
        critical[i] = e - 1;
        if (chooseCriticalPoints(poles, critical, i + 1, missing - (e - 1) * place.points)) return true;
      }
      critical[i] = 0;
    }
    return false;
  }

  // The derivative of A/G is W/(G S), where S has each zero of G once. So S A' - (S G'/G) A = W.
  bool tryMapWith(const Fibre& poles, const Multiplicities& critical) {
    ++tried_;
    Multiplicities once = poles.multiplicities;
    for (int& e : once) e = std::min(e, 1);
    MapImage map{{}, form_.imageOf(poles.multiplicities)};
    const PolynomialImage simple = form_.imageOf(once);
    const PolynomialImage slope = (simple * map.bottom.derivative()).divideBy(map.bottom);
    PolynomialImage rest = form_.imageOf(critical);
    for (int k = poles.degree; k >= 0; --k) {
      if (k == map.bottom.degree() || rest[k + simple.degree() - 1].isZero()) continue;
      // Scaling all that there is so far spares a division.
      const ComplexResidue c = rest[k + simple.degree() - 1];
      const ComplexResidue pivot = ComplexResidue::of(k - map.bottom.degree());
      const PolynomialImage term = PolynomialImage::monomial(c, k);
      rest = rest.scaled(pivot) - (simple * term.derivative() - slope * term);
      map.top = map.top.scaled(pivot);
      map.top.addMultiple(term, {1});
    }
    return rest.isZero() && consider(map, poles, [&] { return exactMap(poles, once, critical); });
  }

  Expr exactMap(const Fibre& poles, const Multiplicities& once, const Multiplicities& critical) const {
    const Expr bottom = form_.productOf(poles.multiplicities);
    const Expr simple = form_.productOf(once);
    const Expr slope = together(simple * derivative(bottom, variable()) / bottom);
    ExprVector powers;
    ExprVector basis;
    for (int k = 0; k <= poles.degree; ++k) {
      if (k == polynomialDegree(bottom)) continue;
      powers.push_back(power(variable(), k));
      basis.push_back(simple * derivative(powers.back(), variable()) - slope * powers.back());
    }
    const Expr coefficients = solveCoefficients(basis, form_.productOf(critical));
    for (std::size_t k = 0; k < powers.size(); ++k) powers[k] = powers[k] * coefficients[k];
    return splitContent(sum(powers)).rest / bottom;
  }

  Expr rootOfQuotient(const Fibre& zeros, const Fibre& poles) const {
    Multiplicities orders = zeros.multiplicities;
    for (std::size_t i = 0; i < places_.size(); ++i) orders[i] -= poles.multiplicities[i];
    if (const Expr root = rootWithOrders(orders, form_.index() / 2)) return root;
    for (int& order : orders) order = -order;
    return rootWithOrders(orders, form_.index() / 2);
  }

  // The root to at most this power, times a rational function, whose index-th power has these orders; or null.
  Expr rootWithOrders(const Multiplicities& orders, int mostPower) const {
    for (int j = 1; j <= mostPower; ++j) {
      Multiplicities powers;
      for (std::size_t i = 0; i < places_.size(); ++i) {
        const int excess = orders[i] - j * places_[i].radicandOrder;
        if (excess % form_.index() == 0) powers.push_back(excess / form_.index());
      }
      if (powers.size() == places_.size()) return power(form_.root(), j) * form_.productOf(powers);
    }
    return {};
  }

  const RadicalDifferential& form_;
  const std::vector<Place>& places_;
  unsigned branches_ = 0;
  std::vector<Fibre> fibres_;  // From the highest degree, whose map leaves the fewest poles.
  int tried_ = 0;
  int mostBranchPoints_ = 0;
  std::optional<Candidate> best_;
};

Expr substitutionFor(RadicalDifferential& form, int mostBranchPoints, bool mayAddPlaces) {
  SubstitutionSearch search(form);
  if (const Expr root = search.rationalisingRoot()) return list({power(root, form.index()), root, form.index()});
  const std::optional<Candidate> best = search.bestMap(mostBranchPoints);
  if (best && best->folding.hasUnlistedCriticalPoints && mayAddPlaces) {
    const Expr slope = together(derivative(best->map, variable()));
    form.addPlacesOf(slope * denominatorPart(slope));
    return substitutionFor(form, mostBranchPoints, false);
  }
  const Expr root = best ? search.rootFor(*best) : Expr();
  if (!best || !root) throw Undefined("no substitution simplifies the radical");
  return list({best->map, root, form.index()});
}

}  // namespace

Expr radicalSubstitution(Expr u, Expr mostBranchPoints) {
  if (!mostBranchPoints.isSmallInteger()) throw Undefined("RadicalSubstitution needs a number of branch points");
  RadicalDifferential form(u);
  const auto most = std::clamp<std::int64_t>(mostBranchPoints.smallNumerator(), kConicBranchPoints, INT32_MAX);
  return substitutionFor(form, static_cast<int>(most), true);
}

Expr branchPointCount(Expr u) {
  const RadicalDifferential form(u);
  int count = 0;
  for (const Place& place : form.places()) count += form.isBranch(place) ? place.points : 0;
  return count;
}

}  // namespace integrum::core
