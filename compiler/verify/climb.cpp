// Hill climbing on the number of leading requirements that are met.
#include "compiler/verify/climb.h"

#include <algorithm>

#include "compiler/verify/bulk.h"
#include "compiler/verify/first_draft.h"
#include "compiler/verify/solve.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"

namespace integrum::compiler {
namespace {

using core::Expr;

constexpr int kMostMoves = 250;
constexpr int kMostMovesWithoutGain = 70;
constexpr int kMostRejections = 6;
constexpr unsigned kPercentDownhill = 4;

class Climber {
 public:
  Climber(const Attempt& attempt, Draft start)
      : attempt_(attempt), random_(attempt.random), draft_(std::move(start)), height_(heightOf(draft_)) {}

  ClimbResult run() {
    ClimbResult result;
    int highest = height_;
    int rejections = 0;
    for (int moves = 0, lastGain = 0; moves < kMostMoves && moves - lastGain < kMostMovesWithoutGain; ++moves) {
      if (height_ == top()) {
        result.instance = finish(result.rejected);
        if (result.instance) result.draft = draft_;
        if (result.instance || ++rejections == kMostRejections) return result;
      }
      move();
      if (height_ > highest) lastGain = moves;
      highest = std::max(highest, height_);
    }
    if (highest >= 0 && highest < top()) result.obstacle = attempt_.requirements[highest];
    return result;
  }

 private:
  int top() const { return static_cast<int>(attempt_.requirements.size()); }

  // -1 if the integrand is undefined or bulky, or a value is one that its blank cannot take.
  int heightOf(const Draft& draft) const {
    std::vector<Expr> values;
    try {
      values = draft.values();
      if (isBulky(attempt_.blanks.spell(attempt_.rule.patterns.front(), values, draft.absent))) return -1;
    } catch (const core::Undefined&) {
      return -1;
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
      const std::string& head = attempt_.blanks.unknowns()[i].requiredHead;
      if (!head.empty() && core::headOf(values[i]) != core::symbol(head)) return -1;
    }
    Locals locals = localsFor(attempt_, values, 0);
    int height = 0;
    while (height < top() && isMet(attempt_, *attempt_.requirements[height], locals)) ++height;
    return height;
  }

  void move() {
    Draft next = draft_;
    try {
      change(next);
    } catch (const core::Undefined&) {
      return;
    }
    const int height = heightOf(next);
    if (height >= height_ || (height >= 0 && random_.percent(kPercentDownhill))) {
      draft_ = std::move(next);
      height_ = height;
    }
  }

  // Changes something on which the first unmet requirement depends.
  void change(Draft& draft) {
    const Requirement* unmet = height_ >= 0 && height_ < top() ? attempt_.requirements[height_] : nullptr;
    std::vector<std::size_t> general;
    core::ExprVector symbols;
    for (int slot = 0; slot < attempt_.rule.slotCount; ++slot) {
      if (unmet != nullptr && std::find(unmet->slots.begin(), unmet->slots.end(), slot) == unmet->slots.end()) continue;
      const std::size_t index = attempt_.blanks.unknownOf(slot);
      const Unknown& unknown = attempt_.blanks.unknowns()[index];
      if (isGeneral(unknown) && !(unknown.isExponent && draft.formulas[index].isFree())) general.push_back(index);
      core::collectParameters(draft.formulas[index], symbols);
    }
    if (!general.empty() && (symbols.empty() || random_.percent(40))) {
      return redrawFormula(draft, random_.pick(general), attempt_);
    }
    for (int changes = symbols.empty() ? 0 : random_.pick({1, 1, 2}); changes > 0; --changes) {
      Parameter* parameter = draft.find(random_.pick(symbols));
      if (parameter == nullptr) continue;
      if (unmet != nullptr && unmet->isEquation() && random_.percent(50) && solveFor(*parameter, draft)) return;
      parameter->value = drawValue(*parameter);
    }
  }

  Expr drawValue(const Parameter& parameter) {
    if (parameter.absentValue && random_.percent(8)) return parameter.absentValue;
    // A coefficient may be tested like an exponent, as the order of a PolyLog is.
    if (parameter.isExponent || random_.percent(10)) {
      const bool inStyle = attempt_.style.exponents != ExponentPool::Symbol && random_.percent(30);
      return drawExponent(parameter.symbol, inStyle ? attempt_.style.exponents : ExponentPool::Any, random_);
    }
    return drawCoefficient(parameter.symbol, CoefficientPool::Any, random_);
  }

  // For an equation that takes shape only once other values are known, such as EqQ[Coeff[P, x, n-1], 0].
  bool solveFor(Parameter& parameter, const Draft& draft) {
    parameter.value = parameter.symbol;
    const Expr residual = residualOf(attempt_, draft.values(), height_);
    if (!residual) return false;
    const std::optional<Solution> solution = solveForZero(residual, {&parameter.symbol, 1}, random_);
    if (!solution || solution->value.dependent()) return false;
    parameter.value = solution->value;
    return true;
  }

  // A symbol is checked with both signs, so one that the style asks for is put back wherever it can be.
  Draft generalised() const {
    Draft draft = draft_;
    for (Parameter& parameter : draft.parameters) {
      const bool wantsSymbol = parameter.isExponent ? attempt_.style.exponents == ExponentPool::Symbol
                                                    : attempt_.style.coefficients == CoefficientPool::Symbol;
      if (!wantsSymbol || parameter.value == parameter.symbol) continue;
      if (attempt_.style.percentAbsent > 0 && parameter.value == parameter.absentValue) continue;
      const Expr special = parameter.value;
      for (const Expr value : {parameter.symbol, -parameter.symbol, special}) {
        parameter.value = value;
        if (value == special || heightOf(draft) == top()) break;
      }
    }
    return draft;
  }

  std::optional<Instance> finish(Expr& rejected) const {
    for (const Draft& draft : {generalised(), draft_}) {
      const Expr integrand = integrandOf(draft);
      if (!integrand || integrand == rejected) continue;
      if (auto application = attempt_.context.interpreter.applyClause(attempt_.rule, {&integrand, 1})) {
        return Instance{integrand, std::move(*application)};
      }
      rejected = integrand;
    }
    return std::nullopt;
  }

  Expr integrandOf(const Draft& draft) const {
    try {
      return attempt_.blanks.spell(attempt_.rule.patterns.front(), draft.values(), draft.absent);
    } catch (const core::Undefined&) {
      return {};
    }
  }

  const Attempt& attempt_;
  Random& random_;
  Draft draft_;
  int height_;
};

Draft withNewCoefficients(Draft draft, const Attempt& attempt) {
  for (Parameter& parameter : draft.parameters) {
    if (parameter.isExponent) continue;
    parameter.value = drawCoefficient(parameter.symbol, attempt.style.coefficients, attempt.random);
  }
  return draft;
}

}  // namespace

ClimbResult climb(const Attempt& attempt, const Draft* earlier) {
  try {
    return Climber(attempt, earlier != nullptr ? withNewCoefficients(*earlier, attempt) : firstDraft(attempt)).run();
  } catch (const core::Undefined&) {
    return {};
  }
}

}  // namespace integrum::compiler
