// Upright words in LaTeX: constants, and known functions with their powers and arguments.
#include <utility>

#include "runtime/expr/declarations.h"
#include "runtime/io/foreign_names.h"
#include "runtime/io/latex/parser.h"
#include "runtime/io/nearest_name.h"
#include "runtime/io/parser.h"
#include "runtime/io/variables.h"

namespace integrum::core::latex {
namespace {

// As Russian, Spanish and other books name them.
constexpr std::pair<std::string_view, Builtin> kRegionalNames[] = {
    {"tg", Builtin::Tan},        {"ctg cotg", Builtin::Cot}, {"arctg", Builtin::ArcTan},
    {"arcctg", Builtin::ArcCot}, {"sh", Builtin::Sinh},      {"ch", Builtin::Cosh},
    {"th", Builtin::Tanh},       {"cth", Builtin::Coth},     {"sen", Builtin::Sin},
};

FunctionName functionNamed(std::string_view word) {
  for (const auto& [names, function] : kRegionalNames) {
    if (isListed(word, names)) return {function};
  }
  const FunctionName function = findFunctionName(word);
  if (!function || function.head == Builtin::Piecewise ||
      infoOf(function.head.builtin()).role == BuiltinRole::Structure || function.head.builtin() == Builtin::Operator) {
    return {};
  }
  return function;
}

}  // namespace

Expr Parser::parseWord() {
  const std::size_t start = at_;
  const std::string_view word = token(start).value;
  if (word == "d") fail(start, "this differential belongs to no integral, or is not a factor of its whole integrand");
  FunctionName function = functionNamed(word);
  if (!function.isElementary()) {
    if (const Expr value = parseSpelledCall()) return value;
  }
  if (isListed(word, "e i G")) {
    ++at_;
    return word == "e" ? Builtin::E : word == "i" ? Builtin::I : Builtin::Catalan;
  }
  if (word.size() == 1 && !function) return parseSymbol();
  if (word == "lg") fail(start, "books differ on the base of \\lg: write \\log_{10} or \\log_2");
  if (word == "Li") fail(start, "books differ on Li: write \\operatorname{li}(x), or \\operatorname{Li}_2(x)");
  if (!function) function = {functionSpelled(word)};
  if (const Expr value = function ? Expr() : parseForeignCall()) return value;
  if (!function) {
    const std::string suggestion = word.size() < 40 ? suggestionFor(word, knownFunctionNames()) : "";
    fail(start, "unknown function " + quotedToken(word) +
                    (suggestion.empty() ? "; a symbol is written in \\mathit" : suggestion));
  }
  ++at_;
  return parseFunction(function, start);
}

// A function under an algebra system's name, as in Maxima's {\it erfi}(x). Null, with nothing read, if it is none.
Expr Parser::parseForeignCall() {
  const std::size_t start = at_;
  const std::optional<Range> range = bracketedArguments(start + 1);
  if (is(start, TokenKind::Letter) || !range || token(start + 1).gap != Gap::None) return {};
  std::string name(token(start).value);
  std::erase(name, '\\');
  if (const FunctionName function = functionNamed(name)) {
    ++at_;
    return parseFunction(function, start);
  }
  if (isIndexedLetter(name) || !isForeignFunction(name)) return {};
  const ExprVector arguments = parseItems(*range);
  at_ = after(start + 1);
  operatorAt_ = start;
  if (const Expr value = callByForeignName("", name, arguments)) return value;
  fail(start, quotedToken(name) + " does not take these arguments");
}

Expr Parser::parseFunction(FunctionName function, std::size_t at) {
  Expr exponent = 1;
  Expr base = function.impliedNumber != 0 ? Expr(function.impliedNumber) : Expr();
  for (int script = 0; script < 2; ++script) {
    if (exponent == 1 && accept("^")) {
      exponent = parseScript();
    } else if (function.head == Builtin::Log && !base && accept("_")) {
      const Range script = contentOfArgument(at_);
      const bool isNatural = script.end == script.begin + 1 && token(script.begin).value == "e";
      if (isNatural) at_ = endOfArgument(at_);
      base = isNatural ? Builtin::E : parseScript();
    }
  }
  const bool looksLikeOrder =
      isSign(at + 1, "^") && is(at + 2, TokenKind::Open, "{") && is(at + 3, TokenKind::Open, "(");
  if (exponent == -1 && inverseOf(function.head)) {
    function.head = inverseOf(function.head);
    exponent = 1;
  } else if (exponent == -1 || looksLikeOrder) {
    fail(at + 1, "this may be a power, an inverse or a derivative: write the power after the argument's brackets");
  }

  const std::size_t opener = at_;
  const ExprVector arguments = parseArguments();
  if (isSign(at_, "^") &&
      !(is(opener, TokenKind::Open, "{") ? is(opener + 1, TokenKind::Open) : arguments[0].isAtom())) {
    doubt(at_, "this power is read as one of the function's value; put it inside the brackets for the argument");
  }
  operatorAt_ = at;
  if (function.head == Builtin::Log || function.head == Builtin::ArcTan) {
    if (arguments.size() > 1)
      fail(at, "this function takes one argument; write \\log_b x or \\operatorname{atan2}(y, x)");
  } else if (const Expr value = callOfOtherArity(function.head, arguments)) {
    return power(value, exponent);
  }
  const std::string fault = faultOfArity(function.head, token(at).value, arguments.size());
  if (!fault.empty()) fail(at, fault);
  const DeclaredFunction* declared = findFunction(function.head.name(), arguments.size());
  if (declared != nullptr && declared->lists != 0)
    fail(at, "this function takes lists, which only its usual notation has");
  const Expr value = call(function.head, arguments);
  return power(base ? divided(value, call(Builtin::Log, {base}), at) : value, exponent);
}

// Those of (a, b), and of {(a, b)} as SymPy writes it.
std::optional<Range> Parser::bracketedArguments(std::size_t at) const {
  const auto isBracket = [&](std::size_t i) { return is(i, TokenKind::Open) && isListed(token(i).value, "( [ \\{"); };
  if (isBracket(at)) return inside(at);
  if (is(at, TokenKind::Open, "{") && isBracket(at + 1) && after(at + 1) + 1 == after(at)) return inside(at + 1);
  return std::nullopt;
}

ExprVector Parser::parseItems(Range range) {
  ExprVector items;
  for (std::size_t begin = range.begin; begin <= range.end;) {
    const std::size_t end = findSign({begin, range.end}, ",");
    items.push_back(parseRange({begin, end}));
    begin = end + 1;
  }
  return items;
}

ExprVector Parser::parseArguments() {
  const std::optional<Range> bracketed = bracketedArguments(at_);
  if (bracketed || is(at_, TokenKind::Open, "{")) {
    const std::size_t opener = std::exchange(at_, after(at_));
    return parseItems(bracketed ? *bracketed : inside(opener));
  }
  ExprVector arguments;
  arguments.push_back(parseBareArgument());
  return arguments;
}

// That of \sin 2\pi x. It ends at an operator, a function or an exponential, and with a doubt where readers would
// differ.
Expr Parser::parseBareArgument() {
  const bool negative = accept("-");
  if (is(at_, TokenKind::Unit)) failExpecting("an argument");
  const bool isClosed = isSign(at_, "|") || is(at_, TokenKind::Open);
  Expr argument = parsePower();
  while (!isClosed && startsOperand()) {
    const bool isExponential = token(at_).value == "e" && isSign(at_ + 1, "^");
    const bool isOperator = is(at_, TokenKind::Command) && isListed(token(at_).value, "int lim sum");
    const bool isDifferential = is(is(at_, TokenKind::Command, "frac") ? at_ + 2 : at_, TokenKind::Unit);
    if (is(at_, TokenKind::Word) || isDifferential || isExponential || isOperator) break;
    const bool isNumber = !argument.dependent() && !argument.has(kHasParameter);
    const bool isNewLetter = (is(at_, TokenKind::Command, "pi") || is(at_, TokenKind::Letter)) &&
                             token(at_).gap < Gap::Thin && !mentions(argument, symbol(token(at_).value)) &&
                             !(argument.dependent() && bracketedArguments(at_ + 1));
    if (!isNumber && !isNewLetter) {
      doubt(at_, "the function's argument is taken to end before this; put it in brackets to be sure");
      break;
    }
    argument = argument * parsePower();
  }
  if (!isClosed && isSign(at_, "/") && is(at_ + 1, TokenKind::Digit)) {
    doubt(at_, "\\sin x/2 is read as \\sin(x)/2; put the argument in brackets to be sure");
  }
  return negative ? -argument : argument;
}

}  // namespace integrum::core::latex
