// Block allocation, and the checks of the budget.
#include "runtime/expr/arena.h"

#include <algorithm>
#include <string>

#include "runtime/expr/errors.h"
#include "runtime/expr/large_pages.h"

namespace integrum::core {
namespace {

constexpr std::size_t kBytesPerCheck = std::size_t{256} << 10;
constexpr std::size_t kBlockBytes = std::size_t{1} << 20;
constexpr std::size_t kMostBlockBytes = std::size_t{16} << 20;

}  // namespace

constinit thread_local Arena* Arena::current_ = nullptr;

Arena::Arena() {
  blocks_.push_back(std::make_unique_for_overwrite<std::byte[]>(kBlockBytes));
  reset();
}

// No attachment may give its memory to another that has ended.
Arena::~Arena() {
  Arena* const outer = std::exchange(current_, nullptr);
  attachments_.clear();
  current_ = outer;
}

void Arena::reset() {
  const Scope scope(*this);
  for (std::unique_ptr<Attachment>& attachment : attachments_) {
    if (attachment != nullptr && !attachment->outlivesReset()) attachment.reset();
  }
  blocks_.resize(1);
  next_ = blocks_[0].get();
  end_ = next_ + kBytesPerCheck;
  blockEnd_ = next_ + kBlockBytes;
  bytesUsed_ = 0;
  table_.clear();
  polls_ = 0;
}

void Arena::makeRoom(std::size_t leastBytes) {
  if (bytesUsed() + leastBytes > budget_.bytes) {
    throw LimitReached(Limit::Memory, "the memory limit of " + std::to_string(budget_.bytes >> 20) + " MB is reached");
  }
  const std::size_t room = std::max(leastBytes, kBytesPerCheck);
  if (room > static_cast<std::size_t>(blockEnd_ - next_)) {
    // Pages cost nothing until they are touched.
    const std::size_t wanted = std::min({8 * bytesUsed_, kMostBlockBytes, budget_.bytes - bytesUsed()});
    const std::size_t size = std::max({room, kBlockBytes, wanted});
    next_ = blocks_.emplace_back(allocateOnLargePages<std::byte>(size)).get();
    blockEnd_ = next_ + size;
  }
  end_ = next_ + room;
}

std::size_t Arena::newAttachmentSlot() {
  static std::atomic<std::size_t> slots = 0;
  return slots++;
}

Arena::Attachment& Arena::attach(std::size_t slot, std::unique_ptr<Attachment> (*make)()) {
  if (slot >= attachments_.size()) attachments_.resize(slot + 1);
  return *(attachments_[slot] = make());
}

void Arena::checkBudget() const {
  if (budget_.cancelled != nullptr && budget_.cancelled->load(std::memory_order_relaxed)) {
    throw LimitReached(Limit::Cancelled, "cancelled");
  }
  if (std::chrono::steady_clock::now() > budget_.deadline) throw LimitReached(Limit::Time, "the time limit is reached");
  if (polls_ > budget_.polls) throw LimitReached(Limit::Effort, "the search is too long");
}

}  // namespace integrum::core
