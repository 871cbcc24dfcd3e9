// On seeded random expressions, a limit agrees with values that are computed on balls very near the point.
#include <gtest/gtest.h>

#include <cstdlib>
#include <optional>
#include <random>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "runtime/limit/limit.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

// Its parts often meet poles, branch points and cuts at the points below.
class RandomGerm {
 public:
  RandomGerm(std::uint64_t seed, bool withParameter) : engine_(seed), withParameter_(withParameter) {}

  Expr point() { return pick({"0", "0", "1", "-1", "Pi/2", "Pi", "Infinity", "-Infinity", "Sqrt[2]"}); }
  Expr parameterValue() { return pick({"7/10", "-7/10", "23/10", "-23/10"}); }
  Side side() { return below(2) == 0 ? Side::Below : Side::Above; }

  Expr expression(int depth) {
    if (depth == 0 && withParameter_ && below(2) == 0)
      return below(2) == 0 ? constant() * expression(0) : constant() + expression(0);
    if (depth == 0) return pick({"x", "x", "x", "1/x", "x - 1", "-x", "I*x", "x^2 - 2", "1 - x^2", "Cos[x]", "Tan[x]"});
    const Expr u = expression(depth - 1);
    switch (below(12)) {
      case 0: return u + constant();
      case 1: return u * constant();
      case 2: return u + expression(depth - 1);
      case 3: return u * expression(below(depth));
      case 4: return u / expression(below(depth));
      case 5: return power(u, pick({"1/2", "1/2", "-1/2", "1/3", "3/2", "-1", "2", "-2/3"}));
      case 6: return apply(pick({"Abs[x]", "Sign[x]", "Re[x]", "Floor[x]", "Log[x]", "Log[x]", "E^x", "x^x"}), u);
      case 7: return apply(pick({"Sin[x]", "Cos[x]", "Tan[x]", "Csc[x]", "Sinh[x]", "Tanh[x]", "Sech[x]"}), u);
      case 8:
      case 9: return apply(pick({"ArcSin[x]", "ArcCos[x]", "ArcTan[x]", "ArcSinh[x]", "ArcCosh[x]", "ArcTanh[x]"}), u);
      case 10: return apply(pick({"ArcCot[x]", "ArcSec[x]", "ArcCsc[x]", "ArcCoth[x]", "ArcSech[x]", "ArcCsch[x]"}), u);
      default:
        return apply(pick({"Erf[x]", "Erfi[x]", "ExpIntegralEi[x]", "CosIntegral[x]", "SinIntegral[x]", "Gamma[x]",
                           "Gamma[1/3, x]", "LogIntegral[x]", "PolyLog[2, x]", "PolyLog[3, x]", "EllipticK[x]",
                           "EllipticF[x, 2]", "EllipticE[ArcSin[x], 1/2]", "Hypergeometric2F1[1/3, 1/2, 4/3, x]"}),
                     u);
    }
  }

 private:
  int below(int bound) { return static_cast<int>(engine_() % static_cast<std::uint64_t>(bound)); }
  Expr pick(std::initializer_list<const char*> texts) {
    return read(texts.begin()[below(static_cast<int>(texts.size()))]);
  }
  Expr constant() {
    return withParameter_ ? pick({"a", "Sqrt[a]", "1/Sqrt[1 - a^2]", "I*a"})
                          : pick({"1", "-1", "2", "-2", "I", "-I", "2*I", "1/2"});
  }

  static Expr apply(Expr function, Expr u) { return substitute(function, variable(), u); }

  std::mt19937_64 engine_;
  bool withParameter_;
};

// At the distance 2^-closeness. Not finite unless it is known to 30 bits.
Ball valueNear(Expr e, Expr point, Side side, int closeness) {
  const int infinite = directionOfInfinity(point);
  const Expr far = power(2, closeness);
  const Expr at = infinite != 0 ? infinite * far : point + static_cast<int>(side) / far;
  // Snapping would put on a cut what is only near it.
  Evaluator<Ball> evaluator({.bits = 8 * closeness, .snapToCuts = false});
  const Ball value = evaluator.boundValue(e, variable(), evaluator(at));
  return value.isFinite() && value.radius() < 1e-9 * (1 + std::abs(value.midpoint())) ? value : Ball::unknown();
}

// What converges like a logarithm is still far off, so it is enough to be clearly on the way from one of several
// places.
std::optional<bool> agreesWithValues(const LimitOutcome& outcome, Expr e, Expr point, Side side) {
  const Ball last = valueNear(e, point, side, 192);
  const Ball wanted = outcome.value ? Evaluator<Ball>({.bits = 256})(outcome.value) : Ball(0.0);
  if (!last.isFinite() || !wanted.isFinite()) return std::nullopt;
  const auto distance = [&](const Ball& z) { return std::abs((z - wanted).midpoint()); };
  const auto heading = [](const Ball& z) { return ballFrom(acb_sgn, z); };
  const auto isOnTheWay = [&](const Ball& first) {
    if (outcome.kind == LimitOutcome::Kind::Finite) return distance(last) < 1e-7 + 0.93 * distance(first);
    if (!first.isBelow(last, 0)) return false;
    return !outcome.value || distance(heading(last)) < 1e-7 + 0.97 * distance(heading(first)) ||
           distance(heading(last - first)) < 0.3;
  };
  for (const int closeness : {24, 21, 18}) {
    const Ball first = valueNear(e, point, side, closeness);
    if (!first.isFinite()) return std::nullopt;
    if (isOnTheWay(first)) return true;
  }
  return false;
}

TEST(NearbyValues, AgreeWithEveryLimitThatIsFound) {
  const char* asked = std::getenv("INTEGRUM_LIMIT_CASES");
  const int cases = asked != nullptr ? std::atoi(asked) : 3000;
  int compared = 0;
  int unknown = 0;
  for (int seed = 0; seed < cases; ++seed) {
    const TestArena arena;
    const bool withParameter = seed % 4 == 0;
    std::optional<AssumptionScope> reals;
    if (withParameter) reals.emplace(Builtin::True, true);
    RandomGerm random(seed, withParameter);
    Expr e;
    try {
      e = random.expression(1 + seed % 3);
    } catch (const Undefined&) {
      continue;
    }
    const Expr point = random.point();
    const Side side = random.side();
    const LimitOutcome outcome = limit(e, point, side);
    unknown += static_cast<int>(outcome.kind == LimitOutcome::Kind::Unknown);
    if (outcome.kind == LimitOutcome::Kind::Unknown || outcome.kind == LimitOutcome::Kind::None) continue;
    const Expr a = random.parameterValue();
    const LimitOutcome atValue{outcome.kind, outcome.value ? substitute(outcome.value, symbol("a"), a) : Expr()};
    const std::optional<bool> agrees = agreesWithValues(atValue, substitute(e, symbol("a"), a), point, side);
    compared += static_cast<int>(agrees.has_value());
    EXPECT_TRUE(agrees.value_or(true)) << "a = " << write(a) << ": " << write(e) << ";" << write(point)
                                       << (side == Side::Above ? ";+" : ";-") << " gave "
                                       << (outcome.kind == LimitOutcome::Kind::Infinite ? "infinity in the direction "
                                                                                        : "")
                                       << (outcome.value ? write(outcome.value) : "none");
  }
  RecordProperty("compared", compared);
  RecordProperty("unknown", unknown);
  EXPECT_GT(compared, cases * 3 / 4);
}

}  // namespace
}  // namespace integrum::core
