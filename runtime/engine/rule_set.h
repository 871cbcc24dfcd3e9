// What the engine asks of rules, whether they are generated or interpreted.
#pragma once

#include <span>
#include <vector>

#include "runtime/expr/declarations.h"
#include "runtime/expr/expr.h"

namespace integrum::core {

struct RuleInfo {
  const char* name;
  const char* method;
  const char* reference;  // Several are joined by ", ".
  const char* file;
  int line;
};

// The result may hold Int[u, x] and Subst[u, x, v], which the engine then works out.
struct Rewrite {
  const RuleInfo* rule = nullptr;  // Null when no rule fits.
  Expr result;
};

class RuleSet {
 public:
  // Applies the first rule that fits. Helpers may run the engine, so it must be re-entrant.
  virtual Rewrite apply(Expr integrand) const = 0;
  // The same for the call of a declared operator, such as Limit[u, x -> 0].
  virtual Rewrite applyOperator(Expr /*call*/) const { return {}; }
  virtual std::span<const RuleInfo> rules() const = 0;
  virtual void addDeclarations(std::vector<Declarations>& /*all*/) const {}

 protected:
  ~RuleSet() = default;
};

// For Arena::setDeclarations. Until then, the functions of these rules are unknown ones to the reader.
std::vector<Declarations> declarationsOf(std::span<const RuleSet* const> ruleSets);
// Makes them known to the current arena.
void useDeclarationsOf(const RuleSet& rules);

}  // namespace integrum::core
