// An expression as plain data. It belongs to no context and holds no Python object, so any thread can read it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "integrum/integrum.h"

namespace integrum::python {

struct Tree {
  enum class Kind { Integer, LongInteger, Name, Text, Compound };

  Kind kind = Kind::Integer;
  std::int64_t integer = 0;
  std::string text{};         // The digits of a long integer, a name, or text that is yet to be read.
  std::vector<Tree> parts{};  // The head, then the operands. A fraction has the head Rational.
};

Tree treeOf(const Expression& e);
Expression expressionOf(const Tree& tree, Context& context);

}  // namespace integrum::python
