// The watchdog ends work that never looks at the clock.
#include "tools/integrum/watchdog.h"

#include <gtest/gtest.h>
#include <sys/time.h>
#include <unistd.h>

namespace integrum::command {
namespace {

void hangUnderWatch() {
  const Watchdog watchdog(0.01, {Status::Limit, "", "out of time"}, 3);
  for (;;) pause();
}

TEST(WatchdogDeathTest, EndsTheProcessWithItsReport) {
  EXPECT_EXIT(hangUnderWatch(), testing::ExitedWithCode(3), "out of time");
}

TEST(Watchdog, LeavesNoTimerBehind) {
  { const Watchdog watchdog(1000, {Status::Limit, "", ""}, 3); }
  itimerval timer{};
  ASSERT_EQ(getitimer(ITIMER_REAL, &timer), 0);
  EXPECT_EQ(timer.it_value.tv_sec, 0);
}

}  // namespace
}  // namespace integrum::command
