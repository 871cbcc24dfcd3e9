// Lowers pure functions, the loops that take them, and MatchQ.
#include <llvm/ADT/STLExtras.h>

#include <set>
#include <utility>

#include "compiler/front/lower_clause.h"
#include "compiler/front/make_term.h"
#include "compiler/front/term_lowerer.h"
#include "compiler/support/stable_hash.h"

namespace integrum::compiler {
namespace {

using dsl::Syntax;

bool isPureFunction(const Syntax& syntax) { return syntax.isCall("Function", 1) || syntax.isCall("Function", 2); }

Term makeLoop(Term::Kind kind, Location location, int local, Term subject, Term body) {
  Term loop = makeTerm(kind, location, std::move(subject), std::move(body));
  loop.index = local;
  return loop;
}

struct MentionedNames {
  std::set<std::string> used;
  std::set<std::string> blanks;
};

MentionedNames mentionedNames(const Syntax& syntax) {
  MentionedNames names;
  dsl::forEachNode(syntax, [&](const Syntax& node) {
    if (node.isCall("Slot", 1)) names.used.insert("#" + node[0].text);
    if (node.isSymbol() || node.isCall()) names.used.insert(node.text);
    if (node.isBlank()) names.blanks.insert(node.text);
  });
  return names;
}

}  // namespace

// The names under which the body of a pure function knows its `count` arguments.
std::vector<std::string> TermLowerer::parametersOf(const Syntax& function, std::size_t count) {
  std::vector<std::string> names;
  if (function.operands.size() == 1) {
    for (std::size_t i = 1; i <= count; ++i) names.push_back("#" + std::to_string(i));
    return names;
  }
  const bool isList = function[0].isCall("List");
  for (const Syntax& parameter : isList ? function[0].operands : dsl::SyntaxList{function[0]}) {
    if (!parameter.isSymbol()) fail(parameter.span, "a parameter of Function must be a name");
    names.push_back(parameter.text);
  }
  if (names.size() != count) {
    fail(function[0].span, "the function has " + std::to_string(names.size()) + " parameters, but is given " +
                               std::to_string(count) + (count == 1 ? " argument" : " arguments"));
    names.resize(count);
  }
  return names;
}

// The value of a pure function, or of a function's name, on one local.
Term TermLowerer::lowerFunctionOn(const Syntax& function, int local) {
  std::vector<Binding> outer = scope_;
  Term body;
  if (isPureFunction(function)) {
    const std::string parameter = parametersOf(function, 1)[0];
    if (!parameter.starts_with('#')) localNames_[local] = parameter;
    scope_.push_back({parameter, local});
    body = lower(function.operands.back());
  } else {
    const std::string unwritable = "#item";
    scope_.push_back({unwritable, local});
    body = lower(dsl::makeCall(function, {dsl::makeAtom(Syntax::Kind::Symbol, unwritable, function.span)}));
  }
  scope_ = std::move(outer);  // The body may run no times, so nothing that it assigns is certain.
  return body;
}

Term TermLowerer::lowerApplication(const Syntax& apply) {
  if (std::optional<Term> term = lowerBuiltInCall(apply)) return std::move(*term);
  if (!isPureFunction(apply[0]) && readsField(apply)) return lowerField(lower(apply[0]), apply[1]);
  if (!isPureFunction(apply[0])) return makeTerm(Term::Kind::Apply, at(apply), lowerAll(apply.operands));
  std::vector<Term> steps;
  for (std::size_t i = 1; i < apply.operands.size(); ++i) steps.push_back(lower(apply[i]));
  const std::size_t outerSize = scope_.size();
  const std::vector<std::string> parameters = parametersOf(apply[0], steps.size());
  for (std::size_t i = 0; i < steps.size(); ++i) steps[i] = assignLocal(bind(parameters[i]), std::move(steps[i]));
  steps.push_back(lower(apply[0].operands.back()));
  scope_.resize(outerSize);
  return makeFlat(Term::Kind::Sequence, at(apply), std::move(steps));
}

Term TermLowerer::lowerFunctionAsData(const Syntax& function) {
  std::vector<Binding> outer = scope_;
  for (Binding& binding : scope_) {
    if (binding.kind == Binding::Kind::Slot) binding.kind = Binding::Kind::Hidden;
  }
  scope_.push_back({parametersOf(function, 1)[0], -1, Binding::Kind::Slot});
  Term data = makeTerm(Term::Kind::Call, at(function), lower(function.operands.back()));
  data.text = "Function";
  scope_ = std::move(outer);
  return data;
}

Term TermLowerer::lowerLoop(Term::Kind kind, const Syntax& function, const Syntax& subject, const Syntax& call) {
  Term operands = lower(subject);
  const int local = newLocal("item");
  return makeLoop(kind, at(call), local, std::move(operands), lowerFunctionOn(function, local));
}

// Table, Sum or Product.
Term TermLowerer::lowerIteration(const Syntax& call) {
  const Syntax& iterator = call[1];
  const std::size_t size = iterator.operands.size();
  if (!iterator.isCall("List") || size < 2 || size > 4 || !iterator[0].isSymbol()) {
    return fail(iterator.span, "an iterator is {k, last}, {k, first, last} or {k, first, last, step}");
  }
  std::vector<Term> bounds;
  for (std::size_t i = 1; i < size; ++i) bounds.push_back(lower(iterator[i]));
  Term values;
  if (size == 2 && iterator[1].isCall("List")) {
    values = std::move(bounds[0]);
  } else {
    const Term one = makeLeaf(Term::Kind::Number, "1", at(iterator));
    if (size == 2) bounds.insert(bounds.begin(), one);
    values = resolveCall("Range", iterator.span, std::move(bounds));
  }

  std::vector<Binding> outer = scope_;
  const int local = bind(iterator[0].text);
  Term table = makeLoop(Term::Kind::Map, at(call), local, std::move(values),
                        withIteratorBound(lower(call[0]), iterator[0].text, local));
  scope_ = std::move(outer);
  if (call.text == "Table") return table;
  std::vector<Term> arguments{makeLeaf(Term::Kind::Symbol, call.text == "Sum" ? "Plus" : "Times", at(call))};
  arguments.push_back(std::move(table));
  return resolveCall("Apply", call.headSpan, std::move(arguments));
}

// `And @@ list`, `GCD @@ list` and the like. Each is idempotent, so the first item may be folded in twice.
Term TermLowerer::lowerReduction(const Syntax& call) {
  const std::string& name = call[0].text;
  const Location location = at(call);
  Term subject = lower(call[1]);
  const Term item = makeLocal(newLocal("item"), location);
  if (name == "And" || name == "Or") {
    return makeLoop(name == "And" ? Term::Kind::AllTrue : Term::Kind::AnyTrue, location, item.index, std::move(subject),
                    item);
  }
  const Term items = makeLocal(newLocal("items"), location);
  const Term total = makeLocal(newLocal("total"), location);
  const Term listHead = makeLeaf(Term::Kind::Symbol, "List", location);
  return makeTerm(Term::Kind::Sequence, location,
                  makeAssign(items.index, resolveCall("Apply", call.headSpan, {listHead, std::move(subject)})),
                  makeAssign(total.index, resolveCall("First", call.headSpan, {items})),
                  makeLoop(Term::Kind::Map, location, item.index, items,
                           makeAssign(total.index, resolveCall(name, call[0].span, {total, item}))),
                  total);
}

// Becomes a call of an anonymous predicate, whose parameters are the subject and the locals that the pattern uses.
Term TermLowerer::lowerMatchQ(const Syntax& call) {
  const Syntax yes = dsl::makeAtom(Syntax::Kind::Symbol, "True", call.span);
  ClauseSyntax syntax;
  syntax.patterns.push_back(&stripConditions(call[1], syntax.conditions));
  syntax.result = &yes;
  syntax.span = call.span;
  if (lookUp(variable_) == nullptr) syntax.variable = variable_;

  std::vector<Term> arguments;
  arguments.push_back(lower(call[0]));
  std::string identity = dsl::fullForm(call[1]) + " " + syntax.variable;
  const std::set<std::string> shadowed = mentionedNames(*syntax.patterns[0]).blanks;
  for (const std::string& name : mentionedNames(call[1]).used) {
    const Binding* binding = lookUp(name);
    if (binding == nullptr || shadowed.contains(name)) continue;
    arguments.push_back(lowerBinding(*binding, call[1].span));
    const int record = recordOf(arguments.back());
    syntax.captured.push_back({name, -1, binding->free, call[1].span, record});
    if (record >= 0) identity.append(" ").append(context_.functions.record(record).name);
    identity.append(binding->free ? " free " : " ").append(name);
  }

  const std::string name = "Match" + stableHashDigits(identity, 12) + "Q";
  const int arity = static_cast<int>(arguments.size());
  if (context_.functions.find(name, arity) < 0) {
    std::optional<LoweredClause> lowered = lowerClause(syntax, context_);
    if (!lowered) return makeLeaf(Term::Kind::Symbol, "False", at(call));
    for (std::string& local : lowered->clause.localNames) {
      if (local.starts_with('#')) local = "slot";
    }
    context_.functions.add({name, arity, {std::move(lowered->clause)}, 0, context_.reading == Reading::Library});
  }
  return resolveCall(name, call.headSpan, std::move(arguments));
}

}  // namespace integrum::compiler
