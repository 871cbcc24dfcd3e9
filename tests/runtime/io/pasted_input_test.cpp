// Reading what people paste: integral signs, differentials, subscripts, and the spellings of other systems.
#include "tests/runtime/io/reading_cases.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

class PastedInput : public testing::Test {
  TestArena arena_;
};

TEST_F(PastedInput, ATrailingDifferentialNamesTheVariable) {
  const TextPair cases[] = {
      {"x^2 dx", "Int[x^2, x]"},
      {"t^2 + 1 dt", "Int[t^2 + 1, t]"},
      {"sin t dt", "Int[Sin[t], t]"},
      {"1/u du", "Int[1/u, u]"},
      {"x^2*dx;", "Int[x^2, x]"},
      {"cos θ dθ", "Int[Cos[theta], theta]"},
      {"x_1^2 dx_1 # a remark", "Int[Subscript[x, 1]^2, Subscript[x, 1]]"},
  };
  expectProblems(cases);
}

TEST_F(PastedInput, ElsewhereSuchNamesStayParameters) {
  for (const char* text : {"x + dx",           "x/dx",    "dx*x",   "Sin[c + dx]", "x*dt",        "x + t*dt",
                           "x*dt*t*dt",        "x^2 d x", "x dm",   "dx",          "integrate*x", "from*to*x",
                           "S*(x + 1)",        "np*x",    "root*x", "inf*x",       "besselj*x",   "fresnels2 (x + 1)",
                           "loggamma (x + 1)", "quad*x",  "$a*x"}) {
    EXPECT_EQ(questionOf(readProblem(text, variable())), call(Builtin::Int, {read(text), variable()})) << text;
  }
  EXPECT_EQ(readTyped("S(x + 1) + j0(x + 1) + e^x"), read("S*(x + 1) + j0*(x + 1) + e^x"));
  EXPECT_EQ(readProblem("$a₁ dx from", variable()).integrand, read("$a1*dx*from"));
  EXPECT_EQ(readTyped("x²⁻¹ + xⁿ⁻¹"), read("x^-2 + x^(n - 1)"));
  EXPECT_EQ(readTyped("x # see \\frac"), variable());
}

TEST_F(PastedInput, ReadsAnIntegralSignOrItsWords) {
  const TextPair cases[] = {
      {"∫ x² dx", "Int[x^2, x]"},
      {"∫xdx", "Int[x, x]"},
      {"∫ xe^x + sin2xcosx + axlnx dx", "Int[x*E^x + Sin[2*x]*Cos[x] + a*x*Log[x], x]"},
      {"∫ tau*mass*t dt", "Int[tau*mass*t, t]"},
      {"∫ tan⁻¹x + sin^(-1)(x) dx", "Int[ArcTan[x] + ArcSin[x], x]"},
      {"∫ t²", "Int[t^2, t]"},
      {"∫ dx/(1+x²)", "Int[1/(1+x^2), x]"},
      {"∫ (x dx)/(1+x)", "Int[x/(1+x), x]"},
      {"∫₀¹ xⁿ⁺¹ dx", "Int[x^(n+1), {x, 0, 1}]"},
      {"∫₀^∞ e⁻ˣ² dx", "Int[E^(-x^2), {x, 0, Infinity}]"},
      {"∫_0^2pi sin(t) d t", "Int[Sin[t], {t, 0, 2*Pi}]"},
      {"I = 1/2 ∫_(-1)^(a+1) ⌊x⌋ dx = ?", "Int[Floor[x]/2, {x, -1, a+1}]"},
      {"∫[0, 1] x dx", "Int[x, {x, 0, 1}]"},
      {"∫ from 1 to e of ln x dx", "Int[Log[x], {x, 1, E}]"},
      {"∫_0^1 ∫_0^x x y dy dx", "Int[Int[x*y, {y, 0, x}], {x, 0, 1}]"},
      {"∫ 𝑥² 𝑑𝑥", "Int[x^2, x]"},
      {"\\[Integral]\\[Alpha] t \\[DifferentialD]t", "Int[alpha*t, t]"},
      {"integrate x e^x dx from 0 to pi/2", "Int[x*E^x, {x, 0, Pi/2}]"},
      {"integrate x^2 from 0 to 1", "Int[x^2, {x, 0, 1}]"},
      {"integral of sin(t) dt", "Int[Sin[t], t]"},
      {"integral_0^∞ 1/(1 + x^2) dx", "Int[1/(1+x^2), {x, 0, Infinity}]"},
      {"integrate t^2, t=0..1", "Int[t^2, {t, 0, 1}]"},
      {"∫ a t with respect to a", "Int[a*t, a]"},
  };
  expectProblems(cases);
}

