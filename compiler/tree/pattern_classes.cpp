// Follows runtime/match/factor_class.cpp, on patterns.
#include "compiler/tree/pattern_classes.h"

#include <algorithm>
#include <span>

#include "compiler/ir/fraction.h"
#include "compiler/ir/operands.h"
#include "compiler/tree/pattern_facts.h"

namespace integrum::compiler {
namespace {

using core::match::BaseForm;
using core::match::ExponentForm;
using core::match::factorClass;
using core::match::FactorClasses;
using core::match::kBaseForms;
using core::match::kExponentForms;

// A set of base forms is written as their classes with no exponent.
constexpr FactorClasses kEveryBase = (FactorClasses{1} << kBaseForms) - 1;
constexpr FactorClasses kFreeBase = factorClass(BaseForm::Free);
constexpr FactorClasses kLinear = factorClass(BaseForm::Linear);
constexpr FactorClasses kSquare = factorClass(BaseForm::Square);
constexpr FactorClasses kBinomial = factorClass(BaseForm::Binomial);
constexpr FactorClasses kOneTermSums = kLinear | kSquare | kBinomial | factorClass(BaseForm::Composite);
constexpr FactorClasses kSums = kOneTermSums | factorClass(BaseForm::Quadratic) | factorClass(BaseForm::LongSum);

constexpr FactorClasses raisedTo(FactorClasses bases, ExponentForm exponent) {
  return bases << (kBaseForms * static_cast<int>(exponent));
}

constexpr FactorClasses raisedToFree(FactorClasses bases) {
  return raisedTo(bases, ExponentForm::Reciprocal) | raisedTo(bases, ExponentForm::Root) |
         raisedTo(bases, ExponentForm::ReciprocalRoot) | raisedTo(bases, ExponentForm::OtherFree);
}

// The forms that expressions of these classes have as a base.
FactorClasses asBases(FactorClasses classes) {
  const FactorClasses powers = classes & ~kEveryBase;
  return (classes & kEveryBase) | ((powers & raisedToFree(kFreeBase)) != 0 ? kFreeBase : 0) |
         ((powers & ~raisedToFree(kFreeBase)) != 0 ? factorClass(BaseForm::PowerOrCall) : 0);
}

FactorClasses classesOfPower(const Pattern& base, const Pattern& exponent) {
  const FactorClasses alone = classesOf(base);
  const FactorClasses bases = asBases(alone);
  if (exponent.kind == Pattern::Kind::Number) {
    const SmallFraction value = readSmallFraction(exponent.text).value_or(SmallFraction{});
    return raisedTo(bases, core::match::exponentForm(value.top, value.bottom));
  }
  return (mustDepend(exponent) ? 0 : raisedToFree(bases)) |
         (exponent.free ? 0 : raisedTo(bases, ExponentForm::Dependent)) | (isOptionalBlank(exponent) ? alone : 0);
}

bool isFreePlainBlank(const Pattern& pattern) { return isPlainBlank(pattern) && pattern.free; }

// The forms of a sum in which only the term that this pattern takes holds the variable.
FactorClasses formsWithTerm(const Pattern& term) {
  if (term.kind == Pattern::Kind::Variable) return kLinear;
  if (term.kind == Pattern::Kind::Number || term.kind == Pattern::Kind::Symbol || term.free) return 0;
  if (term.kind == Pattern::Kind::Call) return factorClass(BaseForm::Composite);
  if (term.kind == Pattern::Kind::Product && term.operands.size() == 2) {
    if (isFreePlainBlank(term.operands[0])) return formsWithTerm(term.operands[1]);
    if (isFreePlainBlank(term.operands[1])) return formsWithTerm(term.operands[0]);
  }
  if (term.kind == Pattern::Kind::Power && term.operands[0].kind == Pattern::Kind::Variable) {
    const Pattern& exponent = term.operands[1];
    if (exponent.kind == Pattern::Kind::Number) return exponent.text == "2" ? kSquare : kBinomial;
    if (exponent.free) return kSquare | kBinomial | (exponent.optional ? kLinear : 0);
  }
  return kOneTermSums;
}

// Of the sums that hold the variable.
FactorClasses formsOfSum(const Pattern& sum) {
  std::vector<FactorClasses> required;
  FactorClasses any = 0;
  std::size_t takers = 0;  // Of terms that hold the variable.
  bool open = false;
  for (const Pattern& term : sum.operands) {
    const FactorClasses forms = formsWithTerm(term);
    if (forms == 0) continue;
    if (mustDepend(term) && !mayBeMissing(term)) required.push_back(forms);
    any |= forms;
    ++takers;
    open |= isPlainBlank(term);
  }
  FactorClasses forms = required.empty() ? any : required.size() == 1 ? required[0] : 0;
  if (takers < 2 && !open) return forms;
  constexpr FactorClasses kBoth = kLinear | kSquare;
  const auto fitsQuadratic = [](FactorClasses term) { return (term & kBoth) != 0; };
  if ((any & kBoth) == kBoth && required.size() <= 2 && std::ranges::all_of(required, fitsQuadratic)) {
    forms |= factorClass(BaseForm::Quadratic);
  }
  // A taker with several forms can be a binomial too, so these two are b x and c x^2.
  const bool onlyQuadratic = takers == 2 && any == kBoth;
  return onlyQuadratic ? forms : forms | factorClass(BaseForm::LongSum);
}

std::string listNames(std::span<const char* const> names, std::uint64_t chosen) {
  std::string text;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (((chosen >> i) & 1) != 0) text.append(text.empty() ? "" : ", ").append(names[i]);
  }
  return "{" + text + "}";
}

}  // namespace

FactorClasses classesOf(const Pattern& pattern) {
  const FactorClasses free = mustDepend(pattern) ? 0 : kFreeBase;
  switch (pattern.kind) {
    case Pattern::Kind::Blank:
      if (pattern.free) return kFreeBase | raisedToFree(kFreeBase);
      return pattern.text == "Plus" ? free | kSums : pattern.text == "Times" ? free | kProductClass : kEveryClass;
    case Pattern::Kind::Variable: return factorClass(BaseForm::Variable);
    case Pattern::Kind::Number:
    case Pattern::Kind::Symbol: return kFreeBase;
    case Pattern::Kind::Call: return free | factorClass(BaseForm::PowerOrCall);
    case Pattern::Kind::Power: return classesOfPower(pattern.operands[0], pattern.operands[1]);
    default: break;
  }
  FactorClasses classes = free | (pattern.kind == Pattern::Kind::Sum ? formsOfSum(pattern) : kProductClass);
  for (const Pattern* taker : soleTakers(pattern)) classes |= classesOf(*taker);
  return classes;
}

std::string describeClasses(FactorClasses classes) {
  constexpr const char* kBases[kBaseForms] = {"linear",   "a+b x^2", "a+b x^n", "a+u",     "quadratic",
                                              "long sum", "free",    "x",       "product", "power or call"};
  constexpr const char* kExponents[kExponentForms] = {"1", "-1", "1/2", "-1/2", "free", "u"};
  std::uint64_t bases = 0;
  std::uint64_t exponents = 0;
  for (int exponent = 0; exponent < kExponentForms; ++exponent) {
    const std::uint64_t some = (classes >> (kBaseForms * exponent)) & kEveryBase;
    bases |= some;
    exponents |= some != 0 ? std::uint64_t{1} << exponent : 0;
  }
  return (bases == kEveryBase ? "any" : listNames(kBases, bases)) + "^" + listNames(kExponents, exponents);
}

}  // namespace integrum::compiler
