// Property tests are quick unless the environment asks for more cases, or for other seeds.
#pragma once

#include <cstdlib>

namespace integrum::test {

inline long numberFromEnvironment(const char* name, long otherwise) {
  const char* asked = std::getenv(name);
  return asked == nullptr ? otherwise : std::strtol(asked, nullptr, 10);
}

}  // namespace integrum::test
