// Prepares a program once and tries its rules in order.
#include "compiler/interpreter/interpreter.h"

#include <deque>

#include "compiler/interpreter/binder.h"
#include "compiler/interpreter/declarations.h"
#include "compiler/interpreter/evaluator.h"
#include "compiler/interpreter/explain.h"
#include "compiler/ir/show.h"
#include "runtime/expr/errors.h"

namespace integrum::compiler {

using core::Expr;

namespace {

std::vector<Locals> allBindings(std::span<const PreparedPattern> patterns, const Clause& clause,
                                core::ExprSpan subjects) {
  std::vector<Locals> found;
  Locals locals(clause.localNames.size());
  forEachBinding(patterns, subjects, locals.data(), [&] {
    found.push_back(locals);
    return false;
  });
  return found;
}

}  // namespace

struct Interpreter::Prepared {
  explicit Prepared(const Program& source)
      : program(source),
        definitions(source.definitions.begin(), source.definitions.end()),
        declarations(source, definitions) {
    if (source.prelude != nullptr) prelude.emplace(*source.prelude);
    for (const RuleFile& file : source.files) {
      for (const Rule& rule : file.rules) {
        rules.push_back(&rule);
        clauses.emplace_back(rule.clause);
        infos.push_back({rule.name.c_str(), rule.method.c_str(), references.emplace_back(showReferences(rule)).c_str(),
                         file.nameOf(rule).c_str(), rule.clause.location.line});
      }
    }
  }

  std::optional<Application> apply(const PreparedClause& clause, core::ExprSpan arguments) const {
    Application application;
    application.result = runClause(clause, arguments, definitions, &application.locals);
    if (!application.result) return std::nullopt;
    return application;
  }

  template <class IsCandidate>
  core::Rewrite applyFirst(Expr problem, const IsCandidate& isCandidate) const {
    for (std::size_t i = 0; i < clauses.size(); ++i) {
      if (!isCandidate(*rules[i])) continue;
      if (const Expr result = runClause(clauses[i], {&problem, 1}, definitions)) return {&infos[i], result};
    }
    return {};
  }

  Expr transformed(int definition, Expr e) const {
    const Expr value = definition < 0 ? e : runDefinition(definitions[definition], {&e, 1}, definitions);
    return value ? value : e;
  }

  const Program& program;
  std::vector<PreparedDefinition> definitions;
  InterpretedDeclarations declarations;
  std::optional<Interpreter> prelude;
  std::vector<const Rule*> rules;
  std::vector<PreparedClause> clauses;
  std::vector<core::RuleInfo> infos;
  std::deque<std::string> references;  // A deque keeps them in place for `infos`.
};

Interpreter::Interpreter(const Program& program) : prepared_(std::make_unique<Prepared>(program)) {}

Interpreter::~Interpreter() = default;

core::Rewrite Interpreter::apply(Expr integrand) const {
  return prepared_->applyFirst(prepared(integrand), [](const Rule& rule) { return !rule.form; });
}

Expr Interpreter::prepared(Expr integrand) const {
  return prepared_->transformed(prepared_->program.preparation, integrand);
}

Expr Interpreter::activated(Expr e) const { return prepared_->transformed(prepared_->program.activation, e); }

core::Rewrite Interpreter::applyOperator(Expr call) const {
  return prepared_->applyFirst(
      call, [&](const Rule& rule) { return rule.form && core::fitsOperator(call, bareOperator(*rule.form)); });
}

void Interpreter::addDeclarations(std::vector<core::Declarations>& all) const {
  all.push_back(prepared_->declarations.all());
  if (prepared_->prelude) prepared_->prelude->addDeclarations(all);
}

std::span<const core::RuleInfo> Interpreter::rules() const { return prepared_->infos; }

const Rule& Interpreter::rule(std::size_t index) const { return *prepared_->rules[index]; }

std::optional<std::size_t> Interpreter::findRule(std::string_view name) const {
  for (std::size_t i = 0; i < prepared_->rules.size(); ++i) {
    if (rule(i).name == name) return i;
  }
  return std::nullopt;
}

std::optional<Application> Interpreter::applyRule(std::size_t index, Expr integrand) const {
  return prepared_->apply(prepared_->clauses[index], {&integrand, 1});
}

std::vector<Locals> Interpreter::bindingsOfRule(std::size_t index, Expr integrand) const {
  return allBindings(prepared_->clauses[index].patterns, rule(index).clause, {&integrand, 1});
}

std::string Interpreter::explain(std::size_t index, Expr integrand) const {
  return explainClause(prepared_->clauses[index], rule(index).form ? integrand : prepared(integrand),
                       prepared_->program, prepared_->definitions);
}

std::optional<Application> Interpreter::applyClause(const Clause& clause, core::ExprSpan arguments) const {
  return prepared_->apply(PreparedClause(clause), arguments);
}

std::vector<Locals> Interpreter::bindings(const Clause& clause, core::ExprSpan arguments) {
  const std::vector<PreparedPattern> patterns(clause.patterns.begin(), clause.patterns.end());
  return allBindings(patterns, clause, arguments);
}

Expr Interpreter::evaluate(const Term& term, std::span<Expr> locals) const {
  try {
    return Evaluator(prepared_->definitions, locals.data()).evaluate(PreparedTerm(term));
  } catch (const core::Undefined&) {
    return {};
  }
}

}  // namespace integrum::compiler
