// Trigonometric functions of constants, and their inverses.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

// In sines and cosines of plain angles: without quarter turns, and without multiples of an inverse function.
Expr withPlainTrigonometry(Expr constant);

}  // namespace integrum::core
