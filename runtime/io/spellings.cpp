// How constants, functions and operators are spelled in SymPy, Maxima and LaTeX.
#include "runtime/io/spellings.h"

namespace integrum::core {
namespace {

struct BuiltinSpelling {
  Builtin builtin;
  std::size_t arguments;
  Spelling spelling;
};

constexpr BuiltinSpelling kSpellings[] = {
    // Upright in LaTeX, as e and i are common parameters.
    {Builtin::E, 0, {"E", "%e", R"(\mathrm{e})"}},
    {Builtin::I, 0, {"I", "%i", R"(\mathrm{i})"}},
    {Builtin::Pi, 0, {"pi", "%pi", R"(\pi)"}},
    {Builtin::EulerGamma, 0, {"EulerGamma", "%gamma", R"(\gamma_{\mathrm{E}})"}},
    {Builtin::Catalan, 0, {"Catalan", "%catalan", R"(\mathrm{G})"}},
    {Builtin::True, 0, {"true", "true", R"(\mathrm{True})"}},
    {Builtin::False, 0, {"false", "false", R"(\mathrm{False})"}},
    {Builtin::Infinity, 0, {"oo", "inf", R"(\infty)"}},
    {Builtin::Integers, 0, {"S.Integers", "integer", R"(\mathbb{Z})"}},
    {Builtin::Reals, 0, {"S.Reals", "real", R"(\mathbb{R})"}},

    {Builtin::Abs, 1, {"Abs", "abs", R"(\left|#1\right|)"}},
    {Builtin::Sign, 1, {"sign", "signum", R"(\operatorname{sgn})"}},
    {Builtin::Floor, 1, {"floor", "floor", R"(\left\lfloor #1 \right\rfloor)"}},
    {Builtin::Re, 1, {"re", "realpart", R"(\operatorname{Re})"}},
    {Builtin::DiracDelta, 1, {"DiracDelta", "delta", R"(\delta)"}},

    // And, Or and Piecewise take any number of operands, so each writer sets them out itself.
    {Builtin::Less, 2, {"#1 < #2", "#1 < #2", "#1 < #2"}},
    {Builtin::LessEqual, 2, {"#1 <= #2", "#1 <= #2", R"(#1 \le #2)"}},
    {Builtin::Greater, 2, {"#1 > #2", "#1 > #2", "#1 > #2"}},
    {Builtin::GreaterEqual, 2, {"#1 >= #2", "#1 >= #2", R"(#1 \ge #2)"}},
    {Builtin::Equal, 2, {"Eq", "equal", "#1 = #2"}},
    {Builtin::Unequal, 2, {"Ne", "notequal", R"(#1 \ne #2)"}},
    {Builtin::Not, 1, {"Not", "not (#1)", R"(\lnot)"}},
    {Builtin::Element, 2, {"Contains", "featurep", R"(#1 \in #2)"}},
    {Builtin::ConditionalExpression,
     2,
     {"Piecewise((#1, #2))", "(if #2 then #1 else und)", R"(#1 \quad \text{if } #2)"}},

    {Builtin::Rule, 2, {"(#1, #2)", "(#1 = #2)", R"(\left(#1 \to #2\right))"}},
    // A pure function only occurs in a RootSum, whose pattern binds the slot.
    {Builtin::Function, 1, {"#1", "#1", "#1"}},
    {Builtin::Slot, 1, {"Symbol('_r#1')", "%r#1", R"(\varrho_{#1})"}},
    {Builtin::RootSum,
     2,
     {"RootSum(#1, Lambda(Symbol('_r1'), #2), Symbol('_r1'))", "lsum(#2, %r1, rootsof(#1, %r1))",
      R"(\sum_{#1 = 0} \left(#2\right))"}},
    {Builtin::Int, 2, {"Integral(#1, #2)", "'integrate(#1, #2)", R"(\int #1 \, \mathrm{d}#2)"}},
    {Builtin::Subst, 3, {"Subs(#1, #2, #3)", "'at(#1, #2 = #3)", R"(\left[#1\right]_{#2 = #3})"}},

    {Builtin::Log, 1, {"log", "log", R"(\ln)"}},
    {Builtin::Sin, 1, {"sin", "sin", R"(\sin)"}},
    {Builtin::Cos, 1, {"cos", "cos", R"(\cos)"}},
    {Builtin::Tan, 1, {"tan", "tan", R"(\tan)"}},
    {Builtin::Cot, 1, {"cot", "cot", R"(\cot)"}},
    {Builtin::Sec, 1, {"sec", "sec", R"(\sec)"}},
    {Builtin::Csc, 1, {"csc", "csc", R"(\csc)"}},
    {Builtin::Sinh, 1, {"sinh", "sinh", R"(\sinh)"}},
    {Builtin::Cosh, 1, {"cosh", "cosh", R"(\cosh)"}},
    {Builtin::Tanh, 1, {"tanh", "tanh", R"(\tanh)"}},
    {Builtin::Coth, 1, {"coth", "coth", R"(\coth)"}},
    {Builtin::Sech, 1, {"sech", "sech", R"(\operatorname{sech})"}},
    {Builtin::Csch, 1, {"csch", "csch", R"(\operatorname{csch})"}},
    {Builtin::ArcSin, 1, {"asin", "asin", R"(\arcsin)"}},
    {Builtin::ArcCos, 1, {"acos", "acos", R"(\arccos)"}},
    {Builtin::ArcTan, 1, {"atan", "atan", R"(\arctan)"}},
    {Builtin::ArcCot, 1, {"acot", "acot", R"(\operatorname{arccot})"}},
    {Builtin::ArcSec, 1, {"asec", "asec", R"(\operatorname{arcsec})"}},
    {Builtin::ArcCsc, 1, {"acsc", "acsc", R"(\operatorname{arccsc})"}},
    {Builtin::ArcSinh, 1, {"asinh", "asinh", R"(\operatorname{arsinh})"}},
    {Builtin::ArcCosh, 1, {"acosh", "acosh", R"(\operatorname{arcosh})"}},
    {Builtin::ArcTanh, 1, {"atanh", "atanh", R"(\operatorname{artanh})"}},
    {Builtin::ArcCoth, 1, {"acoth", "acoth", R"(\operatorname{arcoth})"}},
    {Builtin::ArcSech, 1, {"asech", "asech", R"(\operatorname{arsech})"}},
    {Builtin::ArcCsch, 1, {"acsch", "acsch", R"(\operatorname{arcsch})"}},
};

const Spelling* findSpelling(Expr e) {
  if (e.builtin() == Builtin::None) return nullptr;
  if (const DeclaredFunction* function = functionOf(e)) return &function->spelling;
  if (isOperatorCall(e)) {
    const DeclaredOperator* declared = operatorOf(e);
    return declared == nullptr ? nullptr : &declared->spelling;
  }
  for (const BuiltinSpelling& entry : kSpellings) {
    if (entry.builtin == e.builtin() && entry.arguments == e.size()) return &entry.spelling;
  }
  return nullptr;
}

}  // namespace

std::string_view spellingIn(std::string_view Spelling::*format, Expr e) {
  const Spelling* spelling = findSpelling(e);
  return spelling == nullptr ? "" : spelling->*format;
}

ExprVector argumentsToSpell(Expr call) {
  return isOperatorCall(call) ? argumentsOfOperator(call) : ExprVector(call.operands());
}

}  // namespace integrum::core
