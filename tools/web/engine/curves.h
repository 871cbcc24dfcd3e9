// The functions that a plot of an integral shows, as numbers.
#pragma once

#include <integrum/integrum.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace integrum::web {

using Values = std::vector<std::pair<std::string, double>>;

// A number is NaN where it is not real and finite. Only a bound may be infinite.
struct Samples {
  std::optional<std::pair<double, double>> bounds;
  std::vector<double> integrand;
  std::vector<double> antiderivative;  // Empty if there is none, or the values are against the assumptions.
  bool isAssumed = true;               // Whether the assumptions allow the values.
};

bool isVariable(const Expression& symbol);  // Or a parameter; but no constant, such as Pi.

class Curves {
 public:
  // The context made the result, under these assumptions. A definite integral costs one more integration.
  Curves(Context& context, const Result& result, std::string assumptions);

  static bool exist(const Result& result);

  // Each parameter, with a small value that the assumptions allow if one is found.
  Values parameters() const;
  Samples sample(const Values& parameters, const std::vector<double>& points) const;

 private:
  bool allows(const Values& values) const;

  std::string assumptions_;
  Expression integrand_;
  Expression range_;  // The variable, or a List of it and the bounds.
  std::string variable_;
  std::optional<Expression> antiderivative_;
  std::optional<Expression> slope_;  // Its derivative.
};

}  // namespace integrum::web
