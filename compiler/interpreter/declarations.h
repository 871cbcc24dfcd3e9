// A program's declarations in the runtime's form, with formulas that are interpreted.
#pragma once

#include <deque>
#include <span>
#include <vector>

#include "compiler/interpreter/prepared.h"

namespace integrum::compiler {

// The program and the definitions must outlive it.
class InterpretedDeclarations {
 public:
  // Without definitions it has no formulas: that is enough to put patterns into form.
  explicit InterpretedDeclarations(const Program& program, std::span<const PreparedDefinition> definitions = {});
  InterpretedDeclarations(const InterpretedDeclarations&) = delete;
  InterpretedDeclarations& operator=(const InterpretedDeclarations&) = delete;

  core::Declarations all() const { return {functions_, operators_}; }

 private:
  struct Callee {
    std::span<const PreparedDefinition> definitions;
    int index;
  };

  core::Formula formula(int index);

  std::span<const PreparedDefinition> definitions_;
  std::deque<Callee> callees_;  // A deque keeps them in place for the formulas.
  std::vector<core::DeclaredFunction> functions_;
  std::vector<core::DeclaredOperator> operators_;
};

inline core::DeclaredOperator bareOperator(const OperatorForm& form) {
  return {form.name, form.arity, form.range, form.rangeSize};
}

}  // namespace integrum::compiler
