// The memory that owns expressions, and the time and memory budget of the work done in it.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "runtime/expr/declarations.h"
#include "runtime/expr/expr.h"
#include "runtime/expr/node_table.h"
#include "runtime/expr/spare_blocks.h"

namespace integrum::core {

struct Budget {
  std::chrono::steady_clock::time_point deadline = std::chrono::steady_clock::time_point::max();
  std::size_t bytes = std::size_t{512} << 20;
  const std::atomic<bool>* cancelled = nullptr;
  std::uint64_t polls = UINT64_MAX;  // A measure of effort that, unlike time, is the same on every machine.
};

// Passes over expressions recurse, so the depth is bounded to keep them within the stack.
inline constexpr std::uint32_t kMostExpressionDepth = 2000;
inline constexpr std::size_t kMostNumberBits = 1 << 20;

class Arena {
 public:
  // State that a layer keeps for as long as the expressions live, such as a memo table. They end in no set order.
  struct Attachment {
    virtual ~Attachment() = default;
    virtual bool outlivesReset() const { return false; }  // For one that holds no expression, such as spare memory.
  };

  // Makes an arena the thread's current one while it is in scope.
  class Scope {
   public:
    explicit Scope(Arena& arena) : previous_(std::exchange(current_, &arena)) {}
    ~Scope() { current_ = previous_; }
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

   private:
    Arena* previous_;
  };

  Arena();
  ~Arena();
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;

  static Arena& current() { return *current_; }
  static Arena* currentOrNull() { return current_; }

  // Forgets every expression and attachment, and gives back all but the first block of memory.
  void reset();

  // Aligned to 8.
  void* allocate(std::size_t bytes) {
    bytes = (bytes + 7) & ~std::size_t{7};
    if (bytes > static_cast<std::size_t>(end_ - next_)) [[unlikely]] {
      makeRoom(bytes);
    }
    bytesUsed_ += bytes;
    return std::exchange(next_, next_ + bytes);
  }
  std::size_t bytesUsed() const { return bytesUsed_ + table_.bytesGrown(); }
  SpareBlocks& spareBlocks() { return spareBlocks_; }

  // The node with this hash that passes the test. If there is none, `make` builds it in the arena, from nodes that
  // exist.
  template <class Test, class Make>
  [[gnu::always_inline]] const Node* intern(std::uint64_t hash, const Test& isWanted, const Make& make) {
    poll();
    const std::size_t place = table_.placeOf(hash, isWanted);
    if (const Node* known = table_.nodeAt(place)) return known;
    const Node* node = make();
    table_.insert(place, node);
    return node;
  }

  // The same, but null if there is none.
  template <class Test>
  const Node* find(std::uint64_t hash, const Test& isWanted) {
    poll();
    return table_.nodeAt(table_.placeOf(hash, isWanted));
  }

  template <class T>
  T* attachmentOrNull() {
    const std::size_t slot = slotOf<T>();
    return slot < attachments_.size() ? static_cast<T*>(attachments_[slot].get()) : nullptr;
  }

  template <class T>
  T& attachment() {
    if (T* known = attachmentOrNull<T>()) return *known;
    return static_cast<T&>(attach(slotOf<T>(), []() -> std::unique_ptr<Attachment> { return std::make_unique<T>(); }));
  }

  // They must outlive their use, and a reset keeps them.
  void setDeclarations(std::vector<Declarations> declarations) { declarations_ = std::move(declarations); }
  const std::vector<Declarations>& declarations() const { return declarations_; }

  const Budget& budget() const { return budget_; }
  void setBudget(const Budget& budget) { budget_ = budget; }
  // Throws LimitReached when the time is up or the work is cancelled.
  void checkBudget() const;
  // For inner loops: checks once in kPollsPerCheck calls. Building a node calls it.
  void poll() {
    if (++polls_ % kPollsPerCheck == 0) [[unlikely]] {
      checkBudget();
    }
  }
  // For work that builds no nodes.
  void charge(std::uint64_t polls) {
    const bool isDue = polls_ % kPollsPerCheck + polls >= kPollsPerCheck;
    polls_ += polls;
    if (isDue) checkBudget();
  }
  std::uint64_t pollCount() const { return polls_; }

 private:
  static constexpr std::uint64_t kPollsPerCheck = 1024;

  template <class T>
  static std::size_t slotOf() {
    static const std::size_t slot = newAttachmentSlot();
    return slot;
  }
  static std::size_t newAttachmentSlot();
  Attachment& attach(std::size_t slot, std::unique_ptr<Attachment> (*make)());
  void makeRoom(std::size_t leastBytes);

  static constinit thread_local Arena* current_;

  SpareBlocks spareBlocks_;  // First, as attachments give to it when they end.
  std::vector<std::unique_ptr<std::byte[]>> blocks_;
  std::byte* next_ = nullptr;
  std::byte* end_ = nullptr;  // Of the room that the budget is known to allow.
  std::byte* blockEnd_ = nullptr;
  std::size_t bytesUsed_ = 0;
  NodeTable table_;
  std::vector<std::unique_ptr<Attachment>> attachments_;
  std::vector<Declarations> declarations_;
  Budget budget_;
  std::uint64_t polls_ = 0;
};

// While it lives, work beyond this many more polls throws LimitReached for Limit::Effort.
class EffortLimit {
 public:
  explicit EffortLimit(std::uint64_t polls) : outer_(Arena::current().budget()) {
    Budget budget = outer_;
    budget.polls = std::min(outer_.polls, Arena::current().pollCount() + polls);
    Arena::current().setBudget(budget);
  }
  ~EffortLimit() { Arena::current().setBudget(outer_); }
  EffortLimit(const EffortLimit&) = delete;
  EffortLimit& operator=(const EffortLimit&) = delete;

 private:
  Budget outer_;
};

// An arena that is current for its whole life.
class ScopedArena : public Arena {
  Scope scope_{*this};
};

}  // namespace integrum::core
