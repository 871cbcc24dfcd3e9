// Values of sums, products, powers and calls, from the arithmetic of one kind of number.
#include "runtime/numerics/evaluator.h"

#include <algorithm>

#include "runtime/expr/arena.h"
#include "runtime/expr/conditions.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/rough.h"
#include "runtime/numerics/sampling.h"
#include "runtime/numerics/steps.h"

namespace integrum::core {
namespace {

constexpr std::uint32_t kFewestLeavesToMemoise = 32;
constexpr std::size_t kMostRootSumDegree = 64;

// A few products and sums are quicker to repeat than to look up.
bool isWorthRemembering(Expr e) {
  constexpr std::uint32_t kMostLeavesToRepeat = 12;
  return e.isCall() || (e.isPower() && !e[1].isSmallInteger()) || e.leafCount() > kMostLeavesToRepeat;
}

// Empty if either is, or if the degree is too high.
template <class Number>
std::vector<Number> convolved(const std::vector<Number>& p, const std::vector<Number>& q) {
  if (p.empty() || q.empty() || p.size() + q.size() - 2 > kMostRootSumDegree) return {};
  std::vector<Number> result(p.size() + q.size() - 1);
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (std::size_t j = 0; j < q.size(); ++j) result[i + j] = result[i + j] + p[i] * q[j];
  }
  return result;
}

// Whether a lower parameter makes a term of a hypergeometric series infinite before an upper one ends the series.
template <class Number>
bool seriesHasPole(const Kernel& kernel, KernelArguments<Number> arguments) {
  const std::span<const Number> all = arguments.values;
  const auto upper = all.first(kernel.lists != 0 ? arguments.firstListSize : kernel.series.upper);
  const auto lower = kernel.lists != 0 ? all.subspan(upper.size(), all.size() - upper.size() - 1)
                                       : all.subspan(kernel.series.lower, 1);
  return std::any_of(lower.begin(), lower.end(), [&](const Number& c) {
    const long pole = c.apparentInteger().value_or(1);
    return pole <= 0 && std::none_of(upper.begin(), upper.end(), [&](const Number& a) {
             const long end = a.apparentInteger().value_or(1);
             return end <= 0 && end >= pole;
           });
  });
}

template <class Number>
bool isCertainlyNonzero(const Number& z) {
  return certainSign(realFunctionValue(Builtin::Abs, z)) == 1;
}

template <class Number>
std::optional<bool> compares(Builtin comparison, const Number& difference) {
  if (const std::optional<int> sign = certainSign(difference)) return holdsForSign(comparison, *sign);
  const bool isEquation = comparison == Builtin::Equal || comparison == Builtin::Unequal;
  if (isEquation && isCertainlyNonzero(difference)) return comparison == Builtin::Unequal;
  return std::nullopt;
}

template <class Number>
std::optional<bool> isElement(const Number& z, Expr domain) {
  if (!z.isFinite() || (domain != Builtin::Reals && domain != Builtin::Integers)) return std::nullopt;
  if (domain == Builtin::Reals && z.isReal()) return true;
  const Number real = realFunctionValue(Builtin::Re, z);
  return compares(Builtin::Equal, z - (domain == Builtin::Reals ? real : Number(std::round(real.midpoint().real()))));
}

}  // namespace

template <class Number>
Number Evaluator<Number>::operator()(Expr e) {
  memoise_ |= e.leafCount() >= kFewestLeavesToMemoise;
  return valueOf(e);
}

template <class Number>
Number Evaluator<Number>::valueOf(Expr e) {
  if (e.isNumber()) return Number::ofNumber(e, settings_.bits);
  const bool remember = memoise_ && isWorthRemembering(e);
  if (remember) {
    const Remembered* known = memo_.find(e);
    if (known != nullptr && known->generation == generation_) return remembered_[known->index];
    Arena::current().charge(e.isSum() ? e.size() : 1);
  }
  Number value = computed(e);
  notes_.leftRealLine |= !value.isReal();
  if (remember) {
    memo_[e] = {generation_, static_cast<unsigned>(remembered_.size())};
    remembered_.push_back(value);
  }
  return value;
}

template <class Number>
Number Evaluator<Number>::computed(Expr e) {
  if (e.isAtom() || e.isCall(Builtin::Slot)) return symbolValue(e);
  if (e.isPower()) return powerValue(e[0], e[1]);
  if (e.isCall()) return callValue(e);
  Number total = valueOf(e[0]);
  for (Expr operand : e.operands().subspan(1)) total = e.isSum() ? total + valueOf(operand) : total * valueOf(operand);
  return total;
}

