// The hook in front of FLINT's abort.
#include "runtime/algebra/flint/flint_scope.h"

#include <flint/flint.h>

#include <cstdlib>
#include <utility>

#include "runtime/algebra/flint/flint_output.h"

// What flint_set_abort sets. FLINT has no function that reads it, and need not export it.
extern "C" [[gnu::weak]] void (*abort_func)();

namespace integrum::core {
namespace {

constinit thread_local bool insideScope = false;
void (*hostAbort)() = nullptr;

// The GNU spelling, which is part of the type that flint_set_abort takes.
__attribute__((noreturn)) void throwOrAbort() {
  if (insideScope) {
    flint_cleanup();  // One of the thread's caches may be half built.
    throw FlintAborted();
  }
  if (hostAbort != nullptr) hostAbort();
  std::abort();
}

void installAbortHook() {
  if (&abort_func != nullptr) hostAbort = abort_func;
  flint_set_abort(throwOrAbort);
  silenceFlintWhile(FlintScope::active);
}

}  // namespace

FlintScope::FlintScope() : outermost_(!std::exchange(insideScope, true)) {
  if (!outermost_) return;
  [[maybe_unused]] static const bool installed = (installAbortHook(), true);
  hostWorkers_ = flint_set_num_workers(0);
}

FlintScope::~FlintScope() {
  if (!outermost_) return;
  flint_reset_num_workers(hostWorkers_);
  insideScope = false;
}

bool FlintScope::active() { return insideScope; }

}  // namespace integrum::core
