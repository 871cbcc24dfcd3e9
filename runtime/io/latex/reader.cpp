// Tells LaTeX from typed input, and finds the formula between its delimiters.
#include "runtime/io/latex/reader.h"

#include <algorithm>

#include "runtime/io/latex/parser.h"
#include "runtime/io/pasted_characters.h"
#include "runtime/io/reader.h"

namespace integrum::core {
namespace {

constexpr std::size_t kAbsent = std::string_view::npos;

struct Delimiters {
  std::string_view open;
  std::string_view close;
};

constexpr Delimiters kDelimiters[] = {{"$$", "$$"}, {"$", "$"}, {"\\(", "\\)"}, {"\\[", "\\]"}, {"<math>", "</math>"}};

struct Opening {
  std::size_t offset;
  const Delimiters* delimiters;  // Null if there is none.
};

Opening firstOpening(std::string_view text, std::size_t from) {
  for (std::size_t at = from; at < text.size(); ++at) {
    if (text.substr(at).starts_with("\\$")) ++at;
    if (at > 0 && text.substr(at - 1).starts_with("\\$")) continue;
    for (const Delimiters& delimiters : kDelimiters) {
      const std::string_view rest = text.substr(at);
      if (rest.starts_with(delimiters.open) && lengthOfWolframCharacter(rest) == 0) return {at, &delimiters};
    }
  }
  return {kAbsent, nullptr};
}

Span mathWithin(const ReadingRequest& request, Reading& reading) {
  const std::string_view text = request.text.substr(0, request.span.end);
  const auto [offset, delimiters] = firstOpening(text, request.span.begin);
  if (delimiters == nullptr) return request.span;
  Span math{offset + delimiters->open.size(), offset};
  do {
    math.end = text.find(delimiters->close, std::max(math.begin, math.end + 1));
  } while (math.end != kAbsent && text.substr(math.end - 1).starts_with("\\$"));
  if (math.end == kAbsent) {
    throw InputError(columnAt(text, offset), "this '" + std::string(delimiters->open) + "' is never closed");
  }
  const std::size_t after = math.end + delimiters->close.size();
  if (const Opening second = firstOpening(text, after); second.delimiters != nullptr) {
    throw InputError(columnAt(text, second.offset), "this starts a second formula: give one at a time");
  }
  for (const Span outside : {Span{request.span.begin, offset}, Span{after, text.size()}}) {
    const std::size_t word = outside.of(text).find_first_not_of(" \t\r\n.,;?\\");
    if (word == kAbsent) continue;
    if (!request.variable) throw InputError(columnAt(text, outside.begin + word), "this is outside the formula");
    reading.doubt(outside.begin + word, "the text outside the formula is ignored");
  }
  while (!math.empty() && text[math.end - 1] == '\\') --math.end;
  return math;
}

}  // namespace

bool isLatex(std::string_view text) {
  const std::size_t first = text.find_first_not_of(' ');
  const std::size_t last = text.find_last_not_of(" .,;");
  if (last != kAbsent && last > first + 1 && text[first] == '$' && text[last] == '$') return true;
  if (text.find('\\') == kAbsent) return false;
  std::size_t openComments = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("(*") || (openComments > 0 && rest.starts_with("*)"))) {
      openComments = rest[0] == '(' ? openComments + 1 : openComments - 1;
      ++at;
    } else if (openComments == 0 && rest[0] == '#') {
      at = std::min(text.find('\n', at), text.size());
    } else if (openComments == 0 && rest[0] == '\\' && lengthOfWolframCharacter(rest) == 0) {
      return true;
    }
  }
  return false;
}

Expr readLatex(const ReadingRequest& request, LatexGoal goal, Reading& reading) {
  reading.isInMathNotation = true;
  const Span math = mathWithin(request, reading);
  return latex::Parser(latex::tokensOf(request.text, math, reading), request, reading).parseWhole(goal);
}

void checkForLostBackslash(const ReadingRequest& request, Reading& reading) {
  constexpr std::string_view kCause =
      "a backslash has become a control character here, as in a string that is not raw: write r\"\\frac\" in Python";
  constexpr std::string_view kRemains[] = {"\frac",  "\tan", "\theta", "\times", "\text",  "\tfrac", "\tau",
                                           "\right", "\rho", "\beta",  "\begin", "\alpha", "\arc",   "\var"};
  const std::string_view text = request.text.substr(0, request.span.end);
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (static_cast<unsigned char>(text[at]) >= ' ') continue;
    for (const std::string_view remains : kRemains) {
      if (!text.substr(at).starts_with(remains)) continue;
      const std::string_view after = text.substr(at + remains.size());
      const bool inComment = text.substr(0, at).find('#') != kAbsent || text.substr(0, at).find("(*") != kAbsent;
      if (inComment) return;
      if (isLatex(text) || after.starts_with('{') || text[at] < '\t') {
        throw InputError(columnAt(text, at), std::string(kCause));
      }
      return reading.doubt(at, kCause);
    }
  }
}

}  // namespace integrum::core
