// The habits of other languages: round brackets for a call, and other names for Int.
#include "compiler/front/check_slips.h"

#include <llvm/ADT/STLExtras.h>

#include <cctype>
#include <set>

namespace integrum::compiler {
namespace {

using dsl::Syntax;

bool isOtherNameOfInt(std::string name) {
  for (char& letter : name) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return name == "int" || name == "integrate" || name == "integral";
}

void checkFunctionsAsValues(const Syntax& syntax, const std::set<std::string>& bound, const FileContext& context) {
  dsl::forEachNode(syntax, [&](const Syntax& node) {
    if (!node.isCall("Times") && !node.isCall("Plus") && !node.isCall("Power")) return;
    for (const Syntax& operand : node.operands) {
      if (!operand.isSymbol() || bound.contains(operand.text) || !context.functions.namesHead(operand.text)) continue;
      context.warning(operand.span, "the function " + inQuotes(operand.text) + " is used as " +
                                        (node.isCall("Times") ? "a factor" : "a number") +
                                        "; a call takes square brackets, as in " + operand.text + "[x]");
    }
  });
}

}  // namespace

void checkSlips(const ClassifiedStatement& statement, const FileContext& context) {
  const ClauseSyntax& clause = statement.clause;
  if (!statement.isRule() && statement.arity() == 2 && clause.patterns[1]->isBlank() &&
      isOtherNameOfInt(statement.name)) {
    context.warning(statement.nameSpan, "this defines a function " + inQuotes(statement.name) +
                                            ", and no rule; a rule has the form Int[pattern, x_Symbol]");
  }
  std::vector<const Syntax*> parts = clause.patterns;
  llvm::append_range(parts, clause.conditions);
  parts.push_back(clause.result);
  std::set<std::string> bound;
  for (const Syntax* part : parts) {
    dsl::forEachNode(*part, [&](const Syntax& node) {
      if (node.isBlank()) bound.insert(node.text);
      if (node.isCall("Set", 2)) bound.insert(node[0].text);
    });
  }
  for (const Syntax* part : parts) checkFunctionsAsValues(*part, bound, context);
}

}  // namespace integrum::compiler
