// The sum, product and chain rules, and the derivatives of the elementary functions on principal branches.
#include "runtime/algebra/calculus/derivative.h"

#include <functional>
#include <string>

#include "runtime/expr/conditions.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

Expr overRootOf(Expr u) { return power(u, rational(-1, 2)); }

// Null if there is no formula.
Expr slopeOfUnary(Expr e) {
  using enum Builtin;
  const Expr u = e[0];
  const auto of = [u](Builtin function) { return call(function, {u}); };
  const auto square = [u] { return power(u, 2); };
  switch (e.builtin()) {
    case Log: return 1 / u;
    case Sin: return of(Cos);
    case Cos: return -of(Sin);
    case Tan: return power(of(Sec), 2);
    case Cot: return -power(of(Csc), 2);
    case Sec: return e * of(Tan);
    case Csc: return -e * of(Cot);
    case Sinh: return of(Cosh);
    case Cosh: return of(Sinh);
    case Tanh: return power(of(Sech), 2);
    case Coth: return -power(of(Csch), 2);
    case Sech: return -e * of(Tanh);
    case Csch: return -e * of(Coth);
    case ArcSin: return overRootOf(1 - square());
    case ArcCos: return -overRootOf(1 - square());
    case ArcTan: return 1 / (1 + square());
    case ArcCot: return -1 / (1 + square());
    case ArcSec: return overRootOf(1 - 1 / square()) / square();
    case ArcCsc: return -overRootOf(1 - 1 / square()) / square();
    case ArcSinh: return overRootOf(1 + square());
    case ArcCosh: return overRootOf(u - 1) * overRootOf(u + 1);
    case ArcTanh:
    case ArcCoth: return 1 / (1 - square());
    case ArcSech: return -overRootOf(1 / u - 1) * overRootOf(1 / u + 1) / square();
    case ArcCsch: return -overRootOf(1 + 1 / square()) / square();
    default: return {};
  }
}

// Null if there is no formula.
Expr partialOfCall(Expr e, std::size_t position) {
  using enum Builtin;
  if (e.isCall(None)) return e.size() == 1 ? call(call(call(Derivative, {1}), {e.head()}), {e[0]}) : Expr();
  if (const DeclaredFunction* function = functionOf(e)) return function->derivatives[position](e.operands());
  return e.size() == 1 ? slopeOfUnary(e) : Expr();
}

// e with a value for the name, except that an integral over the name goes inside a Subst.
Expr substitutedOutsideIntegrals(Expr e, Expr name, Expr value) {
  if (!e.has(kHasIntegral)) return substitute(e, name, value);
  if ((e.isCall(Builtin::Int) || isOperatorCall(e)) && variableOfOperator(e) == name)
    return call(Builtin::Subst, {e, name, value});
  if (e.isCall(Builtin::Subst) && e[1] == name) {
    return call(Builtin::Subst, {e[0], name, substitutedOutsideIntegrals(e[2], name, value)});
  }
  return mapOperands(e, [&](Expr operand) { return substitutedOutsideIntegrals(operand, name, value); });
}

class Differentiator {
 public:
  explicit Differentiator(Expr symbol) : symbol_(symbol), trait_(symbol == variable() ? kHasVariable : kHasParameter) {}

  Expr operator()(Expr e) {
    if (e == symbol_) return 1;
    if (e.isAtom() || !e.has(trait_)) return 0;
    if (e.leafCount() < kFewestLeavesToRemember) return computed(e);
    if (const Expr* known = memo_.find(e)) return *known;
    const Expr slope = computed(e);
    return memo_[e] = slope;
  }

 private:
  static constexpr std::uint32_t kFewestLeavesToRemember = 8;

  Expr computed(Expr e) {
    if (e.isCall(Builtin::List)) return mapOperands(e, *this);
    if (e.isCall(Builtin::ConditionalExpression)) return call(e.head(), {(*this)(e[0]), e[1]});
    if (isOperatorCall(e)) refuse(e);
    if (e.isCall(Builtin::Int)) return ofIntegral(e);
    if (e.isCall(Builtin::Subst)) return ofSubstitution(e[0], e[1], e[2]);
    if (e.isCall(Builtin::RootSum) && e[0].isCall(Builtin::Function) && e[1].isCall(Builtin::Function)) {
      return ofRootSum(e[0], e[1][0]);
    }
    if (e.isCall() && isRealCall(e)) return ofRealCall(e);
    if (e.isCall() && e.head().isCall() && contains(e.head(), symbol_)) refuse(e);
    return byChainRule(e);
  }

