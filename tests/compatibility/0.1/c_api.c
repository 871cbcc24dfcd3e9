/* Uses each function of integrum_c.h but integrum_add_rules, which own_rules.cpp has. */
#include <integrum/integrum_c.h>
#include <string.h>

#include "check.h"

/* These two free what they are given. */
static int is_text(char* text, const char* expected) {
  const int same = text != NULL && strcmp(text, expected) == 0;
  integrum_string_free(text);
  return same;
}

static int is_written(integrum_context* context, integrum_expression* e, const char* expected) {
  const int same = is_text(integrum_write(context, e, INTEGRUM_WOLFRAM), expected);
  integrum_expression_free(e);
  return same;
}

static integrum_status status_of(integrum_context* context, const char* text) {
  integrum_result* result = integrum_integrate(context, text, NULL);
  const integrum_status status = integrum_result_status(result);
  integrum_result_free(result);
  return status;
}

static void enumerations(void) {
  CHECK(INTEGRUM_WOLFRAM == 0 && INTEGRUM_SYMPY == 1 && INTEGRUM_MAXIMA == 2 && INTEGRUM_LATEX == 3);
  CHECK(INTEGRUM_SOLVED == 0 && INTEGRUM_PARTIAL == 1 && INTEGRUM_UNSOLVED == 2 && INTEGRUM_LIMIT == 3);
  CHECK(INTEGRUM_ERROR == 4 && INTEGRUM_NOT_ASKED == 0 && INTEGRUM_PASSED == 1 && INTEGRUM_FAILED == 2);
  CHECK(INTEGRUM_INCONCLUSIVE == 3 && INTEGRUM_NUMBER == 0 && INTEGRUM_SYMBOL == 1 && INTEGRUM_SUM == 2);
  CHECK(INTEGRUM_PRODUCT == 3 && INTEGRUM_POWER == 4 && INTEGRUM_CALL == 5 && INTEGRUM_NO_EXPRESSION == -1);
  CHECK(INTEGRUM_TIME_LIMIT == 0 && INTEGRUM_MEMORY_LIMIT == 1 && INTEGRUM_STEP_LIMIT == 2);
  CHECK(INTEGRUM_RECORD_STEPS == 3 && INTEGRUM_VERIFY == 4);
}

static void expressions(integrum_context* context) {
  const char* const names[] = {"x"};
  const double values[] = {0, 2};
  double value[2] = {0, 1};
  integrum_expression* square = integrum_parse(context, "x**2");
  integrum_expression* a = integrum_parse(context, "a");
  CHECK(integrum_expression_kind(square) == INTEGRUM_POWER && integrum_operand_count(square) == 2);
  CHECK(is_text(integrum_expression_name(context, a), "a"));
  CHECK(is_text(integrum_write(context, square, INTEGRUM_SYMPY), "x**2"));
  CHECK(is_written(context, integrum_operand(context, square, 1), "2"));
  CHECK(is_written(context, integrum_derivative(context, square, "x"), "2*x"));
  CHECK(is_written(context, integrum_substitute(context, square, "x", a), "a^2"));
  CHECK(integrum_evaluate(context, square, 1, names, values, value) && value[0] < -3.999 && value[0] > -4.001);
  CHECK(integrum_parse(context, "x +") == NULL && integrum_last_error(context)[0] != '\0');
  CHECK(integrum_write(context, NULL, INTEGRUM_WOLFRAM) == NULL);
  integrum_expression_free(square);
  integrum_expression_free(a);
}

static void results(integrum_context* context) {
  CHECK(integrum_set_option(context, INTEGRUM_RECORD_STEPS, 1) && integrum_set_option(context, INTEGRUM_VERIFY, 1));
  integrum_expression* cosine = integrum_parse(context, "cos(t)");
  integrum_result* result = integrum_integrate_expression(context, cosine, "t");
  CHECK(integrum_result_status(result) == INTEGRUM_SOLVED && integrum_result_verification(result) == INTEGRUM_PASSED);
  CHECK(is_written(context, integrum_result_expression(context, result), "Sin[t]"));
  CHECK(integrum_result_message(result)[0] == '\0' && integrum_result_warning(result, 0) == NULL);
  CHECK(integrum_step_count(result) > 0 && integrum_step_rule(result, 0) && integrum_step_method(result, 0));
  CHECK(is_written(context, integrum_step_integrand(context, result, 0), "Cos[t]"));
  integrum_expression* rewritten = integrum_step_result(context, result, 0);
  CHECK(rewritten != NULL);
  integrum_expression_free(rewritten);
  integrum_expression_free(cosine);
  integrum_result_free(result);

  CHECK(status_of(context, "x/0") == INTEGRUM_ERROR && status_of(context, "x^x^x") == INTEGRUM_UNSOLVED);
  integrum_cancel(context);
  CHECK(status_of(context, "x") == INTEGRUM_LIMIT);
  integrum_resume(context);
  CHECK(integrum_release_memory(context) && status_of(context, "x") == INTEGRUM_SOLVED);
}

int main(void) {
  integrum_context* context = integrum_context_new();
  CHECK(strchr(integrum_version(), '.') != NULL);
  enumerations();
  expressions(context);
  results(context);
  integrum_context_free(context);
  return failures;
}
