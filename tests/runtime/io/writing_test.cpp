// Writing: the look of each format, reading back, and the values that real SymPy and Maxima find.
#include <gtest/gtest.h>

#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/io/problem.h"
#include "runtime/io/reader.h"
#include "runtime/io/spellings.h"
#include "runtime/numerics/evaluate.h"
#include "tests/support/arena.h"
#include "tests/support/random_expr.h"
#include "tests/support/sanitizers.h"
#include "tests/support/shell.h"

namespace integrum::core {
namespace {

class Writing : public testing::Test {
  TestArena arena_;
};

TEST_F(Writing, WolframIsShortAndPlain) {
  for (const char* text : {"a - b",
                           "x - 1",
                           "x^2 - x - 1",
                           "-a - x",
                           "-3*a/(2*b*x^2)",
                           "1/Sqrt[2]",
                           "Sqrt[3/7]",
                           "x/(2*Sqrt[2])",
                           "Sqrt[2*(a + b)]*x",
                           "1/Sqrt[3*a]",
                           "-(a + b)/x",
                           "1/Sqrt[1 - x^2]",
                           "(-1)^(1/3)*x",
                           "(x^2)^(3/2)",
                           "Sqrt[1/x]",
                           "E^(-1)",
                           "x^(-m)",
                           "x^(a^b)",
                           "RootSum[3 + #1^5 &, Log[x - #1] &]",
                           "{a, \"b\\\"\"}",
                           "x -> -Infinity",
                           "ArcTan[a, x]",
                           "Piecewise[{{Abs[x], (0 < x && x <= 1) || a != b}}, 0]",
                           "Derivative[1][f][x]"}) {
    EXPECT_EQ(write(read(text)), text);
  }
}

TEST_F(Writing, WolframReadsBackToTheSameExpression) {
  RandomExpr random(1);
  for (int i = 0; i < test::thinned(20000); ++i) {
    // Radicals of numbers have the most ways to be written.
    const Expr radical = power(random.between(2, 30), rational(1, random.between(1, 3)));
    const Expr e = i % 2 == 0 ? random.next(4) : product({random.number(), radical, random.next(2)});
    ASSERT_EQ(read(write(e)), e);
    ASSERT_EQ(readTyped(write(e)), e);
  }
}

TEST_F(Writing, OtherFormatsLookNativeAndKeepNamesAsText) {
  const struct {
    const char* text;
    Format format;
    const char* expected;
  } cases[] = {
      {"x^(3/2)/2 - E^x", Format::SymPy, "x**(Rational(3, 2))/2 - exp(x)"},
      {"N*alpha*lambda", Format::SymPy, "alpha*Symbol('lambda')*Symbol('N')"},
      {"Int[Sqrt[x]*Pi, x]", Format::Maxima, "'integrate(%pi*sqrt(x), x)"},
      {"if*numer", Format::Maxima, "if_*'numer"},
      {"-(a + b)/(2*Sqrt[x])", Format::Latex, R"(-\frac{a + b}{2 \sqrt{x}})"},
      {"2*3^x", Format::Latex, R"(2 \cdot 3^{x})"},
      {"e*E^x", Format::Latex, R"(e \mathrm{e}^{x})"},
      {"Sin[x^(1/3)]^2", Format::Latex, R"(\sin^{2}\left(\sqrt[3]{x}\right))"},
      {"Log[x]^(2/3)", Format::Latex, R"(\left(\ln\left(x\right)\right)^{2/3})"},
      {"a1*alpha*input*p$", Format::Latex, R"(a_{1} \alpha \mathit{input} \mathit{p\$})"},
      {"-Infinity", Format::SymPy, "-oo"},
      {"Infinity", Format::Maxima, "inf"},
      {"x -> Infinity", Format::Latex, R"(\left(x \to \infty\right))"},
      {"Abs[x]^3*Floor[x]", Format::Latex, R"(\left|x\right|^{3} \left\lfloor x \right\rfloor)"},
      {"Piecewise[{{x, 0 < x <= 1}}, 2]", Format::Latex,
       R"(\begin{cases} x & 0 < x \land x \le 1 \\ 2 & \text{otherwise} \end{cases})"},
      {"Int[1 + t, t]", Format::Latex, R"(\int \left(1 + t\right) \, \mathrm{d}t)"},
  };
  for (const auto& entry : cases) EXPECT_EQ(write(read(entry.text), entry.format), entry.expected);
}

// A call of each built-in function, with each number of arguments that it takes.
std::vector<Expr> callsOfEveryFunction() {
  std::vector<Expr> calls;
  const auto addCall = [&](std::string_view name, std::size_t count) {
    std::vector<Expr> arguments;
    for (std::size_t k = 1; k < count; ++k) arguments.push_back(rational(static_cast<int>(k) + 1, 7));
    if (name == "Surd") return calls.push_back(call(symbol(name), {variable(), 3}));
    if (name == "PolyLog" || (name == "PolyGamma" && count == 2)) arguments = {3};
    if (name == "ProductLog" && count == 2) arguments = {-1};
    if (name == "HypergeometricPFQ") arguments = {read("{1/3, 1/5}"), read("{4/3, 3/2}")};
    arguments.push_back(variable());
    calls.push_back(call(symbol(name), arguments));
  };
  for (const BuiltinInfo& info : kBuiltins) {
    if (info.role != BuiltinRole::Elementary) continue;
    for (int count = info.fewestArguments; count <= info.mostArguments; ++count) addCall(info.name, count);
  }
  for (const DeclaredFunction& function : Arena::current().declarations().at(0).functions)
    addCall(function.name, function.arity);
  return calls;
}

TEST_F(Writing, EveryFunctionHasItsSpellings) {
  for (const Expr e : callsOfEveryFunction()) {
    for (const auto format : {&Spelling::sympy, &Spelling::maxima, &Spelling::latex}) {
      EXPECT_TRUE(!e.isCall() || !spellingIn(format, e).empty()) << write(e);
    }
  }
}

TEST_F(Writing, SpellsUnknownFunctionsAndTheirDerivatives) {
  const Expr e = read("Derivative[2][f][x] + g[2*x]");
  EXPECT_EQ(read(write(e)), e);
  EXPECT_EQ(write(read("f'[x]"), Format::SymPy), "Derivative(Function('f')(x), (x, 1))");
  EXPECT_EQ(write(read("f'[x]"), Format::Maxima), "'diff(f(x), x, 1)");
  EXPECT_EQ(write(read("f''[x]"), Format::Latex), R"(f''\left(x\right))");
}

class WritingForPeers : public Writing {
 protected:
  WritingForPeers() {
    for (const char* text :
         {"EulerGamma + Pi*E + I", "(-1)^(1/3)*x + (-2)^(2/5)", "Sqrt[(x - 1)^2] + ((x - 1)^3)^(1/3)", "2/3 - x^(-1/3)",
          "PolyGamma[-2, x]", "PolyGamma[-4, a - x]", "N + S*lambda - gamma/numer + if^2 + inf*E1",
          "RootSum[#1^5 + #1 + 3 &, Log[x - #1]/(5*#1^4 + 1) &]"}) {
      samples_.push_back(read(text));
    }
    for (const char* name : {"a", "b", "c", "N", "S", "lambda", "gamma", "numer", "if", "inf", "E1", "x"}) {
      const auto index = static_cast<int>(point_.values.size());
      point_.set(symbol(name), Complex(3 + index * 7 % 11, 1 + index % 5) / 32.0);
    }
    std::erase_if(samples_, holdsRealFunction);
    // Without inverse functions, whose constant arguments could fall on branch cuts, where conventions differ.
    for (RandomExpr random(2, RandomExpr::Level::Algebraic); samples_.size() < 100;) samples_.push_back(random.next());
    std::erase_if(samples_, [&](Expr e) { return !evaluate(e, point_); });
    EXPECT_GE(samples_.size(), 95U);
  }

