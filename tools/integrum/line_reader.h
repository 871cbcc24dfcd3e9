// Reads the problems of a file or pipe as they arrive, in bounded memory, leaving out blank lines and comments.
#pragma once

#include <atomic>
#include <cstddef>
#include <deque>
#include <optional>
#include <string>

#include "runtime/io/text_decoding.h"

namespace integrum::command {

struct Line {
  std::size_t number = 1;
  std::string text;        // Cut just past the reader's limit, which it thus still exceeds.
  bool lastAtHand = true;  // The next line may be long in coming, so the answer should not wait in a buffer.
  bool isFirst = false;
  std::string fault{};  // Why a row of a table holds no problem.
};

class LineReader {
 public:
  explicit LineReader(int descriptor) : descriptor_(descriptor) {}

  std::optional<Line> next();
  std::optional<Line> nextAsItIs();                     // Be it blank or a comment.
  std::size_t bytesRead() const { return bytesRead_; }  // Safe from any thread.
  int error() const { return error_; }                  // The errno that ended the reading, or 0.

 private:
  bool fill();
  std::optional<Line> readLine();
  bool skipLongComment(std::size_t depth);

  int descriptor_;
  core::TextDecoder decoder_;
  std::string buffer_;
  std::size_t consumed_ = 0;
  std::size_t lineCount_ = 0;
  std::deque<Line> readAhead_;
  std::atomic<std::size_t> bytesRead_ = 0;
  int error_ = 0;
  bool gaveLine_ = false;
  bool ended_ = false;
};

// Whether a line holds nothing but space and whole comments.
bool isBlank(const std::string& text);

}  // namespace integrum::command
