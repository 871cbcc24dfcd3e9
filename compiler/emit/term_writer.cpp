// Terms as C++ expressions.
#include "compiler/emit/term_writer.h"

#include "compiler/ir/fraction.h"
#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

using Kind = Term::Kind;

bool isBinaryOperator(const Term& term) {
  return (term.kind == Kind::Sum || term.kind == Kind::Product) && term.operands.size() == 2;
}

// Whether its code is an int or a Builtin.
bool isBareLiteral(const Term& term) {
  if (term.kind == Kind::Symbol) return core::findBuiltin(term.text) != core::Builtin::None;
  const auto value = term.kind == Kind::Number ? readSmallFraction(term.text) : std::nullopt;
  return value && value->bottom == 1;
}

bool isTest(const Term& term) {
  if (term.kind == Kind::Helper) return core::helperTable()[term.index].predicate;
  return term.kind == Kind::And || term.kind == Kind::Or || term.kind == Kind::Not || term.kind == Kind::SameSlots;
}

// MemberQ[{...}, u], which needs no list to be built.
bool asksForWrittenItem(const Term& term) {
  return term.kind == Kind::Helper && core::helperTable()[term.index].function == "memberQ" &&
         term.operands[0].kind == Kind::Call && term.operands[0].text == "List";
}

const char* loopFunction(Kind kind) {
  switch (kind) {
    case Kind::Map: return "mapLoop";
    case Kind::Select: return "selectLoop";
    case Kind::SelectFirst: return "selectFirstLoop";
    case Kind::AllTrue: return "allTrueLoop";
    case Kind::AnyTrue: return "anyTrueLoop";
    case Kind::Block: return "core::runBlock";
    default: return nullptr;
  }
}

}  // namespace

std::string definitionName(const Definition& definition) {
  const std::string stem = identifierFrom(definition.name);
  return cat(stem == definition.name ? "defined" : hashedName("defined", definition.name), "_", stem, "_",
             definition.arity, definition.namesakes == 0 ? "" : cat("_", definition.namesakes));
}

std::string TermWriter::test(const Term& term) {
  if (!isTest(term)) return cat("holds(", value(term), ")");
  if (term.kind == Kind::And) return junction(term);
  if (term.kind == Kind::Or) return cat("(", junction(term), ")");
  if (term.kind == Kind::Not) {
    const Term& negated = term.operands[0];
    return negated.kind == Kind::And ? cat("!(", test(negated), ")") : "!" + test(negated);
  }
  if (term.kind == Kind::SameSlots) {
    return cat("sameOrAbsent(", local(term.operands[0].index), ", ", local(term.operands[1].index), ")");
  }
  if (asksForWrittenItem(term) && !assigns(term)) {
    std::vector<std::string> items;
    for (const Term& item : term.operands[0].operands) items.push_back(argument(item));
    return cat("isOneOf(", argument(term.operands[1]), ", {", joined(items), "})");
  }
  if (!comparesFingerprints(term)) return strict(term);
  const std::string differ = fingerprintsDiffer(term);
  const bool equal = needsConfirming(term);
  return cat(equal ? "(!" : "(", differ, equal ? " && " : " || ", strict(term), ")");
}

std::string TermWriter::mayHold(const Term& term) {
  return needsConfirming(term) ? "!" + fingerprintsDiffer(term) : test(term);
}

std::string TermWriter::fingerprintsDiffer(const Term& comparison) {
  const std::string left = fingerprint(comparison.operands[0]);
  return cat("provablyDiffer(", left, ", ", fingerprint(comparison.operands[1]), ")");
}

std::string TermWriter::junction(const Term& term) {
  const bool isAnd = term.kind == Kind::And;
  if (term.operands.empty()) return isAnd ? "true" : "false";
  std::vector<std::string> tests;
  std::vector<bool> afterFirst;
  for (const Term& operand : term.operands) {
    tests.push_back(!isAnd && operand.kind == Kind::And ? cat("(", test(operand), ")") : test(operand));
    if (tests.size() == 1) afterFirst = surelySet_;
  }
  surelySet_ = afterFirst;
  return joined(tests, isAnd ? " && " : " || ");
}

std::string TermWriter::fingerprint(const Term& term) {
  if (term.kind == Kind::Number) {
    const SmallFraction number = readSmallFraction(term.text).value_or(SmallFraction{});
    return number.bottom == 1 ? cat("Fingerprint(", number.top, ")")
                              : cat("Fingerprint(", number.top, ", ", number.bottom, ")");
  }
  if (term.kind == Kind::Power) return cat("raised(", fingerprint(term.operands[0]), ", ", term.operands[1].text, ")");
  if (term.operands.empty()) return cat("Fingerprint(", value(term), ")");
  std::vector<std::string> operands;
  operands.reserve(term.operands.size());
  for (const Term& operand : term.operands) {
    operands.push_back(operand.kind == Kind::Sum ? cat("(", fingerprint(operand), ")") : fingerprint(operand));
  }
  return joined(operands, term.kind == Kind::Sum ? " + " : " * ");
}

bool TermWriter::mayReject(const Term& term) const {
  if (term.kind == Kind::Helper) return core::helperTable()[term.index].isSearch;
  if (term.kind == Kind::Defined) return !program_.definitions[term.index].name.ends_with('Q');
  return loopFunction(term.kind) != nullptr;
}

std::string TermWriter::value(const Term& term) {
  if (const std::string* name = nameOfValue(term)) return *name;
  const bool mayBeNull = mayReject(term) || (term.kind == Kind::Local && !surelySet_[term.index]);
  return mayBeNull ? cat("accepted(", valueOrNull(term), ")") : valueOrNull(term);
}

