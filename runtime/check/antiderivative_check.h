// Checks an antiderivative by comparing its derivative with the integrand at sample points.
#pragma once

#include <cstdint>
#include <string>

#include "runtime/numerics/evaluate.h"

namespace integrum::core {

enum class Verdict { Right, Wrong, Unchecked };

struct CheckOptions {
  std::uint64_t seed = 0;
  int points = 6;
  bool nearOrigin = false;  // Keeps the variable inside the unit disc, where series are quick.
  bool real = false;        // Only real points at which the integrand is real count, and the answer must be real there.
  bool mayBeComplex = false;  // With `real`, lifts that last demand.
  // Symbols that keep these values at every point, such as parameters that must meet an inequality.
  Assignment fixed;
};

struct CheckResult {
  Verdict verdict = Verdict::Unchecked;
  int pointsPassed = 0;
  std::string reason{};  // Unless Right.
  // When Wrong. A value is NaN where there is none.
  Assignment point{};
  Complex wantedValue{};
  Complex foundValue{};
  bool ofOperator = false;  // Otherwise the two are the integrand and the derivative.
  bool notReal = false;     // The value that was found is then the antiderivative's own.
};

// Parameters are real, with all signs positive, all negative, and mixed; the variable is complex, in all quadrants.
// Where either side holds Abs or its like, the variable is real, and steps and DiracDelta are not looked at.
// Wrong means that balls prove a difference, or that the antiderivative is undefined wherever the integrand is fine.
// The antiderivative may hold Int and Subst. An Int that survives differentiation has an arbitrary value, so a factor
// in front of it must be piecewise constant.
CheckResult checkAntiderivative(Expr integrand, Expr antiderivative, Expr variable, const CheckOptions& options = {});

// One line: the reason and, when Wrong, the point and both values.
std::string describe(const CheckResult& result);

}  // namespace integrum::core
