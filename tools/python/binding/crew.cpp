// Threads with enough stack, and a handler of SIGINT that cancels their contexts.
#include "tools/python/binding/crew.h"

#include <pthread.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <thread>

namespace integrum::python {
namespace {

// Python acts on a signal only between its own instructions, so this handler goes in front of Python's for one call.
class InterruptScope {
 public:
  explicit InterruptScope(Crew& crew) {
    if (gettid() != getpid() || sigaction(SIGINT, nullptr, &previous_) != 0) return;
    if ((previous_.sa_flags & SA_SIGINFO) == 0 && (previous_.sa_handler == SIG_DFL || previous_.sa_handler == SIG_IGN))
      return;
    struct sigaction ours = previous_;
    ours.sa_flags |= SA_SIGINFO;
    ours.sa_sigaction = handle;
    crew_ = &crew;
    installed_ = true;
    sigaction(SIGINT, &ours, nullptr);
  }

  ~InterruptScope() {
    if (!installed_) return;
    sigaction(SIGINT, &previous_, nullptr);
    crew_ = nullptr;
    while (handling_ > 0) std::this_thread::yield();  // The handler may run in any thread.
  }

  InterruptScope(const InterruptScope&) = delete;
  InterruptScope& operator=(const InterruptScope&) = delete;

 private:
  static void handle(int signal, siginfo_t* info, void* machine) {
    ++handling_;
    if ((previous_.sa_flags & SA_SIGINFO) != 0) {
      previous_.sa_sigaction(signal, info, machine);
    } else {
      previous_.sa_handler(signal);
    }
    if (Crew* crew = crew_) crew->stop();
    --handling_;
  }

  static inline struct sigaction previous_;
  static inline std::atomic<Crew*> crew_ = nullptr;
  static inline std::atomic<int> handling_ = 0;
  bool installed_ = false;
};

bool hasEnoughStack() {
  static thread_local const bool enough = [] {
    pthread_attr_t attributes;
    std::size_t bytes = 0;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) return false;
    pthread_attr_getstacksize(&attributes, &bytes);
    pthread_attr_destroy(&attributes);
    return bytes >= kStackBytes - kStackBytes / 16;  // The main thread's is given less the environment.
  }();
  return enough;
}

// Fewer than `count` if the system refuses.
std::vector<pthread_t> startThreads(std::size_t count, void* (*start)(void*), void* argument) {
  std::vector<pthread_t> threads;
  if (count == 0) return threads;
  threads.reserve(count);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kStackBytes);
  pthread_t thread{};
  while (threads.size() < count && pthread_create(&thread, &attributes, start, argument) == 0)
    threads.push_back(thread);
  pthread_attr_destroy(&attributes);
  return threads;
}

}  // namespace

Crew::Crew(std::size_t tasks, std::size_t threads, Task task)
    : task_(std::move(task)), contexts_(std::max<std::size_t>(std::min(tasks, threads), 1)), done_(tasks) {}

bool Crew::run() noexcept {
  nextContext_ = 0;
  nextTask_ = 0;
  stopped_ = false;
  for (Context& context : contexts_) context.resume();
  try {
    const InterruptScope interrupts(*this);
    workInThreads();
  } catch (...) {
    failure_ = std::current_exception();
  }
  return !stopped_ && !failure_;
}

void Crew::rethrowFailure() const {
  if (failure_) std::rethrow_exception(failure_);
}

void Crew::workInThreads() {
  const bool takesPart = hasEnoughStack();
  const auto start = [](void* crew) -> void* {
    static_cast<Crew*>(crew)->work();
    return nullptr;
  };
  const std::vector<pthread_t> helpers = startThreads(contexts_.size() - (takesPart ? 1 : 0), start, this);
  if (!takesPart && helpers.empty()) throw std::runtime_error("the system refuses a thread with enough stack");
  if (takesPart) work();
  for (const pthread_t helper : helpers) pthread_join(helper, nullptr);
}

void Crew::stop() noexcept {
  stopped_ = true;
  for (Context& context : contexts_) context.cancel();
}

void Crew::work() noexcept {
  Context& context = contexts_[nextContext_++];
  try {
    for (std::size_t index = nextTask_++; index < done_.size() && !stopped_; index = nextTask_++) {
      if (done_[index] != 0) continue;
      task_(context, index);
      done_[index] = static_cast<char>(!stopped_);
      context.releaseMemory();
    }
  } catch (...) {
    const std::lock_guard lock(failureMutex_);
    if (!stopped_) failure_ = std::current_exception();
    stop();
  }
}

}  // namespace integrum::python
