// Definite integrals: the antiderivative, the splits and the limits, and one range after another.
#include "runtime/explain/explanation.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/driver/definite.h"
#include "runtime/explain/divergence.h"
#include "runtime/explain/indefinite.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr int kMostDefiniteDepth = 6;
constexpr std::uint32_t kFewLeaves = 8;

void collectOperatorCalls(Expr e, ExprVector& found) {
  if (!e.has(kHasIntegral)) return;
  if (!isOperatorCall(e)) {
    for (Expr operand : e.operands()) collectOperatorCalls(operand, found);
  } else if (std::ranges::find(found, e) == found.end()) {
    found.push_back(e);
  }
}

Expr withoutEmptyRanges(Expr e) {
  if (!e.has(kHasIntegral)) return e;
  return isDefiniteIntegral(e) && e[1][1] == e[1][2] ? Expr(0) : mapOperands(e, withoutEmptyRanges);
}

bool isLimit(Expr call) { return call[1].isCall(Builtin::Rule); }

bool isPlain(Expr value) { return value && !value.isCall(Builtin::ConditionalExpression); }

// Null where that is not a plain substitution.
Expr valueAt(Expr function, Expr point) {
  try {
    return directionOfInfinity(point) != 0 ? Expr() : substitute(function, variable(), point);
  } catch (const Undefined&) {
    return {};
  }
}

class DefiniteDerivation {
 public:
  DefiniteDerivation(Notebook& notebook, const Teacher& teacher) : notebook_(notebook), teacher_(teacher) {}

  // The value is null if the integral diverges. False if no reason for that can be shown.
  bool explainRanges(Expr integral, Expr value, int depth) {
    if (isDefiniteIntegral(integral[0])) return explainInnerFirst(integral, value, depth);
    if (!value) return explainDivergence(notebook_, teacher_, integral, depth);
    if (teacher_.takesPrincipalValues() && convergenceOf(integral[0], intervalOf(integral)).divergence) {
      addLine(depth, {"The integral diverges, but as a Cauchy principal value it is:"}, integral, value);
    } else {
      derive(integral, value, depth);
    }
    return true;
  }

  void derive(Expr problem, Expr value, int depth) {
    std::optional<Lesson> step = problem[0].has(kHasIntegral) ? std::nullopt : teacher_.ruleFor(problem);
    if (!step || depth > kMostDefiniteDepth) return addLine(depth, {"The value is:"}, problem, value);
    step->result = withoutEmptyRanges(step->result);
    ExprVector calls;
    collectOperatorCalls(step->result, calls);
    const Expr antiderivative = isDefiniteIntegral(problem) ? teacher_.answerTo(problem[0]) : Expr();
    const auto isLimitOfAntiderivative = [&](Expr inner) { return isLimit(inner) && inner[0] == antiderivative; };
    const bool takesLimits = !calls.empty() && std::ranges::all_of(calls, isLimitOfAntiderivative);
    if (antiderivative &&
        (takesLimits ? calls.size() <= 2 : mayHideAntiderivative(problem, calls, antiderivative, value)) &&
        subtractValues(problem, antiderivative, value, depth)) {
      return;
    }
    if (takesLimits) findAntiderivative(notebook_, teacher_, problem[0], antiderivative, depth);
    workOut(problem, takesLimits ? sentenceOfLimits(calls) : sentenceOfRule(*step->rule), step->result, calls, value,
            depth);
  }

 private:
  Expr shown(Expr e) const { return notebook_.shown(e, notebook_.name()); }

  void addLine(int depth, Sentence sentence, Expr left, Expr right) {
    notebook_.lines.push_back({depth, std::move(sentence), shown(left), shown(right)});
  }

  bool explainInnerFirst(Expr integral, Expr value, int depth) {
    const Expr standIn = parameterNamed("$around" + std::to_string(depth));
    const Expr inner = withVariableX(integral[0], standIn);
    std::optional<AssumptionScope> inRange(std::in_place, conditionWithin(standIn, intervalOf(integral)));
    const Expr innerValue = teacher_.answerTo(inner);
    if (!isPlain(innerValue) && (value || innerValue)) {
      if (value) addLine(depth, {"The value is:"}, integral, value);
      return static_cast<bool>(value);
    }
    notebook_.lines.push_back({depth, {"Work out the inner integral, with $#$ held constant.", {notebook_.name()}}});
    notebook_.enterRange(shown(integral[0][1][0]), standIn);
    const bool isShown = explainRanges(inner, innerValue, depth + 1);
    notebook_.leaveRange();
    inRange.reset();
    if (!innerValue) {
      notebook_.lines.push_back({depth, {"The inner integral diverges, so the whole does."}});
      return isShown;
    }
    const Expr outer = definiteIntegral(substitute(innerValue, standIn, variable()), intervalOf(integral));
    addLine(depth, {"Put its value into the outer integral."}, integral, outer);
    if (!explainRanges(outer, value, depth + 1)) return false;
    if (value) addLine(depth, {"Combine the results."}, integral, value);
    return true;
  }