template <class Number>
Number Evaluator<Number>::argumentValue(Expr e) {
  Number value = valueOf(e);
  if (settings_.snapToCuts && settings_.bits > kPrecisionLadder[0]) value.snapToAxis();
  return value;
}

template <class Number>
std::vector<Number> Evaluator<Number>::argumentValues(ExprSpan arguments) {
  std::vector<Number> values;
  values.reserve(arguments.size());
  for (Expr argument : arguments) values.push_back(argumentValue(argument));
  return values;
}

template <class Number>
Number Evaluator<Number>::unsupported() {
  notes_.unsupported = true;
  return Number::unknown();
}

template <class Number>
Number Evaluator<Number>::symbolValue(Expr e) {
  if (e.kind() == Kind::String) return unsupported();
  if (e.isSymbol() && e.builtin() != Builtin::None) {
    if (infoOf(e.builtin()).role != BuiltinRole::Constant) return unsupported();
    return Number::ofConstant(e.builtin(), settings_.bits);
  }
  for (const Binding* binding = binding_; binding != nullptr; binding = binding->outer) {
    if (binding->name == e) return binding->value;
  }
  if (settings_.assignment != nullptr) {
    if (const std::optional<Complex> given = settings_.assignment->find(e)) return exact(*given);
  }
  // Seeds 2k and 2k+1 give each symbol opposite signs.
  const std::uint64_t key = mixKeys(e.hash(), settings_.seed);
  const auto sign = [&] { return ((mixKeys(e.hash(), settings_.seed / 2) ^ settings_.seed) & 1) != 0 ? -1.0 : 1.0; };
  switch (settings_.freeSymbols) {
    case FreeSymbols::Positive: return exact(settings_.scale * drawBetween(key, 0.3, 2.5));
    case FreeSymbols::AnyReal: return exact(sign() * settings_.scale * drawBetween(key, 0.3, 2.5));
    case FreeSymbols::AnyComplex:
      return exact(sign() * settings_.scale * ((key & 2) != 0 ? drawComplex(key) : std::conj(drawComplex(key))));
    default: return unsupported();
  }
}

template <class Number>
Number Evaluator<Number>::powerValue(Expr base, Expr exponent) {
  if (exponent.isSmallInteger()) return integerPower(valueOf(base), exponent.smallNumerator());
  if (base == Expr(Builtin::E)) return elementaryValue(Builtin::Exp, valueOf(exponent));
  if (exponent.isSmall() && exponent.smallDenominator() == 2) {
    return integerPower(elementaryValue(Builtin::Sqrt, argumentValue(base)), exponent.smallNumerator());
  }
  const Number order = valueOf(exponent);
  // So that (-1)^Floor[u] is exactly real.
  if (order.radius() == 0 || (exponent.has(kHasCall) && isPlainlyInteger(exponent))) {
    if (const std::optional<long> whole = order.apparentInteger()) return integerPower(valueOf(base), *whole);
  }
  return principalPower(argumentValue(base), order);
}

template <class Number>
Number Evaluator<Number>::callValue(Expr e) {
  const BuiltinInfo& info = infoOf(e.builtin());
  if (e.builtin() == Builtin::None || !e.head().isSymbol()) return unknownCall(e);
  const auto count = static_cast<int>(e.size());
  if (count < info.fewestArguments || count > info.mostArguments) return unsupported();
  if (info.role == BuiltinRole::Special) return declaredCall(e);
  if (info.role == BuiltinRole::Real) return realCall(e);
  if (info.role == BuiltinRole::Elementary) {
    const Number first = elementaryCall(e.builtin(), argumentValue(e[0]));
    return count == 1 ? first : elementaryCall(Builtin::Log, argumentValue(e[1])) / first;
  }
  if (e.isCall(Builtin::ConditionalExpression)) return holds(e[1]) == true ? valueOf(e[0]) : Number::unknown();
  if (e.isCall(Builtin::Subst)) return boundValue(e[0], e[1], valueOf(e[2]));
  if (e.isCall(Builtin::Int) && !isOperatorCall(e)) {
    if (settings_.standIns == StandIns::All && !valueOf(e[0]).isFinite()) return Number::unknown();
    return standIn(e.hash(), argumentValues(e.operands().last(1)));
  }
  if (e.isCall(Builtin::RootSum) && e[0].isCall(Builtin::Function) && e[1].isCall(Builtin::Function)) {
    return rootSumValue(e[0][0], e[1][0]);
  }
  return unsupported();
}

