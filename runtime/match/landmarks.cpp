// Finds the landmarks of an integrand in one shallow walk.
#include "runtime/match/landmarks.h"

#include <algorithm>

namespace integrum::core::match {
namespace {

// Beyond this many, repeats are removed by sorting, so that long sums stay near linear.
constexpr std::size_t kFewLandmarks = 16;

void note(Landmark landmark, ShortVector<Landmark>& found) {
  if (found.size() <= kFewLandmarks && std::find(found.begin(), found.end(), landmark) != found.end()) return;
  found.push_back(landmark);
}

void noteExponent(Expr exponent, ShortVector<Landmark>& found) {
  if (exponent.isSmall()) note(exponentOf(exponent.smallNumerator(), exponent.smallDenominator()), found);
  if (exponent.dependent()) note(kExponential, found);
}

void walkForLandmarks(Expr e, int depth, ShortVector<Landmark>& found) {
  if (e.isPower() && e.dependent()) noteExponent(e[1], found);
  if (e.isCall()) {
    note(kAnyCall, found);
    note(callOf(e.builtin()), found);
  }
  if (depth == kLandmarkDepth) return;
  for (Expr operand : e.operands()) {
    if (!operand.isAtom() && (operand.dependent() || operand.has(kHasCall))) {
      walkForLandmarks(operand, depth + 1, found);
    }
  }
}

}  // namespace

void collectLandmarks(Expr integrand, ShortVector<Landmark>& landmarks) {
  for (Expr factor : integrand.factors()) {
    if (factor.isPower() && factor.isFree()) noteExponent(factor[1], landmarks);
  }
  walkForLandmarks(integrand, 0, landmarks);
  if (landmarks.size() <= kFewLandmarks) return;
  std::sort(landmarks.begin(), landmarks.end());
  landmarks.truncate(std::unique(landmarks.begin(), landmarks.end()) - landmarks.begin());
}

}  // namespace integrum::core::match
