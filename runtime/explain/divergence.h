// Why a definite integral has no value.
#pragma once

#include "runtime/explain/lessons.h"
#include "runtime/explain/notebook.h"

namespace integrum::core {

// For an integral over one range. False, with no line added, if no reason can be shown in closed form.
bool explainDivergence(Notebook& notebook, const Teacher& teacher, Expr integral, int depth);

}  // namespace integrum::core
