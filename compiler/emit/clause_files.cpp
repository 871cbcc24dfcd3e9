// Writes a `when` and a `then` function for each clause, and the functions that try them in order.
#include "compiler/emit/clause_files.h"

#include <algorithm>
#include <set>

#include "compiler/emit/pattern_writer.h"
#include "compiler/emit/term_writer.h"
#include "compiler/ir/operands.h"
#include "compiler/ir/show.h"
#include "compiler/tree/guard_plan.h"
#include "runtime/match/clauses.h"

namespace integrum::compiler {
namespace {

// After its first rule. A name with more than letters, digits and hyphens could share its identifier with another.
std::string identifierOfGroup(const RuleGroup& group) {
  const std::string& name = group.rules.front().name;
  const std::string identifier = identifierFrom(name);
  std::string hyphenated = identifier;
  std::ranges::replace(hyphenated, '_', '-');
  return hyphenated == name ? identifier : hashedName(identifier, name);
}

std::string shapeText(const RuleGroup& group) { return showPattern(group.shape(), group.rules.front().clause); }

class ClauseFileWriter {
 public:
  explicit ClauseFileWriter(const EmitContext& context) : context_(context) {}

  void addGroup(const RuleGroup& group) {
    const GuardPlan plan = planGuards(group, context_.costs);
    addShape(group, plan);
    Code code;
    appendComment(code, shapeText(group));
    code.push_back(cat("bool ", groupName(group), "(Trial& t) {"));
    addSteps(group, plan, plan.steps, 0, code);
    append(code, {"return false;", "}", ""});
    append(functions_, code);
  }

  void addDefinition(const Definition& definition) {
    Code code{definitionSignature(definition) + " {",
              cat("Invocation invocation(", stringLiteral(definition.name), ", arguments);")};
    for (const Clause& clause : definition.clauses) {
      const GuardPlan plan = planGuards(clause, context_.costs);
      code.push_back(cat("if (const Expr value = invocation.", startOfTry(clause),
                         addClause(definition.name, clause, plan, plan.steps.front()), ")) return value;"));
    }
    append(code, {definition.name.ends_with('Q') ? "return Builtin::False;" : "return {};", "}", ""});
    append(functions_, code);
  }

  Code finish() {
    if (functions_.empty()) return {};
    for (const int index : callees_.definitions) {
      declarations_.insert(definitionSignature(context_.program.definitions[index]) + ";");
    }
    Code body(declarations_.begin(), declarations_.end());
    if (!body.empty()) body.emplace_back();
    append(body, functions_);
    return sourceFile("clauses.h", context_.ruleSet, body, {callees_.helpers.begin(), callees_.helpers.end()});
  }

 private:
  TermWriter writerFor(const Clause& clause) { return {clause, context_.program, context_.costs, callees_}; }

  // The call that tries a definition's clause, up to its last two arguments.
  std::string startOfTry(const Clause& clause) {
    const auto isBare = [](const Pattern& pattern) {
      return isPlainBlank(pattern) && !pattern.free && !pattern.sequence;
    };
    if (clause.patterns.size() <= core::match::Invocation::kMostBareBlanks &&
        std::ranges::all_of(clause.patterns, isBare)) {
      return "tryBareClause(";
    }
    const std::string patterns = context_.patterns.arguments(clause.patterns);
    declarations_.insert(cat("ArgumentsFunction ", patterns, ";"));
    return cat("tryClause(", patterns, ", ");
  }

  void addShape(const RuleGroup& group, const GuardPlan& plan) {
    std::vector<Screen> screens;
    screens.reserve(plan.screens.size());
    for (const int index : plan.screens) screens.push_back(addScreen(plan.guards[index]));
    PatternWriter writer(context_.patterns, std::move(screens));
    writer.matchIntegrand(group.shape());
    appendComment(functions_, shapeText(group));
    functions_.push_back(cat("void ", shapeName(group), "(Matcher& m, Expr subject) {"));
    append(functions_, writer.finish({&group.shape(), 1}));
    append(functions_, {"}", ""});
    for (const std::string& part : writer.callees()) declarations_.insert(cat("PatternFunction ", part, ";"));
  }

