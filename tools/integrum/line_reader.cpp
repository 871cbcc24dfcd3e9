// Reads the problems of a file or pipe as they arrive, in bounded memory, leaving out blank lines and comments.
#include "tools/integrum/line_reader.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <utility>

#include "runtime/io/lexer.h"

namespace integrum::command {
namespace {

constexpr std::size_t kMostCommentLines = 1000;

// Passes over space and comments, of which `depth` are open. Gives the offset of the first other text, or npos.
std::size_t skipComments(const std::string& text, std::size_t& depth) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool opens = text[at] == '(' && text[at + 1] == '*';
    if (opens || (depth > 0 && text[at] == '*' && text[at + 1] == ')')) {
      depth = opens ? depth + 1 : depth - 1;
      ++at;
    } else if (depth == 0 && text[at] != ' ' && text[at] != '\t') {
      return at;
    }
  }
  return std::string::npos;
}

}  // namespace

bool isBlank(const std::string& text) {
  std::size_t depth = 0;
  const std::size_t start = skipComments(text, depth);
  if (start == std::string::npos) return depth == 0;
  if (core::isLetter(text[start]) || core::isDigit(text[start])) return false;
  if (text[start] == '#') return true;
  try {
    // The lexer knows the rarer kinds of space.
    return core::Lexer(text, core::Syntax::Typed).next().kind == core::TokenKind::End;
  } catch (const core::InputError&) {
    return false;
  }
}

std::optional<Line> LineReader::next() {
  while (std::optional<Line> line = nextAsItIs()) {
    std::size_t depth = 0;
    const bool opensLongComment = skipComments(line->text, depth) == std::string::npos && depth > 0;
    const bool cut = line->text.size() > core::kMostInputBytes;
    if (!cut && (opensLongComment ? skipLongComment(depth) : isBlank(line->text))) continue;
    line->isFirst = !std::exchange(gaveLine_, true);
    return line;
  }
  return std::nullopt;
}

// A comment that does not close soon is a bad line, and must not cost the lines after it.
bool LineReader::skipLongComment(std::size_t depth) {
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < kMostCommentLines && bytes <= core::kMostInputBytes; ++i) {
    if (i == readAhead_.size()) {
      std::optional<Line> line = readLine();
      if (!line) return false;
      readAhead_.push_back(std::move(*line));
    }
    std::string& text = readAhead_[i].text;
    bytes += text.size();
    const std::size_t rest = std::min(skipComments(text, depth), text.size());
    if (rest == text.size() && depth > 0) continue;
    text.replace(0, rest, rest, ' ');
    readAhead_.erase(readAhead_.begin(), readAhead_.begin() + static_cast<std::ptrdiff_t>(i));
    return true;
  }
  return false;
}

std::optional<Line> LineReader::nextAsItIs() {
  if (readAhead_.empty()) return readLine();
  Line line = std::move(readAhead_.front());
  readAhead_.pop_front();
  return line;
}

std::optional<Line> LineReader::readLine() {
  if (consumed_ == buffer_.size() && !fill()) return std::nullopt;
  Line line;
  line.number = ++lineCount_;
  do {
    const std::size_t end = std::min(buffer_.find('\n', consumed_), buffer_.size());
    line.text.append(buffer_, consumed_, std::min(end - consumed_, core::kMostInputBytes + 1 - line.text.size()));
    consumed_ = std::min(end + 1, buffer_.size());
    if (end < buffer_.size()) break;
  } while (fill());
  line.lastAtHand = buffer_.find('\n', consumed_) == std::string::npos;
  return line;
}

bool LineReader::fill() {
  buffer_.clear();
  consumed_ = 0;
  while (buffer_.empty() && !ended_) {
    char bytes[1 << 15];
    const ssize_t count = ::read(descriptor_, bytes, sizeof bytes);
    if (count > 0) {
      bytesRead_ += static_cast<std::size_t>(count);
      decoder_.feed({bytes, static_cast<std::size_t>(count)}, buffer_);
    } else if (count == 0 || errno != EINTR) {
      error_ = count == 0 ? 0 : errno;
      ended_ = true;
      decoder_.finish(buffer_);
    }
  }
  return !buffer_.empty();
}

}  // namespace integrum::command
