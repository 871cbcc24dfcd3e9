// Linux's transparent huge pages.
#include "runtime/expr/large_pages.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace integrum::core {

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
  constexpr std::size_t kLargePage = std::size_t{2} << 20;
  if (std::align(kLargePage, kLargePage, start, bytes) != nullptr)
    madvise(start, bytes - bytes % kLargePage, MADV_HUGEPAGE);
#endif
}

}  // namespace integrum::core
