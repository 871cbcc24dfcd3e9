// Keeps the process alive when GMP or FLINT runs out of memory.
#include "tools/integrum/allocation.h"

#include <flint/flint.h>
#include <gmp.h>

#include <cstdlib>
#include <new>

namespace integrum::command {
namespace {

// The exception passes through C frames, which leaks their blocks; that is cheaper than losing the rest of a batch.
void* orThrow(void* block, std::size_t bytes) {
  if (block == nullptr && bytes != 0) throw std::bad_alloc();
  return block;
}

void* allocateBlock(std::size_t bytes) { return orThrow(std::malloc(bytes), bytes); }
void* allocateZeroed(std::size_t count, std::size_t size) { return orThrow(std::calloc(count, size), count * size); }
void* resizeBlock(void* block, std::size_t bytes) { return orThrow(std::realloc(block, bytes), bytes); }
void* resizeSizedBlock(void* block, std::size_t /*oldBytes*/, std::size_t bytes) { return resizeBlock(block, bytes); }

}  // namespace

void throwWhenOutOfMemory() {
  mp_set_memory_functions(allocateBlock, resizeSizedBlock, nullptr);
  __flint_set_memory_functions(allocateBlock, allocateZeroed, resizeBlock, std::free);
}

}  // namespace integrum::command