  Expr byChainRule(Expr e) {
    ExprVector terms;
    for (std::size_t i = 0; i < e.size(); ++i) {
      if (e[i].isCall(Builtin::List) && !contains(e[i], symbol_)) continue;
      const Expr slope = (*this)(e[i]);
      if (slope != 0) terms.push_back(chained(e, i, slope));
    }
    return terms.size() == 1 ? terms[0] : sum(terms);
  }

  // The partial derivative by one operand, times that operand's derivative.
  static Expr chained(Expr e, std::size_t position, Expr slope) {
    if (e.isSum()) return slope;
    if (e.isProduct()) {
      ExprVector factors(e.operands());
      factors[position] = slope;
      return product(factors);
    }
    if (e.isPower()) {
      if (position == 0) return product({e[1], power(e[0], e[1] - 1), slope});
      return product({e, call(Builtin::Log, {e[0]}), slope});
    }
    const Expr partial = partialOfCall(e, position);
    if (!partial) refuse(e);
    return partial * slope;
  }

  [[noreturn]] static void refuse(Expr e) {
    const std::string name = e.head().isSymbol() ? std::string(e.head().name()) : "a function";
    throw Undefined("no formula is known for this derivative of " + name);
  }

  // Along the real axis, and between the steps.
  Expr ofRealCall(Expr e) {
    using enum Builtin;
    if (e.isCall(Piecewise)) return mapPiecewise(e, std::identity(), *this);
    if (!contains(e, symbol_) || e.isCall(Floor)) return 0;
    if (const DeclaredFunction* function = functionOf(e)) return ofDeclaredRealCall(e, *function);
    if (e.isCall(DiracDelta)) refuse(e);
    const Expr u = e[0];
    if (e.isCall(Sign) && !u.has(kHasImaginary)) return 0;
    const Expr slope = (*this)(u);
    if (e.isCall(Re)) return call(Re, {slope});
    if (e.isCall(Abs) && isPlainlyReal(u)) return call(Sign, {u}) * slope;
    // Log[u] is Log[Abs[u]] + Log[Sign[u]], and these are its real and its imaginary part.
    const Expr growth = call(Re, {slope / u});
    return e * (e.isCall(Abs) ? growth : slope / u - growth);
  }

  Expr ofDeclaredRealCall(Expr e, const DeclaredFunction& function) {
    for (std::size_t i = 0; i < e.size(); ++i) {
      if (function.derivatives[i] || !contains(e[i], symbol_)) continue;
      const Expr formula = function.numerics(e.operands());
      if (!formula || contains(formula, e)) refuse(e);
      return (*this)(formula);
    }
    return byChainRule(e);
  }

  Expr ofIntegral(Expr e) {
    if (e[1] == symbol_) return e[0];
    const Expr slope = (*this)(e[0]);
    return slope == 0 ? slope : call(Builtin::Int, {slope, e[1]});
  }

  Expr ofSubstitution(Expr body, Expr name, Expr value) {
    const Expr direct = name == symbol_ ? Expr(0) : substitutedOutsideIntegrals((*this)(body), name, value);
    const Expr inner = (*this)(value);
    if (inner == 0) return direct;
    return direct +
           substitutedOutsideIntegrals(name == symbol_ ? (*this)(body) : derivative(body, name), name, value) * inner;
  }

  Expr ofRootSum(Expr polynomial, Expr summand) {
    const Expr slot = call(Builtin::Slot, {1});
    if (symbol_ == slot) return 0;  // Its own slot hides the outer one.
    Expr slope = (*this)(summand);
    const Expr drift = (*this)(polynomial[0]);
    if (drift != 0) slope = slope - derivative(summand, slot) * drift / derivative(polynomial[0], slot);
    return slope == 0 ? slope : call(Builtin::RootSum, {polynomial, call(Builtin::Function, {slope})});
  }

  Expr symbol_;
  Trait trait_;
  ExprMap<Expr> memo_;
};

}  // namespace

Expr derivative(Expr e, Expr symbol) { return Differentiator(symbol)(e); }

}  // namespace integrum::core
