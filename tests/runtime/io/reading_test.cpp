// Reading: Wolfram syntax, input as people type it, the messages for both, and the decoding of files.
#include <gtest/gtest.h>

#include <set>

#include "runtime/expr/arena.h"
#include "runtime/io/problem.h"
#include "runtime/io/text_decoding.h"
#include "tests/runtime/io/reading_cases.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"

namespace integrum::core {
namespace {

using namespace std::string_literals;

class Reading : public testing::Test {
  TestArena arena_;
};

TEST_F(Reading, FollowsWolframPrecedence) {
  const Expr a = symbol("a");
  const Expr b = symbol("b");
  const Expr x = variable();
  const std::pair<const char*, Expr> cases[] = {
      {"-a^b", -power(a, b)},
      {"a^b^x", power(a, power(b, x))},
      {"a^-b x", power(a, -b) * x},
      {"a/b x", a * x / b},
      {"a/b/x", a / (b * x)},
      {"a - -b*-x", a - b * x},
      {"-(a+b)*x", product({-1, a + b, x})},
      {"0.25 + 100. + .5*^1", rational(421, 4)},
      {"2e3", 2 * symbol("e3")},
      {"a (* b (* nested *) *) x", a * x},
      {"{a, {}}", list({a, list(ExprSpan())})},
      {"$V >= 8", call(symbol("GreaterEqual"), {symbol("$V"), 8})},
      {"#1^2 &", call(Builtin::Function, {power(call(Builtin::Slot, {1}), 2)})},
      {"f''[x]", call(call(call(Builtin::Derivative, {2}), {symbol("f")}), {x})},
      {"a!^b", power(call(symbol("Factorial"), {a}), b)},
      {"99999999999999999999 + 1", power(10, 20)},
  };
  for (const auto& [text, expected] : cases) EXPECT_EQ(read(text), expected) << text;
}

TEST_F(Reading, TypedInputMeansItsCleanForm) {
  const TextPair cases[] = {
      {"sqrt(x)", "Sqrt[x]"},
      {"x**2 + 2x + 3(x+1)", "x^2 + 2*x + 3*(x+1)"},
      {"(x+1)(x+2)", "(x+1)*(x+2)"},
      {"a(x+1) + alpha(x+2) + pi(x+3)", "a*(x+1) + alpha*(x+2) + Pi*(x+3)"},
      {"ln(x) + LOG[x] + log10(x)", "2*Log[x] + Log[x]/Log[10]"},
      {"atan(x) + arctan(x) + artanh(x) + asinh(x)", "2*ArcTan[x] + ArcTanh[x] + ArcSinh[x]"},
      {"exp(-x) + %e^(%i*%pi*x)", "E^-x + E^(I*Pi*x)"},
      {"−3×x·π\u00A0÷\u202F2", "-3*x*Pi/2"},
      {"x² + x⁻¹⁰ + ½x", "x^2 + x^-10 + x/2"},
      {"√x + √(1−x²)³ + √2x + ∛x + cbrt(a)", "Sqrt[x] + (1-x^2)^(3/2) + Sqrt[2]*x + x^(1/3) + a^(1/3)"},
      {"αx + a₁ + gamma + gamma(x) + γ(a)", "alpha*x + a1 + gamma + Gamma[x] + gamma*a"},
      {".5x + .25", "x/2 + 1/4"},
      {"0.5x + 1e-3 + 2.5E2 a + 2e", "x/2 + 1/1000 + 250*a + 2*e"},
      {"sin 2x cos x + ln x/x", "Sin[2*x]*Cos[x] + Log[x]/x"},
      {"sin^2(x) + cos²x + tan(x)^2", "Sin[x]^2 + Cos[x]^2 + Tan[x]^2"},
      {"x^{n+1} + pow(x, 2) + n!", "x^(n+1) + x^2 + Gamma[n+1]"},
      {"Log[2, x]", "Log[x]/Log[2]"},
      {"abs(x) + 2|x-1| + ln|x| + |a||x|", "Abs[x] + 2*Abs[x-1] + Log[Abs[x]] + Abs[a]*Abs[x]"},
      {"||x|-1| + |sin(2|x|)|", "Abs[Abs[x] - 1] + Abs[Sin[2*Abs[x]]]"},
      {"sgn(x) + sign(a) + floor(x) + ceil(x)", "Sign[x] + Sign[a] + Floor[x] + Ceiling[x]"},
      {"heaviside(x) + max(x, a, b) + min(x)", "HeavisideTheta[x] + Max[Max[x, a], b] + x"},
      {"atan2(a, x) + 2*ArcTan[x, a]", "3*ArcTan[x, a]"},
      {"Piecewise[{{x, 0 < x ≤ 1 || |x| > 2 && !(a == 1)}}]",
       "Piecewise[{{x, Or[And[0 < x, x <= 1], And[Abs[x] > 2, a != 1]]}}, 0]"},
      {"Piecewise((x, x < 1), (3, True))", "Piecewise[{{x, x < 1}}, 3]"},
      {"Hypergeometric2F1[1,2,n,x] # a comment", "Hypergeometric2F1[1, 2, n, x]"},
      {"RootSum[#1^5 + a &, Log[x - #] &]", "RootSum[#1^5 + a &, Log[x - #1] &]"},
  };
  for (const auto& [typed, clean] : cases) EXPECT_EQ(readTyped(typed), read(clean)) << typed;
}

TEST_F(Reading, NamesOfRealFunctionsAndConditionsAreAlsoParameters) {
  for (const std::string name : {"Re", "Sign", "Max", "Mod", "abs", "min", "Piecewise", "Less", "Or", "Reals"}) {
    const Expr parameter = readTyped(name);
    EXPECT_TRUE(parameter.isSymbol() && parameter.has(kHasParameter)) << name;
    EXPECT_EQ(readTyped(std::string(name).append(" (x + 1) + ").append(name).append(" x")),
              parameter * (variable() + 1) + parameter * variable());
    EXPECT_EQ(readVariable(name), parameter);
  }
  EXPECT_EQ(read("Re*Re[x]"), readTyped("Re") * call(Builtin::Re, {variable()}));
}

// Release 0.1 reserved the names of 21 special functions, and no release may add to them.
TEST_F(Reading, NamesOfLaterFunctionsAreAlsoParameters) {
  std::set<std::string> reserved;
  for (const DeclaredFunction& function : Arena::current().declarations().at(0).functions) {
    const std::string name(function.name);
    if (complaintOf([&] { readTyped(name); }) != "accepted") {
      reserved.insert(name);
      continue;
    }
    const Expr parameter = readTyped(name);
    EXPECT_TRUE(parameter.isSymbol() && parameter.has(kHasParameter)) << name;
    EXPECT_EQ(readTyped(name + " (x + 1)"), parameter * (variable() + 1));
    EXPECT_EQ(readTyped(std::string("sin 2 ").append(name).append(" x")),
              call(Builtin::Sin, {2 * parameter * variable()}));
    EXPECT_EQ(readVariable(name), parameter);
  }
  EXPECT_EQ(reserved.size(), 21U);
  for (const char* name : {"Gamma", "Erf", "PolyLog", "EllipticK"}) EXPECT_TRUE(reserved.contains(name)) << name;
  EXPECT_EQ(readTyped("sin x sinc(x) + Sinc*lambertw(x)"), read("Sin[x]*Sinc[x] + Sinc*ProductLog[x]"));
}

TEST_F(Reading, ReadsAConditionByItself) {
  EXPECT_EQ(readCondition("a > b > 0 && Element[m | n, Integers]"),
            read("And[a > b, b > 0, Element[m, Integers], Element[n, Integers]]"));
  EXPECT_TRUE(complaintOf([] { readCondition("a + 1"); }).starts_with("1: expected a condition"));
}

TEST_F(Reading, AnIntegralNamesItsVariable) {
  for (const char* text : {"Int[t^2, t]", "Integrate[t^2,t]", "integrate(t**2, t)", " int(t², t) "}) {
    const Problem problem = readProblem(text, variable());
    EXPECT_EQ(problem.integrand, read("t^2")) << text;
    EXPECT_EQ(problem.variable, symbol("t")) << text;
  }
}

TEST_F(Reading, ErrorsNameTheirColumnAndCause) {
  const TextPair cases[] = {
      {"", "1: expected an expression"},
      {"x +* 2", "4: expected an expression, but found '*'"},
      {"π²+(x", "4: this '(' is never closed"},
      {"x)", "2: expected an operator"},
      {"sin(x]", "6: expected ')'"},
      {"1 + foo(x)", "5: unknown function 'foo'"},
      {"|x", "1: this '|' is never closed"},
      {"|2|x|-1|", "5: bars as in |a|b|c| can be paired in two ways"},
      {"arctan(x, a)", "1: systems differ on the order"},
      {"x < 1", "3: expected an operator"},
      {"Piecewise[{{1, x}}]", "16: expected a condition"},
      {"Piecewise[{{1, (x < 1) + 2 > 0}}]", "16: expected a condition"},
      {"Piecewise[{x, x < 1}]", "12: expected a branch"},
      {"Piecewise[{{(x < 1), x < 1}}]", "16: expected ')'"},
      {"x + 0^0", "5: 0^0 has no value"},
      {"Sinn[x]", "1: unknown function 'Sinn'; did you mean 'Sin"},
      {"sinn'(x)", "1: unknown function 'sinn'"},
      {"Derivative[1/2][f][x]", "11: the order of a derivative"},
      {"xsin(x)", "1: unknown function 'xsin'; for a product, write x*sin"},
      {"1,5*x", "2: a decimal comma"},
      {"sqrt(2,5+x)", "7: a decimal comma"},
      {"Int[1,5*x, x]", "6: a decimal comma"},
      {"x/(a-a)", "3: division by zero"},
      {"x + 0^-1", "6: division by zero"},
      {"sin(x, a)", "1: 'sin' takes 1 argument, not 2"},
      {"log(x, 2)", "1: systems differ"},
      {"sin^-1(x)", "4: this power of 'sin' is ambiguous"},
      {"2*sin", "3: 'sin' is a function"},
      {"1 000 x", "3: two numbers"},
      {"1.2.3", "4: a number has only one"},
      {"Int[x, 2]", "8: the variable must be a symbol"},
      {"Integrate[x, {x, 0}]", "1: expected the form Int[u, {x, a, b}]"},
      {"1 + Int[x, x]", "5: an integrand cannot itself hold"},
      {"{x, 1}", "1: expected an expression"},
      {"x + True", "5: 'True' is a reserved name"},
      {"x\xFF", "2: the text is not valid UTF-8"},
      {"x\0"s, "2: unexpected control character U+0000"},
      {"x (* open", "3: this comment is never closed"},
  };
  expectRefusals(cases);
}

TEST_F(Reading, WarnsWhereTextMayMeanSomethingElse) {
  const TextPair cases[] = {
      {"2*e^x + e^(2x)", "column 3: 'e' is read as an ordinary parameter"},
      {"ax + b x", "column 1: 'ax' is read as one symbol"},
      {"abs (x)", "column 1: 'abs' is read as a factor; for the function, write abs(...)"},
      {"x*sinx", "write sin(x)"},
      {"dx/x", "differential"},
      {"t^2", "does not contain the variable 'x', and is a constant; to integrate in 't'"},
      {"f(x)", "'f' is not a known function"},
      {"e^2x", "column 4: the exponent ends here"},
      {"x^1/2", "x^(1/2)"},
      {"1/2x", "(a/b)*c"},
      {"e*x+2e-3", "2*e-3"},
  };
  for (const auto& [text, cause] : cases) {
    const std::vector<std::string> warnings = readProblem(text, variable()).warnings;
    ASSERT_EQ(warnings.size(), 1U) << text;
    EXPECT_NE(warnings[0].find(cause), std::string::npos) << warnings[0];
  }
  for (const char* text : {"e^2*x^n", "a(x+1)", "Int[theta*t*a1, t]", "1/2 x", "2e-3*x", "i*D*x^mc"}) {
    EXPECT_EQ(readProblem(text, variable()).warnings, std::vector<std::string>()) << text;
  }
}

TEST_F(Reading, StopsAtItsLimits) {
  std::string roots;
  std::string tower = "x";
  for (int i = 0; i < 100000; ++i) {
    roots += "√";
    tower += "^x";
  }
  for (const std::string& text : {std::string(100000, '(') + "x", roots + "x", tower, "9^9^9^9"s, "1e99999999999"s,
                                  std::string(400000, '7'), std::string(kMostInputBytes + 1, ' ')}) {
    EXPECT_THROW(readTyped(text), LimitReached) << text.substr(0, 20);
  }
  EXPECT_EQ(readTyped(std::string(1000, '(') + "x" + std::string(1000, ')')), variable());
}

std::string asUtf16(std::u16string_view text, bool bigEndian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
    bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
  }
  return bytes;
}

TEST(TextDecoding, EveryEncodingGivesTheSameTextHoweverItIsCut) {
  const std::string clean = "√x+1\n\nπ 𝑥\n";
  const std::u16string wide = u"√x+1\r\n\r\nπ 𝑥\r\n";
  for (const std::string& bytes :
       {clean, "\xEF\xBB\xBF" + clean, "√x+1\r\n\rπ 𝑥\r"s, asUtf16(wide, false), asUtf16(wide, true),
        asUtf16(u"\uFEFF" + wide, false), asUtf16(u"\uFEFF" + wide, true)}) {
    EXPECT_EQ(decodeText(bytes), clean);
    TextDecoder decoder;
    std::string text;
    for (const char& byte : bytes) decoder.feed({&byte, 1}, text);
    decoder.finish(text);
    EXPECT_EQ(text, clean);
  }
  EXPECT_EQ(decodeText(""), "");
  EXPECT_EQ(decodeText("x\0"s), "x");
}

TEST(TextDecoding, NamesThePlaceOfBadBytes) {
  EXPECT_EQ(complaintOf([] { decodeText("a\nx\xB2\n"); }), "2: line 2 is not UTF-8 or UTF-16 text");
  EXPECT_EQ(complaintOf([] { decodeText("\xFF\xFEx\0\x00\xD8y\0"s); }), "2: line 1 is not UTF-8 or UTF-16 text");
}

}  // namespace
}  // namespace integrum::core
