// The loops and the recursion limit of rule text, for generated code and the interpreter alike.
#pragma once

#include "runtime/expr/expr.h"

namespace integrum::core::match {

// Refers to a callable from an operand to the body's value, which is null if the body rejects the binding.
class LoopBody {
 public:
  template <class Callable>
  LoopBody(const Callable& callable)
      : callable_(&callable),
        invoke_([](const void* self, Expr item) -> Expr { return (*static_cast<const Callable*>(self))(item); }) {}
  Expr operator()(Expr item) const { return invoke_(callable_, item); }

 private:
  const void* callable_;
  Expr (*invoke_)(const void*, Expr);
};

// Each goes through the operands of `e`, and gives null as soon as the body does.
Expr mapLoop(Expr e, LoopBody body);
Expr selectLoop(Expr e, LoopBody body);
Expr selectFirstLoop(Expr e, LoopBody body);
Expr allTrueLoop(Expr e, LoopBody body);
Expr anyTrueLoop(Expr e, LoopBody body);

inline constexpr int kMostDefinitionDepth = 1000;

// Counts one running call of a function that is defined in rule text. Throws LimitReached when they nest too deeply.
class DefinitionScope {
 public:
  explicit DefinitionScope(std::string_view name);
  ~DefinitionScope() { --depth_; }
  DefinitionScope(const DefinitionScope&) = delete;
  DefinitionScope& operator=(const DefinitionScope&) = delete;

 private:
  int& depth_;
};

}  // namespace integrum::core::match
