// Prints the antiderivative of its argument under the rules that it is linked with.
#include <array>
#include <cstdio>

#include "runtime/driver/driver.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"

namespace integrum::generated {
const core::RuleSet& probeRules();
}

int main(int argc, char** argv) {
  using namespace integrum::core;
  if (argc != 2) return 2;
  const ScopedArena arena;
  const std::array ruleSets{&integrum::generated::probeRules()};
  std::fputs(write(integrate(read(argv[1]), variable(), ruleSets).result).c_str(), stdout);
  return 0;
}
