// Points each formula of a declaration at its definition.
#include "compiler/interpreter/declarations.h"

#include "compiler/interpreter/evaluator.h"

namespace integrum::compiler {
namespace {

core::Spelling viewOf(const Spellings& spellings) { return {spellings.sympy, spellings.maxima, spellings.latex}; }

}  // namespace

InterpretedDeclarations::InterpretedDeclarations(const Program& program,
                                                 std::span<const PreparedDefinition> definitions)
    : definitions_(definitions) {
  for (const FunctionDeclaration& source : program.functions) {
    core::DeclaredFunction function{source.name,     source.parameters.size(), source.lists,
                                    source.symmetry, viewOf(source.spellings), source.typedNames,
                                    source.kernel,   formula(source.numerics), formula(source.values)};
    for (std::size_t i = 0; i < function.arity; ++i) {
      function.derivatives[i] = formula(source.derivatives[i]);
      function.series[i] = formula(source.series[i]);
    }
    functions_.push_back(function);
  }
  for (const OperatorDeclaration& source : program.operators) {
    core::DeclaredOperator& declared = operators_.emplace_back(bareOperator(source.form));
    declared.spelling = viewOf(source.spellings);
    declared.value = formula(source.value);
    declared.equation = formula(source.equation);
  }
}

core::Formula InterpretedDeclarations::formula(int index) {
  if (index < 0 || definitions_.empty()) return {};
  const auto run = [](const void* owner, core::ExprSpan arguments) {
    const Callee& callee = *static_cast<const Callee*>(owner);
    return runDefinition(callee.definitions[callee.index], arguments, callee.definitions);
  };
  callees_.push_back({definitions_, index});
  return {run, &callees_.back()};
}

}  // namespace integrum::compiler
