// Turns the bytes of a text file, however it was saved, into UTF-8 with plain line feeds.
#pragma once

#include <string>
#include <string_view>

#include "runtime/io/reader.h"

namespace integrum::core {

// Takes UTF-8, or UTF-16 of either byte order, with or without a byte-order mark; CRLF and CR become LF. Throws
// InputError, whose message names the line, for bytes that are neither.
std::string decodeText(std::string_view bytes);

// The same for text that arrives in pieces, cut anywhere. It never fails: what is malformed comes out as bytes that
// are not UTF-8, so that it spoils only its own line.
class TextDecoder {
 public:
  void feed(std::string_view bytes, std::string& text);
  void finish(std::string& text);

 private:
  enum class Encoding { Unknown, Utf8, Utf16Little, Utf16Big };

  void chooseEncoding();
  void decodePending(std::string& text);
  void putUnit(char32_t unit, std::string& text);
  void putByte(char byte, std::string& text);

  Encoding encoding_ = Encoding::Unknown;
  std::string pending_;
  char32_t highSurrogate_ = 0;
  bool afterReturn_ = false;
};

}  // namespace integrum::core
