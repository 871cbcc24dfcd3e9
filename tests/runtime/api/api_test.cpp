// The public C++ and C APIs.
#include <gtest/gtest.h>

#include <atomic>
#include <optional>
#include <thread>

#include "integrum/integrum.h"
#include "integrum/integrum_c.h"
#include "runtime/engine/rule_set.h"
#include "runtime/expr/arena.h"

extern "C" int integrateFromC(const char* integrand, char* answer, std::size_t size);

namespace integrum {
namespace {

// One rule, which gives whatever the test wants for every integrand.
template <class Rewriter>
class OneRule final : public core::RuleSet {
 public:
  explicit OneRule(Rewriter rewriter) : rewriter_(std::move(rewriter)) {}
  core::Rewrite apply(core::Expr integrand) const override { return {&info_, rewriter_(integrand)}; }
  std::span<const core::RuleInfo> rules() const override { return {&info_, 1}; }

 private:
  Rewriter rewriter_;
  core::RuleInfo info_{"guess", "guessing", "", "", 0};
};

template <class Work>
std::optional<Error::Cause> causeOf(const Work& work) {
  try {
    work();
    return std::nullopt;
  } catch (const Error& error) {
    return error.cause();
  }
}

TEST(Api, ReportsEachStatus) {
  Context context;
  const std::pair<const char*, Status> cases[] = {{"x^2", Status::Solved},
                                                  {"x + x^x", Status::Partial},
                                                  {"x^x", Status::Unsolved},
                                                  {"9^9^9^9", Status::Limit},
                                                  {"x +", Status::Error}};
  for (const auto& [text, status] : cases) {
    const Result result = context.integrate(text);
    EXPECT_EQ(result.status(), status) << text;
    EXPECT_EQ(result.message().empty(), status == Status::Solved) << text;
    EXPECT_EQ(result.hasExpression(), status < Status::Limit) << text;
  }
  EXPECT_EQ(context.integrate("x^x").expression().toString(), "Int[x^x, x]");
  EXPECT_EQ(context.integrate("x +").column(), 4U);
  EXPECT_EQ(context.integrate("x", "Pi").status(), Status::Error);
  EXPECT_EQ(context.integrate("t").warnings().size(), 1U);
}

TEST(Api, GivesTheQuestionAsItWasRead) {
  Context context;
  EXPECT_EQ(context.integrate("2t dt").question().toString(), "Int[2*t, t]");
  EXPECT_EQ(context.integrate("\\int_0^a t^2 dt").question().toString(), "Int[t^2, {t, 0, a}]");
  EXPECT_THROW(context.integrate("sin(").question(), Error);
}

TEST(Api, SaysWhereNoIntegralIsElementary) {
  Context context;
  for (const char* text : {"x^x", "x + x^x", "Sin[Sin[a*x]]"}) {
    const Result result = context.integrate(text);
    EXPECT_TRUE(result.isNonelementary()) << text;
    EXPECT_NE(result.message().find("no elementary antiderivative"), std::string::npos) << text;
  }
  EXPECT_TRUE(context.integrate("t^t", "t").isNonelementary());
  for (const char* text : {"x^2", "E^(x^2)", "f[x]", "Sqrt[x + Sin[x]]", "Assuming[a > 0, Int[Sin[Sin[a*x]], x]]"}) {
    EXPECT_FALSE(context.integrate(text).isNonelementary()) << text;
  }
}

TEST(Api, BuildsIntegratesAndInspects) {
  Context context;
  const Expression t = context.symbol("t");
  const Expression integrand = context.number(3) * pow(t, context.number(2));
  const Expression answer = context.integrate(integrand, t).expression();
  ASSERT_EQ(answer.kind(), Expression::Kind::Power);
  EXPECT_EQ(answer.operand(0).name(), "t");
  EXPECT_EQ(answer.operand(1).name(), "3");
  EXPECT_TRUE(answer.derivative(t) == integrand);
  EXPECT_EQ(answer.substitute(t, context.number(-1, 2)).name(), "-1/8");
  EXPECT_EQ(answer.evaluate({{"t", {0, 2}}}), std::complex<double>(0, -8));
  EXPECT_EQ(context.call("Sin", {-t / context.symbol("Pi")}).toString(Format::Maxima), "-sin(t/%pi)");
}

TEST(Api, ThrowsErrorsWithTheirCause) {
  Context context;
  const Expression x = context.symbol("x");
  EXPECT_EQ(causeOf([&] { context.parse("(x"); }), Error::Cause::Input);
  EXPECT_EQ(causeOf([&] { context.symbol("a+b"); }), Error::Cause::Input);
  EXPECT_EQ(causeOf([&] { context.call("Sin", {x, x}); }), Error::Cause::Input);
  EXPECT_EQ(causeOf([&] { x.operand(0); }), Error::Cause::Input);
  EXPECT_EQ(causeOf([&] { x.evaluate(); }), Error::Cause::Input);
  EXPECT_EQ(causeOf([&] { x.derivative(x + x); }), Error::Cause::Input);
  EXPECT_EQ(causeOf([&] { context.number(1, 0); }), Error::Cause::Undefined);
  EXPECT_EQ(causeOf([&] { context.parse("1/x").evaluate({{"x", 0}}); }), Error::Cause::Undefined);
  EXPECT_EQ(causeOf([&] { context.parse("9^9^9^9"); }), Error::Cause::Limit);
}

TEST(Api, ExpressionsOutliveTheirMemoryAndCrossContexts) {
  const char* text = "a*Log[x]^(1/3) + 10^30/7";
  Context context;
  const Expression early = context.parse(text);
  const Expression foreign = Context().parse(text);
  EXPECT_GT(context.memoryUsed(), 0U);
  context.releaseMemory();
  EXPECT_EQ(context.memoryUsed(), 0U);
  EXPECT_TRUE(early == foreign);
  EXPECT_EQ((context.parse(text) + early - foreign - foreign).toString(), "0");
}

TEST(Api, AddedRulesComeFirstAndVerificationWithholdsAWrongAnswer) {
  const OneRule guess([](core::Expr integrand) { return integrand * core::variable() / 2; });
  Context context;
  context.addRules(guess);
  context.setRecordSteps(true);
  EXPECT_EQ(context.integrate("x^2").expression().toString(), "x^3/2");

  context.setVerify(true);
  const Result wrong = context.integrate("x^2");
  EXPECT_EQ(wrong.verification(), Verification::Failed);
  EXPECT_EQ(wrong.status(), Status::Unsolved);
  EXPECT_EQ(wrong.expression().toString(), "Int[x^2, x]");

  const Result right = context.integrate("t", "t");
  EXPECT_EQ(right.verification(), Verification::Passed);
  const std::vector<Step> steps = right.steps();
  ASSERT_EQ(steps.size(), 1U);
  EXPECT_STREQ(steps[0].method(), "guessing");
  EXPECT_EQ(steps[0].integral().toString(), "Int[t, t]");
  EXPECT_EQ(steps[0].result().toString(), "t^2/2");
}

TEST(Api, EachLimitEndsEndlessWork) {
  const OneRule endless([](core::Expr integrand) -> core::Expr {
    for (std::int64_t n = 0;; ++n) core::power(integrand, n);
  });
  Context context;
  context.addRules(endless);
  context.setTimeLimit(0.01);
  EXPECT_EQ(context.integrate("x").message(), "the time limit is reached");
  context.setTimeLimit(0);
  context.setMemoryLimit(1 << 20);
  context.releaseMemory();
  const Result result = context.integrate("x");
  EXPECT_EQ(result.message(), "the memory limit of 1 MB is reached");
  EXPECT_EQ(result.expression().toString(), "Int[x, x]");

  Context brief;
  brief.setStepLimit(1);
  EXPECT_EQ(brief.integrate("x + 1/x").status(), Status::Limit);
}

TEST(ApiThreads, AnotherThreadCancelsUntilResumed) {
  std::atomic<bool> started = false;
  const OneRule waiting([&](core::Expr) -> core::Expr {
    for (started = true;;) core::Arena::current().poll();
  });
  Context context;
  context.addRules(waiting);
  std::thread canceller([&] {
    while (!started) std::this_thread::yield();
    context.cancel();
  });
  const Result result = context.integrate("x");
  canceller.join();
  EXPECT_EQ(result.message(), "cancelled");
  EXPECT_EQ(result.expression().toString(), "Int[x, x]");
  EXPECT_EQ(causeOf([&] { context.parse("x"); }), Error::Cause::Limit);
  context.resume();
  EXPECT_EQ(context.parse("x").name(), "x");
}

TEST(ApiThreads, ContextsShareNothing) {
  const auto answerAll = [](std::string& answers) {
    Context context;
    context.setVerify(true);
    for (int n = 1; n < 40; ++n) {
      answers += context.integrate("(a+b*x)^" + std::to_string(n) + "/x + 7^30*x").expression().toString();
    }
  };
  std::string here;
  std::string there;
  std::thread other([&] { answerAll(there); });
  answerAll(here);
  other.join();
  EXPECT_EQ(here, there);
}

TEST(CApi, WorksFromC) {
  char answer[100];
  EXPECT_EQ(integrateFromC("3t^2", answer, sizeof answer), INTEGRUM_SOLVED);
  EXPECT_STREQ(answer, "t**3");
  EXPECT_EQ(integrateFromC("t/0", answer, sizeof answer), INTEGRUM_ERROR);
  EXPECT_STREQ(answer, "column 3: division by zero");
  EXPECT_EQ(integrateFromC(nullptr, answer, sizeof answer), INTEGRUM_ERROR);
  EXPECT_STREQ(answer, "an argument is NULL");
}

TEST(CApi, GivesStepsTreesAndValues) {
  using Owned = std::unique_ptr<integrum_expression, decltype(&integrum_expression_free)>;
  const auto own = [](integrum_expression* expression) { return Owned(expression, integrum_expression_free); };
  integrum_context* context = integrum_context_new();
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_TIME_LIMIT, -1), 0);
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_RECORD_STEPS, 1), 1);
  EXPECT_EQ(integrum_set_option(context, INTEGRUM_VERIFY, 1), 1);

  const Owned integrand = own(integrum_parse(context, "1/x"));
  integrum_result* result = integrum_integrate_expression(context, integrand.get(), nullptr);
  EXPECT_EQ(integrum_result_verification(result), INTEGRUM_PASSED);
  EXPECT_EQ(integrum_result_warning(result, 0), nullptr);
  ASSERT_EQ(integrum_step_count(result), 1U);
  EXPECT_STRNE(integrum_step_rule(result, 0), "");
  EXPECT_EQ(integrum_step_result(context, result, 1), nullptr);
  EXPECT_STREQ(integrum_last_error(context), "there is no step 1");

  const Owned logarithm = own(integrum_step_result(context, result, 0));
  EXPECT_EQ(integrum_expression_kind(logarithm.get()), INTEGRUM_CALL);
  EXPECT_EQ(integrum_expression_kind(own(integrum_operand(context, logarithm.get(), 0)).get()), INTEGRUM_SYMBOL);
  const Owned slope = own(integrum_derivative(context, logarithm.get(), "x"));
  const Owned inverted = own(integrum_substitute(context, slope.get(), "x", integrand.get()));
  const char* names[] = {"x"};
  const double point[] = {3, 4};
  double value[2] = {};
  EXPECT_EQ(integrum_evaluate(context, inverted.get(), 1, names, point, value), 1);
  EXPECT_EQ(std::complex<double>(value[0], value[1]), std::complex<double>(3, 4));
  integrum_result_free(result);
  integrum_context_free(context);
}

