// What lies behind the handles of the public API, and the frame in which each of its calls runs.
#include "runtime/api/state.h"

#include <flint/flint.h>

#include <algorithm>

#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/io/problem.h"

namespace integrum::detail {
namespace {

// FLINT and Arb keep caches for each thread, which would leak when it ends.
void freeCachesAtThreadExit() {
  struct Caches {
    ~Caches() { flint_cleanup(); }
  };
  [[maybe_unused]] static thread_local const Caches caches;
}

core::Expr copyToCurrentArena(core::Expr e, core::ExprMap<core::Expr>& copies) {
  if (e.isNumber()) return core::numberFrom(core::BigRational(e).get());
  if (e.isSymbol() && e.has(core::kHasParameter)) return core::parameterNamed(e.name());
  if (e.isAtom()) return core::symbol(e.name());
  if (const core::Expr* known = copies.find(e)) return *known;
  core::ExprVector operands;
  for (const core::Expr operand : e.operands()) operands.push_back(copyToCurrentArena(operand, copies));
  const core::Expr copy =
      e.isCall() ? core::call(copyToCurrentArena(e.head(), copies), operands) : core::withOperands(e, operands);
  return copies[e] = copy;
}

}  // namespace

core::Expr adopt(const Expression& e) {
  if (&Access::store(e)->arena == &core::Arena::current()) return Access::node(e);
  core::ExprMap<core::Expr> copies;
  return copyToCurrentArena(Access::node(e), copies);
}

core::Expr adoptSymbol(const Expression& e) {
  const core::Expr node = Access::node(e);
  if (!node.isSymbol() || node.builtin() != core::Builtin::None) {
    throw Error(Error::Cause::Input, "a variable must be a symbol that is not built in");
  }
  return adopt(e);
}

core::Expr assumptionsOf(const ContextState& context) {
  core::ExprVector conditions;
  for (const std::string& text : context.assumptions) conditions.push_back(core::readAssumptions(text));
  return conditions.empty() ? core::Builtin::True : core::call(core::Builtin::And, conditions);
}

core::Budget unlimitedBudget() {
  core::Budget budget;
  budget.bytes = SIZE_MAX;
  return budget;
}

core::Budget budgetFor(const Store& store) {
  constexpr double kLongestSeconds = 1e9;  // Within the range of the clock.
  freeCachesAtThreadExit();
  const Limits& limits = *store.limits;
  core::Budget budget = unlimitedBudget();
  budget.cancelled = &limits.cancelled;
  if (limits.bytes != 0) budget.bytes = std::max(limits.bytes, limits.bytes + store.arena.bytesUsed());
  if (limits.seconds > 0 && limits.seconds < kLongestSeconds) {
    const std::chrono::duration<double> allowed(limits.seconds);
    budget.deadline = std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::nanoseconds>(allowed);
  }
  return budget;
}

void rethrowAsError() {
  try {
    throw;
  } catch (const core::InputError& error) {
    const std::string place = error.column() == 0 ? "" : "column " + std::to_string(error.column()) + ": ";
    throw Error(Error::Cause::Input, place + error.what(), error.column());
  } catch (const core::LimitReached& error) {
    throw Error(Error::Cause::Limit, error.what());
  } catch (const core::Undefined& error) {
    throw Error(Error::Cause::Undefined, error.what());
  }
}

}  // namespace integrum::detail
