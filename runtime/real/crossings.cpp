// A cut lies on an axis, so an argument can cross it only where its real or imaginary part is zero.
#include "runtime/real/crossings.h"

#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/real/not_established.h"
#include "runtime/real/probe.h"
#include "runtime/real/singularities.h"

namespace integrum::core {

namespace {

// It holds on the cell of x.
Expr conjugateNear(Expr e, double x) {
  const Phase phase = phaseAt(e, x);
  if (phase != kComplex) return phase == kImaginary ? -e : e;
  if (e.isPower() && !e[1].isInteger() && phaseAt(e[0], x) == kNegative) {
    const Expr exponent = conjugateNear(e[1], x);
    return power(-e[0], exponent) * power(-1, -exponent);
  }
  if (e.isCall() && !isDirectTrigCall(e)) throw NotEstablished("a complex argument cannot be followed along the line");
  return mapOperands(e, [&](Expr operand) { return conjugateNear(operand, x); });
}

}  // namespace

void collectCutCrossings(Expr function, Expr argument, double sample, double other, ExprVector& vanishing) {
  vanishing.push_back(argument);
  collectPoles(argument, vanishing);
  const bool cutIsImaginary = function.isCall(Builtin::ArcTan) || function.isCall(Builtin::ArcCot) ||
                              function.isCall(Builtin::ArcSinh) || function.isCall(Builtin::ArcCsch);
  if (phaseAt(argument, sample) == kImaginary) {
    if (cutIsImaginary) vanishing.push_back(1 + argument * argument);
  } else if (!hasOneDirection(argument, sample, other)) {
    const Expr conjugate = conjugateNear(argument, sample);
    vanishing.push_back(cutIsImaginary ? argument + conjugate : argument - conjugate);
  }
}

}  // namespace integrum::core
