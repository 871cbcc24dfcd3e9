// Lowers what Rubi's files take from the Wolfram Language: plain symbols, globals, and the evaluation of trig
// functions.
#include <llvm/ADT/STLExtras.h>
#include <utility>

#include "compiler/front/dialect.h"
#include "compiler/front/make_term.h"
#include "compiler/front/term_lowerer.h"
#include "runtime/expr/trig_family.h"
#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

Term helperTerm(const std::string& name, Location location, std::vector<Term> arguments) {
  const int index = core::findHelper(name, static_cast<int>(arguments.size()));
  return {Term::Kind::Helper, name, index, std::move(arguments), location};
}

Term headTerm(const char* head, Location location, std::vector<Term> operands) {
  return {Term::Kind::Call, head, -1, std::move(operands), location};
}

bool callsDefinition(const Term& term, std::string_view name) {
  return term.kind == Term::Kind::Defined && term.text == name;
}

bool isTrigPower(const Term& term) {
  const Term& base = term.kind == Term::Kind::Power ? term.operands[0] : term;
  return callsDefinition(base, kTrigCall) || callsDefinition(base, kTrigProduct);
}

bool isOrderTest(std::string_view name) { return name == "GtQ" || name == "GeQ" || name == "LtQ" || name == "LeQ"; }

bool holdsIntegral(const Term& term) {
  return (term.kind == Term::Kind::Call && term.text == "Int") || llvm::any_of(term.operands, holdsIntegral);
}

}  // namespace

Term TermLowerer::libraryCall(const char* name, Location location, std::vector<Term> arguments) const {
  const int index = context_.functions.findInLibrary(name, static_cast<int>(arguments.size()));
  return {Term::Kind::Defined, name, index, std::move(arguments), location};
}

std::optional<Term> TermLowerer::lowerDialectName(const std::string& name, dsl::Span span) {
  if (!context_.inDialect()) return std::nullopt;
  const Location location = context_.locationOf(span);
  const Term symbol = makeLeaf(Term::Kind::Symbol, name, location);
  if (name.starts_with('$')) {
    return helperTerm("BlockValue", location,
                      {makeLeaf(Term::Kind::String, name, location),
                       context_.functions.find(name, 0) >= 0 ? resolveCall(name, span, {}) : symbol});
  }
  if (context_.functions.isKnownSymbol(name) || literalHeads_.contains(name) || name == "Null") return symbol;
  if (name.size() > 1 && (isLanguageForm(name) || context_.functions.isComputed(name))) return symbol;
  if (!inTest_) return std::nullopt;
  context_.warning(span, "nothing binds " + inQuotes(name) + ", so it is a plain symbol");
  return symbol;
}

std::optional<Term> TermLowerer::lowerDialectCall(const Syntax& call) {
  if (!context_.inDialect() || !call.isCall("Block", 2)) return std::nullopt;
  return lowerBlock(call);
}

// BuiltIn[Helper][arguments] reaches a helper whose name the library has taken.
std::optional<Term> TermLowerer::lowerBuiltInCall(const Syntax& apply) {
  if (context_.reading != Reading::Library || !apply[0].isCall("BuiltIn", 1)) return std::nullopt;
  std::vector<Term> arguments;
  for (const Syntax& argument : llvm::drop_begin(apply.operands)) arguments.push_back(lower(argument));
  Term call = helperTerm(apply[0][0].text, at(apply), std::move(arguments));
  if (call.index < 0) return fail(apply.span, "there is no such helper");
  return call;
}

// Other locals than globals are those of a Module.
Term TermLowerer::lowerBlock(const Syntax& call) {
  if (!call[0].isCall("List")) return fail(call[0].span, "Block takes a list of locals first, as in {$Flag = True}");
  Syntax module = call;
  module.text = "Module";
  module.operands[0].operands.clear();
  std::vector<Term> settings;
  for (const Syntax& local : call[0].operands) {
    const Syntax& name = local.isCall("Set", 2) ? local[0] : local;
    if (!name.isSymbol() || !name.text.starts_with('$')) {
      module.operands[0].operands.push_back(local);
      continue;
    }
    const Term value = &name == &local ? makeLeaf(Term::Kind::Symbol, name.text, at(name)) : lower(local[1]);
    settings.push_back(headTerm("Rule", at(local), {makeLeaf(Term::Kind::String, name.text, at(name)), value}));
  }
  Term block = makeTerm(Term::Kind::Block, at(call), headTerm("List", at(call), std::move(settings)), lower(module));
  block.index = newLocal("settings");
  return block;
}

