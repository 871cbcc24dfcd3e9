// Memory for large problems. With pages of the usual size, they spend much of their time on page faults.
#pragma once

#include <cstddef>
#include <memory>

namespace integrum::core {

// Only advice to the system, and none for less than a large page.
void preferLargePages(void* start, std::size_t bytes);

// The items have no values yet.
template <class T>
std::unique_ptr<T[]> allocateOnLargePages(std::size_t count) {
  auto items = std::make_unique_for_overwrite<T[]>(count);
  // NOLINTNEXTLINE(bugprone-sizeof-expression): T may be a pointer.
  preferLargePages(static_cast<void*>(items.get()), count * sizeof(T));
  return items;
}

}  // namespace integrum::core
