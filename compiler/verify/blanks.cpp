// Reads the role of each blank off the pattern.
#include "compiler/verify/blanks.h"

#include <algorithm>
#include <cctype>
#include <numeric>

#include "runtime/expr/expr_vector.h"

namespace integrum::compiler {
namespace {

// For each slot, the first one that must hold the same value.
std::vector<int> leadingSlots(const Clause& rule) {
  std::vector<int> leader(rule.slotCount);
  std::iota(leader.begin(), leader.end(), 0);
  for (const Term& condition : rule.conditions) {
    if (condition.kind != Term::Kind::SameSlots) continue;
    const int first = leader[condition.operands[0].index];
    const int second = leader[condition.operands[1].index];
    std::replace(leader.begin(), leader.end(), std::max(first, second), std::min(first, second));
  }
  return leader;
}

std::string symbolNameFor(std::string name, const std::vector<Unknown>& taken) {
  std::erase_if(name, [](unsigned char c) { return std::isalnum(c) == 0; });
  if (name.empty() || name == "x" || core::symbol(name).builtin() != core::Builtin::None) name += 'z';
  while (std::any_of(taken.begin(), taken.end(), [&](const Unknown& other) { return other.name == name; })) name += 'z';
  return name;
}

bool isCallOfDerivative(const Pattern& pattern) {
  return pattern.kind == Pattern::Kind::Call && pattern.operands[0].text == "Derivative";
}

}  // namespace

Blanks::Blanks(const Clause& rule) {
  const std::vector<int> leader = leadingSlots(rule);
  for (int slot = 0; slot < rule.slotCount; ++slot) {
    unknownOfSlot_.push_back(leader[slot] == slot ? unknowns_.size() : unknownOfSlot_[leader[slot]]);
    if (leader[slot] != slot) continue;
    std::string name = symbolNameFor(rule.localNames[slot], unknowns_);
    unknowns_.emplace_back().name = std::move(name);
  }
  survey(rule.patterns.front(), Place::Other, false);
}

void Blanks::survey(const Pattern& pattern, Place place, bool inExponent) {
  using Kind = Pattern::Kind;
  if (pattern.mayBeAbsent) optionalOperands_.push_back(&pattern);
  if (pattern.kind == Kind::Blank) {
    Unknown& unknown = unknowns_[unknownOf(pattern.slot)];
    if (!pattern.text.empty()) unknown.requiredHead = pattern.text;
    if (pattern.optional) unknown.absentValue = place == Place::Term ? 0 : 1;
    unknown.free |= pattern.free || place == Place::Order;
    unknown.isExponent |= inExponent || place == Place::Order;
    unknown.isHead |= place == Place::Head || place == Place::Differentiated;
    unknown.isDifferentiated |= place == Place::Differentiated;
    unknown.isSequence |= pattern.sequence && place == Place::Other;
  }
  for (std::size_t i = 0; i < pattern.operands.size(); ++i) {
    const Pattern& operand = pattern.operands[i];
    Place inner = Place::Other;
    if (pattern.kind == Kind::Sum) inner = Place::Term;
    if (pattern.kind == Kind::Product) inner = Place::Factor;
    if (pattern.kind == Kind::Power && i == 1) inner = Place::Exponent;
    if (pattern.kind == Kind::Call && i == 0) inner = Place::Head;
    if (i == 1 && isCallOfDerivative(pattern)) inner = Place::Order;
    if (i == 1 && pattern.kind == Kind::Call && isCallOfDerivative(pattern.operands[0])) inner = Place::Differentiated;
    if (inner == Place::Other || (inner == Place::Factor && operand.kind == Kind::Sum)) parts_.push_back(&operand);
    survey(operand, inner, inner == Place::Exponent);
  }
}

core::Expr Blanks::spell(const Pattern& pattern, core::ExprSpan values, std::span<const Pattern* const> absent) const {
  using Kind = Pattern::Kind;
  core::ExprVector operands;
  for (const Pattern& operand : pattern.operands) {
    if (std::find(absent.begin(), absent.end(), &operand) != absent.end()) continue;
    const core::Expr value = spell(operand, values, absent);
    if (operand.sequence && value.isCall(core::Builtin::List)) {
      operands.append(value.operands());
    } else {
      operands.push_back(value);
    }
  }
  switch (pattern.kind) {
    case Kind::Blank: return values[unknownOf(pattern.slot)];
    case Kind::Variable: return core::variable();
    case Kind::Number: return core::parseNumber(pattern.text);
    case Kind::Symbol: return core::symbol(pattern.text);
    case Kind::Sum: return core::sum(operands);
    case Kind::Product: return core::product(operands);
    case Kind::Power: return core::power(operands[0], operands[1]);
    case Kind::Call: return core::call(operands[0], core::ExprSpan(operands).subspan(1));
  }
  return {};
}

}  // namespace integrum::compiler
