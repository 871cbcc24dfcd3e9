// Builds the helper table from helpers.def.
#include "runtime/helpers/table.h"

#include <type_traits>
#include <utility>

#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

template <std::size_t>
using Argument = Expr;

template <class Result, std::size_t... kIndex>
auto fixedSignature(std::index_sequence<kIndex...>) -> Result (*)(Argument<kIndex>...);

template <class Result, int kArity>
using Signature = std::remove_pointer_t<
    std::conditional_t<kArity == kVariadic, Result (*)(ExprSpan),
                       decltype(fixedSignature<Result>(std::make_index_sequence<(kArity < 0 ? 0 : kArity)>()))>>;

Expr asValue(Expr value) {
  if (!value) throw Undefined("the search finds nothing");
  return value;
}

Expr asValue(bool value) { return truth(value); }

template <class Result, int kArity, Signature<Result, kArity>* kFunction>
Expr invokeHelper(ExprSpan arguments) {
  if constexpr (kArity == kVariadic) {
    return asValue(kFunction(arguments));
  } else {
    return [&]<std::size_t... kIndex>(std::index_sequence<kIndex...>) {
      return asValue(kFunction(arguments[kIndex]...));
    }
    (std::make_index_sequence<kArity>());
  }
}

}  // namespace

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
#define INTEGRUM_PREDICATE(...) INTEGRUM_HELPER(bool, false, __VA_ARGS__)
#define INTEGRUM_FUNCTION(...) INTEGRUM_HELPER(Expr, false, __VA_ARGS__)
#define INTEGRUM_SEARCH(...) INTEGRUM_HELPER(Expr, true, __VA_ARGS__)

#define INTEGRUM_HELPER(Result, isSearch, name, function, arity, cost, usage, meaning) \
  Signature<Result, arity> function;
#include "runtime/helpers/helpers.def"
#undef INTEGRUM_HELPER

#define INTEGRUM_HELPER(Result, isSearch, name, function, arity, cost, usage, meaning) \
  {#name,                                                                              \
   #function,                                                                          \
   arity,                                                                              \
   std::is_same_v<Result, bool>,                                                       \
   isSearch,                                                                           \
   HelperCost::cost,                                                                   \
   usage,                                                                              \
   meaning,                                                                            \
   invokeHelper<Result, arity, function>},
constexpr Helper kHelpers[] = {
#include "runtime/helpers/helpers.def"
};
#undef INTEGRUM_HELPER
// NOLINTEND(bugprone-macro-parentheses)

std::span<const Helper> helperTable() { return kHelpers; }

int findHelper(std::string_view name, int arity) {
  for (const Helper& helper : kHelpers) {
    if (helper.name == name && (helper.arity == arity || helper.arity == kVariadic)) {
      return static_cast<int>(&helper - kHelpers);
    }
  }
  return -1;
}

}  // namespace integrum::core
