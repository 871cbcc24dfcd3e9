// Letters in LaTeX: parameters with their subscripts, constants, and unknown functions.
#include <algorithm>
#include <utility>

#include "runtime/expr/structure.h"
#include "runtime/io/latex/parser.h"
#include "runtime/io/parser.h"

namespace integrum::core::latex {

Expr Parser::parseSymbol() {
  if (const Expr value = parseSpelledCall()) return value;
  if (const Expr value = parseForeignCall()) return value;
  const std::size_t start = at_++;
  std::string name(token(start).value);
  std::erase(name, '\\');

  // In x^2_0 the exponent comes first.
  const std::size_t caret = at_;
  const bool isRaisedFirst = isSign(at_, "^") && isSign(endOfArgument(at_ + 1), "_");
  if (isRaisedFirst) at_ = endOfArgument(at_ + 1);
  if (accept("_")) {
    const bool isUpright = is(contentOfArgument(at_).begin, TokenKind::Word);
    name += parseSubscripts();
    if (name == "gamma_E" && isUpright) return Builtin::EulerGamma;
  }
  if (isRaisedFirst) {
    const Expr exponent = parseRange(contentOfArgument(caret + 1));
    return power(symbolNamed(name, start), exponent);
  }
  const std::string_view index = std::string_view(name).substr(stemOf(name).size());
  if (inRootSum_ && stemOf(name) == "varrho" && index.size() > 1 && std::ranges::all_of(index.substr(1), isDigit)) {
    return call(Builtin::Slot, {numberOf(index.substr(1))});
  }
  if (name == "Delta" && is(at_, TokenKind::Letter) && !is(at_, TokenKind::Letter, "d")) doubt(start, kIncrement);
  if (callsUnknownFunction(name, start)) return parseUnknownFunction(name, start);
  const Expr powerOfCall = parsePowerOfCall(name, start);
  return powerOfCall ? powerOfCall : symbolNamed(name, start);
}

// f^2(x). Null, with nothing read, if the letter is a factor.
Expr Parser::parsePowerOfCall(const std::string& name, std::size_t at) {
  if (!isSign(at_, "^")) return {};
  const std::size_t caret = std::exchange(at_, endOfArgument(at_ + 1));
  if (!bracketedArguments(at_) || !callsUnknownFunction(name, at)) {
    at_ = caret;
    return {};
  }
  const Expr exponent = parseRange(contentOfArgument(caret + 1));
  if (exponent == -1) fail(caret, "this may be a power or an inverse: write the power after the argument's brackets");
  return power(parseUnknownFunction(name, at), exponent);
}

// Each with an underscore before it.
std::string Parser::parseSubscripts() {
  const Range content = contentOfArgument(at_);
  const bool isBraced = is(at_, TokenKind::Open);
  at_ = endOfArgument(at_);
  const auto runsOn = [&](std::size_t at, TokenKind kind) {
    return !isBraced && is(content.begin, kind) && is(at, kind) && token(at).gap == Gap::None &&
           token(at).value.size() == 1 && token(at).value != "d";
  };
  if (runsOn(at_, TokenKind::Digit)) fail(at_, "LaTeX lowers only one digit: write the subscript in braces");
  if (runsOn(at_, TokenKind::Letter) && runsOn(at_ + 1, TokenKind::Letter)) {
    doubt(at_, "only the first letter is lowered, and the others are factors; write v_{max} for one symbol");
  }
  std::string subscripts = "_";
  for (std::size_t at = content.begin; at < content.end; ++at) {
    if (token(at).value == "{") continue;
    const std::string_view part = isSign(at, ",") ? "_" : token(at).value;
    const bool isPlain = !is(at, TokenKind::Sign) && !is(at, TokenKind::Open) && !is(at, TokenKind::Unit) &&
                         (!is(at, TokenKind::Command) || isListed(part, "pi infty")) &&
                         std::ranges::all_of(part, isAlphanumeric);
    if (!isPlain && !(isSign(at, ",") && subscripts.back() != '_')) {
      fail(at, "a subscript is a part of a name, and holds only letters and digits");
    }
    subscripts += part;
  }
  if (subscripts.back() == '_') fail(content.begin, "expected a subscript");
  return subscripts;
}

Expr Parser::symbolNamed(const std::string& name, std::size_t at) {
  if (name == "x") return variable();
  const bool isPlain = is(at, TokenKind::Letter);
  if (name == "e" && isPlain) return reading_.readLetterE(request_, tokens_[at].offset, openBounds_ > 0);
  if (name == "E" || name == "I") {
    doubt(at, "E is read as Euler's number and I as the imaginary unit; a parameter needs a subscript, as in E_0");
    return symbol(name);
  }
  if (name == "i" && isPlain) {
    doubt(at, "'i' is read as an ordinary parameter; the imaginary unit is \\mathrm{i}");
  }
  const bool isWellFormed = name.find('_') == std::string::npos || stemOf(name) != name;
  if (!isWellFormed || !isFreeForParameter(name))
    fail(at, quotedToken(name) + " is a reserved name, or needs an argument");
  return parameterNamed(name);
}

bool Parser::hasPrimeSomewhere(std::string_view letter) {
  if (!primedLetters_) {
    primedLetters_.emplace();
    for (std::size_t at = 1; at < tokens_.size(); ++at) {
      if (tokens_[at].is(TokenKind::Sign, "'")) primedLetters_->push_back(tokens_[at - 1].value);
    }
    std::ranges::sort(*primedLetters_);
  }
  return std::ranges::binary_search(*primedLetters_, letter);
}

// a(x + 1) is a product, and f(x + 1), u(x) and B(a, b) are calls. SymPy marks a call with braces, u{\left(x\right)}.
bool Parser::callsUnknownFunction(const std::string& name, std::size_t at) {
  if (isSign(at_, "'")) return true;
  const bool isUsual = isUsualFunctionLetter(name);
  const bool hasOrder = isSign(at_, "^") && is(at_ + 1, TokenKind::Open, "{") && is(at_ + 2, TokenKind::Open, "(") &&
                        after(at_ + 2) + 1 == after(at_ + 1);
  const std::size_t opener = hasOrder ? after(at_ + 1) : at_;
  const std::optional<Range> arguments = bracketedArguments(opener);
  if (!arguments || !is(arguments->begin - 1, TokenKind::Open, "(") || isListed(name, "x e E I")) return false;
  const bool isMarked = is(opener, TokenKind::Open, "{") && token(opener).gap == Gap::None;
  if (hasOrder) return isMarked || isUsual;
  if (hasPrimeSomewhere(name)) return true;
  for (std::size_t i = arguments->begin; i < arguments->end && !isMarked; i = after(i)) {
    if (is(i, TokenKind::Letter, name) && !is(i + 1, TokenKind::Open) && !isSign(i + 1, "_"))
      return false;  // As in h(1 - h).
  }

  const bool isSum = findSign({arguments->begin + 1, arguments->end}, "+ -") < arguments->end;
  const bool isLone = arguments->end == arguments->begin + 1 && is(arguments->begin, TokenKind::Letter);
  const bool isCall =
      isMarked || isLone || findSign(*arguments, ",") < arguments->end || (isUsual && token(opener).gap == Gap::None);
  if (isCall && !isMarked && (isSum || !isUsual)) {
    reading_.doubts.push_back({Doubt::Cause::UnknownFunction, tokens_[at].offset, parameterNamed(name)});
  }
  if (!isCall && !isSum && !isSign(after(opener), "^")) {
    reading_.doubts.push_back({Doubt::Cause::NameCalled, tokens_[at].offset, parameterNamed(name)});
  }
  return isCall;
}

Expr Parser::parseUnknownFunction(const std::string& name, std::size_t at) {
  const Expr function = symbol(name);
  if (function == variable() || function.builtin() != Builtin::None || findFunctionName(name) ||
      isListed(name, "D N")) {
    fail(at, quotedToken(name) + " cannot name an unknown function");
  }
  Expr order = 0;
  while (accept("'")) order = order + 1;
  if (order == 0 && accept("^")) {
    order = parseArgument();
    if (order.dependent() || order.isFraction() || order.isNegativeNumber()) {
      fail(at, "the order of a derivative must be a natural number, or a parameter");
    }
  }
  const std::optional<Range> range = bracketedArguments(at_);
  if (!range) fail(at, "a prime belongs after the name of an unknown function, as in f'(x)");
  at_ = after(at_);
  const ExprVector arguments = parseItems(*range);
  if (order != 0 && arguments.size() > 1) fail(at, "a derivative takes one argument");
  return call(call(call(Builtin::Derivative, {order}), {function}), arguments);
}

}  // namespace integrum::core::latex
