// Writes LaTeX for math mode. It needs amsmath, and no user's name becomes a command other than a Greek letter.
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/io/formats.h"
#include "runtime/io/layout.h"
#include "runtime/io/lexer.h"
#include "runtime/io/spellings.h"
#include "runtime/io/writer.h"

namespace integrum::core {
namespace {

class LatexWriter {
 public:
  std::string textOf(Expr e) {
    writeExpr(e);
    return std::move(out_);
  }

 private:
  void writeExpr(Expr e) {
    checkOutput(out_);
    if (e.isInteger()) {
      out_ += numberText(e);
    } else if (e.isSymbol()) {
      writeSymbol(e);
    } else if (e.kind() == Kind::String) {
      out_ += R"(\text{)" + escapeLatex(e.name()) + '}';
    } else if (e.isCall()) {
      writeCall(e);
    } else if (e.isSum()) {
      writeSum(e);
    } else {
      if (hasMinusSign(e)) out_ += '-';
      writeMagnitude(e);
    }
  }

  void writePattern(std::string_view pattern, ExprSpan arguments) {
    fillPattern(pattern, arguments, out_, [this](Expr argument) { writeExpr(argument); });
  }

  void writeBracketed(ExprSpan items) {
    out_ += R"(\left()";
    for (const Expr& item : items) {
      if (&item != items.data()) out_ += ", ";
      writeExpr(item);
    }
    out_ += R"(\right))";
  }

  void writeSymbol(Expr symbol) {
    const std::string name(symbol.name());
    if (const std::string_view spelling = spellingIn(&Spelling::latex, symbol); !spelling.empty()) {
      out_ += spelling;
    } else if (symbol.builtin() != Builtin::None) {
      out_ += R"(\operatorname{)" + escapeLatex(name) + '}';
    } else if (isIndexedLetter(name)) {
      out_ += name.size() == 1 ? name : name.substr(0, 1) + "_{" + name.substr(1) + '}';
    } else if (isGreekLetterName(name) && name != "omicron" && name != "pi") {
      out_ += '\\' + name;
    } else {
      out_ += R"(\mathit{)" + escapeLatex(name) + '}';
    }
  }

  void writeJunction(Expr e) {
    for (const Expr& operand : e.operands()) {
      if (&operand != e.operands().data()) out_ += e.isCall(Builtin::And) ? R"( \land )" : R"( \lor )";
      operand.isCall(Builtin::And) || operand.isCall(Builtin::Or) ? writeBracketed({&operand, 1}) : writeExpr(operand);
    }
  }

  void writePiecewise(Expr e) {
    out_ += R"(\begin{cases} )";
    for (Expr row : e[0].operands()) writePattern(R"(#1 & #2 \\ )", row.operands());
    writePattern(R"(#2 & \text{otherwise} \end{cases})", e.operands());
  }

  void writeCall(Expr e) {
    if (e.isCall(Builtin::And) || e.isCall(Builtin::Or)) return writeJunction(e);
    if (e.isCall(Builtin::Piecewise)) return writePiecewise(e);
    const std::string_view spelling = spellingIn(&Spelling::latex, e);
    const ExprVector arguments = argumentsToSpell(e);
    if (isPattern(spelling)) {
      const bool bracketSubject = (e.isCall(Builtin::Int) || isOperatorCall(e)) && e[0].isSum();
      return fillPattern(spelling, arguments, out_, [&](const Expr& argument) {
        bracketSubject&&& argument == arguments.begin() ? writeBracketed({&argument, 1}) : writeExpr(argument);
      });
    }
    if (!spelling.empty()) {
      out_ += spelling;
    } else if (isDerivativeOfFunction(e.head())) {
      writeDerivative(e.head().head()[0], e.head()[0]);
    } else if (!e.isCall(Builtin::List)) {
      writeExpr(e.head());
    }
    writeBracketed(arguments);
  }

  void writeDerivative(Expr order, Expr function) {
    writeExpr(function);
    if (order == 1 || order == 2 || order == 3) {
      out_.append(order.smallNumerator(), '\'');
    } else {
      writePattern("^{(#1)}", {&order, 1});
    }
  }

