// Enumerates the shares of operands, by size and then lexicographically.
#include "runtime/match/sharing.h"

#include <bit>

#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"

namespace integrum::core::match {
namespace {

// Steps to the next choice of as many rising indices below `count`.
bool nextChoice(ShortVector<std::size_t>& chosen, std::size_t count) {
  std::size_t at = chosen.size();
  while (at > 0 && chosen[at - 1] == count - (chosen.size() - at) - 1) --at;
  if (at == 0) return false;
  ++chosen[at - 1];
  for (; at < chosen.size(); ++at) chosen[at] = chosen[at - 1] + 1;
  return true;
}

class Sharer {
 public:
  Sharer(Kind flat, ExprVector& ways) : flat_(flat), ways_(ways) {}

  void share(ExprSpan operands, int blanks, std::uint64_t optional) {
    const bool mayGetNone = (optional & 1) != 0;
    const auto neededLater = static_cast<std::size_t>(blanks - 1 - std::popcount(optional >> 1));
    if (operands.size() < neededLater + (mayGetNone ? 0 : 1)) return;
    if (blanks == 1) {
      ways_.append(values_);
      ways_.push_back(join(flat_, operands));
      ++found_;
      return;
    }
    for (std::size_t size = 1; size + neededLater <= operands.size() && found_ < kMostSharings; ++size) {
      shareWithSize(operands, size, blanks, optional);
    }
    if (mayGetNone && found_ < kMostSharings) shareWithSize(operands, 0, blanks, optional);
  }

 private:
  void shareWithSize(ExprSpan operands, std::size_t size, int blanks, std::uint64_t optional) {
    ShortVector<std::size_t> chosen;
    for (std::size_t i = 0; i < size; ++i) chosen.push_back(i);
    do {
      Arena::current().poll();
      ExprVector mine;
      ExprVector others;
      for (std::size_t i = 0; i < operands.size(); ++i) {
        (mine.size() < size && chosen[mine.size()] == i ? mine : others).push_back(operands[i]);
      }
      values_.push_back(join(flat_, mine));
      share(others, blanks - 1, optional >> 1);
      values_.pop_back();
    } while (found_ < kMostSharings && nextChoice(chosen, operands.size()));
  }

  Kind flat_;
  ExprVector& ways_;
  ExprVector values_;
  std::size_t found_ = 0;
};

}  // namespace

Expr join(Kind flat, ExprSpan operands) {
  if (operands.empty()) return flat == Kind::Sum ? 0 : 1;
  if (operands.size() == 1) return operands[0];
  return flat == Kind::Sum ? sumOfCanonical(operands) : productOfCanonical(operands);
}

void shareOperands(Kind flat, ExprSpan operands, int blanks, std::uint64_t optional, ExprVector& ways) {
  Sharer(flat, ways).share(operands, blanks, optional);
}

}  // namespace integrum::core::match
