// The names that rule text can call: its own definitions, the helpers, the built-ins and the language's forms.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/ir/program.h"

namespace integrum::compiler {

class FunctionTable {
 public:
  explicit FunctionTable(std::vector<Definition>& definitions) : definitions_(definitions) {}

  // The index in the definitions, or -1.
  int find(std::string_view name, int arity) const;
  int add(Definition definition);
  Definition& definition(int index) { return definitions_[index]; }

  // Whether the name is a definition's or a helper's, of any arity.
  bool isComputed(std::string_view name) const;

  // Why a call of `name` with that many arguments resolves to nothing.
  std::string explainUnresolved(std::string_view name, int arity) const;

 private:
  std::vector<int> aritiesOf(std::string_view name) const;

  std::vector<Definition>& definitions_;
  std::multimap<std::string, int, std::less<>> indices_;
};

// With, If, Map and the other forms that the compiler itself translates.
bool isLanguageForm(std::string_view name);
bool languageFormTakes(std::string_view name, int arity);

// For a construct of the Wolfram Language that parses but cannot be compiled, a message that names it; else nothing.
std::string explainUnsupported(std::string_view name);

bool builtinTakes(std::string_view name, int arity);

}  // namespace integrum::compiler
