// Builds the interpreter's form of a clause.
#include "compiler/interpreter/prepared.h"

#include <cstdlib>

#include "compiler/ir/operands.h"

namespace integrum::compiler {
namespace {

core::Expr defaultValue(Pattern::WhenAbsent value) {
  if (value == Pattern::WhenAbsent::Null) return {};
  return value == Pattern::WhenAbsent::Zero ? 0 : 1;
}

void addFlatOperand(PreparedPattern& flat, const Pattern& operand) {
  const bool missable = mayBeMissing(operand);
  if (!missable) ++flat.fewestOperands;
  if (isPlainBlank(operand)) {
    PreparedPattern::BlankClass& blanks = operand.free ? flat.freeBlanks : flat.otherBlanks;
    if (missable) blanks.optional |= std::uint64_t{1} << blanks.slots.size();
    blanks.slots.push_back(operand.slot);
    return;
  }
  PreparedPattern& part = flat.operands.emplace_back(operand);
  part.missable = missable;
  if (!missable) return;
  for (const Pattern* blank : blanksOf(operand)) {
    part.whenMissing.push_back({blank->slot, defaultValue(valueWhenMissing(*flat.source, operand, *blank))});
  }
}

}  // namespace

Literal Literal::number(std::string_view text) {
  Literal literal;
  literal.isNumber_ = true;
  literal.text_ = text;
  literal.fraction_ = readSmallFraction(text);
  if (literal.fraction_ && literal.fraction_->bottom == 1 &&
      std::llabs(literal.fraction_->top) <= core::kLargestStaticInteger) {
    literal.shared_ = literal.fraction_->top;
  }
  return literal;
}

Literal Literal::symbol(std::string_view name) {
  Literal literal;
  literal.text_ = name;
  if (const core::Builtin builtin = core::findBuiltin(name); builtin != core::Builtin::None) literal.shared_ = builtin;
  return literal;
}

core::Expr Literal::build() const {
  if (fraction_) return core::rational(fraction_->top, fraction_->bottom);
  return isNumber_ ? core::parseNumber(text_) : core::symbol(text_);
}

PreparedPattern::PreparedPattern(const Pattern& pattern) : source(&pattern), kind(pattern.kind) {
  if (!pattern.text.empty()) {
    literal = kind == Pattern::Kind::Number ? Literal::number(pattern.text) : Literal::symbol(pattern.text);
  }
  for (const Pattern& operand : pattern.operands) {
    if (kind == Pattern::Kind::Sum || kind == Pattern::Kind::Product) {
      addFlatOperand(*this, operand);
    } else {
      operands.emplace_back(operand);
    }
  }
}

PreparedTerm::PreparedTerm(const Term& term)
    : source(&term), kind(term.kind), index(term.index), operands(term.operands.begin(), term.operands.end()) {
  if (kind == Term::Kind::Number) literal = Literal::number(term.text);
  if (kind == Term::Kind::Symbol || kind == Term::Kind::Call) literal = Literal::symbol(term.text);
}

PreparedClause::PreparedClause(const Clause& clause)
    : source(&clause),
      patterns(clause.patterns.begin(), clause.patterns.end()),
      conditions(clause.conditions.begin(), clause.conditions.end()),
      result(clause.result) {}

PreparedDefinition::PreparedDefinition(const Definition& definition)
    : name(definition.name), clauses(definition.clauses.begin(), definition.clauses.end()) {}

}  // namespace integrum::compiler
