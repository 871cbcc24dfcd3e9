// A cell has no zero if the enclosure has none, or if the function is monotone and has one sign at both ends. That it
// is monotone is shown in the same way, which copes with the cancellation near a multiple zero at an end.
#include "runtime/interval/isolation.h"

#include <cmath>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/expr/errors.h"
#include "runtime/interval/enclosure.h"
#include "runtime/numerics/steps.h"

namespace integrum::core {
namespace {

constexpr int kIsolationBits = 320;
constexpr int kRootBits = 250;
constexpr int kOctaves = 60;
constexpr std::size_t kMostDerivatives = 4;
constexpr int kMostIsolationHalvings = 48;
constexpr int kMostIsolationCells = 3000;

class Isolator {
 public:
  Isolator(Expr e, Roots& zeros) : zeros_(zeros) {
    try {
      for (; slopes_.size() < kMostDerivatives && e.leafCount() < 2000; e = derivative(e, variable()))
        slopes_.emplace_back(e);
    } catch (const Undefined&) {
      return;  // Fewer derivatives show less.
    }
  }

  bool search(const Ball& a, const Ball& b, int halvings = 0) {
    if (slopes_.empty() || ++cells_ > kMostIsolationCells) return false;
    if (isNonzero(0, a, b)) return true;
    if (signAt(0, a) * signAt(0, b) < 0 && slopes_[0](ballSpanning(a, b)).isFinite() && isNonzero(1, a, b)) {
      zeros_.push_back({rootBetween(a, b), false});
      return true;
    }
    if (halvings == kMostIsolationHalvings) return false;
    const Ball middle = centreOf(a + (b - a) * 0.49183);
    return search(a, middle, halvings + 1) && search(middle, b, halvings + 1);
  }

  // From `end` + step down to `end`, or out to infinity, an octave at a time.
  bool searchTowards(const Ball& end, const Ball& step, bool outwards) {
    bool complete = true;
    for (int octave = 0; octave < kOctaves && complete; ++octave) {
      const auto at = [&](int k) { return centreOf(end + step * std::ldexp(1, outwards ? k : -k)); };
      complete = search(at(octave), at(octave + 1));
    }
    return complete;
  }

 private:
  static Ball centreOf(Ball z) {
    acb_get_mid(z.get(), z.get());
    return z;
  }

  int signAt(std::size_t order, const Ball& x) const { return certainSign(slopes_[order](x)).value_or(0); }

  bool isNonzero(std::size_t order, const Ball& a, const Ball& b) const {
    if (order >= slopes_.size()) return false;
    const Ball values = slopes_[order](ballSpanning(a, b));
    if (!values.isFinite()) return false;
    return !values.containsZero() || (signAt(order, a) * signAt(order, b) > 0 && isNonzero(order + 1, a, b));
  }

  Expr rootBetween(Ball a, Ball b) const {
    const int signOfA = signAt(0, a);
    for (int step = 0; step < kRootBits; ++step) {
      Ball middle = centreOf((a + b) * 0.5);
      const int sign = signAt(0, middle);
      if (sign == 0) return realMidpointOf(middle);
      (sign == signOfA ? a : b) = std::move(middle);
    }
    return realMidpointOf(a);
  }

  std::vector<SmoothEnclosure> slopes_;
  Roots& zeros_;
  int cells_ = 0;
};

}  // namespace

bool isolateZeros(Expr e, const Interval& interval, Roots& zeros) {
  Isolator isolator(e, zeros);
  const Ball inner = ballOfConstant(interval.innerPoint(), kIsolationBits);
  bool complete = true;
  for (const Expr bound : {interval.lower, interval.upper}) {
    if (const int direction = directionOfInfinity(bound)) {
      complete &= isolator.searchTowards(inner - direction, direction, true);
    } else {
      const Ball end = ballOfConstant(bound, kIsolationBits);
      complete &= isolator.searchTowards(end, inner - end, false);
    }
  }
  return complete;
}

}  // namespace integrum::core
