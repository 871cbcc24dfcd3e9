// Runs the loops of rule text and counts its recursion.
#include "runtime/match/control.h"

#include <string>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"

namespace integrum::core::match {
namespace {

struct DefinitionDepth : Arena::Attachment {
  bool outlivesReset() const override { return true; }

  int depth = 0;
};

[[noreturn, gnu::noinline]] void nestsTooDeep(std::string_view name) {
  throw LimitReached(Limit::Depth, "calls of " + std::string(name) + " nest more than " +
                                       std::to_string(kMostDefinitionDepth) + " deep");
}

Expr runBody(LoopBody body, Expr item) {
  Arena::current().poll();
  return body(item);
}

// Whether the body's truth is `wanted` for some operand, which is then `found`; null if the body rejects.
Expr searchOperands(Expr e, LoopBody body, bool wanted, Expr& found) {
  for (Expr item : e.operands()) {
    const Expr value = runBody(body, item);
    if (!value) return {};
    if ((value == Builtin::True) == wanted) {
      found = item;
      return Builtin::True;
    }
  }
  return Builtin::False;
}

}  // namespace

Expr mapLoop(Expr e, LoopBody body) {
  if (e.size() == 0) return e;
  ExprVector values;
  for (Expr item : e.operands()) {
    values.push_back(runBody(body, item));
    if (!values.back()) return {};
  }
  return withOperands(e, values);
}

Expr selectLoop(Expr e, LoopBody body) {
  ExprVector kept;
  for (Expr item : e.operands()) {
    const Expr value = runBody(body, item);
    if (!value) return {};
    if (value == Builtin::True) kept.push_back(item);
  }
  if (kept.size() == e.size()) return e;
  const bool takesAnyCount = e.isSum() || e.isProduct() || e.isCall(Builtin::List) || e.isCall(Builtin::None);
  return takesAnyCount ? withOperands(e, kept) : Expr();
}

Expr selectFirstLoop(Expr e, LoopBody body) {
  Expr found;
  searchOperands(e, body, true, found);
  return found;
}

Expr allTrueLoop(Expr e, LoopBody body) {
  Expr found;
  return searchOperands(e, body, false, found) ? truth(!found) : Expr();
}

Expr anyTrueLoop(Expr e, LoopBody body) {
  Expr found;
  return searchOperands(e, body, true, found);
}

DefinitionScope::DefinitionScope(std::string_view name) : depth_(Arena::current().attachment<DefinitionDepth>().depth) {
  Arena::current().poll();
  if (depth_ == kMostDefinitionDepth) nestsTooDeep(name);
  ++depth_;
}

}  // namespace integrum::core::match
