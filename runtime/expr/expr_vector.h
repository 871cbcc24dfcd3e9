// A growable list that needs no heap while it is short.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>

#include "runtime/expr/expr.h"

namespace integrum::core {

template <class T, std::size_t kInline = 12>
class ShortVector {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  ShortVector() {}  // Not defaulted: the inline items stay uninitialised.
  explicit ShortVector(std::span<const T> items) { append(items); }
  ShortVector(const ShortVector& other) { append(other); }
  ShortVector& operator=(const ShortVector& other) {
    if (this != &other) {
      clear();
      append(other);
    }
    return *this;
  }

  void push_back(T item) {
    if (size_ == capacity_) grow();
    data_[size_++] = item;
  }
  void append(std::span<const T> items) {
    for (const T& item : items) push_back(item);
  }
  void pop_back() { --size_; }
  void truncate(std::size_t size) { size_ = size; }
  void clear() { size_ = 0; }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  T* data() { return data_; }
  const T* data() const { return data_; }
  T* begin() { return data_; }
  T* end() { return data_ + size_; }
  const T* begin() const { return data_; }
  const T* end() const { return data_ + size_; }
  T& operator[](std::size_t index) { return data_[index]; }
  const T& operator[](std::size_t index) const { return data_[index]; }
  T& back() { return data_[size_ - 1]; }

 private:
  void grow() {
    auto larger = std::make_unique<T[]>(2 * capacity_);
    std::copy_n(data_, size_, larger.get());
    heap_ = std::move(larger);
    data_ = heap_.get();
    capacity_ *= 2;
  }

  union {
    T inline_[kInline];
  };
  std::unique_ptr<T[]> heap_;
  T* data_ = inline_;
  std::size_t size_ = 0;
  std::size_t capacity_ = kInline;
};

using ExprVector = ShortVector<Expr>;

}  // namespace integrum::core
