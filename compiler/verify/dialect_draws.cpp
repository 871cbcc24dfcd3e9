// The search cannot see into the library's tests, so it goes by their names.
#include "compiler/verify/dialect_draws.h"

#include <algorithm>

#include "compiler/front/dialect.h"
#include "runtime/algebra/polynomial/polynomial.h"
#include "runtime/expr/trig_family.h"

namespace integrum::compiler {
namespace {

using core::Expr;

bool callsNameWith(const Term& term, std::string_view word) {
  return (term.kind == Term::Kind::Defined && term.text.find(word) != std::string::npos) ||
         std::ranges::any_of(term.operands, [&](const Term& operand) { return callsNameWith(operand, word); });
}

bool routeCalls(const Attempt& attempt, std::string_view word) {
  return std::ranges::any_of(attempt.requirements,
                             [&](const Requirement* each) { return callsNameWith(each->term, word); });
}

Expr inertHead(Random& random) { return core::symbol(kInertHeads[random.below(std::size(kInertHeads))]); }

Expr activeHead(Random& random) {
  return core::builtinOf(
      {static_cast<core::TrigRatio>(random.below(std::size(kInertHeads))), random.percent(30), false});
}

}  // namespace

Expr drawDialectHead(const Attempt& attempt) {
  if (attempt.context.program.dialect == Dialect::None || attempt.random.percent(50)) return {};
  return attempt.random.percent(60) ? inertHead(attempt.random) : activeHead(attempt.random);
}

void addDialectKernels(const Attempt& attempt, core::ExprSpan parts, std::vector<Expr>& kernels) {
  if (attempt.context.program.dialect == Dialect::None) return;
  Random& random = attempt.random;
  const auto isLinear = [](Expr e) { return core::isPolynomial(e) && core::polynomialDegree(e) == 1; };
  const auto linear = std::ranges::find_if(parts, isLinear);
  const Expr angle = linear != parts.end() ? *linear : core::symbol("za") + core::symbol("zb") * core::variable();
  if (routeCalls(attempt, "PiecewiseLinear")) {
    kernels.push_back(core::call(core::Builtin::ArcTanh, {core::call(core::Builtin::Tanh, {angle})}));
  }
  if (routeCalls(attempt, "InverseFunctionOfLinear")) {
    kernels.push_back(core::call(random.percent(50) ? core::Builtin::ArcTan : core::Builtin::ArcTanh, {angle}));
  }
  if (routeCalls(attempt, "Known") || (routeCalls(attempt, "Trig") && random.percent(80))) {
    kernels.push_back(core::call(
        routeCalls(attempt, "Known") || random.percent(50) ? inertHead(random) : activeHead(random), {angle}));
  }
}

}  // namespace integrum::compiler
