// Unknown functions in typed input: f[x], f'(x) and Derivative[n][f][x].
#include "runtime/io/nearest_name.h"
#include "runtime/io/reader.h"
#include "runtime/io/typed_parser.h"

namespace integrum::core {
namespace {

std::set<std::string> namesMarkedAsFunctions(const ReadingRequest& request) {
  std::set<std::string> names;
  Lexer lexer(request.text, Syntax::Typed, request.span);
  std::string previous;
  try {
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
      if (token.kind == TokenKind::Prime || token.kind == TokenKind::OpenBracket) names.insert(previous);
      previous = token.kind == TokenKind::Name ? token.value : "";
    }
  } catch (const InputError&) {
    return names;  // The parser reports it when it gets there.
  }
  return names;
}

// Why a name cannot be that of an unknown function; empty if it is not near a known one.
std::string likelySlipIn(std::string_view name) {
  for (std::size_t split = 1; split <= 2 && split + 2 <= name.size(); ++split) {
    if (findFunctionName(name.substr(split)).isElementary()) {
      return "; for a product, write " + std::string(name.substr(0, split)) + "*" + std::string(name.substr(split));
    }
  }
  constexpr std::size_t kLongestCompared = 40;
  return name.size() > 2 && name.size() <= kLongestCompared ? suggestionFor(name, knownFunctionNames()) : "";
}

}  // namespace

void TypedParser::rejectFunction(std::string_view name, std::size_t offset) const {
  lexer_.fail(offset, "unknown function " + quotedToken(name) + likelySlipIn(name));
}

// By itself f(x) is a product, as a(x+1) is. Beside f'(x) or f[x] it is a call.
bool TypedParser::callsUnknownFunction(const std::string& name) {
  if (at(TokenKind::OpenBracket) || at(TokenKind::Prime)) return true;
  if (!at(TokenKind::OpenParenthesis)) return false;
  if (!markedAsFunctions_) markedAsFunctions_ = namesMarkedAsFunctions(request_);
  return markedAsFunctions_->contains(name);
}

// A capitalised word, like D and N, is more likely a function of another system than the user's own.
Expr TypedParser::unknownFunctionNamed(const std::string& name, std::size_t offset) {
  const Expr head = symbol(name);
  const bool letter = isLetterLike(name) && name != "D" && name != "N" && name != "pi";
  const bool ownWord = name[0] >= 'a' && name[0] <= 'z' && name != "pi" && likelySlipIn(name).empty();
  if (head == variable() || head.builtin() != Builtin::None || findFunctionName(name) || !(letter || ownWord)) {
    if (findFunctionName(name)) lexer_.fail(offset, "only an unknown function can be differentiated in this way");
    rejectFunction(name, offset);
  }
  if (!letter) doubt(Doubt::Cause::UnknownFunction, offset, head);
  return head;
}

Expr TypedParser::parseUnknownFunction(const std::string& name, std::size_t offset) {
  const Expr function = unknownFunctionNamed(name, offset);
  std::int64_t order = 0;
  while (accept(TokenKind::Prime)) ++order;
  return parseArgumentsOf(call(call(Builtin::Derivative, {order}), {function}), offset);
}

Expr TypedParser::parseDerivative(std::size_t offset) {
  const std::size_t orderOffset = token_.offset;
  const Expr order = parseGroup();
  if (order.dependent() || (order.isNumber() && (order.isFraction() || order.isNegativeNumber()))) {
    lexer_.fail(orderOffset, "the order of a derivative must be a natural number, or a parameter");
  }
  const Token opener = token_;
  if (!accept(TokenKind::OpenBracket) || !at(TokenKind::Name)) failExpecting("a function, as in Derivative[2][f][x]");
  const Expr function = unknownFunctionNamed(std::string(token_.value), token_.offset);
  advance();
  close(opener);
  return parseArgumentsOf(call(call(Builtin::Derivative, {order}), {function}), offset);
}

Expr TypedParser::parseArgumentsOf(Expr head, std::size_t offset) {
  if (!at(TokenKind::OpenBracket) && !at(TokenKind::OpenParenthesis)) failExpecting("an argument in brackets");
  ExprVector arguments;
  parseSequence(arguments);
  if (arguments.empty()) lexer_.fail(offset, "a function needs an argument");
  if (head.isCall() && arguments.size() > 1) lexer_.fail(offset, "a derivative takes one argument");
  return call(head, arguments);
}

}  // namespace integrum::core
