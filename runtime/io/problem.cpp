// Reads what a user asks to integrate, and warns where the text may not say what was meant.
#include "runtime/io/problem.h"

#include <algorithm>
#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/io/typed_parser.h"

namespace integrum::core {
namespace {

bool mentions(Expr e, Expr symbol) { return symbol == variable() ? e.dependent() : contains(e, symbol); }

std::string longNameWarning(std::string_view name, std::string_view variableName) {
  const std::string start = quotedToken(name) + " is read as one symbol";
  if (name == variableName || variableName.size() != 1) return "";
  if (name.find(variableName) == std::string_view::npos) return "";
  if (name.size() == 2 && name[0] == 'd')
    return start + "; leave out a differential, and write d*" + name[1] + " for a product";
  if (isIndexedLetter(name)) return start + "; write ^ before an exponent";
  if (const std::string_view front = name.substr(0, name.size() - 1); findFunctionName(front)) {
    return start + "; write " + std::string(front) + "(" + name.back() + ") for the function";
  }
  return start + "; write * or a space between the factors of a product";
}

// Empty if the problem as a whole dispels the doubt.
std::string warningFor(const Doubt& doubt, const Problem& problem) {
  switch (doubt.cause) {
    case Doubt::Cause::PowerOfSmallE:
      if (!mentions(doubt.subject, problem.variable) || problem.variable.name() == "e") return "";
      return "'e' is read as an ordinary parameter; Euler's number is E, as in E^x or exp(x)";
    case Doubt::Cause::FactorAfterExponential:
      return "the exponent ends here, as e^2x is e^2*x; write exp(2x) or E^(2x) for the exponential";
    case Doubt::Cause::FractionalExponent: return "x^1/2 is read as x/2; write x^(1/2) for a root";
    case Doubt::Cause::LongName: return longNameWarning(doubt.subject.name(), problem.variable.name());
    case Doubt::Cause::NameCalled:
      return quotedToken(doubt.subject.name()) +
             " is not a known function, and is read as a factor; write * to confirm";
    case Doubt::Cause::SpaceBeforeArgument:
      return quotedToken(doubt.subject.name()) + " is read as a factor; for the function, write " +
             std::string(doubt.subject.name()) + "(...) with no space";
    case Doubt::Cause::UnknownFunction:
      return quotedToken(doubt.subject.name()) + " is not a known function, and is read as an arbitrary one";
    case Doubt::Cause::FactorAfterDivision:
      return "a/bc is read as (a/b)*c; put brackets around a denominator of several factors";
    case Doubt::Cause::ExponentLetter: {
      if (!contains(problem.integrand, doubt.subject)) return "";
      const std::string letter(doubt.subject.name());
      return "2" + letter + "-3 is read as the number 0.002; write 2*" + letter + "-3 for the symbol " + letter;
    }
  }
  return "";
}

void addWarnings(const TypedParser& parser, Problem& problem) {
  unsigned settled = 0;
  for (const Doubt& doubt : parser.doubts()) {
    const unsigned cause = 1U << static_cast<unsigned>(doubt.cause);
    if ((settled & cause) != 0) continue;
    const std::string warning = warningFor(doubt, problem);
    // This check walks the whole integrand, so it is made once.
    if (!warning.empty() || doubt.cause == Doubt::Cause::ExponentLetter) settled |= cause;
    if (warning.empty()) continue;
    problem.warnings.push_back("column " + std::to_string(parser.lexer().columnOf(doubt.offset)) + ": " + warning);
  }
  if (problem.operatorCall || mentions(problem.integrand, problem.variable)) return;

  std::string warning =
      "the integrand does not contain the variable " + quotedToken(problem.variable.name()) + ", and is a constant";
  ExprVector parameters;
  collectParameters(problem.integrand, parameters);
  if (problem.integrand.dependent()) parameters.push_back(variable());
  if (parameters.size() == 1) {
    warning += "; to integrate in " + quotedToken(parameters[0].name()) + ", name that as the variable";
  }
  problem.warnings.push_back(warning);
}

// Only a definite integral may hold another, and only as its whole integrand.
bool holdsStrayOperator(Expr call) {
  const bool isIterated = call.isCall(Builtin::Int) && call[0].isCall(Builtin::Int) && isOperatorCall(call[0]);
  return (isIterated && holdsStrayOperator(call[0])) ||
         std::ranges::any_of(call.operands().subspan(isIterated ? 1 : 0), [](Expr e) { return e.has(kHasIntegral); });
}

}  // namespace

Expr readTyped(std::string_view text) { return TypedParser(text).parseWholeText(); }

Expr readCondition(std::string_view text) { return TypedParser(text).parseWholeCondition(); }

Expr readAssumptions(std::string_view text) { return TypedParser(text).parseWholeAssumptions(); }

Expr readBound(std::string_view text) { return TypedParser(text).parseWholeBound(); }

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

Problem readProblem(std::string_view text, Expr defaultVariable) {
  TypedParser parser(text);
  const Expr whole = parser.parseWholeProblem();
  const bool wrapped = whole.isCall(Builtin::Int) || isOperatorCall(whole);
  Problem problem{wrapped ? whole[0] : whole, wrapped ? variableOfOperator(whole) : defaultVariable, {}};
  if (!parser.assumptions().empty()) problem.assumed = call(Builtin::And, parser.assumptions());
  if (isOperatorCall(whole)) problem.operatorCall = whole;
  if (isOperatorCall(whole) ? holdsStrayOperator(whole) : problem.integrand.has(kHasIntegral)) {
    const std::vector<std::size_t>& offsets = parser.integralOffsets();
    parser.lexer().fail(offsets.empty() ? 0 : offsets.back(),
                        "an integrand cannot itself hold Int or Subst, or another operator");
  }
  addWarnings(parser, problem);
  return problem;
}

}  // namespace integrum::core
