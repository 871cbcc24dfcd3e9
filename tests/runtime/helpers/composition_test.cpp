// The helpers that see an expression as a function of a part, called by name as rule text calls them.
#include <gtest/gtest.h>

#include <utility>
#include <vector>

#include "runtime/expr/errors.h"
#include "runtime/helpers/comparisons.h"
#include "runtime/io/reader.h"
#include "tests/support/arena.h"
#include "tests/support/call_helper.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

TEST(CompositionHelpers, GiveTheirDocumentedValues) {
  TestArena arena;
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"ProportionalQ[a*x+b*x, x]", "True"},
      {"ProportionalQ[1+x, 1+1000001*x/1000000]", "False"},
      {"ProportionalQ[Sqrt[x^2], x]", "False"},
      {"ProportionalQ[x, 0]", "False"},
      {"ConstantRatio[k*Tan[x], Sin[x]/Cos[x]]", "k"},
      {"ConstantRatio[Sin[2*x], Sin[x]*Cos[x]]", "2"},
      {"ConstantRatio[(x-Sqrt[2])*(x+Sqrt[2]), 3*x^2-6]", "1/3"},
      {"LogDerivative[c*x^m*F^(b*x)/(1+x)]", "m/x+b*Log[F]-1/(1+x)"},
      {"AlgebraicFunctionQ[{Sqrt[x], x^m}, x]", "True"},
      {"AlgebraicFunctionQ[{x, Log[x]}, x]", "False"},
      {"FunctionOfQ[x*Log[x], Log[x]]", "False"},
      {"FunctionOfQ[Sin[x^3], x^2]", "False"},
      {"InTermsOf[Sin[x^4]/x^2, x^2]", "Sin[x^2]/x"},
      {"InTermsOf[Sqrt[1+E^(1+2*x)], E^x]", "Sqrt[1+E*x^2]"},
      {"InTermsOf[Log[2*x+2*Sin[x]], 1+x+Sin[x]]", "Log[2*x-2]"},
      {"ChainRuleForms[Cos[x]*Sqrt[Sin[x]]]", "{{Sqrt[x], Sin[x], 1}}"},
      {"ChainRuleForms[x*Sqrt[Sin[x]]]", "{}"},
      {"LowerDerivative[f''[2*x]]", "f'[2*x]"},
      {"HasExponentialQ[Log[1+a^x]]", "True"},
      {"HasExponentialQ[x^x+E^a*x^n]", "False"},
      {"ExponentialFunctionQ[Sin[E^x]]", "True"},
      {"ExponentialFunctionQ[x+E^x]", "False"},
      {"Logarithms[Log[a]*Log[1+Log[x]]]", "{Log[x], Log[1+Log[x]]}"},
      {"InExponential[4^x/(1+8^x)]", "{x^2/(1+x^3), 2^x}"},
      {"InExponential[E^x*Sqrt[1+E^(-2*x)]]", "{Sqrt[1+x^2]/x, E^(-x)}"},
      {"InExponential[E^(x+E^x)]", "{x*E^x, E^x}"},
      {"IndependentParts[E^x*(1+1/x)]", "{{E^x, (1+x)/x}}"},
      {"MatchDerivative[E^(x^2)*(1+2*x^2), E^(x^2), {}]", "x*E^(x^2)"},
      {"MatchDerivative[(1+E^x)/(x+E^x), 1, {Log[x+E^x]}]", "Log[x+E^x]"}};
  for (const auto& [text, expected] : cases) {
    const Expr value = callHelper(text);
    EXPECT_TRUE(value == read(expected) || eqQ(value, read(expected))) << text << " gave " << write(value);
  }
}

TEST(CompositionHelpers, RejectWhatIsOutsideTheirDomain) {
  TestArena arena;
  for (const char* text : {"ConstantRatio[x, 1+x]", "InTermsOf[x+Log[x], Log[x]]", "LowerDerivative[f[x]]",
                           "InExponential[2^x+3^x]", "InExponential[E^(x^2)]", "InExponential[x*E^x]",
                           "InExponential[E^x+Sqrt[E^(2*x)]]", "MatchDerivative[E^(x^2), E^(x^2), {}]"}) {
    EXPECT_THROW(callHelper(text), Undefined) << text;
  }
}

}  // namespace
}  // namespace integrum::core