const std::string* TermWriter::nameOfValue(const Term& term) const {
  if (const auto found = checked_.find(&term); found != checked_.end()) return &found->second;
  const auto found = shared_.empty() ? shared_.end() : shared_.find(termKey(term));
  return found != shared_.end() ? &found->second : nullptr;
}

std::string TermWriter::valueOrNull(const Term& term) {
  if (const std::string* name = nameOfValue(term)) return *name;
  if (isTest(term)) return cat("truth(", test(term), ")");
  if (isBareLiteral(term)) return cat("Expr(", argument(term), ")");
  if (loopFunction(term.kind) != nullptr) return loop(term);
  switch (term.kind) {
    case Kind::Number: return numberCode(term.text);
    case Kind::Symbol: return symbolCode(term.text);
    case Kind::String: return cat("stringAtom(", stringLiteral(term.text), ")");
    case Kind::Variable: usesVariable_ = true; return "x";
    case Kind::Local: return local(term.index);
    case Kind::Assign: {
      const std::string assigned = value(term.operands[0]);
      return cat("(", assignedLocal(term.index), " = ", assigned, ")");
    }
    case Kind::Guarded: {
      const std::string guard = test(term.operands[0]);
      return cat("(require(", guard, "), ", value(term.operands[1]), ")");
    }
    case Kind::Sequence: {
      std::vector<std::string> steps;
      for (const Term& step : term.operands) {
        steps.push_back(&step == &term.operands.back() || step.kind == Kind::Assign ? value(step)
                                                                                    : cat("(void)", operand(step)));
      }
      return cat("(", joined(steps), ")");
    }
    case Kind::If: {
      const std::string condition = test(term.operands[0]);
      const std::vector<bool> before = surelySet_;
      const std::string then = value(term.operands[1]);
      surelySet_ = before;
      const std::string otherwise = value(term.operands[2]);
      surelySet_ = before;
      return cat("(", condition, " ? ", then, " : ", otherwise, ")");
    }
    default: return strict(term);
  }
}

std::string TermWriter::argument(const Term& term) {
  if (!isBareLiteral(term)) return value(term);
  return term.kind == Kind::Number ? numberCode(term.text) : symbolCode(term.text);
}

std::string TermWriter::operand(const Term& term) {
  const std::string code = value(term);
  return isBinaryOperator(term) && code.find(' ') != std::string::npos ? cat("(", code, ")") : code;
}

// Evaluates all operands and then applies something to them.
std::string TermWriter::strict(const Term& term) {
  std::vector<std::string> arguments;
  if (term.operands.size() > 1 && assigns(term)) {  // C++ leaves the order of arguments open.
    std::string steps;
    for (const Term& each : term.operands) {
      arguments.push_back(cat("operand_", ++temporaries_));
      steps += cat("const Expr ", arguments.back(), " = ", argument(each), "; ");
    }
    return cat("[&] { ", steps, "return ", applied(term, arguments), "; }()");
  }
  if (isBinaryOperator(term)) {
    // One integer may stay bare, if the other side is an Expr.
    const auto isBare = [](const Term& side) { return side.kind == Kind::Number && isBareLiteral(side); };
    const Term& left = term.operands[0];
    const Term& right = term.operands[1];
    arguments.push_back(isBare(left) ? argument(left) : operand(left));
    arguments.push_back(isBare(right) && !isBare(left) ? argument(right) : operand(right));
  } else {
    for (const Term& each : term.operands) arguments.push_back(argument(each));
  }
  return applied(term, arguments);
}

std::string TermWriter::applied(const Term& term, const std::vector<std::string>& arguments) {
  if (isBinaryOperator(term)) return joined(arguments, term.kind == Kind::Sum ? " + " : " * ");
  switch (term.kind) {
    case Kind::Sum: return cat("sum({", joined(arguments), "})");
    case Kind::Product: return cat("product({", joined(arguments), "})");
    case Kind::Power: return cat("power(", joined(arguments), ")");
    case Kind::Call: return cat("call(", symbolCode(term.text), ", {", joined(arguments), "})");
    case Kind::Apply: return cat("call(", arguments[0], ", {", joined({arguments.begin() + 1, arguments.end()}), "})");
    case Kind::Helper: return helperCall(term, arguments);
    default: break;
  }
  callees_.definitions.insert(term.index);
  return cat(definitionName(program_.definitions[term.index]), "({", joined(arguments), "})");
}

std::string TermWriter::helperCall(const Term& term, const std::vector<std::string>& arguments) {
  const core::Helper& helper = core::helperTable()[term.index];
  const bool variadic = helper.arity == core::kVariadic;
  const std::string parameters = variadic ? "ExprSpan" : joined(std::vector<std::string>(arguments.size(), "Expr"));
  callees_.helpers.insert(cat(helper.predicate ? "bool " : "Expr ", helper.function, "(", parameters, ");"));
  return cat("core::", helper.function, variadic ? "(each({" : "(", joined(arguments), variadic ? "}))" : ")");
}

std::string TermWriter::loop(const Term& term) {
  if (term.kind == Kind::Block) callees_.helpers.insert("Expr runBlock(Expr, match::LoopBody);");
  const std::string items = argument(term.operands[0]);
  const std::vector<bool> before = surelySet_;
  surelySet_[term.index] = true;
  const bool outermost = loopVariables_.insert(term.index).second;
  const Code body = returnValue(term.operands[1]);
  if (outermost) loopVariables_.erase(term.index);
  surelySet_ = before;
  return cat(loopFunction(term.kind), "(", items, ", [&]([[maybe_unused]] Expr ", names_[term.index], ") -> Expr { ",
             joined(body, " "), " })");
}

}  // namespace integrum::compiler
