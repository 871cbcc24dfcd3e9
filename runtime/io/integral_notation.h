// Finds the parts of an integral that is typed as in a book or in words: ∫₀¹ x² dx, integrate x^2 dx from 0 to 1, t dt.
#pragma once

#include <optional>
#include <vector>

#include "runtime/io/reading.h"

namespace integrum::core {

// A part that is not written is empty.
struct WrittenIntegral {
  struct Range {
    Span variable{};
    Span lower{};
    Span upper{};
  };

  bool hasSign = false;
  Span factor{};  // Before the sign.
  Span integrand{};
  Span innerDifferential{};     // As in dx/x; it is read as 1.
  std::vector<Range> ranges{};  // The outermost first. None if the text is an expression, perhaps after a label "I =".
};

WrittenIntegral findWrittenIntegral(const ReadingRequest& request, Reading& reading);

}  // namespace integrum::core
