// Builds and prints syntax trees.
#include "dsl/syntax.h"

#include <algorithm>
#include <utility>

namespace integrum::dsl {

Syntax makeAtom(Syntax::Kind kind, std::string text, Span span) {
  Syntax atom;
  atom.kind = kind;
  atom.text = std::move(text);
  atom.span = atom.headSpan = span;
  return atom;
}

Syntax makeCall(Syntax head, SyntaxList arguments) {
  Syntax call;
  call.span = call.headSpan = head.span;
  call.operands = std::move(arguments);
  if (head.isSymbol()) {
    call.kind = Syntax::Kind::Call;
    call.text = std::move(head.text);
  } else {
    call.kind = Syntax::Kind::Apply;
    call.operands.insert(call.operands.begin(), std::move(head));
  }
  for (const Syntax& operand : call.operands) {
    call.span = {std::min(call.span.begin, operand.span.begin), std::max(call.span.end, operand.span.end)};
    call.depth = std::max(call.depth, operand.depth + 1);
  }
  return call;
}

std::string fullForm(const Syntax& syntax) {
  switch (syntax.kind) {
    case Syntax::Kind::Number:
    case Syntax::Kind::Symbol: return syntax.text;
    case Syntax::Kind::String: return '"' + syntax.text + '"';
    case Syntax::Kind::Blank:
      return syntax.text + std::string(syntax.underscores, '_') + (syntax.optional ? "." : "") +
             (syntax.operands.empty() ? "" : syntax[0].text);
    case Syntax::Kind::Call:
    case Syntax::Kind::Apply: break;
  }
  const std::size_t first = syntax.isCall() ? 0 : 1;
  std::string text = (syntax.isCall() ? syntax.text : fullForm(syntax[0])) + "[";
  for (std::size_t i = first; i < syntax.operands.size(); ++i) text += (i > first ? ", " : "") + fullForm(syntax[i]);
  return text + "]";
}

}  // namespace integrum::dsl
