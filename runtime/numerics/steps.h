// Abs, Sign, Floor and Re in doubles and on balls. Where the error leaves the side of a step open, so does the value.
#pragma once

#include <optional>

#include "runtime/expr/builtin.h"

namespace integrum::core {

class Ball;
class Rough;

Rough realFunctionValue(Builtin function, const Rough& z);
Ball realFunctionValue(Builtin function, const Ball& z);

// Nothing unless the value is certainly real, and its sign is certain.
std::optional<int> certainSign(const Rough& z);
std::optional<int> certainSign(const Ball& z);

}  // namespace integrum::core
