// Reads expressions as people type them: the operators and numbers. Names are in typed_names.cpp.
#include "runtime/io/typed_parser.h"

#include <utility>

#include "runtime/io/reader.h"

namespace integrum::core {

void TypedParser::doubt(Doubt::Cause cause, std::size_t offset, Expr subject) {
  reading_.doubts.push_back({cause, offset, subject});
}

Expr TypedParser::parsePart(Span part, Expr (TypedParser::*parse)(), Span differential) {
  lexer_ = Lexer(request_.text, Syntax::Typed, part, differential);
  lexer_.splitWordsThatHold(variableLetter_);
  parseOutermost_ = parse;
  return parseWholeText();
}

Expr TypedParser::parseExpression() {
  if (parseOutermost_ == nullptr) return inCondition_ ? parseLogic() : parseSum();
  const Expr whole = (this->*std::exchange(parseOutermost_, nullptr))();
  accept(TokenKind::Semicolon);
  return whole;
}

// SymPy joins conditions with one ampersand.
bool TypedParser::atConjunction() const {
  return Parser::atConjunction() || (at(TokenKind::Ampersand) && openFunctions_ == 0);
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

Expr TypedParser::parseRounding() {
  const std::string_view function = token_.value;
  advance();
  const Expr inner = parseSum();
  if (token_.value != function || !accept(TokenKind::CloseRounding)) failExpecting(function == "Floor" ? "'⌋'" : "'⌉'");
  return call(symbol(function), {inner});
}

Expr TypedParser::parseScript() {
  const std::string text(token_.value);
  const std::size_t offset = token_.offset;
  advance();
  if (std::ranges::all_of(text, isDigit)) return numberOf(text);
  try {
    Reading unused;
    const ReadingRequest request{text, {0, text.size()}, {}, request_.everyEIsEuler};
    return TypedParser(request, unused).parseWholeExpression();
  } catch (const InputError& error) {
    lexer_.fail(offset, error.what());
  }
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
    case TokenKind::OpenRounding: return parseRounding();
    case TokenKind::Differential: advance(); return 1;
    case TokenKind::Subscript:
    case TokenKind::Superscript:
      if (openBounds_ == 0 || !reading_.isInMathNotation) failExpecting("an expression");
      return parseScript();
    case TokenKind::Prime: {
      // Maxima quotes a name to keep it from being evaluated, as in 'integrate(f, x).
      if (Lexer(lexer_).next().kind != TokenKind::Name) failExpecting("an expression");
      advance();
      return parseName();
    }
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
  if (at(TokenKind::Name) && !token_.afterSpace && isListed(token_.value, "j J")) {
    reading_.doubt(numeral.offset, "1j is read as a multiple of the parameter j; the imaginary unit is I, as in 1*I");
  }
  return value;
}

Expr TypedParser::parseSuffixes(Expr operand) {
  for (;;) {
    const std::size_t offset = operatorOffset_ = token_.offset;
    if (at(TokenKind::Superscript)) {
      const Expr exponent = parseScript();
      if (operand.isSymbol() && operand.name() == "e") reading_.notePowerOfE(reading_.usesOfE.size(), 0, exponent);
      operatorOffset_ = offset;
      operand = power(operand, exponent);
    } else if (at(TokenKind::Dot)) {
      operand = parseMethod(operand);
    } else if (accept(TokenKind::Bang)) {
      operand = call(symbol("Gamma"), {operand + 1});
    } else if (at(TokenKind::Prime)) {
      lexer_.fail(token_.offset, "a prime belongs after the name of an unknown function, as in f'(x)");
    } else {
      return operand;
    }
  }
}

Expr TypedParser::parseExponent(Expr base, std::size_t baseOffset) {
  const bool bracketed = at(TokenKind::OpenBrace) || at(TokenKind::OpenParenthesis);
  const bool numeralOne = token_.text == "1";
  const std::size_t usesOfE = reading_.usesOfE.size();
  const Expr exponent = at(TokenKind::OpenBrace) ? parseGroup() : parseSigned();
  if (base == 0 && exponent == 0) lexer_.fail(baseOffset, "0^0 has no value");
  const bool smallE = base.isSymbol() && base.name() == "e";
  if (smallE) reading_.notePowerOfE(usesOfE, baseOffset, exponent);
  if (bracketed || token_.afterSpace) return exponent;
  if ((smallE || base == Builtin::E) && at(TokenKind::Name)) reading_.doubt(token_.offset, kFactorAfterExponential);
  if (numeralOne && at(TokenKind::Slash)) {
    Lexer ahead = lexer_;
    if (ahead.next().kind == TokenKind::Number) {
      reading_.doubt(token_.offset, "x^1/2 is read as x/2; write x^(1/2) for a root");
    }
  }
  return exponent;
}

void TypedParser::noteJuxtaposition(bool afterDivision) {
  if (at(TokenKind::Bar) && factorFollowedBar_) {
    lexer_.fail(token_.offset,
                "bars as in |a|b|c| can be paired in two ways: write abs(...), or * between the factors");
  }
  if (afterDivision && !token_.afterSpace && !at(TokenKind::Differential)) {
    reading_.doubt(token_.offset, kFactorAfterDivision);
  }
}

void TypedParser::failExpecting(std::string_view wanted) {
  if (at(TokenKind::Comma)) rejectDecimalComma(token_.offset, token_.offset + 1);
  const auto failFor = [&](TokenKind kind, std::string_view advice) {
    if (at(kind)) lexer_.fail(token_.offset, "unexpected " + quotedToken(token_.text) + ": " + std::string(advice));
  };
  failFor(TokenKind::Underscore, "a subscript follows a name, and is letters and digits, as in x_0 or v_{max}");
  failFor(TokenKind::Equals, "give an expression, not an equation");
  failFor(TokenKind::Integral, "an integral sign starts a problem, and stands in no brackets");
  failFor(TokenKind::Quote, "leave out the quotation marks");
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
