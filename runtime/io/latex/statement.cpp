// What stands around the expression in a formula, as in I = \int ... = \pi, \quad a > 0. Conditions and cases.
#include <utility>

#include "runtime/expr/errors.h"
#include "runtime/io/latex/parser.h"
#include "runtime/io/parser.h"

namespace integrum::core::latex {
namespace {

constexpr std::string_view kComparisonSigns = "< <= > >= = !=";
constexpr std::string_view kConditionWords = "if for where when with provided";

Builtin comparisonOf(std::string_view sign) {
  if (sign[0] == '<') return sign.size() == 1 ? Builtin::Less : Builtin::LessEqual;
  if (sign[0] == '>') return sign.size() == 1 ? Builtin::Greater : Builtin::GreaterEqual;
  return sign == "=" ? Builtin::Equal : Builtin::Unequal;
}

}  // namespace

Expr Parser::parseWhole(LatexGoal goal) {
  for (;;) {
    while (end_ > at_ && isSign(end_ - 1, ". , ;")) --end_;
    if (!is(at_, TokenKind::Open, "{") || after(at_) != end_) break;
    ++at_;
    --end_;
  }
  try {
    const Range all{at_, end_};
    if (goal == LatexGoal::Bound) return parseRange(all, &Parser::parseBound);
    if (goal == LatexGoal::Condition) return parseRange(all, &Parser::parseConditionList);
    const Range statement{at_, startOfConditions()};
    const Expr whole =
        parseRange(statement, goal == LatexGoal::Problem ? &Parser::parseStatement : &Parser::parseGroupContent);
    if (statement.end == all.end) return whole;
    const Expr conditions = parseRange({statement.end, all.end}, &Parser::parseConditionList);
    if (goal != LatexGoal::Problem) return call(Builtin::ConditionalExpression, {whole, conditions});
    reading_.assumptions.push_back(conditions);
    return whole;
  } catch (const Undefined& undefined) {
    fail(operatorAt_, undefined.what());
  }
}

bool Parser::holdsRelation(Range range) const { return findSign(range, "< <= > >= = != in and or not") < range.end; }

// The end of the range, if there are none.
std::size_t Parser::startOfConditions() const {
  std::size_t firstSeparator = end_;
  for (std::size_t at = at_; at < end_; at = after(at)) {
    const bool isWord = is(at, TokenKind::Word) && isListed(token(at).value, kConditionWords);
    const bool isDecimalComma =
        is(at - 1, TokenKind::Digit) && is(at + 1, TokenKind::Digit) && token(at + 1).gap == Gap::None;
    const bool separates = (isSign(at, ", ;") && !isDecimalComma) || token(at).gap == Gap::Wide;
    if (at > at_ && (separates || isWord) && firstSeparator == end_) firstSeparator = at;
    const bool isBracketed = is(at, TokenKind::Open, "(") && holdsRelation(inside(at));
    if (at > at_ && (isWord || isBracketed)) return std::min(firstSeparator, at);
    if (firstSeparator < at && isSign(at, "< <= > >= != in")) return firstSeparator;
    // A wide gap may also stand before a differential or a right side.
    if (isSign(at, "=") && firstSeparator < end_ && !isSign(firstSeparator, ", ;")) firstSeparator = end_;
  }
  return firstSeparator < end_ && holdsRelation({firstSeparator, end_}) ? firstSeparator : end_;
}

Expr Parser::parseStatement() {
  std::size_t integral = at_;
  while (integral < end_ && !is(integral, TokenKind::Command, "int") && !is(integral, TokenKind::Command, "lim"))
    ++integral;
  if (integral == end_) return parseIntegrandWithoutSign();
  Range side{at_, findSign({at_, end_}, "=")};
  while (side.end < integral) side = {side.end + 1, findSign({side.end + 1, end_}, "=")};
  if (side.end + 1 < end_) doubt(side.end, kRightSideIgnored);
  at_ = end_;
  return parseRange(side);
}

// In "a, b > 0" the comparison is of both.
Expr Parser::parseConditionList() {
  const Nesting nesting(nesting_);
  ExprVector conditions;
  std::vector<Range> subjects;
  do {
    accept(", ;");
    if (is(at_, TokenKind::Word) && isListed(token(at_).value, kConditionWords)) ++at_;
    const Range part{at_, findSign({at_, end_}, ", ;")};
    at_ = part.end;
    const bool isBracketed = is(part.begin, TokenKind::Open, "(") && holdsRelation(inside(part.begin));
    if (!holdsRelation(part) && !isBracketed && part.end < end_) {
      subjects.push_back(part);
      continue;
    }
    const Expr condition = parseRange(part, &Parser::parseDisjunction);
    conditions.push_back(condition);
    const std::size_t sign = findSign(part, "< <= > >= != in");
    for (const Range subject : std::exchange(subjects, {})) {
      if (sign == part.end || holdsRelation({sign + 1, part.end}) || !is(part.begin, TokenKind::Letter)) {
        fail(subject.begin, "write a condition for each symbol, as in a > 0, b > 0");
      }
      const Expr member = parseRange(subject);
      const std::size_t resume = std::exchange(at_, sign + 1);
      conditions.push_back(isSign(sign, "in")
                               ? parseMembership(member)
                               : call(comparisonOf(token(sign).value), {member, parseRange({sign + 1, part.end})}));
      at_ = resume;
    }
  } while (at_ < end_);
  return call(Builtin::And, conditions);
}

Expr Parser::parseDisjunction() {
  ExprVector operands;
  do {
    operands.push_back(parseConjunction());
  } while (token(at_).value == "or" && ++at_ > 0);
  return call(Builtin::Or, operands);
}

Expr Parser::parseConjunction() {
  ExprVector operands;
  do {
    bool negated = false;
    while (accept("not")) negated = !negated;
    const bool isBracketed = is(at_, TokenKind::Open, "(") && holdsRelation(inside(at_));
    const Expr operand = isBracketed ? parseRange(inside(std::exchange(at_, after(at_))), &Parser::parseConditionList)
                                     : parseComparisons();
    operands.push_back(negated ? call(Builtin::Not, {operand}) : operand);
  } while (token(at_).value == "and" && ++at_ > 0);
  return call(Builtin::And, operands);
}

Expr Parser::parseComparisons() {
  const auto parseSide = [&] {
    const bool isInfinite = is(isSign(at_, "+ -") ? at_ + 1 : at_, TokenKind::Command, "infty");
    return isInfinite ? parseBound() : parseSum();
  };
  Expr left = parseSide();
  if (accept("in")) return parseMembership(left);
  if (!isSign(at_, kComparisonSigns)) failExpecting("a comparison");
  ExprVector links;
  while (isSign(at_, kComparisonSigns)) {
    const Builtin head = comparisonOf(token(at_++).value);
    const Expr right = parseSide();
    links.push_back(call(head, {std::exchange(left, right), right}));
  }
  return call(Builtin::And, links);
}

// Some count 0 as a natural number, so that is allowed for.
Expr Parser::parseMembership(Expr member) {
  const std::string_view set =
      is(at_, TokenKind::Command, "mathbb") ? token(contentOfArgument(at_ + 1).begin).value : "";
  if (!isListed(set, "Z N R")) failExpecting("\\mathbb{Z}, \\mathbb{N} or \\mathbb{R}");
  at_ = endOfArgument(at_);
  const Expr element = call(Builtin::Element, {list({member}), set == "R" ? Builtin::Reals : Builtin::Integers});
  const bool isPositive = isSign(at_, "^ _") && isSign(at_ + (is(at_ + 1, TokenKind::Open) ? 2 : 1), "+");
  if (set != "N" && !isPositive) return element;
  // As a subscript, the plus often takes in 0.
  const bool isStrict = isPositive && isSign(at_, "^");
  if (isPositive) at_ = after(at_ + 1);
  return call(Builtin::And, {element, call(isStrict ? Builtin::Greater : Builtin::GreaterEqual, {member, 0})});
}

Expr Parser::parseCases() {
  ExprVector rows;
  Expr otherwise = 0;
  do {
    const Range row{at_, findSign({at_, end_}, "\\\\")};
    const std::size_t middle = findSign(row, "&");
    if (middle == row.end) fail(row.begin, "a case needs a value, an & and a condition");
    const Expr value = parseRange({row.begin, middle > row.begin && isSign(middle - 1, ",") ? middle - 1 : middle});
    const Range condition{middle + 1, isSign(row.end - 1, ", . ;") ? row.end - 1 : row.end};
    at_ = std::min(row.end + 1, end_);
    if (condition.end == condition.begin + 1 &&
        isListed(token(condition.begin).value, "otherwise else elsewhere True")) {
      otherwise = value;
      break;
    }
    rows.push_back(list({value, parseRange(condition, &Parser::parseConditionList)}));
  } while (at_ < end_);
  return call(Builtin::Piecewise, {list(rows), otherwise});
}

}  // namespace integrum::core::latex
