// A hash table keyed by expressions, for memoising passes over shared nodes.
#pragma once

#include <cstddef>
#include <utility>

#include "runtime/expr/expr.h"
#include "runtime/expr/recycled.h"

namespace integrum::core {

// Inserting invalidates the pointers and references that it gave out.
template <class Value>
class ExprMap {
 public:
  Value* find(Expr key) {
    if (slots_.empty()) return nullptr;
    Slot& slot = slotFor(key);
    return slot.key ? &slot.value : nullptr;
  }

  Value& operator[](Expr key) {
    if (2 * (size_ + 1) > slots_.size()) grow();
    Slot& slot = slotFor(key);
    if (!slot.key) {
      slot.key = key;
      ++size_;
    }
    return slot.value;
  }

  std::size_t size() const { return size_; }

 private:
  struct Slot {
    Expr key;
    Value value{};
  };

  Slot& slotFor(Expr key) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = key.hash() & mask;
    while (slots_[at].key && slots_[at].key != key) at = (at + 1) & mask;
    return slots_[at];
  }

  void grow() {
    RecycledVector<Slot> old = std::exchange(slots_, RecycledVector<Slot>(slots_.empty() ? 32 : 4 * slots_.size()));
    for (Slot& slot : old) {
      if (slot.key) slotFor(slot.key) = std::move(slot);
    }
  }

  RecycledVector<Slot> slots_;
  std::size_t size_ = 0;
};

}  // namespace integrum::core