  // Abs and its like, at a real point.
  void turnToRealAxis() {
    samples_.clear();
    for (const char* text :
         {"Abs[x] + 2*Sign[x] + 4*Floor[x] + Re[(1 + I*x)^2]", "Ceiling[x] + Mod[x, a] + Mod[a, x]^2",
          "UnitStep[x] + 2*UnitStep[a] + 4*UnitStep[x + 5/4]", "HeavisideTheta[x] + 2*HeavisideTheta[a]",
          "Max[x, a, 1/2]^2 + Min[x, a]", "Surd[x, 3]^5 + 1/Surd[x - a, 5]", "ArcTan[x, a] + 2*ArcTan[a, x]",
          "1 + 2*Piecewise[{{1, x > 0}, {a, -2 < x <= -5/4}}, 3]^2", "Piecewise[{{1, x == a || x >= 0}}, x]",
          "Piecewise[{{x, (a > 0 || x > 0) && x != a}}, 3]", "Piecewise[{{x, !(x < 0 && a < 0)}}, 3]"}) {
      samples_.push_back(read(text));
    }
    point_ = {{{variable(), -1.25}, {symbol("a"), 0.75}}};
  }

  void expectSymPyToAgree();
  void expectMaximaToAgree();

  // "name = value" for each symbol, in the given shape.
  std::string pointIn(Format format, const std::string& equals) const {
    std::string text;
    for (const auto& [name, value] : point_.values) {
      const Expr exact =
          (Expr(static_cast<int>(value.real() * 32)) + static_cast<int>(value.imag() * 32) * Expr(Builtin::I)) / 32;
      text += (text.empty() ? "" : ", ") + write(name, format) + equals + write(exact, format);
    }
    return text;
  }

