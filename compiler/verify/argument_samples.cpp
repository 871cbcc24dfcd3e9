// Hands a formula to the search for instances, as a rule whose pattern is the list of its arguments.
#include "compiler/verify/argument_samples.h"

#include <utility>
#include "compiler/verify/instances.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"

namespace integrum::compiler {
namespace {

using core::Expr;

constexpr std::size_t kSamples = 14;

// The search draws a constant for a free blank.
void fixBlanks(Pattern& pattern) {
  if (pattern.kind == Pattern::Kind::Blank && pattern.text != "List") pattern.free = true;
  for (Pattern& operand : pattern.operands) fixBlanks(operand);
}

Rule ruleOnArguments(const Clause& formula) {
  Pattern arguments{.kind = Pattern::Kind::Call,
                    .text = {},
                    .operands = {{.kind = Pattern::Kind::Symbol, .text = "List", .operands = {}}}};
  arguments.operands.insert(arguments.operands.end(), formula.patterns.begin(), formula.patterns.end());
  fixBlanks(arguments);
  Rule rule;
  rule.clause = formula;
  rule.clause.patterns = {std::move(arguments)};
  rule.clause.result = {Term::Kind::Number, "1", -1, {}, {}};
  return rule;
}

Expr withNumbersDrawn(Expr e, Random& random) {
  core::ExprVector symbols;
  symbols.push_back(core::variable());
  core::collectParameters(e, symbols);
  core::ExprVector values;
  while (values.size() < symbols.size()) values.push_back(core::rational(random.between(11, 96), 97));
  return core::substitute(e, symbols, values);
}

}  // namespace

std::vector<core::ExprVector> argumentsFor(const RuleContext& context, const Clause& formula, Random& random) {
  std::vector<core::ExprVector> samples;
  for (const Instance& instance :
       findInstances(context, ruleOnArguments(formula), {random.next(), kSamples}).instances) {
    try {
      samples.emplace_back(withNumbersDrawn(instance.integrand, random).operands());
    } catch (const core::Undefined&) {
      continue;  // The numbers met a pole of an argument.
    }
  }
  return samples;
}

std::vector<core::ExprVector> argumentsFor(const RuleContext& context, const FunctionDeclaration& function,
                                           Random& random) {
  Clause anyCall;
  anyCall.localNames = function.parameters;
  for (; std::cmp_less(anyCall.slotCount, function.parameters.size()); ++anyCall.slotCount) {
    Pattern& blank = anyCall.patterns.emplace_back();
    blank.slot = anyCall.slotCount;
    if ((function.lists >> blank.slot & 1) != 0) blank.text = "List";
  }
  return argumentsFor(context, anyCall, random);
}

Expr drawRealNumber(Random& random) {
  const int sign = random.pick({1, -1});
  return core::rational(sign * random.between(9, 300), 101);
}

Expr drawComplexNumber(Random& random) {
  const int denominator = random.pick({101, 101, 37});
  const auto part = [&] {
    const int sign = random.pick({1, -1});
    return core::rational(sign * random.between(9, 70), denominator);
  };
  const Expr real = part();
  return real + part() * core::Builtin::I;
}

}  // namespace integrum::compiler