TEST_F(PastedInput, ReadsOtherSystems) {
  const TextPair cases[] = {
      {"x**Rational(3,2) + S(1)/2 + S.Half*a", "Int[x^(3/2) + 1/2 + a/2, x]"},
      {"np.sin(np.pi*x)*sympy.exp(x)*math.e + scipy.special.erf(x)", "Int[Sin[Pi*x]*E^(x+1) + Erf[x], x]"},
      {"np.sinc(x) + sp.sinc(x) + np.cbrt(x) + math.log(x, 2)",
       "Int[Sin[Pi*x]/(Pi*x) + Sinc[x] + Surd[x, 3] + Log[x]/Log[2], x]"},
      {"LambertW(x) + LambertW(x, -1) + lambert_w(2, x)",
       "Int[ProductLog[x] + ProductLog[-1, x] + ProductLog[2, x], x]"},
      {"Heaviside(x, 1/2)*besselj(0, x)*bessel_y(1, x)", "Int[HeavisideTheta[x]*BesselJ[0, x]*BesselY[1, x], x]"},
      {"elliptic_kc(x) + gamma_incomplete(a, x) + %gamma", "Int[EllipticK[x] + Gamma[a, x] + EulerGamma, x]"},
      {"hyper((a, b, c), (d,), x)", "Int[HypergeometricPFQ[{a, b, c}, {d}, x], x]"},
      {"J_0(x) + Li_2(x) + log_2(x)", "Int[BesselJ[0, x] + PolyLog[2, x] + Log[x]/Log[2], x]"},
      {"Symbol('N')*Function('f')(x)*factorial(n)", "Int[N*f[x]*Gamma[n+1], x]"},
      {"Piecewise((x, (x > 0) & Ne(a, 1)), (0, True))", "Int[Piecewise[{{x, x > 0 && a != 1}}, 0], x]"},
      {"\\[Alpha] \\[CapitalOmega] x^\\[Pi]", "Int[alpha*Omega*x^Pi, x]"},
      {"psi[1](x)*'numer", "Int[PolyGamma[1, x]*numer, x]"},
      {"x.^2./a", "Int[x^2/a, x]"},
      {"integrate(t**2)", "Int[t^2, t]"},
      {">>> sp.Integral(exp(-x), (x, 0, sp.oo)).doit()", "Int[E^-x, {x, 0, Infinity}]"},
      {"integrate(x*y, (y, 0, x), (x, 0, 1))", "Int[Int[x*y, {y, 0, x}], {x, 0, 1}]"},
      {"Integrate[x*y, {x, 0, 1}, {y, 0, x}]", "Int[Int[x*y, {y, 0, x}], {x, 0, 1}]"},
      {"(%i1) 'integrate(%e^x, x, minf, 0);", "Int[E^x, {x, -Infinity, 0}]"},
      {"integrate(x, x)$", "Int[x, x]"},
      {"sage: sin(t).integral(t, 0, +Infinity)", "Int[Sin[t], {t, 0, Infinity}]"},
      {"integral(t^2, 0, 1)", "Int[t^2, {t, 0, 1}]"},
      {"`int(t^2, t = 0..1);`", "Int[t^2, {t, 0, 1}]"},
      {"F = quad(lambda u: a*u, 0, np.inf)", "Int[a*u, {u, 0, Infinity}]"},
  };
  expectProblems(cases);
  EXPECT_EQ(readProblem("Integrate[x^a, x, Assumptions -> a > 0]", variable()).assumed, read("a > 0"));
}

TEST_F(PastedInput, SubscriptsAreWrittenAsEachFormatHasThem) {
  const Expr e = readTyped("k_B + v_{max} + x_0 + ω₀ + aᵢ + T_{1s}");
  EXPECT_EQ(e, readTyped("k_B + v_max + x_(0) + omega_0 + a_i + T_1s"));
  EXPECT_FALSE(e.dependent());
  EXPECT_EQ(read(write(e)), e);
  EXPECT_EQ(readTyped(write(e)), e);
  EXPECT_EQ(readTyped(write(e, Format::SymPy)), e);
  const struct {
    const char* name;
    std::array<const char*, 4> inEachFormat;
  } cases[] = {
      {"x_0", {"Subscript[x, 0]", "x_0", "x_0", "x_{0}"}},
      {"v_{max}", {"Subscript[v, max]", "v_max", "v_max", "v_{max}"}},
      {"θ_{i,j}", {"Subscript[theta, i, j]", "Symbol('theta_i_j')", "'theta_i_j", "\\theta_{i,j}"}},
      {"flow_01", {"Subscript[flow, \"01\"]", "Symbol('flow_01')", "'flow_01", "\\mathit{flow}_{01}"}},
  };
  for (const auto& entry : cases) {
    for (const Format format : {Format::Wolfram, Format::SymPy, Format::Maxima, Format::Latex}) {
      EXPECT_EQ(write(readVariable(entry.name), format), entry.inEachFormat.at(static_cast<std::size_t>(format)));
    }
  }
}

