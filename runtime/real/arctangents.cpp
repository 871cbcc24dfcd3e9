// Three ways: the reciprocal argument, Rioboo's sum for a rational one, and Jeffrey and Rich's form for a tangent.
#include "runtime/real/arctangents.h"

#include <algorithm>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/algebra/polynomial/polynomial_division.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/real/linear_parts.h"
#include "runtime/real/not_established.h"
#include "runtime/real/probe.h"
#include "runtime/real/singularities.h"
#include "runtime/real/zeros.h"

namespace integrum::core {

namespace {

Expr arcTangent(Expr u) { return call(Builtin::ArcTan, {u}); }

bool mayHavePole(Expr u) {
  ExprVector vanishing;
  collectPoles(u, vanishing);
  const auto mayBeReal = [](const Root& root) { return root.at.has(kHasParameter) || realValueOf(root.at); };
  try {
    return std::ranges::any_of(vanishing, [&](Expr e) { return std::ranges::any_of(zerosOf(e), mayBeReal); });
  } catch (const NotEstablished&) {
    return true;
  }
}

Expr tangentIn(Expr e) {
  if (e.isFree()) return {};
  if (e.isCall(Builtin::Tan) || e.isCall(Builtin::Cot)) return e;
  for (const Expr operand : e.operands()) {
    if (const Expr tangent = tangentIn(operand)) return tangent;
  }
  return {};
}

// For a > 0, ArcTan[a Tan[v] + b] is the argument of Cos[v] + I (a Sin[v] + b Cos[v]) = p E^(I v) + q E^(-I v), where
// |p| > |q|. So it is v plus the argument of 1 + q/p E^(-2 I v), whose real part is positive. Null if u has another
// form.
Expr ofLinearInTangent(Expr u) {
  const Expr tangent = tangentIn(u);
  const Expr t = symbol("$tangent");
  const Expr inTangent = tangent ? substitute(u, tangent, t) : u;
  if (inTangent.dependent()) return {};
  const int turn = tangent.isCall(Builtin::Cot) ? -1 : 1;  // Cot[v] is -Tan[v + Pi/2].
  const Expr slope = simplify(turn * derivative(inTangent, t));
  const PossibleSigns signs = possibleSigns(slope);
  if (contains(slope, t) || !(signs.isNonnegative() || signs.isNonpositive())) return {};
  const int sign = signs.isNonnegative() ? 1 : -1;
  const Expr a = sign * slope;
  const Expr b = sign * substitute(inTangent, t, 0);
  const Expr doubled = expandToSum(2 * tangent[0]);
  const Expr cosine = turn * call(Builtin::Cos, {doubled});
  const Expr sine = turn * call(Builtin::Sin, {doubled});
  const Expr p = b == 0 ? 1 - a : expand(1 - a * a + b * b);
  const Expr q = 2 * a * b;
  const Expr n = b == 0 ? 1 + a : expand((1 + a) * (1 + a) + b * b);
  const Expr ratio = simplify((q * cosine - p * sine) / (n + p * cosine + q * sine));
  return sign * (splitFreeTerm(expandToSum(tangent[0])).rest + arcTangent(ratio));
}

// ArcTan[a/b] for coprime polynomials, as arctangents of polynomials. With b d - a c = 1, the argument of b + I a is
// the sum of those of (b + I a) (c + I d), whose imaginary part is constant, and of c - I d.
Expr ofQuotient(Expr a, Expr b) {
  if (b.isFree() || a == 0) return arcTangent(expandToSum(a / b));
  if (polynomialDegree(a) < polynomialDegree(b)) return ofQuotient(-b, a);
  const Expr cofactors = bezoutCofactors(-a, b, 1);
  const Expr c = cofactors[0];
  const Expr d = cofactors[1];
  return arcTangent(expandToSum(a * d + b * c)) + ofQuotient(d, c);
}

Expr smoothArcTangent(Expr u) {
  if (!mayHavePole(u)) return arcTangent(u);
  if (const Expr smooth = ofLinearInTangent(u)) return smooth;
  const Expr fraction = together(u);
  if (!mayHavePole(1 / fraction)) return -arcTangent(1 / fraction);
  const Expr bottom = denominatorPart(fraction);
  return isRationalFunction(u) && !u.has(kHasParameter) ? ofQuotient(fraction * bottom, bottom) : Expr();
}

}  // namespace

Expr withSmoothArcTangents(Expr antiderivative) {
  return mapLinearParts(antiderivative, [](Expr e, Expr factor) {
    if (factor.dependent() || !(e.isCall(Builtin::ArcTan) || e.isCall(Builtin::ArcCot))) return e;
    try {
      const Expr smooth = smoothArcTangent(e.isCall(Builtin::ArcTan) ? e[0] : 1 / e[0]);
      return smooth ? smooth : e;
    } catch (const Undefined&) {
      return e;
    }
  });
}

}  // namespace integrum::core
