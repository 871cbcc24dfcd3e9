// The exceptions that the runtime throws.
#pragma once

#include <stdexcept>
#include <string>

namespace integrum::core {

// A division by zero, a pole, or a helper outside its domain. Inside a rule it rejects the binding.
class Undefined : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class Limit { Time, Steps, Depth, Size, Memory, Cancelled, Effort };

class LimitReached : public std::runtime_error {
 public:
  LimitReached(Limit limit, const std::string& reason) : std::runtime_error(reason), limit_(limit) {}
  Limit limit() const { return limit_; }

 private:
  Limit limit_;
};

}  // namespace integrum::core
