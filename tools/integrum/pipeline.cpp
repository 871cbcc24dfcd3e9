// Works on lines in several threads, and delivers their reports in the order of the lines.
#include "tools/integrum/pipeline.h"

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <deque>
#include <list>
#include <memory>
#include <mutex>
#include <system_error>
#include <vector>

namespace integrum::command {
namespace {

using Clock = std::chrono::steady_clock;

// How far the other workers may run ahead of a slow line.
constexpr std::size_t kMostWaitingLines = 16384;
constexpr std::size_t kMostWaitingBytes = 32 << 20;
constexpr std::size_t kMostBytesInRun = 64 << 10;
constexpr auto kTickInterval = std::chrono::milliseconds(20);

std::atomic<bool> workerLeftBehind = false;

class Crew : public std::enable_shared_from_this<Crew> {
 public:
  explicit Crew(const Pipeline& pipeline) : pipeline_(pipeline) {}

  // Gives the errno with which no thread could be started for the lines that remain, or else 0.
  // An exception would pull the pipeline from under the workers, so it ends the process instead.
  int supervise() noexcept {
    std::unique_lock lock(mutex_);
    int failure = 0;
    for (unsigned i = 0; i < pipeline_.jobs && failure == 0; ++i) failure = hire();
    while (!finished_.wait_for(lock, kTickInterval, [this] { return working_ == 0; })) {
      pipeline_.tick();
      for (Hand& hand : hands_) {
        if (isOverdue(hand)) failure = replace(hand);
      }
    }
    lock.unlock();
    for (Hand& hand : hands_) {
      if (!hand.leftBehind) pthread_join(hand.thread, nullptr);
    }
    return inputEnded_ && waitingLines_ == 0 ? 0 : failure;
  }

 private:
  struct Slot {
    Line line;  // Its text moves to the hand that starts it.
    std::optional<Report> report = {};
    bool delivered = false;
    Slot* next = nullptr;  // Of the following line.
  };

  struct Hand {
    std::shared_ptr<Crew> crew;  // Until the thread takes it over.
    Pipeline::Worker worker;
    pthread_t thread{};
    const Line* line = nullptr;
    Slot* current = nullptr;
    std::deque<Slot*> unstarted;
    // Only the hand frees its own reports: malloc would reuse their blocks in the freeing thread, and the threads
    // would come to share cache lines.
    std::deque<Slot> slots;
    Clock::time_point since;
    // Cleared without the lock, for which a slow reader of the output may make it wait.
    std::atomic<bool> busy = false;
    bool leftBehind = false;
  };

  // std::thread cannot set the size of the stack. Gives an errno, or 0.
  int hire() {
    Hand& hand = hands_.emplace_back();
    hand.crew = shared_from_this();
    hand.worker = pipeline_.makeWorker();
    const auto start = [](void* argument) -> void* {
      Hand& self = *static_cast<Hand*>(argument);
      const std::shared_ptr<Crew> crew = std::move(self.crew);
      crew->work(self);
      return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, kWorkerStackBytes);
    const int failure = pthread_create(&hand.thread, &attributes, start, &hand);
    pthread_attr_destroy(&attributes);
    if (failure == 0) {
      ++working_;
    } else {
      hands_.pop_back();
    }
    return failure;
  }

  bool isOverdue(const Hand& hand) const {
    return hand.busy && pipeline_.patience && Clock::now() - hand.since > *pipeline_.patience;
  }

  int replace(Hand& hand) {
    hand.busy = false;
    hand.leftBehind = true;
    workerLeftBehind = true;
    pthread_detach(hand.thread);
    --working_;
    complete(hand, pipeline_.giveUp(*hand.line));
    return hire();
  }

  void work(Hand& hand) {
    const Pipeline::Worker worker = std::move(hand.worker);
    for (Line line; take(hand, line);) {
      Report report = worker(line);
      hand.busy = false;
      const std::lock_guard lock(mutex_);
      if (hand.leftBehind) return;
      complete(hand, std::move(report));
    }
    const std::lock_guard lock(mutex_);
    if (--working_ == 0) finished_.notify_one();
  }