template <class Number>
Number Evaluator<Number>::elementaryCall(Builtin function, const Number& z) {
  const auto rightAngle = [&] { return Number::ofConstant(Builtin::Pi, settings_.bits) / 2; };
  switch (function) {
    case Builtin::Cot: return reciprocalOf(elementaryValue(Builtin::Tan, z));
    case Builtin::Sec: return reciprocalOf(elementaryValue(Builtin::Cos, z));
    case Builtin::Csc: return reciprocalOf(elementaryValue(Builtin::Sin, z));
    case Builtin::Coth: return reciprocalOf(elementaryValue(Builtin::Tanh, z));
    case Builtin::Sech: return reciprocalOf(elementaryValue(Builtin::Cosh, z));
    case Builtin::Csch: return reciprocalOf(elementaryValue(Builtin::Sinh, z));
    case Builtin::ArcCot: return z.isExactlyZero() ? rightAngle() : elementaryValue(Builtin::ArcTan, reciprocalOf(z));
    case Builtin::ArcSec: return elementaryValue(Builtin::ArcCos, reciprocalOf(z));
    case Builtin::ArcCsc: return elementaryValue(Builtin::ArcSin, reciprocalOf(z));
    case Builtin::ArcCoth:
      return z.isExactlyZero() ? rightAngle() * exact({0, 1}) : elementaryValue(Builtin::ArcTanh, reciprocalOf(z));
    case Builtin::ArcSech: return elementaryValue(Builtin::ArcCosh, reciprocalOf(z));
    case Builtin::ArcCsch: return elementaryValue(Builtin::ArcSinh, reciprocalOf(z));
    default: return elementaryValue(function, z);
  }
}

template <class Number>
Number Evaluator<Number>::realCall(Expr e) {
  if (e.isCall(Builtin::DiracDelta)) return unsupported();
  if (!e.isCall(Builtin::Piecewise)) return realFunctionValue(e.builtin(), argumentValue(e[0]));
  for (Expr row : e[0].operands()) {
    const std::optional<bool> chosen = holds(row[1]);
    if (!chosen) return Number::unknown();
    if (*chosen) return valueOf(row[0]);
  }
  return valueOf(e[1]);
}

template <class Number>
std::optional<bool> Evaluator<Number>::holds(Expr condition) {
  if (!isCondition(condition)) {
    notes_.unsupported = true;
    return std::nullopt;
  }
  const Builtin head = condition.builtin();
  if (condition.isSymbol()) return head == Builtin::True;
  if (head == Builtin::Element) return isElement(argumentValue(condition[0]), condition[1]);
  if (isComparison(head)) return compares(head, argumentValue(condition[0]) - argumentValue(condition[1]));
  // One operand that is true decides Or and Not, and one that is false decides And.
  const bool decisive = head != Builtin::And;
  bool open = false;
  for (Expr operand : condition.operands()) {
    const std::optional<bool> value = holds(operand);
    if (value == decisive) return head == Builtin::Or;
    open |= !value;
  }
  if (open) return std::nullopt;
  return head != Builtin::Or;
}

template <class Number>
Number Evaluator<Number>::declaredCall(Expr e) {
  const DeclaredFunction* function = functionOf(e);
  if (function == nullptr) return unsupported();
  if (function->numerics) return formulaValue(function->numerics(e.operands()));
  const Kernel* kernel = findKernel(function->kernel);
  if (kernel == nullptr) return unsupported();
  ExprVector flat;
  for (std::size_t i = 0; i < e.size(); ++i) {
    const bool isList = (kernel->lists >> i & 1) != 0;
    if (isList != e[i].isCall(Builtin::List)) return unsupported();
    flat.append(isList ? e[i].operands() : e.operands().subspan(i, 1));
  }
  const std::vector<Number> values = argumentValues(flat);
  const KernelArguments<Number> arguments{values, kernel->lists != 0 ? e[0].size() : 0};
  if (kernel->isSeries() && seriesHasPole(*kernel, arguments)) return Number::unknown();
  if (kernel->isSeries() ? settings_.standIns == StandIns::All
                         : settings_.standIns != StandIns::None && !kernel->hasPoles) {
    notes_.usedStandIn = true;
    return standIn(e.head().hash(), values);
  }
  notes_.usedSpecialFunction = true;
  return kernelValue(*kernel, arguments);
}

