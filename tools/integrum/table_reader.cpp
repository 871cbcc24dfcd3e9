// Reads one column of a CSV or TSV file, as spreadsheets save it.
#include "tools/integrum/table_reader.h"

#include <strings.h>

#include <algorithm>
#include <charconv>

#include "runtime/io/names.h"
#include "runtime/io/pasted_characters.h"
#include "runtime/io/utf8.h"

namespace integrum::command {
namespace {

constexpr std::size_t kMostLinesBeforeHeader = 100;
constexpr std::size_t kMostLinesInRow = 100;
constexpr std::size_t kLinesOfSample = 20;

std::string trimmedCell(std::string_view cell) {
  const auto isSpace = [](char32_t code) {
    return code == ' ' || code == '\t' || code == '\n' || core::isPastedSpace(code);
  };
  std::size_t begin = cell.size();
  std::size_t end = 0;
  for (std::size_t at = 0; at < cell.size();) {
    const core::Character character = core::firstCharacter(cell.substr(at));
    const std::size_t next = at + std::max<std::size_t>(character.bytes, 1);
    if (!isSpace(character.code)) {
      begin = std::min(begin, at);
      end = next;
    }
    at = next;
  }
  return begin < end ? std::string(cell.substr(begin, end - begin)) : "";
}

bool isUtf8(std::string_view text) {
  while (!text.empty() && core::firstCharacter(text).bytes != 0) text.remove_prefix(core::firstCharacter(text).bytes);
  return text.empty();
}

// Plain CSV from a Western spreadsheet is in Windows-1252, which is Latin-1 but for a few signs such as dashes.
std::string asUtf8(const std::string& cell) {
  if (isUtf8(cell)) return cell;
  std::string text;
  for (const unsigned char byte : cell) core::appendCharacter(byte == 0x96 || byte == 0x97 ? U'–' : byte, text);
  return text;
}

// People write '-x^2 or ="-x^2" to keep a spreadsheet from taking the text for a formula.
std::string withoutGuard(const std::string& cell) {
  if (cell.size() > 2 && cell.starts_with("=\"") && cell.ends_with('"')) return cell.substr(2, cell.size() - 3);
  return cell.starts_with("'-") || cell.starts_with("'+") ? cell.substr(1) : cell;
}

std::size_t countOutsideBrackets(std::string_view text, char delimiter) {
  std::size_t count = 0;
  int depth = 0;
  bool isQuoted = false;
  for (const char c : text) {
    isQuoted ^= c == '"';
    if (isQuoted) continue;
    depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    count += c == delimiter && depth <= 0 ? 1 : 0;
  }
  return count;
}

// The fence around a block that was copied from a chat, or the rule under a table's header.
bool isMarkdownLine(const std::string& text) {
  const bool isRule = text.find("---") != std::string::npos && text.find_first_not_of("|-: ") == std::string::npos;
  return isRule || (text.starts_with("```") && !text.substr(3).ends_with('`'));
}

std::size_t countFilled(const std::vector<std::string>& cells) {
  const auto last = std::find_if(cells.rbegin(), cells.rend(), [](const std::string& cell) { return !cell.empty(); });
  return static_cast<std::size_t>(cells.rend() - last);
}

}  // namespace

bool looksLikeHeader(const std::string& text) {
  constexpr std::size_t kLettersOfAWord = 4;
  if (text.find_first_of("^*+\\=") != std::string::npos) return false;
  bool hasWord = false;
  std::string word;
  for (const char c : text + ' ') {
    if (core::isLetter(c)) {
      word += c;
      continue;
    }
    const bool isCalled = !word.empty() && (c == '(' || c == '[');
    if (isCalled || (core::isListed(word, "x dx dt") && !looksLikeRow(text))) return false;
    hasWord |= word.size() >= kLettersOfAWord && !word.ends_with('x') && !core::isLatexLetterName(word) && c != '/' &&
               c != '_';
    word.clear();
  }
  return hasWord;
}

bool looksLikeRow(const std::string& text) {
  const std::string row = trimmedCell(text);
  const std::string_view withoutEnd = std::string_view(row).substr(0, row.find_last_not_of(';') + 1);
  return row.starts_with('"') || countOutsideBrackets(row, '\t') > 0 ||
         (row.find('\\') == std::string::npos &&
          countOutsideBrackets(withoutEnd, ',') + countOutsideBrackets(withoutEnd, ';') > 0);
}

bool TableReader::hasLine(std::size_t index) {
  while (index >= readAhead_.size()) {
    std::optional<Line> line = lines_.nextAsItIs();
    if (!line) return false;
    readAhead_.push_back(std::move(*line));
  }
  return true;
}

void TableReader::drop(std::size_t lineCount) {
  readAhead_.erase(readAhead_.begin(), readAhead_.begin() + static_cast<std::ptrdiff_t>(lineCount));
}

// A quotation mark opens a cell only at its start. One that does not close soon must not cost the rows after it.
TableReader::Row TableReader::rowAt(std::size_t index, char delimiter) {
  Row row{{""}};
  bool isQuoted = false;
  for (bool isAtStart = true;; ++row.lineCount) {
    const std::string& text = readAhead_[index + row.lineCount - 1].text;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const char c = text[at];
      if (c == '"' && isQuoted && text[at + 1] == '"') {
        row.cells.back() += text[at++];
      } else if (c == '"' && (isQuoted || isAtStart)) {
        isQuoted = !isQuoted;
      } else if (c == delimiter && !isQuoted) {
        row.cells.emplace_back();
      } else {
        row.cells.back() += c;
      }
      isAtStart = !isQuoted && (c == delimiter || (isAtStart && c == ' '));
    }
    if (!isQuoted) break;
    if (row.lineCount == kMostLinesInRow || row.cells.back().size() > core::kMostInputBytes ||
        !hasLine(index + row.lineCount)) {
      return {{readAhead_[index].text}, 1, false};
    }
    row.cells.back() += '\n';
  }
  for (std::string& cell : row.cells) cell = trimmedCell(asUtf8(cell));
  return row;
}

