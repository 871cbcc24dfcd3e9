// The size and the kind of an answer, measured on its text so that no canonical form favours either side.
#pragma once

#include <cstddef>
#include <string_view>

namespace integrum::grader {

enum class Level { Rational = 1, Algebraic, Elementary, Special, Hypergeometric, Appell, RootSum, Integral };

struct Measure {
  std::size_t size = 0;  // Heads and atoms count 1; a fraction and I count 3.
  Level level = Level::Rational;
  bool hasI = false;
  bool isZero = false;
};

// Sums and products are flattened, their numbers folded, and integer powers spread over products; nothing else is
// simplified. Needs a current arena. Throws std::runtime_error on bad syntax.
Measure measure(std::string_view text);

}  // namespace integrum::grader
