// Keeps the process alive when GMP or FLINT runs out of memory.
#pragma once

namespace integrum::command {

// Makes both throw std::bad_alloc where they would abort. It affects the whole process, so the library cannot do it.
void throwWhenOutOfMemory();

}  // namespace integrum::command
