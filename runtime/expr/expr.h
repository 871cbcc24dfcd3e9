// Immutable, hash-consed expressions and their canonicalising constructors.
//
// Nodes live in the thread's current Arena, so equal expressions are the same pointer. The symbol `x` is always the
// variable of integration: the engine swaps any other variable with it.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>

#include "runtime/expr/builtin.h"
#include "runtime/expr/residue.h"

namespace integrum::core {

class Expr;
using ExprSpan = std::span<const Expr>;

enum class Kind : std::uint8_t { Number, Symbol, String, Sum, Product, Power, Call };

// Facts that a node inherits from its operands.
enum Trait : std::uint8_t {
  kHasVariable = 1,
  kHasParameter = 2,  // A symbol other than the variable and the built-ins, or a Slot.
  kHasIntegral = 4,   // Int, Subst or a declared operator: something that the engine has yet to work out.
  kHasCall = 8,
  kHasRadical = 16,     // A power whose exponent is not an integer.
  kHasImaginary = 32,   // I, or a fractional power of -1.
  kNotPolynomial = 64,  // The variable is in a call, or in a power whose exponent is no natural number.
  kNotAlgebraic = 128,  // The variable is in an exponent, or in a call other than List.
};

struct Node {
  Kind kind;
  Builtin builtin;  // Of a symbol, or of a call's head.
  std::uint8_t traits;
  mutable std::uint8_t degree;  // A cache like those below: of a polynomial, if it is from 1 to 255; else 0.
  std::uint32_t count;          // Operands, or bytes of a name.
  std::uint32_t leaves;         // Saturates.
  std::uint32_t depth;
  std::uint64_t hash;  // Structural: the same in every arena.
  std::uint64_t rank;  // Where two ranks differ, they are in the canonical order: see order.h.
  Residue residue;
  std::int64_t numerator;    // Of a small number; the sign of a big one.
  std::int64_t denominator;  // Of a small number; 0 for a big integer, -1 for a big fraction.
  const void* payload;       // Operands (a call's head follows them), the name, or the GMP fraction.
  // Per-node caches, for sums, products, powers and calls only: atoms may be shared between threads.
  mutable const void* matchView;
  mutable const Node* simplified;
};

inline constexpr std::int64_t kLargestStaticInteger = 64;
extern const Node* const kStaticIntegers;  // Points at 0.
extern const Node* const kBuiltinSymbols;
extern const Node kVariableNode;
const Node* internInteger(std::int64_t value);

class Expr {
 public:
  constexpr Expr() = default;  // Null.
  constexpr explicit Expr(const Node* node) : node_(node) {}
  // Implicit, so that formulas read as formulas: `4 * a * c`, `n == 2`.
  Expr(std::int64_t value)
      : node_(value >= -kLargestStaticInteger && value <= kLargestStaticInteger ? kStaticIntegers + value
                                                                                : internInteger(value)) {}
  Expr(int value) : Expr(std::int64_t{value}) {}
  Expr(std::same_as<bool> auto) = delete;
  Expr(double) = delete;
  Expr(Builtin builtin) : node_(kBuiltinSymbols + static_cast<int>(builtin)) {}

  explicit operator bool() const { return node_ != nullptr; }
  friend bool operator==(Expr a, Expr b) { return a.node_ == b.node_; }
  const Node* node() const { return node_; }

  Kind kind() const { return node_->kind; }
  bool isNumber() const { return kind() == Kind::Number; }  // An exact rational.
  bool isSymbol() const { return kind() == Kind::Symbol; }
  bool isSum() const { return kind() == Kind::Sum; }
  bool isProduct() const { return kind() == Kind::Product; }
  bool isPower() const { return kind() == Kind::Power; }
  bool isCall() const { return kind() == Kind::Call; }
  bool isCall(Builtin head) const { return isCall() && node_->builtin == head; }
  bool isAtom() const { return kind() < Kind::Sum; }
  Builtin builtin() const { return node_->builtin; }

  bool has(Trait trait) const { return (node_->traits & trait) != 0; }
  bool dependent() const { return has(kHasVariable); }
  bool isFree() const { return !dependent(); }