TEST_F(PastedInput, TheLetterEIsEulersNumberWhereAsked) {
  const TextPair inPowers[] = {
      {"e^x + e^(e^x)", "Int[E^x + E^E^x, x]"},
      {"e^-t dt", "Int[E^-t, t]"},
      {"Int[1/x, {x, 1, e}]", "Int[1/x, {x, 1, E}]"},
      {"(d + e*x)/e^2", "Int[(d + e*x)/e^2, x]"},
      {"Int[e^e, e]", "Int[e^e, e]"},
  };
  expectProblems(inPowers, EulersE::InPowers);
  const TextPair everywhere[] = {{"e*x + e^2", "Int[E*x + E^2, x]"}, {"\\frac{x}{e}", "Int[x/E, x]"}};
  expectProblems(everywhere, EulersE::Everywhere);
}

TEST_F(PastedInput, WarnsOfWhatWouldBeMisreadInSilence) {
  const DoubtfulText cases[] = {
      {"e^t dt", "Int[e^t, t]", "--euler"},
      {"eˣ", "Int[e^x, x]", "--euler"},
      {"exp(1j*x)", "Int[E^(j*x), x]", "column 5: 1j is read as a multiple of the parameter j"},
      {"2. x^2", "Int[2*x^2, x]", "column 1: this looks like the number of the line"},
      {"(b) x^2", "Int[b*x^2, x]", "the number of the line"},
      {"2) x^2", "Int[x^2, x]", "is ignored"},
      {"x^2\tx", "Int[x^3, x]", "column 4: this tab"},
      {"x^2\t-1", "Int[x^2 - 1, x]", "this tab"},
      {"integrate x^2", "Int[integrate*x^2, x]", "column 1: the words are read as factors"},
      {"x + t*dt", "Int[x + t*dt, x]", "column 7: this is read as a parameter"},
      {"a_1x*x", "Int[Subscript[a, \"1x\"]*x, x]", "is read as one symbol"},
      {"li[2](x)", "Int[LogIntegral[2]*x, x]", "polylog"},
      {"x dx + y dy", "Int[x*dx + y, y]", "column 3: this is not read as a differential"},
      {"∫12 x dx", "Int[12*x, x]", "bounds are written"},
      {"∫ x asinx dx", "Int[x*asinx, x]", "is read as one symbol"},
      {"Δx", "Int[Delta*x, x]", "is read as a product"},
      {"zeta(x + 1)", "Int[Zeta[x + 1], x]", "the zeta function"},
      {"x/inf", "Int[x/inf, x]", "infinity can only be a bound"},
      {"Find ∫ x dx", "Int[x, x]", "the words before the integral are ignored"},
      {"∫ 2x dx = x^2 + C", "Int[2*x, x]", "what follows the '='"},
  };
  expectWarnings(cases);
  const TextPair clear[] = {{"\tx\t+\t1\t# a remark", "Int[x + 1, x]"},
                            {"2. * x + 2.5 x", "Int[9*x/2, x]"},
                            {"v_max*v_x*x", "Int[Subscript[v, max]*Subscript[v, x]*x, x]"}};
  expectProblems(clear);
}

TEST_F(PastedInput, RefusesWhatHasNoOneReading) {
  const TextPair cases[] = {
      {"∫ x dx + 1", "5: this differential neither ends"},
      {"∫ 1 + dx/x", "7: this differential neither ends"},
      {"1 + ∫ x dx", "5: give one integral"},
      {"∫ x dx + ∫ x dx", "10: give one integral"},
      {"x ∫ x dx", "3: an integrand cannot itself hold"},
      {"∫0^1 x dx", "2: write the bounds"},
      {"∫_0^2pi*x dx", "6: it is unclear where the bound ends"},
      {"∫_0 x dx", "3: a definite integral needs both"},
      {"∫ x d(x^2)", "5: a differential is d and a variable"},
      {"∫ x dx from t = 0 to 1", "13: the integral already has another variable"},
      {"∫", "2: expected an integrand"},
      {"integrate(a*x)", "1: name the variable"},
      {"np.foo(x)", "1: 'foo' is not a function or constant"},
      {"bessel_j(x)", "1: 'bessel_j' does not take these arguments"},
      {"x_{n+1}", "2: unexpected '_': a subscript"},
      {"x\\[Star]", "2: unknown character '\\[Star]'"},
      {"\"x^2\"", "1: unexpected '\"'"},
      {"y = x", "3: unexpected '='"},
      {"x; y", "4: expected an operator"},
  };
  expectRefusals(cases);
}

}  // namespace
}  // namespace integrum::core
