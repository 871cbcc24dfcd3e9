// One line of a family's file: `integrand ; highest kind of function ; most leaves`, or `integrand ; none`.
#pragma once

#include <algorithm>
#include <array>
#include <sstream>
#include <string>
#include <string_view>

#include "runtime/check/antiderivative_check.h"
#include "runtime/driver/driver.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"

namespace integrum::generated {
const core::RuleSet& builtinRules();
}

namespace integrum::core {

inline constexpr std::array<std::string_view, 7> kFunctionKinds = {
    "rational", "algebraic", "elementary", "special", "hypergeometric", "appell", "rootsum"};

inline std::size_t ownFunctionKind(Expr e) {
  if (e.isPower()) return !e[1].isNumber() ? 2 : e[1].isInteger() || e[0].isNumber() ? 0 : 1;
  if (!e.isCall()) return 0;
  if (e.isCall(Builtin::Declared) && e.head().name().starts_with("Hypergeometric")) return 4;
  if (isCallOf(e, "AppellF1")) return 5;
  if (e.isCall(Builtin::RootSum)) return 6;
  return infoOf(e.builtin()).role == BuiltinRole::Elementary ? 2 : 3;
}

// An index into kFunctionKinds.
inline std::size_t functionKind(Expr e) {
  std::size_t kind = ownFunctionKind(e);
  for (Expr operand : e.operands()) kind = std::max(kind, functionKind(operand));
  return kind;
}

// What is wrong with the rules' answer to the line; empty if nothing is.
inline std::string faultOfCase(const std::string& line, const RuleSet& rules) {
  std::istringstream fields(line);
  std::string text;
  std::string kind;
  std::string separator;
  std::uint32_t mostLeaves = 0;
  std::getline(fields, text, ';');
  fields >> kind >> separator >> mostLeaves;

  const Expr integrand = read(text);
  const RuleSet* sets[] = {&rules};
  const Outcome outcome = integrate(integrand, variable(), sets);
  if (outcome.status == Status::Limit) return outcome.message;
  const std::string answer = write(outcome.result);
  if (kind == "none") return outcome.status == Status::Solved ? "solved as " + answer : "";
  if (outcome.status != Status::Solved) return "not solved: " + answer;
  const CheckResult check = checkAntiderivative(integrand, outcome.result, variable());
  if (check.verdict != Verdict::Right) return describe(check) + ": " + answer;
  const auto allowed = static_cast<std::size_t>(std::ranges::find(kFunctionKinds, kind) - kFunctionKinds.begin());
  if (allowed == kFunctionKinds.size()) return "no such kind of function: " + kind;
  if (functionKind(outcome.result) > allowed) return "a higher kind of function: " + answer;
  const std::uint32_t leaves = outcome.result.leafCount();
  return leaves > mostLeaves ? std::to_string(leaves) + " leaves: " + answer : "";
}

}  // namespace integrum::core
