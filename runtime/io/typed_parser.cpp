// Reads expressions as people type them: the operators and numbers. Names are in typed_names.cpp.
#include "runtime/io/typed_parser.h"

#include <utility>

namespace integrum::core {

void TypedParser::doubt(Doubt::Cause cause, std::size_t offset, Expr subject) {
  doubts_.push_back({cause, offset, subject});
}

Expr TypedParser::parseExpression() {
  if (parseOutermost_ != nullptr) return (this->*std::exchange(parseOutermost_, nullptr))();
  return inCondition_ ? parseLogic() : parseSum();
}

// After an operand, a bar closes the one that is open within the same brackets.
bool TypedParser::startsOperand() const {
  if (!at(TokenKind::Bar)) return Parser::startsOperand();
  return bracketsAtBar_ != openBrackets_ && !(inCondition_ && atDoubleBar());
}

Expr TypedParser::parseBars() {
  const std::size_t offset = token_.offset;
  const int outer = std::exchange(bracketsAtBar_, openBrackets_);
  advance();
  const Expr inner = parseSum();
  if (at(TokenKind::End)) lexer_.fail(offset, "this '|' is never closed");
  if (!accept(TokenKind::Bar)) failExpecting("'|'");
  bracketsAtBar_ = outer;
  factorFollowedBar_ |= Parser::startsOperand() && !token_.afterSpace;
  return call(Builtin::Abs, {inner});
}

Expr TypedParser::parseAtom() {
  switch (token_.kind) {
    case TokenKind::Name: return parseName();
    case TokenKind::Number: return parseNumeral();
    case TokenKind::Fraction: {
      const Expr fraction = parseNumber(token_.value);
      advance();
      return fraction;
    }
    case TokenKind::Radical: {
      const Expr exponent = power(numberOf(token_.value), -1);
      advance();
      // The sign has no bar over its argument, so it takes one operand: √x² is the root of x², and √2x is √2 times x.
      return power(at(TokenKind::OpenParenthesis) ? parseGroup() : parseSigned(), exponent);
    }
    case TokenKind::Slot:
      if (openFunctions_ == 0) failExpecting("an expression");
      return Parser::parseAtom();
    case TokenKind::OpenParenthesis: return parseGroup();
    case TokenKind::Bar: return parseBars();
    default: failExpecting("an expression");
  }
}

Expr TypedParser::parseNumeral() {
  const Token numeral = token_;
  const Expr value = numberOf(numeral.text);
  advance();
  if (at(TokenKind::Number) || at(TokenKind::Fraction)) {
    lexer_.fail(token_.offset, "two numbers stand side by side: join them, or put an operator between them");
  }
  const std::size_t letter = numeral.text.find_first_of("eE");
  if (letter != std::string_view::npos && !isDigit(numeral.text[letter + 1])) {
    doubt(Doubt::Cause::ExponentLetter, numeral.offset, symbol(numeral.text.substr(letter, 1)));
  }
  return value;
}

Expr TypedParser::parseSuffixes(Expr operand) {
  for (;;) {
    operatorOffset_ = token_.offset;
    if (at(TokenKind::Superscript)) {
      operand = power(operand, numberOf(token_.value));
    } else if (at(TokenKind::Bang)) {
      operand = call(symbol("Gamma"), {operand + 1});
    } else if (at(TokenKind::Prime)) {
      lexer_.fail(token_.offset, "a prime belongs after the name of an unknown function, as in f'(x)");
    } else {
      return operand;
    }
    advance();
  }
}

Expr TypedParser::parseExponent(Expr base, std::size_t baseOffset) {
  const bool bracketed = at(TokenKind::OpenBrace) || at(TokenKind::OpenParenthesis);
  const bool numeralOne = token_.text == "1";
  const Expr exponent = at(TokenKind::OpenBrace) ? parseGroup() : parseSigned();
  if (base == 0 && exponent == 0) lexer_.fail(baseOffset, "0^0 has no value");
  const bool smallE = base.isSymbol() && base.name() == "e";
  if (smallE) doubt(Doubt::Cause::PowerOfSmallE, baseOffset, exponent);
  if (bracketed || token_.afterSpace) return exponent;
  if ((smallE || base == Builtin::E) && at(TokenKind::Name)) doubt(Doubt::Cause::FactorAfterExponential, token_.offset);
  if (numeralOne && at(TokenKind::Slash)) {
    Lexer ahead = lexer_;
    if (ahead.next().kind == TokenKind::Number) doubt(Doubt::Cause::FractionalExponent, token_.offset);
  }
  return exponent;
}

void TypedParser::noteJuxtaposition(bool afterDivision) {
  if (at(TokenKind::Bar) && factorFollowedBar_) {
    lexer_.fail(token_.offset,
                "bars as in |a|b|c| can be paired in two ways: write abs(...), or * between the factors");
  }
  if (afterDivision && !token_.afterSpace) doubt(Doubt::Cause::FactorAfterDivision, token_.offset);
}

void TypedParser::failExpecting(std::string_view wanted) {
  if (at(TokenKind::Comma)) rejectDecimalComma(token_.offset, token_.offset + 1);
  Parser::failExpecting(wanted);
}

// For text that is wrong as it stands: a comma between two digits is the likely cause.
void TypedParser::rejectDecimalComma(std::size_t from, std::size_t to) const {
  const std::string_view source = lexer_.source();
  for (std::size_t at = from == 0 ? 1 : from; at < to && at + 1 < source.size(); ++at) {
    if (source[at] == ',' && isDigit(source[at - 1]) && isDigit(source[at + 1])) {
      lexer_.fail(at, "a decimal comma is not read: write 1.5 for 1,5, and 1000 for 1,000");
    }
  }
}

}  // namespace integrum::core
