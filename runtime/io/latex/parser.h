// The grammar of LaTeX formulas. It works on ranges of tokens, and builds canonical expressions as it goes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/io/function_names.h"
#include "runtime/io/latex/reader.h"
#include "runtime/io/latex/tokens.h"

namespace integrum::core::latex {

// The tokens from `begin` up to `end`.
struct Range {
  std::size_t begin = 0;
  std::size_t end = 0;
};

class Parser {
 public:
  Parser(std::vector<Token> tokens, const ReadingRequest& request, Reading& reading)
      : tokens_(std::move(tokens)), end_(tokens_.size() - 1), request_(request), reading_(reading) {}

  Expr parseWhole(LatexGoal goal);

 private:
  using Rule = Expr (Parser::*)();

  // How plainly a d and a letter are a differential and no product.
  enum class Certainty { Spaced, Joined, Upright };

  struct Differential {
    Range whole;
    Range variable;
    Certainty certainty;
    bool isNested;  // In a numerator, or in brackets.
  };

  struct Spelling {
    Expr head;
    std::uint32_t lists;
    bool isNameOnly;  // The brackets and commas were added to it.
    std::vector<Token> tokens;
  };

  struct Match {
    std::vector<Range> arguments;
    std::optional<Range> exponent;
    std::size_t end = 0;
  };

  // statement.cpp: what stands around the expression, and conditions.
  Expr parseStatement();
  std::size_t startOfConditions() const;
  Expr parseConditionList();
  Expr parseDisjunction();
  Expr parseConjunction();
  Expr parseComparisons();
  Expr parseMembership(Expr member);
  Expr parseCases();
  bool holdsRelation(Range range) const;

  // parser.cpp: arithmetic.
  Expr parseRange(Range range, Rule rule = &Parser::parseGroupContent);
  Expr parseGroupContent();
  Expr parseSum();
  Expr parseProduct();
  Expr parsePower();
  Expr parseAtom();
  Expr parseNumber();
  Expr parseBracketed();
  Expr parseBars();
  Expr parseCommand();
  Expr parseFraction();
  Expr parseArgument();
  Expr parseScript(Rule rule = &Parser::parseGroupContent);
  Expr divided(Expr numerator, Expr denominator, std::size_t at);
  bool startsOperand() const;
  void noteJuxtaposition(bool afterDivision);

  // symbols.cpp: parameters, constants and unknown functions.
  Expr parseSymbol();
  std::string parseSubscripts();
  Expr symbolNamed(const std::string& name, std::size_t at);
  Expr parsePowerOfCall(const std::string& name, std::size_t at);
  Expr parseUnknownFunction(const std::string& name, std::size_t at);
  bool callsUnknownFunction(const std::string& name, std::size_t at);
  bool hasPrimeSomewhere(std::string_view letter);

  // functions.cpp: known functions.
  Expr parseWord();
  Expr parseForeignCall();
  Expr parseFunction(FunctionName function, std::size_t at);
  ExprVector parseArguments();
  Expr parseBareArgument();
  ExprVector parseItems(Range range);
  std::optional<Range> bracketedArguments(std::size_t at) const;

  // spellings.cpp: functions as their declarations spell them.
  Expr parseSpelledCall();
  const std::vector<Spelling>& spellings();
  std::optional<Match> match(const Spelling& spelling);
  Expr functionSpelled(std::string_view word);

  // operators.cpp: integrals, limits and sums over roots.
  Expr parseIntegral();
  Expr parseIntegrandWithoutSign();
  std::optional<Differential> differentialAt(std::size_t at, std::size_t end);
  void collectDifferentials(Range range, bool isNested, std::vector<Differential>& found);
  std::optional<Differential> chooseDifferential(Range range);
  Expr parseIntegrand(const Differential& differential);
  Expr parseVariable();
  Expr parseBound();
  Expr parseLimit();
  Expr parseRootSum();
  Expr parseSubstitution(Expr subject);

  // Tokens. Past the end of the range at hand, each is End.
  const Token& token(std::size_t at) const { return at < end_ ? tokens_[at] : tokens_.back(); }
  bool is(std::size_t at, TokenKind kind) const { return token(at).kind == kind; }
  bool is(std::size_t at, TokenKind kind, std::string_view value) const { return token(at).is(kind, value); }
  bool isSign(std::size_t at, std::string_view values) const {
    return is(at, TokenKind::Sign) && isListed(token(at).value, values);
  }
  bool accept(std::string_view signs) { return isSign(at_, signs) && ++at_ > 0; }
  // The next token that is not within this one's brackets.
  std::size_t after(std::size_t at) const { return is(at, TokenKind::Open) ? tokens_[at].partner + 1 : at + 1; }
  Range inside(std::size_t opener) const { return {opener + 1, tokens_[opener].partner}; }
  // The first of these signs outside all brackets; else the end of the range.
  std::size_t findSign(Range range, std::string_view signs) const;
  std::size_t findCommand(Range range, std::string_view name) const;
  // Where the argument of a command or a script that starts here ends.
  std::size_t endOfArgument(std::size_t at);
  Range contentOfArgument(std::size_t at);

  void doubt(std::size_t at, std::string_view statement) { reading_.doubt(tokens_[at].offset, statement); }
  [[noreturn]] void fail(std::size_t at, const std::string& cause) const;
  [[noreturn]] void failExpecting(std::string_view wanted) const;

  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  std::size_t end_;
  const ReadingRequest& request_;
  Reading& reading_;

  std::size_t nesting_ = 0;
  std::size_t operatorAt_ = 0;  // Of the operation being built, to blame if it is undefined.
  bool barIsOpen_ = false;      // In the range at hand.
  bool factorFollowedBar_ = false;
  std::size_t openBounds_ = 0;
  std::size_t infinitiesRead_ = 0;
  bool inRootSum_ = false;
  std::optional<std::vector<std::string_view>> primedLetters_;
  std::vector<Spelling> spellings_;
};

}  // namespace integrum::core::latex
