// Limits whose values are known.
#include "runtime/limit/limit.h"

#include <gtest/gtest.h>

#include <optional>
#include <string>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

struct KnownLimit {
  const char* expression;
  const char* point;   // A last + or - gives the side.
  const char* wanted;  // A value; Grows[direction] or Grows[]; None; or Unknown.
  const char* assumed = nullptr;
};

Expr outcomeAsExpression(const LimitOutcome& outcome) {
  switch (outcome.kind) {
    case LimitOutcome::Kind::Finite: return outcome.value;
    case LimitOutcome::Kind::Infinite: return call(symbol("Grows"), ExprSpan(&outcome.value, outcome.value ? 1 : 0));
    case LimitOutcome::Kind::None: return symbol("None");
    default: return symbol("Unknown");
  }
}

void expectLimits(std::initializer_list<KnownLimit> table) {
  for (const KnownLimit& row : table) {
    const TestArena arena;
    std::optional<AssumptionScope> scope;
    if (row.assumed != nullptr) scope.emplace(read(row.assumed), true);
    std::string point = row.point;
    const char side = point.back();
    const bool oneSided = side == '+' || side == '-';
    if (oneSided) point.pop_back();
    const Expr e = read(row.expression);
    const Expr found = outcomeAsExpression(oneSided ? limit(e, read(point), side == '+' ? Side::Above : Side::Below)
                                                    : limitFromBothSides(e, read(point)));
    EXPECT_TRUE(isZero(found - read(row.wanted)))
        << row.expression << " at " << row.point << " gave " << write(found) << ", not " << row.wanted;
  }
}

TEST(Limit, CancelsInPowerSeries) {
  expectLimits({
      {"x^2 + 1", "2", "5"},
      {"Sin[x]/x", "0", "1"},
      {"(Sin[Tan[x]] - Tan[Sin[x]])/x^7", "0", "-1/30"},
      {"(ArcSin[x] - Pi/2)/Sqrt[1 - x]", "1-", "-Sqrt[2]"},
      {"ArcCosh[x]/Sqrt[x - 1]", "1", "Sqrt[2]"},
      {"ArcSinh[x] - Log[x]", "Infinity", "Log[2]"},
      {"Sqrt[x^2 + x] + x", "-Infinity", "-1/2"},
      {"(1 + a/x)^x", "Infinity", "E^a"},
      {"x^x", "0", "1"},
      {"(x^n - 1)/(x - 1)", "1", "n"},
      {"1/x", "0", "Grows[]"},
      {"1/x^2", "0", "Grows[1]"},
      {"ArcSec[x]", "0+", "Grows[I]"},
  });
}

TEST(Limit, FindsJumpsAtPointsThatHideTheirZeros) {
  expectLimits({
      {"ArcTan[2*Tan[x]/Sqrt[3]]", "Pi/2-", "Pi/2"},
      {"ArcTan[2*Tan[x]/Sqrt[3]]", "Pi/2", "None"},
      {"ArcTan[Tan[(3*x + 7)/2]/3]", "(Pi - 7)/3+", "-Pi/2"},
      {"ArcTan[1/(3*Cos[2*x + 5] - 1)]", "(ArcCos[1/3] - 5)/2+", "-Pi/2"},
      {"ArcTan[1/(x^2 + 2*x - 2)]", "Sqrt[3] - 1-", "-Pi/2"},
      {"ArcTan[1/(x - 1 - Sqrt[2])]", "Sqrt[3 + 2*Sqrt[2]]+", "Pi/2"},
      {"ArcTan[1/(E^x - 2)]", "Log[2]-", "-Pi/2"},
      {"Sin[x]/Sqrt[1 + Cos[x]]", "Pi+", "-Sqrt[2]"},
      {"(Log[4] - 2*Log[2] + x)/x", "0", "1"},
      {"Sqrt[Sec[x] - 1]*Sqrt[4 + 4*Sec[x]]*Cot[x]*ArcTanh[Sqrt[2]*Sqrt[Sec[x]]/Sqrt[Sec[x] - 1]]", "0+", "-I*Pi"},
  });
}

TEST(Limit, KeepsToPrincipalBranches) {
  expectLimits({
      {"Log[-1 + I*x]", "0-", "-I*Pi"},
      {"Log[-1 + I*x]", "0+", "I*Pi"},
      {"Log[-1 + x]", "0", "I*Pi"},
      {"Sqrt[-4 + x - I*x^3]", "0+", "-2*I"},
      {"Log[E^(I*x)]", "Pi+", "-I*Pi"},
      {"Log[I - x] - Log[x]", "Infinity", "I*Pi"},
      {"Log[-I - x] - Log[x]", "Infinity", "-I*Pi"},
      {"Log[-1 - I*E^(-1/x)]", "0+", "-I*Pi"},
      {"Log[-1 - I/Log[x]]", "0+", "I*Pi"},
      {"ArcTan[2*I + x]", "0-", "-Pi/2 + I*Log[3]/2"},
      {"ArcTan[2*I + x]", "0+", "Pi/2 + I*Log[3]/2"},
      {"ArcSin[2 + I*x]", "0+", "Pi/2 + I*ArcCosh[2]"},
      {"ArcCoth[x]", "0-", "I*Pi/2"},
      {"x^(1/3)/Abs[x]^(1/3)", "0-", "(-1)^(1/3)"},
      {"ExpIntegralEi[-1 + I*x]", "0+", "ExpIntegralEi[-1] + I*Pi"},
      {"CosIntegral[-1 + I*x]", "0-", "CosIntegral[1] - I*Pi"},
      {"PolyLog[2, 2 + I*x]", "0+", "Pi^2/4 + I*Pi*Log[2]"},
      {"Gamma[1/3, -1 + I*x]", "0-", "Unknown"},
  });
}

