// Inside Integrum's calls FLINT neither aborts, prints nor starts threads. Outside them it is as the host set it up.
#include "runtime/algebra/flint/flint_scope.h"

#include <flint/arf.h>
#include <flint/fmpz.h>
#include <flint/thread_support.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <thread>

#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

void divideByZero() {
  fmpz quotient = 0;
  const fmpz one = 1;
  const fmpz zero = 0;
  fmpz_fdiv_q(&quotient, &one, &zero);
}

void roundInfinity() {
  arf_t infinity;
  arf_init(infinity);
  arf_pos_inf(infinity);
  fmpz rounded = 0;
  arf_get_fmpz(&rounded, infinity, ARF_RND_DOWN);
}

std::string outputOf(const std::function<void()>& work) {
  testing::internal::CaptureStdout();
  work();
  return testing::internal::GetCapturedStdout();
}

TEST(FlintScope, AnAbortBecomesAnExceptionAndPrintsNothing) {
  [[maybe_unused]] const test::IgnoredLeaks leaks;
  const FlintScope scope;
  { const FlintScope inner; }
  const std::function<void()> faults[] = {divideByZero, roundInfinity, [] { flint_throw(FLINT_ERROR, "a fault"); }};
  for (const std::function<void()>& fault : faults) {
    EXPECT_EQ(outputOf([&] { EXPECT_THROW(fault(), FlintAborted); }), "");
  }
}

TEST(FlintScope, LeavesTheHostsWorkersAlone) {
  const auto workersOnOffer = [] {
    thread_pool_handle* handles = nullptr;
    const slong count = flint_request_threads(&handles, 8);
    flint_give_back_threads(handles, count);
    return count;
  };
  flint_set_num_threads(4);
  {
    const FlintScope scope;
    EXPECT_EQ(workersOnOffer(), 0);
  }
  EXPECT_EQ(workersOnOffer(), 3);
  flint_set_num_threads(1);
}

__attribute__((noreturn)) void hostsAbort() { std::_Exit(42); }

// A death test sees only standard error.
void abortAsTheHost() {
  dup2(STDERR_FILENO, STDOUT_FILENO);
  std::setvbuf(stdout, nullptr, _IONBF, 0);
  flint_throw(FLINT_ERROR, "%wd of %s", slong{7}, "them");
}

void abortAfterAScope(bool withHostsHook) {
  if (withHostsHook) flint_set_abort(hostsAbort);
  { const FlintScope scope; }
  abortAsTheHost();
}

void abortBesideAScope() {
  const FlintScope scope;
  std::thread(abortAsTheHost).join();
}

TEST(FlintScopeDeathTest, TheHostsOwnFaultsStillPrintAndAbort) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");  // A new process, in which there are no hooks yet.
  const char* const report = "General error.*7 of them";
  EXPECT_EXIT(abortAfterAScope(false), testing::KilledBySignal(SIGABRT), report);
  EXPECT_EXIT(abortAfterAScope(true), testing::ExitedWithCode(42), report);
  EXPECT_EXIT(abortBesideAScope(), testing::KilledBySignal(SIGABRT), report);
}

}  // namespace
}  // namespace integrum::core
