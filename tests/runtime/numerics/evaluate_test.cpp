// Values against a reference and against identities, on balls and in doubles; the zero and sign tests.
#include "runtime/numerics/evaluate.h"

#include <gtest/gtest.h>

#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"
#include "runtime/numerics/zero_test.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

struct ReferenceValue {
  const char* text;
  Complex value;
};

// Computed with mpmath at 30 digits. Most lie on a cut.
constexpr ReferenceValue kReferenceValues[] = {
    {"(-8/3)^(1/3)", {0.693361274350635, 1.200936955176}},
    {"Log[-7/3]", {0.847297860387204, 3.14159265358979}},
    {"ArcSin[7/3]", {1.5707963267949, -1.49099630899481}},
    {"ArcSin[-7/3]", {-1.5707963267949, 1.49099630899481}},
    {"ArcCos[7/3]", {0, 1.49099630899481}},
    {"ArcCos[-7/3]", {3.14159265358979, -1.49099630899481}},
    {"ArcTan[7/3*I]", {1.5707963267949, 0.458145365937078}},
    {"ArcTan[-7/3*I]", {-1.5707963267949, -0.458145365937078}},
    {"ArcCot[2/5*I]", {-1.5707963267949, -0.423648930193602}},
    {"ArcCot[-7/3]", {-0.404891786285083, 0}},
    {"ArcSec[2/5]", {0, 1.56679923697241}},
    {"ArcCsc[-2/5]", {-1.5707963267949, 1.56679923697241}},
    {"ArcSinh[7/3*I]", {1.49099630899481, 1.5707963267949}},
    {"ArcSinh[-7/3*I]", {-1.49099630899481, -1.5707963267949}},
    {"ArcCosh[2/5]", {0, 1.15927948072741}},
    {"ArcCosh[-7/3]", {1.49099630899481, 3.14159265358979}},
    {"ArcTanh[7/3]", {0.458145365937078, -1.5707963267949}},
    {"ArcTanh[-7/3]", {-0.458145365937078, 1.5707963267949}},
    {"ArcCoth[2/5]", {0.423648930193602, -1.5707963267949}},
    {"ArcSech[-2/5]", {1.56679923697241, 3.14159265358979}},
    {"ArcSech[7/3]", {0, 1.12788528272126}},
    {"ArcCsch[2/5*I]", {-1.56679923697241, -1.5707963267949}},
    {"EllipticK[7/3]", {1.1769829900299, -1.25683008037011}},
    {"EllipticE[7/3]", {0.547492109037368, 0.749961369763757}},
    {"EllipticF[7/3,1/3]", {2.63148350480689, 0}},
    {"EllipticF[1,3]", {1.00107738045611, -0.728453936819177}},
    {"EllipticE[-5+I,1/3]", {-4.43989649704254, 0.76706734882058}},
    {"EllipticPi[1/5,1/3]", {1.94955195563166, 0}},
    {"EllipticPi[1/5,7/3,1/3]", {3.02766372056835, 0}},
    {"EllipticPi[-2,1/2+I/3,3]", {0.455217719268443, 0.307878929315809}},
    {"Erf[1+I]", {1.31615128169795, 0.190453469237835}},
    {"Erfc[7/3]", {0.000967428450247746, 0}},
    {"Erfi[2/5]", {0.47662463965134, 0}},
    {"FresnelS[7/3]", {0.581028286097444, 0}},
    {"FresnelC[1+I]", {2.55579377810244, 2.55579377810244}},
    {"ExpIntegralEi[-7/3]", {-0.0310833906506316, 0}},
    {"ExpIntegralE[2,-7/3]", {-4.38846385877005, -7.33038285837618}},
    {"LogIntegral[-7/3]", {0.0109509264351786, 3.83519392182744}},
    {"SinIntegral[7/3]", {1.7327758753036, 0}},
    {"CosIntegral[-7/3]", {0.337412131731821, 3.14159265358979}},
    {"SinhIntegral[1+I]", {0.882453805007918, 1.10422265823558}},
    {"CoshIntegral[-7/3]", {3.13461309612379, 3.14159265358979}},
    {"Gamma[-7/3]", {-1.30575658444689, 0}},
    {"Gamma[1/3,-7/3]", {-1.9592482088138, -8.03357509477176}},
    {"PolyLog[2,7/3]", {2.4447349478014, -2.66186473359479}},
    {"PolyLog[3,-5+I]", {-3.55655316398346, 0.548591087028874}},
    {"Hypergeometric2F1[1/3,1/2,4/3,7/3]", {1.05717161030722, -0.472345358398478}},
    {"Hypergeometric2F1[1,2/3,5/3,-200+I]", {0.0607261515415327, 0.000185836079524101}},
    {"Hypergeometric2F1[7/3,1/2,1/3,7/3]", {-4.50731885716635e-31, -0.794984257380246}},
    {"HypergeometricPFQ[{1,1,1},{2,2,2},-7/3]", {0.783818736133868, 0}},
    {"AppellF1[1/3,1/2,-2/3,4/3,1/5,2/5*I]", {1.03011462352183, -0.0706049449792005}},
    {"AppellF1[1/3,1/2,-2/3,4/3,1/5,7/3]", {0.521961039911069, 0.156389793976036}},
    {"AppellF1[-4/3,1/2,2,3/7,-5/4-2*I/3,-1/3+I/7]", {5.75149936281684, 0.323581394684911}},
};

