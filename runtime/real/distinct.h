// Removes the repeats from a list, in linear time.
#pragma once

#include <algorithm>
#include <utility>

#include "runtime/expr/expr_map.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::core {

inline void keepFirstOfEach(ExprVector& items) {
  constexpr std::size_t kMostToScan = 32;
  ExprMap<bool> seen;
  Expr* end = items.begin();
  for (const Expr item : items) {
    const bool isRepeat =
        items.size() > kMostToScan ? std::exchange(seen[item], true) : std::find(items.begin(), end, item) != end;
    if (!isRepeat) *end++ = item;
  }
  items.truncate(static_cast<std::size_t>(end - items.begin()));
}

}  // namespace integrum::core
