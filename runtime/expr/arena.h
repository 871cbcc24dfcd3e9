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

  // Forgets every expression and attachment, and gives back all but the first block of memory.
  void reset();

  void* allocate(std::size_t bytes);  // Aligned to 8.
  std::size_t bytesUsed() const { return bytesUsed_; }

  // The node equal to `draft`, which is copied in, payload included, if it is new.
  const Node* intern(const Node& draft);

  // The node with this hash that passes the test, or null. Most nodes exist already, and this needs no draft.
  template <class Test>
  const Node* find(std::uint64_t hash, const Test& isWanted) {
    poll();
    const std::size_t mask = table_.size() - 1;
    for (std::size_t at = hash & mask; table_[at] != nullptr; at = (at + 1) & mask) {
      if (table_[at]->hash == hash && isWanted(Expr(table_[at]))) return table_[at];
    }
    return nullptr;
  }

  // Copies in a draft that `find` has not found.
  const Node* insert(const Node& draft);

  template <class T>
  T& attachment() {
    static const std::size_t slot = newAttachmentSlot();
    if (slot < attachments_.size() && attachments_[slot] != nullptr) return static_cast<T&>(*attachments_[slot]);
    return static_cast<T&>(attach(slot, []() -> std::unique_ptr<Attachment> { return std::make_unique<T>(); }));
  }

  // They must outlive their use, and a reset keeps them.
  void setDeclarations(std::vector<Declarations> declarations) { declarations_ = std::move(declarations); }
  const std::vector<Declarations>& declarations() const { return declarations_; }

  const Budget& budget() const { return budget_; }
  void setBudget(const Budget& budget) { budget_ = budget; }
  // Throws LimitReached when the time is up or the work is cancelled.
  void checkBudget() const;
  // For inner loops: checks once in 256 calls. Building a node calls it.
  void poll() {
    if ((++polls_ & 255) == 0) checkBudget();
  }
  // For work that builds no nodes.
  void charge(std::uint64_t polls) {
    const bool isDue = (polls_ & 255) + polls > 255;
    polls_ += polls;
    if (isDue) checkBudget();
  }
  std::uint64_t pollCount() const { return polls_; }

 private:
  static std::size_t newAttachmentSlot();
  Attachment& attach(std::size_t slot, std::unique_ptr<Attachment> (*make)());
  void growTable();
  const void* copyPayload(const Node& draft);

  static constinit thread_local Arena* current_;

  std::vector<std::unique_ptr<std::byte[]>> blocks_;
  std::byte* next_ = nullptr;
  std::byte* end_ = nullptr;
  std::size_t bytesUsed_ = 0;
  std::vector<const Node*> table_;
  std::size_t nodeCount_ = 0;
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
