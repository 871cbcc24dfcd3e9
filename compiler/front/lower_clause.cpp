// Patterns first, with the FreeQ tests folded into them; then the conditions and the result.
#include "compiler/front/lower_clause.h"

#include <llvm/ADT/STLExtras.h>

#include <set>
#include <utility>

#include "compiler/front/term_lowerer.h"

namespace integrum::compiler {
namespace {

using dsl::Syntax;

void appendConjuncts(const Syntax& condition, std::vector<const Syntax*>& conjuncts) {
  if (!condition.isCall("And") || condition.operands.empty()) {
    conjuncts.push_back(&condition);
    return;
  }
  for (const Syntax& operand : condition.operands) appendConjuncts(operand, conjuncts);
}

// The subjects of `FreeQ[subject, x]` or `FreeQ[{subjects}, x]`; none for any other condition.
std::vector<const Syntax*> freeQSubjects(const Syntax& condition, const std::string& variable) {
  if (!condition.isCall("FreeQ", 2) || !condition[1].isSymbol() || condition[1].text != variable) return {};
  if (!condition[0].isCall("List")) return {&condition[0]};
  std::vector<const Syntax*> subjects;
  for (const Syntax& item : condition[0].operands) subjects.push_back(&item);
  return subjects;
}

std::set<std::string> freeNamesOf(const ClauseSyntax& syntax, const std::vector<const Syntax*>& conjuncts) {
  std::set<std::string> names = syntax.freeNames;
  for (const NamedSlot& captured : syntax.captured) {
    if (captured.free) names.insert(captured.name);
  }
  for (const Syntax* conjunct : conjuncts) {
    for (const Syntax* subject : freeQSubjects(*conjunct, syntax.variable)) {
      if (subject->isSymbol()) names.insert(subject->text);
    }
  }
  return names;
}

WrittenPatterns normalisePatterns(const ClauseSyntax& syntax, const FileContext& context) {
  PatternNames names{syntax.variable, {}};
  for (const NamedSlot& captured : syntax.captured) names.outer.push_back(captured.name);
  WrittenPatterns written;
  for (const Syntax* pattern : syntax.patterns) normalisePattern(*pattern, names, context, written);
  for (const NamedSlot& captured : syntax.captured) {
    written.patterns.emplace_back().slot = static_cast<int>(written.blanks.size());
    written.blanks.push_back({captured.name, syntax.span, captured.record});
  }
  return written;
}

// Lowers a conjunct, less what the free blanks already ensure.
void lowerConjunct(const Syntax& conjunct, const std::string& variable, TermLowerer& lowerer, LoweredClause& lowered) {
  const std::vector<const Syntax*> subjects = freeQSubjects(conjunct, variable);
  if (subjects.empty()) {
    Term term = lowerer.lowerTest(conjunct);
    std::vector<Term>& conditions = lowered.clause.conditions;
    if (term.kind == Term::Kind::And) {
      std::move(term.operands.begin(), term.operands.end(), std::back_inserter(conditions));
    } else {
      conditions.push_back(std::move(term));
    }
  }
  for (const Syntax* subject : subjects) {
    const auto ensures = [&](const NamedSlot& slot) { return slot.free && slot.name == subject->text; };
    if (subject->isSymbol() && llvm::any_of(lowered.names, ensures)) continue;
    Syntax test = conjunct;
    test.operands[0] = *subject;
    lowered.clause.conditions.push_back(lowerer.lowerTest(test));
  }
}

}  // namespace

const Syntax& stripConditions(const Syntax& syntax, std::vector<const Syntax*>& conditions) {
  if (!syntax.isCall("Condition", 2)) return syntax;
  const Syntax& rest = stripConditions(syntax[0], conditions);
  conditions.push_back(&syntax[1]);
  return rest;
}

std::optional<LoweredClause> lowerClause(const ClauseSyntax& syntax, const FileContext& context) {
  const int errorsBefore = context.diagnostics.errorCount();
  WrittenPatterns written = normalisePatterns(syntax, context);
  const std::vector<Syntax> patternTests = std::exchange(written.tests, {});
  std::vector<const Syntax*> conjuncts;
  for (const Syntax& test : patternTests) appendConjuncts(test, conjuncts);
  for (const Syntax* condition : syntax.conditions) appendConjuncts(*condition, conjuncts);

  std::set<std::string> literalHeads = syntax.literalHeads;
  literalHeads.merge(written.unknownFunctions);

  LoweredClause lowered;
  Clause& clause = lowered.clause;
  lowered.names = assignSlots(std::move(written), freeNamesOf(syntax, conjuncts), context, clause);
  TermLowerer lowerer(context, syntax.variable, lowered.names, std::move(literalHeads), clause.localNames,
                      syntax.isRule);
  for (const Syntax* conjunct : conjuncts) lowerConjunct(*conjunct, syntax.variable, lowerer, lowered);
  clause.result = lowerer.lower(*syntax.result);
  clause.text = context.source.text(syntax.span);
  clause.location = context.locationOf(syntax.span);
  if (context.diagnostics.errorCount() > errorsBefore) return std::nullopt;
  return lowered;
}

}  // namespace integrum::compiler
