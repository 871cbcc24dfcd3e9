// What happens while the command runs: the pipeline's order and patience, streaming, progress and the prompt.
#include <gtest/gtest.h>
#include <poll.h>
#include <pty.h>

#include <atomic>
#include <thread>

#include "tests/support/shell.h"
#include "tools/integrum/pipeline.h"

namespace integrum::command {
namespace {

// Three lines, whose reports are their numbers. The first is not finished until `released` is set.
Pipeline pipelineWithSlowFirstLine(const std::shared_ptr<std::atomic<bool>>& released, std::string& output) {
  Pipeline pipeline;
  pipeline.nextLine = [count = std::size_t{0}]() mutable -> std::optional<Line> {
    if (++count > 3) return std::nullopt;
    return Line{count, std::to_string(count), false};
  };
  pipeline.makeWorker = [released]() -> Pipeline::Worker {
    return [released](const Line& line) {
      while (line.number == 1 && !*released) std::this_thread::yield();
      if (line.number == 3) *released = true;
      return Report{Status::Solved, line.text, ""};
    };
  };
  pipeline.deliver = [&output](const Report& report, bool) { output += report.output; };
  pipeline.tick = [] {};
  return pipeline;
}

TEST(PipelineThreads, DeliversInOrderWhenLaterLinesFinishFirst) {
  std::string output;
  Pipeline pipeline = pipelineWithSlowFirstLine(std::make_shared<std::atomic<bool>>(false), output);
  pipeline.jobs = 2;
  run(pipeline);
  EXPECT_EQ(output, "123");
}

TEST(PipelineThreads, AnIdleWorkerTakesLinesFromAnothersRun) {
  std::string output;
  Pipeline pipeline = pipelineWithSlowFirstLine(std::make_shared<std::atomic<bool>>(false), output);
  pipeline.jobs = 2;
  pipeline.linesInRun = 64;
  run(pipeline);
  EXPECT_EQ(output, "123");
}

TEST(PipelineThreads, AStuckWorkerCostsOnlyOneLineOfItsRun) {
  std::string output;
  Pipeline pipeline = pipelineWithSlowFirstLine(std::make_shared<std::atomic<bool>>(false), output);
  pipeline.linesInRun = 2;
  pipeline.patience = std::chrono::milliseconds(500);
  pipeline.giveUp = [](const Line& line) { return Report{Status::Limit, "(" + line.text + ")", ""}; };
  run(pipeline);
  EXPECT_EQ(output, "(1)23");
}

TEST(PipelineThreads, ReplacesAWorkerThatIsStuck) {
  std::string output;
  Pipeline pipeline = pipelineWithSlowFirstLine(std::make_shared<std::atomic<bool>>(false), output);
  pipeline.patience = std::chrono::milliseconds(500);
  pipeline.giveUp = [](const Line& line) { return Report{Status::Limit, "(" + line.text + ")", ""}; };
  run(pipeline);
  EXPECT_EQ(output, "(1)23");
  EXPECT_TRUE(anyWorkerLeftBehind());
}

TEST(PipelineThreads, DoesNotBlameAWorkerForSlowOutput) {
  std::string output;
  const auto released = std::make_shared<std::atomic<bool>>(false);
  Pipeline pipeline = pipelineWithSlowFirstLine(released, output);
  pipeline.patience = std::chrono::milliseconds(500);
  pipeline.giveUp = [](const Line&) { return Report{Status::Limit, "late", ""}; };
  // As when flushing blocks, while the first line is finished but not yet handed in.
  std::atomic<bool> firstTaken = false;
  pipeline.nextLine = [&firstTaken, next = pipeline.nextLine] {
    firstTaken = true;
    return next();
  };
  pipeline.tick = [&] {
    if (firstTaken && !released->exchange(true)) std::this_thread::sleep_for(std::chrono::milliseconds(600));
  };
  run(pipeline);
  EXPECT_EQ(output, "123");
}

// A shell command on a pseudo-terminal.
class Terminal {
 public:
  explicit Terminal(const std::string& command) : child_(forkpty(&descriptor_, nullptr, nullptr, nullptr)) {
    if (child_ != 0) return;
    execl("/bin/sh", "sh", "-c", command.c_str(), nullptr);
    std::_Exit(127);
  }
  ~Terminal() {
    close(descriptor_);
    waitpid(child_, nullptr, 0);
  }

  void type(std::string_view keys) const { EXPECT_GT(write(descriptor_, keys.data(), keys.size()), 0); }

  testing::AssertionResult shows(std::string_view wanted) {
    constexpr int kPatienceMillis = 30000;
    while (unseen_.find(wanted) == std::string::npos) {
      pollfd waiting{descriptor_, POLLIN, 0};
      char bytes[256];
      const ssize_t count = poll(&waiting, 1, kPatienceMillis) == 1 ? read(descriptor_, bytes, sizeof bytes) : 0;
      if (count <= 0) return testing::AssertionFailure() << "the terminal shows: " << unseen_;
      unseen_.append(bytes, static_cast<std::size_t>(count));
    }
    unseen_.erase(0, unseen_.find(wanted) + wanted.size());
    return testing::AssertionSuccess();
  }

 private:
  int descriptor_ = -1;
  pid_t child_;
  std::string unseen_;
};

TEST(OnATerminal, BatchAnswersALineBeforeTheNextArrivesAndReportsProgress) {
  Terminal terminal("cat | '" INTEGRUM_COMMAND "' batch --jobs 2 - | cat");
  terminal.type("2x\n");
  ASSERT_TRUE(terminal.shows(R"("result":"x^2")"));
  ASSERT_TRUE(terminal.shows("1 line in "));
  terminal.type("x/0\n\x04");
  EXPECT_TRUE(terminal.shows("1 solved, 1 error"));
}

TEST(OnATerminal, ThePromptObeysCommands) {
  Terminal terminal("INTEGRUM_HISTORY= '" INTEGRUM_COMMAND "'; echo left with $?");
  const std::pair<const char*, const char*> dialogue[] = {{"Help\n", "Ctrl-C stops"},
                                                          {"steps\n", "steps on"},
                                                          {"Steps OFF\n", "steps off"},
                                                          {"steps twice\n", "steps takes on or off"},
                                                          {"e^x\n", "E^x"},
                                                          {"real * 2x\n", "real*x^2"},
                                                          {"format tex\n", "format takes"},
                                                          {"format latex\n", "format latex"},
                                                          {"var t\n", "var t"},
                                                          {"2t\n", "t^{2}"},
                                                          {"q\n", "left with 0"}};
  for (const auto& [keys, answer] : dialogue) {
    ASSERT_TRUE(terminal.shows("integrum> "));
    terminal.type(keys);
    ASSERT_TRUE(terminal.shows(answer));
  }
}

TEST(OnATerminal, ThePromptEditsLinesAndKeepsHistory) {
  const test::ScratchFile history;
  const std::string command = "TERM=xterm INTEGRUM_HISTORY='" + history.path() + "' exec '" INTEGRUM_COMMAND "'";
  const std::pair<const char*, const char*> sessions[] = {{"x²\x01"
                                                           "3\n",
                                                           "x^3\r"},                    // Ctrl-A goes to the start.
                                                          {"\x10/x^3\n", "3*Log[x]"}};  // Ctrl-P recalls a line.
  for (const auto& [keys, answer] : sessions) {
    Terminal terminal(command);
    ASSERT_TRUE(terminal.shows("integrum> "));
    terminal.type(keys);
    EXPECT_TRUE(terminal.shows(answer));
    terminal.type("quit\n");
  }
}

}  // namespace
}  // namespace integrum::command
