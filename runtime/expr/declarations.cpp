// Looks declarations up. There are few, so a scan is quicker than a table would be to build for each arena.
#include "runtime/expr/declarations.h"

#include <algorithm>

#include "runtime/expr/arena.h"

namespace integrum::core {

Builtin declaredKindOf(std::string_view name) {
  const auto hasName = [name](const auto& declared) { return declared.name == name; };
  for (const Declarations& declarations : Arena::current().declarations()) {
    if (std::ranges::any_of(declarations.functions, hasName)) return Builtin::Declared;
    if (std::ranges::any_of(declarations.operators, hasName)) return Builtin::Operator;
  }
  return Builtin::None;
}

const DeclaredFunction* findFunction(std::string_view name, std::size_t arity) {
  for (const Declarations& declarations : Arena::current().declarations()) {
    for (const DeclaredFunction& function : declarations.functions) {
      if (function.arity == arity && function.name == name) return &function;
    }
  }
  return nullptr;
}

const DeclaredFunction* functionOf(Expr call) {
  return call.isCall(Builtin::Declared) ? findFunction(call.head().name(), call.size()) : nullptr;
}

std::vector<std::size_t> aritiesOfFunction(std::string_view name) {
  std::vector<std::size_t> arities;
  for (std::size_t arity = 1; arity <= kMostDeclaredArguments; ++arity) {
    if (findFunction(name, arity) != nullptr) arities.push_back(arity);
  }
  return arities;
}

bool fitsOperator(Expr call, const DeclaredOperator& declared) {
  if (!isOperatorCall(call) || call.head().name() != declared.name || call.size() != declared.arity) return false;
  const bool hasRange = declared.range != Builtin::None;
  if (hasRange && !(call[1].isCall(declared.range) && call[1].size() == declared.rangeSize)) return false;
  const Expr name = hasRange ? call[1][0] : call[1];
  return name.isSymbol() && name.builtin() == Builtin::None;
}

const DeclaredOperator* operatorOf(Expr call) {
  for (const Declarations& declarations : Arena::current().declarations()) {
    for (const DeclaredOperator& declared : declarations.operators) {
      if (fitsOperator(call, declared)) return &declared;
    }
  }
  return nullptr;
}

Expr variableOfOperator(Expr call) { return call[1].size() == 0 ? call[1] : call[1][0]; }

ExprVector argumentsOfOperator(Expr call) {
  ExprVector arguments(call.operands().first(1));
  arguments.append(call[1].isAtom() ? call.operands().subspan(1, 1) : call[1].operands());
  arguments.append(call.operands().subspan(2));
  return arguments;
}

ExprVector operandsOfOperator(Expr call) {
  const ExprVector arguments = argumentsOfOperator(call);
  ExprVector operands(call.operands().first(1));
  operands.append(ExprSpan(arguments).subspan(2));
  return operands;
}

Expr declaredSeries(Expr call, std::size_t argument, Expr point, int terms) {
  const DeclaredFunction* function = functionOf(call);
  if (function == nullptr) return {};
  ExprVector arguments(call.operands());
  arguments.push_back(point);
  arguments.push_back(terms);
  return function->series[argument](arguments);
}

}  // namespace integrum::core