  // A rule that takes out a constant may, and so may one that gives a value at once. But a zero by symmetry is plainer
  // than a long antiderivative.
  static bool mayHideAntiderivative(Expr problem, ExprSpan calls, Expr antiderivative, Expr value) {
    if (calls.empty()) return value != 0 || antiderivative.leafCount() <= 2 * problem[0].leafCount() + kFewLeaves;
    return calls.size() == 1 && splitFreeFactor(problem[0]).constant != 1;
  }

  // False, with no line added, unless the value is the antiderivative's at the upper bound less that at the lower.
  bool subtractValues(Expr problem, Expr antiderivative, Expr value, int depth) {
    const Expr lower = valueAt(antiderivative, problem[1][1]);
    const Expr upper = valueAt(antiderivative, problem[1][2]);
    if (!lower || !upper || !isZero(upper - lower - value)) return false;
    findAntiderivative(notebook_, teacher_, problem[0], antiderivative, depth);
    const Expr x = notebook_.name();
    addLine(
        depth,
        {"The antiderivative is $#$ at $# = #$ and $#$ at $# = #$. By the fundamental theorem of calculus, subtract.",
         {shown(simplify(upper)), x, shown(problem[1][2]), shown(simplify(lower)), x, shown(problem[1][1])}},
        problem, value);
    return true;
  }

  Sentence sentenceOfLimits(ExprSpan limits) const {
    Sentence sentence;
    for (Expr limit : limits) {
      const auto isOtherSide = [&](Expr other) { return other[1] == limit[1] && compare(other, limit) < 0; };
      if (std::ranges::none_of(limits, isOtherSide)) continue;
      sentence += Sentence("Split the range at $# = #$, where the antiderivative may jump or be infinite.",
                           {notebook_.name(), shown(limit[1][1])});
    }
    return sentence +=
           Sentence("By the fundamental theorem of calculus, subtract the limits of the antiderivative at the ends.");
  }

  void workOut(Expr problem, const Sentence& opening, Expr result, ExprSpan calls, Expr value, int depth) {
    ExprVector values;
    for (Expr inner : calls) values.push_back(teacher_.answerTo(inner));
    if (calls.empty() || !std::ranges::all_of(values, isPlain)) return addLine(depth, opening, problem, value);
    addLine(depth, opening, problem, result);
    for (std::size_t i = 0; i < calls.size(); ++i) {
      if (isDefiniteIntegral(calls[i])) {
        derive(calls[i], values[i], depth + 1);
      } else {
        addLine(depth + 1, {isLimit(calls[i]) ? "Take the limit." : "The value is:"}, calls[i], values[i]);
      }
    }
    addLine(depth, {"Combine the results."}, problem, value);
  }

  Notebook& notebook_;
  const Teacher& teacher_;
};

// The problem and the answer are as the caller wrote them.
void writeInto(Notebook& notebook, const Teacher& teacher, Expr problem, Expr name, Expr answer) {
  if (isDefiniteIntegral(problem)) {
    notebook.enterRange(problem[1][0], freeVariable());
    problem = withVariableX(problem, freeVariable());
    if (answer) answer = substitute(answer, variable(), freeVariable());
  } else {
    problem = swapWithVariable(problem, name);
    answer = swapWithVariable(answer, name);
  }
  if (!isOperatorCall(problem)) return explainAntiderivative(notebook, teacher, problem, answer, 0);
  const bool hasCondition = answer && answer.isCall(Builtin::ConditionalExpression);
  if (hasCondition) notebook.lines.push_back({0, {"Assume that $#$.", {notebook.shown(answer[1], notebook.name())}}});
  const AssumptionScope scope(hasCondition ? answer[1] : Builtin::True, true);
  const Expr value = hasCondition ? answer[0] : answer;
  DefiniteDerivation derivation(notebook, teacher);
  if (!isDefiniteIntegral(problem)) return derivation.derive(problem, value, 0);
  if (!derivation.explainRanges(problem, value, 0)) notebook.lines.clear();
}

}  // namespace

std::vector<ExplanationLine> explain(Expr problem, Expr name, Expr answer, std::span<const RuleSet* const> ruleSets,
                                     const EngineOptions& options) {
  const Teacher teacher(ruleSets, options);
  for (const bool keepsLettersForParts : {false, true}) {
    Notebook notebook(problem, isDefiniteIntegral(problem) ? variable() : name, keepsLettersForParts);
    writeInto(notebook, teacher, problem, name, answer);
    if (keepsLettersForParts || !notebook.hasNamedParts()) return std::move(notebook.lines);
  }
  return {};
}

}  // namespace integrum::core
