// Prints the antiderivative of its argument, through the C++ API.
#include <integrum/integrum.h>

#include <iostream>

int main(int count, char** arguments) {
  if (count != 2) return 2;
  integrum::Context context;
  std::cout << context.integrate(arguments[1]).expression().toString() << '\n';
}
