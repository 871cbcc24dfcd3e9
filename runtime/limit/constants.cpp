// Numbers are decided on balls, parameters by the assumptions and at sample values, and phases by enclosures.
#include "runtime/limit/constants.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/assume/open_signs.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/evaluator.h"
#include "runtime/numerics/zero_test.h"

namespace integrum::core {
namespace {

// No reader gives a name with a tilde.
constexpr std::string_view kPhasePrefix = "~phase";
constexpr std::string_view kRemainderPrefix = "~remainder";
constexpr std::string_view kRootName = "~root";
constexpr std::size_t kSampleRows = 16;

bool holdsName(Expr e, std::string_view prefix) {
  if (!e.has(kHasParameter)) return false;
  if (e.isSymbol()) return e.name().starts_with(prefix);
  return std::ranges::any_of(e.operands(), [prefix](Expr operand) { return holdsName(operand, prefix); });
}

// A root is written as a sum of this over the roots: that is opaque, and has a generic complex value.
Expr rootMark() {
  return call(Builtin::Function, {symbol(kRootName) + Builtin::I * symbol(std::string(kRootName) + "Height")});
}

Expr withSlotForRoot(Expr e, Expr& polynomial) {
  if (!e.isCall(Builtin::RootSum) || e[1] != rootMark()) {
    return mapOperands(e, [&](Expr operand) { return withSlotForRoot(operand, polynomial); });
  }
  polynomial = e[0];
  return call(Builtin::Slot, {1});
}

// E^(I Pi/3) as (-1)^(1/3), and the like.
Expr withPlainTurns(Expr c) {
  if (!c.has(kHasImaginary)) return c;
  c = mapOperands(c, withPlainTurns);
  if (!c.isPower() || c[0] != Builtin::E) return c;
  const Expr exponent = expand(c[1]);
  for (Expr term : exponent.terms()) {
    const Expr halfTurns = term / (Expr(Builtin::I) * Builtin::Pi);
    if (halfTurns.isNumber()) return power(-1, halfTurns) * power(Builtin::E, exponent - term);
  }
  return c;
}

ExprVector parametersIn(Expr c) {
  ExprVector parameters;
  collectParameters(c, parameters);
  return parameters;
}

bool isNumerical(Expr c) { return !c.has(kHasParameter) || parametersIn(c).empty(); }

template <class Test>
bool passesOnBalls(Expr c, const Test& test) {
  return !holdsUnknownFunction(c) && std::ranges::any_of(kPrecisionLadder, [&](int bits) {
    const Ball value = Evaluator<Ball>({.bits = bits})(c);
    return value.isFinite() && test(value);
  });
}

template <class Test>
bool passesAtSamples(Expr c, const Test& test) {
  const ExprVector parameters = parametersIn(c);
  if (parameters.empty()) return test(c);
  const std::vector<ExprVector> rows = sampleValues(parameters, kSampleRows);
  try {
    return !rows.empty() &&
           std::ranges::all_of(rows, [&](const ExprVector& row) { return test(substitute(c, parameters, row)); });
  } catch (const Undefined&) {
    return false;
  }
}

bool isNonzeroNumber(Expr c) {
  return clearlyNonzero(c) || passesOnBalls(c, [](const Ball& value) { return !value.containsZero(); });
}

bool hasPositiveRealPart(const Ball& z) { return arb_is_positive(acb_realref(z.get())) != 0; }
bool isOffRealAxis(const Ball& z) { return arb_contains_zero(acb_imagref(z.get())) == 0; }
bool isOffNegativeAxis(const Ball& z) { return hasPositiveRealPart(z) || isOffRealAxis(z); }

// Holds every value that the phases can give.
Ball enclosureOf(Expr c) {
  if (!drifts(c)) return Evaluator<Ball>({.bits = kPrecisionLadder[0]})(c);
  if (c.isSum() || c.isProduct()) {
    Ball total = c.isSum() ? 0.0 : 1.0;
    for (Expr operand : c.operands()) total = c.isSum() ? total + enclosureOf(operand) : total * enclosureOf(operand);
    return total;
  }
  if ((c.isCall(Builtin::Sin) || c.isCall(Builtin::Cos)) && isSurelyReal(c[0])) {
    Ball wave;
    wave.widen(1);
    return wave;
  }
  if (c.isPower() && c[0] == Builtin::E) {
    const auto [real, imaginary] = partsOfConstant(c[1]);
    Ball size = elementaryValue(Builtin::Exp, enclosureOf(real));
    if (imaginary == 0) return size;
    Ball wave;
    wave.widen(1);
    return size * (wave + wave * Ball::ofConstant(Builtin::I, 0));
  }
  if (c.isPower() && c[1].isSmallInteger()) return integerPower(enclosureOf(c[0]), c[1].smallNumerator());
  if (c.isPower()) return principalPower(enclosureOf(c[0]), enclosureOf(c[1]));
  return c.size() == 1 ? elementaryValue(c.builtin(), enclosureOf(c[0])) : Ball::unknown();
}

// Empty unless there is just one phase, and no remainder.
ExprVector valuesAtPhases(Expr c) {
  ExprVector phases;
  for (Expr name : parametersIn(c)) {
    if (holdsName(name, kPhasePrefix)) phases.push_back(name);
  }
  ExprVector values;
  if (phases.size() != 1 || holdsRemainder(c)) return values;
  for (int k = 0; k < 12; ++k) values.push_back(substitute(c, phases[0], rational(4 * k + 1, 7)));
  return values;
}

// A generic value of a complex parameter keeps c off the real axis.
bool isGenericallyNonreal(Expr c) {
  const ExprVector parameters = parametersIn(c);
  const auto isComplex = [](Expr name) { return possibleSigns(name).nonreal; };
  if (std::ranges::none_of(parameters, isComplex)) return false;
  if (c.residue().known()) return true;
  const std::vector<ExprVector> rows = sampleValues(parameters, kSampleRows / 2);
  return !rows.empty() && std::ranges::all_of(rows, [&](const ExprVector& row) {
    Assignment assignment;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      const double turn = isComplex(parameters[i]) ? 0.1 / std::sqrt(static_cast<double>(i) + 2) : 0;
      assignment.set(parameters[i], evaluate(row[i], {}).value_or(0) * Complex(1, turn));
    }
    const std::optional<Complex> value = evaluate(c, assignment);
    return value && std::abs(value->imag()) > 1e-9 * std::abs(*value);
  });
}

ComplexParts partsOfPower(Expr c) {
  if (c[0] == Builtin::E || c[0] == -1) {
    const auto [real, angle] = partsOfConstant(c[0] == -1 ? Expr(Builtin::I) * Builtin::Pi * c[1] : c[1]);
    const Expr size = power(Builtin::E, real);
    return {size * call(Builtin::Cos, {angle}), size * call(Builtin::Sin, {angle})};
  }
  if (!c[1].isSmallInteger() || std::abs(c[1].smallNumerator()) > 8) return partsAsCalls(c);
  ComplexParts base = partsOfConstant(c[0]);
  if (c[1].isNegativeNumber()) {
    const Expr norm = base.real * base.real + base.imaginary * base.imaginary;
    base = {base.real / norm, -base.imaginary / norm};
  }
  ComplexParts total = base;
  for (std::int64_t k = 1; k < std::abs(c[1].smallNumerator()); ++k) total = total * base;
  return total;
}

}  // namespace

