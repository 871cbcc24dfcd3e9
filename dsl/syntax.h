// The syntax tree of rule text.
#pragma once

#include <cstdint>
#include <memory_resource>
#include <string>
#include <string_view>
#include <vector>

#include "dsl/source.h"

namespace integrum::dsl {

struct Syntax;
using SyntaxList = std::pmr::vector<Syntax>;

// Operators are calls under their Wolfram names: `a-b` is Plus[a, Times[-1, b]], `#` is Slot[1], and a chain of
// comparisons is Inequality[a, Less, b, LessEqual, c]. `f::usage = "text"` is just MessageName[f].
struct Syntax {
  enum class Kind : std::uint8_t {
    Number,  // `text` as written, or "-1".
    Symbol,
    String,  // `text` without quotes and escapes.
    Blank,   // `text` is its name, which may be empty. The head that it requires, if any, is its one operand.
    Call,    // `text`[operands].
    Apply,   // operands[0][the others], where the head is not a plain name.
  };

  Kind kind = Kind::Symbol;
  std::uint8_t underscores = 0;  // Of a blank.
  bool optional = false;         // Of a blank: `a_.`.
  int depth = 1;
  std::string text;
  SyntaxList operands;
  Span span;
  Span headSpan;  // Of a call's name or operator; otherwise the same as `span`.

  bool isSymbol() const { return kind == Kind::Symbol; }
  bool isBlank() const { return kind == Kind::Blank; }
  bool isCall() const { return kind == Kind::Call; }
  bool isCall(std::string_view head) const { return isCall() && text == head; }
  bool isCall(std::string_view head, std::size_t count) const { return isCall(head) && operands.size() == count; }
  const Syntax& operator[](std::size_t index) const { return operands[index]; }
};

Syntax makeAtom(Syntax::Kind kind, std::string text, Span span);

// `head`[arguments]: a Call if the head is a name, and otherwise an Apply. Its span covers all its parts.
Syntax makeCall(Syntax head, SyntaxList arguments);

// With no operators: `Plus[a_., Times[-1, b]]`.
std::string fullForm(const Syntax& syntax);

// Visits a node and all below it, in written order.
template <class Visit>
void forEachNode(const Syntax& syntax, Visit&& visit) {
  visit(syntax);
  if (syntax.isBlank()) return;
  for (const Syntax& operand : syntax.operands) forEachNode(operand, visit);
}

}  // namespace integrum::dsl
