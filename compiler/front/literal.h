// Numbers as rule text writes them.
#pragma once

#include "compiler/front/context.h"
#include "dsl/syntax.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr.h"

namespace integrum::compiler {

// Reports a decimal, or a number that is too large, and then gives 1 so that checking can go on.
inline core::Expr literalValue(const dsl::Syntax& number, const FileContext& context) {
  if (number.text.find('.') != std::string::npos) {
    context.error(number.span, "a decimal is not exact; write a fraction such as 1/2");
    return 1;
  }
  try {
    return core::parseNumber(number.text);
  } catch (const core::LimitReached& limit) {
    context.error(number.span, limit.what());
    return 1;
  }
}

}  // namespace integrum::compiler
