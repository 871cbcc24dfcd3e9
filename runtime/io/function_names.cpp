// The names by which people call functions and operators.
#include "runtime/io/function_names.h"

#include <algorithm>
#include "runtime/expr/arena.h"
#include "runtime/expr/conditions.h"
#include "runtime/expr/real_functions.h"

namespace integrum::core {
namespace {

struct Alias {
  std::string_view name;
  Builtin function;
  int impliedNumber = 0;
};

constexpr Alias kAliases[] = {
    {"ln", Builtin::Log},        {"log2", Builtin::Log, 2}, {"log10", Builtin::Log, 10},
    {"cbrt", Builtin::Power, 3}, {"pow", Builtin::Power},   {"power", Builtin::Power},
    {"cosec", Builtin::Csc},     {"int", Builtin::Int},     {"integrate", Builtin::Int},
    {"integral", Builtin::Int},  {"subst", Builtin::Subst}, {"rootsum", Builtin::RootSum},
    {"sgn", Builtin::Sign},      {"signum", Builtin::Sign}, {"dirac", Builtin::DiracDelta},
};

// Release 0.1 reserved these names. The list cannot grow, as any other may be a parameter in input that works today.
constexpr std::string_view kReservedSpecialFunctions =
    "AppellF1 CosIntegral CoshIntegral EllipticE EllipticF EllipticK EllipticPi Erf Erfc Erfi ExpIntegralE "
    "ExpIntegralEi FresnelC FresnelS Gamma Hypergeometric2F1 HypergeometricPFQ LogIntegral PolyLog SinIntegral "
    "SinhIntegral";

char lowerCase(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

bool sameLetters(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char left, char right) { return lowerCase(left) == lowerCase(right); });
}

// atan, and arsinh or argsinh.
bool abbreviatesInverse(std::string_view name, std::string_view inverse) {
  const std::string_view function = inverse.substr(std::string_view("Arc").size());
  if (name.size() <= function.size()) return false;
  const std::string_view prefix = name.substr(0, name.size() - function.size());
  return (sameLetters(prefix, "a") || sameLetters(prefix, "ar") || sameLetters(prefix, "arg")) &&
         sameLetters(name.substr(prefix.size()), function);
}

bool isAmongWords(std::string_view name, std::string_view words) {
  while (!words.empty()) {
    const std::string_view word = words.substr(0, words.find(' '));
    if (sameLetters(name, word)) return true;
    words.remove_prefix(std::min(words.size(), word.size() + 1));
  }
  return false;
}

Expr findDeclaredName(std::string_view name) {
  for (const Declarations& declarations : Arena::current().declarations()) {
    for (const DeclaredFunction& function : declarations.functions) {
      if (sameLetters(name, function.name) || isAmongWords(name, function.typedNames)) return symbol(function.name);
    }
    for (const DeclaredOperator& declared : declarations.operators) {
      if (sameLetters(name, declared.name)) return symbol(declared.name);
    }
  }
  return {};
}

}  // namespace

FunctionName findFunctionName(std::string_view name) {
  if (name == "x") return {};
  const bool isCapital = !name.empty() && lowerCase(name[0]) != name[0];
  const Builtin exact = isCapital ? findBuiltin(name) : Builtin::None;
  if (exact == Builtin::Int || infoOf(exact).role == BuiltinRole::Elementary) return {exact};
  if (isCapital && declaredKindOf(name) != Builtin::None) return {symbol(name)};
  if (name.size() < 2) return {};
  for (std::size_t i = 1; i < std::size(kBuiltins); ++i) {
    const BuiltinInfo& info = kBuiltins[i];
    if (info.role != BuiltinRole::Elementary && info.role != BuiltinRole::Real) continue;
    if (sameLetters(name, info.name) || (info.name.starts_with("Arc") && abbreviatesInverse(name, info.name))) {
      return {static_cast<Builtin>(i)};
    }
  }
  for (const Alias& alias : kAliases) {
    if (sameLetters(name, alias.name)) return {alias.function, alias.impliedNumber};
  }
  return {findDeclaredName(name)};
}

bool canNameParameter(Expr function) {
  if (function.builtin() == Builtin::Declared) return !isAmongWords(function.name(), kReservedSpecialFunctions);
  return isConditionHead(function.builtin()) || isRealFunction(function);
}

Expr inverseOf(Expr function) {
  if (function.builtin() < Builtin::Sin || function.builtin() > Builtin::Csch) return {};
  return symbol("Arc" + std::string(function.name()));
}

std::vector<std::string_view> knownFunctionNames() {
  std::vector<std::string_view> names;
  for (const BuiltinInfo& info : kBuiltins) {
    if (info.role == BuiltinRole::Elementary || info.role == BuiltinRole::Real) names.push_back(info.name);
  }
  for (const Declarations& declarations : Arena::current().declarations()) {
    for (const DeclaredFunction& function : declarations.functions) names.push_back(function.name);
    for (const DeclaredOperator& declared : declarations.operators) names.push_back(declared.name);
  }
  for (const Alias& alias : kAliases) names.push_back(alias.name);
  return names;
}

}  // namespace integrum::core
