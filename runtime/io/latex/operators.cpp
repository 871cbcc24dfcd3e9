// Integrals in LaTeX, with the search for their differentials; limits, substitutions and sums over roots.
#include <algorithm>
#include <utility>

#include "runtime/expr/arena.h"
#include "runtime/expr/structure.h"
#include "runtime/io/latex/parser.h"
#include "runtime/io/parser.h"
#include "runtime/io/variables.h"

namespace integrum::core::latex {

Expr Parser::parseVariable() {
  const std::size_t start = at_;
  const Expr name = parseSum();
  if (!name.isSymbol() || name.builtin() != Builtin::None) fail(start, "the variable must be a symbol");
  return name;
}

// Infinity is allowed only here.
Expr Parser::parseBound() {
  const std::size_t start = at_;
  const std::size_t infinitiesBefore = infinitiesRead_;
  ++openBounds_;
  const Expr bound = parseGroupContent();
  --openBounds_;
  if (const int direction = directionOfInfinity(bound)) return direction * Expr(Builtin::Infinity);
  if (infinitiesRead_ > infinitiesBefore) fail(start, "an infinite bound is \\infty or -\\infty, and nothing else");
  return bound;
}

// dx, \mathrm{d}x, d\theta_1, d{x}, {d}x or {dx}.
std::optional<Parser::Differential> Parser::differentialAt(std::size_t at, std::size_t end) {
  const bool isBraced = is(at, TokenKind::Open, "{");
  const std::size_t letterD = isBraced ? at + 1 : at;
  const bool isUpright = is(letterD, TokenKind::Word, "d");
  if (!isUpright && !is(letterD, TokenKind::Letter, "d")) return std::nullopt;
  const bool bracesOnlyD = isBraced && after(at) == at + 3;
  const std::size_t start = letterD + (bracesOnlyD ? 2 : 1);
  const std::size_t letter = is(start, TokenKind::Open, "{") ? start + 1 : start;
  const bool isName = is(letter, TokenKind::Letter) || is(letter, TokenKind::Italic);
  if (!isName || (!isUpright && token(letter).value == "d")) return std::nullopt;
  const std::size_t afterName = isSign(letter + 1, "_") ? endOfArgument(letter + 2) : letter + 1;
  if (letter != start && afterName + 1 != after(start)) return std::nullopt;
  std::size_t last = letter != start ? afterName + 1 : afterName;
  if (isBraced && !bracesOnlyD && ++last != after(at)) return std::nullopt;
  if (last > end || isSign(last, "^ _ ' !")) return std::nullopt;
  const bool isJoined = token(start).gap == Gap::None || (token(start).gap == Gap::Blank && token(at).gap >= Gap::Thin);
  const Certainty certainty = isUpright ? Certainty::Upright : isJoined ? Certainty::Joined : Certainty::Spaced;
  return Differential{{at, last}, {letter, afterName}, certainty, false};
}

// Those that end a term of the range, or are a factor of its first term.
void Parser::collectDifferentials(Range range, bool isNested, std::vector<Differential>& found) {
  const Nesting nesting(nesting_);
  range.end = findCommand(range, "over");
  const std::size_t secondTerm = findSign({range.begin + 1, range.end}, "+ -");
  if (isNested && (secondTerm < range.end || findCommand(range, "int") < range.end)) return;
  for (std::size_t at = range.begin; at < range.end;) {
    Arena::current().poll();
    const bool followsOperator =
        at > range.begin && isSign(at - 1, "+ - /") && !(at == range.begin + 1 && isSign(at - 1, "-"));
    const bool isArgument = at > range.begin && is(at - 1, TokenKind::Word) && token(at - 1).value.size() > 1;
    const bool mayHoldOne = at < secondTerm && !followsOperator && !isArgument;
    if (std::optional<Differential> differential =
            followsOperator || isArgument ? std::nullopt : differentialAt(at, range.end)) {
      differential->isNested = isNested;
      found.push_back(*differential);
      at = differential->whole.end;
    } else if (isSign(at, "^ _")) {
      at = endOfArgument(at + 1);
      // The bracket after \sin^2 is its argument.
      if (is(at, TokenKind::Open) && at >= range.begin + 3 && is(at - 3, TokenKind::Word)) at = after(at);
    } else {
      const std::size_t next = is(at, TokenKind::Command) ? endOfArgument(at) : after(at);
      if (mayHoldOne && !isSign(next, "^")) {
        if (is(at, TokenKind::Command, "frac")) collectDifferentials(contentOfArgument(at + 1), true, found);
        if (is(at, TokenKind::Open, "{") || is(at, TokenKind::Open, "(")) collectDifferentials(inside(at), true, found);
      }
      at = std::max(next, at + 1);
    }
  }
}

// The last of the plainest. One before a further integral sign is this integral's, as in \int dx \int dy\, f.
std::optional<Parser::Differential> Parser::chooseDifferential(Range range) {
  std::vector<Differential> found;
  collectDifferentials(range, false, found);
  if (found.empty()) return std::nullopt;
  const Certainty best = std::ranges::max(found, {}, &Differential::certainty).certainty;
  std::erase_if(found, [&](const Differential& d) { return d.certainty != best; });
  const std::size_t nextSign = findCommand(range, "int");
  const auto isBeforeNextSign = [&](const Differential& d) { return d.whole.begin < nextSign; };
  const auto own = static_cast<std::size_t>(std::ranges::count_if(found, isBeforeNextSign));
  return own > 0 ? found[own - 1] : found.back();
}

// Reads from the integrand's start to the integral's end.
Expr Parser::parseIntegrand(const Differential& differential) {
  const Range whole = differential.whole;
  const bool endsIt = !differential.isNested && (whole.end == end_ || isSign(whole.end, "+ - = , ;"));
  if (endsIt) {
    const Range integrand{at_, whole.begin > at_ && isSign(whole.begin - 1, "*") ? whole.begin - 1 : whole.begin};
    if (whole.begin == at_ && whole.end < end_ && isSign(whole.end, "+ -")) {
      fail(whole.end, "it is unclear where the integral ends: put the differential last");
    }
    at_ = whole.end;
    if (findCommand(integrand, "int") == integrand.end) {
      const std::optional<Differential> surplus = chooseDifferential(integrand);
      if (surplus && surplus->certainty == Certainty::Joined) doubt(surplus->whole.begin, kSurplusDifferential);
    }
    if (integrand.end == integrand.begin + 1 && isSign(integrand.begin, "-")) return -1;
    return integrand.begin == integrand.end ? Expr(1) : parseRange(integrand);
  }
  for (std::size_t at = whole.begin; at < whole.end; ++at) tokens_[at].kind = TokenKind::Unit;
  const Expr integrand = findCommand({at_, end_}, "over") < end_ ? parseGroupContent() : parseProduct();
  if (at_ < whole.end)
    fail(whole.begin, "this differential neither ends the integral nor is a factor of the whole integrand");
  return integrand;
}

Expr Parser::parseIntegral() {
  const std::size_t sign = at_ - 1;
  reading_.integralOffset = std::max<std::size_t>(reading_.integralOffset, tokens_[sign].offset);
  if (sign >= 2 && tokens_[sign - 2].value == "P" && tokens_[sign - 1].value == "V") {
    fail(sign - 2, "write \\int alone, and ask for the principal value by its option");
  }
  Expr name;
  Expr lower;
  Expr upper;
  while (isSign(at_, "_ ^") && !(isSign(at_, "_") ? lower : upper)) {
    const bool isLower = isSign(at_++, "_");
    const Range content = contentOfArgument(at_);
    const std::size_t equals = findSign(content, "=");
    if (is(content.begin, TokenKind::Command, "mathbb") && isLower && !upper &&
        endOfArgument(content.begin) == content.end && token(contentOfArgument(content.begin + 1).begin).value == "R") {
      upper = Builtin::Infinity;
      lower = -upper;
      at_ = endOfArgument(at_);
    } else if (equals < content.end) {
      name = parseRange({content.begin, equals}, &Parser::parseVariable);
      (isLower ? lower : upper) = parseRange({equals + 1, content.end}, &Parser::parseBound);
      at_ = endOfArgument(at_);
    } else {
      (isLower ? lower : upper) = parseScript(&Parser::parseBound);
    }
  }
  if (!lower != !upper) fail(sign, "a definite integral needs both bounds");

  const Range rest{at_, findSign({at_, end_}, "= , ; &")};
  Expr integrand;
  if (const std::optional<Differential> differential = chooseDifferential(rest)) {
    const Expr named = parseRange(differential->variable, &Parser::parseVariable);
    if (name && name != named) fail(differential->whole.begin, "the bounds are of another variable");
    name = named;
    integrand = parseIntegrand(*differential);
  } else {
    for (std::size_t at = rest.begin; at < rest.end; ++at) {
      if (tokens_[at].is(TokenKind::Letter, "d"))
        fail(at, "a differential is d and a variable, and ends the integrand");
    }
    integrand = parseSum();
    if (!name) name = likelyVariableOf(integrand, request_.variable ? request_.variable : variable());
  }
  return call(Builtin::Int, {integrand, lower ? list({name, lower, upper}) : name});
}

// With no sign, d x is a product, and dx a differential only where the rest bears that out.
Expr Parser::parseIntegrandWithoutSign() {
  const std::optional<Differential> differential = chooseDifferential({at_, end_});
  if (!differential || differential->certainty == Certainty::Spaced) return parseGroupContent();
  const Range whole = differential->whole;
  if (differential->certainty == Certainty::Joined) {
    const std::string_view letter = token(differential->variable.begin).value;
    const bool recurs = std::ranges::count(tokens_, letter, &Token::value) > 1;
    const bool isInPlace = whole.end == end_ || (differential->isNested && is(whole.end, TokenKind::Close));
    if (!isInPlace || !(recurs || isListed(letter, "x t") || letter == request_.variable.name())) {
      if (whole.begin == at_) doubt(whole.begin, "this is read as a product; for a differential, start with \\int");
      return parseGroupContent();
    }
    if (is(whole.begin - 1, TokenKind::Letter) && token(whole.begin).gap == Gap::None) {
      doubt(whole.begin, "this is read as a differential; for a product, put a space after the d");
    }
  }
  const Expr name = parseRange(differential->variable, &Parser::parseVariable);
  const Expr integrand = parseIntegrand(*differential);
  if (at_ < end_) fail(at_, "the differential before this neither ends the text nor is a factor of all of it");
  return call(Builtin::Int, {integrand, name});
}

Expr Parser::parseLimit() {
  const std::size_t start = at_ - 1;
  reading_.integralOffset = std::max<std::size_t>(reading_.integralOffset, tokens_[start].offset);
  const Range approach = accept("_") ? contentOfArgument(at_) : Range{at_, at_};
  const std::size_t arrow = findSign(approach, "to downto upto");
  if (arrow == approach.end) fail(start, "write a limit as in \\lim_{x \\to 0}");
  at_ = endOfArgument(at_);
  std::string_view side = isSign(arrow, "to") ? "" : isSign(arrow, "downto") ? "+" : "-";
  // 0+, 0^+ or 0^{+}.
  Range point{arrow + 1, approach.end};
  const std::size_t last = point.end - (is(point.end - 1, TokenKind::Close, "{") ? 2 : 1);
  if (last > point.begin && isSign(last, "+ -")) {
    side = token(last).value;
    point.end = last - (is(last - 1, TokenKind::Open) ? 1 : 0);
    point.end -= isSign(point.end - 1, "^") ? 1 : 0;
  }
  const Expr name = parseRange({approach.begin, arrow}, &Parser::parseVariable);
  const Expr rule = call(Builtin::Rule, {name, parseRange(point, &Parser::parseBound)});
  return call(symbol(side.empty()  ? "Limit"
                     : side == "+" ? "LimitFromAbove"
                                   : "LimitFromBelow"),
              {parseProduct(), rule});
}

// As the writer gives it: \sum_{p = 0} (f), in which \varrho_1 is the root.
Expr Parser::parseRootSum() {
  const std::size_t start = at_ - 1;
  const Range equation = accept("_") ? contentOfArgument(at_) : Range{at_, at_};
  const std::size_t equals = findSign(equation, "=");
  const std::size_t body = endOfArgument(at_);
  const bool outer = std::exchange(inRootSum_, true);
  const bool hasItsForm =
      equals + 2 == equation.end && token(equals + 1).value == "0" && is(body, TokenKind::Open, "(");
  const Expr polynomial = hasItsForm ? parseRange({equation.begin, equals}) : Expr(0);
  if (!contains(polynomial, call(Builtin::Slot, {1}))) fail(start, "sums with an index are not supported");
  const Expr term = parseRange(inside(body));
  inRootSum_ = outer;
  at_ = after(body);
  return call(Builtin::RootSum, {call(Builtin::Function, {polynomial}), call(Builtin::Function, {term})});
}

// \left[f\right]_{x = u}.
Expr Parser::parseSubstitution(Expr subject) {
  const Range equation = contentOfArgument(++at_);
  const std::size_t equals = findSign(equation, "=");
  if (equals == equation.end) fail(at_ - 1, "write a substitution as in [f]_{x = u}");
  reading_.integralOffset = std::max<std::size_t>(reading_.integralOffset, tokens_[at_].offset);
  at_ = endOfArgument(at_);
  const Expr name = parseRange({equation.begin, equals}, &Parser::parseVariable);
  return call(Builtin::Subst, {subject, name, parseRange({equals + 1, equation.end})});
}

}  // namespace integrum::core::latex
