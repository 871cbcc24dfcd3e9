// The constants whose signs some step needed, but the assumptions left open. A caller may split on one and try again.
#pragma once

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

// Each one that lives in the current arena collects them, in the order of asking.
class OpenSigns {
 public:
  OpenSigns();
  ~OpenSigns();
  OpenSigns(const OpenSigns&) = delete;
  OpenSigns& operator=(const OpenSigns&) = delete;

  ExprSpan constants() const { return constants_; }

  static void note(Expr constant);

 private:
  ExprVector constants_;
  OpenSigns* outer_;
};

}  // namespace integrum::core
