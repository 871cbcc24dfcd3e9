// Formats diagnostics with their source line and a caret.
#include "dsl/diagnostics.h"

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

namespace integrum::dsl {
namespace {

// How many bytes of a long line are shown on each side of the caret.
constexpr std::size_t kExcerptReach = 120;

std::string excerptOf(const Source& source, Span span, int lineNumber) {
  const std::string_view line = source.line(lineNumber);
  const std::size_t caret = span.begin - (line.data() - source.text().data());
  std::size_t first = caret > kExcerptReach ? caret - kExcerptReach : 0;
  std::size_t last = std::min(line.size(), caret + kExcerptReach);
  while (first > 0 && !startsCharacter(line[first])) --first;
  while (last < line.size() && !startsCharacter(line[last])) ++last;

  std::string shown = first > 0 ? "  ..." : "  ";
  std::string marks(shown.size(), ' ');
  for (std::size_t at = first; at < last; ++at) {
    shown += static_cast<unsigned char>(line[at]) < ' ' ? ' ' : line[at];
    if (!startsCharacter(line[at]) || at >= caret + std::max<std::size_t>(1, span.end - span.begin)) continue;
    marks += at < caret ? ' ' : at == caret ? '^' : '~';
  }
  if (caret >= last) marks += '^';
  return shown + (last < line.size() ? "...\n" : "\n") + marks + "\n";
}

Diagnostic diagnosticAt(Severity severity, const Source& source, Span span, std::string message) {
  const Position position = source.positionOf(span.begin);
  return {severity, source.path(), position, std::move(message), excerptOf(source, span, position.line)};
}

}  // namespace

void Diagnostics::error(const Source& source, Span span, std::string message) {
  all_.push_back(diagnosticAt(Severity::Error, source, span, std::move(message)));
  ++errorCount_;
}

void Diagnostics::warning(const Source& source, Span span, std::string message) {
  all_.push_back(diagnosticAt(Severity::Warning, source, span, std::move(message)));
}

void Diagnostics::fileError(std::string path, std::string message) {
  all_.push_back({Severity::Error, std::move(path), {}, std::move(message), {}});
  ++errorCount_;
}

void Diagnostics::fileWarning(std::string path, std::string message) {
  all_.push_back({Severity::Warning, std::move(path), {0, 0}, std::move(message), ""});
}

void Diagnostics::setSubject(std::size_t first, const std::string& subject) {
  for (Diagnostic& diagnostic : std::span(all_).subspan(first)) diagnostic.subject = subject;
}

void Diagnostics::makeErrorsSkips(std::size_t first, const std::string& suffix) {
  for (Diagnostic& diagnostic : std::span(all_).subspan(first)) {
    if (diagnostic.severity != Severity::Error) continue;
    diagnostic.severity = Severity::Warning;
    diagnostic.skips = true;
    diagnostic.message += suffix;
    --errorCount_;
  }
}

std::string Diagnostics::render() const {
  std::vector<Diagnostic> ordered = all_;
  std::stable_sort(ordered.begin(), ordered.end(), [](const Diagnostic& a, const Diagnostic& b) {
    return std::tie(a.path, a.position.line, a.position.column) < std::tie(b.path, b.position.line, b.position.column);
  });
  std::string text;
  for (const Diagnostic& diagnostic : ordered) {
    text += diagnostic.path;
    if (diagnostic.position.line > 0) {
      text += ":" + std::to_string(diagnostic.position.line) + ":" + std::to_string(diagnostic.position.column);
    }
    text += diagnostic.severity == Severity::Error ? ": error: " : ": warning: ";
    text += diagnostic.message + "\n" + diagnostic.excerpt;
  }
  return text;
}

}  // namespace integrum::dsl
