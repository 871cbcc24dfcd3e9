// Questions about the form of an expression, and its parts.
#include <algorithm>
#include <string>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

Expr requireVariable(Expr u, Expr x) {
  if (x != variable()) throw Undefined("the last argument must be the variable of integration");
  return u;
}

bool hasHead(Expr u, Expr head) {
  if (!u.has(kHasCall)) return false;
  return (u.isCall() && u.head() == head) ||
         std::ranges::any_of(u.operands(), [&](Expr operand) { return hasHead(operand, head); });
}

void collectDependentParts(Expr u, ExprMap<bool>& seen, ExprVector& parts) {
  if (u.isFree() || u.isAtom() || std::exchange(seen[u], true)) return;
  parts.push_back(u);
  for (Expr operand : u.operands()) collectDependentParts(operand, seen, parts);
}

}  // namespace

bool freeQ(Expr u, Expr v) {
  if (v == variable()) return u.isFree();
  return !contains(u, v) && !(v.isSymbol() && hasHead(u, v));
}

bool atomQ(Expr u) { return u.isAtom(); }
bool sumQ(Expr u) { return u.isSum(); }
bool nonsumQ(Expr u) { return !u.isSum(); }
bool productQ(Expr u) { return u.isProduct(); }
bool powerQ(Expr u) { return u.isPower(); }
bool listQ(Expr u) { return u.isCall(Builtin::List); }
bool complexFreeQ(Expr u) { return !u.has(kHasImaginary); }

bool algebraicFunctionQ(Expr u, Expr x) { return !requireVariable(u, x).has(kNotAlgebraic); }

Expr leafCountOf(Expr u) { return std::int64_t{u.leafCount()}; }
Expr termsOf(Expr u) { return list(u.terms()); }
Expr factorsOf(Expr u) { return list(u.factors()); }
Expr powerBaseOf(Expr u) { return u.base(); }
Expr powerExponentOf(Expr u) { return u.exponent(); }

Expr numeratorPart(Expr u) { return u * denominatorPart(u); }
Expr freeFactorsOf(Expr u, Expr x) { return splitFreeFactor(requireVariable(u, x)).constant; }
Expr nonfreeFactorsOf(Expr u, Expr x) { return splitFreeFactor(requireVariable(u, x)).rest; }
Expr freeTermsOf(Expr u, Expr x) { return splitFreeTerm(requireVariable(u, x)).constant; }
Expr nonfreeTermsOf(Expr u, Expr x) { return splitFreeTerm(requireVariable(u, x)).rest; }

Expr parametersOf(Expr u) {
  ExprVector parameters;
  collectParameters(u, parameters);
  return list(parameters);
}

Expr freshSymbol(Expr u) {
  for (int index = 1;; ++index) {
    const Expr candidate = symbol("k" + std::to_string(index));
    if (freeQ(u, candidate) && !contains(assumedCondition(), candidate)) return candidate;
  }
}

Expr subexpressionsOf(Expr u, Expr x) {
  ExprMap<bool> seen;
  ExprVector parts;
  collectDependentParts(requireVariable(u, x), seen, parts);
  return list(parts);
}

Expr replaceAllIn(Expr u, Expr rules) {
  ExprVector from;
  ExprVector to;
  for (Expr rule : listQ(rules) ? rules.operands() : ExprSpan(&rules, 1)) {
    if (!rule.isCall(Builtin::Rule)) throw Undefined("/. needs a rule or a list of rules");
    from.push_back(rule[0]);
    to.push_back(rule[1]);
  }
  return substitute(u, from, to);
}

Expr inactiveHead(Expr head) { return head; }

Expr starProduct(Expr u, Expr v) { return distribute(u, v); }
Expr distributeIn(Expr u, Expr v, Expr /*variable*/) { return distribute(u, v); }

}  // namespace integrum::core
