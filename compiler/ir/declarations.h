// DeclareFunction and DeclareOperator after lowering. Each formula is an index into Program::definitions, or -1.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "runtime/expr/declarations.h"

namespace integrum::compiler {

struct Spellings {
  std::string sympy;
  std::string maxima;
  std::string latex;
};

// The fields are those of core::DeclaredFunction.
struct FunctionDeclaration {
  std::string name;
  std::vector<std::string> parameters;
  std::uint32_t lists = 0;
  core::Symmetry symmetry;
  Spellings spellings;
  std::string typedNames;
  std::string kernel;
  int numerics = -1;
  int values = -1;
  std::vector<int> derivatives;  // One for each parameter.
  std::vector<int> series;       // Likewise.

  std::string path;  // As RuleFile::path.
  int line = 0;
};

// What tells the calls of one operator from all others.
struct OperatorForm {
  std::string name;
  std::size_t arity = 0;
  core::Builtin range = core::Builtin::None;
  std::size_t rangeSize = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): the check misreads the 0 that the default compares with.
  friend auto operator<=>(const OperatorForm&, const OperatorForm&) = default;
};

struct OperatorDeclaration {
  OperatorForm form;
  Spellings spellings;
  int value = -1;
  int equation = -1;
};

}  // namespace integrum::compiler
