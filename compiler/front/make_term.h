// Constructors of terms. The arithmetic ones flatten and fold constants, in the current arena.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "compiler/ir/term.h"

namespace integrum::compiler {

inline Term makeTerm(Term::Kind kind, Location location, std::vector<Term> operands) {
  return {kind, "", -1, std::move(operands), location};
}

template <class... Operands>
Term makeTerm(Term::Kind kind, Location location, Term first, Operands... others) {
  std::vector<Term> operands;
  operands.reserve(1 + sizeof...(others));
  operands.push_back(std::move(first));
  (operands.push_back(std::move(others)), ...);
  return makeTerm(kind, location, std::move(operands));
}

inline Term makeLeaf(Term::Kind kind, std::string text, Location location) {
  return {kind, std::move(text), -1, {}, location};
}

inline Term makeLocal(int index, Location location) { return {Term::Kind::Local, "", index, {}, location}; }

Term makeAssign(int index, Term value);

// An And, Or or Sequence, with operands of the same kind spliced in. A single operand stands for itself.
Term makeFlat(Term::Kind kind, Location location, std::vector<Term> operands);

// These throw core::Undefined or core::LimitReached when the constants have no value that can be held.
Term makeSumOrProduct(Term::Kind kind, Location location, std::vector<Term> operands);
Term makePower(Term base, Term exponent, Location location);

}  // namespace integrum::compiler
