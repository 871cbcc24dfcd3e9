// Lowers names, arithmetic, comparisons and calls.
#include <llvm/ADT/STLExtras.h>

#include <utility>

#include "compiler/front/dialect.h"
#include "compiler/front/literal.h"
#include "compiler/front/make_term.h"
#include "compiler/front/term_lowerer.h"
#include "runtime/expr/number.h"
#include "runtime/helpers/table.h"
#include "runtime/io/nearest_name.h"

namespace integrum::compiler {
namespace {

// The middle operand of a chain is written out twice up to this size, so that each link can be tested on its own.
constexpr std::size_t kMostRepeatedNodes = 40;

std::size_t termNodeCount(const Term& term) {
  std::size_t count = 1;
  for (const Term& operand : term.operands) count += termNodeCount(operand);
  return count;
}

bool chainsComparisons(std::string_view name) {
  constexpr std::string_view kNames[] = {"LtQ",       "LeQ",     "GtQ",          "GeQ",   "Less",
                                         "LessEqual", "Greater", "GreaterEqual", "Equal", "SameQ"};
  return llvm::is_contained(kNames, name);
}

// These compute, so `f @@ list` cannot be left to the helper Apply, which only builds a call.
bool isReducer(const dsl::Syntax& function) {
  constexpr std::string_view kNames[] = {"And", "Or", "GCD", "LCM", "Min", "Max"};
  return function.isSymbol() && llvm::is_contained(kNames, function.text);
}

bool isArithmeticHead(std::string_view name) {
  return name == "Plus" || name == "Times" || name == "Power" || name == "Sqrt" || name == "Exp";
}

}  // namespace

TermLowerer::TermLowerer(const FileContext& context, std::string variable, const std::vector<NamedSlot>& slots,
                         std::set<std::string> literalHeads, std::vector<std::string>& localNames, bool inRule)
    : context_(context),
      variable_(std::move(variable)),
      literalHeads_(std::move(literalHeads)),
      localNames_(localNames),
      inRule_(inRule) {
  for (const NamedSlot& slot : slots) {
    scope_.push_back({slot.name, slot.slot, Binding::Kind::Constant, slot.free});
    localRecords_[slot.slot] = slot.record;
  }
}

Term TermLowerer::fail(dsl::Span span, std::string message) {
  context_.error(span, std::move(message));
  return makeLeaf(Term::Kind::Symbol, "False", context_.locationOf(span));
}

TermLowerer::Binding* TermLowerer::lookUp(std::string_view name) {
  for (Binding& binding : llvm::reverse(scope_)) {
    if (binding.name == name) return &binding;
  }
  return nullptr;
}

int TermLowerer::newLocal(const std::string& name) {
  localNames_.push_back(name.starts_with('#') ? "slot" : name);
  return static_cast<int>(localNames_.size()) - 1;
}

int TermLowerer::bind(const std::string& name, Binding::Kind kind) {
  scope_.push_back({name, newLocal(name), kind});
  return scope_.back().local;
}

Term TermLowerer::lower(const Syntax& syntax, Value value) {
  switch (syntax.kind) {
    case Syntax::Kind::Number:
      return makeLeaf(Term::Kind::Number, core::numberText(literalValue(syntax, context_)), at(syntax));
    case Syntax::Kind::String: return makeLeaf(Term::Kind::String, syntax.text, at(syntax));
    case Syntax::Kind::Symbol: return lowerName(syntax.text, syntax.span);
    case Syntax::Kind::Blank:
      return fail(syntax.span, "a blank belongs on the left of := or in MatchQ" +
                                   (syntax.text.empty() ? "" : "; did you mean " + inQuotes(syntax.text) + "?"));
    case Syntax::Kind::Call: return lowerCall(syntax, value);
    case Syntax::Kind::Apply: break;
  }
  return lowerApplication(syntax);
}

Term TermLowerer::lowerTest(const Syntax& syntax) {
  const bool outer = std::exchange(inTest_, true);
  Term test = lower(syntax);
  inTest_ = outer;
  return test;
}

std::vector<Term> TermLowerer::lowerAll(const dsl::SyntaxList& operands) {
  std::vector<Term> terms;
  terms.reserve(operands.size());
  for (const Syntax& operand : operands) terms.push_back(lower(operand));
  return terms;
}

Term TermLowerer::lowerBinding(const Binding& binding, dsl::Span span) {
  const Location location = context_.locationOf(span);
  if (binding.kind == Binding::Kind::Hidden) {
    return fail(span, inQuotes(binding.name) + " belongs to an outer pure function, which this one cannot refer to");
  }
  if (binding.kind == Binding::Kind::Slot) {
    return {Term::Kind::Call, "Slot", -1, {makeLeaf(Term::Kind::Number, "1", location)}, location};
  }
  if (!binding.assigned) {
    if (!binding.mayBeSymbol) return fail(span, inQuotes(binding.name) + " may be used before it is assigned");
    symbolLocals_.insert(binding.local);
  }
  return makeLocal(binding.local, location);
}

Term TermLowerer::lowerName(const std::string& name, dsl::Span span) {
  if (const Binding* binding = lookUp(name)) return lowerBinding(*binding, span);
  if (name == variable_) return makeLeaf(Term::Kind::Variable, "", context_.locationOf(span));
  if (name.starts_with('#')) return fail(span, "no pure function around " + inQuotes(name) + " has that argument");
  if (std::optional<Term> term = lowerDialectName(name, span)) return std::move(*term);
  if (name.starts_with('$')) return resolveCall(name, span, {});
  if (context_.functions.isKnownSymbol(name) || literalHeads_.contains(name))
    return makeLeaf(Term::Kind::Symbol, name, context_.locationOf(span));
  if (isLanguageForm(name) || context_.functions.isComputed(name)) {
    return fail(span, "the function " + inQuotes(name) + " is not a value; call it, or give it to Map or Select");
  }
  std::vector<std::string_view> known{variable_};
  for (const Binding& binding : llvm::reverse(scope_)) known.emplace_back(binding.name);
  llvm::append_range(known, context_.functions.knownSymbols());
  return fail(span, "unbound variable " + inQuotes(name) +
                        (name.size() > 1
                             ? core::suggestionFor(name, known) + (context_.inDialect() ? "" : dialectHintFor(name, 1))
                             : ""));
}

Term TermLowerer::resolveCall(const std::string& name, dsl::Span span, std::vector<Term> arguments) {
  const int arity = static_cast<int>(arguments.size());
  Term call{Term::Kind::Defined, name, context_.functions.find(name, arity), std::move(arguments),
            context_.locationOf(span)};
  if (call.index < 0) {
    call.index = core::findHelper(name, arity);
    call.kind = call.index >= 0 ? Term::Kind::Helper : Term::Kind::Call;
  }
  if (call.index < 0 && !context_.functions.headTakes(name, arity) && !literalHeads_.contains(name))
    return fail(span, context_.functions.explainUnresolved(name, arity));
  checkRecordArguments(call, span);
  if (context_.inDialect()) return inDialectMeaning(std::move(call));
  return call;
}

Term TermLowerer::lowerArithmetic(const Syntax& call) {
  std::vector<Term> operands = lowerAll(call.operands);
  const Location location = at(call);
  try {
    if (call.text == "Plus") return makeSumOrProduct(Term::Kind::Sum, location, std::move(operands));
    if (call.text == "Times") return makeSumOrProduct(Term::Kind::Product, location, std::move(operands));
    if (call.text == "Sqrt") operands.push_back(makeLeaf(Term::Kind::Number, "1/2", location));
    if (call.text == "Exp") operands.insert(operands.begin(), makeLeaf(Term::Kind::Symbol, "E", location));
    return makePower(std::move(operands[0]), std::move(operands[1]), location);
  } catch (const core::Undefined& fault) {
    return fail(call.span, std::string("the constant has no value: ") + fault.what());
  } catch (const core::LimitReached& fault) {
    return fail(call.span, std::string("the constant is too large: ") + fault.what());
  }
}

// Each comparison is a node whose `text` names it.
Term TermLowerer::lowerChain(const std::vector<const Syntax*>& operands,
                             const std::vector<const Syntax*>& comparisons) {
  std::vector<Term> links;
  Term left = lower(*operands[0]);
  bool usesLocals = false;
  for (std::size_t i = 0; i < comparisons.size(); ++i) {
    Term right = lower(*operands[i + 1]);
    std::vector<Term> pair;
    pair.push_back(std::move(left));
    if (i + 1 < comparisons.size() && termNodeCount(right) > kMostRepeatedNodes) {
      right = makeAssign(newLocal("middle"), std::move(right));
      usesLocals = true;
    }
    left = right.kind == Term::Kind::Assign ? makeLocal(right.index, right.location) : right;
    pair.push_back(std::move(right));
    links.push_back(resolveCall(comparisons[i]->text, comparisons[i]->headSpan, std::move(pair)));
  }
  Term chain = makeFlat(Term::Kind::And, at(*operands[0]), std::move(links));
  // Wrapped, so that links which share a local never become separate conditions.
  return usesLocals ? makeTerm(Term::Kind::Sequence, at(*operands[0]), std::move(chain)) : chain;
}

Term TermLowerer::lowerLanguageForm(const Syntax& call, Value value) {
  const std::string& name = call.text;
  if (name == "With" || name == "Module") return lowerScope(call, value);
  if (name == "If" || name == "Which") return lowerBranches(call, 0, value);
  if (name == "Condition") return lowerGuarded(call, value);
  if (name == "CompoundExpression") return lowerSequence(call, value);
  if (name == "Set") return lowerSet(call);
  if (name == "And") return lowerLogic(call, Term::Kind::And);
  if (name == "Or") return lowerLogic(call, Term::Kind::Or);
  if (name == "Not") return makeTerm(Term::Kind::Not, at(call), lower(call[0]));
  if (name == "MatchQ") return lowerMatchQ(call);
  if (name == "Map") return lowerLoop(Term::Kind::Map, call[0], call[1], call);
  if (name == "Select") return lowerLoop(Term::Kind::Select, call[1], call[0], call);
  if (name == "SelectFirst") return lowerLoop(Term::Kind::SelectFirst, call[1], call[0], call);
  if (name == "AllTrue") return lowerLoop(Term::Kind::AllTrue, call[1], call[0], call);
  if (name == "AnyTrue") return lowerLoop(Term::Kind::AnyTrue, call[1], call[0], call);
  if (name == "Table" || name == "Sum" || name == "Product") return lowerIteration(call);
  if (name == "Function") return lowerFunctionAsData(call);
  if (name == "Slot") return lowerName("#" + call[0].text, call.span);

  std::vector<const Syntax*> operands;
  std::vector<const Syntax*> comparisons;
  for (const Syntax& part : call.operands)
    (operands.size() == comparisons.size() ? operands : comparisons).push_back(&part);
  if (operands.size() == comparisons.size()) return fail(call.span, "Inequality must end with an operand");
  for (const Syntax* comparison : comparisons) {
    if (!comparison->isSymbol() || !chainsComparisons(comparison->text)) {
      return fail(comparison->span, "this comparison cannot be chained; join the comparisons with &&");
    }
  }
  return lowerChain(operands, comparisons);
}

Term TermLowerer::lowerCall(const Syntax& call, Value value) {
  const std::string& name = call.text;
  const int arity = static_cast<int>(call.operands.size());
  if (const Binding* head = lookUp(name)) {
    Term function = lowerBinding(*head, call.headSpan);
    if (readsField(call)) return lowerField(std::move(function), call[0]);
    std::vector<Term> operands = lowerAll(call.operands);
    operands.insert(operands.begin(), std::move(function));
    return withPassedFunctions(makeTerm(Term::Kind::Apply, at(call), std::move(operands)));
  }
  if (std::optional<Term> term = lowerDialectCall(call)) return std::move(*term);
  if (const int record = context_.functions.findRecord(name); record >= 0) return lowerRecord(record, call);
  if (isArithmeticHead(name) && builtinTakes(name, arity)) return withTrigProductEvaluated(lowerArithmetic(call));
  if (languageFormTakes(name, arity)) return lowerLanguageForm(call, value);
  if (call.isCall("Apply", 2) && isReducer(call[0])) return lowerReduction(call);
  if (arity > 2 && chainsComparisons(name) && context_.functions.find(name, arity) < 0) {
    std::vector<const Syntax*> operands;
    for (const Syntax& operand : call.operands) operands.push_back(&operand);
    return lowerChain(operands, std::vector<const Syntax*>(arity - 1, &call));
  }
  // The arguments of a form may bind names, so checking them alone would report faults that are not there.
  if (isLanguageForm(name) || (!explainUnsupported(name).empty() && !context_.functions.isComputed(name))) {
    return fail(call.headSpan, context_.functions.explainUnresolved(name, arity));
  }
  return resolveCall(name, call.headSpan, lowerAll(call.operands));
}

}  // namespace integrum::compiler
