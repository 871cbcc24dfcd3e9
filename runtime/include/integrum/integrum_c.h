/* Integrum's C API: opaque handles over the C++ API of integrum.h, which says more on each operation.
 *
 * No exception leaves these functions. One that fails returns NULL or 0, and integrum_last_error gives the cause.
 * Passing that NULL on fails in turn and keeps the cause. Handles can be freed in any order, and freeing NULL is
 * harmless. A context and the handles made with it are for one thread at a time. */
#ifndef INTEGRUM_INTEGRUM_C_H
#define INTEGRUM_INTEGRUM_C_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct integrum_context integrum_context;
typedef struct integrum_expression integrum_expression;
typedef struct integrum_result integrum_result;
typedef struct integrum_rules integrum_rules; /* The address of a generated integrum::core::RuleSet. */

typedef enum { INTEGRUM_WOLFRAM, INTEGRUM_SYMPY, INTEGRUM_MAXIMA, INTEGRUM_LATEX } integrum_format;
typedef enum {
  INTEGRUM_SOLVED,
  INTEGRUM_PARTIAL,
  INTEGRUM_UNSOLVED,
  INTEGRUM_LIMIT,
  INTEGRUM_ERROR,
  INTEGRUM_DIVERGENT,
  INTEGRUM_NUMERIC
} integrum_status;
typedef enum { INTEGRUM_BOTH_SIDES, INTEGRUM_FROM_ABOVE, INTEGRUM_FROM_BELOW } integrum_side;
typedef enum { INTEGRUM_NOT_ASKED, INTEGRUM_PASSED, INTEGRUM_FAILED, INTEGRUM_INCONCLUSIVE } integrum_verification;
typedef enum {
  INTEGRUM_NUMBER,
  INTEGRUM_SYMBOL,
  INTEGRUM_SUM,
  INTEGRUM_PRODUCT,
  INTEGRUM_POWER,
  INTEGRUM_CALL,
  INTEGRUM_NO_EXPRESSION = -1
} integrum_kind;
typedef enum {
  INTEGRUM_TIME_LIMIT,   /* Seconds. */
  INTEGRUM_MEMORY_LIMIT, /* Bytes. */
  INTEGRUM_STEP_LIMIT,
  INTEGRUM_RECORD_STEPS,    /* 0 or 1. */
  INTEGRUM_VERIFY,          /* 0 or 1. */
  INTEGRUM_REAL,            /* 0 or 1: answers that are real and continuous on the real line. */
  INTEGRUM_CASES,           /* 0 or 1: a Piecewise for the special values of parameters. */
  INTEGRUM_DIGITS,          /* 1 to 1000, of the value of a definite integral. */
  INTEGRUM_PRINCIPAL_VALUE, /* 0 or 1. */
  INTEGRUM_EULERS_E,        /* Where e is Euler's number: 0 nowhere, 1 in powers and bounds, 2 everywhere. */
  INTEGRUM_EXPLAIN          /* 0 or 1: a derivation for a student. */
} integrum_option;

/* What follows is all that the shared library exports to C. */
#pragma GCC visibility push(default)

const char* integrum_version(void);

integrum_context* integrum_context_new(void);
void integrum_context_free(integrum_context* context);
/* Of the last call with this context that failed; valid until the next one fails. */
const char* integrum_last_error(const integrum_context* context);
int integrum_set_option(integrum_context* context, integrum_option option, double value);
/* Adds conditions, such as "a > 0", that hold in every later integration. */
int integrum_assume(integrum_context* context, const char* conditions);
void integrum_clear_assumptions(integrum_context* context);
int integrum_add_rules(integrum_context* context, const integrum_rules* rules);
/* Stops the call in progress, and every later one until integrum_resume. Safe from any thread. */
void integrum_cancel(integrum_context* context);
void integrum_resume(integrum_context* context);
int integrum_release_memory(integrum_context* context);

/* The caller frees each expression that it is given, and each string that is not const. */
void integrum_expression_free(integrum_expression* expression);
void integrum_string_free(char* text);

integrum_expression* integrum_parse(integrum_context* context, const char* text);
char* integrum_write(integrum_context* context, const integrum_expression* expression, integrum_format format);
integrum_kind integrum_expression_kind(const integrum_expression* expression);
char* integrum_expression_name(integrum_context* context, const integrum_expression* expression);
size_t integrum_operand_count(const integrum_expression* expression);
integrum_expression* integrum_operand(integrum_context* context, const integrum_expression* expression, size_t index);
integrum_expression* integrum_derivative(integrum_context* context, const integrum_expression* expression,
                                         const char* symbol);
integrum_expression* integrum_substitute(integrum_context* context, const integrum_expression* expression,
                                         const char* symbol, const integrum_expression* value);
/* `values` has a real and an imaginary part for each of the `count` names, and `result` receives such a pair. */
int integrum_evaluate(integrum_context* context, const integrum_expression* expression, size_t count,
                      const char* const* names, const double* values, double* result);

/* A NULL variable is x. Bad text and limits are reported in the result's status. */
integrum_result* integrum_integrate(integrum_context* context, const char* text, const char* variable);
integrum_result* integrum_integrate_expression(integrum_context* context, const integrum_expression* integrand,
                                               const char* variable);
integrum_result* integrum_integrate_between(integrum_context* context, const char* text, const char* variable,
                                            const char* lower, const char* upper);
integrum_result* integrum_limit(integrum_context* context, const char* text, const char* variable, const char* point,
                                integrum_side side);
void integrum_result_free(integrum_result* result);
integrum_status integrum_result_status(const integrum_result* result);
integrum_verification integrum_result_verification(const integrum_result* result);
/* Whether an integral remains, and it is proved that no antiderivative is elementary. */
int integrum_result_is_nonelementary(const integrum_result* result);
integrum_expression* integrum_result_expression(integrum_context* context, const integrum_result* result);
/* These strings live as long as the result. Past the last warning or step they are NULL. */
const char* integrum_result_message(const integrum_result* result);
const char* integrum_result_warning(const integrum_result* result, size_t index);
/* The decimal value of a definite integral, or NULL if there is none. */
const char* integrum_result_real_part(const integrum_result* result);
const char* integrum_result_imaginary_part(const integrum_result* result);

/* The lines of the explanation. The two strings are the caller's to free. */
size_t integrum_explanation_count(const integrum_result* result);
size_t integrum_explanation_depth(const integrum_result* result, size_t index);
char* integrum_explanation_sentence(integrum_context* context, const integrum_result* result, size_t index,
                                    integrum_format format);
char* integrum_explanation_equation(integrum_context* context, const integrum_result* result, size_t index,
                                    integrum_format format);
size_t integrum_step_count(const integrum_result* result);
const char* integrum_step_rule(const integrum_result* result, size_t index);
const char* integrum_step_method(const integrum_result* result, size_t index);
integrum_expression* integrum_step_integrand(integrum_context* context, const integrum_result* result, size_t index);
integrum_expression* integrum_step_result(integrum_context* context, const integrum_result* result, size_t index);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif

#endif