  // The peer prints "value", a real part and an imaginary part for each sample.
  void expectSameValues(const test::ShellRun& run, Format format) const {
    std::istringstream lines(run.output);
    for (const Expr e : samples_) {
      std::string word;
      while (lines >> word && word != "value") continue;
      double real = 0;
      double imaginary = 0;
      ASSERT_TRUE(lines >> real >> imaginary) << write(e, format) << '\n' << run.output << run.errors;
      const Complex expected = evaluate(e, point_).value_or(NAN);
      EXPECT_LT(std::abs(Complex(real, imaginary) - expected), 1e-8 * (1 + std::abs(expected))) << write(e, format);
    }
  }

  std::vector<Expr> samples_ = callsOfEveryFunction();
  Assignment point_;
};

void WritingForPeers::expectSymPyToAgree() {
  if (test::runShell("/usr/bin/python3 -c 'import sympy'").exitCode != 0) GTEST_SKIP() << "SymPy is not installed";
  const test::ScratchFile script(R"(
import sys, sympy
point = sympy.sympify('{' + sys.stdin.readline().strip() + '}')
for line in sys.stdin:
    e = sympy.sympify(line)
    for s in e.atoms(sympy.RootSum):
        e = e.xreplace({s: sum(s.fun(root) for root in s.poly.nroots())})
    value = complex(e.subs(point).evalf(20))
    print('value', value.real, value.imag)
)");
  std::string input = pointIn(Format::SymPy, ": ") + '\n';
  for (const Expr e : samples_) input += write(e, Format::SymPy) + '\n';
  expectSameValues(test::runShell("/usr/bin/python3 " + script.path(), input), Format::SymPy);
}

TEST_F(WritingForPeers, SymPyFindsTheSameValues) { expectSymPyToAgree(); }

TEST_F(WritingForPeers, SymPyFindsTheSameValuesOnTheRealAxis) {
  turnToRealAxis();
  expectSymPyToAgree();
}

TEST_F(WritingForPeers, PythonNeedsOnlySymPyAndTheUsersSymbols) {
  if (test::runShell("/usr/bin/python3 -c 'import sympy'").exitCode != 0) GTEST_SKIP() << "SymPy is not installed";
  const test::ScratchFile script(R"(
import sys, sympy
names = {name: sympy.Symbol(name) for name in 'abcx'}
exec('from sympy import *', names)
for line in sys.stdin:
    if sympy.sympify(eval(line, names)) != sympy.sympify(line):
        print(line)
)");
  for (const char* text : {"Int[x^x, x]", "Subst[Int[x^x, x], x, Sin[a]]", "RootSum[#^3 + a*# + 1 &, Log[x - #] &]"}) {
    samples_.push_back(read(text));
  }
  std::string input;
  for (const Expr e : samples_) input += write(e, Format::SymPy) + '\n';
  const test::ShellRun run = test::runShell("/usr/bin/python3 " + script.path(), input);
  EXPECT_EQ(run.exitCode, 0) << run.errors;
  EXPECT_EQ(run.output, "");
}

void WritingForPeers::expectMaximaToAgree() {
  // It has no complex values of the one, and not the other at all.
  std::erase_if(samples_, [](Expr e) { return isCallOf(e, "PolyGamma") || isCallOf(e, "HurwitzZeta"); });
  if (test::runShell("command -v maxima").exitCode != 0) GTEST_SKIP() << "Maxima is not installed";
  // Maxima has neither Appell's function nor Owen's, and evaluates elliptic_pi only at real points.
  std::erase_if(samples_, [](Expr e) { return isCallOf(e, "AppellF1") || isCallOf(e, "OwenT"); });
  for (Expr& e : samples_) e = isCallOf(e, "EllipticPi") ? substitute(e, variable(), rational(1, 5)) : e;
  std::string script = "display2d: false$ linel: 10000$ domain: complex$ radexpand: false$ opsubst: false$\n";
  script += "rootsof(p, r) := map(rhs, allroots(p))$\n";
  script += "point: expand(float([" + pointIn(Format::Maxima, " = ") + "]))$\n";
  script +=
      "show(e) := block([v: float(rectform(ev(expand(subst(point, e)), numer, eval)))], print(\"value\", realpart(v), "
      "imagpart(v)))$\n";
  for (const Expr e : samples_) script += "show(" + write(e, Format::Maxima) + ")$\n";
  expectSameValues(test::runShell("maxima --very-quiet", script), Format::Maxima);
}

TEST_F(WritingForPeers, MaximaFindsTheSameValues) { expectMaximaToAgree(); }

TEST_F(WritingForPeers, MaximaFindsTheSameValuesOnTheRealAxis) {
  turnToRealAxis();
  expectMaximaToAgree();
}

}  // namespace
}  // namespace integrum::core
