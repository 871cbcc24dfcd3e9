// Every comparison is made on exact arguments, in balls, so that cancellation costs precision and never the verdict.
#include "compiler/verify/declaration_check.h"

#include <algorithm>
#include <cmath>

#include "compiler/support/stable_hash.h"
#include "compiler/verify/argument_samples.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/io/writer.h"
#include "runtime/numerics/evaluate.h"

namespace integrum::compiler {
namespace {

using core::Expr;
using core::ExprVector;

// Whether a claim holds on one sample; nothing if that cannot be evaluated.
using Outcome = std::optional<bool>;

constexpr int kMostSeriesTerms = 4;

Outcome areClose(Expr a, Expr b) {
  const std::optional<core::Complex> left = a && b ? core::evaluate(a, {}) : std::nullopt;
  const std::optional<core::Complex> right = left ? core::evaluate(b, {}) : std::nullopt;
  if (!left || !right) return std::nullopt;
  return std::abs(*left - *right) <= 1e-9 * (std::abs(*left) + std::abs(*right)) + 1e-25;
}

ExprVector withArgument(ExprVector arguments, std::size_t position, Expr value) {
  arguments[position] = value;
  return arguments;
}

// A special value is most often wrong at the edge of its condition.
void addEdgeCases(std::vector<ExprVector>& samples) {
  const ExprVector first = samples.front();
  for (std::size_t i = 0; i < first.size(); ++i) {
    for (const int edge : {0, 1, -1}) samples.push_back(withArgument(first, i, edge));
  }
}

// A function of real arguments is another one on each side of a step.
void addMirrorImages(std::vector<ExprVector>& samples, std::size_t arity) {
  for (std::size_t i = 0; i < arity; ++i) {
    const std::size_t count = std::min<std::size_t>(samples.size(), 64);
    for (std::size_t k = 0; k < count; ++k) {
      if (!samples[k][i].isCall(core::Builtin::List)) samples.push_back(withArgument(samples[k], i, -samples[k][i]));
    }
  }
}

void collectBounds(Expr e, ExprVector& bounds) {
  if (std::ranges::find(bounds, e) != bounds.end()) return;
  if (e.isCall() && e.size() == 1 && e.head() == core::symbol("O")) return bounds.push_back(e);
  for (const Expr operand : e.operands()) collectBounds(operand, bounds);
}

class FunctionChecker {
 public:
  FunctionChecker(const RuleContext& context, const FunctionDeclaration& source, std::uint64_t seed)
      : context_(context),
        source_(source),
        function_(*core::findFunction(source.name, source.parameters.size())),
        isReal_(core::isRealFunction(core::symbol(source.name))),
        random_(stableHash(source.name) ^ Random(seed).next()) {}

  Verification run() {
    const std::vector<ExprVector> general = argumentsFor(context_, source_, random_);
    checkClaim("the numerics", general,
               [&](ExprVector& sample) { return core::evaluate(numerics(sample), {}) ? Outcome(true) : std::nullopt; });
    if (function_.symmetry.kind != core::Symmetry::Kind::None) {
      checkClaim("the symmetry", general, [&](ExprVector& sample) { return isSymmetric(sample); });
    }
    for (std::size_t i = 0; i < function_.arity; ++i) {
      checkClauses("the derivative", source_.derivatives[i],
                   [&](ExprVector& sample) { return hasDerivative(sample, i); });
      checkClauses("the series", source_.series[i], [&](ExprVector& sample) { return hasSeries(sample, i); });
    }
    checkClauses("the value", source_.values, [&](ExprVector& sample) { return hasValue(sample); });
    return verification_;
  }

 private:
  using Test = std::function<Outcome(ExprVector&)>;  // It leaves the arguments that it has tried.

  void checkClauses(const std::string& role, int definition, const Test& test) {
    if (definition < 0) return;
    for (const Clause& clause : context_.program.definitions[definition].clauses) {
      if (clause.result.kind == Term::Kind::String) continue;  // To refuse a call gives no wrong answer.
      std::vector<ExprVector> samples = argumentsFor(context_, clause, random_);
      if (definition == source_.values && !samples.empty()) addEdgeCases(samples);
      checkClaim(role + " at line " + std::to_string(clause.location.line), std::move(samples), test);
    }
  }

  void checkClaim(const std::string& claim, std::vector<ExprVector> samples, const Test& test) {
    if (isReal_) addMirrorImages(samples, function_.arity);
    const std::size_t checkedBefore = verification_.checked.size();
    for (ExprVector& sample : samples) {
      if (verification_.finding != Finding::Verified) return;
      Outcome holds;
      try {
        runWithinLimits(context_, [&] { holds = test(sample); });
      } catch (const core::Undefined&) {
        continue;
      }
      if (!holds) continue;
      const std::string where = source_.name + "[" + argumentsText(sample) + "]";
      if (*holds) {
        verification_.checked.push_back(std::string(claim).append(": ").append(where));
      } else {
        verification_ = {Finding::Wrong,
                         std::string(claim).append(" disagrees with the numerics\n  at ").append(where)};
      }
    }
    if (verification_.finding == Finding::Verified && verification_.checked.size() == checkedBefore) {
      verification_ = {Finding::NoInstance, claim + " could not be evaluated for any arguments"};
    }
  }

  Expr drawArgument() { return isReal_ ? drawRealNumber(random_) : drawComplexNumber(random_); }

  std::string argumentsText(const ExprVector& sample) const {
    std::string text;
    for (std::size_t i = 0; i < function_.arity; ++i) text += (i == 0 ? "" : ", ") + core::write(sample[i]);
    return text;
  }

