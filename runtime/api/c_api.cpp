// The C API, as a thin layer over the C++ one that catches every exception.
#include <algorithm>
#include <array>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>

#include "integrum/integrum.h"
#include "integrum/integrum_c.h"

struct integrum_context {
  integrum::Context context;
  char lastError[256] = "";  // Fixed, as running out of memory must be reported too.
};

struct integrum_expression {
  integrum::Expression value;
};

struct integrum_result {
  integrum::Result value;
  std::vector<integrum::Step> steps = value.steps();
  // By format. All but the first are written when they are first asked for.
  mutable std::array<std::vector<integrum::ExplanationLine>, INTEGRUM_LATEX + 1> explanations{value.explanation()};
};

namespace {

static_assert(INTEGRUM_LATEX == static_cast<int>(integrum::Format::Latex));
static_assert(INTEGRUM_ERROR == static_cast<int>(integrum::Status::Error));
static_assert(INTEGRUM_NUMERIC == static_cast<int>(integrum::Status::Numeric));
static_assert(INTEGRUM_FROM_BELOW == static_cast<int>(integrum::Side::Below));
static_assert(INTEGRUM_INCONCLUSIVE == static_cast<int>(integrum::Verification::Inconclusive));
static_assert(INTEGRUM_CALL == static_cast<int>(integrum::Expression::Kind::Call));

void noteFailure(integrum_context& context, const char* cause) {
  std::snprintf(context.lastError, sizeof context.lastError, "%s", cause);
}

// The result of `work`, or null or 0 if it throws or one of `required` is null.
template <class Work, class... Required>
auto guarded(integrum_context* context, const Work& work, const Required*... required) noexcept -> decltype(work()) {
  if (context == nullptr) return {};
  const bool lacksArgument = ((required == nullptr) || ...);
  if (lacksArgument) {
    if (context->lastError[0] == '\0') noteFailure(*context, "an argument is NULL");
    return {};
  }
  try {
    return work();
  } catch (const std::bad_alloc&) {
    noteFailure(*context, "out of memory");
  } catch (const std::exception& error) {
    noteFailure(*context, error.what());
  }
  return {};
}

integrum_expression* handleFor(integrum::Expression value) { return new integrum_expression{std::move(value)}; }

char* copyForCaller(const std::string& text) {
  void* copy = std::malloc(text.size() + 1);
  if (copy == nullptr) throw std::bad_alloc();
  return static_cast<char*>(std::memcpy(copy, text.c_str(), text.size() + 1));
}

const integrum::Step& stepAt(const integrum_result& result, std::size_t index) {
  if (index >= result.steps.size()) throw std::out_of_range("there is no step " + std::to_string(index));
  return result.steps[index];
}

const integrum::ExplanationLine& explanationAt(const integrum_result& result, std::size_t index,
                                               integrum_format format) {
  if (index >= integrum_explanation_count(&result))
    throw std::out_of_range("there is no line " + std::to_string(index));
  if (static_cast<std::size_t>(format) >= result.explanations.size()) throw std::invalid_argument("unknown format");
  std::vector<integrum::ExplanationLine>& lines = result.explanations[format];
  if (lines.empty()) lines = result.value.explanation(static_cast<integrum::Format>(format));
  return lines[index];
}

int applyOption(integrum::Context& context, integrum_option option, double value) {
  if (!(value >= 0)) throw std::invalid_argument("an option's value cannot be negative");
  const auto count = static_cast<std::size_t>(std::min(value, static_cast<double>(SIZE_MAX / 2)));
  switch (option) {
    case INTEGRUM_TIME_LIMIT: context.setTimeLimit(value); return 1;
    case INTEGRUM_MEMORY_LIMIT: context.setMemoryLimit(count); return 1;
    case INTEGRUM_STEP_LIMIT: context.setStepLimit(count); return 1;
    case INTEGRUM_RECORD_STEPS: context.setRecordSteps(value != 0); return 1;
    case INTEGRUM_EXPLAIN: context.setExplain(value != 0); return 1;
    case INTEGRUM_VERIFY: context.setVerify(value != 0); return 1;
    case INTEGRUM_REAL: context.setReal(value != 0); return 1;
    case INTEGRUM_CASES: context.setCases(value != 0); return 1;
    case INTEGRUM_DIGITS: context.setDigits(static_cast<int>(std::min<std::size_t>(count, INT_MAX))); return 1;
    case INTEGRUM_PRINCIPAL_VALUE: context.setPrincipalValue(value != 0); return 1;
    case INTEGRUM_EULERS_E:
      if (count > 2) throw std::invalid_argument("the value of INTEGRUM_EULERS_E is 0, 1 or 2");
      context.setEulersE(static_cast<integrum::EulersE>(count));
      return 1;
  }
  throw std::invalid_argument("unknown option");
}

}  // namespace

