// The canonical forms of Abs and its like, of conditions and of Piecewise.
#include "runtime/expr/real_functions.h"

#include <gtest/gtest.h>

#include "runtime/expr/errors.h"
#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

TEST(RealFunctions, TakeOneForm) {
  const TestArena arena;
  const std::pair<const char*, const char*> cases[] = {
      {"Abs[-3/2] + Sign[-5] + Floor[-1/2] + Re[2 + 3*I] + DiracDelta[1]", "3/2"},
      {"Abs[-2*Pi*x]", "2*Pi*Abs[x]"},
      {"Abs[2 - x]", "Abs[x - 2]"},
      {"Abs[b - a]", "Abs[a - b]"},
      {"Abs[I*Abs[x]]", "Abs[x]"},
      {"Sign[2 - x]", "-Sign[x - 2]"},
      {"Sign[-3*a/(1 - x)]", "Sign[a/(x - 1)]"},
      {"Sign[(1 - x)^2]", "Sign[(x - 1)^2]"},
      {"Sign[Sqrt[1 - x]]", "Sign[Sqrt[1 - x]]"},
      {"Floor[x + 5/2]", "2 + Floor[1/2 + x]"},
      {"Floor[x - 2*Floor[a]]", "Floor[x] - 2*Floor[a]"},
      {"Floor[Floor[x]/2]", "Floor[Floor[x]/2]"},
      {"Re[1 + I + 2*x]", "1 + 2*Re[x]"},
      {"DiracDelta[-2*x]", "DiracDelta[x]/2"},
      {"1 < 2 <= 2 && x > 0 && x > 0", "x > 0"},
      {"x < 0 || x + Pi > x", "True"},
      {"!(x < 1) && x < Infinity", "x >= 1"},
      {"Element[a | 2, Integers]", "Element[a, Integers]"},
      {"Piecewise[{{a, 1 > 2}, {b, x > 0}, {c, True}, {d, x < 0}}, e]", "Piecewise[{{b, x > 0}}, c]"},
      {"Piecewise[{{a, x > 0}, {0, x < -1}}]", "Piecewise[{{a, x > 0}}, 0]"},
      {"Piecewise[{{a, x > 0}}, a]", "a"},
      {"UnitStep[0] + HeavisideTheta[0] + Ceiling[1/3] + Mod[-1, 3] + Surd[-8, 3]", "5/2"},
      {"Max[1, Pi, 3] + Min[x + 1, x]", "Pi + x"},
      {"Surd[x, 2]", "Sqrt[x]"},
      {"ArcTan[-1, 0] + ArcTan[1, 1]", "5*Pi/4"},
  };
  for (const auto& [text, form] : cases) EXPECT_EQ(write(read(text)), form) << text;
  for (const char* text : {"Piecewise[{x, x > 0}]", "Mod[x, 0]", "Surd[x, 1/2]", "ArcTan[0, 0]"}) {
    EXPECT_THROW(read(text), InputError) << text;
  }
}

TEST(RealFunctions, SubstitutionLeavesABranchThatIsOutOfReach) {
  const TestArena arena;
  const Expr e = read("Piecewise[{{Sin[x]/x, x != 0}}, 1]");
  EXPECT_EQ(substitute(e, variable(), 0), Expr(1));
  EXPECT_EQ(substitute(e, variable(), 2), read("Sin[2]/2"));
}

TEST(RealFunctions, AreFoundThroughDeclarations) {
  const TestArena arena;
  for (const char* text : {"1 + Sin[Abs[a]]", "Erf[Max[x, 1]]", "x^Mod[x, 2]", "ArcTan[a, x]", "UnitStep[x]"}) {
    EXPECT_TRUE(holdsRealFunction(read(text))) << text;
  }
  for (const char* text : {"Sqrt[x^2]", "Erf[x] + f[x] + EllipticK[x]", "Re*Max*Sin[x]"}) {
    EXPECT_FALSE(holdsRealFunction(read(text))) << text;
  }
}

}  // namespace
}  // namespace integrum::core
