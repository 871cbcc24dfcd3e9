// What Rubi's packages hold beyond rule text: long strings, a choice at the top level, and a loader's list of files.
#pragma once

#include <string>
#include <vector>

#include "dsl/statements.h"

namespace integrum::dsl {

// As splitStatements, with each `If[TrueQ[$LoadShowSteps], a, b]` replaced by b. Strings may span lines.
std::vector<TokenStatement> splitPackage(const Source& source);

struct LoadedFile {
  std::string path;  // The strings, joined by slashes.
  Span span;
};

// Of each `LoadRules[FileNameJoin[{"a", "b"}]]`, in written order, however deep it stands.
std::vector<LoadedFile> loadedFiles(const Source& source);

}  // namespace integrum::dsl
