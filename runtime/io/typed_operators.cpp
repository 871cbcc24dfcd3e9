// Int[f, x] and the declared operators, such as Limit[f, x -> 0], in typed input.
#include <algorithm>

#include "runtime/expr/arena.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/io/typed_parser.h"
#include "runtime/io/variables.h"

namespace integrum::core {
namespace {

// As in "Limit[u, x -> a]"; empty if the name has no declared form.
std::string formsOfOperator(std::string_view name) {
  std::string forms;
  for (const Declarations& declarations : Arena::current().declarations()) {
    for (const DeclaredOperator& declared : declarations.operators) {
      if (declared.name != name) continue;
      char letter = 'a';
      forms.append(forms.empty() ? "" : " or ")
          .append(name)
          .append(declared.range == Builtin::List ? "[u, {x" : "[u, x");
      for (std::size_t i = 1; i < declared.rangeSize; ++i) {
        forms.append(declared.range == Builtin::List ? ", " : " -> ") += letter++;
      }
      if (declared.range == Builtin::List) forms += '}';
      for (std::size_t i = 2; i < declared.arity; ++i) forms.append(", ") += letter++;
      forms += ']';
    }
  }
  return forms;
}

// Of Int[f, {x, a, b}, {y, c, d}], where the first range is the outer one, or of Maxima's integrate(f, x, a, b).
Expr nestedIntegral(ExprSpan arguments) {
  if (arguments.size() == 4 && arguments[1].isSymbol())
    return call(Builtin::Int, {arguments[0], list(arguments.subspan(1))});
  Expr integral = arguments[0];
  for (std::size_t i = arguments.size(); i-- > 1;) {
    if (!arguments[i].isCall(Builtin::List) || arguments[i].size() != 3) return {};
    integral = call(Builtin::Int, {integral, arguments[i]});
  }
  return integral;
}

}  // namespace

Expr TypedParser::parseWholeProblem() {
  checkLengthOfInput(request_.text);
  const WrittenIntegral written = findWrittenIntegral(request_, reading_);
  return written.ranges.empty() ? parsePart(written.integrand, &TypedParser::parseAssuming)
                                : parseWrittenIntegral(written);
}

Expr TypedParser::parseWrittenIntegral(const WrittenIntegral& written) {
  if (written.integrand.empty() && written.ranges[0].variable.empty()) {
    throw InputError(columnAt(request_.text, written.integrand.begin), "expected an integrand");
  }
  const auto parseFactor = [&](Span part, Span differential) {
    const std::string_view text = part.of(request_.text);
    if (text.empty() || text == "-" || text == "−") return Expr(text.empty() ? 1 : -1);
    return parsePart(part, &TypedParser::parseSum, differential);
  };
  const Expr factor = parseFactor(written.factor, {});
  const Span innermost = written.ranges.back().variable;
  const std::string_view letter = innermost.empty() ? request_.variable.name() : innermost.of(request_.text);
  if (written.hasSign && letter.size() == 1) variableLetter_ = letter[0];
  Expr whole = parseFactor(written.integrand, written.innerDifferential);
  variableLetter_ = '\0';
  for (auto range = written.ranges.rbegin(); range != written.ranges.rend(); ++range) {
    const Expr name = range->variable.empty() ? likelyVariableOf(whole, request_.variable)
                                              : parsePart(range->variable, &TypedParser::parseVariable);
    const auto bound = [&](Span part) { return parsePart(part, &TypedParser::parseBound); };
    whole = call(Builtin::Int,
                 {whole, range->lower.empty() ? name : list({name, bound(range->lower), bound(range->upper)})});
  }
  return factor * whole;
}

Expr TypedParser::parseOperator(Expr head, std::size_t offset) {
  const Token opener = token_;
  advance();
  const Expr lambdaVariable = head == Builtin::Int ? parseLambdaVariable() : Expr();
  const Expr subject = parseSum();
  const std::size_t comma = token_.offset;
  if (head != Builtin::Int || !closesBracket(token_.kind)) {
    if (!accept(TokenKind::Comma) || closesBracket(token_.kind)) {
      failExpecting(head == Builtin::Int ? "a comma and the variable of integration" : "a comma and the variable");
    }
    rejectDecimalComma(comma, comma + 1);
  }
  return parseRangesOf(head, subject, opener, offset, lambdaVariable);
}

// Of SciPy's quad(lambda x: f, a, b); else null.
Expr TypedParser::parseLambdaVariable() {
  if (token_.text != "lambda") return {};
  Lexer ahead = lexer_;
  if (ahead.next().kind != TokenKind::Name || ahead.next().kind != TokenKind::Colon) return {};
  advance();
  const Expr name = parseVariable();
  advance();
  return name;
}

// The rest of an operator's call, from its variable on.
Expr TypedParser::parseRangesOf(Expr head, Expr subject, const Token& opener, std::size_t offset, Expr lambdaVariable) {
  reading_.integralOffset = std::max(reading_.integralOffset, offset);
  const bool isIntegral = head == Builtin::Int;
  const bool areTuples = at(TokenKind::OpenParenthesis) || at(TokenKind::OpenBracket);
  const auto onlySymbol = [&] {
    const Expr only = lambdaVariable ? lambdaVariable : onlySymbolOf(subject);
    if (!only) lexer_.fail(offset, "name the variable, as the integrand does not have just one symbol");
    return only;
  };
  ExprVector arguments;
  arguments.push_back(subject);
  if (isIntegral && closesBracket(token_.kind)) {
    arguments.push_back(onlySymbol());
  } else if (isIntegral && (lambdaVariable || at(TokenKind::Number) || at(TokenKind::Minus))) {
    const std::size_t start = token_.offset;
    const Expr lower = parseBound();
    if (!accept(TokenKind::Comma)) lexer_.fail(start, "the variable must be a symbol");
    arguments.push_back(list({onlySymbol(), lower, parseBound()}));
  } else {
    arguments.push_back(parseVariableOrRange());
  }
  while (accept(TokenKind::Comma)) {
    if (parseAssumptionsOption()) continue;
    const bool isRange = isIntegral && !arguments.back().isSymbol() && arguments[1].isCall(Builtin::List);
    arguments.push_back(isRange ? parseVariableOrRange() : parseBound());
  }
  close(opener);
  // Maxima ends a statement with it.
  if (openBrackets_ == 0 && token_.text == "$") advance();
  if (isIntegral && arguments.size() == 2 && arguments[1].isSymbol()) return call(head, arguments);

  // SymPy names the innermost range first.
  if (isIntegral && areTuples) std::reverse(arguments.begin() + 1, arguments.end());
  operatorOffset_ = offset;
  const Expr whole = isIntegral ? nestedIntegral(arguments) : makeCall(head, arguments);
  if (whole && operatorOf(whole) != nullptr) return whole;
  lexer_.fail(offset, "expected the form " + formsOfOperator(head.name()));
}

// Wolfram's Assumptions -> conditions.
bool TypedParser::parseAssumptionsOption() {
  if (token_.text != "Assumptions" || Lexer(lexer_).next().kind != TokenKind::Arrow) return false;
  advance();
  advance();
  reading_.assumptions.push_back(parseAssumption());
  return true;
}

Expr TypedParser::parseVariableOrRange() {
  if (!opensBracket(token_.kind)) {
    const Expr name = parseVariable();
    if (accept(TokenKind::Arrow)) return call(Builtin::Rule, {name, parseBound()});
    if (!accept(TokenKind::Equals)) return name;
    // Maple's x = a..b.
    const Expr lower = parseBound();
    return accept(TokenKind::TwoDots) ? list({name, lower, parseBound()}) : call(Builtin::Rule, {name, lower});
  }
  const Token opener = token_;
  advance();
  ExprVector items;
  items.push_back(parseVariable());
  while (accept(TokenKind::Comma)) items.push_back(parseBound());
  close(opener);
  return list(items);
}

Expr TypedParser::parseVariable() {
  const std::size_t offset = token_.offset;
  const Expr name = parseSum();
  if (!name.isSymbol() || name.builtin() != Builtin::None) lexer_.fail(offset, "the variable must be a symbol");
  return name;
}

Expr TypedParser::infinityAt(std::size_t offset) {
  if (openBounds_ == 0) lexer_.fail(offset, "infinity can only be a bound, or the point of a limit");
  ++infinitiesRead_;
  return Builtin::Infinity;
}

// Infinity is allowed only here.
Expr TypedParser::parseBound() {
  ++openBounds_;
  const std::size_t infinitiesBefore = infinitiesRead_;
  const std::size_t offset = token_.offset;
  const Expr bound = parseSum();
  --openBounds_;
  if (const int direction = directionOfInfinity(bound)) return direction * Expr(Builtin::Infinity);
  if (infinitiesRead_ > infinitiesBefore)
    lexer_.fail(offset, "an infinite bound is Infinity or -Infinity, and nothing else");
  return bound;
}

}  // namespace integrum::core
