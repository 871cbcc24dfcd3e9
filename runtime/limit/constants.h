// What a limit needs to know of constants: whether they are zero, real or negative.
//
// Some stand for quantities that keep changing but stay bounded. They are not generic, so what is said of them holds
// for all of their values, with a margin.
#pragma once

#include <optional>

#include "runtime/expr/expr.h"

namespace integrum::core {

// These end an attempt at a limit. The second asks for another, with longer series.
struct Undecided {};
struct TooFewTerms {};

// An angle that grows without bound. It may stand only in a sine, a cosine or an imaginary exponent.
Expr phaseNumbered(int index);
// A bounded real quantity of which nothing else is known.
Expr remainderNumbered(int index);
// Any root of the first operand of a RootSum.
Expr anyRootOf(Expr polynomial);
bool holdsRoot(Expr c);
Expr sumOverRoots(Expr c);  // Of a constant that holds a root.

bool drifts(Expr c);  // Whether it holds a phase or a remainder.
bool holdsRemainder(Expr c);
// Whether its one phase is proved to change it, or to give it both signs.
bool oscillates(Expr c);
bool changesSign(Expr c);
Expr steadyValueOf(Expr c);  // Null unless the phase is proved not to matter.

// Simplified under the assumptions, and 0 if it is found to be zero. It may hold the variable, of which nothing is
// assumed.
Expr cleaned(Expr c);

// False when unsure.
bool isSurelyNonzero(Expr c);
bool isSurelyFinite(Expr c);
bool isSurelyReal(Expr c);
bool avoidsNegativeAxis(Expr c);

// A sign that these two cannot tell is noted in OpenSigns.
std::optional<int> signOfNonzero(Expr c);
std::optional<int> strictSignOf(Expr c);  // Nothing if the assumptions allow both zero and another value.
std::optional<Expr> integerEqualTo(Expr c);

Expr signOrCall(Expr c);  // c / Abs[c].
Expr logOfConstant(Expr c);

struct ComplexParts {
  Expr real;
  Expr imaginary;
};

ComplexParts operator*(const ComplexParts& a, const ComplexParts& b);
ComplexParts partsAsCalls(Expr e);
ComplexParts partsOfConstant(Expr c);

}  // namespace integrum::core
