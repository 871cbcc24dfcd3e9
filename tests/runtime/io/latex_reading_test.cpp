// Reading LaTeX: as people and other systems write it, and as the writer does.
#include "runtime/expr/structure.h"
#include "tests/runtime/io/reading_cases.h"
#include "tests/support/arena.h"
#include "tests/support/sanitizers.h"

namespace integrum::core {
namespace {

class LatexReading : public testing::Test {
  TestArena arena_;
};

TEST_F(LatexReading, ExpressionsMeanWhatTheyShow) {
  const TextPair cases[] = {
      {R"(\frac12 x + \dfrac{a}{b} + \frac\pi2 + {1 \over 1+x})", "x/2 + a/b + Pi/2 + 1/(1+x)"},
      {R"(\sqrt[3]{x} + \sqrt2 x + \sqrt x + x^\frac13 + x^-1)", "2*x^(1/3) + Sqrt[2]*x + Sqrt[x] + 1/x"},
      {R"(2ax \cdot b \times c \div 3 + 1.5 \times 10^{-3})", "2*a*b*c*x/3 + 3/2000"},
      {R"(\sin 2x \cos x + \sin^2 x + \ln x^2 + \sin 2\pi x)", "Sin[2*x]*Cos[x] + Sin[x]^2 + Log[x^2] + Sin[2*Pi*x]"},
      {R"(\cos x e^{\sin x} + \sin\frac{\pi}{2}x + \ln\ln x)", "Cos[x]*E^Sin[x] + Sin[Pi*x/2] + Log[Log[x]]"},
      {R"(\sin^{-1} x + \tanh^{-1}(x) + \operatorname{arctg} x)", "ArcSin[x] + ArcTanh[x] + ArcTan[x]"},
      {R"(\log_2 x + \log_{10}(a) + \log x)", "Log[x]/Log[2] + Log[a]/Log[10] + Log[x]"},
      {R"(\sin^{2}{\left(x \right)} + \log{\left(x + 1 \right)}^{2})", "Sin[x]^2 + Log[x+1]^2"},
      {R"(\ln|x| + \left| x-1 \right| + \lvert a \rvert + \bigl|b\bigr|)", "Log[Abs[x]] + Abs[x-1] + Abs[a] + Abs[b]"},
      {R"(\lfloor x \rfloor + \left\lceil x \right\rceil + \max\{x, 1\})", "Floor[x] + Ceiling[x] + Max[x, 1]"},
      {R"(\frac{sin(x)}{sqrt(x)} + xlnx + 2pi)", "Sin[x]/Sqrt[x] + x*Log[x] + 2*Pi"},
      {R"(\frac{π x²}{√2} − α)", "Pi*x^2/Sqrt[2] - alpha"},
      {R"(\omega_0^2 x + \omega^2_0 + v_\text{max} + k_BT + \Omega \varphi)",
       "Subscript[omega, 0]^2*x + Subscript[omega, 0]^2 + Subscript[v, max] + Subscript[k, B]*T + Omega*varphi"},
      {R"(\mathrm{e}^{\mathrm{i} x} + {\rm e}^2 + \exp\left[x\right])", "E^(I*x) + E^2 + E^x"},
      {R"(\Gamma(x) + \Gamma (a, x) + J_0(x) + \text{Li}_2(x) + \erf x)",
       "Gamma[x] + Gamma[a, x] + BesselJ[0, x] + PolyLog[2, x] + Erf[x]"},
      {R"(x\, _2F_1(a,b;c;x) + F(x|m) + {}_3F_2(1,1,1;a,b;x))",
       "x*Hypergeometric2F1[a,b,c,x] + EllipticF[x, m] + HypergeometricPFQ[{1,1,1}, {a,b}, x]"},
      {R"(f(x) g^\prime(x) + a(x+1) + x\left(1-x\right) + n!)", "f[x]*g'[x] + a*(x+1) + x*(1-x) + Gamma[n+1]"},
      {R"(f^2(x) + x^2(x+1) + a^{2} \left(x + 1\right))", "f[x]^2 + x^2*(x+1) + a^2*(x+1)"},
      {R"(6\,5^{x}\,{\it erfi}\left(x\right) + {\it elliptic\_f}\left(x , m\right))",
       "6*5^x*Erfi[x] + EllipticF[x, m]"},
      {R"({{}_{2}F_{1}\left(\begin{matrix} a, b \\ c \end{matrix}\middle| {x} \right)})",
       "Hypergeometric2F1[a, b, c, x]"},
      {R"(\begin{cases} x, & \text{if } 0 < x \leq 1 \\ 2 & \text{otherwise} \end{cases})",
       "Piecewise[{{x, 0 < x <= 1}}, 2]"},
  };
  for (const TextPair& entry : cases) {
    EXPECT_EQ(complaintOf([&] { EXPECT_EQ(readTyped(entry.first), read(entry.second)) << entry.first; }), "accepted")
        << entry.first;
  }
}

TEST_F(LatexReading, FindsTheDifferentialAndTheBounds) {
  const TextPair cases[] = {
      {R"(\int_0^\infty \frac{\sin^2 x}{x^2}\,dx)", "Int[Sin[x]^2/x^2, {x, 0, Infinity}]"},
      {R"($\int x^2 + 1 dx$)", "Int[x^2 + 1, x]"},
      {R"($$\int\limits^{1}_{-1} t \mathrm{d}t$$.)", "Int[t, {t, -1, 1}]"},
      {R"(\[ I = \int_0^1x^2\text{d}x = \])", "Int[x^2, {x, 0, 1}]"},
      {R"(\(\displaystyle\int \frac{dx}{1+x^2}\))", "Int[1/(1+x^2), x]"},
      {R"(\int \frac{u\,du}{c + du})", "Int[u/(c + d*u), u]"},
      {R"(\frac{dt}{1+t})", "Int[1/(1+t), t]"},
      {R"(\sin\theta \, d\theta)", "Int[Sin[theta], theta]"},
      {R"(\int \sin xdx)", "Int[Sin[x], x]"},
      {R"(\int \sin(c+dx) \, dx)", "Int[Sin[c + d*x], x]"},
      {R"(\int a d x \, {\rm d}x)", "Int[a*d*x, x]"},
      {R"(\sin a + d x)", "Int[Sin[a] + d*x, x]"},
      {R"(\int h(1-h) \log_e h \frac{dh}{a})", "Int[h*(1-h)*Log[h]/a, h]"},
      {R"(x + a\,d\,x)", "Int[x + a*d*x, x]"},
      {R"(\sin(e + f x))", "Int[Sin[e + f*x], x]"},
      {R"(\int t^2)", "Int[t^2, t]"},
      {R"(\int_{\mathbb{R}} \dd{p} e^{-p^2})", "Int[E^(-p^2), {p, -Infinity, Infinity}]"},
      {R"(-\frac{1}{\pi}\int_{x=0}^{+\infty} x \operatorname{d}\!x)", "Int[-x/Pi, {x, 0, Infinity}]"},
      {R"(\int_0^1 \int_0^x xy \,dy\,dx)", "Int[Int[x*y, {y, 0, x}], {x, 0, 1}]"},
      {R"(\int_0^1 dx\, x \int_0^x dy\, y)", "Int[Int[x*y, {y, 0, x}], {x, 0, 1}]"},
      {R"(\int_0^1\int_0^2 \frac{dx\,dy}{3-xy})", "Int[Int[1/(3-x*y), {x, 0, 2}], {y, 0, 1}]"},
      {R"({\displaystyle \int _{0}^{1}{\frac {dx}{1+x}}.})", "Int[1/(1+x), {x, 0, 1}]"},
      {R"(\begin{equation*} \int x \, dx \label{a} \tag{3} \end{equation*})", "Int[x, x]"},
      {R"(\\int \\frac{1}{x} \\, dx)", "Int[1/x, x]"},
      {R"(\int {{{x}\over{x+1}}}{\;dx})", "Int[x/(x+1), x]"},
      {R"(\int x \, dx % a remark)", "Int[x, x]"},
      {R"(\lim_{x \to 0^+} x \ln x)", "LimitFromAbove[x*Log[x], x -> 0]"},
      {R"(\int_1^e \ln x \, dx)", "Int[Log[x], {x, 1, E}]"},
      {R"($te^{-t}dt$)", "Int[t*E^(-t), t]"},
      {R"(\frac{x}{d + e x^2})", "Int[x/(d + e*x^2), x]"},
  };
  expectProblems(cases);
  EXPECT_EQ(questionOf(readProblem(R"(\int dt)", variable())), read("Int[1, t]"));
}

TEST_F(LatexReading, ConditionsAfterAnIntegralAreAssumed) {
  const TextPair cases[] = {
      {R"(\int x^a dx, \quad a > 0)", "a > 0"},
      {R"(\int x^a dx \qquad (a, b > 0))", "b > 0 && a > 0"},
      {R"(\int x^a dx \text{ for } 0 < a \le 1,\ n \in \mathbb{Z})", "0 < a <= 1 && Element[n, Integers]"},
  };
  for (const auto& [text, conditions] : cases) {
    const Problem problem = readProblem(text, variable());
    EXPECT_EQ(problem.integrand, read("x^a")) << text;
    EXPECT_EQ(problem.assumed, read(conditions)) << text;
  }
  EXPECT_EQ(readBound(R"(-\infty)"), read("-Infinity"));
  EXPECT_EQ(readVariable(R"(\theta_1)"), symbol("theta_1"));
  EXPECT_EQ(readAssumptions(R"(\alpha \geq 0)"), read("alpha >= 0"));
}

TEST_F(LatexReading, WarnsWhereReadersWouldDiffer) {
  const DoubtfulText cases[] = {
      {R"(\sin x (1+x))", "Int[Sin[x]*(1+x), x]", "column 8: the function's argument is taken to end"},
      {R"(\sin x/2)", "Int[Sin[x]/2, x]", "column 7: \\sin x/2"},
      {R"(\ln(x+1)^2)", "Int[Log[x+1]^2, x]", "column 9: this power"},
      {R"(x/2\pi)", "Int[Pi*x/2, x]", "(a/b)*c"},
      {R"(2\frac{1}{2}x)", "Int[x, x]", "mixed number"},
      {R"(\int \mathrm{e}^2x dx)", "Int[E^2*x, x]", "the exponent ends here"},
      {R"(\int (d+ex)e^x dx)", "Int[(d+e*x)*E^x, x]", "column 9: 'e' is read as an ordinary parameter"},
      {R"(\int x e^{-a} dx)", "Int[x*e^-a, x]", "--euler"},
      {R"(\int e^{ix} dx)", "Int[E^(i*x), x]", "'i' is read as an ordinary parameter"},
      {R"(\sqrt{E - x})", "Int[Sqrt[E - x], x]", "E is read as Euler's number"},
      {R"(\int \{x\} dx)", "Int[x, x]", "fractional part"},
      {R"(\int xy \, dx \, dy)", "Int[d*x^2*y, y]", "column 12: this is not read as a differential"},
      {R"(\frac{x}{e^4})", "Int[x/e^4, x]", "column 10: 'e' is read as an ordinary parameter"},
      {R"(\int W^2(ax) dx)", "Int[ProductLog[a*x]^2, x]", "special function"},
      {R"(\frac{x}{xmax})", "Int[1/(m*a*x), x]", "the letters of this word"},
      {R"(\int [x] dx)", "Int[x, x]", "integer part"},
      {R"(\int K_1(x+1) dx)", "Int[BesselK[1, x+1], x]", "special function"},
      {R"(\int H(x) dx)", "Int[H[x], x]", "'H' is not a known function"},
      {R"(\int u(2x) dx)", "Int[2*u*x, x]", "is read as a factor"},
      {R"(\int_0^1 x dx = \frac12)", "Int[x, {x, 0, 1}]", "column 15: what follows the '='"},
      {R"(Evaluate $\int x dx$.)", "Int[x, x]", "column 1: the text outside"},
      {R"(3. \int x dx)", "Int[x, x]", "the number of the line"},
      {R"(\int v_max x dx)", "Int[Subscript[v, m]*a*x^2, x]", "only the first letter"},
  };
  expectWarnings(cases);
}

TEST_F(LatexReading, RefusesWhatHasNoOneReading) {
  const TextPair cases[] = {
      {R"(\frac{1}{x)", "9: this bracket is never closed"},
      {R"(\left(x\right])", "6: this bracket is never closed"},
      {R"($\sin x)", "1: this '$' is never closed"},
      {R"(\frac{1})", "9: expected an expression"},
      {R"(\frac{x}{0})", "10: division by zero"},
      {R"(\int x^12 dx)", "9: LaTeX takes only one digit"},
      {R"(\sinx)", "1: unknown command '\\sinx'; put a space after \\sin"},
      {R"(\operatorname{sinn}(x))", "1: unknown function 'sinn'"},
      {R"(x \pm 1)", "3: this stands for two expressions"},
      {R"(\lg x)", "1: books differ"},
      {R"(\ln^{-1} x)", "4: this may be a power, an inverse"},
      {R"(\int \frac{d}{dx} x^2 dx)", "6: a derivative is read only"},
      {R"(\int x \, d(x^2))", "11: a differential is d and a variable"},
      {R"(\int_0 x dx)", "1: a definite integral needs both bounds"},
      {R"(\int x dx + 1)", "1: an integrand cannot itself hold"},
      {R"(x \int x dx)", "3: an integrand cannot itself hold"},
      {R"(\int \frac{dx}{x} + \int x dx)", "21: an integrand cannot itself hold"},
      {R"(\int 1 + \frac{dx}{x})", "16: a differential is d and a variable"},
      {R"(\sum_{n=0}^\infty x^n)", "1: sums with an index"},
      {R"(\sin x = 1)", "8: unexpected '='"},
      {R"(\alpha_{n+1} x)", "10: a subscript is a part of a name"},
      {R"(1{,}5 \sin x)", "2: a decimal comma"},
      {R"(1,5 \sin x)", "2: a decimal comma"},
      {R"(x + \infty)", "5: infinity can only be a bound"},
      {R"($x$ and $y$)", "9: this starts a second formula"},
      {"\\int \tan x dx", "6: a backslash has become a control character"},
      {"\frac{1}{x}", "1: a backslash has become a control character"},
  };
  expectRefusals(cases);
}

TEST_F(LatexReading, StopsAtItsLimits) {
  for (const std::string part : {"\\sqrt", "\\sin", "\\int", "{", "x^{", "\\frac{1}{"}) {
    std::string text = "\\pi + ";
    for (int i = 0; i < 5000; ++i) text += part;
    text += " x" + std::string(part.ends_with('{') ? 5000 : 0, '}');
    EXPECT_THROW(readProblem(text, variable()), LimitReached) << part;
  }
}

// Between dollar signs, as a formula with no command is also typed input.
void expectToReadBack(Expr e) {
  const std::string text = "$" + write(e, Format::Latex) + "$";
  EXPECT_EQ(complaintOf([&] { EXPECT_EQ(readTyped(text), e) << text; }), "accepted") << text;
}

// Each is the start of a differential, a constant, a function or a subscript, if it is written carelessly.
constexpr const char* kAwkwardNames[] = {
    "d",     "e",       "f",    "i",  "J_0", "E_1", "F_1", "x_2", "zeta", "delta",   "gamma", "Omega", "v_max",
    "a_i_j", "gamma_E", "sinx", "dx", "d$",  "psi", "Re",  "W_k", "W",    "a_theta", "T_1s",  "varphi"};

TEST_F(LatexReading, TheWritersOutputReadsBack) {
  RandomExpr random(16);
  const Expr letters[] = {symbol("a"), symbol("b"), symbol("c")};
  const auto awkward = [&] { return parameterNamed(kAwkwardNames[random.between(0, std::size(kAwkwardNames) - 1)]); };
  for (int i = 0; i < test::thinned(10000) && !HasFailure(); ++i) {
    const Expr names[] = {awkward(), awkward(), letters[2]};
    try {
      const Expr e = substitute(random.next(4), letters, names);
      expectToReadBack(e);
      ASSERT_EQ(read(write(e)), e);
      if (i % 4 != 0) continue;
      expectToReadBack(random.next(2) + random.next(1) * call(Builtin::Int, {e, variable()}));
      expectToReadBack(call(Builtin::Int, {e, list({variable(), names[0], Builtin::Infinity})}));
    } catch (const Undefined&) {
      continue;
    }
  }
}

TEST_F(LatexReading, EveryDeclaredFunctionReadsBack) {
  RandomExpr random(17, RandomExpr::Level::Polynomial);
  for (const DeclaredFunction& function : Arena::current().declarations().at(0).functions) {
    for (int i = 0; i < 10; ++i) {
      ExprVector arguments;
      while (arguments.size() < function.arity) {
        const Expr argument = symbol("k") + random.next(1);
        const bool isList = (function.lists >> arguments.size() & 1) != 0;
        arguments.push_back(isList ? list({argument, symbol("m"), symbol("n")}) : argument);
      }
      if (function.name == "Surd") arguments[1] = 3;
      const Expr value = call(symbol(function.name), arguments);
      expectToReadBack(i % 2 == 0 ? symbol("x_2") * value : power(value, 2) / 3);
    }
  }
}

TEST_F(LatexReading, OtherFormsOfAnswersReadBack) {
  for (const char* text :
       {"RootSum[#1^5 + #1 + a &, Log[x - #1]/(5*#1^4 + 1) &]*a + x", "Subst[Int[x^x, x], x, Sin[a]]",
        "f[x]*g[1 + x]*u[1 + x]*foo[a, x]*f'[2*x]*Derivative[n][u][x]*Derivative[4][f][x]", "f*(1 + x)*g*(x^2)^(1/3)",
        "Abs[x]^3*Floor[x]*Sign[x]*Re[x]*DiracDelta[x - 1]", "EulerGamma*Catalan*gamma*G",
        "1 + x*Piecewise[{{x, (0 < x <= 1 || a != b) && c == 2}, {1, Element[n, Integers]}}, a]",
        "ConditionalExpression[1/a, a > 0 && (b < 0 || b > 1)]", "LimitFromBelow[1/x + 1, x -> a]",
        "Int[Int[e*y, {y, 0, e}], {x, -Infinity, 1}]"}) {
    expectToReadBack(read(text));
  }
  EXPECT_EQ(readTyped(write(read("a1*Sin[x]"), Format::Latex)), read("Subscript[a, 1]*Sin[x]"));
}

}  // namespace
}  // namespace integrum::core
