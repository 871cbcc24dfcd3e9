// The arithmetic of LaTeX formulas.
#include "runtime/io/latex/parser.h"

#include <algorithm>
#include <utility>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/io/parser.h"
#include "runtime/io/reader.h"

namespace integrum::core::latex {

void Parser::fail(std::size_t at, const std::string& cause) const {
  throw InputError(columnAt(request_.text, tokens_[std::min(at, tokens_.size() - 1)].offset), cause);
}

void Parser::failExpecting(std::string_view wanted) const {
  const std::size_t at = std::min(at_, end_);
  if (isSign(at, "=")) fail(at, "unexpected '=': give an expression, not an equation");
  if (isSign(at, ",") && is(at - 1, TokenKind::Digit) && is(at + 1, TokenKind::Digit)) {
    fail(at, "a decimal comma is not read: write 1.5 for 1,5, and 1000 for 1,000");
  }
  std::string found = "the input ends";
  if (tokens_[at].kind != TokenKind::End) {
    const std::size_t length = std::max<std::size_t>(tokens_[at + 1].offset - tokens_[at].offset, 1);
    const std::string_view text = request_.text.substr(tokens_[at].offset, length);
    found = "found " + quotedToken(text.substr(0, text.find_first_of(" \t\r\n")));
  }
  fail(at, "expected " + std::string(wanted) + ", but " + found);
}

std::size_t Parser::findSign(Range range, std::string_view signs) const {
  std::size_t at = range.begin;
  while (at < range.end && !isSign(at, signs)) at = after(at);
  return std::min(at, range.end);
}

std::size_t Parser::findCommand(Range range, std::string_view name) const {
  std::size_t at = range.begin;
  while (at < range.end && !is(at, TokenKind::Command, name)) at = after(at);
  return std::min(at, range.end);
}

// TeX takes one token or one group. x^-1 and x^(n+1) are shown wrongly, but can mean only one thing.
std::size_t Parser::endOfArgument(std::size_t at) {
  const Nesting nesting(nesting_);
  if (isSign(at, "+ -") || is(at, TokenKind::Command, "mathbb")) return endOfArgument(at + 1);
  if (is(at, TokenKind::Command, "frac")) return endOfArgument(endOfArgument(at + 1));
  if (is(at, TokenKind::Command, "sqrt"))
    return endOfArgument(is(at + 1, TokenKind::Open, "[") ? after(at + 1) : at + 1);
  return std::min(after(at), end_);
}

Range Parser::contentOfArgument(std::size_t at) {
  return is(at, TokenKind::Open, "{") ? inside(at) : Range{std::min(at, end_), endOfArgument(at)};
}

Expr Parser::parseRange(Range range, Rule rule) {
  const std::size_t outerAt = std::exchange(at_, range.begin);
  const std::size_t outerEnd = std::exchange(end_, range.end);
  const bool outerBar = std::exchange(barIsOpen_, false);
  const Expr whole = (this->*rule)();
  if (at_ < end_) failExpecting("an operator");
  at_ = outerAt;
  end_ = outerEnd;
  barIsOpen_ = outerBar;
  return whole;
}

Expr Parser::parseGroupContent() {
  const std::size_t over = findCommand({at_, end_}, "over");
  if (over == end_) return parseSum();
  const Expr numerator = parseRange({std::exchange(at_, end_), over}, &Parser::parseSum);
  return divided(numerator, parseRange({over + 1, end_}, &Parser::parseSum), over);
}

Expr Parser::divided(Expr numerator, Expr denominator, std::size_t at) {
  if (denominator == 0) fail(at, "division by zero");
  operatorAt_ = at;
  return product({numerator, power(denominator, -1)});
}

Expr Parser::parseSum() {
  ExprVector terms;
  do {
    terms.push_back(parseProduct());
  } while (isSign(at_, "+ -"));
  return terms.size() == 1 ? terms[0] : sum(terms);
}

bool Parser::startsOperand() const {
  switch (token(at_).kind) {
    case TokenKind::End:
    case TokenKind::Close: return false;
    case TokenKind::Sign: return token(at_).value == "|" && !barIsOpen_;
    case TokenKind::Word: return !isListed(token(at_).value, "and or");
    default: return !is(at_, TokenKind::Command, "over");
  }
}

// All factors, the sign too, are multiplied at once: one at a time, -(a+b)c would spread the sign over the sum.
Expr Parser::parseProduct() {
  ExprVector factors;
  bool negative = false;
  for (bool divides = false;;) {
    for (; isSign(at_, "+ -"); ++at_) negative ^= isSign(at_, "-");
    const std::size_t start = at_;
    const Expr factor = parsePower();
    factors.push_back(divides ? divided(1, factor, start) : factor);
    if (startsOperand()) {
      noteJuxtaposition(std::exchange(divides, false));
    } else if (isSign(at_, "* /")) {
      divides = isSign(at_++, "/");
    } else {
      break;
    }
  }
  if (negative) factors.push_back(-1);
  return factors.size() == 1 ? factors[0] : product(factors);
}

void Parser::noteJuxtaposition(bool afterDivision) {
  if (isSign(at_, "|") && factorFollowedBar_) {
    fail(at_, "bars as in |a|b|c| can be paired in two ways: write \\left| and \\right|");
  }
  if (afterDivision && token(at_).gap < Gap::Thin && !is(at_, TokenKind::Unit)) doubt(at_, kFactorAfterDivision);
}

Expr Parser::parsePower() {
  const Nesting nesting(nesting_);
  Arena::current().poll();
  const std::size_t start = at_;
  Expr value = parseAtom();
  const bool isOfE = at_ == start + 1 && token(start).value == "e";
  for (bool raised = false; isSign(at_, "! ^");) {
    const std::size_t sign = at_++;
    if (isSign(sign, "!")) {
      operatorAt_ = sign;
      value = call(symbol("Gamma"), {value + 1});
      continue;
    }
    if (std::exchange(raised, true)) fail(sign, "this is a second exponent: write x^{a^b} or (x^a)^b");
    const std::size_t usesOfE = reading_.usesOfE.size();
    const Expr exponent = parseScript();
    if (value == 0 && exponent == 0) fail(start, "0^0 has no value");
    if (isOfE) reading_.notePowerOfE(usesOfE, tokens_[start].offset, exponent);
    if (!is(at_ - 1, TokenKind::Close) && token(at_).gap == Gap::None) {
      if (isOfE && is(at_, TokenKind::Letter)) doubt(at_, kFactorAfterExponential);
      if (exponent == 1 && isSign(at_, "/")) doubt(at_, "x^1/2 is read as x/2; write x^{1/2} for a root");
    }
    operatorAt_ = sign;
    value = power(value, exponent);
  }
  return value;
}

Expr Parser::parseArgument() {
  const Range content = contentOfArgument(at_);
  at_ = endOfArgument(at_);
  return parseRange(content);
}

Expr Parser::parseScript(Rule rule) {
  const Range content = contentOfArgument(at_);
  at_ = endOfArgument(at_);
  if (is(at_ - 1, TokenKind::Digit) && is(at_, TokenKind::Digit) && token(at_).gap == Gap::None) {
    fail(at_, "LaTeX takes only one digit here: write the number in braces, or put a space after its digit");
  }
  return parseRange(content, rule);
}

Expr Parser::parseAtom() {
  switch (token(at_).kind) {
    case TokenKind::Digit: return parseNumber();
    case TokenKind::Letter:
    case TokenKind::Italic: return parseSymbol();
    case TokenKind::Word: return parseWord();
    case TokenKind::Command: return parseCommand();
    case TokenKind::Open: return parseBracketed();
    case TokenKind::Unit:
      while (is(at_, TokenKind::Unit)) ++at_;
      return 1;
    case TokenKind::Prescript:
      if (const Expr value = parseSpelledCall()) return value;
      fail(at_, "write a hypergeometric function as in {}_2F_1(a, b; c; z)");
    default:
      if (isSign(at_, "|")) return parseBars();
      failExpecting("an expression");
  }
}

Expr Parser::parseNumber() {
  std::string digits;
  do {
    if (token(at_).value == "." && digits.find('.') != std::string::npos)
      fail(at_, "a number has only one decimal point");
    digits += token(at_++).value;
  } while (is(at_, TokenKind::Digit) && token(at_).gap == Gap::None);
  if (digits == ".") fail(at_ - 1, "write this number in braces");
  // Maxima writes 6\,5^{2/3}, while 1\,000 is one number.
  const bool powerFollows = token(at_).gap == Gap::Thin && (isSign(at_ + 1, "^") || isSign(at_ + 2, "^"));
  if (is(at_, TokenKind::Digit) && !powerFollows) {
    fail(at_, "two numbers stand side by side: join them, or put an operator between them");
  }
  if (is(at_, TokenKind::Command, "frac")) {
    const auto isDigits = [&](Range range) {
      while (range.begin < range.end && is(range.begin, TokenKind::Digit)) ++range.begin;
      return range.begin == range.end;
    };
    if (isDigits(contentOfArgument(at_ + 1)) && isDigits(contentOfArgument(endOfArgument(at_ + 1)))) {
      doubt(at_, "2\\frac{1}{2} is read as a product; write + for a mixed number");
    }
  }
  if (is(at_, TokenKind::Letter, "e") && token(at_).gap == Gap::None && token(at_ + 1).gap == Gap::None &&
      (is(at_ + 1, TokenKind::Digit) || (isSign(at_ + 1, "-") && is(at_ + 2, TokenKind::Digit)))) {
    doubt(at_, "in LaTeX, 2e-3 holds the letter e; write 2 \\times 10^{-3} for the number");
  }
  return numberOf(digits);
}

Expr Parser::parseBracketed() {
  const std::size_t opener = at_;
  const std::string_view bracket = token(opener).value;
  const Range content = inside(opener);
  at_ = after(opener);
  if (bracket == "cases") return parseRange(content, &Parser::parseCases);
  const Expr inner = parseRange(content);
  operatorAt_ = opener;
  if (isListed(bracket, "Abs Floor Ceiling")) return call(symbol(bracket), {inner});
  if (bracket == "[" && isSign(at_, "_")) return parseSubstitution(inner);
  if (bracket == "\\{")
    doubt(opener, "these braces are read as brackets; a fractional part is x - \\lfloor x \\rfloor");
  if (bracket == "[" && !inner.isSum() && !isSign(at_, "^") && !inner.has(kHasCall)) {
    doubt(opener, "these are read as plain brackets; an integer part is \\lfloor x \\rfloor");
  }
  return inner;
}

Expr Parser::parseBars() {
  const std::size_t opener = at_++;
  const bool outer = std::exchange(barIsOpen_, true);
  const Expr inner = parseSum();
  if (!accept("|")) fail(opener, "this '|' is never closed");
  barIsOpen_ = outer;
  factorFollowedBar_ |= (is(at_, TokenKind::Letter) || is(at_, TokenKind::Digit)) && token(at_).gap == Gap::None;
  return call(Builtin::Abs, {inner});
}

Expr Parser::parseCommand() {
  const std::size_t start = at_;
  const std::string_view name = token(at_).value;
  if (name == "over" || name == "mathbb") failExpecting("an expression");
  ++at_;
  if (name == "pi") return Builtin::Pi;
  if (name == "frac") return parseFraction();
  if (name == "int") return parseIntegral();
  if (name == "lim") return parseLimit();
  if (name == "sum") return parseRootSum();
  if (name == "infty") {
    if (openBounds_ == 0) fail(start, "infinity can only be a bound, or the point of a limit");
    ++infinitiesRead_;
    return Builtin::Infinity;
  }
  if (name == "binom") {
    const Expr top = parseArgument();
    const Expr bottom = parseArgument();
    operatorAt_ = start;
    const auto factorial = [](Expr n) { return call(symbol("Gamma"), {n + 1}); };
    return factorial(top) / (factorial(bottom) * factorial(top - bottom));
  }
  Expr degree = 2;
  if (is(at_, TokenKind::Open, "[")) degree = parseRange(inside(std::exchange(at_, after(at_))));
  const Expr radicand = parseScript();
  return power(radicand, divided(1, degree, start));
}

Expr Parser::parseFraction() {
  const std::size_t start = at_ - 1;
  const auto startsWithD = [&](Range part) {
    return token(part.begin).value == "d" && !isSign(part.begin + 1, "_") && findSign(part, "+ -") == part.end;
  };
  const Range below = contentOfArgument(endOfArgument(at_));
  if (startsWithD(contentOfArgument(at_)) && startsWithD(below) && below.end > below.begin + 1) {
    fail(start, "a derivative is read only as in f'(x)");
  }
  const Expr numerator = parseArgument();
  return divided(numerator, parseArgument(), below.begin);
}

}  // namespace integrum::core::latex
