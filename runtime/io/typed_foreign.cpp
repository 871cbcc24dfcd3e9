// Other systems' names in typed input: np.sin(x), Rational(3, 2), Symbol('N'), bessel_j(0, x) and J_0(x).
#include "runtime/expr/structure.h"
#include "runtime/io/foreign_names.h"
#include "runtime/io/typed_parser.h"

namespace integrum::core {

// The name has been passed. Null if no other system gives it a meaning here.
Expr TypedParser::parseForeignName(const Name& name) {
  if (const Expr constant = foreignConstant(name.module, name.text)) {
    const int direction = directionOfInfinity(constant);
    return direction == 0 ? constant : direction * infinityAt(name.offset);
  }
  // With a space before the bracket, the name is a factor.
  const bool round = at(TokenKind::OpenParenthesis) && (!token_.afterSpace || !name.module.empty());
  const bool square = at(TokenKind::OpenBracket) && name.text[0] < 'a';
  if (round && name.text == "S") {
    if (const Expr number = parseSympifiedNumber()) return number;
  }
  if (round && (name.text == "Symbol" || name.text == "Function")) return parseQuotedName(name);
  if (square && name.text == "Subscript") {
    const Expr named = parseSubscript();
    return at(TokenKind::OpenBracket) ? parseArgumentsOf(named, name.offset) : named;
  }
  if (round && isListed(name.text, "quad defint definite_integral numerical_integral")) {
    return parseOperator(Builtin::Int, name.offset);
  }
  if (square && name.text == "NIntegrate") return parseOperator(Builtin::Int, name.offset);
  if (name.text == "psi" && at(TokenKind::OpenBracket)) {
    if (const Expr value = parseMaximaPolyGamma()) return value;
  }
  const bool isLetterOrIndexed = isIndexedLetter(name.text) && name.module.empty();
  if ((round || square) && !isLetterOrIndexed && isForeignFunction(name.text)) return parseForeignCall(name);
  if (round && stemOf(name.text) != name.text) {
    if (const Expr value = parseCallWithSubscript(name)) return value;
  }
  if (name.module.empty()) return {};
  lexer_.fail(name.offset, quotedToken(name.text) + " is not a function or constant that is known");
}

Expr TypedParser::parseForeignCall(const Name& name) {
  const Token opener = token_;
  advance();
  ExprVector arguments;
  const bool takesLists = foreignFunctionTakesLists(name.text);
  do {
    arguments.push_back(takesLists && arguments.size() < 2 ? parseList() : parseSum());
  } while (accept(TokenKind::Comma));
  close(opener);
  operatorOffset_ = name.offset;
  if (const Expr value = callByForeignName(name.module, name.text, arguments)) return value;
  lexer_.fail(name.offset, quotedToken(name.text) + " does not take these arguments");
}

// Only S(1) is SymPy's, as S(x + 1) is a product.
Expr TypedParser::parseSympifiedNumber() {
  Lexer ahead = lexer_;
  TokenKind next = ahead.next().kind;
  if (next == TokenKind::Minus) next = ahead.next().kind;
  return next == TokenKind::Number && ahead.next().kind == TokenKind::CloseParenthesis ? parseGroup() : Expr();
}

// psi[n](x); psi[x] alone is an unknown function.
Expr TypedParser::parseMaximaPolyGamma() {
  Lexer ahead = lexer_;
  if (ahead.next().kind == TokenKind::Minus) ahead.next();
  if (ahead.next().kind != TokenKind::CloseBracket) return {};
  if (const Token next = ahead.next(); next.kind != TokenKind::OpenParenthesis || next.afterSpace) return {};
  const std::size_t offset = token_.offset;
  const Expr order = parseGroup();
  const Expr argument = parseGroup();
  operatorOffset_ = offset;
  return call(symbol("PolyGamma"), {order, argument});
}

Expr TypedParser::parseQuotedName(const Name& maker) {
  const Token opener = token_;
  advance();
  const TokenKind quote = token_.kind;
  if ((!accept(TokenKind::Prime) && !accept(TokenKind::Quote)) || !at(TokenKind::Name)) failExpecting("a quoted name");
  const std::string text(token_.value);
  const std::size_t offset = token_.offset;
  advance();
  if (!accept(quote)) failExpecting("a quotation mark");
  close(opener);
  if (maker.text == "Function") return parseArgumentsOf(unknownFunctionNamed(text, offset), maker.offset);
  if (!isFreeForParameter(text)) lexer_.fail(offset, quotedToken(text) + " is a reserved name");
  return text == "x" ? variable() : parameterNamed(text);
}

// J_0(x) and log_2(x). Null if the stem names no such function.
Expr TypedParser::parseCallWithSubscript(const Name& name) {
  const std::string_view stem = stemOf(name.text);
  const Expr function = stem == "log" ? Expr(Builtin::Log) : functionWithSubscript(stem);
  const std::string_view subscript = subscriptsOf(name.text)[0];
  const bool isNumber = std::ranges::all_of(subscript, isDigit);
  if (!function || subscriptsOf(name.text).size() > 1 || !(isNumber || isLetterLike(subscript))) return {};
  const Expr index = isNumber ? numberOf(subscript) : parseSymbolNamed(std::string(subscript), name.offset);
  const Expr argument = parseGroup();
  if (argument.isSum() && stem.size() == 1) {
    reading_.doubt(name.offset, "this is read as a special function; write * before the bracket for a product");
  }
  operatorOffset_ = name.offset;
  return call(function, {index, argument});
}

// As in f.integrate(x) and Integral(f, x).doit(). The token is the dot.
Expr TypedParser::parseMethod(Expr subject) {
  const std::size_t offset = token_.offset;
  advance();
  const bool integrates = at(TokenKind::Name) && isListed(token_.value, "integrate integral");
  if (!integrates && !(at(TokenKind::Name) && token_.value == "doit")) lexer_.fail(offset, "unexpected character '.'");
  advance();
  const Token opener = token_;
  if (!accept(TokenKind::OpenParenthesis)) failExpecting("'('");
  if (integrates) return parseRangesOf(Builtin::Int, subject, opener, offset);
  close(opener);
  return subject;
}

}  // namespace integrum::core