TEST(Limit, ComparesExponentialsAndLogarithms) {
  expectLimits({
      {"E^(-1/x)/x^5", "0+", "0"},
      {"E^(-1/x)", "0", "None"},
      {"(3^x + 5^x)^(1/x)", "Infinity", "5"},
      {"E^x*(E^(1/x - E^(-x)) - E^(1/x))", "Infinity", "-1"},
      {"E^E^E^(x + E^(-x))/E^E^E^x", "Infinity", "Grows[1]"},
      {"(E^(x*E^(-x)/(E^(-x) + E^(-2*x^2/(x + 1)))) - E^x)/x", "Infinity", "-E^2"},
      {"x*Log[x]*Log[x*E^x - x^2]^2/Log[Log[x^2 + 2*E^E^(3*x^3*Log[x])]]", "Infinity", "1/3"},
      {"(Log[Log[x] + Log[Log[x]]] - Log[Log[x]])*Log[x]/Log[Log[x] + Log[Log[Log[x]]]]", "Infinity", "1"},
      {"x^Log[x]/x^100", "Infinity", "Grows[1]"},
      {"Tanh[x]", "-Infinity", "-1"},
  });
}

TEST(Limit, BoundsWhatOscillates) {
  expectLimits({
      {"E^(-x)*Sin[x]", "Infinity", "0"},
      {"Sin[1/x]", "0+", "None"},
      {"Sin[Log[x]]", "0+", "None"},
      {"x*Sin[x]", "Infinity", "None"},
      {"Cos[x]", "Infinity", "None", "True"},
      {"x*(2 + Sin[x])", "Infinity", "Grows[1]"},
      {"x*E^(I*x)", "Infinity", "Grows[]"},
      {"Sin[x]^2 + Cos[x]^2", "Infinity", "1"},
      {"(x + Sin[x])/(x + Cos[x])", "Infinity", "1"},
      {"Abs[Sin[x]]/x", "Infinity", "0"},
      {"ArcTan[2*Tan[x]]/x", "Infinity", "0"},
      {"Tan[x]/x", "Infinity", "Unknown"},
      {"1/(x*(1 + Sin[x]))", "Infinity", "Unknown"},
      {"x^Sin[x]/Sqrt[x]", "Infinity", "Unknown"},
  });
}

TEST(Limit, TakesOnePieceOfAStep) {
  expectLimits({
      {"x*Log[Abs[x]]", "0", "0"},
      {"Re[ArcTanh[1/x]]/x", "0", "1"},
      {"Abs[1 + I*x]", "1", "Sqrt[2]"},
      {"(-1)^Floor[x/Pi]", "Pi-", "1"},
      {"(-1)^Floor[x/Pi]*Cos[x]", "Pi", "None"},
      {"Floor[Cos[x]]", "0", "0"},
      {"Floor[x]/x", "Infinity", "1"},
      {"Piecewise[{{x, x < 1}}, 3]", "1-", "1"},
      {"Piecewise[{{x, x < 1}}, 3]", "1+", "3"},
      {"Piecewise[{{7, x == 1}}, x]", "1", "1"},
      {"Max[x, x^2]/x", "0+", "1"},
      {"Mod[x, 2]", "4-", "2"},
      {"ArcTan[-1, x]", "0-", "-Pi"},
  });
}

