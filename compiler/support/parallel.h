// Spreads independent pieces of work over threads that are fit to run the engine.
#pragma once

#include <cstddef>
#include <functional>

namespace integrum::compiler {

// Calls work(0) to work(count - 1) on `jobs` threads (0: one a core). Each call has a deep stack and an empty current
// arena. The first exception stops the work and is thrown again here.
void forEachInParallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

// The processor time that this thread has used: unlike a clock, it does not run while others have the core.
double threadMicros();

}  // namespace integrum::compiler
