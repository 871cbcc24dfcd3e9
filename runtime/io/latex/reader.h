// Reads LaTeX as papers, chats and algebra systems write it. This header is all that the rest of the runtime sees.
#pragma once

#include <string_view>

#include "runtime/io/reading.h"

namespace integrum::core {

enum class LatexGoal { Expression, Problem, Bound, Condition };

// Whether it has a command outside comments, or stands between dollar signs.
bool isLatex(std::string_view text);

// Its findings, other than the expression, go to `reading`. Throws InputError or LimitReached.
Expr readLatex(const ReadingRequest& request, LatexGoal goal, Reading& reading);

// In most languages the string "\tan" is a tab and "an". That is an error, or a doubt where typed input allows it.
void checkForLostBackslash(const ReadingRequest& request, Reading& reading);

}  // namespace integrum::core
