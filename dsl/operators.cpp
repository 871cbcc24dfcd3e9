// The meaning and associativity of each operator.
#include "dsl/operators.h"

#include <algorithm>
#include <utility>

namespace integrum::dsl {
namespace {

constexpr std::pair<std::string_view, std::string_view> kInfixNames[] = {
    {"=", "Set"},          {":=", "SetDelayed"},  {"/.", "ReplaceAll"},   {"//.", "ReplaceRepeated"},
    {"->", "Rule"},        {":>", "RuleDelayed"}, {"/;", "Condition"},    {":", "Pattern"},
    {"|", "Alternatives"}, {"||", "Or"},          {"&&", "And"},          {"===", "SameQ"},
    {"=!=", "UnsameQ"},    {"==", "Equal"},       {"!=", "Unequal"},      {"<", "Less"},
    {"<=", "LessEqual"},   {">", "Greater"},      {">=", "GreaterEqual"}, {"\\[Star]", "Star"},
    {"/@", "Map"},         {"@@", "Apply"},       {"^", "Power"},         {"?", "PatternTest"},
};

Syntax symbolAt(std::string_view name, Span span) { return makeAtom(Syntax::Kind::Symbol, std::string(name), span); }
Syntax numberAt(std::string digits, Span span) { return makeAtom(Syntax::Kind::Number, std::move(digits), span); }

Syntax infixHead(const Token& token) {
  const auto* entry = std::find_if(std::begin(kInfixNames), std::end(kInfixNames),
                                   [&](const auto& candidate) { return candidate.first == token.text; });
  return symbolAt(entry->second, token.span);
}

Syntax boundedCall(Syntax head, SyntaxList arguments) {
  Syntax call = makeCall(std::move(head), std::move(arguments));
  if (call.depth > kMostSyntaxDepth) {
    throw SyntaxError(call.headSpan, "the expression nests more than " + std::to_string(kMostSyntaxDepth) + " deep");
  }
  return call;
}

template <class... Arguments>
Syntax callOf(Syntax head, Arguments... arguments) {
  SyntaxList operands;
  operands.reserve(sizeof...(arguments));
  (operands.push_back(std::move(arguments)), ...);
  return boundedCall(std::move(head), std::move(operands));
}

Syntax applyInfix(Syntax left, const Token& token, Syntax right) {
  if (token.text == "@") return callOf(std::move(left), std::move(right));
  if (token.text == "//") return callOf(std::move(right), std::move(left));
  return callOf(infixHead(token), std::move(left), std::move(right));
}

Syntax applySign(const Token& sign, Syntax operand) {
  if (sign.text == "+") return operand;
  return callOf(symbolAt("Times", sign.span), numberAt("-1", sign.span), std::move(operand));
}

SyntaxList operandsOf(Parts& parts) {
  SyntaxList operands;
  for (Part& part : parts) {
    if (part.token == nullptr) operands.push_back(std::move(part.operand));
  }
  return operands;
}

std::string unescaped(std::string_view quoted) {
  std::string text;
  for (std::size_t at = 1; at + 1 < quoted.size(); ++at) {
    const bool escaped = quoted[at] == '\\';
    if (escaped) ++at;
    text += escaped && quoted[at] == 'n' ? '\n' : quoted[at];
  }
  return text;
}

Syntax blankOf(const Token& token) {
  const std::size_t first = token.text.find('_');
  const std::size_t last = token.text.rfind('_');
  const std::string_view rest = token.text.substr(last + 1);
  Syntax blank = makeAtom(Syntax::Kind::Blank, std::string(token.text.substr(0, first)), token.span);
  blank.underscores = last - first + 1;
  blank.optional = rest == ".";
  if (!blank.optional && !rest.empty()) {
    blank.operands.push_back(symbolAt(rest, {token.span.begin + last + 1, token.span.end}));
  }
  return blank;
}

// Consumes `[a, b]` or `[[i, j]]`, and leaves `at` on the last bracket.
Syntax applyBrackets(Syntax subject, Parts& parts, std::size_t& at) {
  const Span opening = parts[at++].token->span;
  const bool isPart = parts[at].token != nullptr && parts[at].token->text == "[";
  SyntaxList arguments;
  for (; parts[at].token == nullptr || parts[at].token->text != "]"; ++at) {
    if (parts[at].token == nullptr) arguments.push_back(std::move(parts[at].operand));
  }
  if (isPart) {
    ++at;
    arguments.insert(arguments.begin(), std::exchange(subject, symbolAt("Part", opening)));
  }
  Syntax call = boundedCall(std::move(subject), std::move(arguments));
  call.span.end = parts[at].token->span.end;
  return call;
}

}  // namespace

Syntax atomOf(const Token& token) {
  const char first = token.text.front();
  if (first == '"') return makeAtom(Syntax::Kind::String, unescaped(token.text), token.span);
  if (const std::size_t colons = token.text.find("::"); colons != std::string_view::npos) {
    return callOf(symbolAt("MessageName", token.span), symbolAt(token.text.substr(0, colons), token.span));
  }
  if (first == '#') {
    const std::string index(token.text == "#" ? "1" : token.text.substr(1));
    return callOf(symbolAt("Slot", token.span), numberAt(index, token.span));
  }
  if (first == '.' || (first >= '0' && first <= '9')) return numberAt(std::string(token.text), token.span);
  return token.text.find('_') == std::string_view::npos ? symbolAt(token.text, token.span) : blankOf(token);
}

Syntax pureFunction(Syntax body, const Token& ampersand) {
  return callOf(symbolAt("Function", ampersand.span), std::move(body));
}

Syntax combineFromLeft(Parts parts) {
  Syntax result = std::move(parts[0].operand);
  for (std::size_t at = 1; at < parts.size(); at += 2) {
    result = applyInfix(std::move(result), *parts[at].token, std::move(parts[at + 1].operand));
  }
  return result;
}

Syntax combineFromRight(Parts parts) {
  Syntax result = std::move(parts.back().operand);
  for (std::size_t at = parts.size() - 1; at > 0; at -= 2) {
    result = applyInfix(std::move(parts[at - 2].operand), *parts[at - 1].token, std::move(result));
  }
  return result;
}

Syntax combineFlat(Parts parts) { return boundedCall(infixHead(*parts[1].token), operandsOf(parts)); }

Syntax combineSequence(Parts parts) {
  SyntaxList operands = operandsOf(parts);
  if (const Token* last = parts.back().token) operands.push_back(symbolAt("Null", last->span));
  return boundedCall(symbolAt("CompoundExpression", parts[1].token->span), std::move(operands));
}

Syntax combineNegation(Parts parts) {
  Syntax result = std::move(parts.back().operand);
  for (std::size_t at = parts.size() - 1; at-- > 0;) {
    result = callOf(symbolAt("Not", parts[at].token->span), std::move(result));
  }
  return result;
}

Syntax combineComparison(Parts parts) {
  if (parts.size() == 3) return combineFlat(std::move(parts));
  SyntaxList operands;
  for (Part& part : parts) operands.push_back(part.token ? infixHead(*part.token) : std::move(part.operand));
  return boundedCall(symbolAt("Inequality", parts[1].token->span), std::move(operands));
}

Syntax combineSum(Parts parts) {
  for (std::size_t at = 2; at < parts.size(); at += 2) {
    parts[at].operand = applySign(*parts[at - 1].token, std::move(parts[at].operand));
  }
  return boundedCall(symbolAt("Plus", parts[1].token->span), operandsOf(parts));
}

Syntax combineProduct(Parts parts) {
  SyntaxList factors;
  const Token* division = nullptr;
  for (Part& part : parts) {
    if (part.token != nullptr) {
      if (part.token->text == "/") division = part.token;
      if (part.token->text == "-") factors.push_back(numberAt("-1", part.token->span));
    } else if (const Token* slash = std::exchange(division, nullptr)) {
      factors.push_back(callOf(symbolAt("Power", slash->span), std::move(part.operand), numberAt("-1", slash->span)));
    } else {
      factors.push_back(std::move(part.operand));
    }
  }
  if (factors.size() == 1) return std::move(factors[0]);
  Syntax head = symbolAt("Times", factors[0].span);
  return boundedCall(std::move(head), std::move(factors));
}

Syntax combinePower(Parts parts) {
  Syntax result = std::move(parts.back().operand);
  for (std::size_t at = parts.size() - 1; at-- > 0;) {
    const Token& token = *parts[at].token;
    result = token.text == "^" ? applyInfix(std::move(parts[--at].operand), token, std::move(result))
                               : applySign(token, std::move(result));
  }
  return result;
}

// `@` binds tighter than `/@` and `@@`.
Syntax combineMapping(Parts parts) {
  Parts outer;
  Parts inner;
  for (Part& part : parts) {
    if (part.token == nullptr || part.token->text == "@") {
      inner.push_back(std::move(part));
      continue;
    }
    outer.push_back({nullptr, combineFromRight(std::exchange(inner, {}))});
    outer.push_back(std::move(part));
  }
  outer.push_back({nullptr, combineFromRight(std::move(inner))});
  return combineFromRight(std::move(outer));
}

Syntax combinePostfix(Parts parts) {
  Syntax result = std::move(parts[0].operand);
  for (std::size_t at = 1; at < parts.size(); ++at) {
    const Token& token = *parts[at].token;
    if (token.text == "[") {
      result = applyBrackets(std::move(result), parts, at);
    } else if (token.text == "?") {
      result = applyInfix(std::move(result), token, std::move(parts[++at].operand));
    } else if (token.text == "!") {
      result = callOf(symbolAt("Factorial", token.span), std::move(result));
    } else {
      const std::size_t firstPrime = at;
      while (at + 1 < parts.size() && parts[at + 1].token->text == "'") ++at;
      const Span primes{token.span.begin, parts[at].token->span.end};
      Syntax order = numberAt(std::to_string(at - firstPrime + 1), primes);
      result = callOf(callOf(symbolAt("Derivative", primes), std::move(order)), std::move(result));
    }
  }
  return result;
}

Syntax combineAtom(Parts parts) {
  const Token& opening = *parts.front().token;
  Syntax result = opening.text == "(" ? std::move(parts[1].operand)
                                      : boundedCall(symbolAt("List", opening.span), operandsOf(parts));
  result.span = {opening.span.begin, parts.back().token->span.end};
  return result;
}

}  // namespace integrum::dsl
