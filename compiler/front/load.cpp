// The passes of the front end, in order: read, parse, declare, order, lower, check.
#include "compiler/front/load.h"

#include <algorithm>
#include <cctype>
#include <deque>
#include <map>
#include <set>
#include <utility>

#include "compiler/front/annotation.h"
#include "compiler/front/check_coefficients.h"
#include "compiler/front/check_shadowing.h"
#include "compiler/front/check_slips.h"
#include "compiler/front/classify.h"
#include "compiler/front/declared_names.h"
#include "compiler/front/dialect.h"
#include "compiler/front/directives.h"
#include "compiler/front/phases.h"
#include "compiler/front/prelude.h"
#include "compiler/front/records.h"
#include "compiler/front/rule_files.h"
#include "compiler/interpreter/declarations.h"
#include "compiler/interpreter/interpreter.h"
#include "compiler/support/stable_hash.h"
#include "runtime/expr/arena.h"
#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

constexpr int kLibraryOrigin = -2;

std::string defaultRuleName(const std::string& fileName, std::string_view ruleText, Dialect dialect) {
  const std::string base = fileName.substr(fileName.rfind('/') + 1);
  std::string text(ruleText);
  std::erase_if(text, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
  // Rubi's files have a number, and after a space a formula.
  const bool isNumbered = dialect == Dialect::Rubi && std::isdigit(static_cast<unsigned char>(base[0])) != 0;
  return base.substr(0, std::min(base.rfind('.'), isNumbered ? base.find(' ') : std::string::npos)) + "-" +
         stableHashDigits(text, 8);
}

struct ParsedFile {
  ParsedFile(dsl::Source text, RulePath found, dsl::Statements wantedStatements, FunctionTable& shared)
      : source(std::move(text)),
        path(std::move(found)),
        wanted(wantedStatements),
        publicNames(shared),
        names(shared, source.path()) {}

  dsl::Source source;
  RulePath path;
  dsl::Statements wanted;
  FunctionTable& publicNames;  // Those of its origin.
  FunctionTable names;
  std::vector<dsl::Statement> statements;
  SortedStatements sorted;
  std::vector<ClassifiedStatement> classified;
};

// For the constants and patterns that the runtime normalises. The prelude comes first, as only it has formulas yet.
class PatternArena {
 public:
  explicit PatternArena(const Program& program) : own_(program) {
    std::vector<core::Declarations> all;
    if (program.prelude != nullptr) prelude_.emplace(*program.prelude).addDeclarations(all);
    all.push_back(own_.all());
    arena_.setDeclarations(std::move(all));
  }

 private:
  InterpretedDeclarations own_;
  std::optional<Interpreter> prelude_;
  core::ScopedArena arena_;
};

class ProgramLoader {
 public:
  explicit ProgramLoader(LoadResult& result)
      : result_(result), publicNames_(result.program.definitions), declaredNames_(result.program, publicNames_) {}

  void parse(std::optional<dsl::Source> source, const RulePath& path, dsl::Statements wanted) {
    if (!source) return;
    FunctionTable& shared = namesByOrigin_.try_emplace(path.origin, publicNames_, "").first->second;
    ParsedFile& file = files_.emplace_back(std::move(*source), path, wanted, shared);
    const std::size_t first = result_.diagnostics.all().size();
    const auto onFault = [&](dsl::Span span, bool isRule) {
      settle(result_.diagnostics.all().size() - 1, file, span, isRule, isRule ? "" : nameByText(file, span));
    };
    file.statements = dsl::parse(file.source, result_.diagnostics, wanted, {contextOf(file).inDialect(), onFault});
    if (file.statements.empty() && wanted == dsl::Statements::All && result_.diagnostics.all().size() == first) {
      result_.diagnostics.fileWarning(file.source.path(), "the file holds no rule and no definition");
    }
    file.sorted = sortStatements(file.statements, file.source, result_.diagnostics);
  }

  void compile() {
    if (dialect() == Dialect::Rubi) addLibrary();
    for (ParsedFile& file : files_) declareFunctionsAndOperators(file);
    for (ParsedFile& file : files_) declareRecords(file);
    for (ParsedFile& file : files_) declareDefinitions(file);
    if (dialect() == Dialect::Rubi) linkLibrary();
    findSignatures();
    lowerDeclarations();
    const PatternArena arena(result_.program);
    for (ParsedFile* file : inOrderOfPriority()) lower(*file);
    for (const ParsedFile& file : files_) suggestDialect(file.source);
  }

 private:
  struct Declared {
    const ParsedFile* file = nullptr;
    std::string place;
    ShadowCheck clauses;
    std::map<std::string, std::size_t> byLeftSide{};
  };

  struct RulePosition {
    std::size_t file;
    std::size_t rule;
  };

  Dialect dialect() const { return result_.program.dialect; }

  FileContext contextOf(ParsedFile& file) {
    const Reading reading = file.path.origin == kLibraryOrigin ? Reading::Library
                            : dialect() == Dialect::Rubi       ? Reading::Rubi
                                                               : Reading::Plain;
    return {file.source, result_.diagnostics, file.names, reading};
  }

  std::string nameByText(const ParsedFile& file, dsl::Span statement) const {
    return defaultRuleName(file.path.name, file.source.text(statement), dialect());
  }

  // Says whom the diagnostics from `first` on are about. In a dialect, an error costs only its statement.
  void settle(std::size_t first, ParsedFile& file, dsl::Span statement, bool isRule, std::string name) {
    dsl::Diagnostics& diagnostics = result_.diagnostics;
    if (first == diagnostics.all().size()) return;
    if (name.empty()) name = nameByText(file, statement);
    const auto isError = [](const dsl::Diagnostic& each) { return each.severity == dsl::Severity::Error; };
    if (isRule && std::ranges::any_of(std::span(diagnostics.all()).subspan(first), isError)) {
      const std::string wanted = name;
      for (int number = 2; !result_.skipped.insert(name).second; ++number) name = wanted + "-" + std::to_string(number);
    }
    diagnostics.setSubject(first, name);
    if (contextOf(file).inDialect())
      diagnostics.makeErrorsSkips(first, isRule ? "; the rule is skipped" : "; the statement is skipped");
  }

  void suggestDialect(const dsl::Source& source) {
    const auto holds = [&](std::string_view text) { return source.text().find(text) != std::string_view::npos; };
    const auto isOwnError = [&](const dsl::Diagnostic& each) {
      return each.severity == dsl::Severity::Error && each.path == source.path();
    };
    if (dialect() == Dialect::None && std::ranges::any_of(result_.diagnostics.all(), isOwnError) &&
        (holds("$LoadShowSteps") || holds("LoadRules["))) {
      result_.diagnostics.fileWarning(source.path(), "this reads like a file of Rubi's; try --dialect rubi");
    }
  }

  // After all other files, whose definitions thus come first.
  void addLibrary() {
    for (const LibraryFile& file : rubiLibrary()) {
      const std::string name(file.name);
      parse(dsl::Source(name, std::string(file.text)), {name, name, kLibraryOrigin}, dsl::Statements::NoRules);
    }
    namesByOrigin_.at(kLibraryOrigin).becomeLibrary();
    for (const std::string_view head : kInertHeads) publicNames_.addHead(std::string(head), 1);
  }

  void linkLibrary() {
    result_.program.preparation = publicNames_.findInLibrary(kPreparation, 1);
    result_.program.activation = publicNames_.findInLibrary(kActivation, 1);
    for (ParsedFile& file : files_) {
      if (!contextOf(file).inDialect()) continue;
      for (const dsl::Statement* statement : file.sorted.clauses) notePassedFunctions(statement->syntax, file.names);
    }
  }

  static void notePassedFunctions(const dsl::Syntax& statement, FunctionTable& names) {
    dsl::forEachNode(statement, [&](const dsl::Syntax& call) {
      if (!call.isCall() || names.find(call.text, static_cast<int>(call.operands.size())) < 0) return;
      for (const dsl::Syntax& name : call.operands) {
        if (!name.isSymbol() || name.text.size() == 1 || names.isKnownSymbol(name.text)) continue;
        if (names.find(name.text, 1) >= 0 || core::findHelper(name.text, 1) >= 0) names.addPassedFunction(name.text);
      }
    });
  }

  static FunctionTable& homeOf(const std::string& name, ParsedFile& file) {
    return file.sorted.privateNames.contains(name) ? file.names : file.publicNames;
  }

  void declareFunctionsAndOperators(ParsedFile& file) {
    for (const dsl::Statement* statement : file.sorted.declarations) {
      declaredNames_.readSignature(statement->syntax, file.path.origin, contextOf(file));
    }
  }

  void lowerDeclarations() {
    const PatternArena arena(result_.program);
    for (ParsedFile& file : files_) {
      for (const dsl::Statement* statement : file.sorted.declarations) {
        declaredNames_.readOptions(statement->syntax, contextOf(file));
      }
    }
  }

  void declareRecords(ParsedFile& file) {
    const FileContext context = contextOf(file);
    for (const dsl::Statement* statement : file.sorted.records) {
      std::optional<Record> record = readRecord(statement->syntax, context);
      if (!record) continue;
      FunctionTable& home = homeOf(record->name, file);
      const dsl::Span span = statement->syntax[0].span;
      if (const auto [earlier, isNew] = recordPlaces_.emplace(std::pair(&home, record->name), context.placeOf(span));
          isNew) {
        home.addRecord(std::move(*record));
      } else {
        context.error(span, inQuotes(record->name) + " is already declared at " + earlier->second);
      }
    }
  }

  void declareDefinitions(ParsedFile& file) {
    const std::map<std::string, std::string>& declared = declaredNames_.from(file.path.origin);
    for (const auto& [name, place] : declared) file.publicNames.ignoreOuter(name);
    for (const dsl::Statement* statement : file.sorted.clauses) {
      const std::size_t first = result_.diagnostics.all().size();
      std::optional<ClassifiedStatement> classified =
          classify(*statement, declaredNames_.operators(), declared, contextOf(file));
      if (classified && (classified->isRule() ? file.wanted == dsl::Statements::All : declare(*classified, file))) {
        file.classified.push_back(std::move(*classified));
      }
      const dsl::Span span = statement->syntax.span;
      settle(first, file, span, file.source.text(span).starts_with("Int["), "");
    }
  }

  // All clauses of a definition stand in one file, so that two authors cannot extend each other's by accident.
  bool declare(const ClassifiedStatement& statement, ParsedFile& file) {
    const FileContext context = contextOf(file);
    FunctionTable& home = homeOf(statement.name, file);
    if (const auto record = recordPlaces_.find({&home, statement.name}); record != recordPlaces_.end()) {
      context.error(statement.nameSpan, inQuotes(statement.name) + " is the record declared at " + record->second);
      return false;
    }
    const std::map<std::string, std::string>& declared = declaredNames_.from(file.path.origin);
    if (const auto found = declared.find(statement.name); found != declared.end()) {
      context.error(statement.nameSpan, inQuotes(statement.name) + " is the function declared at " + found->second +
                                            R"(; its "Values" say where it has a simpler form)");
      return false;
    }
    int index = home.findOwn(statement.name, statement.arity());
    if (index < 0) {
      if (context.reading != Reading::Library && statement.name.size() > 1 && home.isKnownSymbol(statement.name)) {
        context.warning(statement.nameSpan, "this definition hides the built-in " + inQuotes(statement.name));
      }
      index = home.add({statement.name, statement.arity(), {}, 0, context.reading == Reading::Library});
      declared_[index] = {&file, context.placeOf(statement.nameSpan), {}};
    }
    if (declared_[index].file == &file || context.inDialect()) return true;
    context.error(statement.nameSpan, inQuotes(statement.name) + " is already defined at " + declared_[index].place);
    return false;
  }

  void findSignatures() {
    for (bool learnt = !recordPlaces_.empty(); std::exchange(learnt, false);) {
      for (ParsedFile& file : files_) {
        for (const ClassifiedStatement& statement : file.classified) {
          if (!statement.isRule()) learnt |= noteSignature(statement, file.names);
        }
      }
    }
  }

  // By path, then by phase, and otherwise as listed.
  std::vector<ParsedFile*> inOrderOfPriority() {
    PhaseOrder phases;
    for (ParsedFile& file : files_) phases.declare(file.sorted.phases, file.path.origin, contextOf(file));
    std::multimap<std::pair<int, int>, ParsedFile*> ranked;
    for (ParsedFile& file : files_) {
      const int origin = file.path.origin;
      ranked.emplace(std::pair(origin, phases.rankOf(file.sorted.phases, origin, contextOf(file))), &file);
    }
    std::vector<ParsedFile*> files;
    files.reserve(ranked.size());
    for (const auto& [rank, file] : ranked) files.push_back(file);
    return files;
  }

  void lower(ParsedFile& file) {
    core::Arena::current().reset();
    std::vector<RuleFile>& files = result_.program.files;
    if (file.wanted == dsl::Statements::All) files.push_back({file.source.path(), file.path.name, {}});
    const FileContext context = contextOf(file);
    for (const ClassifiedStatement& statement : file.classified) {
      const std::size_t first = result_.diagnostics.all().size();
      if (context.reading != Reading::Library) checkSlips(statement, context);
      Rule rule;
      if (!statement.isRule()) {
        addClause(statement, context);
      } else {
        annotate(rule, statement.comment);
        rule.form = statement.form;
        if (context.inDialect()) {
          addDialectRule(rule, statement, file);
        } else {
          addRule(rule, statement, file.path.origin, context, files.back());
        }
      }
      settle(first, file, statement.clause.span, statement.isRule(), rule.name);
    }
  }

  static bool isReachable(const Clause& clause, const std::string& description, const ClassifiedStatement& statement,
                          const FileContext& context, ShadowCheck& earlier) {
    std::string reason = earlier.admit(clause, description + " at " + context.placeOf(statement.nameSpan));
    if (reason.empty()) return true;
    context.error(statement.nameSpan, std::move(reason));
    return false;
  }

  void addClause(const ClassifiedStatement& statement, const FileContext& context) {
    const int index = context.functions.find(statement.name, statement.arity());
    std::optional<LoweredClause> lowered = lowerClause(statement.clause, context);
    if (!lowered) return;
    std::vector<Clause>& clauses = context.functions.definition(index).clauses;
    if (context.inDialect()) {
      const std::size_t position =
          declared_[index].byLeftSide.emplace(leftSideKey(lowered->clause), clauses.size()).first->second;
      clauses.resize(std::max(clauses.size(), position + 1));
      clauses[position] = std::move(lowered->clause);
    } else if (isReachable(lowered->clause, "the clause", statement, context, declared_[index].clauses)) {
      clauses.push_back(std::move(lowered->clause));
    }
  }

  std::string unusedRuleName(const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; !ruleNames_.insert(name).second; ++number) name = wanted + "-" + std::to_string(number);
    return name;
  }

  // As in the Wolfram Language, a rule replaces one with the same left side, and a shadowed one is legal.
  void addDialectRule(Rule rule, const ClassifiedStatement& statement, ParsedFile& file) {
    const FileContext context = contextOf(file);
    std::optional<LoweredClause> lowered = lowerClause(statement.clause, context);
    if (!lowered) return;
    checkCoefficients(*lowered, statement.clause.variable, context);
    rule.clause = std::move(lowered->clause);
    if (rule.name.empty()) rule.name = nameByText(file, statement.clause.span);
    std::vector<RuleFile>& files = result_.program.files;
    const auto [entry, isNew] = rulesByLeftSide_.emplace(std::pair(file.path.origin, leftSideKey(rule.clause)),
                                                         RulePosition{files.size() - 1, files.back().rules.size()});
    RuleFile& home = files[entry->second.file];
    if (isNew) {
      std::string reason =
          allRules_[rule.form].admit(rule.clause, "the rule at " + context.placeOf(statement.nameSpan));
      result_.shadowed += reason.empty() ? 0 : 1;
      if (!reason.empty()) context.warning(statement.nameSpan, std::move(reason));
      home.rules.emplace_back();
    } else {
      const Rule& earlier = home.rules[entry->second.rule];
      context.warning(statement.nameSpan, "this replaces the rule at " + home.pathOf(earlier) + ":" +
                                              std::to_string(earlier.clause.location.line) +
                                              ", which has the same pattern and conditions");
      ++result_.replaced;
      ruleNames_.erase(earlier.name);
      rule.writtenAt = file.source.path();
      rule.writtenIn = file.path.name;
    }
    rule.name = unusedRuleName(rule.name);
    home.rules[entry->second.rule] = std::move(rule);
  }

  // A name that a rule from another path has is given a number, so that a new built-in rule breaks no file.
  bool claimName(std::string& name, const ClassifiedStatement& statement, int origin, const FileContext& context) {
    const auto [entry, isNew] = rulePlaces_.emplace(std::pair(origin, name), context.placeOf(statement.nameSpan));
    if (!isNew) context.error(statement.nameSpan, "the rule at " + entry->second + " is also named " + inQuotes(name));
    name = unusedRuleName(name);
    return isNew;
  }

  void addRule(Rule rule, const ClassifiedStatement& statement, int origin, const FileContext& context,
               RuleFile& file) {
    const bool named = !rule.name.empty();
    const bool nameIsFree = !named || claimName(rule.name, statement, origin, context);
    std::optional<LoweredClause> lowered = lowerClause(statement.clause, context);
    if (!lowered) return;
    checkCoefficients(*lowered, statement.clause.variable, context);
    rule.clause = std::move(lowered->clause);
    const std::string description = named ? "rule " + inQuotes(rule.name) : "the rule";
    if (!nameIsFree || !isReachable(rule.clause, description, statement, context, rules_[{origin, rule.form}])) return;
    if (namesByOrigin_.size() > 1 && isOverridden(rule, description, statement, context)) return;
    if (!named) rule.name = defaultRuleName(file.name, rule.clause.text, Dialect::None);
    if (named || claimName(rule.name, statement, origin, context)) file.rules.push_back(std::move(rule));
  }

  // By a rule from an earlier path. That is no error, as either path may have gained its rule since.
  bool isOverridden(const Rule& rule, const std::string& description, const ClassifiedStatement& statement,
                    const FileContext& context) {
    const std::string place = description + " at " + context.placeOf(statement.nameSpan);
    std::string reason = allRules_[rule.form].admit(rule.clause, place);
    if (reason.empty()) return false;
    context.warning(statement.nameSpan, std::move(reason));
    return true;
  }

  LoadResult& result_;
  FunctionTable publicNames_;
  std::map<int, FunctionTable> namesByOrigin_;
  DeclaredNames declaredNames_;
  std::deque<ParsedFile> files_;
  std::map<int, Declared> declared_;
  std::map<std::pair<const FunctionTable*, std::string>, std::string> recordPlaces_;
  std::map<std::pair<int, std::string>, std::string> rulePlaces_;
  std::set<std::string> ruleNames_;
  std::map<std::pair<int, std::string>, RulePosition> rulesByLeftSide_;
  std::map<std::pair<int, std::optional<OperatorForm>>, ShadowCheck> rules_;
  std::map<std::optional<OperatorForm>, ShadowCheck> allRules_;
};

