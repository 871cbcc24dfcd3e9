// Writes Wolfram syntax that reads back to the same expression.
#include "runtime/io/formats.h"
#include "runtime/io/infix_writer.h"

namespace integrum::core {
namespace {

class WolframWriter final : public InfixWriter {
 public:
  WolframWriter() : InfixWriter("^") {}

 private:
  void writeSymbol(Expr symbol) override { out_ += symbol.name(); }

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
    writeTight(e.head());
    writeEnclosed("[", e.operands(), "]");
  }
};

}  // namespace

std::string writeWolfram(Expr e) { return WolframWriter().textOf(e); }

}  // namespace integrum::core
