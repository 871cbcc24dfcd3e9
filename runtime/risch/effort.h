// Work that may be given up.
#pragma once

#include <cstdint>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"

namespace integrum::core::risch {

// Runs the work until it ends, has spent this many polls, or meets a limit on size or an undefined value. The limits of
// the caller still throw.
template <class Work>
void withinEffort(std::uint64_t polls, const Work& work) {
  try {
    const EffortLimit effort(polls);
    work();
  } catch (const Undefined&) {
    return;
  } catch (const LimitReached& reached) {
    if (reached.limit() != Limit::Size && reached.limit() != Limit::Effort) throw;
    Arena::current().checkBudget();
  }
}

}  // namespace integrum::core::risch
