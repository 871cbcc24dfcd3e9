// Poses a problem to a context, and copies the result out of it.
#include "tools/python/binding/problem.h"

namespace integrum::python {
namespace {

void configure(const Problem& problem, Context& context) {
  const Options& options = problem.options;
  context.setTimeLimit(options.timeout);
  context.setDigits(options.digits);
  context.setReal(options.real);
  context.setCases(options.cases);
  context.setVerify(options.verify);
  context.setPrincipalValue(options.principalValue);
  context.setEulersE(options.euler ? EulersE::Everywhere : EulersE::Nowhere);
  context.setRecordSteps(options.steps);
  context.setExplain(options.explain);
  context.clearAssumptions();
  for (const std::string& conditions : problem.assumptions) context.assume(conditions);
}

Expression boundOf(const Tree& tree, Context& context) {
  return tree.kind == Tree::Kind::Text ? context.parseBound(tree.text) : expressionOf(tree, context);
}

// Text is passed on unread, as it may be a whole problem and may deserve warnings.
Result integrate(const Problem& problem, Context& context) {
  const Tree& integrand = problem.integrand;
  const bool isText = integrand.kind == Tree::Kind::Text;
  if (problem.ranges.empty()) {
    return isText ? context.integrate(integrand.text, problem.variable)
                  : context.integrate(expressionOf(integrand, context), context.symbol(problem.variable));
  }
  std::vector<Range> ranges;
  ranges.reserve(problem.ranges.size());
  for (const Problem::Range& range : problem.ranges) {
    ranges.push_back({context.symbol(range.variable), boundOf(range.lower, context), boundOf(range.upper, context)});
  }
  return isText ? context.integrateOver(integrand.text, ranges)
                : context.integrateOver(expressionOf(integrand, context), ranges);
}

Outcome outcomeOf(const Result& result) {
  Outcome outcome{.status = result.status(),
                  .message = result.message(),
                  .warnings = result.warnings(),
                  .verification = result.verification(),
                  .isNonelementary = result.isNonelementary(),
                  .realPart = result.realPart(),
                  .imaginaryPart = result.imaginaryPart()};
  if (result.hasExpression()) outcome.answer = treeOf(result.expression());
  for (const Format format : {Format::Wolfram, Format::SymPy, Format::Maxima, Format::Latex}) {
    if (result.status() == Status::Numeric) outcome.decimals.push_back(result.decimal(format));
    if (auto lines = result.explanation(format); !lines.empty()) outcome.explanations.push_back(std::move(lines));
  }
  for (const Step& step : result.steps()) {
    outcome.steps.push_back(
        {step.rule(), step.method(), step.reference(), step.depth(), treeOf(step.integral()), treeOf(step.result())});
  }
  return outcome;
}

}  // namespace

Outcome solve(const Problem& problem, Context& context) {
  try {
    configure(problem, context);
    return outcomeOf(integrate(problem, context));
  } catch (const Error& error) {
    return {.status = error.cause() == Error::Cause::Limit ? Status::Limit : Status::Error, .message = error.what()};
  }
}

}  // namespace integrum::python
