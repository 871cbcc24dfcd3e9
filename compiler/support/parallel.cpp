// Worker threads made with pthreads, because std::thread cannot choose the size of its stack.
#include "compiler/support/parallel.h"

#include <flint/flint.h>
#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <ctime>
#include <exception>
#include <stdexcept>
#include <thread>
#include <vector>

#include "compiler/support/crash_note.h"
#include "runtime/algebra/flint/flint_scope.h"
#include "runtime/expr/arena.h"

namespace integrum::compiler {
namespace {

constexpr std::size_t kWorkerStackBytes = std::size_t{256} << 20;

struct WorkQueue {
  std::size_t count;
  const std::function<void(std::size_t)>* work;
  std::atomic<std::size_t> next{0};
  std::atomic<bool> failed{false};
  std::exception_ptr failure{};
};

void* drainQueue(void* argument) {
  auto& queue = *static_cast<WorkQueue*>(argument);
  try {
    const SignalStack signalStack;
    const core::FlintScope flintScope;
    core::ScopedArena arena;
    for (std::size_t index = queue.next++; index < queue.count && !queue.failed; index = queue.next++) {
      arena.reset();
      arena.setBudget({});
      (*queue.work)(index);
    }
  } catch (...) {
    if (!queue.failed.exchange(true)) queue.failure = std::current_exception();
  }
  flint_cleanup();  // FLINT and Arb keep caches for each thread.
  return nullptr;
}

}  // namespace

void forEachInParallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work) {
  if (count == 0) return;
  if (jobs == 0) jobs = std::max(1U, std::thread::hardware_concurrency());
  WorkQueue queue{count, &work};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kWorkerStackBytes);
  std::vector<pthread_t> threads;
  while (threads.size() < std::min<std::size_t>(jobs, count)) {
    pthread_t thread{};
    if (pthread_create(&thread, &attributes, drainQueue, &queue) != 0) break;
    threads.push_back(thread);
  }
  pthread_attr_destroy(&attributes);
  if (threads.empty()) throw std::runtime_error("cannot start a worker thread");
  for (pthread_t thread : threads) pthread_join(thread, nullptr);
  if (queue.failure) std::rethrow_exception(queue.failure);
}

double threadMicros() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return 1e6 * static_cast<double>(now.tv_sec) + 1e-3 * static_cast<double>(now.tv_nsec);
}

}  // namespace integrum::compiler
