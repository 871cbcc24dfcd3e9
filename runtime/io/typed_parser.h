// Reads expressions as people type them: sqrt(x), 2x, x**2, sin^2 x, and pasted characters.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "runtime/io/function_names.h"
#include "runtime/io/integral_notation.h"
#include "runtime/io/parser.h"
#include "runtime/io/reading.h"

namespace integrum::core {

// A name that is nearly that of a known function is refused, so that a slip is an error and not an unsolved integral.
class TypedParser final : public Parser {
 public:
  // Its findings, other than the expression, go to `reading`.
  TypedParser(const ReadingRequest& request, Reading& reading)
      : Parser("", Syntax::Typed), request_(request), reading_(reading) {}

  Expr parseWholeExpression() { return parsePart(request_.span, &TypedParser::parseSum); }
  Expr parseWholeCondition() { return parsePart(request_.span, &TypedParser::parseCondition); }
  // Conditions that commas or && join, as one. A part may be the call of an unknown predicate.
  Expr parseWholeAssumptions() { return parsePart(request_.span, &TypedParser::parseAssumptionList); }
  Expr parseWholeBound() { return parsePart(request_.span, &TypedParser::parseBound); }  // It may be infinite.
  // An integral as in a book, or an expression within any number of Assuming[conditions, ...].
  Expr parseWholeProblem();

 private:
  struct Name {
    std::string text;
    std::string_view module;
    std::size_t offset;
  };

  Expr parsePart(Span part, Expr (TypedParser::*parse)(), Span differential = {});

  Expr parseExpression() override;
  Expr parseAtom() override;
  Expr parseSuffixes(Expr operand) override;
  Expr parseExponent(Expr base, std::size_t baseOffset) override;
  bool startsOperand() const override;
  bool atConjunction() const override;
  void noteJuxtaposition(bool afterDivision) override;
  [[noreturn]] void failExpecting(std::string_view wanted) override;

  Expr parseNumeral();
  Expr parseBars();
  Expr parseRounding();
  Expr parseScript();
  Expr parseName();
  Expr parseSymbol(const std::string& name, std::size_t offset);
  Expr parseSymbolNamed(const std::string& name, std::size_t offset);
  Expr infinityAt(std::size_t offset);
  Expr parseFunction(FunctionName name, const Name& written);
  Expr parsePowerOfName(FunctionName& function, const std::string& spelling);
  Expr parseBareArgument();
  Expr parseSpecialArgument(Expr function, std::size_t index);
  Expr parseList();

  // typed_foreign.cpp: the spellings of other systems.
  Expr parseForeignName(const Name& name);
  Expr parseForeignCall(const Name& name);
  Expr parseSympifiedNumber();
  Expr parseMaximaPolyGamma();
  Expr parseQuotedName(const Name& maker);
  Expr parseCallWithSubscript(const Name& name);
  Expr parseMethod(Expr subject);

  // typed_unknowns.cpp: f[x] and f'(x).
  bool callsUnknownFunction(const std::string& name);
  Expr parseUnknownFunction(const std::string& name, std::size_t offset);
  Expr parseDerivative(std::size_t offset);
  Expr parseArgumentsOf(Expr head, std::size_t offset);
  Expr unknownFunctionNamed(const std::string& name, std::size_t offset);
  [[noreturn]] void rejectFunction(std::string_view name, std::size_t offset) const;

  // typed_operators.cpp: Int and the declared operators.
  Expr parseOperator(Expr head, std::size_t offset);
  Expr parseWrittenIntegral(const WrittenIntegral& written);
  Expr parseRangesOf(Expr head, Expr subject, const Token& opener, std::size_t offset, Expr lambdaVariable = {});
  Expr parseLambdaVariable();
  bool parseAssumptionsOption();
  Expr parseVariableOrRange();
  Expr parseVariable();
  Expr parseBound();

  // typed_conditions.cpp: conditions and Piecewise.
  Expr parseCondition();
  Expr parseAssumption();
  Expr parseAssumptionList();
  bool atAssuming() const;
  Expr parseAssuming();
  Expr parseNameInCondition(const std::string& name, std::size_t offset);
  Expr parseElement();
  Expr parsePiecewise();
  Expr parseBranch();

  void rejectDecimalComma(std::size_t from, std::size_t to) const;
  void doubt(Doubt::Cause cause, std::size_t offset, Expr subject);

  const ReadingRequest& request_;
  Reading& reading_;
  std::size_t openFunctions_ = 0;
  std::size_t openBounds_ = 0;
  std::size_t infinitiesRead_ = 0;
  char variableLetter_ = '\0';  // After an integral sign, if the variable is one letter.
  bool inCondition_ = false;
  bool takesPredicates_ = false;
  Expr (TypedParser::*parseOutermost_)() = nullptr;
  int bracketsAtBar_ = -1;                                  // Those that were open at the innermost open bar.
  bool factorFollowedBar_ = false;                          // As in |a|b.
  std::optional<std::set<std::string>> markedAsFunctions_;  // By a prime or a square bracket, anywhere in the text.
};

}  // namespace integrum::core
