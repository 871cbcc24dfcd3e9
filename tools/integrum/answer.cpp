// Everything that the command has to say about one problem, with its expressions written out.
#include "tools/integrum/answer.h"

#include <chrono>
#include <new>

#include "runtime/io/writer.h"

namespace integrum::command {
namespace {

std::vector<WrittenStep> writeSteps(const Result& result, Format format) {
  std::vector<WrittenStep> steps;
  std::size_t bytes = 0;
  for (const Step& step : result.steps()) {
    const WrittenStep& written = steps.emplace_back(
        WrittenStep{step.rule(), step.method(), step.reference(), step.depth(), step.integrand().toString(format),
                    step.integral().toString(format), step.result().toString(format)});
    bytes += written.integral.size() + written.result.size();
    if (bytes > core::kMostOutputBytes) throw Error(Error::Cause::Limit, "the steps are too long to write");
  }
  return steps;
}

Answer writeAnswer(const Result& result, const Options& options) {
  const Format format = options.format;
  Answer answer;
  answer.status = result.status();
  answer.message = result.message();
  answer.column = result.column();
  answer.warnings = result.warnings();
  answer.verification = result.verification();
  answer.isNonelementary = result.isNonelementary();
  if (result.hasExpression()) answer.result = result.toString(format);
  answer.realPart = result.realPart();
  answer.imaginaryPart = result.imaginaryPart();
  if (options.digits && result.status() == Status::Solved) answer.decimal = result.decimal(format);
  answer.steps = writeSteps(result, format);
  if (options.explain) answer.explanation = result.explanation(format);
  return answer;
}

}  // namespace

Context contextFor(const Options& options) {
  Context context;
  for (const std::string& conditions : options.assumptions) context.assume(conditions);
  context.setTimeLimit(options.timeout);
  context.setRecordSteps(options.steps);
  context.setExplain(options.explain);
  context.setVerify(options.verify);
  context.setReal(options.real);
  context.setCases(options.cases);
  context.setPrincipalValue(options.principalValue);
  context.setEulersE(options.euler ? EulersE::Everywhere : options.atPrompt ? EulersE::InPowers : EulersE::Nowhere);
  if (options.digits) context.setDigits(*options.digits);
  return context;
}

Answer solve(const std::string& text, const Options& options, Context& context) {
  const auto start = std::chrono::steady_clock::now();
  Answer answer;
  try {
    answer =
        writeAnswer(options.from && options.to ? context.integrate(text, options.variable, *options.from, *options.to)
                                               : context.integrate(text, options.variable),
                    options);
  } catch (const Error& error) {
    answer.status = error.cause() == Error::Cause::Limit ? Status::Limit : Status::Error;
    answer.message = error.what();
  } catch (const std::bad_alloc&) {
    answer.status = Status::Limit;
    answer.message = "out of memory";
  } catch (const std::exception& error) {
    answer.message = std::string("internal error: ") + error.what();
  }
  context.releaseMemory();
  answer.micros = std::chrono::ceil<std::chrono::microseconds>(std::chrono::steady_clock::now() - start).count();
  return answer;
}

}  // namespace integrum::command
