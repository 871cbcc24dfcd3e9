// Definite integrals: the antiderivative, the splits and the limits.
#include "runtime/explain/explanation.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/driver/definite.h"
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
    if (takesLimits) findAntiderivative(problem[0], antiderivative, depth);
    workOut(problem, takesLimits ? sentenceOfLimits(calls) : sentenceOfRule(*step->rule), step->result, calls, value,
            depth);
  }

 private:
  Expr shown(Expr e) const { return notebook_.shown(e, notebook_.name()); }

  void addLine(int depth, Sentence sentence, Expr left, Expr right) {
    notebook_.lines.push_back({depth, std::move(sentence), shown(left), shown(right)});
  }

  // A rule that takes out a constant may, and so may one that gives a value at once. But a zero by symmetry is plainer
  // than a long antiderivative.
  static bool mayHideAntiderivative(Expr problem, ExprSpan calls, Expr antiderivative, Expr value) {
    if (calls.empty()) return value != 0 || antiderivative.leafCount() <= 2 * problem[0].leafCount() + kFewLeaves;
    return calls.size() == 1 && splitFreeFactor(problem[0]).constant != 1;
  }

  void findAntiderivative(Expr integrand, Expr antiderivative, int depth) {
    notebook_.lines.push_back({depth, {"First find an antiderivative."}});
    explainAntiderivative(notebook_, teacher_, integrand, antiderivative, depth + 1);
  }

  // False, with no line added, unless the value is the antiderivative's at the upper bound less that at the lower.
  bool subtractValues(Expr problem, Expr antiderivative, Expr value, int depth) {
    const Expr lower = valueAt(antiderivative, problem[1][1]);
    const Expr upper = valueAt(antiderivative, problem[1][2]);
    if (!lower || !upper || !isZero(upper - lower - value)) return false;
    findAntiderivative(problem[0], antiderivative, depth);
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
    const auto isPlain = [](Expr known) { return known && !known.isCall(Builtin::ConditionalExpression); };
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

void writeInto(Notebook& notebook, const Teacher& teacher, Expr problem, Expr answer) {
  if (!isOperatorCall(problem)) return explainAntiderivative(notebook, teacher, problem, answer, 0);
  std::optional<AssumptionScope> scope;
  if (answer.isCall(Builtin::ConditionalExpression)) {
    notebook.lines.push_back({0, {"Assume that $#$.", {notebook.shown(answer[1], notebook.name())}}});
    scope.emplace(answer[1], true);
    answer = answer[0];
  } else {
    scope.emplace(Builtin::True, true);
  }
  DefiniteDerivation(notebook, teacher).derive(problem, answer, 0);
}

}  // namespace

std::vector<ExplanationLine> explain(Expr problem, Expr name, Expr answer, std::span<const RuleSet* const> ruleSets,
                                     const EngineOptions& options) {
  const Teacher teacher(ruleSets, options);
  for (const bool keepsLettersForParts : {false, true}) {
    Notebook notebook(problem, name, keepsLettersForParts);
    writeInto(notebook, teacher, swapWithVariable(problem, name), swapWithVariable(answer, name));
    if (keepsLettersForParts || !notebook.hasNamedParts()) return std::move(notebook.lines);
  }
  return {};
}

}  // namespace integrum::core
