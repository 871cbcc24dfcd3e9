// The factor classes that a pattern can match: perhaps too many, never too few.
#pragma once

#include <string>

#include "compiler/ir/pattern.h"
#include "runtime/match/factor_class.h"

namespace integrum::compiler {

inline constexpr core::match::FactorClasses kEveryClass =
    (core::match::FactorClasses{1} << (core::match::kBaseForms * core::match::kExponentForms)) - 1;

// The class of a whole product, which no factor has.
inline constexpr core::match::FactorClasses kProductClass = core::match::factorClass(core::match::BaseForm::Product);

core::match::FactorClasses classesOf(const Pattern& pattern);

// For comments: "{x, linear}^{1, -1}".
std::string describeClasses(core::match::FactorClasses classes);

}  // namespace integrum::compiler
