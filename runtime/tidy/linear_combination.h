// A sum of constant multiples of distinct functions of the variable.
#pragma once

#include <vector>

#include "runtime/expr/expr_map.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::core {

struct ScaledFunction {
  Expr coefficient;
  Expr function;  // Not a sum, and with no constant factor; 1 for the constant term.
};

class LinearCombination {
 public:
  // Constants are distributed over the sums in e, however deeply they nest.
  void add(Expr coefficient, Expr e);

  // The terms with simplified, non-zero coefficients. Leaves the combination empty.
  std::vector<ScaledFunction> take();

 private:
  struct Entry {
    Expr function;
    Expr coefficient;
    std::vector<Expr> further;  // Other contributions, added up once.
  };

  static Expr total(Entry& entry);

  std::vector<Entry> entries_;
  ExprMap<std::size_t> positions_;                                  // In entries_, plus one.
  std::vector<std::pair<std::uint32_t, std::size_t>> pendingSums_;  // A heap, by depth.
};

}  // namespace integrum::core
