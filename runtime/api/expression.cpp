// The public Expression: inspecting, combining, evaluating and writing.
#include <functional>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/api/state.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/io/problem.h"
#include "runtime/io/writer.h"
#include "runtime/numerics/evaluate.h"

namespace integrum {

using detail::Access;
using detail::adopt;
using detail::adoptValue;
using detail::buildIn;

namespace {

template <class Combine>
Expression combine(const Expression& a, const Expression& b, const Combine& operation) {
  return buildIn(Access::store(a), [&] { return operation(adoptValue(a), adoptValue(b)); });
}

core::Format coreFormat(Format format) {
  switch (format) {
    case Format::Wolfram: return core::Format::Wolfram;
    case Format::SymPy: return core::Format::SymPy;
    case Format::Maxima: return core::Format::Maxima;
    case Format::Latex: return core::Format::Latex;
  }
  throw Error(Error::Cause::Input, "unknown format");
}

void requireValues(core::Expr e, const core::Assignment& assignment) {
  if (e.has(core::kHasIntegral)) throw Error(Error::Cause::Undefined, "an indefinite integral has no value");
  if (core::holdsUnknownFunction(e)) throw Error(Error::Cause::Undefined, "an unknown function has no value");
  core::ExprVector symbols;
  core::collectParameters(e, symbols);
  if (e.dependent()) symbols.push_back(core::variable());
  for (const core::Expr symbol : symbols) {
    if (symbol.isSymbol() && !assignment.find(symbol)) {
      throw Error(Error::Cause::Input, "no value is given for '" + std::string(symbol.name()) + "'");
    }
  }
}

}  // namespace

Expression::Kind Expression::kind() const noexcept {
  switch (Access::node(*this).kind()) {
    case core::Kind::Number: return Kind::Number;
    case core::Kind::Sum: return Kind::Sum;
    case core::Kind::Product: return Kind::Product;
    case core::Kind::Power: return Kind::Power;
    case core::Kind::Call: return Kind::Call;
    default: return Kind::Symbol;
  }
}

std::string Expression::name() const {
  const core::Expr e = Access::node(*this);
  if (e.isNumber()) return core::numberText(e);
  const core::Expr named = e.isCall() ? e.head() : e;
  return std::string(named.isAtom() ? named.name() : "");
}

std::size_t Expression::operandCount() const noexcept { return Access::node(*this).size(); }

Expression Expression::operand(std::size_t index) const {
  if (index >= operandCount()) throw Error(Error::Cause::Input, "there is no operand " + std::to_string(index));
  return Access::expression(Access::store(*this), Access::node(*this)[index]);
}

Expression Expression::derivative(const Expression& symbol) const {
  return buildIn(Access::store(*this),
                 [&] { return core::derivative(adoptValue(*this), detail::adoptSymbol(symbol)); });
}

Expression Expression::substitute(const Expression& symbol, const Expression& value) const {
  return buildIn(Access::store(*this), [&] {
    const core::Expr e = Access::node(*this);
    if (e.has(core::kHasIntegral)) throw Error(Error::Cause::Undefined, "cannot substitute into an unsolved integral");
    return core::substitute(e, detail::adoptSymbol(symbol), adoptValue(value));
  });
}

std::complex<double> Expression::evaluate(
    const std::vector<std::pair<std::string, std::complex<double>>>& values) const {
  const detail::StorePointer store = Access::store(*this);
  return runIn(*store, budgetFor(*store), [&] {
    core::Assignment assignment;
    for (const auto& [name, value] : values) assignment.set(core::readVariable(name), value);
    requireValues(adoptValue(*this), assignment);
    if (const auto value = core::evaluate(Access::node(*this), assignment)) return *value;
    store->arena.checkBudget();
    throw Error(Error::Cause::Undefined, "no finite value can be found at this point");
  });
}

// Bounded by the size of the output alone, so that what a cancelled call leaves can still be shown.
std::string Expression::toString(Format format) const {
  return runIn(*Access::store(*this), detail::unlimitedBudget(),
               [&] { return core::write(Access::node(*this), coreFormat(format)); });
}

bool operator==(const Expression& a, const Expression& b) {
  if (Access::node(a).hash() != Access::node(b).hash()) return false;
  return runIn(*Access::store(a), detail::unlimitedBudget(), [&] { return Access::node(a) == adopt(b); });
}

Expression operator+(const Expression& a, const Expression& b) { return combine(a, b, std::plus()); }
Expression operator-(const Expression& a, const Expression& b) { return combine(a, b, std::minus()); }
Expression operator*(const Expression& a, const Expression& b) { return combine(a, b, std::multiplies()); }
Expression operator/(const Expression& a, const Expression& b) { return combine(a, b, std::divides()); }
Expression pow(const Expression& base, const Expression& exponent) { return combine(base, exponent, core::power); }

Expression operator-(const Expression& a) {
  return buildIn(Access::store(a), [&] { return -adoptValue(a); });
}

}  // namespace integrum
