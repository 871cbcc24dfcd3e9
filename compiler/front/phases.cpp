// Phases["early", Default, "late"] lists them, and Phase["late"] puts a file into one.
#include "compiler/front/phases.h"

#include <llvm/ADT/STLExtras.h>

#include <optional>

#include "runtime/io/nearest_name.h"

namespace integrum::compiler {

using dsl::Syntax;

void PhaseOrder::declare(std::span<const dsl::Statement* const> statements, int origin, const FileContext& context) {
  for (const dsl::Statement* statement : statements) {
    if (statement->syntax.isCall("Phases")) declareList(statement->syntax, origin, context);
  }
}

void PhaseOrder::declareList(const Syntax& list, int origin, const FileContext& context) {
  if (const auto [earlier, isNew] = places_.emplace(origin, context.placeOf(list.span)); !isNew) {
    return context.error(list.headSpan, "the phases are already listed at " + earlier->second);
  }
  const auto isDefault = [](const Syntax& phase) { return phase.isSymbol() && phase.text == "Default"; };
  if (llvm::count_if(list.operands, isDefault) != 1) {
    context.error(list.headSpan, "list Default once, as the place of the files that name no phase");
  }
  int rank = static_cast<int>(list.operands.begin() - llvm::find_if(list.operands, isDefault));
  for (const Syntax& phase : list.operands) {
    if (phase.kind != Syntax::Kind::String) {
      if (!isDefault(phase)) context.error(phase.span, "a phase is named by a string");
    } else if (!ranks_.emplace(std::pair(phase.text, origin), rank).second) {
      context.error(phase.span, "the phase " + inQuotes(phase.text) + " is listed twice");
    }
    ++rank;
  }
}

int PhaseOrder::rankOf(std::span<const dsl::Statement* const> statements, int origin,
                       const FileContext& context) const {
  std::optional<int> rank;
  for (const dsl::Statement* statement : statements) {
    const Syntax& syntax = statement->syntax;
    if (!syntax.isCall("Phase")) continue;
    if (rank) {
      context.error(syntax.span, "a file has one phase; move the rules of another phase to a file of their own");
    } else if (syntax.operands.size() != 1 || syntax[0].kind != Syntax::Kind::String) {
      context.error(syntax.span, "Phase takes the name of a phase, as a string");
    } else {
      rank = rankOfName(syntax[0], origin, context);
    }
  }
  return rank.value_or(0);
}

int PhaseOrder::rankOfName(const Syntax& name, int origin, const FileContext& context) const {
  if (const auto own = ranks_.find({name.text, origin}); own != ranks_.end()) return own->second;
  std::vector<std::string_view> known;
  for (const auto& [key, rank] : ranks_) {
    if (key.first == name.text) return rank;
    known.emplace_back(key.first);
  }
  context.error(name.span, "no Phases[...] lists " + inQuotes(name.text) + core::suggestionFor(name.text, known));
  return 0;
}

}  // namespace integrum::compiler
