// Runs the command on one expression, or on the lines of a file.
#include "tools/integrum/modes.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <new>
#include <utility>

#include "tools/integrum/allocation.h"
#include "tools/integrum/pipeline.h"
#include "tools/integrum/progress.h"
#include "tools/integrum/table_reader.h"
#include "tools/integrum/watchdog.h"

namespace integrum::command {
namespace {

// How long past its time limit a worker has to notice it, and to write what it has.
constexpr double kGraceSeconds = 0.5;
constexpr std::size_t kLinesInRunOfFile = 64;
// Its stack, the 64 MiB that malloc reserves for a thread, and the 256 MiB that its expressions may take.
constexpr std::size_t kAddressSpaceOfJob = kWorkerStackBytes + (std::size_t{64 + 256} << 20);

int exitCodeFor(Status status) {
  switch (status) {
    case Status::Solved:
    case Status::Numeric: return kExitSolved;
    case Status::Divergent: return kExitDivergent;
    case Status::Limit: return kExitLimit;
    case Status::Error: return kExitBadInput;
    default: return kExitUnsolved;
  }
}

int failOnFile(const std::string& action, int error) {
  std::fprintf(stderr, "integrum: error: cannot %s: %s\n", action.c_str(), std::strerror(error));
  return kExitBadInput;
}

// Once output is lost, as on a full disk, no further work is of use.
void flushOutput() {
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) std::_Exit(failOnFile("write the output", errno));
}

void print(const Report& report, bool flush) {
  std::fwrite(report.output.data(), 1, report.output.size(), stdout);
  if (flush || !report.diagnostics.empty() || std::ferror(stdout) != 0) flushOutput();
  if (!report.diagnostics.empty()) std::fputs(report.diagnostics.c_str(), stderr);
}

Report reportOn(const Line& line, const Answer& answer, const Options& options, bool numbered) {
  return options.json ? jsonReport(line, answer, options.steps) : textReport(line, answer, options.format, numbered);
}

// A table that is read as plain lines is misread or refused, and the cause is not in any one line.
void adviseOnTables(const Line& line, Answer& answer) {
  if (line.isFirst && looksLikeHeader(line.text)) {
    answer.warnings.insert(answer.warnings.begin(),
                           "this looks like the header of a table; name a column with --column");
  } else if (answer.status == Status::Error && looksLikeRow(line.text)) {
    answer.message += "; if this is a row of a CSV or TSV file, name a column with --column";
  }
}

Answer answerTo(const Line& line, const Options& options, Context& context, bool numbered) {
  Answer answer;
  answer.message = line.fault;
  if (line.fault.empty()) answer = solve(line.text, options, context);
  if (numbered && !options.column) adviseOnTables(line, answer);
  return answer;
}

// With no context, the worker makes one on its own thread, which keeps its memory apart from the other workers'.
Pipeline::Worker workerWith(std::shared_ptr<Context> context, const Options& options, bool numbered) {
  return [context = std::move(context), options, numbered](const Line& line) mutable {
    try {
      if (!context) context = std::make_shared<Context>(contextFor(options));
      return reportOn(line, answerTo(line, options, *context, numbered), options, numbered);
    } catch (const std::bad_alloc&) {
      context.reset();
      Answer answer;
      answer.status = Status::Limit;
      answer.message = "out of memory";
      return reportOn(line, answer, options, numbered);
    }
  };
}

// Threads that took all the address space would leave none for their work.
unsigned affordableJobs(unsigned wanted) {
  const unsigned jobs = piecesThatFit(wanted, kAddressSpaceOfJob);
  if (jobs < wanted) std::fprintf(stderr, "integrum: warning: the memory allows only %u of %u jobs\n", jobs, wanted);
  return jobs;
}

Pipeline pipelineWithTimeLimit(const Options& options, bool numbered) {
  Pipeline pipeline;
  if (options.timeout > 0) pipeline.patience = std::chrono::duration<double>(options.timeout + kGraceSeconds);
  pipeline.giveUp = [&options, numbered](const Line& line) {
    Answer answer;
    answer.status = Status::Limit;
    answer.message = "the time limit is reached";
    answer.micros = static_cast<std::int64_t>((options.timeout + kGraceSeconds) * 1e6);
    return reportOn(line, answer, options, numbered);
  };
  return pipeline;
}

// 0 unless it is a regular file.
std::size_t sizeOfFile(int descriptor) {
  struct stat facts {};
  return fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode) ? static_cast<std::size_t>(facts.st_size) : 0;
}

