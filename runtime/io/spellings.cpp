// How the built-in constants and functions are spelled in SymPy, Maxima and LaTeX.
#include "runtime/io/spellings.h"

namespace integrum::core {
namespace {

constexpr Spelling kSpellings[] = {
    // Upright in LaTeX, as e and i are common parameters.
    {Builtin::E, 0, "E", "%e", R"(\mathrm{e})"},
    {Builtin::I, 0, "I", "%i", R"(\mathrm{i})"},
    {Builtin::Pi, 0, "pi", "%pi", R"(\pi)"},
    {Builtin::EulerGamma, 0, "EulerGamma", "%gamma", R"(\gamma_{\mathrm{E}})"},
    {Builtin::True, 0, "true", "true", R"(\mathrm{True})"},
    {Builtin::False, 0, "false", "false", R"(\mathrm{False})"},

    {Builtin::Rule, 2, "(#1, #2)", "(#1 = #2)", R"(\left(#1 \to #2\right))"},
    // A pure function only occurs in a RootSum, whose pattern binds the slot.
    {Builtin::Function, 1, "#1", "#1", "#1"},
    {Builtin::Slot, 1, "Symbol('_r#1')", "%r#1", R"(\varrho_{#1})"},
    {Builtin::RootSum, 2, "RootSum(#1, Lambda(Symbol('_r1'), #2), Symbol('_r1'))", "lsum(#2, %r1, rootsof(#1, %r1))",
     R"(\sum_{#1 = 0} \left(#2\right))"},
    {Builtin::Int, 2, "Integral(#1, #2)", "'integrate(#1, #2)", R"(\int #1 \, \mathrm{d}#2)"},
    {Builtin::Subst, 3, "Subs(#1, #2, #3)", "'at(#1, #2 = #3)", R"(\left[#1\right]_{#2 = #3})"},

    {Builtin::Log, 1, "log", "log", R"(\ln)"},
    {Builtin::Sin, 1, "sin", "sin", R"(\sin)"},
    {Builtin::Cos, 1, "cos", "cos", R"(\cos)"},
    {Builtin::Tan, 1, "tan", "tan", R"(\tan)"},
    {Builtin::Cot, 1, "cot", "cot", R"(\cot)"},
    {Builtin::Sec, 1, "sec", "sec", R"(\sec)"},
    {Builtin::Csc, 1, "csc", "csc", R"(\csc)"},
    {Builtin::Sinh, 1, "sinh", "sinh", R"(\sinh)"},
    {Builtin::Cosh, 1, "cosh", "cosh", R"(\cosh)"},
    {Builtin::Tanh, 1, "tanh", "tanh", R"(\tanh)"},
    {Builtin::Coth, 1, "coth", "coth", R"(\coth)"},
    {Builtin::Sech, 1, "sech", "sech", R"(\operatorname{sech})"},
    {Builtin::Csch, 1, "csch", "csch", R"(\operatorname{csch})"},
    {Builtin::ArcSin, 1, "asin", "asin", R"(\arcsin)"},
    {Builtin::ArcCos, 1, "acos", "acos", R"(\arccos)"},
    {Builtin::ArcTan, 1, "atan", "atan", R"(\arctan)"},
    {Builtin::ArcCot, 1, "acot", "acot", R"(\operatorname{arccot})"},
    {Builtin::ArcSec, 1, "asec", "asec", R"(\operatorname{arcsec})"},
    {Builtin::ArcCsc, 1, "acsc", "acsc", R"(\operatorname{arccsc})"},
    {Builtin::ArcSinh, 1, "asinh", "asinh", R"(\operatorname{arsinh})"},
    {Builtin::ArcCosh, 1, "acosh", "acosh", R"(\operatorname{arcosh})"},
    {Builtin::ArcTanh, 1, "atanh", "atanh", R"(\operatorname{artanh})"},
    {Builtin::ArcCoth, 1, "acoth", "acoth", R"(\operatorname{arcoth})"},
    {Builtin::ArcSech, 1, "asech", "asech", R"(\operatorname{arsech})"},
    {Builtin::ArcCsch, 1, "acsch", "acsch", R"(\operatorname{arcsch})"},

    {Builtin::EllipticK, 1, "elliptic_k", "elliptic_kc", R"(\operatorname{K})"},
    {Builtin::EllipticF, 2, "elliptic_f", "elliptic_f", R"(\operatorname{F}\left(#1 \,\middle|\, #2\right))"},
    {Builtin::EllipticE, 1, "elliptic_e", "elliptic_ec", R"(\operatorname{E})"},
    {Builtin::EllipticE, 2, "elliptic_e", "elliptic_e", R"(\operatorname{E}\left(#1 \,\middle|\, #2\right))"},
    {Builtin::EllipticPi, 2, "elliptic_pi", "elliptic_pi(#1, %pi/2, #2)", R"(\Pi\left(#1 \,\middle|\, #2\right))"},
    {Builtin::EllipticPi, 3, "elliptic_pi", "elliptic_pi", R"(\Pi\left(#1; #2 \,\middle|\, #3\right))"},
    {Builtin::Erf, 1, "erf", "erf", R"(\operatorname{erf})"},
    {Builtin::Erfc, 1, "erfc", "erfc", R"(\operatorname{erfc})"},
    {Builtin::Erfi, 1, "erfi", "erfi", R"(\operatorname{erfi})"},
    {Builtin::FresnelS, 1, "fresnels", "fresnel_s", R"(\operatorname{S})"},
    {Builtin::FresnelC, 1, "fresnelc", "fresnel_c", R"(\operatorname{C})"},
    {Builtin::ExpIntegralEi, 1, "Ei", "expintegral_ei", R"(\operatorname{Ei})"},
    {Builtin::ExpIntegralE, 2, "expint", "expintegral_e", R"(\operatorname{E}_{#1}\left(#2\right))"},
    {Builtin::LogIntegral, 1, "li", "expintegral_li", R"(\operatorname{li})"},
    {Builtin::SinIntegral, 1, "Si", "expintegral_si", R"(\operatorname{Si})"},
    {Builtin::CosIntegral, 1, "Ci", "expintegral_ci", R"(\operatorname{Ci})"},
    {Builtin::SinhIntegral, 1, "Shi", "expintegral_shi", R"(\operatorname{Shi})"},
    {Builtin::CoshIntegral, 1, "Chi", "expintegral_chi", R"(\operatorname{Chi})"},
    {Builtin::Gamma, 1, "gamma", "gamma", R"(\Gamma)"},
    {Builtin::Gamma, 2, "uppergamma", "gamma_incomplete", R"(\Gamma)"},
    {Builtin::PolyLog, 2, "polylog", "li[#1](#2)", R"(\operatorname{Li}_{#1}\left(#2\right))"},
    {Builtin::Hypergeometric2F1, 4, "hyper([#1, #2], [#3], #4)", "hypergeometric([#1, #2], [#3], #4)",
     R"({}_{2}F_{1}\left(#1, #2; #3; #4\right))"},
    {Builtin::HypergeometricPFQ, 3, "hyper", "hypergeometric", R"({}_{p}F_{q}\left(#1; #2; #3\right))"},
    // Maxima has no Appell function; the name follows its style.
    {Builtin::AppellF1, 6, "appellf1", "appell_f1", R"(F_{1}\left(#1; #2, #3; #4; #5, #6\right))"},
};

}  // namespace

const Spelling* findSpelling(Expr e) {
  if (e.builtin() == Builtin::None) return nullptr;
  for (const Spelling& spelling : kSpellings) {
    if (spelling.builtin == e.builtin() && spelling.arguments == e.size()) return &spelling;
  }
  return nullptr;
}

}  // namespace integrum::core
