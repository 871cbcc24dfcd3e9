// Turns the bytes of a text file, however it was saved, into UTF-8 with plain line feeds.
#include "runtime/io/text_decoding.h"

#include <utility>

#include "runtime/io/utf8.h"

namespace integrum::core {
namespace {

constexpr char kNeverUtf8 = '\xFF';
constexpr std::size_t kBytesToSniff = 64;

}  // namespace

void TextDecoder::feed(std::string_view bytes, std::string& text) {
  pending_ += bytes;
  if (encoding_ == Encoding::Unknown) {
    // A line that ends must be answered without waiting for more, so its feed also ends the sniffing.
    if (pending_.size() < kBytesToSniff && pending_.find('\n', 1) == std::string::npos) return;
    chooseEncoding();
  }
  decodePending(text);
}

void TextDecoder::finish(std::string& text) {
  if (encoding_ == Encoding::Unknown) chooseEncoding();
  decodePending(text);
  if (!pending_.empty() || highSurrogate_ != 0) text += kNeverUtf8;
}

// Without a mark, UTF-16 shows in the zero bytes of its ASCII characters, which fall on one side of each pair.
void TextDecoder::chooseEncoding() {
  constexpr std::pair<std::string_view, Encoding> kMarks[] = {
      {"\xEF\xBB\xBF", Encoding::Utf8}, {"\xFF\xFE", Encoding::Utf16Little}, {"\xFE\xFF", Encoding::Utf16Big}};
  for (const auto& [mark, encoding] : kMarks) {
    if (pending_.starts_with(mark)) {
      pending_.erase(0, mark.size());
      encoding_ = encoding;
      return;
    }
  }
  const std::string_view start = std::string_view(pending_).substr(0, kBytesToSniff);
  std::size_t zeros[2] = {0, 0};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == 0 ? 1 : 0;
  const auto prevails = [&](int side) { return 4 * zeros[side] > start.size() - 2 && zeros[side] > zeros[1 - side]; };
  encoding_ = prevails(1) ? Encoding::Utf16Little : prevails(0) ? Encoding::Utf16Big : Encoding::Utf8;
}

void TextDecoder::decodePending(std::string& text) {
  std::size_t used = 0;
  if (encoding_ == Encoding::Utf8) {
    for (; used < pending_.size(); ++used) putByte(pending_[used], text);
  } else {
    const std::size_t high = encoding_ == Encoding::Utf16Little ? 1 : 0;
    const auto byteAt = [&](std::size_t at) -> char32_t { return static_cast<unsigned char>(pending_[at]); };
    for (; used + 1 < pending_.size(); used += 2) putUnit(byteAt(used + high) << 8 | byteAt(used + 1 - high), text);
  }
  pending_.erase(0, used);
}

void TextDecoder::putUnit(char32_t unit, std::string& text) {
  const bool isLow = unit >= 0xDC00 && unit < 0xE000;
  const char32_t high = std::exchange(highSurrogate_, 0);
  if (isLow != (high != 0)) putByte(kNeverUtf8, text);
  if (unit < 0x80) {
    putByte(static_cast<char>(unit), text);
    return;
  }
  afterReturn_ = false;
  if (isLow) {
    if (high != 0) appendCharacter(0x10000 + ((high - 0xD800) << 10) + (unit - 0xDC00), text);
  } else if (unit >= 0xD800 && unit < 0xDC00) {
    highSurrogate_ = unit;
  } else {
    appendCharacter(unit, text);
  }
}

void TextDecoder::putByte(char byte, std::string& text) {
  if (std::exchange(afterReturn_, byte == '\r') && byte == '\n') return;
  text += byte == '\r' ? '\n' : byte;
}

std::string decodeText(std::string_view bytes) {
  std::string text;
  TextDecoder decoder;
  decoder.feed(bytes, text);
  decoder.finish(text);

  std::size_t line = 1;
  std::size_t column = 1;
  for (std::string_view rest = text; !rest.empty();) {
    const Character character = firstCharacter(rest);
    if (character.code == 0) throw InputError(column, "line " + std::to_string(line) + " is not UTF-8 or UTF-16 text");
    line += character.code == '\n' ? 1 : 0;
    column = character.code == '\n' ? 1 : column + 1;
    rest.remove_prefix(character.bytes);
  }
  return text;
}

}  // namespace integrum::core
