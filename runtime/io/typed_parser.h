// Reads expressions as people type them: sqrt(x), 2x, x**2, sin^2 x, and pasted characters.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <optional>
#include <set>
#include "runtime/io/function_names.h"
#include "runtime/io/parser.h"

namespace integrum::core {

// Text that has one literal reading, but may well mean something else.
struct Doubt {
  enum class Cause {
    PowerOfSmallE,
    FactorAfterExponential,
    FractionalExponent,
    LongName,
    NameCalled,
    SpaceBeforeArgument,
    UnknownFunction,
    FactorAfterDivision,
    ExponentLetter
  };

  Cause cause;
  std::size_t offset;
  Expr subject;  // The exponent or the symbol.
};

// A name that is nearly that of a known function is refused, so that a slip is an error and not an unsolved integral.
class TypedParser final : public Parser {
 public:
  explicit TypedParser(std::string_view text) : Parser(text, Syntax::Typed) {}

  const std::vector<Doubt>& doubts() const { return doubts_; }
  const Lexer& lexer() const { return lexer_; }
  // Where each integral starts, in order.
  const std::vector<std::size_t>& integralOffsets() const { return integralOffsets_; }

  // Like parseWholeText, for a condition.
  Expr parseWholeCondition();
  // Conditions that commas or && join, as one. A part may be the call of an unknown predicate.
  Expr parseWholeAssumptions();
  // Like parseWholeText, within any number of Assuming[conditions, ...].
  Expr parseWholeProblem();
  Expr parseWholeBound();  // It may be infinite.
  const ExprVector& assumptions() const { return assumptions_; }

 private:
  Expr parseExpression() override;
  Expr parseAtom() override;
  Expr parseSuffixes(Expr operand) override;
  Expr parseExponent(Expr base, std::size_t baseOffset) override;
  bool startsOperand() const override;
  void noteJuxtaposition(bool afterDivision) override;
  [[noreturn]] void failExpecting(std::string_view wanted) override;

  Expr parseNumeral();
  Expr parseBars();
  Expr parseName();
  Expr parseSymbol(const std::string& name, std::size_t offset);
  Expr parseFunction(FunctionName name, const std::string& spelling, std::size_t offset);
  Expr parsePowerOfName(const std::string& spelling);
  Expr parseBareArgument();
  Expr parseSpecialArgument(Expr function, std::size_t index);

  // typed_unknowns.cpp: f[x] and f'(x).
  bool callsUnknownFunction(const std::string& name);
  Expr parseUnknownFunction(const std::string& name, std::size_t offset);
  Expr parseDerivative(std::size_t offset);
  Expr parseArgumentsOf(Expr head, std::size_t offset);
  Expr unknownFunctionNamed(const std::string& name, std::size_t offset);
  [[noreturn]] void rejectFunction(std::string_view name, std::size_t offset) const;

  // typed_operators.cpp: Int and the declared operators.
  Expr parseOperator(Expr head, std::size_t offset);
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
  void doubt(Doubt::Cause cause, std::size_t offset, Expr subject = {});

  std::vector<Doubt> doubts_;
  std::vector<std::size_t> integralOffsets_;
  std::size_t openFunctions_ = 0;
  std::size_t openBounds_ = 0;
  std::size_t infinitiesRead_ = 0;
  bool inCondition_ = false;
  bool takesPredicates_ = false;
  Expr (TypedParser::*parseOutermost_)() = nullptr;  // For a text that is not a sum.
  ExprVector assumptions_;
  int bracketsAtBar_ = -1;                                  // Those that were open at the innermost open bar.
  bool factorFollowedBar_ = false;                          // As in |a|b.
  std::optional<std::set<std::string>> markedAsFunctions_;  // By a prime or a square bracket, anywhere in the text.
};

}  // namespace integrum::core