  Screen addScreen(const Guard& guard) {
    TermWriter writer = writerFor(*guard.clause);
    const std::string statement = cat("return ", writer.mayHold(*guard.term), ";");
    Screen screen{hashedName("screen", writer.parameters() + statement),
                  {writer.usedLocals().begin(), writer.usedLocals().end()},
                  showTerm(*guard.term, *guard.clause, context_.program)};
    if (!names_.insert(screen.function).second) return screen;
    functions_.push_back(cat("static bool ", screen.function, "(", writer.parameters(), ") try {"));
    append(functions_, writer.declarationsBesideParameters());
    append(functions_, {statement, "} catch (const Undefined&) {", "return false;", "}", ""});
    return screen;
  }

  void addSteps(const RuleGroup& group, const GuardPlan& plan, const std::vector<PlanStep>& steps, int depth,
                Code& code) {
    for (const PlanStep& step : steps) {
      if (step.filter < 0) {
        const Rule& rule = group.rules[step.clause];
        code.push_back(cat("if (t.apply(", depth, ", ", step.clause, ", ",
                           addClause(rule.name, rule.clause, plan, step), ")) return true;"));
        continue;
      }
      const Guard& guard = plan.guards[step.filter];
      appendComment(code, showTerm(*guard.term, *guard.clause, context_.program));
      code.push_back(
          cat("if (t.filter(", depth + 1, ", ", addGuard(guard), guard.bit < 0 ? "" : cat(", ", guard.bit), ")) {"));
      addSteps(group, plan, step.steps, depth + 1, code);
      code.emplace_back("}");
    }
  }

  // Gives the names of its two functions, as arguments.
  std::string addClause(const std::string& name, const Clause& clause, const GuardPlan& plan, const PlanStep& step) {
    std::string stem = identifierFrom(name);
    for (int repeat = 2; !names_.insert("then_" + stem).second; ++repeat) stem = cat(identifierFrom(name), "_", repeat);

    TermWriter conditions = writerFor(clause);
    std::vector<std::string> tests;
    for (const int index : step.guards) {
      const Guard& guard = plan.guards[index];
      tests.push_back(guard.bit < 0 ? conditions.test(*guard.term)
                                    : cat("remembered(row, ", guard.bit, ", ", addGuard(guard), ")"));
    }
    appendComment(functions_, clause.text);
    if (!tests.empty()) addFunction("bool when_" + stem, conditions, {cat("return ", joined(tests, " && "), ";")});
    TermWriter result = writerFor(clause);
    const Code statements = result.returnValue(plan.bodies[step.clause]);
    addFunction("Expr then_" + stem, result, statements);
    functions_.emplace_back();
    return cat(tests.empty() ? "nullptr" : "when_" + stem, ", then_", stem);
  }

  std::string addGuard(const Guard& guard) {
    TermWriter writer = writerFor(*guard.clause);
    const std::string statement = cat("return ", writer.test(*guard.term), ";");
    std::string name = hashedName("guard", joined(writer.declarations()) + statement);
    if (!names_.insert(name).second) return name;
    appendComment(functions_, showTerm(*guard.term, *guard.clause, context_.program));
    addFunction("bool " + name, writer, {statement});
    functions_.emplace_back();
    return name;
  }

  void addFunction(const std::string& typeAndName, const TermWriter& writer, const Code& statements) {
    Code body = writer.declarations();
    append(body, statements);
    const std::string text = joined(body);
    const bool readsRow = text.find("= row[") != std::string::npos || text.find("(row, ") != std::string::npos;
    functions_.push_back(cat("static ", typeAndName, readsRow ? "(Row& row) {" : "(Row&) {"));
    append(functions_, body);
    functions_.emplace_back("}");
  }

  const EmitContext& context_;
  Callees callees_;
  std::set<std::string> declarations_;
  std::set<std::string> names_;
  Code functions_;
};

}  // namespace

std::string definitionSignature(const Definition& definition) {
  return cat("Expr ", definitionName(definition), "(std::initializer_list<Expr> arguments)");
}

std::string groupName(const RuleGroup& group) { return "group_" + identifierOfGroup(group); }

std::string shapeName(const RuleGroup& group) { return "shape_" + identifierOfGroup(group); }

Code ruleFileCode(std::span<const RuleGroup> groupsOfFile, const EmitContext& context) {
  ClauseFileWriter writer(context);
  for (const RuleGroup& group : groupsOfFile) writer.addGroup(group);
  return writer.finish();
}

Code definitionsCode(const EmitContext& context) {
  ClauseFileWriter writer(context);
  for (const Definition& definition : context.program.definitions) writer.addDefinition(definition);
  return writer.finish();
}

}  // namespace integrum::compiler
