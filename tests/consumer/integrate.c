/* Prints the antiderivative of its argument, through the C API. */
#include <integrum/integrum_c.h>
#include <stdio.h>

int main(int count, char** arguments) {
  if (count != 2) return 2;
  integrum_context* context = integrum_context_new();
  integrum_result* result = integrum_integrate(context, arguments[1], NULL);
  integrum_expression* answer = integrum_result_expression(context, result);
  char* text = integrum_write(context, answer, INTEGRUM_WOLFRAM);
  puts(text != NULL ? text : integrum_last_error(context));
  integrum_string_free(text);
  integrum_expression_free(answer);
  integrum_result_free(result);
  integrum_context_free(context);
  return 0;
}