std::string TableReader::start() {
  if (!hasLine(0)) return "";
  const std::string& first = readAhead_[0].text;
  if (first.starts_with("PK\x03\x04") || first.starts_with("\xD0\xCF\x11\xE0")) {
    return "the file is a workbook; save it as CSV";
  }
  // Excel's way to name the delimiter.
  if (const std::size_t mark = first.find("sep=");
      mark <= 1 && first.size() <= 2 * mark + 5 && first.size() > mark + 4) {
    delimiters_ = first.substr(mark + 4, 1);
    drop(1);
  }
  return std::ranges::all_of(column_, core::isDigit) ? startAtNumber() : findHeader();
}

std::string TableReader::findHeader() {
  const std::string name = trimmedCell(column_);
  const auto isNamed = [&](const std::string& cell) { return strcasecmp(cell.c_str(), name.c_str()) == 0; };
  for (std::size_t line = 0; line < kMostLinesBeforeHeader && hasLine(line); ++line) {
    std::size_t lineCount = 0;
    for (const char delimiter : '\n' + delimiters_) {
      Row row = rowAt(line, delimiter);
      if (row.cells.size() <= header_.size() || std::ranges::none_of(row.cells, isNamed)) continue;
      header_ = std::move(row.cells);
      delimiter_ = delimiter;
      lineCount = row.lineCount;
    }
    if (header_.empty()) continue;
    if (std::ranges::count_if(header_, isNamed) > 1)
      return "two columns are named '" + name + "'; give the number of one";
    index_ = static_cast<std::size_t>(std::ranges::find_if(header_, isNamed) - header_.begin());
    width_ = header_.size();
    drop(line + lineCount);
    return "";
  }
  constexpr std::size_t kLongestEcho = 100;
  const auto header = std::ranges::find_if(readAhead_, [](const Line& line) { return looksLikeRow(line.text); });
  const Line& shown = header == readAhead_.end() ? readAhead_[0] : *header;
  return "no column is named '" + name + "'; give its name in the header, or its number. Line " +
         std::to_string(shown.number) + " is: " + asUtf8(shown.text.substr(0, kLongestEcho));
}

