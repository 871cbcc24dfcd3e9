// Conditions and Piecewise in typed input.
#include <algorithm>
#include <utility>

#include "runtime/expr/conditions.h"
#include "runtime/io/typed_parser.h"

namespace integrum::core {
namespace {

bool isArithmetic(Expr e) {
  if (isCondition(e) || e.isCall(Builtin::List)) return false;
  if (e.isCall(Builtin::Piecewise) || e.isCall(Builtin::Declared)) return true;
  return std::ranges::all_of(e.operands(), isArithmetic);
}

// Brackets may hold a sum or a condition, so the grammar alone lets (x < 1) + 2 and x && y pass.
bool isWellFormedCondition(Expr e, bool takesPredicates) {
  if (!isCondition(e)) return takesPredicates && e.isCall(Builtin::None);
  const bool ofNumbers = isComparison(e.builtin()) || e.isCall(Builtin::Element);
  return std::ranges::all_of(e.operands(), [&](Expr part) {
    return ofNumbers ? isArithmetic(part) : isWellFormedCondition(part, takesPredicates);
  });
}

}  // namespace

Expr TypedParser::parseAssumptionList() {
  ExprVector parts;
  do {
    parts.push_back(parseAssumption());
  } while (accept(TokenKind::Comma));
  return call(Builtin::And, parts);
}

Expr TypedParser::parseAssumption() {
  const Token opener = token_;
  if (accept(TokenKind::OpenBrace)) {
    const Nesting nesting(nesting_);
    const Expr all = at(TokenKind::CloseBrace) ? Builtin::True : parseAssumptionList();
    close(opener);
    return all;
  }
  takesPredicates_ = true;
  const Expr condition = parseCondition();
  takesPredicates_ = false;
  return condition;
}

bool TypedParser::atAssuming() const {
  if (!at(TokenKind::Name) || token_.value != "Assuming") return false;
  const TokenKind next = Lexer(lexer_).next().kind;
  return next == TokenKind::OpenBracket || next == TokenKind::OpenParenthesis;
}

Expr TypedParser::parseAssuming() {
  if (!atAssuming()) return parseSum();
  const Nesting nesting(nesting_);
  advance();
  const Token opener = token_;
  advance();
  reading_.assumptions.push_back(parseAssumption());
  if (!accept(TokenKind::Comma)) failExpecting("a comma and the integral");
  const Expr problem = parseAssuming();
  close(opener);
  return problem;
}

Expr TypedParser::parseCondition() {
  const std::size_t offset = token_.offset;
  const bool outer = std::exchange(inCondition_, true);
  ++openBounds_;
  const Expr condition = parseLogic();
  --openBounds_;
  inCondition_ = outer;
  if (!isWellFormedCondition(condition, takesPredicates_))
    lexer_.fail(offset, "expected a condition, such as 0 < x <= 1 || x > 2");
  return condition;
}

// Null for a name that means the same as in a sum.
Expr TypedParser::parseNameInCondition(const std::string& name, std::size_t offset) {
  if (name == "True" || name == "False") return symbol(name);
  if (takesPredicates_ && name.size() > 1 && name.back() == 'Q' && at(TokenKind::OpenBracket)) {
    ExprVector subjects;
    parseSequence(subjects);
    return call(symbol(name), subjects);
  }
  const Builtin head = name == "Eq" ? Builtin::Equal : name == "Ne" ? Builtin::Unequal : findBuiltin(name);
  if (!isConditionHead(head) || !(at(TokenKind::OpenBracket) || at(TokenKind::OpenParenthesis))) return {};
  if (head == Builtin::Element) return parseElement();
  ExprVector operands;
  parseSequence(operands);
  requireArity(head, name, operands.size(), offset);
  return call(head, operands);
}

// Element[n, Integers], Element[a | b, Reals] or Element[{a, b}, Reals].
Expr TypedParser::parseElement() {
  const Token opener = token_;
  advance();
  ExprVector items;
  if (at(TokenKind::OpenBrace)) {
    parseSequence(items);
  } else {
    const int outer = std::exchange(bracketsAtBar_, openBrackets_);
    do {
      items.push_back(parseSum());
    } while (accept(TokenKind::Bar));
    bracketsAtBar_ = outer;
  }
  if (!accept(TokenKind::Comma) || !at(TokenKind::Name)) failExpecting("a comma, and Integers or Reals");
  const Expr domain = symbol(token_.value);
  advance();
  close(opener);
  return call(Builtin::Element, {list(items), domain});
}

// Wolfram's Piecewise[{{value, condition}, ...}, default], or SymPy's Piecewise((value, condition), ...).
Expr TypedParser::parsePiecewise() {
  const bool outer = std::exchange(inCondition_, false);
  const Token opener = token_;
  advance();
  const Token brace = token_;
  const bool listed = accept(TokenKind::OpenBrace);
  ExprVector rows;
  do {
    rows.push_back(parseBranch());
  } while (accept(TokenKind::Comma));
  if (listed) close(brace);
  const Expr otherwise = listed && accept(TokenKind::Comma) ? parseSum() : Expr(0);
  close(opener);
  inCondition_ = outer;
  return call(Builtin::Piecewise, {list(rows), otherwise});
}

Expr TypedParser::parseBranch() {
  const Token opener = token_;
  if (!accept(TokenKind::OpenBrace) && !accept(TokenKind::OpenParenthesis)) {
    failExpecting("a branch, as in Piecewise[{{value, condition}, ...}, default]");
  }
  const Expr value = parseSum();
  if (!accept(TokenKind::Comma)) failExpecting("a comma and a condition");
  const Expr condition = parseCondition();
  close(opener);
  return list({value, condition});
}

}  // namespace integrum::core
