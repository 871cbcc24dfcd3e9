// Writes input for SymPy and for Maxima, keeping users' names apart from the systems' own.
#include <algorithm>

#include "runtime/expr/declarations.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/io/formats.h"
#include "runtime/io/infix_writer.h"
#include "runtime/io/names.h"
#include "runtime/io/spellings.h"

namespace integrum::core {
namespace {

bool isAmong(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

// Neither system has a name of these shapes for its own use, save a few letters. Maxima has gamma_expand.
bool isShapedLikeAParameter(std::string_view name) {
  const std::string_view stem = stemOf(name);
  return isIndexedLetter(stem) || (isGreekLetterName(stem) && name.size() <= stem.size() + 3);
}

class AlgebraSystemWriter : public InfixWriter {
 protected:
  AlgebraSystemWriter(std::string_view powerSign, std::string_view Spelling::*column)
      : InfixWriter(powerSign), column_(column) {}

  virtual void writeUserName(std::string_view name, bool isFunction) = 0;
  virtual void writeJunction(Expr e) = 0;  // And or Or.
  virtual void writePiecewise(ExprSpan rows, Expr otherwise) = 0;

  bool writeAsFunction(const Factor& factor) override {
    if (factor.base == Builtin::E && factor.exponent != 1) {
      writePattern("exp(#1)", {&factor.exponent, 1});
    } else if (factor.isSquareRoot()) {
      writePattern("sqrt(#1)", {&factor.base, 1});
    } else {
      return false;
    }
    return true;
  }

  void writeCall(Expr e) override {
    if (e.isCall(Builtin::List)) return writeEnclosed("[", e.operands(), "]");
    if (e.isCall(Builtin::And) || e.isCall(Builtin::Or)) return writeJunction(e);
    if (e.isCall(Builtin::Piecewise)) return writePiecewise(e[0].operands(), e[1]);
    if (e.size() == 1 && isDerivativeOfFunction(e.head()))
      return writeDerivative(e.head().head()[0], e.head()[0], e[0]);
    const std::string_view spelling = spellingIn(column_, e);
    const ExprVector arguments = argumentsToSpell(e);
    if (isPattern(spelling)) return writePattern(spelling, arguments);
    if (!spelling.empty()) {
      out_ += spelling;
    } else if (e.head().isSymbol()) {
      writeUserName(e.head().name(), true);
    } else {
      writeTight(e.head());
    }
    writeEnclosed("(", arguments, ")");
  }

 private:
  void writeSymbol(Expr symbol) override {
    const std::string_view spelling = spellingIn(column_, symbol);
    if (spelling.empty()) return writeUserName(symbol.name(), false);
    out_ += spelling;
  }

  // Both systems differentiate by a symbol only, so any other argument is put in afterwards.
  void writeDerivative(Expr order, Expr function, Expr argument) {
    const bool direct = argument.isSymbol() && argument.builtin() == Builtin::None;
    const Expr name = direct ? argument : call(Builtin::Slot, {0});
    const Expr parts[] = {call(function, {name}), name, order, argument};
    constexpr Spelling kDirect{"Derivative(#1, (#2, #3))", "'diff(#1, #2, #3)"};
    constexpr Spelling kSubstituted{"Subs(Derivative(#1, (#2, #3)), #2, #4)", "'at('diff(#1, #2, #3), #2 = #4)"};
    writePattern((direct ? kDirect : kSubstituted).*column_, parts);
  }

  std::string_view Spelling::*column_;
};

class SymPyWriter final : public AlgebraSystemWriter {
 public:
  SymPyWriter() : AlgebraSystemWriter("**", &Spelling::sympy) {}

 private:
  // SymPy exports some 900 names, so only those known to be free stand bare.
  void writeUserName(std::string_view name, bool isFunction) override {
    const bool free = !isFunction && isShapedLikeAParameter(name) &&
                      !isAmong(name, {"C", "N", "O", "Q", "S", "E1", "beta", "gamma", "lambda", "pi", "zeta"});
    out_ += free ? "" : isFunction ? "Function('" : "Symbol('";
    out_ += name;
    out_ += free ? "" : "')";
  }

  // At negative whole orders, SymPy's polygamma differs from ours by a polynomial in some of its releases.
  void writeCall(Expr e) override {
    if (!isCallOf(e, "PolyGamma") || e.size() != 2 || !e[0].isInteger() || !e[0].isNegativeNumber()) {
      return AlgebraSystemWriter::writeCall(e);
    }
    const Expr t = call(Builtin::Slot, {0});
    const Expr degree = -e[0] - 2;
    const Expr parts[] = {power(e[1], degree + 1) * power(1 - t, degree) * call(symbol("LogGamma"), {e[1] * t}) /
                              call(symbol("Gamma"), {degree + 1}),
                          t};
    writePattern("Integral(#1, (#2, 0, 1))", parts);
  }

  void writeJunction(Expr e) override { writeEnclosed(e.isCall(Builtin::And) ? "And(" : "Or(", e.operands(), ")"); }

  void writePiecewise(ExprSpan rows, Expr otherwise) override {
    out_ += "Piecewise(";
    for (Expr row : rows) writeEnclosed("(", row.operands(), "), ");
    writePattern("(#1, True))", {&otherwise, 1});
  }

  // Pasted into Python, 1/3 would be a float.
  void writeFraction(Expr number) override {
    const Expr parts[] = {numeratorOf(number), denominatorOf(number)};
    writeEnclosed("Rational(", parts, ")");
  }
};

class MaximaWriter final : public AlgebraSystemWriter {
 public:
  MaximaWriter() : AlgebraSystemWriter("^", &Spelling::maxima) {}

 private:
  // A quote keeps a name such as `numer` from being evaluated. Keywords and constants can only be renamed.
  void writeUserName(std::string_view name, bool /*isFunction*/) override {
    const bool reserved = isAmong(name, {"and",  "do",   "else",   "elseif",   "false", "for",   "from", "if",   "in",
                                         "ind",  "inf",  "minf",   "infinity", "next",  "not",   "or",   "step", "then",
                                         "thru", "true", "unless", "und",      "while", "zeroa", "zerob"});
    if (!reserved && !isShapedLikeAParameter(name)) out_ += '\'';
    for (const char c : name) out_ += c == '$' ? '_' : c;
    if (reserved) out_ += '_';
  }

  void writeJunction(Expr e) override { writeJoined(e.operands(), e.isCall(Builtin::And) ? " and " : " or "); }

  void writePiecewise(ExprSpan rows, Expr otherwise) override {
    for (const Expr& row : rows)
      writePattern(&row == rows.data() ? "(if #2 then #1" : " elseif #2 then #1", row.operands());
    writePattern(" else #1)", {&otherwise, 1});
  }

  // Maxima takes (-1)^(1/3) for the real root.
  bool writeAsFunction(const Factor& factor) override {
    if (!factor.base.isNegativeNumber() || !factor.exponent.isFraction()) {
      return AlgebraSystemWriter::writeAsFunction(factor);
    }
    const Expr parts[] = {absoluteValue(factor.base), factor.exponent};
    writePattern(factor.base == -1 ? "exp(%i*%pi*#2)" : "((#1)^(#2)*exp(%i*%pi*#2))", parts);
    return true;
  }
};

}  // namespace

std::string writeSymPy(Expr e) { return SymPyWriter().textOf(e); }
std::string writeMaxima(Expr e) { return MaximaWriter().textOf(e); }

}  // namespace integrum::core