const char* integrum_version(void) { return integrum::version(); }

integrum_context* integrum_context_new(void) {
  try {
    return new integrum_context;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

void integrum_context_free(integrum_context* context) { delete context; }
void integrum_expression_free(integrum_expression* expression) { delete expression; }
void integrum_result_free(integrum_result* result) { delete result; }
void integrum_string_free(char* text) { std::free(text); }

const char* integrum_last_error(const integrum_context* context) {
  return context == nullptr ? "the context is NULL" : context->lastError;
}

int integrum_set_option(integrum_context* context, integrum_option option, double value) {
  return guarded(context, [&] { return applyOption(context->context, option, value); });
}

int integrum_assume(integrum_context* context, const char* conditions) {
  const auto assume = [&] {
    context->context.assume(conditions);
    return 1;
  };
  return guarded(context, assume, conditions);
}

void integrum_clear_assumptions(integrum_context* context) {
  if (context != nullptr) context->context.clearAssumptions();
}

int integrum_add_rules(integrum_context* context, const integrum_rules* rules) {
  const auto add = [&] {
    context->context.addRules(*reinterpret_cast<const integrum::core::RuleSet*>(rules));
    return 1;
  };
  return guarded(context, add, rules);
}

void integrum_cancel(integrum_context* context) {
  if (context != nullptr) context->context.cancel();
}

void integrum_resume(integrum_context* context) {
  if (context != nullptr) context->context.resume();
}

int integrum_release_memory(integrum_context* context) {
  return guarded(context, [&] {
    context->context.releaseMemory();
    return 1;
  });
}

integrum_expression* integrum_parse(integrum_context* context, const char* text) {
  const auto parse = [&] { return handleFor(context->context.parse(text)); };
  return guarded(context, parse, text);
}

char* integrum_write(integrum_context* context, const integrum_expression* expression, integrum_format format) {
  const auto write = [&] { return copyForCaller(expression->value.toString(static_cast<integrum::Format>(format))); };
  return guarded(context, write, expression);
}

integrum_kind integrum_expression_kind(const integrum_expression* expression) {
  return expression == nullptr ? INTEGRUM_NO_EXPRESSION : static_cast<integrum_kind>(expression->value.kind());
}

char* integrum_expression_name(integrum_context* context, const integrum_expression* expression) {
  const auto name = [&] { return copyForCaller(expression->value.name()); };
  return guarded(context, name, expression);
}

size_t integrum_operand_count(const integrum_expression* expression) {
  return expression == nullptr ? 0 : expression->value.operandCount();
}

integrum_expression* integrum_operand(integrum_context* context, const integrum_expression* expression, size_t index) {
  const auto operand = [&] { return handleFor(expression->value.operand(index)); };
  return guarded(context, operand, expression);
}

integrum_expression* integrum_derivative(integrum_context* context, const integrum_expression* expression,
                                         const char* symbol) {
  const auto differentiate = [&] { return handleFor(expression->value.derivative(context->context.symbol(symbol))); };
  return guarded(context, differentiate, expression, symbol);
}

integrum_expression* integrum_substitute(integrum_context* context, const integrum_expression* expression,
                                         const char* symbol, const integrum_expression* value) {
  const auto replace = [&] {
    return handleFor(expression->value.substitute(context->context.symbol(symbol), value->value));
  };
  return guarded(context, replace, expression, symbol, value);
}

int integrum_evaluate(integrum_context* context, const integrum_expression* expression, size_t count,
                      const char* const* names, const double* values, double* result) {
  const auto evaluate = [&] {
    std::vector<std::pair<std::string, std::complex<double>>> point;
    for (std::size_t i = 0; i < count; ++i) {
      if (names == nullptr || values == nullptr || names[i] == nullptr) throw std::invalid_argument("a name is NULL");
      point.emplace_back(names[i], std::complex<double>(values[2 * i], values[2 * i + 1]));
    }
    const std::complex<double> value = expression->value.evaluate(point);
    result[0] = value.real();
    result[1] = value.imag();
    return 1;
  };
  return guarded(context, evaluate, expression, result);
}

integrum_result* integrum_integrate(integrum_context* context, const char* text, const char* variable) {
  const auto integrate = [&] {
    return new integrum_result{context->context.integrate(text, variable == nullptr ? "x" : variable)};
  };
  return guarded(context, integrate, text);
}

integrum_result* integrum_integrate_expression(integrum_context* context, const integrum_expression* integrand,
                                               const char* variable) {
  const auto integrate = [&] {
    const integrum::Expression symbol = context->context.symbol(variable == nullptr ? "x" : variable);
    return new integrum_result{context->context.integrate(integrand->value, symbol)};
  };
  return guarded(context, integrate, integrand);
}

integrum_result* integrum_integrate_between(integrum_context* context, const char* text, const char* variable,
                                            const char* lower, const char* upper) {
  const auto integrate = [&] {
    return new integrum_result{context->context.integrate(text, variable == nullptr ? "x" : variable, lower, upper)};
  };
  return guarded(context, integrate, text, lower, upper);
}

integrum_result* integrum_limit(integrum_context* context, const char* text, const char* variable, const char* point,
                                integrum_side side) {
  const auto limit = [&] {
    return new integrum_result{
        context->context.limit(text, variable == nullptr ? "x" : variable, point, static_cast<integrum::Side>(side))};
  };
  return guarded(context, limit, text, point);
}

const char* integrum_result_real_part(const integrum_result* result) {
  return result != nullptr && result->value.hasValue() ? result->value.realPart().c_str() : nullptr;
}

const char* integrum_result_imaginary_part(const integrum_result* result) {
  return result != nullptr && result->value.hasValue() ? result->value.imaginaryPart().c_str() : nullptr;
}

integrum_status integrum_result_status(const integrum_result* result) {
  return result == nullptr ? INTEGRUM_ERROR : static_cast<integrum_status>(result->value.status());
}

int integrum_result_is_nonelementary(const integrum_result* result) {
  return static_cast<int>(result != nullptr && result->value.isNonelementary());
}

integrum_verification integrum_result_verification(const integrum_result* result) {
  return result == nullptr ? INTEGRUM_NOT_ASKED : static_cast<integrum_verification>(result->value.verification());
}

integrum_expression* integrum_result_expression(integrum_context* context, const integrum_result* result) {
  const auto expression = [&] { return handleFor(result->value.expression()); };
  return guarded(context, expression, result);
}

const char* integrum_result_message(const integrum_result* result) {
  return result == nullptr ? "the result is NULL" : result->value.message().c_str();
}

const char* integrum_result_warning(const integrum_result* result, size_t index) {
  if (result == nullptr || index >= result->value.warnings().size()) return nullptr;
  return result->value.warnings()[index].c_str();
}

size_t integrum_explanation_count(const integrum_result* result) {
  return result == nullptr ? 0 : result->explanations.front().size();
}

size_t integrum_explanation_depth(const integrum_result* result, size_t index) {
  return index < integrum_explanation_count(result) ? result->explanations.front()[index].depth : 0;
}

char* integrum_explanation_sentence(integrum_context* context, const integrum_result* result, size_t index,
                                    integrum_format format) {
  return guarded(
      context, [&] { return copyForCaller(explanationAt(*result, index, format).sentence); }, result);
}

char* integrum_explanation_equation(integrum_context* context, const integrum_result* result, size_t index,
                                    integrum_format format) {
  return guarded(
      context, [&] { return copyForCaller(explanationAt(*result, index, format).equation); }, result);
}

size_t integrum_step_count(const integrum_result* result) { return result == nullptr ? 0 : result->steps.size(); }

const char* integrum_step_rule(const integrum_result* result, size_t index) {
  return index < integrum_step_count(result) ? result->steps[index].rule() : nullptr;
}

const char* integrum_step_method(const integrum_result* result, size_t index) {
  return index < integrum_step_count(result) ? result->steps[index].method() : nullptr;
}

integrum_expression* integrum_step_integrand(integrum_context* context, const integrum_result* result, size_t index) {
  const auto integrand = [&] { return handleFor(stepAt(*result, index).integrand()); };
  return guarded(context, integrand, result);
}

integrum_expression* integrum_step_result(integrum_context* context, const integrum_result* result, size_t index) {
  const auto rewritten = [&] { return handleFor(stepAt(*result, index).result()); };
  return guarded(context, rewritten, result);
}
