// The numerical routines that a declared function can name as its "Numerics".
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace integrum::core {

class Ball;
class Rough;

template <class Number>
struct KernelArguments {
  std::span<const Number> values;  // With the items of each list in its place.
  std::size_t firstListSize = 0;

  const Number& operator[](std::size_t index) const { return values[index]; }
};

struct Kernel {
  // The parameters of a hypergeometric series come first; this many are upper ones, and the lower one is at `lower`.
  struct Series {
    std::size_t upper = 0;
    std::size_t lower = 0;
  };

  std::string_view name;  // Arb's, with the part that is wanted after a colon if it gives several.
  std::size_t arity;
  std::string_view meaning;
  // Arb's work grows without limit with all but this many last arguments, so larger ones get no value.
  std::size_t unbounded;
  Ball (*onBalls)(KernelArguments<Ball>);
  Rough (*inDoubles)(KernelArguments<Rough>) = nullptr;  // A quicker way, if there is one.
  Series series{};
  std::uint32_t lists = 0;  // A bit for each argument that is a list.
  bool hasPoles = false;    // That the check of an answer must see.

  bool isSeries() const { return series.upper != 0 || lists != 0; }
};

std::span<const Kernel> kernelTable();
const Kernel* findKernel(std::string_view name);  // Or null.

Ball kernelValue(const Kernel& kernel, KernelArguments<Ball> arguments);
Rough kernelValue(const Kernel& kernel, KernelArguments<Rough> arguments);

}  // namespace integrum::core
