// The helpers that rule text can call, as the compiler and the interpreter see them. helpers.def declares them.
#pragma once

#include <span>
#include <string_view>

#include "runtime/expr/expr.h"

namespace integrum::core {

inline constexpr int kVariadic = -1;

enum class HelperCost {
  Cheap,   // Pure, and about constant time: may be tested early and shared between rules.
  Costly,  // Pure: may be shared, but stays behind the conditions written before it.
  Impure,  // Runs the engine: never shared or moved.
};

struct Helper {
  std::string_view name;      // In rule text. One name may have several arities.
  std::string_view function;  // In integrum::core. It takes `arity` Exprs, or one ExprSpan if variadic.
  int arity;
  bool predicate;  // The function returns bool, not Expr.
  bool isSearch;   // It may return null, where `call` throws Undefined.
  HelperCost cost;
  std::string_view usage;    // "Rt[u, n]"
  std::string_view meaning;  // One sentence for the manual.
  Expr (*call)(ExprSpan arguments);
};

std::span<const Helper> helperTable();

// The index in helperTable(), or -1.
int findHelper(std::string_view name, int arity);

}  // namespace integrum::core
