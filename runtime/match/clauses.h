// All that the generated conditions and results of rules and definitions include.
#pragma once

#include <utility>
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/match/control.h"
#include "runtime/match/patterns.h"

namespace integrum::core::match {

// Generated functions. Throwing Undefined rejects the row, and so does a null result.
using GuardFunction = bool(Row& row);
using ResultFunction = Expr(Row& row);

inline constexpr int kRememberedGuards = 32;

// Tests a guard at most once a row; `bit` is its number within the group.
bool remembered(Row& row, int bit, GuardFunction* guard);

// Tries the rules of one group on the bindings of their shape.
class Trial {
 public:
  // The rows are new. Without `buildResult`, the first row that meets a rule's conditions wins.
  explicit Trial(Rows rows, bool buildResult = true) : rows_(rows), buildResult_(buildResult) {}

  // Narrows the rows that passed `depth - 1` filters to those that pass this one too. False if none does.
  bool filter(int depth, GuardFunction* guard, int bit = -1);

  // Takes the first row that passed `depth` filters and gives a result. `when` may be null.
  bool apply(int depth, int rule, GuardFunction* when, ResultFunction* then);

  int rule() const { return rule_; }  // Within the group.
  ExprSpan binding() const { return winner_->values(); }
  Expr result() const { return result_; }

 private:
  Rows rows_;
  bool buildResult_;
  int rule_ = 0;
  const Row* winner_ = nullptr;
  Expr result_;
};

using GroupFunction = bool(Trial& t);

// One call of a function that is defined in rule text.
class Invocation {
 public:
  Invocation(std::string_view name, std::initializer_list<Expr> arguments) : scope_(name), arguments_(arguments) {}

  // Null if the clause does not apply.
  Expr tryClause(ArgumentsFunction* patterns, GuardFunction* when, ResultFunction* then);
  // The same for a clause whose patterns are blanks that take anything, which needs no matcher.
  static constexpr std::size_t kMostBareBlanks = 12;
  Expr tryBareClause(GuardFunction* when, ResultFunction* then);

 private:
  DefinitionScope scope_;
  ExprSpan arguments_;
};

// A generated definition as the `run` of a Formula.
template <Expr (*kDefinition)(std::initializer_list<Expr>), std::size_t kArity>
Expr runDefinition(const void* /*owner*/, ExprSpan arguments) {
  return [&]<std::size_t... kIndex>(std::index_sequence<kIndex...>) { return kDefinition({arguments[kIndex]...}); }
  (std::make_index_sequence<kArity>());
}

// Arithmetic on the residues of expressions.
struct Fingerprint {
  explicit Fingerprint(Expr e) : residue(e.residue()) {}
  constexpr explicit Fingerprint(Residue value) : residue(value) {}
  consteval Fingerprint(int top, int bottom = 1) : residue(Residue::of(top, bottom)) {}

  Residue residue;
};
inline Fingerprint operator+(Fingerprint a, Fingerprint b) { return Fingerprint(a.residue + b.residue); }
inline Fingerprint operator*(Fingerprint a, Fingerprint b) { return Fingerprint(a.residue * b.residue); }
Fingerprint raisedFar(Fingerprint base, int exponent);
inline Fingerprint raised(Fingerprint base, int exponent) {
  return exponent == 2 ? base * base : raisedFar(base, exponent);
}
inline bool provablyDiffer(Fingerprint a, Fingerprint b) { return a.residue.provablyDiffers(b.residue); }

// Each throws Undefined, for a rejection in the middle of an expression, where no function can return.
Expr accepted(Expr valueOrNull);
void require(bool holds);

inline bool holds(Expr value) { return value == Builtin::True; }
bool isOneOf(Expr e, std::initializer_list<Expr> items);
inline bool sameOrAbsent(Expr a, Expr b) { return a == b || !a || !b; }
inline ExprSpan each(const std::initializer_list<Expr>& items) { return {items.begin(), items.size()}; }

}  // namespace integrum::core::match
