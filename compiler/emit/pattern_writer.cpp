// Code for blanks, literals, powers and calls.
#include "compiler/emit/pattern_writer.h"

#include <algorithm>

#include "compiler/ir/fraction.h"
#include "compiler/ir/operands.h"
#include "compiler/tree/pattern_facts.h"

namespace integrum::compiler {
namespace {

std::string headTest(const std::string& head, const std::string& subject) {
  if (head == "Plus") return subject + ".isSum()";
  if (head == "Times") return subject + ".isProduct()";
  return cat("hasHead(", subject, ", ", symbolCode(head), ")");
}

}  // namespace

std::string defaultCode(Pattern::WhenAbsent value) {
  if (value == Pattern::WhenAbsent::Null) return "Expr()";
  return value == Pattern::WhenAbsent::Zero ? "Expr(0)" : "Expr(1)";
}

void PatternWriter::match(const Pattern& pattern, const std::string& subject) {
  switch (pattern.kind) {
    case Pattern::Kind::Blank:
      if (pattern.free) failIf(subject + ".dependent()");
      if (!pattern.text.empty()) failIf("!" + headTest(pattern.text, subject));
      return bind(pattern, subject);
    case Pattern::Kind::Variable: return failIf(subject + " != variable()");
    case Pattern::Kind::Number:
      if (const auto value = readSmallFraction(pattern.text); value && value->bottom != 1) {
        return failIf(cat("!isFraction(", subject, ", ", value->top, ", ", value->bottom, ")"));
      }
      return failIf(cat(subject, " != ", numberCode(pattern.text)));
    case Pattern::Kind::Symbol: return failIf(cat(subject, " != ", symbolCode(pattern.text)));
    case Pattern::Kind::Sum:
    case Pattern::Kind::Product: return matchFlat(pattern, subject);
    case Pattern::Kind::Power: return matchPower(pattern, subject);
    case Pattern::Kind::Call: return matchCall(pattern, subject);
  }
}

void PatternWriter::matchPower(const Pattern& power, const std::string& subject) {
  const Pattern& base = power.operands[0];
  const Pattern& exponent = power.operands[1];
  std::string baseCode = subject + "[0]";
  std::string exponentCode = subject + "[1]";
  if (!isOptionalBlank(exponent)) {
    failIf(cat("!", subject, ".isPower()"));
  } else if (mayMatchPower(base)) {
    const std::string reading = fresh("power");
    openLoop(cat("PowerReading ", reading, "(", subject, "); ", reading, "; ", reading, ".next()"));
    baseCode = reading + ".base";
    exponentCode = reading + ".exponent";
  } else {
    baseCode = declare("Expr", "base", subject + ".base()");
    exponentCode = declare("Expr", "exponent", subject + ".exponent()");
  }
  // An exponent that offers no choice can go first without changing the order of bindings.
  if (exponent.operands.empty()) match(exponent, exponentCode);
  match(base, baseCode);
  if (!exponent.operands.empty()) match(exponent, exponentCode);
}

void PatternWriter::matchCall(const Pattern& call, const std::string& subject) {
  const Pattern& head = call.operands[0];
  const bool hasSequence = std::any_of(call.operands.begin() + 1, call.operands.end(),
                                       [](const Pattern& argument) { return argument.sequence; });
  failIf(cat("!", subject, ".isCall() || ", subject, ".size() ", hasSequence ? "< " : "!= ", call.operands.size() - 1));
  match(head, subject + ".head()");
  std::string start;  // Where the last sequence ended.
  int offset = 0;
  for (std::size_t i = 1; i < call.operands.size(); ++i) {
    const std::string position = start.empty() ? cat(offset) : cat(start, " + ", offset);
    if (call.operands[i].sequence) {
      start = matchSequence(call, i, subject, position);
      offset = 0;
    } else {
      match(call.operands[i], cat(subject, "[", position, "]"));
      ++offset;
    }
  }
}

// Gives the variable that holds the position after the sequence.
std::string PatternWriter::matchSequence(const Pattern& call, std::size_t index, const std::string& subject,
                                         const std::string& position) {
  const Pattern& blank = call.operands[index];
  const std::span<const Pattern> later = std::span(call.operands).subspan(index + 1);
  const std::string latestEnd = cat(subject, ".size() - ", later.size());
  std::string end;
  if (std::any_of(later.begin(), later.end(), [](const Pattern& argument) { return argument.sequence; })) {
    end = fresh("end");
    openLoop(cat("std::size_t ", end, " = ", position, " + 1; ", end, " <= ", latestEnd, "; ++", end));
  } else {
    end = declare("std::size_t", "end", latestEnd);
  }
  const std::string items =
      declare("Expr", "items",
              cat("argumentSequence(", subject, ", ", position, ", ", end, ", ", blank.free ? "true, " : "false, ",
                  blank.text.empty() ? "Expr()" : symbolCode(blank.text), ")"));
  failIf("!" + items);
  bind(blank, items);
  return end;
}

void PatternWriter::testBoundScreens() {
  std::vector<Screen> waiting;
  for (Screen& screen : screens_) {
    if (!std::ranges::all_of(screen.slots, [&](int slot) { return values_.contains(slot); })) {
      waiting.push_back(std::move(screen));
      continue;
    }
    std::vector<std::string> arguments;
    arguments.reserve(screen.slots.size());
    for (const int slot : screen.slots) arguments.push_back(values_.at(slot));
    appendComment(code_, screen.text);
    failIf(cat("!", screen.function, "(", joined(arguments), ")"));
  }
  screens_ = std::move(waiting);
}

Code PatternWriter::finish(std::span<const Pattern> patterns) {
  testBoundScreens();
  std::vector<std::string> values;
  for (const Pattern& pattern : patterns) {
    for (const Pattern* blank : blanksOf(pattern)) values.push_back(values_.at(blank->slot));
  }
  code_.push_back(cat("m.add(", joined(values), ");"));
  code_.insert(code_.end(), loops_, "}");
  return std::move(code_);
}

std::string PatternWriter::declare(const std::string& type, const std::string& stem, const std::string& value) {
  std::string name = fresh(stem);
  code_.push_back(cat("const ", type, " ", name, " = ", value, ";"));
  return name;
}

void PatternWriter::failIf(const std::string& condition) {
  code_.push_back(cat("if (", condition, ") ", loops_ == 0 ? "return;" : "continue;"));
}

void PatternWriter::openLoop(const std::string& header) {
  code_.push_back(cat("for (", header, ") {"));
  ++loops_;
}

}  // namespace integrum::compiler
