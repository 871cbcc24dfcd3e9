// Keys and costs of terms.
#include "compiler/tree/term_facts.h"

#include <algorithm>

#include "compiler/ir/fraction.h"
#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

void appendKey(const Term& term, std::string& key) {
  key += static_cast<char>('A' + static_cast<int>(term.kind));
  if (term.index >= 0) {
    key += std::to_string(term.index);
  } else if (!term.text.empty()) {
    key.append(std::to_string(term.text.size())).append(":").append(term.text);
  }
  for (const Term& operand : term.operands) appendKey(operand, key);
  key += ';';
}

// 0 for anything but a small integer.
int literalInteger(const Term& term) {
  const auto value = term.kind == Term::Kind::Number ? readSmallFraction(term.text) : std::nullopt;
  return value && value->bottom == 1 ? value->top : 0;
}

bool hasFingerprint(const Term& term) {
  switch (term.kind) {
    case Term::Kind::Local:
    case Term::Kind::Variable: return true;
    case Term::Kind::Number: return readSmallFraction(term.text).has_value();
    case Term::Kind::Sum:
    case Term::Kind::Product: return std::all_of(term.operands.begin(), term.operands.end(), hasFingerprint);
    case Term::Kind::Power: return literalInteger(term.operands[1]) != 0 && hasFingerprint(term.operands[0]);
    default: return false;
  }
}

}  // namespace

std::string termKey(const Term& term) {
  std::string key;
  appendKey(term, key);
  return key;
}

bool assigns(const Term& term) {
  return term.kind == Term::Kind::Assign || std::any_of(term.operands.begin(), term.operands.end(), assigns);
}

bool comparesFingerprints(const Term& term) {
  if (term.kind != Term::Kind::Helper) return false;
  const std::string_view function = core::helperTable()[term.index].function;
  const auto needsBuilding = [](const Term& side) {
    return !side.operands.empty() || (side.kind == Term::Kind::Number && side.text.find('/') != std::string::npos);
  };
  return (function == "eqQ" || function == "neQ") &&
         std::all_of(term.operands.begin(), term.operands.end(), hasFingerprint) &&
         std::any_of(term.operands.begin(), term.operands.end(), needsBuilding);
}

bool needsConfirming(const Term& term) {
  return comparesFingerprints(term) && core::helperTable()[term.index].function == "eqQ";
}

CostModel::CostModel(const Program& program) : impureDefinitions_(program.definitions.size()) {
  const auto isImpure = [&](const Term& term) { return costOf(term) == GuardCost::Impure; };
  for (bool changed = true; changed;) {
    changed = false;
    for (std::size_t i = 0; i < program.definitions.size(); ++i) {
      for (const Clause& clause : program.definitions[i].clauses) {
        if (impureDefinitions_[i]) break;
        if (isImpure(clause.result) || std::any_of(clause.conditions.begin(), clause.conditions.end(), isImpure)) {
          impureDefinitions_[i] = changed = true;
        }
      }
    }
  }
}

GuardCost CostModel::costOf(const Term& term) const {
  if (comparesFingerprints(term)) return GuardCost::Cheap;
  GuardCost cost = ownCost(term);
  for (const Term& operand : term.operands) cost = std::max(cost, costOf(operand));
  return cost;
}

GuardCost CostModel::ownCost(const Term& term) const {
  switch (term.kind) {
    case Term::Kind::Number:
    case Term::Kind::Symbol:
    case Term::Kind::Variable:
    case Term::Kind::Local:
    case Term::Kind::SameSlots:
    case Term::Kind::And:
    case Term::Kind::Or:
    case Term::Kind::Not:
    case Term::Kind::If: return GuardCost::Trivial;
    case Term::Kind::Sum:
    case Term::Kind::Product: return GuardCost::Cheap;
    case Term::Kind::Power: return literalInteger(term.operands[1]) > 0 ? GuardCost::Cheap : GuardCost::Ordered;
    case Term::Kind::Defined: return impureDefinitions_[term.index] ? GuardCost::Impure : GuardCost::Ordered;
    case Term::Kind::Helper: break;
    default: return GuardCost::Ordered;
  }
  const core::Helper& helper = core::helperTable()[term.index];
  if (helper.cost == core::HelperCost::Impure) return GuardCost::Impure;
  // Functions throw outside their domain, which an earlier condition usually rules out.
  return helper.cost == core::HelperCost::Cheap && helper.predicate ? GuardCost::Trivial : GuardCost::Ordered;
}

}  // namespace integrum::compiler
