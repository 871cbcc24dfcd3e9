// What the innermost AssumptionScope knows. Every cache that depends on assumptions is here.
#pragma once

#include <vector>

#include "runtime/algebra/assume/range.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/structure.h"

namespace integrum::core {

// The subject takes its values in the range.
struct RangeFact {
  Expr subject;
  Range range;
};

struct Facts {
  struct ProvedRange {
    Range range;
    int effort = 0;
  };

  ExprVector conditions;  // As they were given.
  bool allReal = false;

  // Equations that were solved for a symbol. Nothing below holds such a symbol.
  ExprVector solvedSymbols;
  ExprVector solvedValues;

  std::vector<RangeFact> comparisons;  // The given ones, as the signs of a difference.
  std::vector<RangeFact> ranges;       // Those and what follows from them, each with a monic subject.
  ExprVector integers;

  ExprMap<ProvedRange> provedRanges;
  ExprMap<Expr> refined;
  ExprMap<Expr> refinedAnalytically;

  Expr withSolutions(Expr e) const { return solvedSymbols.empty() ? e : substitute(e, solvedSymbols, solvedValues); }
  Range recordedRange(Expr e) const;
};

Facts& currentFacts();

// e = constant * rest, with the same rest for all rational multiples of e.
Split splitMonic(Expr e);

// Whether multiplying out and factoring are quick.
bool isSmallForAlgebra(Expr e);

}  // namespace integrum::core
