// Tells the authors of files without the dialect what it would give them.
#include "compiler/front/dialect.h"

#include <set>
#include <utility>

#include "compiler/front/directives.h"
#include "compiler/front/lower_clause.h"
#include "dsl/parser.h"

namespace integrum::compiler {
namespace {

std::set<std::pair<std::string, int>> namesOfDialect() {
  std::set<std::pair<std::string, int>> names{{"Block", 2}};
  for (const std::string_view head : kInertHeads) names.emplace(head, 1);
  for (const LibraryFile& file : rubiLibrary()) {
    const dsl::Source source{std::string(file.name), std::string(file.text)};
    dsl::Diagnostics unused;
    const std::vector<dsl::Statement> statements = dsl::parse(source, unused);
    const SortedStatements sorted = sortStatements(statements, source, unused);
    for (const dsl::Statement* clause : sorted.clauses) {
      std::vector<const dsl::Syntax*> conditions;
      const dsl::Syntax& left = stripConditions(clause->syntax[0], conditions);
      if (!sorted.privateNames.contains(left.text)) names.emplace(left.text, static_cast<int>(left.operands.size()));
    }
  }
  return names;
}

}  // namespace

std::string dialectHintFor(std::string_view name, int arity) {
  static const std::set<std::pair<std::string, int>> names = namesOfDialect();
  return names.contains({std::string(name), arity}) ? kDialectHint : "";
}

}  // namespace integrum::compiler
