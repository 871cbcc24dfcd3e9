// The canonical order: numbers, then whatever lacks the variable, then by structure.
//
// A product ranks as its last factor does, a power as its base, and a sum or call by its last term or its head. A
// node's rank packs the start of that chain into a word, which settles most comparisons. From the top, its bits say:
// whether the node holds the variable; that it is no number; the same two of the base; the base's kind; and what
// follows.
#pragma once

#include <algorithm>
#include <cstddef>

#include "runtime/expr/expr.h"

namespace integrum::core {

inline constexpr int kRankDetailBits = 57;
inline constexpr std::uint64_t kRankOfDependent = std::uint64_t{1} << 63;
inline constexpr std::uint64_t kRankOfNonNumber = std::uint64_t{1} << 62;

// Of a symbol, string, sum or call.
constexpr std::uint64_t kernelRank(Kind kind, bool isDependent, std::uint64_t detail) {
  const std::uint64_t own = (isDependent ? kRankOfDependent : 0) | kRankOfNonNumber;
  return own | own >> 2 | static_cast<std::uint64_t>(kind) << kRankDetailBits | detail >> (64 - kRankDetailBits);
}

// a, A, b, B, ...
constexpr std::uint64_t letterRank(char letter) {
  const unsigned code = static_cast<unsigned char>(letter);
  return (code | 0x20) << 1 | ((code & 0x20) == 0 ? 1 : 0);
}

constexpr std::uint64_t nameRank(Kind kind, bool isDependent, std::string_view name) {
  constexpr std::size_t kLetterBits = 9;
  std::uint64_t letters = 0;
  for (std::size_t i = 0; i < std::min(name.size(), 64 / kLetterBits); ++i) {
    letters |= letterRank(name[i]) << (64 - kLetterBits * (i + 1));
  }
  return kernelRank(kind, isDependent, letters);
}

// Its traits must be set.
inline std::uint64_t compoundRank(Expr e) {
  if (e.isCall()) return kernelRank(Kind::Call, e.dependent(), e.head().node()->rank);
  const std::uint64_t inner = (e.isPower() ? e[0] : e.operands().back()).node()->rank;
  if (e.isSum()) return kernelRank(Kind::Sum, e.dependent(), inner);
  if (e.isProduct()) return inner;
  // Among bases that hold the variable, those like E^x come first.
  const bool isExponential = (inner & kRankOfDependent) != 0 && (inner & kRankOfDependent >> 2) == 0;
  return (e.dependent() ? kRankOfDependent : 0) | kRankOfNonNumber |
         (isExponential ? kRankOfDependent >> 2 : inner & (kRankOfNonNumber - 1));
}

// Compares from the last operand backwards, so that a polynomial's terms come out by rising degree.
inline int compareOperands(ExprSpan a, ExprSpan b) {
  std::size_t i = a.size();
  std::size_t j = b.size();
  while (i > 0 && j > 0) {
    if (a[--i] != b[--j]) return compare(a[i], b[j]);
  }
  return static_cast<int>(i > 0) - static_cast<int>(j > 0);
}

// Operands mostly come from other nodes, so nearly in order. Then this takes linear time.
template <class T, class Before>
void sortOperands(std::span<T> items, const Before& before) {
  constexpr std::size_t kMostForInsertion = 16;
  if (items.size() > kMostForInsertion) {
    const auto middle = items.begin() + std::ssize(items) / 2;
    sortOperands<T>({items.begin(), middle}, before);
    sortOperands<T>({middle, items.end()}, before);
    if (!before(*middle, middle[-1])) return;
    const auto from = std::upper_bound(items.begin(), middle, *middle, before);
    return std::inplace_merge(from, middle, std::lower_bound(middle, items.end(), middle[-1], before), before);
  }
  for (std::size_t next = 1; next < items.size(); ++next) {
    const T item = items[next];
    std::size_t at = next;
    for (; at > 0 && before(item, items[at - 1]); --at) items[at] = items[at - 1];
    items[at] = item;
  }
}

}  // namespace integrum::core
