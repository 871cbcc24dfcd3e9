// The static atoms, and the hashes, traits and fingerprints of nodes.
#include "runtime/expr/node_factory.h"

#include <algorithm>
#include <array>
#include <new>
#include <string>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/order.h"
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
  node.rank = nameRank(kind, (traits & kHasVariable) != 0, name);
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

// 1/2, 3/2 and so on, from -kLargestStaticInteger/2: the exponents of square roots.
constexpr auto kHalfNodes = [] {
  std::array<Node, kLargestStaticInteger> nodes{};
  for (std::int64_t i = 0; i < kLargestStaticInteger; ++i)
    nodes[i] = smallNumberNode(2 * i + 1 - kLargestStaticInteger, 2);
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

Expr internName(Kind kind, std::string_view name, Builtin builtin, std::uint8_t traits) {
  Arena& arena = Arena::current();
  const auto isWanted = [&](Expr e) { return e.kind() == kind && e.builtin() == builtin && e.name() == name; };
  return Expr(arena.intern(nameHash(kind, name), isWanted, [&] {
    char* letters = static_cast<char*>(arena.allocate(name.size()));
    std::ranges::copy(name, letters);
    return new (arena.allocate(sizeof(Node))) Node(namedNode(kind, {letters, name.size()}, builtin, traits));
  }));
}

Expr internSymbol(std::string_view name, Builtin kind) {
  return internName(Kind::Symbol, name, kind, kind == Builtin::None ? kHasParameter : 0);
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

[[noreturn]] void tooDeep(std::uint32_t depth) {
  throw LimitReached(Limit::Depth, "an expression is nested more than " + std::to_string(depth) + " deep");
}

// The functions below are compiled once for each kind. Only a call has a head, which is stored after the operands.
template <Kind kKind>
const Node* newCompound(Arena& arena, ExprSpan operands, Expr head, std::uint64_t hash) {
  constexpr bool kIsCall = kKind == Kind::Call;
  auto* memory =
      static_cast<std::byte*>(arena.allocate(sizeof(Node) + (operands.size() + (kIsCall ? 1 : 0)) * sizeof(Expr)));
  auto* stored = reinterpret_cast<Expr*>(memory + sizeof(Node));
  std::uint64_t leaves = 1;
  std::uint32_t depth = kIsCall ? head.node()->depth : 0;
  std::uint8_t traits = 0;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    const Node& operand = *(new (stored + i) Expr(operands[i]))->node();
    leaves += operand.leaves;
    depth = std::max(depth, operand.depth);
    traits |= operand.traits;
  }
  if (kIsCall) new (stored + operands.size()) Expr(head);
  if (depth >= kMostExpressionDepth) tooDeep(depth);

  Node* node = new (memory) Node{.kind = kKind,
                                 .builtin = kIsCall && head.isSymbol() ? head.builtin() : Builtin::None,
                                 .traits = traits,
                                 .degree = 0,
                                 .count = static_cast<std::uint32_t>(operands.size()),
                                 .leaves = static_cast<std::uint32_t>(std::min<std::uint64_t>(leaves, UINT32_MAX)),
                                 .depth = depth + 1,
                                 .hash = hash,
                                 .rank = 0,
                                 .residue = {},
                                 .numerator = 0,
                                 .denominator = 0,
                                 .payload = stored,
                                 .matchView = nullptr,
                                 .simplified = nullptr};
  const Expr e(node);
  node->traits |= ownTraits(e);
  if (e.dependent()) node->traits |= traitsInVariable(e);
  node->rank = compoundRank(e);
  if (!e.has(kHasCall) && !e.has(kHasRadical))
    node->residue = compoundResidue(e, [](Expr operand) { return operand.residue(); });
  return node;
}

template <Kind kKind>
[[gnu::always_inline]] inline std::uint64_t compoundHash(ExprSpan operands, Expr head) {
  std::uint64_t hash = static_cast<std::uint64_t>(kKind) << 8;
  for (Expr operand : operands) hash = mixHash(hash, operand.hash());
  return kKind == Kind::Call ? mixHash(hash, head.hash()) : hash;
}

template <Kind kKind>
[[gnu::always_inline]] inline bool isCompoundOf(Expr e, ExprSpan operands, Expr head) {
  return e.kind() == kKind && e.node()->count == operands.size() &&
         std::equal(operands.begin(), operands.end(), e.operands().data()) && (kKind != Kind::Call || e.head() == head);
}

template <Kind kKind>
[[gnu::always_inline]] inline Expr internCompound(ExprSpan operands, Expr head = {}) {
  Arena& arena = Arena::current();
  const std::uint64_t hash = compoundHash<kKind>(operands, head);
  const Node* node = arena.intern(
      hash, [&](Expr e) { return isCompoundOf<kKind>(e, operands, head); },
      [&] { return newCompound<kKind>(arena, operands, head, hash); });
  // Ordering the operands of such a node can take as long as building thousands of others.
  if (operands.size() > kMostQuickOperands || node->depth > kMostQuickDepth) arena.checkBudget();
  return Expr(node);
}

}  // namespace

