// Interval arithmetic in doubles that rounds outwards, and knows whether an end is reached.
#pragma once

#include <cstdint>
#include <limits>

#include "runtime/expr/expr.h"

namespace integrum::core {

inline constexpr double kUnbounded = std::numeric_limits<double>::infinity();

struct RangeEnd {
  double at;
  bool open = true;

  RangeEnd operator-() const { return {-at, open}; }
  friend bool operator==(const RangeEnd&, const RangeEnd&) = default;
};

// A set that holds every value of an expression. The ends bound its real values only.
struct Range {
  RangeEnd low{-kUnbounded};
  RangeEnd high{kUnbounded};
  bool nonzero = false;
  bool nonreal = false;

  static Range anything() { return {.nonreal = true}; }
  static Range nothing() { return {{kUnbounded}, {-kUnbounded}}; }
  static Range reals() { return {}; }
  static Range positive() { return {.low = {0}}; }
  static Range nonnegative() { return {.low = {0, false}}; }
  static Range closed(double low, double high) { return {{low, false}, {high, false}}; }
  static Range exactly(double value) { return closed(value, value); }
  static Range around(double rounded);
  static Range ofNumber(Expr number);

  bool hasRealValues() const { return low.at < high.at || (low.at == high.at && !low.open && !high.open); }
  bool isEmpty() const { return !nonreal && !mayBeNegative() && !mayBeZero() && !mayBePositive(); }
  bool mayBeNegative() const { return low.at < 0 && hasRealValues(); }
  bool mayBePositive() const { return high.at > 0 && hasRealValues(); }
  bool mayBeZero() const {
    return !nonzero && (low.at < 0 || low == RangeEnd{0, false}) && (high.at > 0 || high == RangeEnd{0, false});
  }
  bool isNonnegative() const { return !nonreal && !mayBeNegative(); }
  bool isNonpositive() const { return !nonreal && !mayBePositive(); }
  bool isPositive() const { return isNonnegative() && !mayBeZero(); }
  bool isNegative() const { return isNonpositive() && !mayBeZero(); }
  bool isZero() const { return isNonnegative() && isNonpositive(); }
  bool hasOneSign() const { return isPositive() || isNegative() || isZero(); }

  friend bool operator==(const Range&, const Range&) = default;
};

Range operator-(const Range& a);
Range operator+(const Range& a, const Range& b);
Range operator*(const Range& a, const Range& b);
Range operator&(const Range& a, const Range& b);  // The intersection.
Range operator|(const Range& a, const Range& b);  // The hull.

// The same set, in the form that an intersection has, so that it can be compared with one.
inline Range normalised(const Range& a) { return a & Range::anything(); }

Range signsOnly(const Range& a);  // All positive multiples.
Range magnitudeOf(const Range& a);
Range integersIn(const Range& a);
Range raisedRange(const Range& base, std::int64_t exponent);
Range principalPowerRange(const Range& base, const Range& exponent);

// Of a real range within the domain of a rising function, which libm computes to a few units in the last place.
Range risingImage(const Range& a, double (*function)(double));

}  // namespace integrum::core
