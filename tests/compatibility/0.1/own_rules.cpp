// Prints the answer to each argument after the first, which names the rule set to add.
#include <integrum/integrum.h>
#include <integrum/integrum_c.h>

#include <iostream>
#include <string_view>

#include "constructs.h"
#include "lateRules.h"

int main(int count, char** arguments) {
  if (count < 2) return 2;
  const std::string_view set = arguments[1];
  integrum::Context context;
  if (set == "constructs") context.addRules(integrum::generated::constructs());
  if (set == "late") context.addRules(integrum::generated::lateRules());
  for (int i = 2; i < count; ++i) std::cout << context.integrate(arguments[i]).expression().toString() << '\n';

  integrum_context* handle = integrum_context_new();
  const int added =
      integrum_add_rules(handle, reinterpret_cast<const integrum_rules*>(&integrum::generated::lateRules()));
  integrum_context_free(handle);
  return added == 1 ? 0 : 1;
}