TEST(Limit, ObeysAssumptions) {
  expectLimits({
      {"Sign[a*x + b]", "-b/a+", "Sign[a]", "True"},
      {"ArcTan[1/(a*x + b)]", "-b/a-", "-Pi*Sign[a]/2", "True"},
      {"Floor[a*x]", "0+", "(Sign[a] - 1)/2", "True"},
      {"ArcTan[(b + a*Tan[x/2])/Sqrt[a^2 - b^2]]", "Pi-", "Pi/2", "a > b > 0"},
      {"Sqrt[a + I*x]", "0-", "1/Sqrt[1/a]", "True"},
      {"Log[-1 + I*a*x]", "0+", "I*Pi*Sign[a]", "True"},
      {"Tanh[a*x]", "Infinity", "Sign[a]", "True"},
      {"Piecewise[{{3, a*x > 0}}, 1]", "0+", "2 + Sign[a]", "True"},
      {"x^n*E^(-a*x)", "Infinity", "0", "a > 0"},
      {"x^3*E^(a*x)", "-Infinity", "0", "a > 0"},
      {"E^(a*x^3) + 1/(1 + E^(-x^2))", "-Infinity", "1", "a > 0"},
      {"E^(a*x)*(E^x^2 + 2)/(E^(x^2 + a*x) + 1)", "Infinity", "1", "a < 0"},
      {"x^n*E^(-a*x)", "Infinity", "Unknown", "True"},
      {"x^n", "0+", "Unknown", "n >= 0"},
      {"Log[1 + x + x^m + x^n]", "0+", "0", "m > 0 && n > 0"},
      {"E^(-a*x)*(a*Sin[b*x] + b*Cos[b*x])", "Infinity", "0", "a > 0"},
      {"x/(x + Sqrt[a^2] - a)", "0+", "1", "a > 0"},
      {"x/(x + Sqrt[a^2] - a)", "0+", "(1 + Sign[a])/2", "True"},
      {"x/(x + Sin[n*Pi])", "0+", "1", "Element[n, Integers]"},
      {"Sqrt[Log[x]^2]/Log[x]", "0+", "-1", "0 < x < 1"},
  });
}

TEST(Limit, UsesTheSeriesOfDeclaredFunctions) {
  expectLimits({
      {"Erf[Sqrt[a]*x]", "-Infinity", "-1", "a > 0"},
      {"x*E^(x^2)*(1 - Erf[x])", "Infinity", "1/Sqrt[Pi]"},
      {"Erf[(1 + I)*x]", "Infinity", "1"},
      {"Erfi[(-1)^(1/4)*x]", "Infinity", "I"},
      {"Gamma[x + 1]/(Sqrt[x]*(x/E)^x)", "Infinity", "Sqrt[2*Pi]"},
      {"Gamma[x] - 1/x", "0", "-EulerGamma"},
      {"(Gamma[x] - 1/x + EulerGamma)/x", "0", "EulerGamma^2/2 + Pi^2/12"},
      {"(Zeta[1 + x] - 1/x - EulerGamma)/x", "0", "Unknown"},  // It needs more terms than are declared.
      {"Gamma[n + 1, x]", "0+", "Gamma[n + 1]", "n > -1"},
      {"Gamma[0, x] + Log[x]", "0+", "-EulerGamma"},
      {"Gamma[1/3, -I*x]", "Infinity", "0"},
      {"ExpIntegralEi[x] - Log[x]", "0+", "EulerGamma"},
      {"ExpIntegralEi[I*x]", "Infinity", "I*Pi"},
      {"SinIntegral[x]", "Infinity", "Pi/2"},
      {"(SinIntegral[x] - x)/x^3", "0", "-1/18"},
      {"FresnelS[x]", "Infinity", "1/2"},
      {"LogIntegral[x]", "0+", "0"},
      {"PolyLog[2, E^(2*I*x)]", "Pi", "Pi^2/6"},
      {"PolyLog[3, x]", "1", "PolyLog[3, 1]"},
      {"PolyLog[3, -E^x] + x^3/6 + Pi^2*x/6", "Infinity", "0"},
      {"EllipticF[ArcSin[x], 1/2]", "1", "EllipticK[1/2]"},
      {"EllipticF[x, 2]", "Pi/4", "EllipticF[Pi/4, 2]"},
      {"EllipticF[x, 1]", "Pi/2-", "Unknown"},
      {"(EllipticK[x] - EllipticE[x])/x", "0", "Pi/4"},
      {"EllipticK[x]", "1-", "Grows[1]"},
      {"x*Hypergeometric2F1[1/3, 1, 4/3, -x^3]", "Infinity", "2*Pi/(3*Sqrt[3])"},
      {"Hypergeometric2F1[1/3, 1, 4/3, x]", "1-", "Grows[1]"},
      {"(AppellF1[1/2, 1/3, 1/4, 3/2, x, -x] - 1)/x", "0", "1/36"},
      {"AppellF1[1/2, 1, 1/4, 3/2, x, -x]", "1-", "Unknown"},
      {"f[x]", "0", "Unknown"},
  });
}

TEST(Limit, SumsOverRoots) {
  expectLimits({
      {"RootSum[#^3 + # + 1 &, Log[x - #]/(3*#^2 + 1) &]", "Infinity", "0"},
      {"RootSum[#^3 + # + 1 &, Log[x - #]/(3*#^2 + 1) &]", "Infinity", "0", "True"},
      {"RootSum[#^3 + # + 1 &, Log[x - #] &]", "Infinity", "Grows[1]"},
      {"RootSum[#^3 + # + 1 &, Log[x - #] &]", "1", "Log[3]"},
      {"RootSum[#^3 + # - 2 &, Log[x - #] &]", "1+", "Unknown"},
  });
}

}  // namespace
}  // namespace integrum::core
