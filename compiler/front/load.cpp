// The passes of the front end, in order: read, parse, classify, declare, lower, check.
#include "compiler/front/load.h"

#include <deque>
#include <map>
#include <utility>

#include "compiler/front/annotation.h"
#include "compiler/front/check_coefficients.h"
#include "compiler/front/check_shadowing.h"
#include "compiler/front/classify.h"
#include "compiler/front/rule_files.h"
#include "compiler/support/stable_hash.h"
#include "runtime/expr/arena.h"

namespace integrum::compiler {
namespace {

std::string defaultRuleName(const std::string& fileName, const std::string& ruleText) {
  const std::string base = fileName.substr(fileName.rfind('/') + 1);
  std::string text = ruleText;
  std::erase_if(text, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
  return base.substr(0, base.rfind('.')) + "-" + stableHashDigits(text, 8);
}

class ProgramLoader {
 public:
  explicit ProgramLoader(LoadResult& result) : result_(result), functions_(result.program.definitions) {}

  // Declares the file's definitions, so that any file can call them.
  void add(std::optional<dsl::Source> source, const std::string& name, dsl::Statements wanted) {
    if (!source) return;
    ParsedFile& file = files_.emplace_back(ParsedFile{std::move(*source), name, wanted, {}, {}});
    const int errorsBefore = result_.diagnostics.errorCount();
    file.statements = dsl::parse(file.source, result_.diagnostics, wanted);
    if (file.statements.empty() && wanted == dsl::Statements::All && result_.diagnostics.errorCount() == errorsBefore) {
      result_.diagnostics.fileWarning(file.source.path(), "the file holds no rule and no definition");
    }
    for (const dsl::Statement& statement : file.statements) {
      std::optional<ClassifiedStatement> classified = classify(statement, contextOf(file));
      if (classified && (classified->isRule() || declare(*classified, file)))
        file.classified.push_back(std::move(*classified));
    }
  }

  void lowerFiles() {
    for (const ParsedFile& file : files_) {
      core::ScopedArena arena;  // For the constants and patterns that the runtime normalises.
      RuleFile rules{file.source.path(), file.name, {}};
      for (const ClassifiedStatement& statement : file.classified) {
        if (statement.isRule()) {
          addRule(statement, contextOf(file), rules);
        } else {
          addClause(statement, contextOf(file));
        }
      }
      if (file.wanted == dsl::Statements::All) result_.program.files.push_back(std::move(rules));
    }
  }

 private:
  struct ParsedFile {
    dsl::Source source;
    std::string name;
    dsl::Statements wanted;
    std::vector<dsl::Statement> statements;
    std::vector<ClassifiedStatement> classified;
  };

  struct Declared {
    const ParsedFile* file = nullptr;
    std::string place;
    ShadowCheck clauses;
  };

  FileContext contextOf(const ParsedFile& file) { return {file.source, result_.diagnostics, functions_}; }

  // All clauses of a definition stand in one file, so that two authors cannot extend each other's by accident.
  bool declare(const ClassifiedStatement& statement, const ParsedFile& file) {
    const FileContext context = contextOf(file);
    int index = functions_.find(statement.name, statement.arity());
    if (index < 0) {
      index = functions_.add({statement.name, statement.arity(), {}});
      declared_[index] = {&file, context.placeOf(statement.nameSpan), {}};
    }
    if (declared_[index].file == &file) return true;
    context.error(statement.nameSpan, inQuotes(statement.name) + " is already defined at " + declared_[index].place);
    return false;
  }

  static bool isReachable(const Clause& clause, const std::string& description, const ClassifiedStatement& statement,
                          const FileContext& context, ShadowCheck& earlier) {
    std::string reason = earlier.admit(clause, description + " at " + context.placeOf(statement.nameSpan));
    if (reason.empty()) return true;
    context.error(statement.nameSpan, std::move(reason));
    return false;
  }

  void addClause(const ClassifiedStatement& statement, const FileContext& context) {
    const int index = functions_.find(statement.name, statement.arity());
    std::optional<LoweredClause> lowered = lowerClause(statement.clause, context);
    if (lowered && isReachable(lowered->clause, "the clause", statement, context, declared_[index].clauses)) {
      functions_.definition(index).clauses.push_back(std::move(lowered->clause));
    }
  }

  bool claimName(const std::string& name, const ClassifiedStatement& statement, const FileContext& context) {
    const auto [entry, isNew] = rulePlaces_.emplace(name, context.placeOf(statement.nameSpan));
    if (!isNew) context.error(statement.nameSpan, "the rule at " + entry->second + " is also named " + inQuotes(name));
    return isNew;
  }

  void addRule(const ClassifiedStatement& statement, const FileContext& context, RuleFile& file) {
    Rule rule;
    annotate(rule, statement.comment);
    const bool named = !rule.name.empty();
    const bool nameIsFree = !named || claimName(rule.name, statement, context);
    std::optional<LoweredClause> lowered = lowerClause(statement.clause, context);
    if (!lowered) return;
    checkCoefficients(*lowered, statement.clause.variable, context);
    rule.clause = std::move(lowered->clause);
    const std::string description = named ? "rule " + inQuotes(rule.name) : "the rule";
    if (!nameIsFree || !isReachable(rule.clause, description, statement, context, rules_)) return;
    if (!named) rule.name = defaultRuleName(file.name, rule.clause.text);
    if (named || claimName(rule.name, statement, context)) file.rules.push_back(std::move(rule));
  }

  LoadResult& result_;
  FunctionTable functions_;
  std::deque<ParsedFile> files_;
  std::map<int, Declared> declared_;
  std::map<std::string, std::string> rulePlaces_;
  ShadowCheck rules_;
};

}  // namespace

LoadResult loadProgram(const std::vector<std::string>& paths) {
  LoadResult result;
  const RulePaths found = findRuleFiles(paths, result.diagnostics);
  ProgramLoader loader(result);
  for (const RulePath& file : found.neighbours) {
    loader.add(readSource(file.path, result.diagnostics), file.name, dsl::Statements::NoRules);
  }
  for (const RulePath& file : found.requested) {
    loader.add(readSource(file.path, result.diagnostics), file.name, dsl::Statements::All);
  }
  loader.lowerFiles();
  return result;
}

LoadResult loadProgramText(const std::string& name, const std::string& text) {
  LoadResult result;
  ProgramLoader loader(result);
  loader.add(decodeSource(name, text, result.diagnostics), name, dsl::Statements::All);
  loader.lowerFiles();
  return result;
}

dsl::Diagnostics checkSyntax(const std::vector<std::string>& paths) {
  dsl::Diagnostics diagnostics;
  for (const RulePath& file : findRuleFiles(paths, diagnostics).requested) {
    if (const std::optional<dsl::Source> source = readSource(file.path, diagnostics)) dsl::parse(*source, diagnostics);
  }
  return diagnostics;
}

}  // namespace integrum::compiler
