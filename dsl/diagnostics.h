// Errors and warnings about rule text, collected so that one run reports them all.
#pragma once

#include <string>
#include <vector>

#include "dsl/source.h"

namespace integrum::dsl {

enum class Severity { Warning, Error };

struct Diagnostic {
  Severity severity = Severity::Error;
  std::string path;
  Position position;  // Line 0 for a fault of the whole file.
  std::string message;
  std::string excerpt;    // The source line and the caret below it.
  std::string subject{};  // The rule or definition that it is about, where that is known.
  bool skips = false;     // A warning that was an error: its statement is left out.
};

class Diagnostics {
 public:
  void error(const Source& source, Span span, std::string message);
  void warning(const Source& source, Span span, std::string message);
  void fileError(std::string path, std::string message);
  void fileWarning(std::string path, std::string message);

  // These change the diagnostics from position `first` on.
  void setSubject(std::size_t first, const std::string& subject);
  void makeErrorsSkips(std::size_t first, const std::string& suffix);

  const std::vector<Diagnostic>& all() const { return all_; }
  int errorCount() const { return errorCount_; }
  int warningCount() const { return static_cast<int>(all_.size()) - errorCount_; }
  bool hasErrors() const { return errorCount_ > 0; }

  // In a compiler's style, ordered by file and position. Empty when there is nothing to say.
  std::string render() const;

 private:
  std::vector<Diagnostic> all_;
  int errorCount_ = 0;
};

}  // namespace integrum::dsl