  bool hasRoom() const { return waitingLines_ < kMostWaitingLines && waitingBytes_ < kMostWaitingBytes; }

  bool take(Hand& hand, Line& line) {
    std::unique_lock lock(mutex_);
    while (!startLine(hand, line)) {
      if (inputEnded_) return false;
      if (hasRoom()) {
        lock.unlock();
        readRun(hand);
        lock.lock();
      } else {
        room_.wait(lock);
      }
    }
    return true;
  }

  // Its own lines, or another's if it would otherwise stand idle or they would never be started.
  bool startLine(Hand& hand, Line& line) {
    const auto isToBeHelped = [&](const Hand& other) {
      return !other.unstarted.empty() && (other.leftBehind || inputEnded_ || !hasRoom());
    };
    Hand* owner = &hand;
    if (hand.unstarted.empty()) {
      const auto other = std::ranges::find_if(hands_, isToBeHelped);
      if (other == hands_.end()) return false;
      owner = &*other;
    }
    hand.current = owner->unstarted.front();
    owner->unstarted.pop_front();
    Line& waiting = hand.current->line;
    line = {waiting.number, std::move(waiting.text), waiting.lastAtHand, waiting.isFirst, std::move(waiting.fault)};
    hand.line = &line;
    hand.since = Clock::now();
    hand.busy = true;
    return true;
  }

  // Reading may block, so it has a lock of its own, which also keeps the slots in order.
  void readRun(Hand& hand) {
    const std::lock_guard inputLock(inputMutex_);
    if (inputEnded_) return;
    std::vector<Line> lines;
    bool ended = false;
    for (std::size_t bytes = 0; !ended && lines.size() < pipeline_.linesInRun && bytes < kMostBytesInRun;) {
      std::optional<Line> next = pipeline_.nextLine();
      ended = !next;
      if (next) bytes += lines.emplace_back(std::move(*next)).text.size();
    }
    const std::lock_guard lock(mutex_);
    inputEnded_ = ended;
    while (!hand.slots.empty() && hand.slots.front().delivered) hand.slots.pop_front();
    for (Line& line : lines) {
      Slot& slot = hand.slots.emplace_back(Slot{std::move(line)});
      (firstWaiting_ == nullptr ? firstWaiting_ : lastWaiting_->next) = &slot;
      lastWaiting_ = &slot;
      ++waitingLines_;
      hand.unstarted.push_back(&slot);
    }
  }

  void complete(Hand& hand, Report report) {
    waitingBytes_ += report.output.size();
    hand.current->report = std::move(report);
    for (; firstWaiting_ != nullptr; firstWaiting_ = firstWaiting_->next) {
      Slot& first = *firstWaiting_;
      if (!first.report) break;
      pipeline_.deliver(*first.report, first.line.lastAtHand);
      waitingBytes_ -= first.report->output.size();
      --waitingLines_;
      first.delivered = true;
    }
    room_.notify_all();
  }

  const Pipeline& pipeline_;
  std::mutex inputMutex_;

  std::mutex mutex_;         // For all below.
  bool inputEnded_ = false;  // Set under both locks, so either serves to read it.
  std::condition_variable room_;
  std::condition_variable finished_;
  std::list<Hand> hands_;
  std::size_t working_ = 0;
  Slot* firstWaiting_ = nullptr;
  Slot* lastWaiting_ = nullptr;
  std::size_t waitingLines_ = 0;
  std::size_t waitingBytes_ = 0;
};

}  // namespace

void run(const Pipeline& pipeline) {
  const int failure = std::make_shared<Crew>(pipeline)->supervise();
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "cannot start a thread");
}

bool anyWorkerLeftBehind() { return workerLeftBehind; }

}  // namespace integrum::command
