// An earlier clause shadows a later one when its patterns match whatever the later's do, each of its conditions is
// among the later's, and its result has no test of its own. The proof is syntactic, so it misses some cases.
#include "compiler/front/check_shadowing.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

#include "compiler/ir/show.h"
#include "compiler/support/stable_hash.h"
#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

constexpr std::uint64_t kUnconditional = 0;

// Ignores which locals the term uses.
std::uint64_t termShapeHash(const Term& term) {
  std::uint64_t hash = stableHash(term.text) + static_cast<std::uint64_t>(term.kind);
  for (const Term& operand : term.operands) hash = (hash ^ (hash >> 29)) * 0x9E3779B97F4A7C15 + termShapeHash(operand);
  return hash;
}

bool onlyRewrites(std::string_view helper) {
  constexpr std::string_view kNames[] = {"Simp", "Simplify", "Star", "Rt", "RemoveContent", "Numerator", "Denominator"};
  return llvm::is_contained(kNames, helper);
}

bool mayDeclineBinding(const Term& term) {
  if (term.kind == Term::Kind::Guarded || term.kind == Term::Kind::SelectFirst) return true;
  if (term.kind == Term::Kind::Defined && !term.text.ends_with('Q')) return true;
  // A helper that cannot do its work, such as an expansion or an integration, rejects the binding.
  if (term.kind == Term::Kind::Helper) {
    const core::Helper& helper = core::helperTable()[term.index];
    if (!helper.predicate && helper.cost != core::HelperCost::Cheap && !onlyRewrites(helper.name)) return true;
  }
  return llvm::any_of(term.operands, mayDeclineBinding);
}

bool matchesOnlyFree(const Pattern& pattern) {
  if (pattern.kind == Pattern::Kind::Blank)
    return pattern.free || pattern.text == "Integer" || pattern.text == "Rational";
  return pattern.kind != Pattern::Kind::Variable && llvm::all_of(pattern.operands, matchesOnlyFree);
}

void appendExactKey(const Term& term, std::string& key) {
  key.append(std::to_string(static_cast<int>(term.kind))).append(":").append(term.text).append(":");
  // Each file has its own copy of the definition that a MatchQ becomes.
  if (term.kind != Term::Kind::Defined) key.append(std::to_string(term.index));
  key += '(';
  for (const Term& operand : term.operands) appendExactKey(operand, key);
  key += ')';
}

// What a result does up to its last test; empty if it has none.
std::string innerConditionsKey(const Term& result) {
  if (result.kind != Term::Kind::Guarded && result.kind != Term::Kind::Sequence) return {};
  std::string key = innerConditionsKey(result.operands.back());
  if (key.empty() && result.kind == Term::Kind::Sequence) return key;
  for (std::size_t i = 0; i + 1 < result.operands.size(); ++i) appendExactKey(result.operands[i], key);
  return key;
}

class ClauseComparison {
 public:
  ClauseComparison(const Clause& general, const Clause& specific)
      : general_(general), specific_(specific), slots_(general.slotCount, -1) {}

  bool generalApplies() {
    const auto coversWhole = [&](const Pattern& a, const Pattern& b) { return covers(a, b, false); };
    if (!std::equal(general_.patterns.begin(), general_.patterns.end(), specific_.patterns.begin(), coversWhole))
      return false;
    return llvm::all_of(general_.conditions, [&](const Term& condition) {
      return llvm::any_of(specific_.conditions, [&](const Term& other) { return sameTerm(condition, other); });
    });
  }

  bool sameResult() const { return sameTerm(general_.result, specific_.result); }

 private:
  bool coversWithBlank(const Pattern& general, const Pattern& specific, bool flat) {
    const bool isBlank = specific.kind == Pattern::Kind::Blank;
    // The blanks of a sum or product share its operands by class, so there they must correspond exactly.
    if (flat && (!isBlank || general.free != specific.free || general.text != specific.text)) return false;
    if ((specific.optional && !general.optional) || general.sequence != specific.sequence) return false;
    if (!general.text.empty() && (!isBlank || general.text != specific.text)) return false;
    if (general.free && !matchesOnlyFree(specific)) return false;
    if (isBlank && general.whenAbsent == specific.whenAbsent) slots_[general.slot] = specific.slot;
    return true;
  }

  bool covers(const Pattern& general, const Pattern& specific, bool flat) {
    if (specific.mayBeAbsent && !general.mayBeAbsent) return false;
    if (general.kind == Pattern::Kind::Blank) return coversWithBlank(general, specific, flat);
    if (general.kind != specific.kind || general.text != specific.text) return false;
    const bool flatOperands = general.kind == Pattern::Kind::Sum || general.kind == Pattern::Kind::Product;
    return std::equal(general.operands.begin(), general.operands.end(), specific.operands.begin(),
                      specific.operands.end(),
                      [&](const Pattern& a, const Pattern& b) { return covers(a, b, flatOperands); });
  }

  bool sameIndex(const Term& general, const Term& specific) const {
    if (general.index < 0 || general.kind == Term::Kind::Helper || general.kind == Term::Kind::Defined) {
      return general.index == specific.index;
    }
    if (general.index < general_.slotCount) return slots_[general.index] == specific.index;
    return general.index - general_.slotCount == specific.index - specific_.slotCount;
  }

  bool sameTerm(const Term& general, const Term& specific) const {
    return general.kind == specific.kind && general.text == specific.text && sameIndex(general, specific) &&
           std::equal(general.operands.begin(), general.operands.end(), specific.operands.begin(),
                      specific.operands.end(), [&](const Term& a, const Term& b) { return sameTerm(a, b); });
  }

  const Clause& general_;
  const Clause& specific_;
  std::vector<int> slots_;  // For each slot of the general clause, the specific one's that has the same value.
};

}  // namespace

std::string leftSideKey(const Clause& clause) {
  std::string key;
  const auto classOf = [](const Pattern& blank) -> std::string { return blank.free ? "free" : ""; };
  for (const Pattern& pattern : clause.patterns) key.append(showPattern(pattern, classOf)).append(";");
  for (const Term& condition : clause.conditions) appendExactKey(condition, key);
  return key.append(";").append(innerConditionsKey(clause.result));
}

std::string ShadowCheck::admit(const Clause& clause, const std::string& place) {
  std::vector<std::size_t> candidates = byCondition_[kUnconditional];
  std::vector<std::size_t>* rarest = nullptr;
  for (const Term& condition : clause.conditions) {
    std::vector<std::size_t>& filed = byCondition_[termShapeHash(condition)];
    candidates.insert(candidates.end(), filed.begin(), filed.end());
    if (rarest == nullptr || filed.size() < rarest->size()) rarest = &filed;
  }
  std::sort(candidates.begin(), candidates.end());
  for (const std::size_t index : candidates) {
    const Earlier& earlier = earlier_[index];
    ClauseComparison comparison(earlier.clause, clause);
    if (!comparison.generalApplies()) continue;
    const bool sameResult = comparison.sameResult();
    if (sameResult && ClauseComparison(clause, earlier.clause).generalApplies()) return "duplicate of " + earlier.place;
    if (sameResult || !earlier.mayDecline) return "shadowed by " + earlier.place + ", which applies whenever this does";
  }
  (rarest != nullptr ? *rarest : byCondition_[kUnconditional]).push_back(earlier_.size());
  earlier_.push_back({clause, place, mayDeclineBinding(clause.result)});
  return "";
}

}  // namespace integrum::compiler
