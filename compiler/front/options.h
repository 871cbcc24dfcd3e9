// What DeclareFunction and DeclareOperator have in common: a signature, then options whose formulas become definitions.
#pragma once

#include <initializer_list>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/front/lower_clause.h"

namespace integrum::compiler {

// The `"Name" -> value` arguments after the signature. It points into the statement.
class Options {
 public:
  // Reports any that are malformed, repeated or not among `known`. The names of the formats are always known.
  Options(const dsl::Syntax& declaration, std::initializer_list<std::string_view> known, const FileContext& context);

  const dsl::Syntax* find(std::string_view name) const;  // Or null.
  // The items of a list, or else the value alone. None if the option is not given.
  std::span<const dsl::Syntax> items(std::string_view name) const;
  Spellings spellings(std::size_t arguments) const;

 private:
  std::string spelling(std::string_view format, std::size_t arguments) const;

  const FileContext& context_;
  std::map<std::string, const dsl::Syntax*, std::less<>> values_;
};

// These report what they refuse.
bool canBeDeclared(const dsl::Syntax& signature, const FileContext& context);
bool areDistinctBlanks(std::span<const dsl::Syntax* const> parameters, const FileContext& context);

// Appends a clause to the definition `index`, which is added under `name` if it is -1. No text can call that name.
void addFormula(int& index, const std::string& name, const ClauseSyntax& clause, const FileContext& context);

}  // namespace integrum::compiler
