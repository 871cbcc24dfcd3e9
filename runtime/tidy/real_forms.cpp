// Both forms of a term have the same derivative, so a few values in doubles may choose: a poor choice is still right.
#include "runtime/tidy/real_forms.h"

#include "runtime/expr/structure.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {
namespace {

constexpr std::uint32_t kMostLeavesToSample = 120;
constexpr double kDistancesToSample[] = {0.11, 3.7, 0.83, 1.9, 0.007, 23};

class RealFormChooser {
 public:
  explicit RealFormChooser(Expr integrand) : integrand_(integrand) {}

  // Only a term with a constant coefficient may change by a constant.
  Expr operator()(Expr e) {
    if (e.isFree() || !e.has(kHasCall)) return e;
    if (e.isSum() || (e.isProduct() && e[e.size() - 2].isFree())) return mapOperands(e, *this);
    if (!isWorthSampling(e) || !isBetterReplaced(e)) return e;
    const Expr u = e[0];
    if (e.isCall(Builtin::Log)) return call(Builtin::Log, {-u});
    const Expr reciprocal = 1 / u;
    return reciprocal.leafCount() <= u.leafCount() ? call(Builtin::ArcTanh, {reciprocal}) : call(Builtin::ArcCoth, {u});
  }

 private:
  enum class Values { None, AllComplex, SomeReal };

  // A polynomial argument has the form that tables give, and the sign of a sum with parameters is anyone's guess.
  static bool isWorthSampling(Expr e) {
    if (!e.isCall(Builtin::ArcTanh) && !(e.isCall(Builtin::Log) && e[0].isSum() && !e.has(kHasParameter))) return false;
    return e[0].has(kNotPolynomial) && !e.has(kHasImaginary) && !e.has(kHasIntegral) &&
           e.leafCount() <= kMostLeavesToSample;
  }

  // Where each form of an ArcTanh is real on one side of the origin, the right side wins.
  bool isBetterReplaced(Expr e) {
    const Values right = valuesOnSide(e, 1);
    if (right == Values::SomeReal) return false;
    if (right == Values::AllComplex && e.isCall(Builtin::ArcTanh)) return true;
    const Values left = valuesOnSide(e, -1);
    return left == Values::None ? right == Values::AllComplex : left == Values::AllComplex;
  }

  // Over the points where its argument and the integrand are real.
  Values valuesOnSide(Expr e, int side) {
    constexpr double kRounding = 1e-9;
    Values found = Values::None;
    std::uint64_t seed = 0;  // Parameters get other values at each point.
    for (const double distance : kDistancesToSample) {
      point_.set(variable(), side * distance);
      const std::optional<double> u = realValue(e[0], ++seed);
      if (!u) continue;
      const double room = e.isCall(Builtin::Log) ? *u : 1 - std::abs(*u);
      if (room > kRounding && (found == Values::None || isIntegrandReal(seed))) return Values::SomeReal;
      if (room < -kRounding && found == Values::None && isIntegrandReal(seed)) found = Values::AllComplex;
    }
    return found;
  }

  bool isIntegrandReal(std::uint64_t seed) {
    return integrand_.leafCount() <= kMostLeavesToSample && realValue(integrand_, seed);
  }

  std::optional<double> realValue(Expr e, std::uint64_t seed) {
    evaluator_.restart(
        {.assignment = &point_, .freeSymbols = FreeSymbols::Positive, .seed = seed, .standIns = StandIns::All});
    const Rough value = evaluator_(e);
    return value.isFinite() && value.isReal() ? std::optional(value.midpoint().real()) : std::nullopt;
  }

  Expr integrand_;
  Assignment point_;
  Evaluator<Rough> evaluator_;
};

}  // namespace

Expr withRealFormsPreferred(Expr antiderivative, Expr integrand) { return RealFormChooser(integrand)(antiderivative); }

}  // namespace integrum::core
