// Holds a call into FLINT to the arena's budget, by stopping it when it asks for memory.
#pragma once

#include <chrono>
#include <cstddef>
#include <optional>

#include "runtime/algebra/flint/flint_scope.h"

namespace integrum::core {

// No test of sizes can tell how long factoring or a gcd will take, and FLINT has no way to cancel them. But they
// allocate all the time. While a watch lives, this thread's allocations in FLINT throw LimitReached once the budget is
// spent, and std::bad_alloc where FLINT would abort. Other threads and other calls get FLINT's usual allocator.
//
// The exception passes through C frames. Their blocks leak, and the call's outputs must be dropped without clearing.
class FlintWatch {
 public:
  static constexpr std::size_t kMostBlockBytes = std::size_t{64} << 20;

  // No polynomial may grow a block beyond `mostGrowth` bytes.
  explicit FlintWatch(std::size_t mostGrowth = kMostBlockBytes);
  ~FlintWatch();
  FlintWatch(const FlintWatch&) = delete;
  FlintWatch& operator=(const FlintWatch&) = delete;

 private:
  template <class Allocate>
  static void* admitted(std::size_t bytes, bool growing, const Allocate& allocate);
  static void installHooks();
  void checkTime();

  FlintScope scope_;
  std::size_t mostGrowth_;
  std::size_t allocations_ = 0;
  int overgrown_ = 0;
  bool stopped_ = false;
  std::optional<std::chrono::steady_clock::time_point> since_;
};

}  // namespace integrum::core