  void writeSum(Expr e) {
    bool first = true;
    for (const Expr term : layOutSum(e)) {
      out_ += hasMinusSign(term) ? (first ? "-" : " - ") : (first ? "" : " + ");
      first = false;
      // Cases have no closing brace, so a term after them would seem to belong to a condition.
      const bool open =
          term.isCall(Builtin::Piecewise) || (term.isProduct() && term.operands().back().isCall(Builtin::Piecewise));
      out_ += open ? R"(\left()" : "";
      writeMagnitude(term);
      out_ += open ? R"(\right))" : "";
    }
  }

  void writeMagnitude(Expr term) {
    const Quotient quotient = layOutProduct(term);
    if (quotient.below.empty()) return writeFactors(quotient.above, false);
    out_ += R"(\frac{)";
    writeFactors(quotient.above, true);
    out_ += "}{";
    writeFactors(quotient.below, true);
    out_ += '}';
  }

  // `enclosed` says that braces hold the factors together, so that a lone sum needs no brackets.
  void writeFactors(const Factors& factors, bool enclosed) {
    if (factors.empty()) out_ += '1';
    if (enclosed && factors.size() == 1 && factors[0].exponent == 1) return writeExpr(factors[0].base);
    for (const Factor& factor : factors) {
      const bool startsWithDigit = factor.base.isInteger() && !isRoot(factor);
      if (&factor != factors.begin()) out_ += startsWithDigit ? R"( \cdot )" : " ";
      writeFactor(factor, &factor + 1 == factors.end());
    }
  }

  static bool isRoot(const Factor& factor) {
    return factor.exponent.isSmall() && factor.exponent.isFraction() && factor.exponent.smallNumerator() == 1;
  }

  void writeFactor(const Factor& factor, bool last) {
    const Expr base = factor.base;
    if (isRoot(factor)) {
      const Expr parts[] = {denominatorOf(factor.exponent), base};
      return writePattern(factor.isSquareRoot() ? R"(\sqrt{#2})" : R"(\sqrt[#1]{#2})", parts);
    }
    const bool raised = factor.exponent != 1;
    const bool trigonometric = base.isCall() && base.builtin() >= Builtin::Sin && base.builtin() <= Builtin::Csch;
    if (raised && trigonometric && factor.exponent.isInteger()) {
      out_ += spellingIn(&Spelling::latex, base);
      writeExponent(factor.exponent);
      return writeBracketed(base.operands());
    }
    const bool openEnded = base.isCall(Builtin::Int) || base.isCall(Builtin::RootSum) || isOperatorCall(base) ||
                           base.isCall(Builtin::Piecewise);
    const bool closed = base.isCall(Builtin::Slot) || base.isCall(Builtin::Abs) || base.isCall(Builtin::Floor);
    const bool bare = base.isNumber() ? base.isInteger() && !base.isNegativeNumber()
                      : base.isCall() ? closed || (!raised && (last || !openEnded))
                                      : base.isAtom();
    if (bare) {
      writeExpr(base);
    } else {
      writeBracketed({&base, 1});
    }
    if (raised) writeExponent(factor.exponent);
  }

  void writeExponent(Expr exponent) {
    if (exponent.isFraction()) {
      out_ += "^{" + numberText(exponent) + '}';
    } else {
      writePattern("^{#1}", {&exponent, 1});
    }
  }

  std::string out_;
};

}  // namespace

std::string writeLatex(Expr e) { return LatexWriter().textOf(e); }

std::string escapeLatex(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    switch (c) {
      case '\\': escaped += R"(\textbackslash{})"; break;
      case '^': escaped += R"(\textasciicircum{})"; break;
      case '~': escaped += R"(\textasciitilde{})"; break;
      default:
        if (std::string_view("#$%&_{}").find(c) != std::string_view::npos) escaped += '\\';
        escaped += c;
    }
  }
  return escaped;
}

}  // namespace integrum::core
