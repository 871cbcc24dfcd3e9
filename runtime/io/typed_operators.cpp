// Int[f, x] and the declared operators, such as Limit[f, x -> 0], in typed input.
#include <algorithm>

#include "runtime/expr/arena.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/structure.h"
#include "runtime/io/typed_parser.h"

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

Expr TypedParser::parseOperator(Expr head, std::size_t offset) {
  integralOffsets_.push_back(offset);
  const Token opener = token_;
  advance();
  ExprVector arguments;
  arguments.push_back(parseSum());
  const std::size_t comma = token_.offset;
  const bool isIntegral = head == Builtin::Int;
  if (!accept(TokenKind::Comma)) {
    failExpecting(isIntegral ? "a comma and the variable of integration" : "a comma and the variable");
  }
  rejectDecimalComma(comma, comma + 1);

  arguments.push_back(parseVariableOrRange());
  while (accept(TokenKind::Comma)) {
    const bool isRange = isIntegral && !arguments.back().isSymbol() && arguments[1].isCall(Builtin::List);
    arguments.push_back(isRange ? parseVariableOrRange() : parseBound());
  }
  close(opener);
  if (isIntegral && arguments.size() == 2 && arguments[1].isSymbol()) return call(head, arguments);

  operatorOffset_ = offset;
  const Expr whole = isIntegral ? nestedIntegral(arguments) : makeCall(head, arguments);
  if (whole && operatorOf(whole) != nullptr) return whole;
  lexer_.fail(offset, "expected the form " + formsOfOperator(head.name()));
}

Expr TypedParser::parseVariableOrRange() {
  if (!at(TokenKind::OpenBrace) && !at(TokenKind::OpenParenthesis)) {
    const Expr name = parseVariable();
    return accept(TokenKind::Arrow) ? call(Builtin::Rule, {name, parseBound()}) : name;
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

Expr TypedParser::parseWholeBound() {
  parseOutermost_ = &TypedParser::parseBound;
  return parseWholeText();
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
