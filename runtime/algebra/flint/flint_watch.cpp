// The hooks in front of FLINT's allocator.
#include "runtime/algebra/flint/flint_watch.h"

#include <flint/flint.h>

#include <new>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

// The clock is read for each large block, and for one in so many others. Most calls never read it.
constexpr std::size_t kAllocationsPerReading = 64;
constexpr std::size_t kLeastLargeBytes = 1024;
// A call that ends within this time is let finish, so that an ordinary time-out leaks nothing.
constexpr auto kFlintGrace = std::chrono::milliseconds(100);

struct FlintAllocator {
  void* (*allocate)(std::size_t);
  void* (*allocateZeroed)(std::size_t, std::size_t);
  void* (*resize)(void*, std::size_t);
  void (*release)(void*);
};

// What FLINT used before the hooks, which may be the program's own.
const FlintAllocator& underlyingAllocator() {
  static const FlintAllocator found = [] {
    FlintAllocator a{};
    __flint_get_memory_functions(&a.allocate, &a.allocateZeroed, &a.resize, &a.release);
    return a;
  }();
  return found;
}

constinit thread_local FlintWatch* activeWatch = nullptr;

}  // namespace

template <class Allocate>
void* FlintWatch::admitted(std::size_t bytes, bool growing, const Allocate& allocate) {
  FlintWatch* watch = activeWatch;
  if (watch == nullptr) return allocate();
  watch->stopped_ = true;  // Unless this returns.
  // A polynomial grows two blocks at a time. One alone may be a cache, whose size depends on earlier work.
  if (growing && bytes > watch->mostGrowth_) ++watch->overgrown_;
  // Not Limit::Size, after which callers try another way, and would leak again.
  if (bytes > kMostBlockBytes || watch->overgrown_ > 1) {
    throw LimitReached(Limit::Memory, "a polynomial needs too much memory");
  }
  if (++watch->allocations_ % kAllocationsPerReading == 0 || bytes >= kLeastLargeBytes) watch->checkTime();
  void* block = allocate();
  if (block == nullptr && bytes != 0) throw std::bad_alloc();
  watch->stopped_ = false;
  return block;
}

void FlintWatch::checkTime() {
  const auto now = std::chrono::steady_clock::now();
  if (!since_) since_ = now;
  if (now - *since_ > kFlintGrace) Arena::current().checkBudget();
}

void FlintWatch::installHooks() {
  const auto allocate = [](std::size_t bytes) {
    return admitted(bytes, false, [&] { return underlyingAllocator().allocate(bytes); });
  };
  const auto allocateZeroed = [](std::size_t count, std::size_t size) {
    return admitted(count * size, false, [&] { return underlyingAllocator().allocateZeroed(count, size); });
  };
  const auto resize = [](void* block, std::size_t bytes) {
    return admitted(bytes, true, [&] { return underlyingAllocator().resize(block, bytes); });
  };
#if __FLINT_RELEASE >= 30100
  // The shorter call would replace the aligned pair too, under the blocks that it has already given out.
  FlintAllocator ignored{};
  void* (*allocateAligned)(std::size_t, std::size_t) = nullptr;
  void (*releaseAligned)(void*) = nullptr;
  __flint_get_all_memory_functions(&ignored.allocate, &ignored.allocateZeroed, &ignored.resize, &ignored.release,
                                   &allocateAligned, &releaseAligned);
  __flint_set_all_memory_functions(allocate, allocateZeroed, resize, underlyingAllocator().release, allocateAligned,
                                   releaseAligned);
#else
  __flint_set_memory_functions(allocate, allocateZeroed, resize, underlyingAllocator().release);
#endif
}

FlintWatch::FlintWatch(std::size_t mostGrowth) : mostGrowth_(mostGrowth) {
  [[maybe_unused]] static const bool installed = (installHooks(), true);
  activeWatch = this;
}

FlintWatch::~FlintWatch() {
  activeWatch = nullptr;
  // The call may have been stopped while it enlarged one of the thread's caches.
  if (stopped_) flint_cleanup();
}

}  // namespace integrum::core
