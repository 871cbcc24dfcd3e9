// What the compiler needs to know of a term before it moves or shares it.
#pragma once

#include <string>
#include <vector>

#include "compiler/ir/program.h"

namespace integrum::compiler {

// Equal for terms that do the same to the same locals.
std::string termKey(const Term& term);

bool assigns(const Term& term);

// Whether it is EqQ or NeQ of rational arithmetic on locals, where fingerprints save building an expression.
bool comparesFingerprints(const Term& term);

// Whether it is such an EqQ. Fingerprints can refute that, but to confirm it takes algebra.
bool needsConfirming(const Term& term);

enum class GuardCost {
  Trivial,  // Builds no expression.
  Cheap,    // May run before the conditions written ahead of it.
  Ordered,  // Pure, but slow or likely to throw unless those ahead of it hold.
  Impure,   // Neither moved nor shared.
};

class CostModel {
 public:
  explicit CostModel(const Program& program);
  GuardCost costOf(const Term& term) const;

 private:
  GuardCost ownCost(const Term& term) const;

  std::vector<bool> impureDefinitions_;
};

}  // namespace integrum::compiler
