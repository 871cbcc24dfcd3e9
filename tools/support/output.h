// The last check of a command: whether its output arrived.
#pragma once

#include <cerrno>
#include <cstdio>
#include <cstring>

namespace integrum {

// Flushes standard output, through which std::cout writes too. If any of it was lost, says so in the program's name.
inline bool outputWasWritten(const char* program) {
  const bool flushed = std::fflush(stdout) == 0;
  if (flushed && std::ferror(stdout) == 0) return true;
  // The cause of an earlier failure is no longer known.
  std::fprintf(stderr, "%s: error: cannot write the output%s%s\n", program, flushed ? "" : ": ",
               flushed ? "" : std::strerror(errno));
  return false;
}

}  // namespace integrum
