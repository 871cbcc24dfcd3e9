// Taking expressions apart and building them, and integrals over several ranges.
#include <gtest/gtest.h>

#include <algorithm>

#include "integrum/integrum.h"

namespace integrum {
namespace {

Expression rebuiltIn(Context& context, const Expression& e) {
  if (e.kind() == Expression::Kind::Number) return context.parse(e.name());
  if (e.kind() == Expression::Kind::Symbol) return context.symbol(e.name());
  std::vector<Expression> operands;
  for (std::size_t i = 0; i < e.operandCount(); ++i) operands.push_back(rebuiltIn(context, e.operand(i)));
  const Expression head = e.head();
  return head.kind() == Expression::Kind::Symbol ? context.compose(head.name(), operands)
                                                 : context.compose(rebuiltIn(context, head), operands);
}

TEST(Composition, RebuildsAnyAnswer) {
  for (const char* problem : {"1/(x^5+x+a)", "Piecewise[{{x, 0 < x < 1 || x > 2}}, a]", "f''[x] + x^x",
                              "HypergeometricPFQ[{1, a}, {b, c}, y]", "Int[Exp[-a x], {x, 0, Infinity}]",
                              "Int[f[x], {x, -Infinity, 1}]", "Limit[Sin[1/x], x -> 0]"}) {
    const Expression answer = Context().integrate(problem).expression();
    Context other;
    EXPECT_EQ(rebuiltIn(other, answer), answer) << problem;
  }
}

TEST(Composition, RefusesOperandsOfTheWrongSort) {
  Context context;
  const Expression x = context.symbol("x");
  const Expression one = context.number(1);
  const Expression list = context.compose("List", {x, one});
  const Expression less = context.compose("Less", {x, one});
  const std::initializer_list<std::pair<const char*, std::vector<Expression>>> wrong = {
      {"Sin", {list}},
      {"Sin", {x, x}},
      {"Plus", {less, x}},
      {"Erf", {less}},
      {"And", {x}},
      {"Piecewise", {list, x}},
      {"RootSum", {x, x}},
      {"Int", {x, one}},
      {"Int", {x, list}},
      {"Limit", {x}},
      {"Element", {x, one}},
      {"HypergeometricPFQ", {x, x, x}},
      {"Pi", {}},
      {"x", {one}},
      {"f", {}},
      {"not a name", {one}},
      {"Derivative", {-one}}};
  for (const auto& call : wrong) EXPECT_THROW(context.compose(call.first, call.second), Error) << call.first;
  EXPECT_THROW(context.compose(one, {x}), Error);
  EXPECT_THROW(context.call("Sin", {list}), Error);
  EXPECT_THROW(x + less, Error);
  EXPECT_THROW(list.derivative(x), Error);
  EXPECT_EQ(context.integrate(less, x).status(), Status::Error);
}

TEST(Composition, TellsWhichFunctionsThereAre) {
  const Context context;
  EXPECT_TRUE(context.hasFunction("Sin", 1));
  EXPECT_TRUE(context.hasFunction("Gamma", 2));
  EXPECT_FALSE(context.hasFunction("Sin", 2));
  EXPECT_FALSE(context.hasFunction("Erf", 5));
  EXPECT_FALSE(context.hasFunction("Plus", 2));
  EXPECT_FALSE(context.hasFunction("f", 1));
}

TEST(Composition, IntegratesOverRangesFromTheOutermost) {
  Context context;
  context.setTimeLimit(0);
  const Expression x = context.symbol("x");
  const Expression y = context.symbol("y");
  const Expression zero = context.number(0);
  const std::vector<Range> wedge = {{y, zero, context.parseBound("inf")}, {x, zero, y}};
  EXPECT_EQ(context.integrateOver("x^2 exp(-y)", wedge).toString(), "2");
  EXPECT_EQ(context.integrateOver(context.parse("x^3 exp(-y)"), wedge).toString(), "6");
  EXPECT_EQ(context.integrateOver(x, {}).message(), "there is no range");
  EXPECT_EQ(context.integrateOver("Int[x, {x, 0, 1}]", wedge).message(), "the text has a range of its own");
}

TEST(Composition, AStepOfAnInnerIntegralHasItsVariable) {
  Context context;
  context.setTimeLimit(0);
  context.setRecordSteps(true);
  std::vector<std::string> integrals;
  for (const Step& step : context.integrate("Int[x y, {x, 0, 1}, {y, 0, x}]").steps()) {
    integrals.push_back(step.integral().toString());
  }
  EXPECT_EQ(std::ranges::count(integrals, "Int[y, y]"), 1);
  EXPECT_EQ(std::ranges::count(integrals, "Int[x^3, x]"), 1);
}

}  // namespace
}  // namespace integrum
