// The writer of each format, for write() to choose from.
#pragma once

#include <string>

#include "runtime/expr/expr.h"

namespace integrum::core {

std::string writeWolfram(Expr e);

}  // namespace integrum::core
