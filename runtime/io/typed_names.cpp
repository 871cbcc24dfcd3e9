// What a name means in typed input: a symbol, a constant, or a function with its arguments.
#include <algorithm>
#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"
#include "runtime/io/foreign_names.h"
#include "runtime/io/typed_parser.h"

namespace integrum::core {
namespace {

// Without brackets after it, gamma or li is a parameter, while sin or Gamma cannot be one.
bool isOnlyAFunction(FunctionName meaning, std::string_view name) {
  if (meaning.head.builtin() == Builtin::Operator) return false;
  return meaning.isElementary() || name == "cbrt" || name == "erf" || name == meaning.head.name();
}

// The words of conditions mean nothing outside them.
Expr symbolOrParameter(std::string_view name) {
  const Expr named = symbol(name);
  const bool isDeclared = named.builtin() == Builtin::Declared || named.builtin() == Builtin::Operator;
  return isDeclared || canNameParameter(named) || named == Builtin::Integers || named == Builtin::Reals
             ? parameterNamed(name)
             : named;
}

bool takesListAt(Expr function, std::size_t index) {
  if (function.builtin() != Builtin::Declared) return false;
  return std::ranges::any_of(aritiesOfFunction(function.name()), [&](std::size_t arity) {
    return index < arity && (findFunction(function.name(), arity)->lists >> index & 1) != 0;
  });
}

std::size_t mostArgumentsOf(Expr function) {
  return function.builtin() == Builtin::Declared ? aritiesOfFunction(function.name()).back()
                                                 : infoOf(function.builtin()).mostArguments;
}

}  // namespace

bool isFreeForParameter(std::string_view name) {
  const FunctionName meaning = findFunctionName(name);
  if (meaning && canNameParameter(meaning.head)) return true;
  if (meaning && isOnlyAFunction(meaning, name)) return false;
  return symbolOrParameter(name).builtin() == Builtin::None && !isListed(name, "pi PI oo");
}

Expr TypedParser::parseName() {
  if (atAssuming()) lexer_.fail(token_.offset, "Assuming must stand around the whole problem");
  const std::string name(token_.value);
  const std::size_t offset = token_.offset;
  const bool greek = token_.text != token_.value && token_.module.empty() && isGreekLetterName(name);
  const Name written{name, token_.module, offset};
  advance();
  const bool called = at(TokenKind::OpenBracket) || at(TokenKind::OpenParenthesis);
  const FunctionName meaning = greek ? FunctionName() : findFunctionName(name);
  if (inCondition_) {
    if (const Expr condition = parseNameInCondition(name, offset)) return condition;
  }
  if (meaning && !written.module.empty()) return parseFunction(meaning, written);
  if (meaning && canNameParameter(meaning.head)) {
    // Re (x + 1) is a product, as a (x + 1) is.
    const bool spaced = at(TokenKind::OpenParenthesis) && token_.afterSpace;
    if (called && !spaced) return parseFunction(meaning, written);
    if (startsOperand() && !isGreekLetterName(name))
      doubt(Doubt::Cause::SpaceBeforeArgument, offset, parameterNamed(name));
    return parameterNamed(name);
  }
  if (meaning && (called || isOnlyAFunction(meaning, name))) return parseFunction(meaning, written);
  if (called && (name == "Expand" || name == "expand")) return parseGroup();
  if (name == "Derivative" && at(TokenKind::OpenBracket)) return parseDerivative(offset);
  if (!greek && (called || !written.module.empty())) {
    if (const Expr value = parseForeignName(written)) return value;
  }
  return callsUnknownFunction(name) ? parseUnknownFunction(name, offset) : parseSymbol(name, offset);
}

Expr TypedParser::parseSymbolNamed(const std::string& name, std::size_t offset) {
  if (name == "e") return reading_.readLetterE(request_, offset, openBounds_ > 0 && !inCondition_);
  if (name == "Infinity" || name == "oo" || (openBounds_ > 0 && isListed(name, "inf Inf infty infinity minf"))) {
    return (name == "minf" ? -1 : 1) * infinityAt(offset);
  }
  const Expr named = name == "pi" || name == "PI" ? Expr(Builtin::Pi) : symbolOrParameter(name);
  if (named.builtin() != Builtin::None && infoOf(named.builtin()).role != BuiltinRole::Constant) {
    lexer_.fail(offset, quotedToken(name) + " is a reserved name");
  }
  return named;
}

Expr TypedParser::parseSymbol(const std::string& name, std::size_t offset) {
  const bool letter = isLetterLike(name) || name == "PI" || infoOf(findBuiltin(name)).role == BuiltinRole::Constant;
  const bool parenthesis = at(TokenKind::OpenParenthesis);
  if (parenthesis && !letter && !token_.afterSpace) rejectFunction(name, offset);
  const Expr named = parseSymbolNamed(name, offset);
  if (!named.isSymbol() || named.builtin() != Builtin::None) return named;

  if (name.size() > 1 && !isGreekLetterName(name) && !isLatexLetterName(name)) {
    doubt(Doubt::Cause::LongName, offset, named);
  }
  if (name == "Delta" && at(TokenKind::Name) && !token_.afterSpace) reading_.doubt(offset, kIncrement);
  if (name.starts_with("inf") && isListed(name, "inf infty infinity")) {
    reading_.doubt(offset, "this name is read as a parameter, as infinity can only be a bound");
  }
  if (parenthesis) {
    // a(x+1) is a product to everyone, but a(x) and f(x+1) look like functions.
    Lexer ahead = lexer_;
    const bool loneName = ahead.next().kind == TokenKind::Name && ahead.next().kind == TokenKind::CloseParenthesis;
    const bool usualFunction = (name == "f" || name == "g") && !token_.afterSpace;
    if (loneName || usualFunction || !letter) doubt(Doubt::Cause::NameCalled, offset, named);
  }
  return named;
}

Expr TypedParser::parseFunction(FunctionName name, const Name& written) {
  const std::string& spelling = written.text;
  const std::size_t offset = written.offset;
  const Expr exponent = parsePowerOfName(name, spelling);
  const Token opener = token_;
  const bool bracketed = at(TokenKind::OpenBracket) || at(TokenKind::OpenParenthesis);
  const bool isOperator = name.head == Builtin::Int || name.head.builtin() == Builtin::Operator;
  if (bracketed && isOperator) return power(parseOperator(name.head, offset), exponent);
  if (name.head == Builtin::Piecewise && bracketed) return power(parsePiecewise(), exponent);

  ExprVector arguments;
  if (bracketed) {
    advance();
    do {
      arguments.push_back(parseSpecialArgument(name.head, arguments.size()));
    } while (accept(TokenKind::Comma));
    close(opener);
  } else if (startsOperand() && !isOperator) {
    arguments.push_back(parseBareArgument());
  } else {
    lexer_.fail(offset, quotedToken(spelling) + " is a function, and needs an argument in brackets");
  }

  operatorOffset_ = offset;
  if (opener.kind == TokenKind::OpenParenthesis && (arguments.size() > 1 || !written.module.empty())) {
    if (const Expr value = callByForeignName(written.module, spelling, arguments)) return power(value, exponent);
  }
  if (spelling == "zeta" && arguments.size() == 1 && arguments[0].isSum()) {
    reading_.doubt(offset, "this is read as the zeta function; write * before the bracket for a product");
  }
  if (spelling == "li" && opener.kind == TokenKind::OpenBracket && at(TokenKind::OpenParenthesis)) {
    reading_.doubt(offset, "li[n](x) is read as a product with the logarithmic integral; write polylog(n, x)");
  }
  if (name.head == Builtin::ArcTan && arguments.size() == 2 && opener.text != "[") {
    rejectDecimalComma(offset, token_.offset);
    lexer_.fail(offset, "systems differ on the order of these arguments: write atan2(y, x) or ArcTan[x, y]");
  }
  if (const Expr value = callOfOtherArity(name.head, arguments)) return power(value, exponent);

  const bool twoWayLog = name.head == Builtin::Log && arguments.size() == 2 && opener.text != "[";
  const Expr shape = name.impliedNumber != 0 ? Builtin::Sqrt : name.head;
  if (twoWayLog || arguments.size() > mostArgumentsOf(shape)) {
    rejectDecimalComma(offset, token_.offset);
  }
  requireArity(shape, spelling, arguments.size(), offset);
  if (twoWayLog) lexer_.fail(offset, "systems differ on which argument is the base: write log(x)/log(base)");
  if (name.head == Builtin::Subst && !arguments[1].isSymbol()) lexer_.fail(offset, "Subst replaces a symbol");

  const Expr value = name.impliedNumber == 0 ? call(name.head, arguments)
                     : name.head == Builtin::Log
                         ? call(Builtin::Log, arguments) / call(Builtin::Log, {name.impliedNumber})
                         : power(arguments[0], rational(1, name.impliedNumber));
  return power(value, exponent);
}

// The 2 of sin^2(x), or 1 if there is none. After an integral sign, sin^-1 turns the function into its inverse.
Expr TypedParser::parsePowerOfName(FunctionName& function, const std::string& spelling) {
  if (!at(TokenKind::Superscript) && !at(TokenKind::Caret)) return 1;
  const std::size_t offset = token_.offset;
  Expr exponent;
  if (at(TokenKind::Superscript)) {
    exponent = parseScript();
  } else {
    advance();
    const bool negative = accept(TokenKind::Minus);
    if (at(TokenKind::Number)) {
      exponent = (negative ? -1 : 1) * parseNumeral();
    } else if (!negative && (at(TokenKind::OpenParenthesis) || at(TokenKind::OpenBrace))) {
      exponent = parseGroup();
    }
  }
  if (exponent == -1 && reading_.isInMathNotation && inverseOf(function.head)) {
    function.head = inverseOf(function.head);
    return 1;
  }
  if (!exponent || !exponent.isPositiveNumber()) {
    lexer_.fail(offset, "this power of " + quotedToken(spelling) + " is ambiguous: write " + spelling +
                            "(x)^n for a power, or a name such as arcsin for an inverse");
  }
  return exponent;
}

// The argument of `sin 2x cos x` ends at the next operator or function.
Expr TypedParser::parseBareArgument() {
  const auto atFunction = [this] {
    const FunctionName meaning = findFunctionName(token_.value);
    if (!meaning || !canNameParameter(meaning.head)) return static_cast<bool>(meaning);
    const Token next = Lexer(lexer_).next();
    return next.kind == TokenKind::OpenBracket || (next.kind == TokenKind::OpenParenthesis && !next.afterSpace);
  };
  ExprVector factors;
  do {
    factors.push_back(parsePower());
  } while (at(TokenKind::Name) && !atFunction());
  return product(factors);
}

// Lists and pure functions are allowed only where a function needs them.
Expr TypedParser::parseSpecialArgument(Expr function, std::size_t index) {
  if (function == Builtin::RootSum) {
    ++openFunctions_;
    const Expr body = parseSum();
    --openFunctions_;
    if (!at(TokenKind::Ampersand)) failExpecting("'&'");
    return parsePureFunction(body);
  }
  return takesListAt(function, index) ? parseList() : parseSum();
}

// In any brackets, as Python has lists and tuples, the latter with a comma after a single item.
Expr TypedParser::parseList() {
  const Token opener = token_;
  if (!opensBracket(opener.kind)) failExpecting("a list in braces");
  advance();
  ExprVector items;
  while (!closesBracket(token_.kind)) {
    items.push_back(parseSum());
    if (!accept(TokenKind::Comma)) break;
  }
  close(opener);
  return list(items);
}

}  // namespace integrum::core
