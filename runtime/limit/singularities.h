// Where the numerical routines, which define the declared functions, are not analytic.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "runtime/expr/expr.h"

namespace integrum::core {

// A branch point where an expression is zero, and a cut where it is negative.
struct Cut {
  Expr where;
  Expr jump{};             // The value just below the cut less that just above, if it is known.
  bool takesMean = false;  // The value on the cut is the mean of the two, and not that above.
  bool isSubtle = false;   // Neither side is known to agree with the value on the cut.
  // If this is not zero at the branch point, the function is continuous there, as a square root is.
  Expr continuousUnless{};
};

struct Singularities {
  std::vector<Cut> cuts;
  bool hasPoles = false;  // Besides, wherever the value is not finite.
};

// Nothing if they are not known for the arguments that hold the variable.
std::optional<Singularities> singularitiesOf(std::string_view kernel, ExprSpan arguments);

}  // namespace integrum::core
