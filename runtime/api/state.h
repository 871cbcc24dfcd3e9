// What lies behind the handles of the public API, and the frame in which each of its calls runs.
#pragma once

#include <atomic>
#include <memory>
#include <string>
#include <vector>

#include "integrum/integrum.h"
#include "runtime/algebra/flint/flint_scope.h"
#include "runtime/driver/driver.h"
#include "runtime/explain/explanation.h"
#include "runtime/expr/arena.h"
#include "runtime/io/problem.h"
#include "runtime/io/reader.h"

namespace integrum::detail {

struct Limits {
  double seconds = 10;
  std::size_t bytes = std::size_t{256} << 20;
  std::atomic<bool> cancelled = false;
};

// Shared by a context and its expressions, which is why the limits are held here.
struct Store {
  explicit Store(std::shared_ptr<Limits> contextLimits) : limits(std::move(contextLimits)) {}

  std::shared_ptr<Limits> limits;
  mutable core::Arena arena;
};
using StorePointer = std::shared_ptr<const Store>;

struct ContextState {
  // Never replaced, so that another thread can cancel at any moment.
  const std::shared_ptr<Limits> limits = std::make_shared<Limits>();
  StorePointer store;
  core::EngineOptions engine;
  bool explains = false;
  core::EulersE euler = core::EulersE::Nowhere;
  std::vector<std::string> assumptions;        // As text, which outlives the arena.
  std::vector<const core::RuleSet*> ruleSets;  // The built-in one is last.

  // Leaves the old store to the expressions that hold it, and starts one that knows the rule sets' declarations.
  void renewStore() {
    store = std::make_shared<Store>(limits);
    store->arena.setDeclarations(core::declarationsOf(ruleSets));
  }
};

struct ResultState {
  StorePointer store;
  Status status = Status::Error;
  Verification verification = Verification::NotAsked;
  bool isNonelementary = false;
  std::string message;
  std::size_t column = 0;
  std::vector<std::string> warnings;
  core::Expr integrand;
  core::Expr variable;
  core::Expr question;
  core::Expr expression;
  std::vector<core::Step> steps;
  std::vector<core::ExplanationLine> explanation;
  core::Decimal value{};  // Empty if there is none.
};

struct Access {
  static Expression expression(StorePointer store, core::Expr e) { return Expression(std::move(store), e.node()); }
  static Result result(std::shared_ptr<const ResultState> state) { return Result(std::move(state)); }
  static Step step(std::shared_ptr<const ResultState> state, std::size_t index) { return {std::move(state), index}; }

  static core::Expr node(const Expression& e) { return core::Expr(static_cast<const core::Node*>(e.node_)); }
  static StorePointer store(const Expression& e) { return std::static_pointer_cast<const Store>(e.owner_); }
};

// The same expression in the current arena; it is copied if it lives in another.
core::Expr adopt(const Expression& e);
core::Expr adoptSymbol(const Expression& e);
core::Expr adoptValue(const Expression& e);  // Throws for a condition, a list or a head.

// What the context assumes, as one condition.
core::Expr assumptionsOf(const ContextState& context);

core::Budget budgetFor(const Store& store);
core::Budget unlimitedBudget();

// Turns the exception being handled into an Error.
[[noreturn]] void rethrowAsError();

template <class Work>
auto runIn(const Store& store, const core::Budget& budget, const Work& work) {
  const core::Arena::Scope scope(store.arena);
  const core::FlintScope flintScope;
  store.arena.setBudget(budget);
  try {
    if (store.limits->cancelled) store.arena.checkBudget();
    return work();
  } catch (const std::runtime_error&) {
    rethrowAsError();
  }
}

template <class Work>
Expression buildIn(const StorePointer& store, const Work& work) {
  return Access::expression(store, runIn(*store, budgetFor(*store), work));
}

}  // namespace integrum::detail