Expr phaseNumbered(int index) { return call(Builtin::Re, {symbol(std::string(kPhasePrefix) + std::to_string(index))}); }

Expr remainderNumbered(int index) {
  return call(Builtin::Re, {symbol(std::string(kRemainderPrefix) + std::to_string(index))});
}

Expr anyRootOf(Expr polynomial) { return call(Builtin::RootSum, {polynomial, rootMark()}); }

bool holdsRoot(Expr c) { return holdsName(c, kRootName); }

Expr sumOverRoots(Expr c) {
  Expr polynomial;
  const Expr summand = withSlotForRoot(c, polynomial);
  return call(Builtin::RootSum, {polynomial, call(Builtin::Function, {summand})});
}

bool drifts(Expr c) { return holdsName(c, kPhasePrefix) || holdsRemainder(c); }
bool holdsRemainder(Expr c) { return holdsName(c, kRemainderPrefix); }

bool oscillates(Expr c) {
  const ExprVector values = valuesAtPhases(c);
  return std::ranges::any_of(values, [&](Expr value) { return isSurelyNonzero(cleaned(value - values[0])); });
}

Expr steadyValueOf(Expr c) {
  const ExprVector values = valuesAtPhases(c);
  if (values.empty() || cleaned(c - values[0]) != 0) return {};
  return integerEqualTo(values[0]).value_or(cleaned(values[0]));
}

bool changesSign(Expr c) {
  ExprVector waves;
  for (Expr factor : c.factors()) {
    if (drifts(factor)) waves.push_back(factor);
  }
  const ExprVector values = valuesAtPhases(product(waves));
  const auto takes = [&](int sign) {
    return std::ranges::any_of(values, [sign](Expr value) { return strictSignOf(value) == sign; });
  };
  return takes(1) && takes(-1);
}

Expr cleaned(Expr c) {
  if (c.isNumber()) return c;
  if (c.dependent()) {
    const Expr standIn = symbol("~variable");
    return isMonomial(c) ? c : swapWithVariable(cleaned(swapWithVariable(c, standIn)), standIn);
  }
  const Expr simple = simplify(withPlainTurns(c.has(kHasParameter) ? refine(c) : c));
  return isZero(simple) ? Expr(0) : simple;
}

bool isSurelyNonzero(Expr c) {
  if (c.isNumber()) return c != 0;
  if (c.isProduct()) return std::ranges::all_of(c.operands(), isSurelyNonzero);
  if (c.isPower()) return isSurelyNonzero(c[0]);
  if (drifts(c)) return !enclosureOf(c).containsZero();
  if (holdsRoot(c)) return isSurelyFinite(sumOverRoots(1 / c));
  if (c.residue().provesNonzero()) return true;
  if (c.has(kHasParameter) && !possibleSigns(c).zero) return true;
  return passesAtSamples(c, isNonzeroNumber);
}

