// Functions and constants as SymPy, Maxima, Sage and NumPy name them. A declared function brings its own names.
#include "runtime/io/foreign_names.h"

#include <algorithm>
#include <string>

#include "runtime/expr/arena.h"
#include "runtime/expr/declarations.h"
#include "runtime/expr/structure.h"
#include "runtime/io/names.h"
#include "runtime/io/reader.h"

namespace integrum::core {
namespace {

constexpr std::string_view kArrayModules = "np numpy jnp torch scipy special";
constexpr std::string_view kOtherModules = "sympy sp sym smp sy S math Math cmath mpmath mp integrate";

enum class Where { Anywhere, InAModule, InAnArrayModule };

struct ForeignFunction {
  std::string_view names;
  std::size_t arity;
  std::string_view meaning;
  Where where = Where::Anywhere;
};

constexpr ForeignFunction kForeignFunctions[] = {
    {"sinc", 1, "Sin[Pi*#1]/(Pi*#1)", Where::InAnArrayModule},
    {"cbrt", 1, "Surd[#1, 3]", Where::InAnArrayModule},
    {"log", 2, "Log[#1]/Log[#2]", Where::InAModule},
    {"Rational Fraction", 2, "#1/#2"},
    {"Rational Integer Float", 1, "#1"},
    {"Pow", 2, "#1^#2"},
    {"root", 2, "#1^(1/#2)"},
    {"real_root nthroot", 2, "Surd[#1, #2]"},
    {"CubeRoot", 1, "Surd[#1, 3]"},
    {"square", 1, "#1^2"},
    {"reciprocal", 1, "1/#1"},
    {"hypot", 2, "Sqrt[#1^2 + #2^2]"},
    {"exp2", 1, "2^#1"},
    {"expm1", 1, "E^#1 - 1"},
    {"log1p", 1, "Log[1 + #1]"},
    {"fabs absolute", 1, "Abs[#1]"},
    {"realpart", 1, "Re[#1]"},
    {"maximum max_symbolic", 2, "Max[#1, #2]"},
    {"minimum min_symbolic", 2, "Min[#1, #2]"},
    {"arctan2", 2, "ArcTan[#2, #1]"},
    {"dirac_delta", 1, "DiracDelta[#1]"},
    {"unit_step", 1, "HeavisideTheta[#1]"},
    {"Heaviside heaviside", 2, "HeavisideTheta[#1]"},  // The value at 0 changes no integral.
    {"factorial Factorial", 1, "Gamma[#1 + 1]"},
    {"binomial Binomial", 2, "Gamma[#1 + 1]/(Gamma[#2 + 1]*Gamma[#1 - #2 + 1])"},
    {"Beta", 2, "Gamma[#1]*Gamma[#2]/Gamma[#1 + #2]"},
    {"lowergamma gamma_incomplete_lower gamma_inc_lower", 2, "Gamma[#1] - Gamma[#1, #2]"},
    {"gamma_inc", 2, "Gamma[#1, #2]"},
    {"expi", 1, "ExpIntegralEi[#1]"},
    {"exp_integral_e expn", 2, "ExpIntegralE[#1, #2]"},
    {"exp_integral_e1 expintegral_e1", 1, "ExpIntegralE[1, #1]"},
    {"sin_integral", 1, "SinIntegral[#1]"},
    {"cos_integral", 1, "CosIntegral[#1]"},
    {"log_integral", 1, "LogIntegral[#1]"},
    {"hyp2f1", 4, "Hypergeometric2F1[#1, #2, #3, #4]"},
    {"bessel_J jv", 2, "BesselJ[#1, #2]"},
    {"bessel_Y yv", 2, "BesselY[#1, #2]"},
    {"bessel_I iv", 2, "BesselI[#1, #2]"},
    {"bessel_K kv", 2, "BesselK[#1, #2]"},
    {"j0", 1, "BesselJ[0, #1]", Where::InAModule},
    {"j1", 1, "BesselJ[1, #1]", Where::InAModule},
};

struct ForeignConstant {
  std::string_view names;
  std::string_view meaning;
};

// Without a module, most of these are parameters.
constexpr ForeignConstant kModuleConstants[] = {
    {"e E Exp1", "E"},
    {"pi PI Pi", "Pi"},
    {"tau", "2*Pi"},
    {"I ImaginaryUnit", "I"},
    {"EulerGamma euler_gamma euler", "EulerGamma"},
    {"Catalan catalan", "Catalan"},
    {"GoldenRatio", "(1 + Sqrt[5])/2"},
    {"Zero", "0"},
    {"One", "1"},
    {"Half", "1/2"},
    {"NegativeOne", "-1"},
    {"oo inf Inf infty Infinity", "Infinity"},
    {"NegativeInfinity", "-Infinity"},
};

template <class Fits>
const DeclaredFunction* findDeclared(const Fits& fits) {
  for (const Declarations& declarations : Arena::current().declarations()) {
    const auto found = std::ranges::find_if(declarations.functions, fits);
    if (found != declarations.functions.end()) return &*found;
  }
  return nullptr;
}

bool isSpelled(const DeclaredFunction& function, std::string_view name) {
  return function.spelling.sympy == name || function.spelling.maxima == name;
}

bool takes(const DeclaredFunction& function, ExprSpan arguments) {
  std::uint32_t lists = 0;
  for (std::size_t i = 0; i < arguments.size() && i < function.arity; ++i) {
    lists |= arguments[i].isCall(Builtin::List) ? 1U << i : 0;
  }
  return function.arity == arguments.size() && function.lists == lists;
}

Expr applied(std::string_view meaning, ExprSpan arguments) {
  ExprVector slots;
  while (slots.size() < arguments.size()) {
    slots.push_back(call(Builtin::Slot, {static_cast<std::int64_t>(slots.size()) + 1}));
  }
  return substitute(read(meaning), slots, arguments);
}

}  // namespace

bool isModuleName(std::string_view name) { return isListed(name, kArrayModules) || isListed(name, kOtherModules); }

Expr foreignConstant(std::string_view module, std::string_view name) {
  for (const ForeignConstant& constant : kModuleConstants) {
    if (!module.empty() && isListed(name, constant.names)) return read(constant.meaning);
  }
  return {};
}

bool isForeignFunction(std::string_view name) {
  return findDeclared([&](const DeclaredFunction& function) { return isSpelled(function, name); }) != nullptr ||
         std::ranges::any_of(kForeignFunctions, [&](const ForeignFunction& f) { return isListed(name, f.names); });
}

bool foreignFunctionTakesLists(std::string_view name) {
  return findDeclared([&](const DeclaredFunction& f) { return isSpelled(f, name) && f.lists != 0; }) != nullptr;
}

Expr callByForeignName(std::string_view module, std::string_view name, ExprSpan arguments) {
  // SymPy and SciPy put the branch last, and Maple, Matlab and Sage first. It is the one that is an integer.
  if (arguments.size() == 2 && isListed(name, "LambertW lambertw lambert_w")) {
    const bool branchFirst = arguments[0].isInteger() && !arguments[1].isInteger();
    return applied(branchFirst ? "ProductLog[#1, #2]" : "ProductLog[#2, #1]", arguments);
  }
  for (const ForeignFunction& function : kForeignFunctions) {
    const bool applies = function.where == Where::Anywhere ||
                         (function.where == Where::InAModule ? !module.empty() : isListed(module, kArrayModules));
    if (applies && function.arity == arguments.size() && isListed(name, function.names)) {
      return applied(function.meaning, arguments);
    }
  }
  const DeclaredFunction* declared =
      findDeclared([&](const DeclaredFunction& f) { return isSpelled(f, name) && takes(f, arguments); });
  return declared == nullptr ? Expr() : call(symbol(declared->name), arguments);
}

Expr functionWithSubscript(std::string_view stem) {
  const std::string plain = std::string(stem) + R"(_{#1}\left(#2\right))";
  const std::string upright = R"(\operatorname{)" + std::string(stem) + R"(}_{#1}\left(#2\right))";
  const DeclaredFunction* declared =
      findDeclared([&](const DeclaredFunction& f) { return f.spelling.latex == plain || f.spelling.latex == upright; });
  return declared == nullptr ? Expr() : symbol(declared->name);
}

}  // namespace integrum::core
