// Builds nodes from parts that are already canonical. Only the constructors may.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core {

constexpr std::uint64_t mixHash(std::uint64_t seed, std::uint64_t value) {
  std::uint64_t mixed = (seed ^ value) * 0x9E3779B97F4A7C15ULL;
  mixed ^= mixed >> 29;
  return mixed * 0xBF58476D1CE4E5B9ULL + (mixed >> 32);
}

constexpr std::uint64_t smallNumberHash(std::int64_t numerator, std::int64_t denominator) {
  return mixHash(mixHash(1, static_cast<std::uint64_t>(numerator)), static_cast<std::uint64_t>(denominator));
}

constexpr std::uint64_t nameHash(Kind kind, std::string_view name) {
  std::uint64_t hash = 2 + static_cast<std::uint64_t>(kind);
  for (const char letter : name) hash = mixHash(hash, static_cast<unsigned char>(letter));
  return hash;
}

constexpr Node smallNumberNode(std::int64_t numerator, std::int64_t denominator) {
  Node node{};
  node.kind = Kind::Number;
  node.leaves = denominator == 1 ? 1 : 3;
  node.hash = smallNumberHash(numerator, denominator);
  node.residue = Residue::of(numerator, denominator);
  node.numerator = numerator;
  node.denominator = denominator;
  return node;
}

// The residue of a compound node, from those that `residueOf` gives its operands.
template <class ResidueOf>
Residue compoundResidue(Expr e, const ResidueOf& residueOf) {
  if (e.isPower()) return e[1].isSmallInteger() ? residueOf(e[0]).raised(e[1].smallNumerator()) : Residue{};
  if (e.isCall()) return {};
  Residue total = residueOf(e[0]);
  for (Expr operand : e.operands().subspan(1)) {
    total = e.isSum() ? total + residueOf(operand) : total * residueOf(operand);
  }
  return total;
}

// In lowest terms, with a positive denominator.
Expr makeSmallNumber(std::int64_t numerator, std::int64_t denominator);
Expr makeSum(ExprSpan terms);
Expr makeProduct(ExprSpan factors);
Expr makePower(Expr base, Expr exponent);
Expr makeCall(Expr head, ExprSpan arguments);
Expr findCall(Expr head, ExprSpan arguments);  // Null unless it has been made.

}  // namespace integrum::core