bool isSurelyFinite(Expr c) {
  if (drifts(c)) return enclosureOf(c).isFinite();
  return passesAtSamples(holdsRoot(c) ? sumOverRoots(c) : c,
                         [](Expr number) { return passesOnBalls(number, [](const Ball&) { return true; }); });
}

bool isSurelyReal(Expr c) {
  if (c.isNumber() || !possibleSigns(c).nonreal) return true;
  return isNumerical(c) && !holdsUnknownFunction(c) && vanishesNumerically(partsAsCalls(c).imaginary);
}

bool avoidsNegativeAxis(Expr c) {
  if (c.isNumber()) return !c.isNegativeNumber();
  if (drifts(c)) return isOffNegativeAxis(enclosureOf(c));
  if (holdsRoot(c)) return isSurelyNonzero(c + call(Builtin::Abs, {c}));
  if (!possibleSigns(c).negative) return true;
  return isNumerical(c) ? passesOnBalls(c, isOffNegativeAxis) : isGenericallyNonreal(c);
}

std::optional<int> signOfNonzero(Expr c) {
  if (c.isNumber()) return c.isNegativeNumber() ? -1 : 1;
  const PossibleSigns signs = possibleSigns(c);
  if (signs.isNonnegative()) return 1;
  if (signs.isNonpositive()) return -1;
  OpenSigns::note(c);
  if (!isNumerical(c) || !isSurelyReal(c)) return std::nullopt;
  if (passesOnBalls(c, hasPositiveRealPart)) return 1;
  if (passesOnBalls(-c, hasPositiveRealPart)) return -1;
  return std::nullopt;
}

std::optional<int> strictSignOf(Expr c) {
  c = cleaned(c);
  if (c == 0) return 0;
  if (isNumerical(c) ? isSurelyNonzero(c) : !possibleSigns(c).zero) return signOfNonzero(c);
  OpenSigns::note(c);
  return std::nullopt;
}

std::optional<Expr> integerEqualTo(Expr c) {
  if (c.isNumber()) return c.isInteger() ? std::optional(c) : std::nullopt;
  if (c.residue().known() || drifts(c)) return std::nullopt;
  const Ball value = Evaluator<Ball>({.freeSymbols = FreeSymbols::Positive, .bits = kPrecisionLadder[0]})(c);
  const std::optional<long> nearest = value.apparentInteger();
  if (!nearest || cleaned(c - std::int64_t{*nearest}) != 0) return std::nullopt;
  return Expr(std::int64_t{*nearest});
}

Expr signOrCall(Expr c) {
  if (const std::optional<int> sign = signOfNonzero(c)) return *sign;
  if (c.isPower() && isOddInteger(c[1]) && isSurelyReal(c[0])) return signOrCall(c[0]);
  if (!c.isProduct()) return call(Builtin::Sign, {c});
  ExprVector signs;
  for (Expr factor : c.operands()) signs.push_back(factor == Builtin::I ? factor : signOrCall(factor));
  return product(signs);
}

Expr logOfConstant(Expr c) {
  const Expr halfTurn = Expr(Builtin::I) * Builtin::Pi;
  if (c.isPower() && c[0] == Builtin::E && isSurelyReal(c[1])) return c[1];
  if (signOfNonzero(c) == -1) return call(Builtin::Log, {-c}) + halfTurn;
  if (c.has(kHasImaginary)) {
    const Expr height = c / Builtin::I;
    if (const std::optional<int> sign = signOfNonzero(height)) {
      return call(Builtin::Log, {*sign * height}) + *sign * halfTurn / 2;
    }
  }
  return call(Builtin::Log, {c});
}

ComplexParts operator*(const ComplexParts& a, const ComplexParts& b) {
  return {a.real * b.real - a.imaginary * b.imaginary, a.real * b.imaginary + a.imaginary * b.real};
}

ComplexParts partsAsCalls(Expr e) { return {call(Builtin::Re, {e}), call(Builtin::Re, {e / Builtin::I})}; }

ComplexParts partsOfConstant(Expr c) {
  if (c == Builtin::I) return {0, 1};
  if (isSurelyReal(c)) return {c, 0};
  if (c.isPower() && isSurelyReal(c / Builtin::I)) return {0, c / Builtin::I};
  if (c.isPower()) return partsOfPower(c);
  if (!c.isSum() && !c.isProduct()) return partsAsCalls(c);
  ComplexParts total{c.isSum() ? 0 : 1, 0};
  for (Expr operand : c.operands()) {
    const ComplexParts parts = partsOfConstant(operand);
    total = c.isSum() ? ComplexParts{total.real + parts.real, total.imaginary + parts.imaginary} : total * parts;
  }
  return total;
}

}  // namespace integrum::core