LoadResult loadText(const std::string& name, std::string_view text, const Program* prelude, Dialect dialect) {
  LoadResult result;
  result.program.dialect = dialect;
  result.program.prelude = prelude;
  ProgramLoader loader(result);
  loader.parse(decodeSource(name, text, result.diagnostics), {name, name, 0}, dsl::Statements::All);
  loader.compile();
  return result;
}

// What is faulty in it is left out in silence: loading rules/ reports the same faults, at their true places.
const Program& prelude() {
  static const Program program = loadText("prelude", preludeText(), nullptr, Dialect::None).program;
  return program;
}

}  // namespace

LoadResult loadProgram(const std::vector<std::string>& paths, Dialect dialect) {
  LoadResult result;
  result.program.dialect = dialect;
  result.program.prelude = &prelude();
  const RulePaths found = findRuleFiles(paths, result.diagnostics, dialect);
  ProgramLoader loader(result);
  for (const RulePath& file : found.neighbours) {
    loader.parse(readSource(file.path, result.diagnostics), file, dsl::Statements::NoRules);
  }
  for (const RulePath& file : found.requested) {
    loader.parse(readSource(file.path, result.diagnostics), file, dsl::Statements::All);
  }
  loader.compile();
  return result;
}

LoadResult loadProgramText(const std::string& name, const std::string& text, Dialect dialect) {
  return loadText(name, text, &prelude(), dialect);
}

dsl::Diagnostics checkSyntax(const std::vector<std::string>& paths, Dialect dialect) {
  dsl::Diagnostics diagnostics;
  for (const RulePath& file : findRuleFiles(paths, diagnostics, dialect).requested) {
    const std::optional<dsl::Source> source = readSource(file.path, diagnostics);
    if (source) dsl::parse(*source, diagnostics, dsl::Statements::All, {dialect == Dialect::Rubi});
  }
  return diagnostics;
}

}  // namespace integrum::compiler
