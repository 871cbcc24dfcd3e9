// Writes patterns and terms in Wolfram syntax, with brackets that keep their structure.
#include "compiler/ir/show.h"

#include <span>

#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

enum Binding { kLoosest, kOr, kAnd, kSum, kProduct, kPower, kTightest };

struct Shown {
  std::string text;
  Binding binding = kTightest;
};

Shown shownNumber(const std::string& text) {
  return {text, text.find('/') != std::string::npos || text.front() == '-' ? kPower : kTightest};
}

template <class Node, class Show>
Shown shownInfix(std::span<const Node> operands, const char* separator, Binding binding, const Show& show) {
  std::string text;
  for (const Node& operand : operands) {
    const Shown shown = show(operand);
    if (&operand != operands.data()) text += separator;
    text += binding != kLoosest && shown.binding <= binding ? "(" + shown.text + ")" : shown.text;
  }
  return {text, binding};
}

struct PatternShower {
  const std::function<std::string(const Pattern&)>& nameOf;

  Shown operator()(const Pattern& pattern) const {
    return pattern.mayBeAbsent ? Shown{"Optional[" + present(pattern).text + "]"} : present(pattern);
  }

  Shown present(const Pattern& pattern) const {
    const std::span<const Pattern> operands = pattern.operands;
    switch (pattern.kind) {
      case Pattern::Kind::Blank:
        return {nameOf(pattern) + (pattern.sequence ? "__" : "_") + pattern.text + (pattern.optional ? "." : "")};
      case Pattern::Kind::Variable: return {"x"};
      case Pattern::Kind::Number: return shownNumber(pattern.text);
      case Pattern::Kind::Symbol: return {pattern.text};
      case Pattern::Kind::Sum: return shownInfix(operands, " + ", kSum, *this);
      case Pattern::Kind::Product: return shownInfix(operands, "*", kProduct, *this);
      case Pattern::Kind::Power: return shownInfix(operands, "^", kPower, *this);
      case Pattern::Kind::Call: break;
    }
    return {present(operands[0]).text + "[" + shownInfix(operands.subspan(1), ", ", kLoosest, *this).text + "]"};
  }
};

struct TermShower {
  const Clause& clause;
  const Program& program;

  Shown call(std::string_view head, std::span<const Term> arguments) const {
    return {std::string(head) + "[" + shownInfix(arguments, ", ", kLoosest, *this).text + "]"};
  }

  Shown loop(const std::string& head, const Term& term) const {
    return {head + "[" + (*this)(term.operands[0]).text + ", Function[" + clause.localNames[term.index] + ", " +
            (*this)(term.operands[1]).text + "]]"};
  }

  Shown operator()(const Term& term) const {
    const std::span<const Term> operands = term.operands;
    switch (term.kind) {
      case Term::Kind::Number: return shownNumber(term.text);
      case Term::Kind::Symbol: return {term.text};
      case Term::Kind::String: return {'"' + term.text + '"'};
      case Term::Kind::Variable: return {"x"};
      case Term::Kind::Local: return {clause.localNames[term.index]};
      case Term::Kind::Sum: return shownInfix(operands, " + ", kSum, *this);
      case Term::Kind::Product: return shownInfix(operands, "*", kProduct, *this);
      case Term::Kind::Power: return shownInfix(operands, "^", kPower, *this);
      case Term::Kind::Call: return call(term.text, operands);
      case Term::Kind::Apply: return call((*this)(operands[0]).text, operands.subspan(1));
      case Term::Kind::Helper: return call(core::helperTable()[term.index].name, operands);
      case Term::Kind::Defined: return call(program.definitions[term.index].name, operands);
      case Term::Kind::And: return shownInfix(operands, " && ", kAnd, *this);
      case Term::Kind::Or: return shownInfix(operands, " || ", kOr, *this);
      case Term::Kind::Not: return call("Not", operands);
      case Term::Kind::If: return call("If", operands);
      case Term::Kind::Assign: return {clause.localNames[term.index] + " = " + (*this)(operands[0]).text, kLoosest};
      case Term::Kind::Sequence: return shownInfix(operands, "; ", kLoosest, *this);
      case Term::Kind::Guarded: return {(*this)(operands[1]).text + " /; " + (*this)(operands[0]).text, kLoosest};
      case Term::Kind::SameSlots: return {"one value for " + (*this)(operands[0]).text, kLoosest};
      case Term::Kind::Map: return loop("Map", term);
      case Term::Kind::Select: return loop("Select", term);
      case Term::Kind::SelectFirst: return loop("SelectFirst", term);
      case Term::Kind::AllTrue: return loop("AllTrue", term);
      case Term::Kind::Block: return call("Block", operands);
      case Term::Kind::AnyTrue: break;
    }
    return loop("AnyTrue", term);
  }
};

}  // namespace

std::string showPattern(const Pattern& pattern, const std::function<std::string(const Pattern&)>& nameOf) {
  return PatternShower{nameOf}.present(pattern).text;
}

std::string showPattern(const Pattern& pattern, const Clause& clause) {
  return showPattern(pattern, [&](const Pattern& blank) { return clause.localNames[blank.slot]; });
}

std::string showTerm(const Term& term, const Clause& clause, const Program& program) {
  return TermShower{clause, program}(term).text;
}

std::string showReferences(const Rule& rule) {
  std::string text;
  for (const std::string& reference : rule.references) text += (text.empty() ? "" : ", ") + reference;
  return text;
}

}  // namespace integrum::compiler
