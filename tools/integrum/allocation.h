// Keeps the process alive when memory runs short.
#pragma once

#include <cstddef>

namespace integrum::command {

// Makes GMP and FLINT throw std::bad_alloc where they would abort. It affects the whole process, so the library cannot
// do it.
void throwWhenOutOfMemory();

// For a std::bad_alloc that nothing can catch: writes out the answers so far, says why, and ends with this code.
void exitWhenOutOfMemory(int exitCode);

// How many of `wanted` pieces of this size the process may still map, under `ulimit -v` and its like. At least 1.
unsigned piecesThatFit(unsigned wanted, std::size_t bytesEach);

}  // namespace integrum::command