  bool isInteger() const { return isNumber() && (node_->denominator == 1 || node_->denominator == 0); }
  bool isFraction() const { return isNumber() && !isInteger(); }
  bool isSmall() const { return isNumber() && node_->denominator > 0; }
  bool isSmallInteger() const { return isNumber() && node_->denominator == 1; }
  bool isPositiveNumber() const { return isNumber() && node_->numerator > 0; }
  bool isNegativeNumber() const { return isNumber() && node_->numerator < 0; }
  std::int64_t smallNumerator() const { return node_->numerator; }
  std::int64_t smallDenominator() const { return node_->denominator; }

  std::string_view name() const { return {static_cast<const char*>(node_->payload), node_->count}; }

  // In canonical order for sums and products: the number first, then operands without the variable, then the rest.
  ExprSpan operands() const { return {static_cast<const Expr*>(node_->payload), size()}; }
  std::size_t size() const { return isAtom() ? 0 : node_->count; }
  Expr operator[](std::size_t index) const { return static_cast<const Expr*>(node_->payload)[index]; }
  Expr head() const { return (*this)[node_->count]; }  // Of a call.

  // Anything that is not a power is its own first power.
  Expr base() const { return isPower() ? (*this)[0] : *this; }
  Expr exponent() const { return isPower() ? (*this)[1] : Expr(1); }

  // Anything else is a sum or product of one operand; the span then points into this handle.
  ExprSpan terms() const& { return isSum() ? operands() : ExprSpan(this, 1); }
  ExprSpan factors() const& { return isProduct() ? operands() : ExprSpan(this, 1); }
  ExprSpan terms() const&& = delete;
  ExprSpan factors() const&& = delete;

  // Heads and atoms count 1; a fraction and I count 3.
  std::uint32_t leafCount() const { return node_->leaves; }
  std::uint64_t hash() const { return node_->hash; }
  Residue residue() const { return node_->residue; }

 private:
  const Node* node_ = nullptr;
};

struct ExprHash {
  std::size_t operator()(Expr e) const { return e.hash(); }
};

inline Expr variable() { return Expr(&kVariableNode); }
inline Expr truth(bool value) { return value ? Builtin::True : Builtin::False; }
Expr symbol(std::string_view name);  // Also a built-in, or a function or operator that is declared in the arena.
Expr stringAtom(std::string_view text);
Expr rational(std::int64_t numerator, std::int64_t denominator);
Expr parseNumber(std::string_view digits);  // "12" or "-3/4", of any length.

// Like terms are collected, and a term such as 2*(a+b) is spread out. A lone 2*(a+b) stays a product.
Expr sum(ExprSpan terms);
// Like bases are collected. Radicals of numbers become rational * p^e with 0 < e < 1, one power for each e.
Expr product(ExprSpan factors);
// Only rewrites that hold on principal branches. Throws Undefined for a division by zero.
Expr power(Expr base, Expr exponent);
// Evaluates special values, symmetries and f[inverse[u]]. Throws Undefined at a pole.
Expr call(Expr head, ExprSpan arguments);

inline Expr sum(std::initializer_list<Expr> terms) { return sum(ExprSpan(terms.begin(), terms.size())); }
inline Expr product(std::initializer_list<Expr> factors) { return product(ExprSpan(factors.begin(), factors.size())); }
inline Expr call(Expr head, std::initializer_list<Expr> arguments) {
  return call(head, ExprSpan(arguments.begin(), arguments.size()));
}
inline Expr list(ExprSpan items) { return call(Builtin::List, items); }
inline Expr list(std::initializer_list<Expr> items) { return call(Builtin::List, items); }
Expr squareRoot(Expr e);

Expr operator+(Expr a, Expr b);
Expr operator-(Expr a, Expr b);
Expr operator*(Expr a, Expr b);
Expr operator/(Expr a, Expr b);
Expr operator-(Expr a);  // Negates a sum term by term.

// The canonical order: negative, zero or positive. It depends on structure alone.
int compareEqualRanks(Expr a, Expr b);
inline int compare(Expr a, Expr b) {
  if (a.node()->rank != b.node()->rank) return a.node()->rank < b.node()->rank ? -1 : 1;
  return a == b ? 0 : compareEqualRanks(a, b);
}

}  // namespace integrum::core
