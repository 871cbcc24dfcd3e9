// Block allocation and the hash-consing table.
#include "runtime/expr/arena.h"

#include <gmp.h>

#include <algorithm>
#include <cstring>
#include <new>
#include <string>

#include "runtime/expr/errors.h"
#include "runtime/expr/node_factory.h"

namespace integrum::core {
namespace {

constexpr std::size_t kBlockBytes = std::size_t{256} << 10;
constexpr std::size_t kFirstTableSize = 2048;

bool isBigNumber(const Node& node) { return node.kind == Kind::Number && node.denominator <= 0; }

std::size_t payloadBytes(const Node& node) {
  if (node.kind < Kind::Sum) return node.count;
  return (node.count + (node.kind == Kind::Call ? 1 : 0)) * sizeof(Expr);
}

bool sameNode(const Node& a, const Node& b) {
  if (a.hash != b.hash || a.kind != b.kind || a.builtin != b.builtin || a.count != b.count) return false;
  if (a.kind != Kind::Number) return a.payload == nullptr || std::memcmp(a.payload, b.payload, payloadBytes(a)) == 0;
  if (a.numerator != b.numerator || a.denominator != b.denominator) return false;
  return !isBigNumber(a) || mpq_equal(static_cast<mpq_srcptr>(a.payload), static_cast<mpq_srcptr>(b.payload)) != 0;
}

void placeInTable(std::vector<const Node*>& table, const Node* node) {
  const std::size_t mask = table.size() - 1;
  std::size_t at = node->hash & mask;
  while (table[at] != nullptr) at = (at + 1) & mask;
  table[at] = node;
}

// The copy is read-only and its limbs belong to the arena, so it needs no destructor.
void copyInteger(Arena& arena, mpz_ptr copy, mpz_srcptr source) {
  const auto size = static_cast<mp_size_t>(mpz_size(source));
  auto* limbs = static_cast<mp_limb_t*>(arena.allocate(size * sizeof(mp_limb_t)));
  std::copy_n(mpz_limbs_read(source), size, limbs);
  mpz_roinit_n(copy, limbs, mpz_sgn(source) * size);
}

}  // namespace

constinit thread_local Arena* Arena::current_ = nullptr;

Arena::Arena() {
  blocks_.push_back(std::make_unique_for_overwrite<std::byte[]>(kBlockBytes));
  reset();
}

Arena::~Arena() = default;

void Arena::reset() {
  attachments_.clear();
  blocks_.resize(1);
  next_ = blocks_[0].get();
  end_ = next_ + kBlockBytes;
  bytesUsed_ = 0;
  if (table_.size() > kFirstTableSize) table_ = std::vector<const Node*>();
  table_.assign(kFirstTableSize, nullptr);
  nodeCount_ = 0;
  polls_ = 0;
}

void* Arena::allocate(std::size_t bytes) {
  bytes = (bytes + 7) & ~std::size_t{7};
  if (bytes > static_cast<std::size_t>(end_ - next_)) {
    if (bytesUsed_ + bytes > budget_.bytes) {
      throw LimitReached(Limit::Memory,
                         "the memory limit of " + std::to_string(budget_.bytes >> 20) + " MB is reached");
    }
    const std::size_t size = std::max(bytes, kBlockBytes);
    next_ = blocks_.emplace_back(std::make_unique_for_overwrite<std::byte[]>(size)).get();
    end_ = next_ + size;
  }
  bytesUsed_ += bytes;
  return std::exchange(next_, next_ + bytes);
}

std::size_t Arena::newAttachmentSlot() {
  static std::atomic<std::size_t> slots = 0;
  return slots++;
}

Arena::Attachment& Arena::attach(std::size_t slot, std::unique_ptr<Attachment> (*make)()) {
  if (slot >= attachments_.size()) attachments_.resize(slot + 1);
  return *(attachments_[slot] = make());
}

const Node* Arena::intern(const Node& draft) {
  const Node* known = find(draft.hash, [&](Expr e) { return sameNode(*e.node(), draft); });
  return known != nullptr ? known : insert(draft);
}

const Node* Arena::insert(const Node& draft) {
  Node* node = new (allocate(sizeof(Node))) Node(draft);
  node->payload = copyPayload(draft);
  if (draft.kind >= Kind::Sum) deriveFacts(*node);
  placeInTable(table_, node);
  if (2 * ++nodeCount_ > table_.size()) growTable();
  return node;
}

const void* Arena::copyPayload(const Node& draft) {
  if (isBigNumber(draft)) {
    const auto* source = static_cast<mpq_srcptr>(draft.payload);
    auto* copy = static_cast<mpq_ptr>(allocate(sizeof(mpq_t)));
    copyInteger(*this, mpq_numref(copy), mpq_numref(source));
    copyInteger(*this, mpq_denref(copy), mpq_denref(source));
    return copy;
  }
  const std::size_t bytes = payloadBytes(draft);
  return bytes == 0 ? nullptr : std::memcpy(allocate(bytes), draft.payload, bytes);
}

void Arena::growTable() {
  std::vector<const Node*> larger(table_.size() * (table_.size() < (1U << 20) ? 4 : 2), nullptr);
  for (const Node* node : table_) {
    if (node != nullptr) placeInTable(larger, node);
  }
  bytesUsed_ += (larger.size() - table_.size()) * sizeof(void*);
  table_ = std::move(larger);
}

void Arena::checkBudget() const {
  if (budget_.cancelled != nullptr && budget_.cancelled->load(std::memory_order_relaxed)) {
    throw LimitReached(Limit::Cancelled, "cancelled");
  }
  if (std::chrono::steady_clock::now() > budget_.deadline) throw LimitReached(Limit::Time, "the time limit is reached");
  if (polls_ > budget_.polls) throw LimitReached(Limit::Effort, "the search is too long");
}

}  // namespace integrum::core
