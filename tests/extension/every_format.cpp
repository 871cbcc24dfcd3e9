// Prints the verified answer to a problem in each format, and then the rules that gave it.
#include <integrum/integrum.h>

#include <iostream>

int main(int argc, char** argv) try {
  using integrum::Format;
  if (argc != 2) return 2;
  integrum::Context context;
  context.setVerify(true);
  context.setRecordSteps(true);
  const integrum::Result result = context.integrate(argv[1]);
  for (const Format format : {Format::Wolfram, Format::SymPy, Format::Maxima, Format::Latex}) {
    std::cout << result.expression().toString(format) << '\n';
  }
  for (const integrum::Step& step : result.steps()) std::cout << step.rule() << '\n';
  return result.status() == integrum::Status::Solved && result.verification() != integrum::Verification::Passed ? 1 : 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
