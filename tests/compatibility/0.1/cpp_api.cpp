// Uses each name of integrum.h.
#include <integrum/integrum.h>

#include <cstring>
#include <optional>

#include "check.h"

namespace {

using integrum::Context;
using integrum::Error;
using integrum::Expression;
using integrum::Format;
using integrum::Result;
using integrum::Status;
using integrum::Verification;

static_assert(static_cast<int>(Format::Latex) == 3 && static_cast<int>(Status::Error) == 4 &&
              static_cast<int>(Verification::Failed) == 2 && static_cast<int>(Verification::Inconclusive) == 3 &&
              static_cast<int>(Error::Cause::Limit) == 2 && static_cast<int>(Expression::Kind::Call) == 5);
static_assert(integrum::kStackBytes >= std::size_t{8} << 20);

template <class Work>
std::optional<Error::Cause> causeOf(const Work& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.cause();
  }
  return std::nullopt;
}

void expressions() {
  Context context;
  const Expression x = context.symbol("x");
  const Expression two = context.number(2);
  const Expression sine = context.call("Sin", {x});
  CHECK(two.kind() == Expression::Kind::Number && context.number(-3, 4).name() == "-3/4");
  CHECK(x.kind() == Expression::Kind::Symbol && x.name() == "x");
  CHECK((x + two).kind() == Expression::Kind::Sum && (x * two).kind() == Expression::Kind::Product);
  CHECK(sine.kind() == Expression::Kind::Call && sine.name() == "Sin");
  const Expression square = integrum::pow(x, two);
  CHECK(square.kind() == Expression::Kind::Power && square.operandCount() == 2 && square.operand(0) == x);
  CHECK(-x / two - sine == context.parse("-x/2 - sin(x)") && x != two);
  CHECK(square.derivative(x) == two * x && square.substitute(x, two) == context.number(4));
  CHECK(std::abs(square.evaluate({{"x", {0, 2}}}) + 4.0) < 1e-12 && two.evaluate() == 2.0);
  CHECK(sine.toString() == "Sin[x]" && sine.toString(Format::Wolfram) == "Sin[x]");
  CHECK(square.toString(Format::SymPy) == "x**2" && square.toString(Format::Maxima) == "x^2");
  CHECK(square.toString(Format::Latex) == "x^{2}");
  CHECK(causeOf([&] { context.parse("x +"); }) == Error::Cause::Input);
  CHECK(causeOf([&] { context.number(1, 0); }) == Error::Cause::Undefined);
  CHECK(causeOf([&] { context.parse("9^9^9^9"); }) == Error::Cause::Limit);
  const Error made(Error::Cause::Input, "text", 3);
  const std::runtime_error& base = made;
  CHECK(made.column() == 3 && std::strcmp(base.what(), "text") == 0);
}

void results() {
  Context context;
  const Expression x = context.symbol("x");
  const Result solved = context.integrate("2x");
  CHECK(solved.status() == Status::Solved && solved.message().empty() && solved.warnings().empty());
  CHECK(solved.hasExpression() && solved.expression().derivative(x) == solved.integrand() && solved.variable() == x);
  CHECK(solved.verification() == Verification::NotAsked && solved.steps().empty());
  CHECK(context.integrate("2t", "t").variable().name() == "t");
  CHECK(context.integrate("Int[2t, t]").variable().name() == "t");
  CHECK(context.integrate(solved.integrand(), x).expression() == solved.expression());
  CHECK(context.integrate("x^x^x").status() == Status::Unsolved);
  CHECK(context.integrate("x + x^x^x").status() == Status::Partial);
  CHECK(!context.integrate("e^x").warnings().empty());
  const Result bad = context.integrate("x/0");
  CHECK(bad.status() == Status::Error && !bad.hasExpression() && bad.column() == 3 && !bad.message().empty());

  context.setVerify(true);
  context.setRecordSteps(true);
  const Result shown = context.integrate("x*cos(x)");
  CHECK(shown.verification() == Verification::Passed);
  const integrum::Step step = shown.steps().at(0);
  CHECK(step.depth() == 0 && *step.rule() != '\0' && step.method() != nullptr && step.reference() != nullptr);
  CHECK(step.integrand() == shown.integrand() && step.integral().name() == "Int" && step.result() != step.integral());
}

void limits() {
  Context first;
  Context context = std::move(first);
  context.setTimeLimit(0);
  context.setMemoryLimit(0);
  context.setStepLimit(1);
  CHECK(context.integrate("x + sin(x) + log(x)").status() == Status::Limit);
  context = Context();
  context.cancel();
  CHECK(context.integrate("x").status() == Status::Limit);
  context.resume();
  const Result kept = context.integrate("x");
  CHECK(context.memoryUsed() > 0);
  context.releaseMemory();
  CHECK(kept.status() == Status::Solved && kept.integrand().name() == "x");
}

}  // namespace

int main() {
  CHECK(std::strchr(integrum::version(), '.') != nullptr);
  expressions();
  results();
  limits();
  return failures;
}
