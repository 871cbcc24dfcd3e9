// Turns what one layer of the grammar matched into a syntax tree. All of these may throw SyntaxError.
#pragma once

#include <vector>

#include "dsl/syntax.h"
#include "dsl/token.h"

namespace integrum::dsl {

// An operator or bracket, or else an operand.
struct Part {
  const Token* token = nullptr;
  Syntax operand;
};

using Parts = std::vector<Part>;

Syntax atomOf(const Token& token);
Syntax pureFunction(Syntax body, const Token& ampersand);

// For operands that alternate with infix operators.
Syntax combineFromLeft(Parts parts);
Syntax combineFromRight(Parts parts);
Syntax combineFlat(Parts parts);

// Each for the layer of that name.
Syntax combineSequence(Parts parts);
Syntax combineNegation(Parts parts);
Syntax combineComparison(Parts parts);
Syntax combineSum(Parts parts);
Syntax combineProduct(Parts parts);
Syntax combinePower(Parts parts);
Syntax combineMapping(Parts parts);
Syntax combinePostfix(Parts parts);
Syntax combineAtom(Parts parts);

}  // namespace integrum::dsl
