// Puts a written pattern into the form that the runtime gives to the expressions which it should match.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "compiler/front/context.h"
#include "compiler/ir/pattern.h"
#include "dsl/syntax.h"

namespace integrum::compiler {

// A blank as written.
struct WrittenBlank {
  std::string name;  // May be empty.
  dsl::Span span;
  int record = -1;  // Of a blank such as `chart_Chart`.
};

struct WrittenPatterns {
  std::vector<Pattern> patterns;  // A blank's `slot` indexes `blanks`.
  std::vector<WrittenBlank> blanks;
  std::vector<dsl::Syntax> tests;          // From `p /; test` and `name_?Test` inside the patterns.
  std::set<std::string> unknownFunctions;  // The f of f[u_] and f'[u_], which matches only itself.
};

// How names read inside a pattern.
struct PatternNames {
  std::string variable;            // Stands for the variable of integration, as a blank or bare. May be empty.
  std::vector<std::string> outer;  // Bound outside; written bare, each must equal its value there.
};

// Appends one pattern. A faulty one is reported, and its blanks are still listed.
void normalisePattern(const dsl::Syntax& syntax, const PatternNames& names, const FileContext& context,
                      WrittenPatterns& written);

}  // namespace integrum::compiler
