// Polynomials, rational and algebraic functions, of the variable or of a kernel such as E^x.
#include "compiler/verify/functions.h"

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/expr_vector.h"

namespace integrum::compiler {
namespace {

using core::Builtin;
using core::Expr;

Expr builtinBetween(Builtin first, Builtin last, Random& random) {
  return static_cast<Builtin>(random.between(static_cast<int>(first), static_cast<int>(last)));
}

// Draws are made in statements or braced lists, whose order of evaluation is fixed.
class FunctionDrawer {
 public:
  FunctionDrawer(const FunctionHints& hints, Random& random) : hints_(hints), random_(random) {}

  Expr draw() {
    const Expr z = !hints_.kernels.empty() && random_.percent(85) ? random_.pick(hints_.kernels) : core::variable();
    if (!hints_.requiredHead.empty()) return withHead(core::findBuiltin(hints_.requiredHead), z);
    if (!hints_.relatives.empty() && random_.percent(15)) return related(z);
    if (hints_.polynomial) return polynomial(z);
    if (random_.percent(12)) return linearPowers(z);
    return random_.percent(70) ? functionOf(z) : functionOfKernel();
  }

 private:
  Expr coefficient() { return core::symbol(hints_.name + "c" + std::to_string(coefficients_++)); }

  Expr withDegrees(Expr z, std::initializer_list<int> degrees) {
    core::ExprVector terms;
    for (int degree : degrees) terms.push_back(coefficient() * core::power(z, degree));
    return core::sum(terms);
  }

  Expr linear(Expr z) { return withDegrees(z, {0, 1}); }

  Expr expandedPolynomial(Expr z) {
    const int degree = random_.pick({1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6});
    const unsigned percentMissing = random_.pick({0, 0, 40});
    Expr total = withDegrees(z, {degree});
    for (int k = 0; k < degree; ++k) {
      if (!random_.percent(percentMissing)) total = total + withDegrees(z, {k});
    }
    return total;
  }

  Expr polynomial(Expr z) {
    const int n = random_.between(2, 4);
    switch (random_.below(16)) {
      case 0: return linear(z);
      case 1: return withDegrees(z, {0, n});
      case 2: return withDegrees(z, {0, n, 2 * n});
      case 3: return withDegrees(z, {1, n});
      case 4: return withDegrees(z, {0, 2, 4});
      case 5: return core::product({linear(z), linear(z)});
      case 6: return core::sum({coefficient(), core::product({coefficient(), linear(core::power(z, n - 1))})});
      case 7: return core::sum({coefficient(), core::product({coefficient(), core::power(linear(z), n)})});
      case 8: return core::expand(core::product({linear(z), withDegrees(z, {0, n - 1})}));
      default: return expandedPolynomial(z);
    }
  }

  Expr smallPolynomial(Expr z) {
    if (random_.percent(30)) return withDegrees(z, {0, 1, 2});
    return withDegrees(z, {0, random_.pick({1, 1, 1, 2, 2, 3})});
  }

  Expr anyPower(Expr base) {
    const Expr half = core::rational(1, 2);
    return core::power(base, random_.pick<Expr>({-2, -1, -1, 2, half, -half, core::rational(1, 3), coefficient()}));
  }

  Expr linearPowers(Expr z) {
    Expr total = random_.percent(30) ? smallPolynomial(z) : 1;
    for (int count = random_.between(1, 3); count > 0; --count) {
      const Expr exponent = core::rational(random_.pick({-3, -2, -1, -1, -1, 1, 1, 3}), 2);
      total = total * core::power(linear(z), exponent);
    }
    return total;
  }

  Expr functionOf(Expr z) {
    switch (random_.below(14)) {
      case 0: return random_.percent(50) ? z : anyPower(z);
      case 1: return linear(z);
      case 2: return anyPower(smallPolynomial(z));
      case 3: return core::product({smallPolynomial(z), 1 / smallPolynomial(z)});
      case 4: return core::product({expandedPolynomial(z), 1 / smallPolynomial(z), 1 / linear(z)});
      case 5: return core::product({anyPower(z), anyPower(smallPolynomial(z))});
      case 6: return core::product({anyPower(linear(z)), anyPower(smallPolynomial(z))});
      case 7: return anyPower(core::product({linear(z), 1 / linear(z)}));
      case 8:
        return anyPower(core::sum({coefficient(), random_.pick({Expr(0), z}), core::squareRoot(smallPolynomial(z))}));
      case 9: return core::sum({anyPower(linear(z)), core::product({coefficient(), anyPower(z)})});
      case 10: return core::product({coefficient(), anyPower(smallPolynomial(z))});
      default: return polynomial(z);
    }
  }

  Expr kernel() {
    const Expr x = core::variable();
    const Expr argument = random_.percent(50) ? x : linear(x);
    switch (random_.below(8)) {
      case 0:
      case 1: return core::power(Builtin::E, argument);
      case 2: return core::call(Builtin::Log, {argument});
      case 3:
      case 4: return core::call(builtinBetween(Builtin::Sin, Builtin::Tan, random_), {argument});
      case 5: return core::call(drawHead(random_), {argument});
      case 6: return core::power(argument, core::rational(1, random_.between(2, 3)));
      default: return core::power(x, random_.between(2, 3));
    }
  }

  Expr functionOfKernel() {
    const Expr z = kernel();
    const Expr factor = random_.pick({Expr(1), Expr(1), core::variable(), core::derivative(z, core::variable())});
    return factor * (random_.percent(30) ? z : functionOf(z));
  }

  Expr related(Expr z) {
    const Expr relative = random_.pick(hints_.relatives);
    if (random_.percent(40)) return coefficient() * core::derivative(relative, core::variable());
    const Expr multiple = relative * (random_.percent(30) ? coefficient() : smallPolynomial(z));
    return hints_.polynomial ? core::expand(multiple) : multiple;
  }

  Expr withHead(Builtin head, Expr z) {
    switch (head) {
      case Builtin::Plus: return core::sum({functionOf(z), functionOfKernel()});
      case Builtin::Times: return core::product({functionOf(z), anyPower(smallPolynomial(z))});
      case Builtin::Power: return anyPower(smallPolynomial(z));
      default: return core::call(core::symbol(hints_.requiredHead), {smallPolynomial(z)});
    }
  }

  const FunctionHints& hints_;
  Random& random_;
  int coefficients_ = 0;
};

}  // namespace

Expr drawFunction(const FunctionHints& hints, Random& random) { return FunctionDrawer(hints, random).draw(); }

Expr drawHead(Random& random) {
  if (random.percent(80)) return builtinBetween(Builtin::Log, Builtin::ArcCsch, random);
  return core::symbol(random.percent(50)
                          ? random.pick({"Erf", "Erfc", "Erfi", "FresnelS", "FresnelC", "ExpIntegralEi"})
                          : random.pick({"LogIntegral", "SinIntegral", "CosIntegral", "SinhIntegral", "CoshIntegral"}));
}

}  // namespace integrum::compiler
