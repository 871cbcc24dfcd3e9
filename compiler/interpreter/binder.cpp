// The reference matcher. Each step takes the rest of the search as a continuation.
#include "compiler/interpreter/binder.h"

#include <algorithm>

#include "compiler/ir/operands.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"
#include "runtime/match/sharing.h"

namespace integrum::compiler {
namespace {

using core::Expr;
using core::ExprSpan;

bool blankAdmits(const PreparedPattern& blank, Expr e) {
  if (blank.source->free && e.dependent()) return false;
  return blank.source->text.empty() || blank.literal.equals(core::headOf(e));
}

// Only saves time: the search would find the same.
bool countsFit(const PreparedPattern& flat, ExprSpan operands) {
  const std::size_t parts = flat.operands.size();
  if (operands.size() < flat.fewestOperands) return false;
  if (!flat.otherBlanks.slots.empty() || operands.size() <= parts) return true;
  return !flat.freeBlanks.slots.empty() && operands[operands.size() - parts - 1].isFree();
}

class Binder {
 public:
  explicit Binder(Expr* slots) : slots_(slots) {}

  bool bindAll(std::span<const PreparedPattern> patterns, ExprSpan subjects, OnBinding next) {
    if (patterns.empty()) return subjects.empty() && next();
    if (subjects.empty()) return false;
    const PreparedPattern& first = patterns.front();
    if (first.source->sequence) return bindSequence(patterns, subjects, next);
    if (patterns.size() == 1) return subjects.size() == 1 && bind(first, subjects[0], next);
    return bind(first, subjects[0], [&] { return bindAll(patterns.subspan(1), subjects.subspan(1), next); });
  }

 private:
  struct FlatSearch {
    const PreparedPattern& pattern;
    core::Kind kind;
    ExprSpan operands;
    core::ShortVector<std::size_t> taken;

    bool isTaken(std::size_t index) const { return std::find(taken.begin(), taken.end(), index) != taken.end(); }
  };

  bool bind(const PreparedPattern& pattern, Expr e, OnBinding next) {
    switch (pattern.kind) {
      case Pattern::Kind::Blank: return blankAdmits(pattern, e) && set(pattern.source->slot, e, next);
      case Pattern::Kind::Variable: return e == core::variable() && next();
      case Pattern::Kind::Number:
      case Pattern::Kind::Symbol: return pattern.literal.equals(e) && next();
      case Pattern::Kind::Sum: return bindFlat(pattern, core::Kind::Sum, e.terms(), next);
      case Pattern::Kind::Product: return bindFlat(pattern, core::Kind::Product, e.factors(), next);
      case Pattern::Kind::Power: return bindPower(pattern, e, next);
      case Pattern::Kind::Call: break;
    }
    const std::span<const PreparedPattern> operands = pattern.operands;
    return e.isCall() && bind(operands[0], e.head(), [&] { return bindAll(operands.subspan(1), e.operands(), next); });
  }

  bool set(int slot, Expr value, OnBinding next) {
    slots_[slot] = value;
    return next();
  }

  bool bindSequence(std::span<const PreparedPattern> patterns, ExprSpan subjects, OnBinding next) {
    const PreparedPattern& blank = patterns.front();
    for (std::size_t size = 1; size <= subjects.size() && blankAdmits(blank, subjects[size - 1]); ++size) {
      if (patterns.size() == 1 && size < subjects.size()) continue;
      slots_[blank.source->slot] = core::list(subjects.first(size));
      if (bindAll(patterns.subspan(1), subjects.subspan(size), next)) return true;
    }
    return false;
  }

  bool bindPower(const PreparedPattern& pattern, Expr e, OnBinding next) {
    const PreparedPattern& base = pattern.operands[0];
    const PreparedPattern& exponent = pattern.operands[1];
    if (exponent.kind == Pattern::Kind::Number) {
      return e.isPower() && exponent.literal.equals(e[1]) && bind(base, e[0], next);
    }
    if (e.isPower() && bind(base, e[0], [&] { return bind(exponent, e[1], next); })) return true;
    return isOptionalBlank(*exponent.source) && bind(base, e, [&] { return bind(exponent, 1, next); });
  }

  bool bindFlat(const PreparedPattern& pattern, core::Kind kind, ExprSpan operands, OnBinding next) {
    if (!countsFit(pattern, operands)) return false;
    FlatSearch search{pattern, kind, operands, {}};
    return bindParts(search, 0, next);
  }

  bool bindParts(FlatSearch& search, std::size_t partIndex, OnBinding next) {
    if (partIndex == search.pattern.operands.size()) return bindPlainBlanks(search, next);
    const PreparedPattern& part = search.pattern.operands[partIndex];
    const auto laterParts = [&] { return bindParts(search, partIndex + 1, next); };
    for (std::size_t i = 0; i < search.operands.size(); ++i) {
      if (search.isTaken(i)) continue;
      search.taken.push_back(i);
      if (bind(part, search.operands[i], laterParts)) return true;
      search.taken.pop_back();
    }
    if (!part.missable) return false;
    for (const auto& [slot, value] : part.whenMissing) slots_[slot] = value;
    return laterParts();
  }

  bool bindPlainBlanks(const FlatSearch& search, OnBinding next) {
    core::Arena::current().poll();
    const PreparedPattern& pattern = search.pattern;
    core::ExprVector free;
    core::ExprVector others;
    for (std::size_t i = 0; i < search.operands.size(); ++i) {
      if (search.isTaken(i)) continue;
      const Expr operand = search.operands[i];
      (operand.isFree() && !pattern.freeBlanks.slots.empty() ? free : others).push_back(operand);
    }
    return bindClass(pattern.freeBlanks, search.kind, free,
                     [&] { return bindClass(pattern.otherBlanks, search.kind, others, next); });
  }

  bool bindClass(const PreparedPattern::BlankClass& blanks, core::Kind kind, ExprSpan operands, OnBinding next) {
    const std::size_t count = blanks.slots.size();
    if (count == 0) return operands.empty() && next();
    if (count == 1) {
      if (operands.empty() && blanks.optional == 0) return false;
      return set(blanks.slots[0], core::match::join(kind, operands), next);
    }
    core::ExprVector ways;
    core::match::shareOperands(kind, operands, static_cast<int>(count), blanks.optional, ways);
    for (std::size_t way = 0; way < ways.size(); way += count) {
      for (std::size_t i = 0; i < count; ++i) slots_[blanks.slots[i]] = ways[way + i];
      if (next()) return true;
    }
    return false;
  }

  Expr* slots_;
};

}  // namespace

bool forEachBinding(std::span<const PreparedPattern> patterns, ExprSpan subjects, Expr* slots, OnBinding onBinding) {
  return Binder(slots).bindAll(patterns, subjects, onBinding);
}

}  // namespace integrum::compiler
