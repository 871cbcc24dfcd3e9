// How work on the real line gives up.
#pragma once

#include <stdexcept>

namespace integrum::core {

// A fact that the answer would rest on could not be shown. The message says which.
class NotEstablished : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace integrum::core
