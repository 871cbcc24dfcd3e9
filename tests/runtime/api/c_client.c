/* A client in real C, so that the header is compiled as C and linked with C names. */
#include <stdio.h>

#include "integrum/integrum_c.h"

/* Writes the antiderivative for SymPy, or the cause of the failure, and gives the status. */
int integrateFromC(const char* integrand, char* answer, size_t size) {
  integrum_context* context = integrum_context_new();
  integrum_result* result = integrum_integrate(context, integrand, "t");
  integrum_expression* expression = integrum_result_expression(context, result);
  char* text = integrum_write(context, expression, INTEGRUM_SYMPY);
  const integrum_status status = integrum_result_status(result);
  snprintf(answer, size, "%s", text != NULL ? text : integrum_last_error(context));

  integrum_context_free(context);
  integrum_result_free(result);
  integrum_expression_free(expression);
  integrum_string_free(text);
  return (int)status;
}