// The one that parts the most lines into the same number of cells. A bar counts only beside a header, as in |x| it is
// none.
char TableReader::commonestDelimiter() {
  char best = '\n';
  std::ptrdiff_t mostLines = 0;
  hasLine(kLinesOfSample - 1);
  for (const char delimiter : delimiters_) {
    std::vector<std::size_t> counts;
    for (const Line& line : readAhead_) counts.push_back(countOutsideBrackets(line.text, delimiter));
    for (const std::size_t count : counts) {
      const std::ptrdiff_t lines = std::ranges::count(counts, count);
      if (count == 0 || lines <= mostLines || (delimiter == '|' && delimiters_.size() > 1)) continue;
      best = delimiter;
      mostLines = lines;
      width_ = count + 1;
    }
  }
  return best;
}

std::string TableReader::startAtNumber() {
  std::size_t number = 0;
  std::from_chars(column_.data(), column_.data() + column_.size(), number);
  if (number == 0) return "columns are numbered from 1";
  index_ = number - 1;
  width_ = 1;
  delimiter_ = commonestDelimiter();
  if (index_ >= width_) return "the table has no column " + column_ + ", but only " + std::to_string(width_);
  while (header_.empty() && hasLine(0)) {
    const Row row = isMarkdownLine(readAhead_[0].text) ? Row() : rowAt(0, delimiter_);
    const std::size_t filled = countFilled(row.cells);
    const bool isTitle = filled == 1 && width_ > 1 && looksLikeHeader(row.cells[0]);
    const bool isHeader =
        index_ < filled && (looksLikeHeader(row.cells[index_]) || core::isListed(row.cells[index_], "f(x) F(x)"));
    if (filled > 0 && !isTitle && !isHeader) break;
    if (filled > 0) skippedLines_.push_back(readAhead_[0].number);
    if (isHeader && !isTitle) header_ = row.cells;
    drop(row.lineCount);
  }
  return "";
}

std::string TableReader::faultOf(const Row& row) const {
  if (!row.isClosed) return "a quotation mark in this row is never closed";
  if (countFilled(row.cells) > width_) {
    return "this row has " + std::to_string(countFilled(row.cells)) + " cells, and the table " +
           std::to_string(width_) + " columns; a cell that holds the delimiter needs quotation marks";
  }
  if (index_ >= row.cells.size() || row.cells[index_].empty()) return "this row has no cell in the column " + column_;
  if (row.cells[index_].find('\n') != std::string::npos && row.cells[index_].find('\\') == std::string::npos) {
    return "the cell has several lines, which may be several integrands; join them, or give each a row";
  }
  if (row.cells[index_].starts_with('#')) {
    return "the cell holds a spreadsheet's error; format the column as text, or -x is taken for a formula";
  }
  return "";
}

std::optional<Line> TableReader::next() {
  while (hasLine(0)) {
    const bool isComment = readAhead_[0].text.starts_with("# ") || isMarkdownLine(readAhead_[0].text);
    const Row row = isComment ? Row() : rowAt(0, delimiter_);
    Line line = std::move(readAhead_[0]);
    line.lastAtHand = readAhead_.size() == row.lineCount && (row.lineCount > 1 || line.lastAtHand);
    drop(row.lineCount);
    if (countFilled(row.cells) == 0 || row.cells == header_) continue;
    if (line.text.size() > core::kMostInputBytes) return line;
    line.fault = faultOf(row);
    if (line.fault.empty()) line.text = withoutGuard(row.cells[index_]);
    return line;
  }
  return std::nullopt;
}

}  // namespace integrum::command
