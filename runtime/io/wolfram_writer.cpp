// Writes Wolfram syntax that reads back to the same expression.
#include <algorithm>

#include "runtime/expr/declarations.h"
#include "runtime/io/formats.h"
#include "runtime/io/infix_writer.h"
#include "runtime/io/names.h"

namespace integrum::core {
namespace {

std::string_view signBetween(Builtin head) {
  switch (head) {
    case Builtin::Rule: return " -> ";
    case Builtin::Less: return " < ";
    case Builtin::LessEqual: return " <= ";
    case Builtin::Greater: return " > ";
    case Builtin::GreaterEqual: return " >= ";
    case Builtin::Equal: return " == ";
    case Builtin::Unequal: return " != ";
    default: return "";
  }
}

class WolframWriter final : public InfixWriter {
 public:
  WolframWriter() : InfixWriter("^") {}

 private:
  // In Wolfram's language x_0 is a pattern.
  void writeSymbol(Expr symbol) override {
    const std::string_view stem = stemOf(symbol.name());
    if (stem.size() == symbol.name().size()) {
      out_ += stem;
      return;
    }
    out_.append("Subscript[").append(stem);
    for (const std::string_view part : subscriptsOf(symbol.name())) {
      const bool isBare = isLetter(part[0]) || part == "0" || (part[0] != '0' && std::ranges::all_of(part, isDigit));
      out_.append(isBare ? ", " : ", \"").append(part).append(isBare ? "" : "\"");
    }
    out_ += ']';
  }

  bool writeAsFunction(const Factor& factor) override {
    if (factor.isSquareRoot()) writeEnclosed("Sqrt[", {&factor.base, 1}, "]");
    return factor.isSquareRoot();
  }

  void writeCall(Expr e) override {
    if (e.isCall(Builtin::List)) return writeEnclosed("{", e.operands(), "}");
    if (e.isCall(Builtin::Slot) && e[0].isInteger() && !e[0].isNegativeNumber()) {
      return writeEnclosed("#", e.operands(), "");
    }
    if (e.isCall(Builtin::Function)) {
      const bool nested = e[0].isCall(Builtin::Function);
      return writeEnclosed(nested ? "(" : "", e.operands(), nested ? ") &" : " &");
    }
    if (e.isCall(Builtin::And)) return writeJoined(e.operands(), " && ");
    if (e.isCall(Builtin::Or)) return writeJoined(e.operands(), " || ");
    if (const std::string_view sign = signBetween(e.builtin()); !sign.empty()) {
      writeSide(e[0]);
      out_ += sign;
      return writeSide(e[1]);
    }
    if (isCallOf(e, "ArcTan2") && e.size() == 2) return writePattern("ArcTan[#2, #1]", e.operands());
    writeTight(e.head());
    writeEnclosed("[", e.operands(), "]");
  }

  void writeSide(Expr e) { e.isCall() ? writeTight(e) : writeExpr(e); }
};

}  // namespace

std::string writeWolfram(Expr e) { return WolframWriter().textOf(e); }

}  // namespace integrum::core