// Declarations may give their formulas in terms of each other, and so in a circle.
template <class Number>
Number Evaluator<Number>::formulaValue(Expr formula) {
  constexpr int kMostNestedFormulas = 32;
  if (!formula || notes_.unsupported || openFormulas_ == kMostNestedFormulas) return unsupported();
  ++openFormulas_;
  Number value = valueOf(formula);
  --openFormulas_;
  return value;
}

// A sum of exponentials, so that derivatives of every order, even a symbolic one, agree with each other.
template <class Number>
Number Evaluator<Number>::unknownCall(Expr e) {
  constexpr std::uint64_t kExponentials = 4;
  Expr name = e.head();
  Number order = exact(0);
  while (isDerivativeOfFunction(name) && e.size() == 1) {
    order = order + valueOf(name.head()[0]);
    name = name[0];
  }
  if (!name.isSymbol() || name.builtin() != Builtin::None) return unsupported();
  const std::vector<Number> arguments = argumentValues(e.operands());
  Number total;
  for (std::uint64_t i = 0; i < kExponentials; ++i) {
    const std::uint64_t key = mixKeys(name.hash(), i);
    const auto rate = [&](std::size_t position) {
      return exact(drawComplex(mixKeys(key, position)) * (i % 2 == 0 ? 0.7 : -0.7));
    };
    Number exponent = exact(drawComplex(~key)) + order * elementaryValue(Builtin::Log, rate(0));
    for (std::size_t j = 0; j < arguments.size(); ++j) exponent = exponent + rate(j) * arguments[j];
    total = total + elementaryValue(Builtin::Exp, exponent);
  }
  return total;
}

// Rational, so that it neither overflows nor fades where the arguments are large.
template <class Number>
Number Evaluator<Number>::standIn(std::uint64_t key, std::span<const Number> arguments) {
  Number value = exact(drawComplex(key));
  for (const Number& argument : arguments) {
    key = mixKeys(key, 0);
    value = value + reciprocalOf(argument + value + exact(drawComplex(key)));
  }
  return value;
}

template <class Number>
Number Evaluator<Number>::boundValue(Expr body, Expr name, const Number& value) {
  const Binding binding{name, value, binding_};
  Evaluator inner(settings_);
  inner.binding_ = &binding;
  inner.notes_ = notes_;
  inner.openFormulas_ = openFormulas_;
  Number result = inner(body);
  notes_ = inner.notes_;
  return result;
}

template <class Number>
Number Evaluator<Number>::rootSumValue(Expr polynomial, Expr summand) {
  const Expr slot = call(Builtin::Slot, {1});
  const std::vector<Number> coefficients = slotCoefficients(polynomial, slot);
  if (coefficients.size() < 2) return unsupported();
  const std::vector<Number> roots = polynomialRoots(coefficients);
  if (roots.empty()) return unsupported();
  notes_.leftRealLine = true;
  Number total;
  for (const Number& root : roots) total = total + boundValue(summand, slot, root);
  return total;
}

// The constant coefficient comes first. Empty if it is not a polynomial.
template <class Number>
std::vector<Number> Evaluator<Number>::slotCoefficients(Expr polynomial, Expr slot) {
  if (polynomial == slot) return {exact(0), exact(1)};
  if (polynomial.isCall(Builtin::RootSum) || !contains(polynomial, slot)) return {valueOf(polynomial)};
  std::vector<Number> total{exact(polynomial.isSum() ? 0 : 1)};
  if (polynomial.isPower() && polynomial[1].isSmallInteger() && polynomial[1].isPositiveNumber()) {
    if (polynomial[1].smallNumerator() > static_cast<std::int64_t>(kMostRootSumDegree)) return {};
    const std::vector<Number> base = slotCoefficients(polynomial[0], slot);
    for (std::int64_t i = 0; i < polynomial[1].smallNumerator(); ++i) total = convolved(total, base);
    return total;
  }
  if (!polynomial.isSum() && !polynomial.isProduct()) return {};
  for (Expr operand : polynomial.operands()) {
    const std::vector<Number> part = slotCoefficients(operand, slot);
    if (part.empty()) return {};
    if (polynomial.isProduct()) {
      total = convolved(total, part);
      continue;
    }
    total.resize(std::max(total.size(), part.size()));
    for (std::size_t i = 0; i < part.size(); ++i) total[i] = total[i] + part[i];
  }
  return total;
}

template class Evaluator<Rough>;
template class Evaluator<Ball>;

}  // namespace integrum::core