Term TermLowerer::inDialectMeaning(Term call) {
  const core::Builtin head = core::findBuiltin(call.text);
  if (call.kind == Term::Kind::Call && core::inTrigFamily(head) && !core::trigFunctionOf(head).inverse) {
    return libraryCall(kTrigCall, call.location,
                       {makeLeaf(Term::Kind::Symbol, call.text, call.location), call.operands[0]});
  }
  // The library declares it for every argument.
  if (call.kind == Term::Kind::Helper && call.text == "Factorial")
    return headTerm("Factorial", call.location, std::move(call.operands));
  // Against a number the two meanings agree, and the tree can screen by the helper.
  const auto isNumber = [](const Term& side) { return side.kind == Term::Kind::Number; };
  if (call.kind == Term::Kind::Defined && isOrderTest(call.text) && llvm::any_of(call.operands, isNumber) &&
      context_.functions.definition(call.index).inLibrary) {
    return helperTerm(call.text, call.location, std::move(call.operands));
  }
  return call;
}

Term TermLowerer::withTrigProductEvaluated(Term arithmetic) {
  if (!context_.inDialect()) return arithmetic;
  if (arithmetic.kind == Term::Kind::Product) {
    for (Term& factor : arithmetic.operands) {
      if (callsDefinition(factor, kTrigProduct) && isTrigPower(factor.operands[0])) factor = Term(factor.operands[0]);
    }
  }
  const bool mayChange = arithmetic.kind == Term::Kind::Product
                             ? llvm::any_of(arithmetic.operands, isTrigPower)
                             : arithmetic.kind == Term::Kind::Power && isTrigPower(arithmetic);
  if (!mayChange) return arithmetic;
  return libraryCall(kTrigProduct, arithmetic.location, {arithmetic});
}

// In a definition, f[u] calls the function whose name f holds.
Term TermLowerer::withPassedFunctions(Term apply) {
  if (inRule_ || apply.operands.size() != 2) return apply;
  const Location location = apply.location;
  Term choice = apply;
  for (const auto& [name, index] : context_.functions.passedFunctions()) {
    Term call = index >= 0 ? Term{Term::Kind::Defined, name, index, {apply.operands[1]}, location}
                           : helperTerm(name, location, {apply.operands[1]});
    Term isNamed = helperTerm("SameQ", location, {apply.operands[0], makeLeaf(Term::Kind::Symbol, name, location)});
    choice = makeTerm(Term::Kind::If, location, std::move(isNamed), std::move(call), std::move(choice));
  }
  return choice;
}

// The engine works an integral out after the rule, which is too late for a test of its outcome.
Term TermLowerer::workedOutIfTested(Term initial, const std::string& name, const Syntax& body) {
  if (!context_.inDialect() || !body.isCall("Condition", 2) || !holdsIntegral(initial)) return initial;
  bool tested = false;
  dsl::forEachNode(body[1], [&](const Syntax& node) { tested = tested || (node.isSymbol() && node.text == name); });
  if (!tested) return initial;
  return helperTerm("WorkOutSilently", initial.location, {initial});
}

// Each local of a Module that may be read before it is assigned starts as a symbol that occurs nowhere else.
void TermLowerer::giveSymbols(std::size_t firstBinding, Location location, std::vector<Term>& steps) {
  std::vector<Term> taken;
  std::vector<Term> assignments;
  for (std::size_t i = 0; i < scope_.size(); ++i) {
    const Binding& binding = scope_[i];
    const bool isSymbol = symbolLocals_.contains(binding.local);
    if (i >= firstBinding && isSymbol) {
      assignments.push_back(
          makeAssign(binding.local, helperTerm("FreshSymbol", location, {headTerm("List", location, taken)})));
    }
    if (isSymbol || (i < firstBinding && binding.local >= 0 && !binding.mayBeSymbol))
      taken.push_back(makeLocal(binding.local, location));
  }
  steps.insert(steps.begin(), assignments.begin(), assignments.end());
}

// An iterator that such a local names also stands for that symbol wherever the body's value holds it.
Term TermLowerer::withIteratorBound(Term body, const std::string& name, int local) {
  const Location location = body.location;
  for (const Binding& outer : llvm::reverse(scope_)) {
    if (outer.name != name || outer.local == local) continue;
    if (outer.assigned || !symbolLocals_.contains(outer.local)) break;
    const Term rule = headTerm("Rule", location, {makeLocal(outer.local, location), makeLocal(local, location)});
    return helperTerm("ReplaceAll", location, {std::move(body), rule});
  }
  return body;
}

}  // namespace integrum::compiler