TEST(CApi, GivesExplanationsInEachFormat) {
  const auto taken = [](char* text) {
    const std::unique_ptr<char, decltype(&integrum_string_free)> owned(text, integrum_string_free);
    return std::string(text == nullptr ? "NULL" : text);
  };
  integrum_context* context = integrum_context_new();
  integrum_result* result = integrum_integrate(context, "tan(x)", nullptr);
  EXPECT_EQ(integrum_explanation_count(result), 0U);
  integrum_result_free(result);

  EXPECT_EQ(integrum_set_option(context, INTEGRUM_EXPLAIN, 1), 1);
  result = integrum_integrate(context, "tan(x)", nullptr);
  EXPECT_EQ(integrum_explanation_count(result), 3U);
  EXPECT_EQ(integrum_explanation_depth(result, 1), 1U);
  EXPECT_EQ(integrum_explanation_depth(result, 2), 0U);
  EXPECT_EQ(taken(integrum_explanation_sentence(context, result, 2, INTEGRUM_MAXIMA)), "Put back u = cos(x).");
  EXPECT_EQ(taken(integrum_explanation_sentence(context, result, 2, INTEGRUM_LATEX)),
            R"(Put back $u = \cos\left(x\right)$.)");
  EXPECT_EQ(taken(integrum_explanation_equation(context, result, 1, INTEGRUM_WOLFRAM)), "Int[1/u, u] = Log[u]");
  EXPECT_EQ(taken(integrum_explanation_equation(context, result, 1, INTEGRUM_SYMPY)), "Integral(1/u, u) = log(u)");

  // A cancelled context writes nothing, so these lines must have been kept.
  integrum_cancel(context);
  EXPECT_EQ(taken(integrum_explanation_sentence(context, result, 2, INTEGRUM_SYMPY)), "Put back u = cos(x).");

  EXPECT_EQ(taken(integrum_explanation_sentence(context, result, 3, INTEGRUM_WOLFRAM)), "NULL");
  EXPECT_STREQ(integrum_last_error(context), "there is no line 3");
  EXPECT_EQ(integrum_explanation_depth(result, 3), 0U);
  EXPECT_EQ(integrum_explanation_count(nullptr), 0U);
  EXPECT_EQ(taken(integrum_explanation_equation(context, nullptr, 0, INTEGRUM_WOLFRAM)), "NULL");
  integrum_result_free(result);
  integrum_context_free(context);
}

}  // namespace
}  // namespace integrum
