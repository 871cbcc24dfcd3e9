// Small blocks of the heap, kept for their next use: a typical integral would else call malloc hundreds of times.
#pragma once

#include <array>
#include <cstddef>
#include <new>
#include <utility>

namespace integrum::core {

// The blocks come from operator new, so one that is taken from one stock may be given to another, or deleted.
class SpareBlocks {
 public:
  SpareBlocks() = default;
  SpareBlocks(const SpareBlocks&) = delete;
  SpareBlocks& operator=(const SpareBlocks&) = delete;
  ~SpareBlocks() {
    for (Shelf& shelf : shelves_) {
      while (shelf.first != nullptr) ::operator delete(std::exchange(shelf.first, shelf.first->next));
    }
  }

  static constexpr std::size_t rounded(std::size_t bytes) { return (bytes / kStep + 1) * kStep; }

  void* take(std::size_t bytes) {
    if (bytes >= kMostBytes || shelves_[bytes / kStep].first == nullptr) return ::operator new(rounded(bytes));
    Shelf& shelf = shelves_[bytes / kStep];
    --shelf.count;
    return std::exchange(shelf.first, shelf.first->next);
  }

  void give(void* block, std::size_t bytes) noexcept {
    if (bytes >= kMostBytes || shelves_[bytes / kStep].count == kMostOnShelf) return ::operator delete(block);
    Shelf& shelf = shelves_[bytes / kStep];
    ++shelf.count;
    shelf.first = new (block) Block{shelf.first};
  }

 private:
  static constexpr std::size_t kStep = 64;
  static constexpr std::size_t kMostBytes = 4096;
#ifdef INTEGRUM_CHECK_LEAKS
  static constexpr std::size_t kMostOnShelf = 0;  // So that AddressSanitizer sees each block end.
#else
  static constexpr std::size_t kMostOnShelf = 48;
#endif

  struct Block {
    Block* next;
  };
  struct Shelf {
    Block* first = nullptr;
    std::size_t count = 0;
  };

  std::array<Shelf, kMostBytes / kStep> shelves_{};
};

}  // namespace integrum::core
