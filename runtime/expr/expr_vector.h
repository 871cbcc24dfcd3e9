// A growable list that needs no heap while it is short.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <span>
#include <type_traits>
#include <utility>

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
  ~ShortVector() {
    if (data_ != inline_) ::operator delete(data_);
  }

  void push_back(T item) {
    if (size_ == capacity_) [[unlikely]] {
      reserve(size_ + 1);
    }
    data_[size_++] = item;
  }
  void append(std::span<const T> items) {
    if (size_ + items.size() > capacity_) [[unlikely]] {
      reserve(size_ + items.size());
    }
    T* next = end();
    size_ += static_cast<std::uint32_t>(items.size());
    for (const T& item : items) *next++ = item;
  }
  void insert(std::size_t index, T item) {
    push_back(item);
    for (T* at = end() - 1; at != data_ + index; --at) std::swap(at[0], at[-1]);
  }
  void erase(std::size_t index) {
    std::copy(data_ + index + 1, end(), data_ + index);
    --size_;
  }
  void pop_back() { --size_; }
  void truncate(std::size_t size) { size_ = static_cast<std::uint32_t>(size); }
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
  [[gnu::noinline]] void reserve(std::size_t count) {
    count = std::max(count, 2 * std::size_t{capacity_});
    if (count > UINT32_MAX) throw std::bad_alloc();
    void* larger = std::memcpy(::operator new(count * sizeof(T)), data_, size_ * sizeof(T));  // NOLINT(*-sizeof-*)
    if (data_ != inline_) ::operator delete(data_);
    data_ = static_cast<T*>(larger);
    capacity_ = static_cast<std::uint32_t>(count);
  }

  union {
    T inline_[kInline];
  };
  T* data_ = inline_;
  std::uint32_t size_ = 0;
  std::uint32_t capacity_ = kInline;
};

using ExprVector = ShortVector<Expr>;

}  // namespace integrum::core