  // The call as it stands, with no special value or symmetry applied.
  Expr numerics(const ExprVector& sample) const {
    return core::makeCall(core::symbol(source_.name), core::ExprSpan(sample).first(function_.arity));
  }

  Outcome isSymmetric(ExprVector& sample) {
    const auto [kind, argument, partner] = function_.symmetry;
    sample[argument] = drawArgument();
    ExprVector mirrored = withArgument(sample, argument, -sample[argument]);
    if (kind == core::Symmetry::Kind::Symmetric) {
      mirrored = withArgument(withArgument(sample, argument, sample[partner]), partner, sample[argument]);
    }
    return areClose(numerics(sample), (kind == core::Symmetry::Kind::Odd ? -1 : 1) * numerics(mirrored));
  }

  Outcome hasValue(const ExprVector& sample) const {
    const Expr value = function_.specialValue(sample);
    return value && value.kind() != core::Kind::String ? areClose(value, numerics(sample)) : std::nullopt;
  }

  Outcome hasDerivative(ExprVector& sample, std::size_t position) {
    const Expr z = sample[position] = drawArgument();
    const Expr step = core::power(2, -24);
    const Expr slope = function_.derivatives[position](sample);
    return areClose(slope, (numerics(withArgument(sample, position, z + step)) -
                            numerics(withArgument(sample, position, z - step))) /
                               (2 * step));
  }

  // One clause may serve several of the ways to infinity. The last two stand for the upper and lower half-planes.
  Outcome hasSeries(ExprVector& sample, std::size_t position) {
    const Expr infinity = core::Builtin::Infinity;
    const Expr i = core::Builtin::I;
    if (!core::contains(sample[function_.arity], infinity)) {
      return hasSeriesAlong(sample, position, drawArgument());
    }
    const Expr upward = core::rational(random_.between(-30, 30), 20) + i;
    const std::pair<Expr, Expr> ways[] = {
        {infinity, 1}, {-infinity, -1}, {i * infinity, upward}, {-i * infinity, -upward}};
    const auto seriesAt = [&](Expr point) {
      const ExprVector general = withArgument(withArgument(sample, position, core::variable()), function_.arity + 1, 2);
      return function_.series[position](withArgument(general, function_.arity, point));
    };
    const Expr claimed = seriesAt(sample[function_.arity]);
    Outcome holds;
    for (const auto& [point, direction] : ways) {
      if (!holds.value_or(true) || seriesAt(point) != claimed) continue;
      sample[function_.arity] = point;
      if (const Outcome along = hasSeriesAlong(sample, position, direction)) holds = along;
    }
    return holds;
  }

  // The error over its bound must not grow on the way to the point. Where the error is too small for any precision to
  // show it close to the point, the way is shorter.
  Outcome hasSeriesAlong(ExprVector& sample, std::size_t position, Expr direction) {
    struct Way {
      int start;
      int end;
      double mostGrowth;
    };
    constexpr Way kWays[] = {{1 << 10, 1 << 20, 3}, {6, 18, 1.8}};
    const Expr point = sample[function_.arity];
    const bool infinite = core::contains(point, core::Builtin::Infinity);
    const auto largestError = [&](int closeness) -> std::optional<double> {
      double largest = 0;
      for (const int tenths : {10, 11, 13}) {  // Several, as an error may oscillate.
        const Expr scale = core::rational(tenths, 10) * closeness;
        sample[position] = infinite ? direction * scale : point + direction / scale;
        const std::optional<double> error = errorOverBound(sample, position);
        if (!error) return std::nullopt;
        largest = std::max(largest, *error);
      }
      return largest;
    };
    Outcome holds;
    for (int terms = 1; terms <= kMostSeriesTerms && holds.value_or(true); ++terms) {
      sample[function_.arity + 1] = terms;
      for (const Way& way : kWays) {
        const std::optional<double> atEnd = largestError(way.end);
        const std::optional<double> atStart = atEnd ? largestError(way.start) : std::nullopt;
        if (!atEnd || !atStart) continue;
        holds = *atEnd <= way.mostGrowth * *atStart;
        break;
      }
    }
    return holds;
  }

  // Over the largest bound, if there are several.
  std::optional<double> errorOverBound(const ExprVector& sample, std::size_t position) const {
    const Expr series = function_.series[position](sample);
    if (!series) return std::nullopt;
    ExprVector bounds;
    collectBounds(series, bounds);
    ExprVector zeros;
    while (zeros.size() < bounds.size()) zeros.push_back(0);
    const Expr terms = core::substitute(series, bounds, zeros);
    std::optional<double> least;
    for (std::size_t i = 0; i < bounds.size(); ++i) {
      const Expr bound = core::substitute(series, bounds, withArgument(zeros, i, bounds[i][0])) - terms;
      const std::optional<core::Complex> ratio = core::evaluate((numerics(sample) - terms) / bound, {});
      if (!ratio) return std::nullopt;
      least = std::min(least.value_or(INFINITY), std::abs(*ratio));
    }
    return least;
  }

  const RuleContext& context_;
  const FunctionDeclaration& source_;
  const core::DeclaredFunction& function_;
  bool isReal_;
  Random random_;
  Verification verification_;
};

}  // namespace

Verification verifyFunction(const RuleContext& context, const FunctionDeclaration& function, std::uint64_t seed) {
  return FunctionChecker(context, function, seed).run();
}

}  // namespace integrum::compiler
