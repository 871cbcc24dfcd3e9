// The sum, product and chain rules, and the partial derivatives of the built-in functions on principal branches.
#include "runtime/algebra/calculus/derivative.h"

#include <string>

#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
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
    case Erf: return 2 * overRootOf(Pi) * power(E, -square());
    case Erfc: return -2 * overRootOf(Pi) * power(E, -square());
    case Erfi: return 2 * overRootOf(Pi) * power(E, square());
    case FresnelS: return call(Sin, {square() * Pi / 2});
    case FresnelC: return call(Cos, {square() * Pi / 2});
    case ExpIntegralEi: return power(E, u) / u;
    case LogIntegral: return 1 / of(Log);
    case SinIntegral: return of(Sin) / u;
    case CosIntegral: return of(Cos) / u;
    case SinhIntegral: return of(Sinh) / u;
    case CoshIntegral: return of(Cosh) / u;
    default: return {};
  }
}

Expr ellipticPartial(Expr e, std::size_t position) {
  const bool third = e.isCall(Builtin::EllipticPi);
  const bool complete = e.size() == (third ? 2 : 1);
  const Expr n = e[0];
  const Expr m = e[e.size() - 1];
  const Expr phi = complete ? Expr(0) : e[e.size() - 2];  // Zero drops the boundary terms, as Pi/2 would.
  const Expr sine = call(Builtin::Sin, {phi});
  const Expr delta = squareRoot(1 - m * power(sine, 2));
  if (!complete && position == e.size() - 2) {
    if (third) return 1 / delta / (1 - n * power(sine, 2));
    return e.isCall(Builtin::EllipticE) ? delta : 1 / delta;
  }
  const Expr first = complete ? call(Builtin::EllipticK, {m}) : call(Builtin::EllipticF, {phi, m});
  const Expr second = complete ? call(Builtin::EllipticE, {m}) : call(Builtin::EllipticE, {phi, m});
  const Expr boundary = sine * call(Builtin::Cos, {phi});
  if (e.isCall(Builtin::EllipticE)) return (second - first) / (2 * m);
  if (!third) return (second / m - boundary / delta) / (2 * (1 - m)) - first / (2 * m);
  if (position != 0) return (e + (second - m * boundary / delta) / (m - 1)) / (2 * (n - m));
  return (second + ((m - n) * first + (n * n - m) * e) / n - n * delta * boundary / (1 - n * power(sine, 2))) /
         (2 * (m - n) * (n - 1));
}

// The call with 1 added to these operands, the last of which is the lower parameter, times their quotient.
Expr withRaisedParameters(Expr e, std::size_t a, std::size_t b, std::size_t c) {
  ExprVector operands(e.operands());
  for (const std::size_t position : {a, b, c}) operands[position] = operands[position] + 1;
  return e[a] * e[b] / e[c] * call(e.head(), operands);
}

Expr generalHypergeometricSlope(Expr e) {
  if (!e[0].isCall(Builtin::List) || !e[1].isCall(Builtin::List)) return {};
  const auto raised = [](Expr parameters) { return mapOperands(parameters, [](Expr p) { return p + 1; }); };
  return product(e[0].operands()) / product(e[1].operands()) * call(e.head(), {raised(e[0]), raised(e[1]), e[2]});
}

Expr unknownFunctionSlope(Expr e) {
  Expr name = e.head();
  Expr order = 1;
  if (name.isCall() && name.size() == 1 && name.head().isCall(Builtin::Derivative)) {
    order = name.head()[0] + 1;
    name = name[0];
  }
  return call(order == 0 ? name : call(call(Builtin::Derivative, {order}), {name}), {e[0]});
}

// Null if there is no formula.
Expr partialOfCall(Expr e, std::size_t position) {
  using enum Builtin;
  if (e.size() == 2 && e.head().isSymbol() && e.head().name() == "ArcTan2") {  // As the reader gives ArcTan[x, y].
    return (position == 0 ? -e[1] : e[0]) / (e[0] * e[0] + e[1] * e[1]);
  }
  if (e.builtin() == None || !e.head().isSymbol()) return e.size() == 1 ? unknownFunctionSlope(e) : Expr();
  if (e.builtin() >= EllipticK && e.builtin() <= EllipticPi) return ellipticPartial(e, position);
  if (e.size() == 1) return slopeOfUnary(e);
  if (e.isCall(Log)) return (position == 0 ? -e : Expr(1)) / (e[position] * call(Log, {e[0]}));
  if (e.isCall(AppellF1) && position >= 4) return withRaisedParameters(e, 0, position - 3, 3);
  if (position + 1 != e.size()) return {};
  const Expr z = e[position];
  switch (e.builtin()) {
    case ExpIntegralE: return e[0] == 1 ? -power(E, -z) / z : -call(ExpIntegralE, {e[0] - 1, z});
    case Gamma: return -power(z, e[0] - 1) * power(E, -z);
    case PolyLog: return (e[0] == 2 ? -call(Log, {1 - z}) : call(PolyLog, {e[0] - 1, z})) / z;
    case Hypergeometric2F1: return withRaisedParameters(e, 0, 1, 2);
    case HypergeometricPFQ: return generalHypergeometricSlope(e);
    default: return {};
  }
}

// e with a value for the name, except that an integral over the name goes inside a Subst.
Expr substitutedOutsideIntegrals(Expr e, Expr name, Expr value) {
  if (!e.has(kHasIntegral)) return substitute(e, name, value);
  if (e.isCall(Builtin::Int) && e[1] == name) return call(Builtin::Subst, {e, name, value});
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
    if (e.isCall(Builtin::Int)) return ofIntegral(e);
    if (e.isCall(Builtin::Subst)) return ofSubstitution(e[0], e[1], e[2]);
    if (e.isCall(Builtin::RootSum) && e[0].isCall(Builtin::Function) && e[1].isCall(Builtin::Function)) {
      return ofRootSum(e[0], e[1][0]);
    }
    if (e.isCall() && e.head().isCall() && contains(e.head(), symbol_)) refuse(e);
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
