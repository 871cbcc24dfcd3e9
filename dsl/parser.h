// Parses rule text.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "dsl/diagnostics.h"
#include "dsl/syntax.h"

namespace integrum::dsl {

struct Statement {
  std::unique_ptr<std::pmr::memory_resource> storage;  // Of the tree, so a statement must not be assigned to.
  Syntax syntax;
  std::string comment;  // The comments directly above it, without their brackets.
};

enum class Statements {
  All,
  NoRules,  // Those that open with `Int` are skipped unparsed.
};

struct ParseOptions {
  bool package = false;  // See package.h.
  // Told of each statement whose syntax error has just been reported, and whether it opens with `Int`.
  std::function<void(Span statement, bool isRule)> onFault{};
};

// A statement with a syntax error is reported and left out.
std::vector<Statement> parse(const Source& source, Diagnostics& diagnostics, Statements wanted = Statements::All,
                             const ParseOptions& options = {});

}  // namespace integrum::dsl
