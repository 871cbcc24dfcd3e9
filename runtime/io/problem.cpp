// Reads what a user asks to integrate: chooses the reader, settles what e means, and takes the problem apart.
#include "runtime/io/problem.h"

#include <algorithm>

#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"
#include "runtime/io/latex/reader.h"
#include "runtime/io/reader.h"
#include "runtime/io/surroundings.h"
#include "runtime/io/typed_parser.h"
#include "runtime/io/variables.h"
#include "runtime/io/warnings.h"

namespace integrum::core {
namespace {

// What a text is to be, and how each reader reads that.
struct Goal {
  Expr (TypedParser::*typed)();
  LatexGoal latex;
};

constexpr Goal kExpressionGoal{&TypedParser::parseWholeExpression, LatexGoal::Expression};
constexpr Goal kProblemGoal{&TypedParser::parseWholeProblem, LatexGoal::Problem};
constexpr Goal kBoundGoal{&TypedParser::parseWholeBound, LatexGoal::Bound};
constexpr Goal kConditionGoal{&TypedParser::parseWholeCondition, LatexGoal::Condition};
constexpr Goal kAssumptionsGoal{&TypedParser::parseWholeAssumptions, LatexGoal::Condition};

Reading readOnce(ReadingRequest& request, Goal goal) {
  Reading reading;
  if (request.variable) request.span = formulaWithin(request.text, reading);
  checkForLostBackslash(request, reading);
  if (isLatex(request.span.of(request.text))) {
    reading.whole = readLatex(request, goal.latex, reading);
  } else {
    TypedParser parser(request, reading);
    reading.whole = (parser.*goal.typed)();
  }
  return reading;
}

bool isIntegralOrOperator(Expr e) { return e.isCall(Builtin::Int) || isOperatorCall(e); }

// A factor before an integral goes inside if it is free of the variable.
Expr withFactorsInside(Expr e) {
  if (!e.has(kHasIntegral)) return e;
  const auto isIntegral = [](Expr factor) { return factor.isCall(Builtin::Int); };
  const ExprSpan factors = e.factors();
  if (std::ranges::count_if(factors, isIntegral) != 1) return e;
  const Expr integral = *std::ranges::find_if(factors, isIntegral);
  const Expr outside = e / integral;
  if (mentions(outside, variableOfOperator(integral))) return e;
  return call(Builtin::Int, {withFactorsInside(outside * integral[0]), integral[1]});
}

std::vector<Expr> variablesOf(Expr whole, Expr defaultVariable) {
  std::vector<Expr> variables;
  for (; isIntegralOrOperator(whole); whole = whole[0]) variables.push_back(variableOfOperator(whole));
  if (variables.empty() && defaultVariable) variables.push_back(defaultVariable);
  return variables;
}

// With no variable known, any symbol may be it.
bool isExponential(const UseOfE& use, ExprSpan variables) {
  if (!use.exponent) return false;
  if (variables.empty()) return use.exponent.dependent() || use.exponent.has(kHasParameter);
  return std::ranges::any_of(variables, [&](Expr name) { return mentions(use.exponent, name); });
}

// The variable is known only at the end, so a text in which e proves to be Euler's number is read again.
Reading readText(std::string_view text, Goal goal, EulersE euler, Expr defaultVariable = {}) {
  checkLengthOfInput(text);
  ReadingRequest request{text, {0, text.size()}, defaultVariable};
  request.everyEIsEuler = euler == EulersE::Everywhere && !(defaultVariable && defaultVariable.name() == "e");
  Reading reading = readOnce(request, goal);
  if (reading.usesOfE.empty()) return reading;
  const std::vector<Expr> variables = variablesOf(withFactorsInside(reading.whole), defaultVariable);
  if (std::ranges::count(variables, symbol("e")) != 0) return reading;

  const bool inPowers = euler != EulersE::Nowhere || reading.isInMathNotation;
  const bool isParameterToo = std::ranges::any_of(
      reading.usesOfE, [&](const UseOfE& use) { return !use.inBound && !isExponential(use, variables); });
  for (const UseOfE& use : reading.usesOfE) {
    const bool mayBeEuler = use.inBound ? !isParameterToo : isExponential(use, variables);
    if (mayBeEuler) request.offsetsOfEuler.push_back(use.offset);
  }
  std::ranges::sort(request.offsetsOfEuler);
  if (request.offsetsOfEuler.empty()) {
    // Beside a d or an f, it is likely one of a run of coefficients.
    const auto isCoefficient = [&] {
      return contains(reading.whole, symbol("d")) || contains(reading.whole, symbol("f"));
    };
    const auto doubtful = std::ranges::find_if(
        reading.usesOfE, [&](const UseOfE& use) { return use.exponent && !use.exponent.isNumber(); });
    if (inPowers && (doubtful != reading.usesOfE.end() || !isCoefficient())) {
      reading.doubts.push_back(
          {Doubt::Cause::SmallE, (doubtful != reading.usesOfE.end() ? *doubtful : reading.usesOfE[0]).offset});
    }
  } else if (inPowers) {
    reading = readOnce(request, goal);
    if (!reading.usesOfE.empty()) reading.doubts.push_back({Doubt::Cause::SmallE, reading.usesOfE[0].offset});
  } else {
    reading.doubts.push_back({Doubt::Cause::SmallE, request.offsetsOfEuler[0]});
  }
  return reading;
}

// Only a definite integral may hold another, and only as its whole integrand.
bool holdsStrayOperator(Expr call) {
  const bool isIterated = call.isCall(Builtin::Int) && call[0].isCall(Builtin::Int) && isOperatorCall(call[0]);
  return (isIterated && holdsStrayOperator(call[0])) ||
         std::ranges::any_of(call.operands().subspan(isIterated ? 1 : 0), [](Expr e) { return e.has(kHasIntegral); });
}

}  // namespace

Expr readTyped(std::string_view text, EulersE euler) { return readText(text, kExpressionGoal, euler).whole; }

Expr readCondition(std::string_view text) { return readText(text, kConditionGoal, EulersE::Nowhere).whole; }

Expr readAssumptions(std::string_view text) { return readText(text, kAssumptionsGoal, EulersE::Nowhere).whole; }

Expr readBound(std::string_view text, EulersE euler) { return readText(text, kBoundGoal, euler).whole; }

Expr readVariable(std::string_view name) {
  if (name == "x") return variable();
  Expr named;
  try {
    named = readTyped(name);
  } catch (const InputError&) {
    named = 0;
  }
  if (named.isSymbol() && named.builtin() == Builtin::None) return named;
  throw InputError(0, quotedToken(name) + " is not a name that a variable can have");
}

Problem readProblem(std::string_view text, Expr defaultVariable, EulersE euler) {
  Reading reading = readText(text, kProblemGoal, euler, defaultVariable);
  const Expr whole = withFactorsInside(reading.whole);
  const bool wrapped = isIntegralOrOperator(whole);
  Problem problem{wrapped ? whole[0] : whole, wrapped ? variableOfOperator(whole) : defaultVariable, {}};
  if (!reading.assumptions.empty()) problem.assumed = call(Builtin::And, reading.assumptions);
  if (isOperatorCall(whole)) problem.operatorCall = whole;
  if (isOperatorCall(whole) ? holdsStrayOperator(whole) : problem.integrand.has(kHasIntegral)) {
    throw InputError(columnAt(text, reading.integralOffset),
                     "an integrand cannot itself hold Int or Subst, or another operator: give one integral at a time");
  }
  std::ranges::stable_sort(reading.doubts, {}, &Doubt::offset);
  addWarnings(text, reading.doubts, problem);
  return problem;
}

}  // namespace integrum::core
