// The functions and operators that rule text declares, as every layer sees them.
//
// A rule set owns its declarations, and an arena knows those of the rule sets that work in it. Each is known by its
// name.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "runtime/expr/expr.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// Clauses of rule text, compiled or interpreted.
struct Formula {
  Expr (*run)(const void* owner, ExprSpan arguments) = nullptr;
  const void* owner = nullptr;

  explicit operator bool() const { return run != nullptr; }
  // Null if there is no clause, or none applies.
  Expr operator()(ExprSpan arguments) const { return run == nullptr ? Expr() : run(owner, arguments); }
};

// In each, #1 stands for the first argument. Text with no # is a name, to which the format adds the arguments.
struct Spelling {
  std::string_view sympy{};
  std::string_view maxima{};
  std::string_view latex{};
};

struct Symmetry {
  enum class Kind : std::uint8_t { None, Odd, Even, Symmetric };

  Kind kind = Kind::None;
  std::uint8_t argument = 0;
  std::uint8_t partner = 0;  // With which a Symmetric argument can change places.
};

inline constexpr std::size_t kMostDeclaredArguments = 9;

// A name has one of these for each number of arguments that it takes.
struct DeclaredFunction {
  std::string_view name;
  std::size_t arity = 0;
  std::uint32_t lists = 0;  // A bit for each argument that is a list.
  Symmetry symmetry{};
  Spelling spelling{};
  std::string_view typedNames{};  // Further names in typed input, separated by spaces.
  std::string_view kernel{};      // Of numerics/kernels.h; or else `numerics` gives a formula in other functions.
  Formula numerics{};
  Formula specialValue{};  // A string says why there is no value.
  std::array<Formula, kMostDeclaredArguments> derivatives{};
  std::array<Formula, kMostDeclaredArguments> series{};  // These also take the point and the number of terms.
};

// Its first argument is the subject. The second is the variable, or a List or Rule that starts with the variable.
struct DeclaredOperator {
  std::string_view name;
  std::size_t arity = 0;
  Builtin range = Builtin::None;
  std::size_t rangeSize = 0;
  Spelling spelling{};  // Counts the items of the range among the arguments.
  // Both take the operands. One gives what the operator equals, in terms of NIntegrate and NLimit. The other also takes
  // a result, and gives a list of the two sides of an equation that it must satisfy.
  Formula value{};
  Formula equation{};
};

struct Declarations {
  std::span<const DeclaredFunction> functions{};
  std::span<const DeclaredOperator> operators{};
};

// Builtin::Declared, Builtin::Operator or Builtin::None.
Builtin declaredKindOf(std::string_view name);

// In the current arena, where earlier declarations hide later ones. Null if there is none.
const DeclaredFunction* findFunction(std::string_view name, std::size_t arity);
const DeclaredFunction* functionOf(Expr call);
std::vector<std::size_t> aritiesOfFunction(std::string_view name);  // In rising order.
const DeclaredOperator* operatorOf(Expr call);

inline bool isCallOf(Expr e, std::string_view function) {
  return e.isCall(Builtin::Declared) && e.head().name() == function;
}

// Whether it has the form of a declared operator's call, rather than that of Int[u, x].
inline bool isOperatorCall(Expr e) {
  return e.isCall(Builtin::Operator) || (e.isCall(Builtin::Int) && e[1].isCall(Builtin::List));
}
bool fitsOperator(Expr call, const DeclaredOperator& declared);
Expr variableOfOperator(Expr call);
// With the items of the range in its place: u, x, a, b for Int[u, {x, a, b}].
ExprVector argumentsOfOperator(Expr call);
// The same without the variable.
ExprVector operandsOfOperator(Expr call);

// The first terms of a declared function's expansion as one argument tends to the point. Null if none is declared.
// In it, O[u] stands for a bounded multiple of u.
Expr declaredSeries(Expr call, std::size_t argument, Expr point, int terms);

}  // namespace integrum::core