bool startTable(TableReader& table, const std::string& path) {
  const std::string fault = table.start();
  if (!fault.empty()) std::fprintf(stderr, "integrum: error: %s: %s\n", path.c_str(), fault.c_str());
  for (const std::size_t line : table.skippedLines()) {
    std::fprintf(stderr, "integrum: line %zu: taken for a title or a header, and skipped\n", line);
  }
  return fault.empty();
}

bool mainStackSuffices() {
  rlimit stack{};
  return getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur >= kStackBytes;
}

// Handing the line to another core and back would take a third of the whole run.
Report answerOnMainThread(const Line& line, const Options& options) {
  const Pipeline limits = pipelineWithTimeLimit(options, false);
  std::optional<Watchdog> watchdog;
  if (limits.patience) watchdog.emplace(limits.patience->count(), limits.giveUp(line), kExitLimit);
  return workerWith(nullptr, options, false)(line);
}

}  // namespace

int runOne(const std::string& text, const Options& options, const std::function<bool()>& interrupted) {
  if (!interrupted && mainStackSuffices()) {
    const Report report = answerOnMainThread(Line{1, text, true}, options);
    print(report, true);
    return exitCodeFor(report.status);
  }
  const auto context = std::make_shared<Context>(contextFor(options));
  std::optional<Line> line = Line{1, text, true};
  int exitCode = kExitSolved;
  Pipeline pipeline = pipelineWithTimeLimit(options, false);
  pipeline.nextLine = [&] { return std::exchange(line, std::nullopt); };
  pipeline.makeWorker = [&] { return workerWith(context, options, false); };
  pipeline.deliver = [&](const Report& report, bool flush) {
    print(report, flush);
    exitCode = exitCodeFor(report.status);
  };
  pipeline.tick = [&] {
    if (interrupted && interrupted()) context->cancel();
  };
  run(pipeline);
  return exitCode;
}

int runLines(const std::string& path, const Options& options) {
  const int descriptor = path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY);
  if (descriptor < 0) return failOnFile("read " + path, errno);
  const std::size_t size = sizeOfFile(descriptor);
  const bool sharesTerminal = isatty(STDOUT_FILENO) != 0;
  LineReader reader(descriptor);
  std::optional<TableReader> table;
  if (options.column && !startTable(table.emplace(reader, *options.column), path)) return kExitBadInput;
  Progress progress(options.batch && isatty(STDERR_FILENO) != 0 && isatty(descriptor) == 0);
  int worstExitCode = kExitSolved;

  Pipeline pipeline = pipelineWithTimeLimit(options, true);
  pipeline.jobs = affordableJobs(options.jobs);
  if (size != 0) pipeline.linesInRun = kLinesInRunOfFile;
  pipeline.nextLine = [&] { return table ? table->next() : reader.next(); };
  pipeline.makeWorker = [&] { return workerWith(nullptr, options, true); };
  pipeline.deliver = [&](const Report& report, bool flush) {
    if (sharesTerminal) progress.hide();
    print(report, flush);
    progress.count(report.status);
    worstExitCode = std::max(worstExitCode, exitCodeFor(report.status));
  };
  pipeline.tick = [&] {
    flushOutput();
    const auto read = static_cast<double>(reader.bytesRead());
    progress.show(size == 0 ? std::nullopt : std::optional(read / static_cast<double>(size)));
  };
  run(pipeline);
  flushOutput();
  progress.finish();
  if (descriptor != STDIN_FILENO) close(descriptor);
  if (reader.error() != 0) return failOnFile("read " + path, reader.error());
  return options.batch ? kExitSolved : worstExitCode;
}

}  // namespace integrum::command
