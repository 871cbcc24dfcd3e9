// The grammar of expressions, with Wolfram's precedences. It builds canonical expressions as it goes.
#include "runtime/io/parser.h"

#include <charconv>
#include <utility>

#include "runtime/expr/arena.h"
#include "runtime/expr/conditions.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/io/function_names.h"
#include "runtime/io/reader.h"

namespace integrum::core {
namespace {

constexpr std::size_t kMostDigits = kMostNumberBits * 3 / 10;

Expr integerOfDigits(std::string_view digits) {
  if (digits.starts_with('+')) digits.remove_prefix(1);
  if (digits.size() > kMostDigits) {
    throw LimitReached(Limit::Size, "a number has more than " + std::to_string(kMostDigits) + " digits");
  }
  std::int64_t value = 0;
  const bool fits = std::from_chars(digits.data(), digits.data() + digits.size(), value).ec == std::errc();
  return fits && value != INT64_MIN ? Expr(value) : parseNumber(digits);
}

}  // namespace

std::string quotedToken(std::string_view text) {
  constexpr std::size_t kLongest = 30;
  return "'" + std::string(text.substr(0, kLongest)) + (text.size() > kLongest ? "...'" : "'");
}

Expr callOfOtherArity(Expr head, ExprSpan arguments) {
  if (head == Builtin::ArcTan && arguments.size() == 2) return call(symbol("ArcTan2"), {arguments[1], arguments[0]});
  const bool folds = head.builtin() == Builtin::Declared && (head.name() == "Max" || head.name() == "Min");
  if (!folds || arguments.empty() || findFunction(head.name(), arguments.size()) != nullptr) return {};
  Expr value = arguments[0];
  for (Expr argument : arguments.subspan(1)) value = call(head, {value, argument});
  return value;
}

Expr read(std::string_view text) { return Parser(text, Syntax::Wolfram).parseWholeText(); }

void checkLengthOfInput(std::string_view text) {
  if (text.size() > kMostInputBytes) {
    throw LimitReached(Limit::Size, "the input is longer than " + std::to_string(kMostInputBytes) + " bytes");
  }
}

Nesting::Nesting(std::size_t& depth) : depth_(depth) {
  if (depth >= kMostExpressionDepth) {
    throw LimitReached(Limit::Depth, "the input is nested more than " + std::to_string(kMostExpressionDepth) + " deep");
  }
  ++depth;
}

Expr Parser::parseWholeText() {
  checkLengthOfInput(lexer_.source());
  try {
    advance();
    const Expr whole = parseExpression();
    if (!at(TokenKind::End)) failExpecting("an operator or the end");
    return whole;
  } catch (const Undefined& undefined) {
    lexer_.fail(operatorOffset_, undefined.what());
  }
}

void Parser::failExpecting(std::string_view wanted) {
  const std::string found = at(TokenKind::End) ? "the input ends" : "found " + quotedToken(token_.text);
  lexer_.fail(token_.offset, "expected " + std::string(wanted) + ", but " + found);
}

void Parser::advance() {
  if (opensBracket(token_.kind)) ++openBrackets_;
  if (closesBracket(token_.kind)) --openBrackets_;
  token_ = lexer_.next();
}

bool Parser::accept(TokenKind kind) {
  if (!at(kind)) return false;
  advance();
  return true;
}

void Parser::close(const Token& opener) {
  const bool round = opener.kind == TokenKind::OpenParenthesis;
  const bool square = opener.kind == TokenKind::OpenBracket;
  if (accept(round ? TokenKind::CloseParenthesis : square ? TokenKind::CloseBracket : TokenKind::CloseBrace)) return;
  if (at(TokenKind::End)) lexer_.fail(opener.offset, "this " + quotedToken(opener.text) + " is never closed");
  failExpecting(round ? "')'" : square ? "']'" : "'}'");
}

bool Parser::startsOperand() const {
  switch (token_.kind) {
    case TokenKind::Number:
    case TokenKind::Name:
    case TokenKind::String:
    case TokenKind::Slot:
    case TokenKind::OpenParenthesis:
    case TokenKind::OpenBrace:
    case TokenKind::OpenRounding:
    case TokenKind::Differential:
    case TokenKind::Radical:
    case TokenKind::Fraction: return true;
    default: return false;
  }
}

Expr Parser::parseExpression() {
  Expr left = parseLogic();
  if (accept(TokenKind::Arrow)) left = call(Builtin::Rule, {left, parseLogic()});
  return parsePureFunction(left);
}

bool Parser::atDoubleBar() const {
  return at(TokenKind::Bar) && lexer_.source().substr(token_.offset).starts_with("||");
}

Expr Parser::parseLogic() {
  ExprVector operands;
  operands.push_back(parseConjunction());
  while (atDoubleBar()) {
    advance();
    advance();
    operands.push_back(parseConjunction());
  }
  return operands.size() == 1 ? operands[0] : call(Builtin::Or, operands);
}

Expr Parser::parseConjunction() {
  ExprVector operands;
  do {
    bool negated = false;
    while (accept(TokenKind::Bang)) negated = !negated;
    const Expr operand = parseComparisons();
    operands.push_back(negated ? call(Builtin::Not, {operand}) : operand);
  } while (atConjunction() && accept(token_.kind));
  return operands.size() == 1 ? operands[0] : call(Builtin::And, operands);
}

Expr Parser::parseComparisons() {
  Expr left = parseAlternatives();
  ExprVector links;
  while (at(TokenKind::Comparison)) {
    const Expr head = symbol(token_.value);
    if (!links.empty() && head == Builtin::Unequal) lexer_.fail(token_.offset, "!= does not chain: join with &&");
    advance();
    const Expr right = parseSum();
    links.push_back(call(head, {std::exchange(left, right), right}));
  }
  return links.empty() ? left : call(Builtin::And, links);
}

// As in Element[a | b, Reals], where it means the same as a list.
Expr Parser::parseAlternatives() {
  ExprVector items;
  do {
    items.push_back(parseSum());
  } while (!atDoubleBar() && accept(TokenKind::Bar));
  return items.size() == 1 ? items[0] : list(items);
}

Expr Parser::parsePureFunction(Expr body) {
  return accept(TokenKind::Ampersand) ? call(Builtin::Function, {body}) : body;
}

Expr Parser::parseSum() {
  const Expr first = parseProduct();
  if (!at(TokenKind::Plus) && !at(TokenKind::Minus)) return first;
  ExprVector terms;
  terms.push_back(first);
  while (at(TokenKind::Plus) || at(TokenKind::Minus)) terms.push_back(parseProduct());
  return sum(terms);
}

// Whether the signs make a minus.
bool Parser::parseSigns() {
  bool negative = false;
  for (; at(TokenKind::Plus) || at(TokenKind::Minus); advance()) negative ^= at(TokenKind::Minus);
  return negative;
}

// All factors, the sign too, are multiplied at once: one at a time, -(a+b)*c would spread the sign over the sum.
Expr Parser::parseProduct() {
  ExprVector factors;
  bool negative = false;
  for (bool divides = false;;) {
    negative ^= parseSigns();
    const std::size_t offset = token_.offset;
    const Expr factor = parsePower();
    operatorOffset_ = offset;
    if (divides && factor == 0) lexer_.fail(offset, "division by zero");
    factors.push_back(divides ? power(factor, -1) : factor);
    if (startsOperand()) {
      noteJuxtaposition(divides);
      divides = false;
    } else if (at(TokenKind::Star) || at(TokenKind::Slash)) {
      divides = at(TokenKind::Slash);
      advance();
    } else {
      break;
    }
  }
  if (negative) factors.push_back(-1);
  return factors.size() == 1 ? factors[0] : product(factors);
}

Expr Parser::parseSigned() { return parseSigns() ? product({-1, parsePower()}) : parsePower(); }

Expr Parser::parsePower() {
  const Nesting nesting(nesting_);
  Arena::current().poll();
  const std::size_t start = token_.offset;
  const Expr atom = parseAtom();
  atomOffset_ = start;
  const Expr base = parseSuffixes(atom);
  const std::size_t offset = token_.offset;
  if (!accept(TokenKind::Caret)) return base;
  const Expr exponent = parseExponent(base, start);
  operatorOffset_ = offset;
  return power(base, exponent);
}

Expr Parser::parseExponent(Expr /*base*/, std::size_t /*baseOffset*/) { return parseSigned(); }

Expr Parser::parseSuffixes(Expr operand) {
  const std::size_t start = atomOffset_;
  for (;;) {
    if (at(TokenKind::OpenBracket)) {
      operand = parseCall(operand, start);
    } else if (accept(TokenKind::Bang)) {
      operand = call(symbol("Factorial"), {operand});
    } else if (at(TokenKind::Prime)) {
      std::int64_t order = 0;
      while (accept(TokenKind::Prime)) ++order;
      operand = call(call(Builtin::Derivative, {order}), {operand});
    } else {
      return operand;
    }
  }
}

Expr Parser::parseCall(Expr head, std::size_t offset) {
  if (!head.isSymbol() && !head.isCall()) failExpecting("an operator");
  ExprVector arguments;
  parseSequence(arguments);
  operatorOffset_ = offset;
  if (!head.isSymbol()) return call(head, arguments);
  if (head.name() == "Expand" && arguments.size() == 1) return arguments[0];
  if (const Expr value = callOfOtherArity(head, arguments)) return value;
  if (head.builtin() != Builtin::None) requireArity(head, head.name(), arguments.size(), offset);
  return call(head, arguments);
}

void Parser::requireArity(Expr function, std::string_view spelling, std::size_t count, std::size_t offset) {
  if (const std::string fault = faultOfArity(function, spelling, count); !fault.empty()) lexer_.fail(offset, fault);
}

std::string faultOfArity(Expr function, std::string_view spelling, std::size_t count) {
  const BuiltinInfo& info = infoOf(function.builtin());
  if (info.mostArguments == 0) return quotedToken(spelling) + " is not a function";
  const bool declared = function.builtin() == Builtin::Declared;
  if (declared ? findFunction(function.name(), count) != nullptr
               : static_cast<int>(count) >= info.fewestArguments && static_cast<int>(count) <= info.mostArguments) {
    return "";
  }
  std::vector<std::size_t> arities = aritiesOfFunction(function.name());
  for (int arity = info.fewestArguments; !declared && arity <= info.mostArguments; ++arity) arities.push_back(arity);
  std::string wanted;
  for (const std::size_t arity : arities) wanted += (wanted.empty() ? "" : " or ") + std::to_string(arity);
  wanted += wanted == "1" ? " argument" : " arguments";
  return quotedToken(spelling) + " takes " + wanted + ", not " + std::to_string(count);
}

void Parser::parseSequence(ExprVector& items) {
  const Token opener = token_;
  advance();
  if (!at(TokenKind::CloseBracket) && !at(TokenKind::CloseBrace) && !at(TokenKind::CloseParenthesis)) {
    do {
      items.push_back(parseExpression());
    } while (accept(TokenKind::Comma));
  }
  close(opener);
}

Expr Parser::parseGroup() {
  const Token opener = token_;
  advance();
  const Expr inner = parseExpression();
  close(opener);
  return inner;
}

Expr Parser::parseAtom() {
  Expr atom;
  switch (token_.kind) {
    case TokenKind::OpenParenthesis: return parseGroup();
    case TokenKind::OpenBrace: {
      ExprVector items;
      parseSequence(items);
      return list(items);
    }
    case TokenKind::Number: atom = numberOf(token_.text); break;
    case TokenKind::Name:
      atom = symbol(token_.value);
      advance();
      if (at(TokenKind::OpenBracket) && atom.name() == "Subscript") return parseSubscript();
      return !at(TokenKind::OpenBracket) && canNameParameter(atom) ? parameterNamed(atom.name()) : atom;
    case TokenKind::String: atom = stringAtom(token_.value); break;
    case TokenKind::Slot:
      atom = call(Builtin::Slot, {token_.text.size() == 1 ? Expr(1) : numberOf(token_.text.substr(1))});
      break;
    default: failExpecting("an expression");
  }
  advance();
  return atom;
}

// Subscript[v, max] is the symbol v_max. A part that is neither a word nor a plain number stands in quotes.
Expr Parser::parseSubscript() {
  const Token opener = token_;
  std::string name;
  do {
    advance();
    const std::size_t length = name.size();
    const bool isQuoted = accept(TokenKind::Quote);
    do {
      name += at(TokenKind::Number) ? token_.text : at(TokenKind::Name) || at(TokenKind::String) ? token_.value : "";
      if (name.size() == length) failExpecting("a name or a number");
      advance();
    } while (isQuoted && (at(TokenKind::Name) || at(TokenKind::Number)));
    if (isQuoted && !accept(TokenKind::Quote)) failExpecting("a quotation mark");
    name += '_';
  } while (at(TokenKind::Comma));
  name.pop_back();
  if (stemOf(name) == name) lexer_.fail(opener.offset, "expected a name and its subscript, as in Subscript[x, 0]");
  close(opener);
  return symbol(name);
}

Expr numberOf(std::string_view digits) {
  std::size_t whole = digits.starts_with('.') ? 0 : 1;  // The first character may be a sign.
  while (whole < digits.size() && isDigit(digits[whole])) ++whole;
  if (whole == digits.size()) return integerOfDigits(digits);

  const std::size_t marker = digits.find_first_of("eE*");
  std::string mantissa(digits.substr(0, marker));
  Expr scale = marker == std::string_view::npos
                   ? Expr(0)
                   : integerOfDigits(digits.substr(marker + (digits[marker] == '*' ? 2 : 1)));
  if (const std::size_t point = mantissa.find('.'); point != std::string::npos) {
    mantissa.erase(point, 1);
    scale = scale - static_cast<std::int64_t>(mantissa.size() - point);
  }
  return integerOfDigits(mantissa) * power(10, scale);
}

}  // namespace integrum::core
