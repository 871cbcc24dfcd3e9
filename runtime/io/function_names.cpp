// The names by which people call the built-in functions.
#include "runtime/io/function_names.h"

#include <algorithm>

namespace integrum::core {
namespace {

struct Alias {
  std::string_view name;
  FunctionName meaning;
};

constexpr Alias kAliases[] = {
    {"ln", {Builtin::Log}},           {"log2", {Builtin::Log, 2}},
    {"log10", {Builtin::Log, 10}},    {"cbrt", {Builtin::Power, 3}},
    {"pow", {Builtin::Power}},        {"power", {Builtin::Power}},
    {"cosec", {Builtin::Csc}},        {"int", {Builtin::Int}},
    {"integrate", {Builtin::Int}},    {"integral", {Builtin::Int}},
    {"subst", {Builtin::Subst}},      {"rootsum", {Builtin::RootSum}},
    {"ei", {Builtin::ExpIntegralEi}}, {"expint", {Builtin::ExpIntegralE}},
    {"li", {Builtin::LogIntegral}},   {"si", {Builtin::SinIntegral}},
    {"ci", {Builtin::CosIntegral}},   {"shi", {Builtin::SinhIntegral}},
    {"chi", {Builtin::CoshIntegral}}, {"uppergamma", {Builtin::Gamma}},
};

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

}  // namespace

FunctionName findFunctionName(std::string_view name) {
  if (name.size() < 2) return {};
  for (std::size_t i = 1; i < std::size(kBuiltins); ++i) {
    const BuiltinInfo& info = kBuiltins[i];
    if (info.role != BuiltinRole::Elementary && info.role != BuiltinRole::Special) continue;
    if (sameLetters(name, info.name) || (info.name.starts_with("Arc") && abbreviatesInverse(name, info.name))) {
      return {static_cast<Builtin>(i)};
    }
  }
  for (const Alias& alias : kAliases) {
    if (sameLetters(name, alias.name)) return alias.meaning;
  }
  return {};
}

}  // namespace integrum::core
