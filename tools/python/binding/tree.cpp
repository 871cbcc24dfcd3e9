// Between trees and the library's expressions.
#include "tools/python/binding/tree.h"

#include <charconv>
#include <span>

namespace integrum::python {
namespace {

constexpr std::string_view kRational = "Rational";

Tree nameTree(std::string_view name) { return {.kind = Tree::Kind::Name, .text = std::string(name)}; }

Tree integerTree(std::string_view digits) {
  Tree tree;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), tree.integer).ec == std::errc()) return tree;
  return {.kind = Tree::Kind::LongInteger, .text = std::string(digits)};
}

Tree numberTree(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return integerTree(text);
  return {.kind = Tree::Kind::Compound,
          .parts = {nameTree(kRational), integerTree(text.substr(0, slash)), integerTree(text.substr(slash + 1))}};
}

}  // namespace

Tree treeOf(const Expression& e) {
  if (e.kind() == Expression::Kind::Number) return numberTree(e.name());
  if (e.kind() == Expression::Kind::Symbol) return nameTree(e.name());
  Tree tree{.kind = Tree::Kind::Compound};
  tree.parts.reserve(e.operandCount() + 1);
  tree.parts.push_back(treeOf(e.head()));
  for (std::size_t i = 0; i < e.operandCount(); ++i) tree.parts.push_back(treeOf(e.operand(i)));
  return tree;
}

Expression expressionOf(const Tree& tree, Context& context) {
  switch (tree.kind) {
    case Tree::Kind::Integer: return context.number(tree.integer);
    case Tree::Kind::Name: return context.symbol(tree.text);
    case Tree::Kind::LongInteger:
    case Tree::Kind::Text: return context.parse(tree.text);
    case Tree::Kind::Compound: break;
  }
  std::vector<Expression> operands;
  operands.reserve(tree.parts.size());
  for (const Tree& part : std::span(tree.parts).subspan(1)) operands.push_back(expressionOf(part, context));
  const Tree& head = tree.parts.front();
  if (head.kind != Tree::Kind::Name) return context.compose(expressionOf(head, context), operands);
  if (head.text == kRational && operands.size() == 2) return operands[0] / operands[1];
  return context.compose(head.text, operands);
}

}  // namespace integrum::python
