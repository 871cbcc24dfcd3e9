// Words the doubts about a text, where the problem as a whole does not dispel them.
#include "runtime/io/warnings.h"

#include <set>
#include <utility>

#include "runtime/expr/structure.h"
#include "runtime/io/function_names.h"
#include "runtime/io/parser.h"
#include "runtime/io/variables.h"

namespace integrum::core {
namespace {

// The variable is in place in v_x and v_max, but was likely meant as a factor in a_1x and a_nx.
bool endsInStrayFactor(std::string_view subscript, char variableLetter) {
  return subscript.size() > 1 && subscript.back() == variableLetter && (subscript.size() == 2 || isDigit(subscript[0]));
}

std::string longNameWarning(std::string_view name, std::string_view variableName) {
  const std::string start = quotedToken(name) + " is read as one symbol";
  if (name == variableName || variableName.size() != 1) return "";
  if (const std::string_view stem = stemOf(name); stem != name) {
    const bool inStem = !isLetterLike(stem) && stem.find(variableName) != std::string_view::npos;
    if (!inStem && !endsInStrayFactor(subscriptsOf(name).back(), variableName[0])) return "";
  } else if (name.find(variableName) == std::string_view::npos) {
    return "";
  } else if (name.size() == 2 && name[0] == 'd') {
    return start + "; a differential ends the text or follows ∫, and a product is written d*" + name[1];
  } else if (isIndexedLetter(name)) {
    return start + "; write ^ before an exponent";
  } else if (const std::string_view front = name.substr(0, name.size() - 1); findFunctionName(front)) {
    return start + "; write " + std::string(front) + "(" + name.back() + ") for the function";
  }
  return start + "; write * or a space between the factors of a product";
}

// Empty if the problem as a whole dispels the doubt.
std::string warningFor(const Doubt& doubt, const Problem& problem) {
  switch (doubt.cause) {
    case Doubt::Cause::Stated: return std::string(doubt.statement);
    case Doubt::Cause::SmallE:
      return "'e' is read as an ordinary parameter; for Euler's number write E or exp(x), or use --euler (setEulersE "
             "in the library)";
    case Doubt::Cause::LongName: return longNameWarning(doubt.subject.name(), problem.variable.name());
    case Doubt::Cause::NameCalled:
      return quotedToken(doubt.subject.name()) +
             " is not a known function, and is read as a factor; write * to confirm";
    case Doubt::Cause::SpaceBeforeArgument:
      return quotedToken(doubt.subject.name()) + " is read as a factor; for the function, write " +
             std::string(doubt.subject.name()) + "(...) with no space";
    case Doubt::Cause::UnknownFunction:
      return quotedToken(doubt.subject.name()) + " is not a known function, and is read as an arbitrary one";
    case Doubt::Cause::ExponentLetter: {
      if (!contains(problem.integrand, doubt.subject)) return "";
      const std::string letter(doubt.subject.name());
      return "2" + letter + "-3 is read as the number 0.002; write 2*" + letter + "-3 for the symbol " + letter;
    }
  }
  return "";
}

std::string constantIntegrandWarning(const Problem& problem) {
  std::string warning =
      "the integrand does not contain the variable " + quotedToken(problem.variable.name()) + ", and is a constant";
  ExprVector parameters;
  collectParameters(problem.integrand, parameters);
  if (problem.integrand.dependent()) parameters.push_back(variable());
  if (parameters.size() == 1) {
    warning += "; to integrate in " + quotedToken(parameters[0].name()) + ", name that as the variable";
  }
  return warning;
}

}  // namespace

void addWarnings(std::string_view text, const std::vector<Doubt>& doubts, Problem& problem) {
  std::set<std::pair<Doubt::Cause, std::string_view>> settled;
  for (const Doubt& doubt : doubts) {
    if (settled.contains({doubt.cause, doubt.statement})) continue;
    const std::string warning = warningFor(doubt, problem);
    // This check walks the whole integrand, so it is made once.
    if (!warning.empty() || doubt.cause == Doubt::Cause::ExponentLetter) settled.emplace(doubt.cause, doubt.statement);
    if (warning.empty()) continue;
    problem.warnings.push_back("column " + std::to_string(columnAt(text, doubt.offset)) + ": " + warning);
  }
  const bool isConstant = !problem.operatorCall && !mentions(problem.integrand, problem.variable);
  if (isConstant) problem.warnings.push_back(constantIntegrandWarning(problem));
}

}  // namespace integrum::core
