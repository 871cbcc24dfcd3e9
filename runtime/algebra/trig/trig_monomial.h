// Trigonometric and hyperbolic functions of one angle, as monomials in its sine and cosine.
#pragma once

#include <optional>

#include "runtime/expr/expr_vector.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {

// These two see the twelve direct functions, and only where the argument holds the variable.
bool isTrigCall(Expr e);
bool hasTrigCall(Expr e);

struct Angle {
  Expr value;
  bool hyperbolic = false;

  friend bool operator==(const Angle&, const Angle&) = default;

  // The s of cosine^2 + s sine^2 = 1.
  int sign() const { return hyperbolic ? -1 : 1; }
  Expr of(TrigRatio ratio) const { return call(builtinOf({ratio, hyperbolic, false}), {value}); }
  Expr sine() const { return of(TrigRatio::Sine); }
  Expr cosine() const { return of(TrigRatio::Cosine); }
  // sine^i cosine^j, written with positive powers of at most two functions.
  Expr monomial(SineCosinePowers powers) const;
};

inline TrigRatio ratioOf(Expr trigCall) { return trigFunctionOf(trigCall.builtin()).ratio; }
inline Angle angleOf(Expr trigCall) { return {trigCall[0], trigFunctionOf(trigCall.builtin()).hyperbolic}; }

constexpr SineCosinePowers operator+(SineCosinePowers a, SineCosinePowers b) {
  return {a.sine + b.sine, a.cosine + b.cosine};
}
constexpr SineCosinePowers operator*(int k, SineCosinePowers a) { return {k * a.sine, k * a.cosine}; }
constexpr SineCosinePowers operator-(SineCosinePowers a, SineCosinePowers b) { return a + -1 * b; }
constexpr bool operator==(SineCosinePowers a, SineCosinePowers b) { return a.sine == b.sine && a.cosine == b.cosine; }

// An integer exponent that is small enough for sums and products of a few of them to fit an int.
std::optional<int> modestExponent(Expr exponent);

struct TrigMonomial {
  Expr coefficient;
  SineCosinePowers powers;
};

// Empty unless e is a constant times integer powers of functions of the angle.
std::optional<TrigMonomial> asTrigMonomial(Expr e, const Angle& angle);

// Appends the distinct calls that have no other in their argument.
void collectTrigCalls(Expr e, ExprVector& calls);

// The angles of those calls, each once.
ShortVector<Angle> anglesIn(Expr e);

// The function whose square is a quadratic in this one: sine and cosine, tangent and secant, cotangent and cosecant.
TrigRatio partnerOf(TrigRatio ratio);

// partner^2 = constant + quadratic * ratio^2, where both coefficients are 1 or -1.
struct Pythagoras {
  int constant;
  int quadratic;
};
Pythagoras pythagorasFor(TrigRatio ratio, const Angle& angle);

}  // namespace integrum::core
