// Containers that take their memory from the current arena's spare blocks, if there is an arena.
#pragma once

#include <cstddef>
#include <vector>

#include "runtime/expr/arena.h"

namespace integrum::core {

inline void* takeBlock(std::size_t bytes) {
  Arena* arena = Arena::currentOrNull();
  return arena != nullptr ? arena->spareBlocks().take(bytes) : ::operator new(SpareBlocks::rounded(bytes));
}

inline void giveBlock(void* block, std::size_t bytes) noexcept {
  Arena* arena = Arena::currentOrNull();
  return arena != nullptr ? arena->spareBlocks().give(block, bytes) : ::operator delete(block);
}

template <class T>
struct Recycling {
  using value_type = T;

  Recycling() = default;
  template <class Other>
  Recycling(const Recycling<Other>& /*other*/) {}

  // NOLINTBEGIN(bugprone-sizeof-expression): T may be a pointer.
  T* allocate(std::size_t count) { return static_cast<T*>(takeBlock(count * sizeof(T))); }
  void deallocate(T* block, std::size_t count) noexcept { giveBlock(block, count * sizeof(T)); }
  // NOLINTEND(bugprone-sizeof-expression)
  friend bool operator==(const Recycling&, const Recycling&) = default;
};

template <class T>
using RecycledVector = std::vector<T, Recycling<T>>;

}  // namespace integrum::core
