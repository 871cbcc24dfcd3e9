// Runs generated guards and results on rows. Undefined is caught here, so these need no handlers.
#include "runtime/match/clauses.h"

#include <algorithm>

namespace integrum::core::match {

bool remembered(Row& row, int bit, GuardFunction* guard) {
  const std::uint32_t mask = std::uint32_t{1} << bit;
  if ((row.tested & mask) == 0) {
    row.tested |= mask;  // Before the test, so that one which throws is remembered as failed.
    if (guard(row)) row.passed |= mask;
  }
  return (row.passed & mask) != 0;
}

bool Trial::filter(int depth, GuardFunction* guard, int bit) {
  bool any = false;
  for (Row& row : rows_) {
    if (row.depth < depth - 1) continue;
    row.depth = depth - 1;
    try {
      if (!(bit < 0 ? guard(row) : remembered(row, bit, guard))) continue;
    } catch (const Undefined&) {
      continue;
    }
    row.depth = depth;
    any = true;
  }
  return any;
}

bool Trial::apply(int depth, int rule, GuardFunction* when, ResultFunction* then) {
  for (Row& row : rows_) {
    try {
      if (row.depth < depth || (when != nullptr && !when(row))) continue;
      result_ = buildResult_ ? then(row) : Builtin::True;
    } catch (const Undefined&) {
      continue;
    }
    if (result_) {
      rule_ = rule;
      winner_ = &row;
      return true;
    }
  }
  return false;
}

Expr Invocation::tryClause(ArgumentsFunction* patterns, GuardFunction* when, ResultFunction* then) {
  Matcher matcher;
  Trial trial(matcher.argumentBindings(patterns, arguments_.data()));
  return trial.apply(0, 0, when, then) ? trial.result() : Expr();
}

Expr Invocation::tryBareClause(GuardFunction* when, ResultFunction* then) {
  alignas(Row) std::byte memory[Row::bytesFor(kMostBareBlanks)];
  Row& row = *Row::copyInto(memory, arguments_, 0);
  try {
    return when == nullptr || when(row) ? then(row) : Expr();
  } catch (const Undefined&) {
    return {};
  }
}

Fingerprint raisedFar(Fingerprint base, int exponent) { return Fingerprint(base.residue.raised(exponent)); }

bool isOneOf(Expr e, std::initializer_list<Expr> items) { return std::ranges::find(items, e) != items.end(); }

void require(bool holds) {
  if (!holds) throw Undefined("a condition in the body of a rule does not hold");
}

Expr accepted(Expr valueOrNull) {
  require(static_cast<bool>(valueOrNull));
  return valueOrNull;
}

}  // namespace integrum::core::match
