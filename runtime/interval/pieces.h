// An integrand with Abs, Floor or their like, as smooth formulas between its steps.
#pragma once

#include <vector>

#include "runtime/interval/points.h"

namespace integrum::core {

struct Piece {
  Expr formula;
  Cell cell;
};

// Throws NotEstablished, as where there are too many.
std::vector<Piece> piecesOf(Expr integrand, const Interval& interval);

// The pieces between the steps of a Floor whose argument grows without bound at one end.
struct EndlessPieces {
  Interval before;  // What comes before the first level.
  Expr firstLevel;
  Expr formula;  // These two hold the level.
  Interval piece;
};

// Throws NotEstablished unless the argument is monotone, and can be solved for the variable.
EndlessPieces endlessPiecesOf(Expr integrand, const Interval& interval, Expr level);

// Whether v is real and continuous, and has no turning point inside.
bool isMonotoneOn(Expr v, const Interval& interval);

}  // namespace integrum::core
