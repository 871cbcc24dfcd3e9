// The grammar of expressions, with Wolfram's precedences. It builds canonical expressions as it goes.
#pragma once

#include <string>
#include <string_view>

#include "runtime/expr/expr_vector.h"
#include "runtime/io/lexer.h"

namespace integrum::core {

// In quotation marks, and cut short if long.
std::string quotedToken(std::string_view text);

// Throws LimitReached for a text that is too long to read.
void checkLengthOfInput(std::string_view text);
// Counts a level of nesting for as long as it lives.
class Nesting {
 public:
  explicit Nesting(std::size_t& depth);
  ~Nesting() { --depth_; }
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;

 private:
  std::size_t& depth_;
};

// A decimal is the exact fraction that it spells.
Expr numberOf(std::string_view digits);

// Why the function cannot be called with this many arguments; empty if it can.
std::string faultOfArity(Expr function, std::string_view spelling, std::size_t count);

// The call that this many arguments make of Max, Min or ArcTan, which are declared otherwise; else null.
Expr callOfOtherArity(Expr head, ExprSpan arguments);

// As it stands it reads Wolfram syntax; the reader of typed input overrides what names mean and what is allowed.
class Parser {
 public:
  Parser(std::string_view text, Syntax syntax) : lexer_(text, syntax) {}
  virtual ~Parser() = default;

  Expr parseWholeText();

 protected:
  virtual Expr parseExpression();
  virtual Expr parseAtom();
  virtual Expr parseSuffixes(Expr operand);
  virtual Expr parseExponent(Expr base, std::size_t baseOffset);
  // Called where a factor follows another with no sign between them.
  virtual void noteJuxtaposition(bool /*afterDivision*/) {}
  // Reports that the current token is not what the grammar needs.
  [[noreturn]] virtual void failExpecting(std::string_view wanted);

  // Comparisons, which may chain, joined by !, && and ||. With none of these it is a sum.
  Expr parseLogic();
  Expr parseSum();
  Expr parseSigned();
  Expr parsePower();
  Expr parsePureFunction(Expr body);
  // These start at the opening bracket.
  Expr parseGroup();
  void parseSequence(ExprVector& items);
  Expr parseSubscript();

  void requireArity(Expr function, std::string_view spelling, std::size_t count, std::size_t offset);
  virtual bool startsOperand() const;
  virtual bool atConjunction() const { return at(TokenKind::DoubleAmpersand); }
  bool atDoubleBar() const;
  bool at(TokenKind kind) const { return token_.kind == kind; }
  void advance();
  bool accept(TokenKind kind);
  void close(const Token& opener);

  Lexer lexer_;
  Token token_;
  std::size_t nesting_ = 0;
  int openBrackets_ = 0;            // Before the token.
  std::size_t operatorOffset_ = 0;  // Of the operation being built, to blame if it is undefined.

 private:
  Expr parseConjunction();
  Expr parseComparisons();
  Expr parseAlternatives();
  Expr parseProduct();
  Expr parseCall(Expr head, std::size_t offset);
  bool parseSigns();

  std::size_t atomOffset_ = 0;
};

}  // namespace integrum::core
