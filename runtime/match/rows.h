// A row holds the values of a pattern's blanks for one binding.
#pragma once

#include <cstdint>
#include <new>

#include "runtime/expr/expr.h"

namespace integrum::core::match {

inline constexpr int kAbsent = -1;

// The values follow it in memory.
struct Row {
  Row* next;
  int operand;           // Which operand of a sum or product was read, or kAbsent.
  std::uint16_t width;   // The number of values.
  std::uint16_t depth;   // How many of the enclosing filters it has passed.
  std::uint32_t tested;  // A bit for each remembered guard.
  std::uint32_t passed;

  static constexpr std::size_t bytesFor(std::size_t width) { return sizeof(Row) + width * sizeof(Expr); }
  // The caller then fills `slots()`.
  static Row* startIn(void* memory, std::size_t width, int operand) {
    return new (memory) Row{nullptr, operand, static_cast<std::uint16_t>(width), 0, 0, 0};
  }
  static Row* copyInto(void* memory, ExprSpan values, int operand) {
    Row* row = startIn(memory, values.size(), operand);
    // One by one: they have just been stored so, and memcpy's wide loads would wait for those stores.
    Expr* slot = row->slots();
    for (Expr value : values) new (slot++) Expr(value);
    return row;
  }

  Expr* slots() { return reinterpret_cast<Expr*>(this + 1); }
  ExprSpan values() const { return {reinterpret_cast<const Expr*>(this + 1), width}; }
  Expr operator[](int slot) const { return reinterpret_cast<const Expr*>(this + 1)[slot]; }
};

// A view of linked rows; it is its own iterator.
class Rows {
 public:
  Rows() = default;
  explicit Rows(Row* first) : row_(first) {}

  bool empty() const { return row_ == nullptr; }
  Rows begin() const { return *this; }
  static Rows end() { return {}; }
  Row& operator*() const { return *row_; }
  void operator++() { row_ = row_->next; }
  bool operator!=(Rows other) const { return row_ != other.row_; }

 private:
  Row* row_ = nullptr;
};

class Matcher;

// Generated functions. Each adds a row for every binding of its pattern, in the interpreter's order.
using PatternFunction = void(Matcher& m, Expr subject);
using ArgumentsFunction = void(Matcher& m, const Expr* arguments);

}  // namespace integrum::core::match
