// `grade-compiled`: grades the built-in rules as the product runs them.
#include "builtinRules.h"
#include "tools/grader/command.h"

int main(int argc, char** argv) {
  return integrum::grader::runCommandLine(argc, argv, &integrum::generated::builtinRules());
}
