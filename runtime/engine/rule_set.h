// What the engine asks of rules, whether they are generated or interpreted.
#pragma once

#include <span>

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
  virtual std::span<const RuleInfo> rules() const = 0;

 protected:
  ~RuleSet() = default;
};

}  // namespace integrum::core
