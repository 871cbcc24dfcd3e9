// Chooses the formulas of a draft.
#pragma once

#include "compiler/verify/draft.h"

namespace integrum::compiler {

// Draws the general blanks and solves the equations. Throws Undefined.
Draft firstDraft(const Attempt& attempt);

// Whether the unknown's formula is drawn, as opposed to being one symbol.
bool isGeneral(const Unknown& unknown);

// Gives a general unknown another formula. Throws Undefined.
void redrawFormula(Draft& draft, std::size_t index, const Attempt& attempt);

}  // namespace integrum::compiler
