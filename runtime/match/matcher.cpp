// Rows, their memory, and the memo of what has been matched on the integrand.
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/match/patterns.h"
#include "runtime/match/sharing.h"

namespace integrum::core::match {

// A stack of memory that the matchers of one arena reuse.
class Scratch : public Arena::Attachment {
 public:
  Scratch() { enterBlock(0); }
  bool outlivesReset() const override { return blocks_.size() == 1; }

  void* allocate(std::size_t bytes) {
    if (bytes > static_cast<std::size_t>(end_ - next_)) enterBlock(bytes > kBlockBytes ? kMostBlocks : block_ + 1);
    return std::exchange(next_, next_ + bytes);
  }

  std::size_t block() const { return block_; }
  std::byte* position() const { return next_; }
  void rewind(std::size_t block, std::byte* position) {
    block_ = block;
    next_ = position;
    end_ = blocks_[block].get() + kBlockBytes;
  }

 private:
  static constexpr std::size_t kBlockBytes = 32 << 10;
  static constexpr std::size_t kMostBlocks = 2048;

  [[gnu::noinline]] void enterBlock(std::size_t block) {
    if (block == kMostBlocks) throw LimitReached(Limit::Size, "a pattern matches in too many ways");
    if (block == blocks_.size()) blocks_.push_back(std::make_unique_for_overwrite<std::byte[]>(kBlockBytes));
    rewind(block, blocks_[block].get());
  }

  std::vector<std::unique_ptr<std::byte[]>> blocks_;
  std::size_t block_ = 0;
  std::byte* next_ = nullptr;
  std::byte* end_ = nullptr;
};

struct Matcher::Memo {
  Memo* next;
  PatternFunction* part;
  Rows rows;
};

Matcher::Matcher(Expr integrand)
    : integrand_(integrand),
      factorCount_(integrand ? integrand_.factors().size() : 0),
      scratch_(Arena::current().attachment<Scratch>()),
      startBlock_(scratch_.block()),
      start_(scratch_.position()) {}

Matcher::~Matcher() { scratch_.rewind(startBlock_, start_); }

std::span<std::uint64_t> Matcher::zeroedWords(std::size_t count) {
  auto* words = static_cast<std::uint64_t*>(scratch_.allocate(count * sizeof(std::uint64_t)));
  std::uninitialized_fill_n(words, count, 0);
  return {words, count};
}

inline Row* Matcher::newRow(ExprSpan values, int operand) {
  return Row::copyInto(scratch_.allocate(Row::bytesFor(values.size())), values, operand);
}

Expr* Matcher::addRow(std::size_t width) {
  Row* row = Row::startIn(scratch_.allocate(Row::bytesFor(width)), width, operand_);
  *std::exchange(tail_, &row->next) = row;
  return row->slots();
}

[[gnu::always_inline]] inline Rows Matcher::readEach(PatternFunction* part, ExprSpan operands) {
  Row* first = nullptr;
  Row** const outerTail = std::exchange(tail_, &first);
  const int outerOperand = std::exchange(operand_, 0);
  for (Expr operand : operands) {
    part(*this, operand);
    ++operand_;
  }
  tail_ = outerTail;
  operand_ = outerOperand;
  return Rows(first);
}

Rows Matcher::readings(PatternFunction* part, ExprSpan operands) { return readEach(part, operands); }

Rows Matcher::argumentBindings(ArgumentsFunction* patterns, const Expr* arguments) {
  Row* first = nullptr;
  Row** const outerTail = std::exchange(tail_, &first);
  patterns(*this, arguments);
  tail_ = outerTail;
  return Rows(first);
}

Rows Matcher::orAbsent(Rows readings, std::initializer_list<Expr> defaults) {
  Row* first = nullptr;
  Row** tail = &first;
  for (const Row& row : readings) {  // Copied, as other shapes share the readings.
    *tail = newRow(row.values(), row.operand);
    tail = &(*tail)->next;
  }
  *tail = newRow({defaults.begin(), defaults.size()}, kAbsent);
  return Rows(first);
}

Rows Matcher::rowsOf(ExprSpan values, std::size_t width) {
  Row* first = nullptr;
  Row** tail = &first;
  for (std::size_t at = 0; at < values.size(); at += width) {
    *tail = newRow(values.subspan(at, width), kAbsent);
    tail = &(*tail)->next;
  }
  return Rows(first);
}

Expr Matcher::joinOtherFactors(std::span<const int> taken) const {
  return Leftovers(Kind::Product, integrand_.factors(), taken).joined(Leftovers::kAll);
}

Expr Matcher::learnOtherFactors(unsigned taken) {
  const ExprSpan factors = integrand_.factors();
  Expr others[kFewFactors];
  std::size_t count = 0;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (((taken >> i) & 1) == 0) others[count++] = factors[i];
  }
  products_[taken] = join(Kind::Product, {others, count});
  knownProducts_ |= 1U << taken;
  return products_[taken];
}

void Matcher::checkBudget() { Arena::current().checkBudget(); }

Rows Matcher::factorReadings(PatternFunction* part) {
  const std::size_t bucket = (reinterpret_cast<std::uintptr_t>(part) * 0x9E3779B97F4A7C15U) >> (64 - kBucketBits);
  if (((usedBuckets_ >> bucket) & 1) != 0) {
    for (const Memo* memo = buckets_[bucket]; memo != nullptr; memo = memo->next) {
      if (memo->part == part) return memo->rows;
    }
  }
  return readFactors(part, bucket);
}

[[gnu::noinline]] Rows Matcher::readFactors(PatternFunction* part, std::size_t bucket) {
  const Rows rows = readEach(part, integrand_.factors());
  Memo* const next = ((usedBuckets_ >> bucket) & 1) != 0 ? buckets_[bucket] : nullptr;
  usedBuckets_ |= std::uint64_t{1} << bucket;
  buckets_[bucket] = new (scratch_.allocate(sizeof(Memo))) Memo{next, part, rows};
  return rows;
}

}  // namespace integrum::core::match
