// Open addressing, at most half full.
#include "runtime/expr/node_table.h"

#include <algorithm>
#include <utility>

#include "runtime/expr/large_pages.h"

namespace integrum::core {

void NodeTable::clear() {
  if (mask_ + 1 != kFirstSize) {
    auto tags = std::make_unique_for_overwrite<Tag[]>(kFirstSize);
    nodes_ = std::make_unique_for_overwrite<const Node*[]>(kFirstSize);
    tags_ = std::move(tags);
    mask_ = kFirstSize - 1;
  }
  std::fill_n(tags_.get(), kFirstSize, kFree);
  count_ = 0;
}

void NodeTable::grow() {
  const std::size_t size = mask_ + 1;
  const std::size_t larger = size * (size < (1U << 20) ? 4 : 2);
  auto tags = allocateOnLargePages<Tag>(larger);
  auto nodes = allocateOnLargePages<const Node*>(larger);
  std::fill_n(tags.get(), larger, kFree);
  mask_ = larger - 1;
  for (std::size_t from = 0; from < size; ++from) {
    if (tags_[from] == kFree) continue;
    std::size_t at = tags_[from] & mask_;
    while (tags[at] != kFree) at = (at + 1) & mask_;
    tags[at] = tags_[from];
    nodes[at] = nodes_[from];
  }
  tags_ = std::move(tags);
  nodes_ = std::move(nodes);
}

}  // namespace integrum::core
