// Writes the arithmetic that the one-line formats share; each of them spells symbols and calls in its own way.
#include "runtime/io/infix_writer.h"

#include <algorithm>
#include "runtime/expr/conditions.h"
#include "runtime/expr/number.h"
#include "runtime/io/formats.h"
#include "runtime/io/spellings.h"

namespace integrum::core {

std::string InfixWriter::textOf(Expr e) {
  constexpr std::size_t kBytesPerLeaf = 3;
  out_.reserve(std::min(kBytesPerLeaf * e.leafCount() + 16, std::size_t{1} << 16));
  writeExpr(e);
  return std::move(out_);
}

void InfixWriter::writeExpr(Expr e) {
  checkOutput(out_);
  switch (e.kind()) {
    case Kind::Number:
      if (e.isFraction()) return writeFraction(e);
      out_ += numberText(e);
      return;
    case Kind::Symbol: return writeSymbol(e);
    case Kind::String: return writeString(e.name());
    case Kind::Sum: return writeSum(e);
    case Kind::Product:
    case Kind::Power: return writeQuotient(layOutProduct(e));
    case Kind::Call: return writeCall(e);
  }
}

void InfixWriter::writeTight(Expr e) {
  const bool infix = e.isCall(Builtin::Function) || e.isCall(Builtin::Rule) || isCondition(e);
  const bool bare = e.isNumber() ? e.isInteger() && !e.isNegativeNumber() : e.isAtom() || (e.isCall() && !infix);
  if (!bare) out_ += '(';
  writeExpr(e);
  if (!bare) out_ += ')';
}

void InfixWriter::writeEnclosed(std::string_view open, ExprSpan items, std::string_view close) {
  out_ += open;
  for (const Expr& item : items) {
    if (&item != items.data()) out_ += ", ";
    writeExpr(item);
  }
  out_ += close;
}

void InfixWriter::writeJoined(ExprSpan conditions, std::string_view word) {
  for (const Expr& condition : conditions) {
    if (&condition != conditions.data()) out_ += word;
    const bool joined = condition.isCall(Builtin::And) || condition.isCall(Builtin::Or) ||
                        condition.isCall(Builtin::Rule) || condition.isCall(Builtin::Function);
    writeEnclosed(joined ? "(" : "", {&condition, 1}, joined ? ")" : "");
  }
}

void InfixWriter::writePattern(std::string_view pattern, ExprSpan arguments) {
  fillPattern(pattern, arguments, out_, [this](Expr argument) { writeExpr(argument); });
}

void InfixWriter::writeSum(Expr e) {
  bool first = true;
  for (const Expr term : layOutSum(e)) {
    const bool negative = hasMinusSign(term);
    if (!first) out_ += ' ';
    if (!first || negative) out_ += negative ? '-' : '+';
    if (!first) out_ += ' ';
    first = false;
    if (term.isNumber()) {
      writeExpr(absoluteValue(term));
    } else if (term.isSymbol() || term.isCall()) {
      writeTight(term);
    } else {
      Quotient magnitude = layOutProduct(term);
      magnitude.negative = false;
      writeQuotient(magnitude);
    }
  }
}

void InfixWriter::writeQuotient(const Quotient& quotient) {
  if (quotient.negative) out_ += '-';
  if (quotient.above.empty()) out_ += '1';
  writeFactors(quotient.above);
  if (quotient.below.empty()) return;
  const bool several = quotient.below.size() > 1;
  out_ += several ? "/(" : "/";
  writeFactors(quotient.below);
  if (several) out_ += ')';
}

void InfixWriter::writeFactors(const Factors& factors) {
  for (const Factor& factor : factors) {
    if (&factor != factors.begin()) out_ += '*';
    if (writeAsFunction(factor)) continue;
    writeTight(factor.base);
    if (factor.exponent == 1) continue;
    out_ += powerSign_;
    writeTight(factor.exponent);
  }
}

void InfixWriter::writeString(std::string_view text) {
  out_ += '"';
  for (const char c : text) {
    if (c == '"' || c == '\\' || c == '\n') out_ += '\\';
    out_ += c == '\n' ? 'n' : c;
  }
  out_ += '"';
}

}  // namespace integrum::core
