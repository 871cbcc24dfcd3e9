// A coarse class for each factor of an integrand: the form of its base, paired with the form of its exponent.
#pragma once

#include <cstdint>

#include "runtime/expr/expr.h"

namespace integrum::core::match {

enum class BaseForm {
  // Sums with one term that holds the variable.
  Linear,     // a + b x
  Square,     // a + b x^2
  Binomial,   // a + b x^n for any other free n
  Composite,  // a + u for any other u
  // Sums with more.
  Quadratic,  // a + b x + c x^2, where a may be 0
  LongSum,
  // Others.
  Free,
  Variable,
  Product,
  PowerOrCall,
};
inline constexpr int kBaseForms = 10;

enum class ExponentForm { None, Reciprocal, Root, ReciprocalRoot, OtherFree, Dependent };
inline constexpr int kExponentForms = 6;

// A set of classes. Bit `base + kBaseForms * exponent` stands for one.
using FactorClasses = std::uint64_t;

constexpr FactorClasses factorClass(BaseForm base, ExponentForm exponent = ExponentForm::None) {
  return FactorClasses{1} << (static_cast<int>(base) + kBaseForms * static_cast<int>(exponent));
}

constexpr ExponentForm exponentForm(std::int64_t top, std::int64_t bottom) {
  if (top == -1 && bottom == 1) return ExponentForm::Reciprocal;
  if (top == 1 && bottom == 2) return ExponentForm::Root;
  return top == -1 && bottom == 2 ? ExponentForm::ReciprocalRoot : ExponentForm::OtherFree;
}

FactorClasses classify(Expr factor);

}  // namespace integrum::core::match
