// Names the point, and takes the limit of an antiderivative there. Failing that, compares the integrand with a power.
#include "runtime/explain/divergence.h"

#include "runtime/explain/indefinite.h"
#include "runtime/interval/convergence.h"
#include "runtime/limit/constants.h"
#include "runtime/limit/limit.h"

namespace integrum::core {
namespace {

class DivergenceAtPoint {
 public:
  DivergenceAtPoint(Notebook& notebook, Expr integrand, const Interval& rising, const Divergence& divergence, int depth)
      : notebook_(notebook),
        integrand_(integrand),
        rising_(rising),
        point_(divergence.point.at),
        depth_(depth),
        side_(divergence.side) {}

  // If the integrand oscillates too widely, so does its antiderivative.
  bool byAntiderivative(const Teacher& teacher, bool oscillates) {
    const Expr antiderivative = continuousAntiderivative(teacher);
    if (!antiderivative) return false;
    const LimitOutcome outcome =
        oscillates ? LimitOutcome{LimitOutcome::Kind::None} : limit(antiderivative, point_, side_);
    if (outcome.kind != LimitOutcome::Kind::Infinite && outcome.kind != LimitOutcome::Kind::None) return false;
    nameThePoint();
    findAntiderivative(notebook_, teacher, integrand_, antiderivative, depth_);
    showFailingLimit(limitOf(antiderivative), outcome);
    notebook_.lines.push_back({depth_, {"The antiderivative has no finite limit, so the integral diverges."}});
    return true;
  }

  bool byComparison() {
    const auto [kind, exponent] = integrabilityAt(integrand_, point_, side_);
    if (kind != Integrability::Kind::Diverges || !exponent) return false;
    const Expr distance = isAtInfinity()         ? directionOfInfinity(point_) * variable()
                          : side_ == Side::Above ? variable() - point_
                                                 : point_ - variable();
    const Expr model = power(distance, exponent);
    const LimitOutcome ratio = limit(integrand_ / model, point_, side_);
    if (ratio.kind != LimitOutcome::Kind::Finite || ratio.value == 0) return false;
    nameThePoint();
    notebook_.lines.push_back(
        {depth_,
         {"Compare the integrand with $#$: their ratio has a limit other than 0.", {shown(model)}},
         limitOf(integrand_ / model),
         shown(ratio.value)});
    Sentence verdict("The integral of $#$ diverges there, as the exponent $#$ is", {shown(model), shown(exponent)});
    verdict += Sentence(isAtInfinity() ? "at least $#$." : "at most $#$.", {-1});
    notebook_.lines.push_back(
        {depth_, verdict += Sentence("By the limit comparison test, this integral diverges too.")});
    return true;
  }

 private:
  Expr shown(Expr e) const { return notebook_.shown(e, notebook_.name()); }
  bool isAtInfinity() const { return directionOfInfinity(point_) != 0; }

  Expr limitOf(Expr e) const {
    const Expr head = symbol(side_ == Side::Above ? "LimitFromAbove" : "LimitFromBelow");
    return shown(call(head, {e, call(Builtin::Rule, {variable(), point_})}));
  }

  // The limit of one that jumps again and again, as ArcTan[Tan[x]] does, would prove nothing.
  Expr continuousAntiderivative(const Teacher& teacher) const {
    const Expr real = teacher.realAnswerTo(integrand_);
    const Expr plain = real ? teacher.answerTo(integrand_) : Expr();
    if (real == plain) return real;
    const IntervalScope onSide(side_ == Side::Below ? Interval{rising_.lower, point_}
                                                    : Interval{point_, rising_.upper});
    if (possibleSigns(integrand_).nonreal) return {};  // A real antiderivative holds only where the integrand is real.
    return refine(real) == plain ? plain : real;
  }

  void nameThePoint() {
    const bool isAtEnd = compareBounds(point_, rising_.lower) == 0 || compareBounds(point_, rising_.upper) == 0;
    const Sentence sentence =
        isAtInfinity() ? Sentence("The range reaches to $#$, so the integral is improper.", {point_})
        : isAtEnd
            ? Sentence("The integrand is unbounded near $# = #$, so the integral is improper.",
                       {notebook_.name(), shown(point_)})
            : Sentence("The integrand is unbounded near $# = #$, inside the range. Each side must converge by itself.",
                       {notebook_.name(), shown(point_)});
    notebook_.lines.push_back({depth_, sentence});
  }

  void showFailingLimit(Expr limitCall, const LimitOutcome& outcome) {
    if (outcome.kind == LimitOutcome::Kind::None) {
      notebook_.lines.push_back({depth_, {"The limit $#$ does not exist: the values keep oscillating.", {limitCall}}});
    } else if (const int sign = outcome.value ? strictSignOf(outcome.value).value_or(0) : 0; sign != 0) {
      notebook_.lines.push_back({depth_, {"Take the limit."}, limitCall, sign * Expr(Builtin::Infinity)});
    } else {
      notebook_.lines.push_back({depth_, {"The limit $#$ is infinite.", {limitCall}}});
    }
  }

  Notebook& notebook_;
  Expr integrand_;
  Interval rising_;
  Expr point_;
  int depth_;
  Side side_;
};

}  // namespace

bool explainDivergence(Notebook& notebook, const Teacher& teacher, Expr integral, int depth) {
  Interval range = intervalOf(integral);
  const std::optional<Divergence> divergence = convergenceOf(integral[0], range).divergence;
  if (!divergence || !divergence->point.exact) return false;
  if (compareBounds(range.upper, range.lower) == -1) std::swap(range.lower, range.upper);
  DivergenceAtPoint reason(notebook, integral[0], range, *divergence, depth);
  return reason.byAntiderivative(teacher, divergence->oscillates) || reason.byComparison();
}

}  // namespace integrum::core
