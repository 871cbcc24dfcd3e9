// Finds the landmarks of an integrand in one shallow walk.
#include "runtime/match/landmarks.h"

#include <algorithm>
#include <bit>

#include "runtime/match/patterns.h"

namespace integrum::core::match {
namespace {

// Repeats cost only time. Beyond this many they are removed, so that long sums stay near linear.
constexpr std::size_t kFewLandmarks = 3;

inline void noteExponent(Expr exponent, ShortVector<Landmark>& found) {
  if (exponent.isSmall() && !isCommonExponent(exponent.smallNumerator(), exponent.smallDenominator())) {
    found.push_back(exponentOf(exponent.smallNumerator(), exponent.smallDenominator()));
  }
  if (exponent.dependent()) found.push_back(kExponential);
}

void walkForLandmarks(Expr e, int depth, ShortVector<Landmark>& found);

// Most bases are polynomials, whose exponents are known with no walk.
inline void noteLandmarks(Expr e, int depth, ShortVector<Landmark>& found) {
  if (e.isAtom() || (e.isFree() && !e.has(kHasCall))) return;
  const std::uint64_t powers = e.isSum() && !e.has(kHasCall) ? polynomialView(e).powers : PolynomialView::kNoPolynomial;
  if (powers == PolynomialView::kNoPolynomial) return walkForLandmarks(e, depth, found);
  static_assert(isCommonExponent(2, 1));
  for (std::uint64_t high = powers >> 3 << 3; high != 0; high &= high - 1) {
    found.push_back(exponentOf(std::countr_zero(high)));
  }
}

void walkForLandmarks(Expr e, int depth, ShortVector<Landmark>& found) {
  if (e.isPower() && e.dependent()) noteExponent(e[1], found);
  if (e.isCall()) {
    found.push_back(kAnyCall);
    found.push_back(isBuiltIn(e.builtin()) ? callOf(e.builtin()) : callOf(e.head().hash()));
  }
  if (depth >= kLandmarkDepth) return;
  for (Expr operand : e.operands()) noteLandmarks(operand, depth + 1, found);
}

}  // namespace

void collectLandmarks(Expr integrand, ShortVector<Landmark>& landmarks) {
  const int depth = integrand.isProduct() ? 1 : 0;
  for (Expr factor : integrand.factors()) {
    if (factor.isPower()) {
      noteExponent(factor[1], landmarks);
      noteLandmarks(factor[1], depth + 1, landmarks);
    }
    noteLandmarks(factor.base(), factor.isPower() ? depth + 1 : depth, landmarks);
  }
  if (landmarks.size() <= kFewLandmarks) return;
  std::sort(landmarks.begin(), landmarks.end());
  landmarks.truncate(std::unique(landmarks.begin(), landmarks.end()) - landmarks.begin());
}

}  // namespace integrum::core::match
