// Derives the facts from the matching rules of compiler/ir/pattern.h.
#include "compiler/tree/pattern_facts.h"

#include <algorithm>

#include "compiler/ir/fraction.h"
#include "compiler/ir/operands.h"
#include "compiler/ir/show.h"

namespace integrum::compiler {
namespace {

namespace match = core::match;
using Landmarks = std::map<match::Landmark, std::string>;

bool isFlat(const Pattern& pattern) {
  return pattern.kind == Pattern::Kind::Sum || pattern.kind == Pattern::Kind::Product;
}

bool isRequired(const Pattern& parent, const Pattern& operand) {
  if (parent.kind == Pattern::Kind::Call) return &operand != parent.operands.data();  // The head is no operand.
  return !isFlat(parent) || !mayBeMissing(operand);
}

FactorCounts either(FactorCounts a, FactorCounts b) { return {std::min(a.fewest, b.fewest), std::max(a.most, b.most)}; }

FactorCounts productCounts(const Pattern& product) {
  FactorCounts counts;
  bool open = false;
  for (const Pattern& operand : product.operands) {
    if (mustDepend(operand) && !mayBeMissing(operand)) ++counts.fewest;
    if (!operand.free) ++counts.most;
    open |= isPlainBlank(operand) && !operand.free;
  }
  if (open) counts.most = FactorCounts::kUnbounded;
  return counts;
}

void addCallLandmark(const Pattern& head, Landmarks& landmarks) {
  if (head.kind != Pattern::Kind::Symbol) {
    landmarks.emplace(match::kAnyCall, "kAnyCall");
  } else if (const core::Builtin builtin = core::findBuiltin(head.text); builtin != core::Builtin::None) {
    landmarks.emplace(match::callOf(builtin), "callOf(Builtin::" + head.text + ")");
  } else {
    landmarks.emplace(match::callOf(head.text), "callOf(\"" + head.text + "\")");
  }
}

void addPowerLandmarks(const Pattern& power, bool isFactor, Landmarks& landmarks) {
  const Pattern& exponent = power.operands[1];
  if (mustDepend(exponent)) landmarks.emplace(match::kExponential, "kExponential");
  if (exponent.kind != Pattern::Kind::Number || !(isFactor || mustDepend(power))) return;
  const std::optional<SmallFraction> value = readSmallFraction(exponent.text);
  if (value && !match::isCommonExponent(value->top, value->bottom)) {
    const std::string bottom = value->bottom == 1 ? "" : ", " + std::to_string(value->bottom);
    landmarks.emplace(match::exponentOf(value->top, value->bottom),
                      "exponentOf(" + std::to_string(value->top) + bottom + ")");
  }
}

// A subject lies no deeper than its pattern, so the runtime's walk reaches all that this one does.
void addLandmarks(const Pattern& pattern, int depth, bool isFactor, Landmarks& landmarks) {
  if (pattern.kind == Pattern::Kind::Call) addCallLandmark(pattern.operands[0], landmarks);
  if (pattern.kind == Pattern::Kind::Power) addPowerLandmarks(pattern, isFactor, landmarks);
  if (depth == match::kLandmarkDepth) return;
  const bool holdsFactors = depth == 0 && pattern.kind == Pattern::Kind::Product;
  for (const Pattern& operand : pattern.operands) {
    if (isRequired(pattern, operand)) addLandmarks(operand, depth + 1, holdsFactors, landmarks);
  }
}

void collectDefaulted(const Pattern& pattern, std::vector<const Pattern*>& blanks) {
  for (const Pattern& operand : pattern.operands) {
    if (operand.mayBeAbsent) {
      appendBlanks(operand, blanks);
    } else {
      collectDefaulted(operand, blanks);
    }
  }
}

std::string nthName(std::string_view letters, std::size_t n) {
  return letters[n % letters.size()] + (n < letters.size() ? "" : std::to_string(n / letters.size()));
}

}  // namespace

std::string patternKey(const Pattern& pattern) {
  std::vector<const Pattern*> defaulted;
  collectDefaulted(pattern, defaulted);
  const std::vector<const Pattern*> blanks = blanksOf(pattern);
  return showPattern(pattern, [&](const Pattern& blank) {
    const auto isAlike = [&](const Pattern* other) { return other->free == blank.free; };
    std::string name = nthName(blank.free ? "abcdefghkmnpqrs" : "uvwyz",
                               std::count_if(blanks.begin(), std::ranges::find(blanks, &blank), isAlike));
    if (std::find(defaulted.begin(), defaulted.end(), &blank) == defaulted.end()) return name;
    if (blank.whenAbsent == Pattern::WhenAbsent::Null) return name + "OrNull";
    return name + (blank.whenAbsent == Pattern::WhenAbsent::Zero ? "Or0" : "Or1");
  });
}

bool mustDepend(const Pattern& pattern) {
  const auto forces = [&](const Pattern& operand) { return isRequired(pattern, operand) && mustDepend(operand); };
  return pattern.kind == Pattern::Kind::Variable ||
         std::any_of(pattern.operands.begin(), pattern.operands.end(), forces);
}

std::vector<const Pattern*> soleTakers(const Pattern& flat) {
  std::vector<const Pattern*> required;
  std::vector<const Pattern*> all;
  for (const Pattern& operand : flat.operands) {
    all.push_back(&operand);
    if (!mayBeMissing(operand)) required.push_back(&operand);
  }
  if (required.size() > 1) return {};
  return required.empty() ? all : required;
}

bool mayMatchPower(const Pattern& pattern) {
  if (!isFlat(pattern)) return pattern.kind == Pattern::Kind::Blank || pattern.kind == Pattern::Kind::Power;
  const std::vector<const Pattern*> takers = soleTakers(pattern);
  return std::any_of(takers.begin(), takers.end(), [](const Pattern* taker) { return mayMatchPower(*taker); });
}

FactorCounts dependentFactorCounts(const Pattern& pattern) {
  FactorCounts counts{mustDepend(pattern) ? 1U : 0U, 1};
  switch (pattern.kind) {
    case Pattern::Kind::Blank:
      if (pattern.text.empty() || pattern.text == "Times") counts.most = FactorCounts::kUnbounded;
      if (pattern.free) counts.most = 0;
      return counts;
    case Pattern::Kind::Product: return productCounts(pattern);
    case Pattern::Kind::Power:
      return isOptionalBlank(pattern.operands[1]) ? either(counts, dependentFactorCounts(pattern.operands[0])) : counts;
    case Pattern::Kind::Sum:
      for (const Pattern* taker : soleTakers(pattern)) counts = either(counts, dependentFactorCounts(*taker));
      return counts;
    default: return counts;
  }
}

Landmarks requiredLandmarks(const Pattern& pattern) {
  Landmarks landmarks;
  addLandmarks(pattern, 0, true, landmarks);
  return landmarks;
}

}  // namespace integrum::compiler
