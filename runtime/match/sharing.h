// The ways in which several blanks share the operands of a sum or product.
#pragma once

#include <cstddef>
#include <cstdint>

#include "runtime/expr/expr_vector.h"

namespace integrum::core::match {

// There are exponentially many ways. This many covers two blanks on ten operands.
inline constexpr std::size_t kMostSharings = 1024;

// The sum or product of some operands of a canonical one; 0 or 1 if there are none.
Expr join(Kind flat, ExprSpan operands);

// Appends `blanks` values for each way: smaller shares for an earlier blank first, and lastly none for a blank whose
// bit is set in `optional`.
void shareOperands(Kind flat, ExprSpan operands, int blanks, std::uint64_t optional, ExprVector& ways);

}  // namespace integrum::core::match
