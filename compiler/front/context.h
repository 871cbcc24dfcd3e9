// What the passes over one file share: its source, where faults go, and the functions that rule text defines.
#pragma once

#include <string>
#include <utility>

#include "compiler/front/function_table.h"
#include "compiler/ir/term.h"
#include "dsl/diagnostics.h"

namespace integrum::compiler {

// How a file is read. A dialect's library is plain rule text that may also write BuiltIn[Helper][arguments].
enum class Reading { Plain, Library, Rubi };

struct FileContext {
  const dsl::Source& source;
  dsl::Diagnostics& diagnostics;
  FunctionTable& functions;
  Reading reading = Reading::Plain;

  bool inDialect() const { return reading == Reading::Rubi; }

  void error(dsl::Span span, std::string message) const { diagnostics.error(source, span, std::move(message)); }
  void warning(dsl::Span span, std::string message) const { diagnostics.warning(source, span, std::move(message)); }
  Location locationOf(dsl::Span span) const {
    const dsl::Position position = source.positionOf(span.begin);
    return {position.line, position.column};
  }
  std::string placeOf(dsl::Span span) const { return source.path() + ":" + std::to_string(locationOf(span).line); }
};

inline std::string inQuotes(std::string_view name) { return "'" + std::string(name) + "'"; }

}  // namespace integrum::compiler
