// How expressions behave as the variable comes to a point from one side.
#pragma once

#include <cstddef>
#include <optional>

#include "runtime/expr/expr_map.h"
#include "runtime/limit/constants.h"
#include "runtime/limit/expansion.h"
#include "runtime/limit/limit.h"

namespace integrum::core {

enum class Trend { Vanishes, Settles, Grows };

// The expression over a positive function with this trend tends to the constant, which is 0 only if the expression is.
// If it settles, that function is 1.
struct Growth {
  Trend trend = Trend::Vanishes;
  Expr constant{};
};

// The values are offset + direction * t for real t. The direction is 0 for a constant, and null if no line is known.
struct Line {
  Expr offset{};
  Expr direction{};

  bool passesZero() const { return direction && offset == 0; }
  bool isReal() const { return direction == 0 ? isSurelyReal(offset) : direction == 1 && offset == 0; }
};

// How an expression lies to the negative real axis, where the logarithm has its cut. If it is not known whether it
// comes to that axis, this tells how it would.
enum class CutSide { Away, Along, Above, Below };

struct LimitSearch;

// Any of its functions may throw Undecided or TooFewTerms.
class Approach {
 public:
  Approach(LimitSearch& search, Expr point, Side side);

  // Leaves out the constant of what vanishes. Any constant may drift through zero.
  Growth boundOf(Expr e);
  // The constant keeps away from zero.
  Growth growthOf(Expr e);
  Expr finiteLimitOf(Expr e);  // Null if it grows.
  int signOf(Expr e);          // Of a real expression.
  Integrability integrabilityOf(Expr e);

  Line lineOf(Expr e);
  ComplexParts partsOf(Expr e);
  CutSide sideOfCut(Expr e);

  // What a call of Abs, Floor or their like equals near the point. Null if it stays as it is.
  Expr withoutStep(Expr e);

 private:
  Growth leadingOf(Expr e, bool boundSuffices);
  bool isAtInfinity() const { return !fromFar_.has(kNotPolynomial); }
  Growth leadingIn(const Series& series, bool boundSuffices);
  Integrability integrabilityIn(const Series& series, int critical);
  // `read` gets the series of e, which tends to Infinity, in the fastest exponential that it holds.
  template <class Read>
  auto onFastestScale(Expr e, Expr rate, const Read& read);

  Line computedLine(Expr e);
  Line lineOfSum(Expr e);
  Line lineOfProduct(Expr e);
  Line lineOfPower(Expr base, Expr exponent);
  Line lineOfInverse(Builtin function, Expr u);
  Line lineOfDeclared(Expr e);

  Expr floorNearPoint(Expr u);
  bool holdsNearPoint(Expr condition);

  LimitSearch& search_;
  Expr fromFar_;  // The variable, in terms of one that tends to Infinity.
  Expansion powers_;
  ExprMap<Growth> growths_;
  ExprMap<Line> lines_;
};

// What the parts of one attempt share.
struct LimitSearch {
  explicit LimitSearch(std::size_t length) : ring(length), far(*this, Builtin::Infinity, Side::Below) {}

  SeriesRing ring;
  Approach far;  // To Infinity, as in every coefficient.
  int namesUsed = 0;
  int depth = 0;
};

// Gives up where limits rest on too many others.
class NestingGuard {
 public:
  explicit NestingGuard(int& depth) : depth_(depth) {
    if (depth_ == kMostDepth) throw Undecided{};
    ++depth_;
  }
  ~NestingGuard() { --depth_; }
  NestingGuard(const NestingGuard&) = delete;
  NestingGuard& operator=(const NestingGuard&) = delete;

 private:
  static constexpr int kMostDepth = 40;

  int& depth_;
};

}  // namespace integrum::core
