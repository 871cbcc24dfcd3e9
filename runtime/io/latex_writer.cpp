// Writes LaTeX for math mode. It needs amsmath, and no user's name becomes a command other than a Greek letter.
#include <algorithm>
#include <utility>

#include "runtime/expr/arena.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/io/formats.h"
#include "runtime/io/layout.h"
#include "runtime/io/names.h"
#include "runtime/io/spellings.h"
#include "runtime/io/writer.h"

namespace integrum::core {
namespace {

// Whether a bracket after the symbol would make it look like a function, as in J_0 (x + 1) and \zeta (x + 1).
bool looksLikeAFunction(Expr e) {
  if (!e.isSymbol() || (e.name().size() == 1 && e.name() != "W")) return false;
  const std::string_view stem = stemOf(e.name());
  if (isIndexedLetter(stem)) return stem[0] < 'a';
  const std::string command = "\\" + std::string(stem);
  return stem == "delta" || std::ranges::any_of(Arena::current().declarations(), [&](const Declarations& declarations) {
           return std::ranges::any_of(declarations.functions, [&](const DeclaredFunction& function) {
             return function.spelling.latex.starts_with(command);
           });
         });
}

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
    const std::string_view name = symbol.name();
    if (const std::string_view spelling = spellingIn(&Spelling::latex, symbol); !spelling.empty()) {
      out_ += spelling;
    } else if (symbol.builtin() != Builtin::None) {
      out_ += R"(\operatorname{)" + escapeLatex(name) + '}';
    } else if (name == "e" && inBound_) {
      out_ += kParameterE;
    } else if (isIndexedLetter(name) && name.size() > 1) {
      out_.append(name.substr(0, 1)).append("_{").append(name.substr(1)) += '}';
    } else {
      writeName(name);
    }
  }

  void writeName(std::string_view name) {
    const std::string_view stem = stemOf(name);
    if (stem.size() == 1 && isLetter(stem[0])) {
      out_ += stem;
    } else {
      out_ += isLatexLetterName(stem) ? '\\' + std::string(stem) : R"(\mathit{)" + escapeLatex(stem) + '}';
    }
    const char* before = "_{";
    for (const std::string_view subscript : subscriptsOf(name)) {
      const bool isCommand = isLatexLetterName(subscript) || subscript == "pi" || subscript == "infty";
      out_.append(std::exchange(before, ",")).append(isCommand ? "\\" : "").append(subscript);
    }
    if (stem.size() < name.size()) out_ += '}';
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
        const bool isSubject = &argument == arguments.begin();
        const bool outer =
            std::exchange(inBound_, inBound_ || (isOperatorCall(e) && &argument > arguments.begin() + 1));
        (bracketSubject && isSubject) ? writeBracketed({&argument, 1}) : writeExpr(argument);
        inBound_ = outer;
      });
    }
    if (!spelling.empty()) {
      out_ += spelling;
    } else if (isDerivativeOfFunction(e.head())) {
      writeDerivative(e.head().head()[0], e.head()[0]);
    } else if (!e.isCall(Builtin::List)) {
      writeExpr(e.head());
    }
    // Braces tell the call u(x + 1) from the product, as they do in SymPy's LaTeX.
    const Expr function = isDerivativeOfFunction(e.head()) ? e.head()[0] : e.head();
    const bool marksCall = e.isCall(Builtin::None) && !(function.isSymbol() && isUsualFunctionLetter(function.name()));
    out_ += marksCall ? "{" : "";
    writeBracketed(arguments);
    out_ += marksCall ? "}" : "";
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
      const std::size_t start = out_.size();
      writeFactor(factor, &factor + 1 == factors.end());
      if (&factor != factors.begin() && out_.compare(start, 6, R"(\left()") == 0 &&
          looksLikeAFunction((&factor - 1)->base)) {
        out_.insert(start, R"(\cdot )");
      }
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
    if (base.isSymbol() && base.name() == "e" && !factor.exponent.isNumber()) {
      out_ += kParameterE;
    } else if (bare) {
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

  // It looks the same, but is not read as Euler's number.
  static constexpr std::string_view kParameterE = R"(\mathit{e})";

  std::string out_;
  bool inBound_ = false;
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
