// Writes the elements of a tower as small expressions.
#pragma once

#include <map>

#include "runtime/risch/tower.h"

namespace integrum::core::risch {

// Multiplied out, and quickly.
Expr plainExpression(Tower& tower, const Element& a);

// A rough count of the leaves of a as a product of its factors.
int weightOf(Tower& tower, const Element& a);

class Writer {
 public:
  // An element that has a short expression of its own, and whose powers the field does not show.
  struct Block {
    Expr expr;
    Element value;
  };

  // The variables that hold x, from the outermost function in.
  Writer(Tower& tower, RecycledVector<int> nesting, RecycledVector<Block> blocks)
      : tower_(tower), nesting_(std::move(nesting)), blocks_(std::move(blocks)) {}

  // The smallest of several ways to write it as a product or a sum.
  Expr write(const Element& a);

 private:
  using Terms = RecycledVector<Element>;

  Expr writeProduct(const Element& a);
  Expr writeFactor(int id);
  Expr writeSmallestSum(const RecycledVector<Terms>& splits, Expr best);
  RecycledVector<Terms> splitsOf(const Element& a);
  Terms byPowers(const Element& a, int variable);
  Terms byPoles(const Element& a, int variable);
  Terms aroundPower(const Element& a, int variable);

  Tower& tower_;
  RecycledVector<int> nesting_;
  RecycledVector<Block> blocks_;
  std::map<int, Expr> factors_;
  int triesLeft_ = 300;  // Alternatives multiply with the depth. After these, the first is taken.
};

}  // namespace integrum::core::risch
