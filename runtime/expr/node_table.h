// The set of all nodes of an arena, by their hashes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "runtime/expr/expr.h"

namespace integrum::core {

// A search reads only the tags, which lie close together, until one of them fits. So a table that has outgrown the
// processor's caches costs one miss for a new node, and growing it reads no node.
class NodeTable {
 public:
  NodeTable() { clear(); }

  void clear();

  // The place of the node with this hash that passes the test, or else the free place for it.
  template <class Test>
  [[gnu::always_inline]] std::size_t placeOf(std::uint64_t hash, const Test& isWanted) const {
    const Tag tag = tagOf(hash);
    std::size_t at = tag & mask_;
    while (tags_[at] != kFree && (tags_[at] != tag || !isWanted(Expr(nodes_[at])))) at = (at + 1) & mask_;
    return at;
  }

  const Node* nodeAt(std::size_t place) const { return tags_[place] == kFree ? nullptr : nodes_[place]; }

  void insert(std::size_t freePlace, const Node* node) {
    tags_[freePlace] = tagOf(node->hash);
    nodes_[freePlace] = node;
    if (2 * ++count_ > mask_) [[unlikely]] {
      grow();
    }
  }

  std::size_t bytesGrown() const { return (mask_ + 1 - kFirstSize) * (sizeof(Tag) + sizeof(void*)); }

 private:
  using Tag = std::uint32_t;
  static constexpr Tag kFree = 0;
  static constexpr std::size_t kFirstSize = 2048;

  static Tag tagOf(std::uint64_t hash) { return static_cast<Tag>(hash) | Tag{1} << 31; }
  void grow();

  std::unique_ptr<Tag[]> tags_;
  std::unique_ptr<const Node*[]> nodes_;
  std::size_t mask_ = 0;
  std::size_t count_ = 0;
};

}  // namespace integrum::core