void expectValue(const char* text, const Assignment& point, Complex wanted) {
  for (const auto method : {evaluate, estimate}) {
    const std::optional<Complex> found = method(read(text), point);
    ASSERT_TRUE(found) << text;
    EXPECT_LE(std::abs(*found - wanted), 1e-11 * std::abs(wanted)) << text << " is " << *found << ", not " << wanted;
  }
}

TEST(Evaluate, AgreesWithReferenceValues) {
  const TestArena arena;
  for (const auto& [text, value] : kReferenceValues) expectValue(text, {}, value);
}

TEST(Evaluate, KeepsToTheSideOfACutThatIsNearerThanADoubleCanTell) {
  const TestArena arena;
  const ReferenceValue cases[] = {
      {"EllipticF[Pi/2 - 1/10^20 + 2*I, 1/2]", {0.390153658277066, 1.85407467730137}},
      {"EllipticF[Pi/2 + 1/10^20 + 2*I, 1/2]", {3.31799569632568, 1.85407467730137}},
      {"EllipticE[-3*Pi/2 - 1/10^20 + 2*I, 1/2]", {-2.64539596102849, 0.503430796253696}},
      {"HypergeometricPFQ[{1/3, 1/5, 1/2}, {2, 3/2}, 3 + I/10^400]", {1.04325125947626, 0.0298542232172777}},
  };
  for (const auto& [text, value] : cases)
    EXPECT_LE(std::abs(evaluate(read(text), {}).value_or(0) - value), 1e-11) << text;
}

TEST(Evaluate, MeetsClassicalValues) {
  const TestArena arena;
  const std::pair<const char*, const char*> cases[] = {
      {"EllipticK[1/2]", "Gamma[1/4]^2/(4*Sqrt[Pi])"},
      {"2*EllipticE[1/2]*EllipticK[1/2] - EllipticK[1/2]^2", "Pi/2"},  // Legendre's relation.
      {"ArcTan[-1, -2]", "ArcTan[2] - Pi"},
      {"PolyLog[2, 1/2]", "Pi^2/12 - Log[2]^2/2"},
      {"Hypergeometric2F1[1/3, 1/5, 2, 1]", "Gamma[22/15]/(Gamma[5/3]*Gamma[9/5])"},  // Gauss's sum.
      // The amplitude lies on the edge of a period strip.
      {"EllipticF[ArcSin[2], 1/4]", "EllipticK[1/4] - I*EllipticK[3/4]"},
      {"EllipticF[ArcSin[3/2], 1/4]", "EllipticK[1/4] - I*EllipticF[ArcSin[Sqrt[20/27]], 3/4]"},
      {"EllipticF[Pi - ArcSin[3/2], 1/4]", "EllipticK[1/4] + I*EllipticF[ArcSin[Sqrt[20/27]], 3/4]"},
  };
  for (const auto& [left, right] : cases) expectValue(left, {}, evaluate(read(right), {}).value());
}

TEST(Evaluate, KeepsIdentitiesAcrossThePlaneAndOnCuts) {
  const TestArena arena;
  const std::pair<const char*, const char*> identities[] = {
      {"ArcSin[x]", "-I*Log[I*x + Sqrt[1 - x^2]]"},
      {"ArcCosh[x]", "Log[x + Sqrt[x - 1]*Sqrt[x + 1]]"},
      {"ArcTan[x]", "I/2*(Log[1 - I*x] - Log[1 + I*x])"},
      {"Tan[x]*Csc[x] + Coth[x]*Sech[x] + Cot[x]*Sec[x]", "1/Cos[x] + 1/Sinh[x] + 1/Sin[x]"},
      {"Hypergeometric2F1[1/2, 1/2, 1, x]", "2/Pi*EllipticK[x]"},
      {"x*HypergeometricPFQ[{1, 1, 1}, {2, 2}, x]", "PolyLog[2, x]"},
      {"HypergeometricPFQ[{1/3, 7/2, -6/5}, {7/2, 2/7}, x]", "Hypergeometric2F1[1/3, -6/5, 2/7, x]"},
      {"AppellF1[1/3, 1/2, 3/4, 7/5, x, x]", "Hypergeometric2F1[1/3, 5/4, 7/5, x]"},
      {"AppellF1[-4/3, 1/2, 3/4, 5/4, x, -3]", "4^(4/3)*Hypergeometric2F1[-4/3, 1/2, 5/4, (x + 3)/4]"},
      {"AppellF1[1, 1, 1, 2, x, 5]", "(Log[-4] - Log[1 - x])/(x - 5)"},
      {"AppellF1[1/3, 1/2, 3/4, 1/3, x, -3]", "(1 - x)^(-1/2)/4^(3/4)"},
      {"AppellF1[-1, 1/2, 3/4, 2, x, 4]", "-1/2 - x/4"},
      {"RootSum[Function[Slot[1]^3 - x*Slot[1] + 1], Function[1/(3 - Slot[1])]]", "(27 - x)/(28 - 3*x)"},
      {"Subst[Sin[x], x, x^2]", "Sin[x^2]"},
  };
  for (const Complex x : {Complex(0.4), {-0.4}, {2.5}, {-2.5, -0.0}, {0, 2.5}, {0, -2.5}, {3, -0.01}, {-7, 4}}) {
    const Assignment point{{{variable(), x}}};
    SCOPED_TRACE(x);
    for (const auto& [left, right] : identities) expectValue(left, point, evaluate(read(right), point).value());
  }
}

