// What is pasted along with a formula: another system's prompt, the number of an exercise, a second column.
#include "runtime/io/surroundings.h"

#include "runtime/io/latex/reader.h"

namespace integrum::core {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";

// In these patterns, 9 stands for a run of digits, and @ for a small letter.
constexpr std::string_view kPrompts[] = {">>> ", "sage: ", "integrum> ", "(%i9)", "In[9]:=", "In [9]:"};
constexpr std::string_view kLabelsThatAreFactors[] = {"9.", "(9)", "(@)"};
constexpr std::string_view kOtherLabels[] = {"9)", "@)", "@.", "9.)"};

// 0 if the text does not start so.
std::size_t lengthOfMatch(std::string_view text, std::string_view pattern) {
  std::size_t at = 0;
  for (const char wanted : pattern) {
    if (at == text.size()) return 0;
    const char c = text[at++];
    if (wanted == '9' ? !isDigit(c) : wanted == '@' ? c < 'a' || c > 'z' : c != wanted) return 0;
    while (wanted == '9' && at < text.size() && isDigit(text[at])) ++at;
  }
  return at;
}

Span withoutBlanks(std::string_view text, Span span) {
  while (!span.empty() && kBlanks.find(text[span.begin]) != std::string_view::npos) ++span.begin;
  while (!span.empty() && kBlanks.find(text[span.end - 1]) != std::string_view::npos) --span.end;
  return span;
}

// What follows a label and a space; empty if there is no such label.
Span afterLabel(std::string_view text, Span span, std::string_view pattern) {
  const std::size_t length = lengthOfMatch(span.of(text), pattern);
  const Span rest = withoutBlanks(text, {span.begin + length, span.end});
  return length != 0 && rest.begin > span.begin + length ? rest : Span();
}

bool startsBinaryOperator(char c) { return std::string_view("+*/^,=").find(c) != std::string_view::npos; }

Span withoutLabel(std::string_view text, Span span, Reading& reading) {
  const auto ignoringIt = [&](Span rest) {
    reading.doubt(span.begin, "this is taken for the number of the line, and is ignored");
    return rest;
  };
  for (const std::string_view pattern : kOtherLabels) {
    if (const Span rest = afterLabel(text, span, pattern); !rest.empty()) return ignoringIt(rest);
  }
  for (const std::string_view pattern : kLabelsThatAreFactors) {
    const Span rest = afterLabel(text, span, pattern);
    if (rest.empty() || startsBinaryOperator(text[rest.begin])) continue;
    const std::string_view formula = rest.of(text);
    const bool isDelimited = formula.starts_with('$') || formula.starts_with("\\(") || formula.starts_with("\\[");
    if (formula.starts_with("∫") || formula.starts_with("\\int") || (isDelimited && isLatex(formula)))
      return ignoringIt(rest);
    reading.doubt(span.begin, "this looks like the number of the line, but is read as a part of the integrand");
  }
  return span;
}

void doubtTabs(std::string_view text, Span span, Reading& reading) {
  for (std::size_t tab = text.find('\t', span.begin); tab < span.end;) {
    const Span before = withoutBlanks(text, {span.begin, tab});
    const Span after = withoutBlanks(text, {tab, span.end});
    const char last = text[before.end - 1];
    const bool continues = startsBinaryOperator(last) || startsBinaryOperator(text[after.begin]) ||
                           std::string_view("-([{\\").find(last) != std::string_view::npos ||
                           text.substr(before.end, after.begin - before.end).find('\n') != std::string_view::npos;
    if (!continues) {
      const std::string_view start = text.substr(0, after.begin + 2);
      if (start.find('#') != std::string_view::npos || start.find("(*") != std::string_view::npos) return;
      return reading.doubt(
          tab, "this tab is read as a space, which joins two columns into one expression; --column reads a table");
    }
    tab = text.find('\t', after.begin);
  }
}

}  // namespace

Span formulaWithin(std::string_view text, Reading& reading) {
  Span span = withoutBlanks(text, {0, text.size()});
  if (span.empty()) return {0, text.size()};
  while (span.end - span.begin > 2 && text[span.begin] == '`' && text[span.end - 1] == '`') {
    span = withoutBlanks(text, {span.begin + 1, span.end - 1});
  }
  for (const std::string_view prompt : kPrompts) span.begin += lengthOfMatch(span.of(text), prompt);
  if (span.of(text).ends_with('?')) --span.end;
  span = withoutLabel(text, withoutBlanks(text, span), reading);
  doubtTabs(text, span, reading);
  return span;
}

}  // namespace integrum::core
