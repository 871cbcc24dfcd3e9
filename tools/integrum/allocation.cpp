// Keeps the process alive when memory runs short.
#include "tools/integrum/allocation.h"

#include <flint/flint.h>
#include <gmp.h>
#include <sys/mman.h>

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <exception>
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

// No page is touched, so this takes no memory.
bool canMap(std::size_t bytes) {
  void* start = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return start != MAP_FAILED && munmap(start, bytes) == 0;
}

bool isHandlingBadAlloc() {
  try {
    if (std::current_exception()) throw;
  } catch (const std::bad_alloc&) {
    return true;
  } catch (...) {
    return false;
  }
  return false;
}

}  // namespace

void throwWhenOutOfMemory() {
  mp_set_memory_functions(allocateBlock, resizeSizedBlock, nullptr);
  __flint_set_memory_functions(allocateBlock, allocateZeroed, resizeBlock, std::free);
}

void exitWhenOutOfMemory(int exitCode) {
  static const int code = exitCode;
  static const std::terminate_handler usual = std::set_terminate([] {
    std::fflush(stdout);
    if (!isHandlingBadAlloc()) usual();
    std::fputs("integrum: error: out of memory\n", stderr);
    std::_Exit(code);
  });
}

unsigned piecesThatFit(unsigned wanted, std::size_t bytesEach) {
  while (wanted > 1 && (wanted > SIZE_MAX / bytesEach || !canMap(wanted * bytesEach))) --wanted;
  return wanted;
}

}  // namespace integrum::command