constinit const Node* const kStaticIntegers = kIntegerNodes.data() + kLargestStaticInteger;
constinit const Node* const kBuiltinSymbols = kBuiltinNodes.data();
constinit const Node kVariableNode = namedNode(Kind::Symbol, "x", Builtin::None, kHasVariable);

Expr makeSmallNumber(std::int64_t numerator, std::int64_t denominator) {
  if (numerator >= -kLargestStaticInteger && numerator <= kLargestStaticInteger && denominator <= 2) {
    return Expr(denominator == 1 ? kStaticIntegers + numerator : &kHalfNodes[(numerator + kLargestStaticInteger) / 2]);
  }
  Arena& arena = Arena::current();
  return Expr(arena.intern(
      smallNumberHash(numerator, denominator),
      [&](Expr e) { return e.isNumber() && e.smallNumerator() == numerator && e.smallDenominator() == denominator; },
      [&] { return new (arena.allocate(sizeof(Node))) Node(smallNumberNode(numerator, denominator)); }));
}

[[gnu::flatten]] Expr makeSum(ExprSpan terms) { return internCompound<Kind::Sum>(terms); }

[[gnu::flatten]] Expr makeProduct(ExprSpan factors) { return internCompound<Kind::Product>(factors); }

[[gnu::flatten]] Expr makePower(Expr base, Expr exponent) {
  const Expr parts[] = {base, exponent};
  return internCompound<Kind::Power>(parts);
}

[[gnu::flatten]] Expr makeCall(Expr head, ExprSpan arguments) { return internCompound<Kind::Call>(arguments, head); }

Expr findCall(Expr head, ExprSpan arguments) {
  return Expr(Arena::current().find(compoundHash<Kind::Call>(arguments, head),
                                    [&](Expr e) { return isCompoundOf<Kind::Call>(e, arguments, head); }));
}

Expr symbol(std::string_view name) {
  if (name == "x") return variable();
  if (name.empty() || name[0] < 'A' || name[0] > 'Z') return internSymbol(name, Builtin::None);
  if (const Builtin builtin = findBuiltin(name); builtin != Builtin::None) return builtin;
  const auto isDeclared = [&](Expr e) { return e.isSymbol() && e.builtin() != Builtin::None && e.name() == name; };
  const Node* declared = Arena::current().find(nameHash(Kind::Symbol, name), isDeclared);
  return declared != nullptr ? Expr(declared) : internSymbol(name, declaredKindOf(name));
}

Expr parameterNamed(std::string_view name) { return internSymbol(name, Builtin::None); }

Expr stringAtom(std::string_view text) { return internName(Kind::String, text, Builtin::None, 0); }

}  // namespace integrum::core
