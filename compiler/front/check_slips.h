// Warns of text that is valid, but almost surely not what its author meant.
#pragma once

#include "compiler/front/classify.h"

namespace integrum::compiler {

void checkSlips(const ClassifiedStatement& statement, const FileContext& context);

}  // namespace integrum::compiler
