// The static atoms, and the hashes, traits and fingerprints of nodes.
#include "runtime/expr/node_factory.h"

#include <algorithm>
#include <array>
#include <string>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_vector.h"
#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr Node namedNode(Kind kind, std::string_view name, Builtin builtin, std::uint8_t traits) {
  Node node{};
  node.kind = kind;
  node.builtin = builtin;
  node.traits = traits;
  node.count = static_cast<std::uint32_t>(name.size());
  node.leaves = builtin == Builtin::I ? 3 : 1;
  node.hash = nameHash(kind, name);
  if (builtin != Builtin::I) node.residue = {mixHash(node.hash, 3) % Residue::kPrime, 1};
  node.payload = name.data();
  return node;
}

constexpr auto kIntegerNodes = [] {
  std::array<Node, 2 * kLargestStaticInteger + 1> nodes{};
  for (std::int64_t value = -kLargestStaticInteger; value <= kLargestStaticInteger; ++value) {
    nodes[value + kLargestStaticInteger] = smallNumberNode(value, 1);
  }
  return nodes;
}();

constexpr auto kBuiltinNodes = [] {
  std::array<Node, std::size(kBuiltins)> nodes{};
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    const auto builtin = static_cast<Builtin>(i);
    nodes[i] = namedNode(Kind::Symbol, kBuiltins[i].name, builtin, builtin == Builtin::I ? kHasImaginary : 0);
  }
  return nodes;
}();

constexpr std::uint32_t kMostQuickOperands = 64;
constexpr std::uint32_t kMostQuickDepth = 64;

const Node* addCompound(Kind kind, Builtin builtin, ExprSpan stored, std::size_t count, std::uint64_t hash) {
  Node draft{};
  draft.kind = kind;
  draft.builtin = builtin;
  draft.count = static_cast<std::uint32_t>(count);
  draft.payload = stored.data();
  draft.hash = hash;
  return Arena::current().insert(draft);
}

inline std::uint64_t compoundHash(Kind kind, ExprSpan stored) {
  std::uint64_t hash = static_cast<std::uint64_t>(kind) << 8;
  for (Expr operand : stored) hash = mixHash(hash, operand.hash());
  return hash;
}

[[gnu::always_inline]] inline const Node* findCompound(Kind kind, ExprSpan stored, std::size_t count,
                                                       std::uint64_t hash) {
  return Arena::current().find(hash, [&](Expr e) {
    return e.kind() == kind && e.size() == count && std::equal(stored.begin(), stored.end(), e.operands().data());
  });
}

Expr internCompound(Kind kind, Builtin builtin, ExprSpan stored, std::size_t count) {
  const std::uint64_t hash = compoundHash(kind, stored);
  const Node* node = findCompound(kind, stored, count, hash);
  if (node == nullptr) node = addCompound(kind, builtin, stored, count, hash);
  // Ordering the operands of such a node can take as long as building thousands of others.
  if (node->count > kMostQuickOperands || node->depth > kMostQuickDepth) Arena::current().checkBudget();
  return Expr(node);
}

Expr internSymbol(std::string_view name, Builtin kind) {
  return Expr(Arena::current().intern(namedNode(Kind::Symbol, name, kind, kind == Builtin::None ? kHasParameter : 0)));
}

std::uint8_t ownTraits(Expr e) {
  if (e.isPower() && !e[1].isInteger()) return kHasRadical | (e[0] == -1 && e[1].isNumber() ? kHasImaginary : 0);
  if (!e.isCall()) return 0;
  const bool integral =
      e.builtin() == Builtin::Int || e.builtin() == Builtin::Subst || e.builtin() == Builtin::Operator;
  return kHasCall | e.head().node()->traits | (integral ? kHasIntegral : 0) |
         (e.builtin() == Builtin::Slot ? kHasParameter : 0);
}

std::uint8_t traitsInVariable(Expr e) {
  if (e.isCall()) return kNotPolynomial | (e.isCall(Builtin::List) ? 0 : kNotAlgebraic);
  if (!e.isPower() || (e[1].isInteger() && e[1].isPositiveNumber())) return 0;
  return kNotPolynomial | (e[1].dependent() ? kNotAlgebraic : 0);
}

}  // namespace

constinit const Node* const kStaticIntegers = kIntegerNodes.data() + kLargestStaticInteger;
constinit const Node* const kBuiltinSymbols = kBuiltinNodes.data();
constinit const Node kVariableNode = namedNode(Kind::Symbol, "x", Builtin::None, kHasVariable);

void deriveFacts(Node& node) {
  const Expr e(&node);
  std::uint64_t leaves = 1;
  std::uint32_t depth = e.isCall() ? e.head().node()->depth : 0;
  node.traits = ownTraits(e);
  for (Expr operand : e.operands()) {
    leaves += operand.leafCount();
    depth = std::max(depth, operand.node()->depth);
    node.traits |= operand.node()->traits;
  }
  if (e.dependent()) node.traits |= traitsInVariable(e);
  if (depth >= kMostExpressionDepth) {
    throw LimitReached(Limit::Depth, "an expression is nested more than " + std::to_string(depth) + " deep");
  }
  node.leaves = static_cast<std::uint32_t>(std::min<std::uint64_t>(leaves, UINT32_MAX));
  node.depth = depth + 1;
  node.residue = compoundResidue(e, [](Expr operand) { return operand.residue(); });
}

Expr makeSmallNumber(std::int64_t numerator, std::int64_t denominator) {
  if (denominator == 1) return numerator;
  Arena& arena = Arena::current();
  const Node* known = arena.find(smallNumberHash(numerator, denominator), [&](Expr e) {
    return e.isNumber() && e.smallNumerator() == numerator && e.smallDenominator() == denominator;
  });
  return Expr(known != nullptr ? known : arena.insert(smallNumberNode(numerator, denominator)));
}

Expr makeCompound(Kind kind, ExprSpan operands) {
  return internCompound(kind, Builtin::None, operands, operands.size());
}

Expr makePower(Expr base, Expr exponent) {
  const Expr parts[] = {base, exponent};
  return makeCompound(Kind::Power, parts);
}

Expr makeCall(Expr head, ExprSpan arguments) {
  ExprVector stored(arguments);
  stored.push_back(head);
  return internCompound(Kind::Call, head.isSymbol() ? head.builtin() : Builtin::None, stored, arguments.size());
}

Expr findCall(Expr head, ExprSpan arguments) {
  ExprVector stored(arguments);
  stored.push_back(head);
  return Expr(findCompound(Kind::Call, stored, arguments.size(), compoundHash(Kind::Call, stored)));
}

Expr symbol(std::string_view name) {
  if (name == "x") return variable();
  if (!name.empty() && name[0] >= 'A' && name[0] <= 'Z') {
    if (const Builtin builtin = findBuiltin(name); builtin != Builtin::None) return builtin;
    if (const Builtin kind = declaredKindOf(name); kind != Builtin::None) return internSymbol(name, kind);
  }
  return internSymbol(name, Builtin::None);
}

Expr parameterNamed(std::string_view name) { return internSymbol(name, Builtin::None); }

Expr stringAtom(std::string_view text) {
  return Expr(Arena::current().intern(namedNode(Kind::String, text, Builtin::None, 0)));
}

}  // namespace integrum::core
