// Lauricella's function F_D, which is Gauss's 2F1 in one variable and Appell's F1 in two. Number is Rough or Ball.
#pragma once

#include <span>

namespace integrum::core {

// (1 - argument*t)^-order.
template <class Number>
struct BinomialFactor {
  Number argument;
  Number order;
};

// The sum of (a)_k/(c)_k times the coefficient of t^k in the product of at most two factors, continued to the plane
// that is cut from 1 to infinity in each argument. On a cut it is the limit from below.
template <class Number>
Number lauricellaValue(const Number& a, const Number& c, std::span<const BinomialFactor<Number>> factors);

// AppellF1[a, b1, b2, c, x, y].
template <class Number>
Number appellValue(std::span<const Number> arguments) {
  const BinomialFactor<Number> factors[] = {{arguments[4], arguments[1]}, {arguments[5], arguments[2]}};
  return lauricellaValue<Number>(arguments[0], arguments[3], factors);
}

}  // namespace integrum::core
