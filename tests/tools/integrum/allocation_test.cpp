// A lack of memory that nothing can catch still ends the command with a reason.
#include "tools/integrum/allocation.h"

#include <gtest/gtest.h>

#include <csignal>
#include <new>
#include <stdexcept>
#include <thread>

namespace integrum::command {
namespace {

template <class Exception>
void throwInAThread(const Exception& exception) {
  exitWhenOutOfMemory(3);
  std::thread([&] { throw exception; }).join();
}

TEST(AllocationDeathTest, OnlyALackOfMemoryIsReportedAsOne) {
  EXPECT_EXIT(throwInAThread(std::bad_alloc()), testing::ExitedWithCode(3), "integrum: error: out of memory");
  EXPECT_EXIT(throwInAThread(std::logic_error("a fault")), testing::KilledBySignal(SIGABRT), "a fault");
}

}  // namespace
}  // namespace integrum::command