TEST(Evaluate, OutlastsCancellationAndFindsTheSideOfACut) {
  const TestArena arena;
  EXPECT_NEAR(evaluate(read("10^40*(Sqrt[10^80 + 1] - 10^40)"), {}).value().real(), 0.5, 1e-15);
  EXPECT_EQ(evaluate(read("Sin[1]^2 + Cos[1]^2 - 1"), {}), Complex(0));
  expectValue("Sqrt[E^I + E^(-I) - 2*Cos[1] - 4]", {}, {0, 2});
}

TEST(Evaluate, GivesNothingWhereThereIsNoValue) {
  const TestArena arena;
  const Assignment point{{{variable(), 1}}};
  for (const char* text : {"a + x", "1/(x - 1)", "Log[x - 1]", "ArcTanh[x]", "{x}", "E^(1000*x)", "Gamma[-x]",
                           "Hypergeometric2F1[1/2, 1/3, -x, 1/4]", "AppellF1[10^9*x, 1, 1, 1/2, 2, 3]"}) {
    EXPECT_FALSE(evaluate(read(text), point)) << text;
    EXPECT_FALSE(estimate(read(text), point)) << text;
  }
}

TEST(ZeroTest, SeparatesZerosFromTheRest) {
  const TestArena arena;
  for (const char* zero : {"0", "Sin[a]^2 + Cos[a]^2 - 1", "Sqrt[5 + 2*Sqrt[6]] - Sqrt[2] - Sqrt[3]",
                           "(Sqrt[a] + Sqrt[b])^2 - a - b - 2*Sqrt[a]*Sqrt[b]", "(f[a] + 1)^2 - f[a]^2 - 2*f[a] - 1",
                           "Sqrt[(1 + I)^4] - 2*I", "Sqrt[(a + 1)^2 - a^2 - 2*a - 1]"}) {
    EXPECT_FALSE(clearlyNonzero(read(zero))) << zero;
    EXPECT_TRUE(vanishesNumerically(read(zero))) << zero;
  }
  for (const char* nonzero : {"1/3", "a - b", "Sqrt[a] - 1", "f[a] - g[a]", "Pi - 355/113"}) {
    EXPECT_TRUE(clearlyNonzero(read(nonzero))) << nonzero;
    EXPECT_FALSE(vanishesNumerically(read(nonzero))) << nonzero;
  }
  for (const char* nearly : {"Sqrt[a^2] - a", "Sqrt[a*b] - Sqrt[a]*Sqrt[b]", "Log[E^(9*a)] - 9*a",
                             "Sqrt[10^400 + 1]/10^200 - 1", "1 - Tanh[500]", "1 - Erf[30]", "Cos[E^(-900)] - 1",
                             "Sqrt[10^80 + 1] - 10^40", "1/(Sin[a]^2 + Cos[a]^2 - 1)"}) {
    EXPECT_FALSE(vanishesNumerically(read(nearly))) << nearly;
  }
}

TEST(ZeroTest, FindsWhereAnIdentityFailsWhateverTheNames) {
  const TestArena arena;
  for (char letter = 'b'; letter < 'x'; ++letter) {
    for (const char* text :
         {"Sqrt[a*z] - Sqrt[a]*Sqrt[z]", "Sqrt[-a*z] - Sqrt[a]*Sqrt[-z]", "Sqrt[(z + 900)^2] - z - 900"}) {
      EXPECT_FALSE(vanishesNumerically(substitute(read(text), symbol("z"), symbol({&letter, 1})))) << text << letter;
    }
  }
}

TEST(ZeroTest, GivesSignsOfRealConstantsOnly) {
  const TestArena arena;
  const std::pair<const char*, std::optional<int>> cases[] = {
      {"0", 0},
      {"5 - Sqrt[33]", -1},
      {"Pi - 3", 1},
      {"Sqrt[10^80 + 1] - 10^40", 1},
      {"a", {}},
      {"f[1]", {}},
      {"Sqrt[3 - Pi]", {}},
      {"ArcSin[2]", {}},
      {"1 + I*(Sqrt[10^80 + 1] - 10^40)", {}},
      {"1 + Sqrt[10^40 - Sqrt[10^80 + 1]]", {}},
  };
  for (const auto& [text, sign] : cases) EXPECT_EQ(signOfConstant(read(text)), sign) << text;
}

}  // namespace
}  // namespace integrum::core
