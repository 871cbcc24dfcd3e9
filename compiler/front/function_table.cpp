// Looks names up, and words the errors for those that are not found.
#include "compiler/front/function_table.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <utility>

#include "compiler/front/context.h"
#include "compiler/front/spelling.h"
#include "runtime/expr/builtin.h"
#include "runtime/helpers/table.h"

namespace integrum::compiler {
namespace {

struct LanguageForm {
  std::string_view name;
  int fewestArguments;
  int mostArguments;
};

constexpr int kMany = core::kAnyCount;

constexpr LanguageForm kLanguageForms[] = {
    {"With", 2, 2},
    {"Module", 2, 2},
    {"If", 2, 3},
    {"Which", 2, kMany},
    {"Condition", 2, 2},
    {"Set", 2, 2},
    {"And", 1, kMany},
    {"Or", 1, kMany},
    {"Not", 1, 1},
    {"MatchQ", 2, 2},
    {"Map", 2, 2},
    {"Select", 2, 2},
    {"SelectFirst", 2, 2},
    {"AllTrue", 2, 2},
    {"AnyTrue", 2, 2},
    {"Table", 2, 2},
    {"Sum", 2, 2},
    {"Product", 2, 2},
    {"Function", 1, 2},
    {"Slot", 1, 1},
    {"Inequality", 3, kMany},
    {"CompoundExpression", 1, kMany},
};

constexpr std::pair<std::string_view, std::string_view> kUnsupported[] = {
    {"Alternatives", "alternatives (a | b) are not supported; test with || or MemberQ"},
    {"Pattern", "named patterns and defaults (name:pattern) are not supported; use blanks such as a_ and a_."},
    {"RuleDelayed", "RuleDelayed (:>) is not supported; use ->"},
    {"ReplaceRepeated", "ReplaceRepeated (//.) is not supported; use /. or a recursive definition"},
    {"SetDelayed", "a definition (:=) cannot stand inside another"},
    {"PatternTest", "a pattern test (?) belongs after a named blank in a pattern"},
    {"Optional", "Optional belongs in a pattern"},
    {"Block", "Block is not supported; use With or Module"},
    {"Switch", "Switch is not supported; use Which"},
    {"Do", "Do is not supported; use Table, Sum or a recursive definition"},
    {"For", "For is not supported; use Table, Sum or a recursive definition"},
    {"While", "While is not supported; use a recursive definition"},
    {"Scan", "Scan is not supported; use AllTrue, AnyTrue or SelectFirst"},
    {"Catch", "Catch is not supported; use AllTrue, AnyTrue or SelectFirst"},
    {"Throw", "Throw is not supported; use AllTrue, AnyTrue or SelectFirst"},
    {"Return", "Return is not supported; use If or Which"},
};

const LanguageForm* findLanguageForm(std::string_view name) {
  const auto* form = llvm::find_if(kLanguageForms, [&](const LanguageForm& each) { return each.name == name; });
  return form == std::end(kLanguageForms) ? nullptr : form;
}

void appendArities(int fewest, int most, std::vector<int>& arities) {
  for (int arity = fewest; arity <= (most == kMany ? fewest : most); ++arity) arities.push_back(arity);
  if (most == kMany) arities.push_back(kMany);
}

std::string describeArities(const std::vector<int>& arities) {
  std::string text;
  for (const int arity : arities)
    text += (text.empty() ? "" : " or ") + (arity == kMany ? "more" : std::to_string(arity));
  return text + (text == "1" ? " argument" : " arguments");
}

}  // namespace

int FunctionTable::find(std::string_view name, int arity) const {
  for (const auto& [key, index] : llvm::make_range(indices_.equal_range(name))) {
    if (definitions_[index].arity == arity) return index;
  }
  return -1;
}

int FunctionTable::add(Definition definition) {
  const int index = static_cast<int>(definitions_.size());
  indices_.emplace(definition.name, index);
  definitions_.push_back(std::move(definition));
  return index;
}

bool FunctionTable::isComputed(std::string_view name) const {
  return indices_.contains(name) ||
         llvm::any_of(core::helperTable(), [&](const core::Helper& helper) { return helper.name == name; });
}

std::vector<int> FunctionTable::aritiesOf(std::string_view name) const {
  std::vector<int> arities;
  for (const auto& [key, index] : llvm::make_range(indices_.equal_range(name))) {
    arities.push_back(definitions_[index].arity);
  }
  for (const core::Helper& helper : core::helperTable()) {
    if (helper.name == name) arities.push_back(helper.arity);
  }
  if (const LanguageForm* form = findLanguageForm(name))
    appendArities(form->fewestArguments, form->mostArguments, arities);
  const core::BuiltinInfo& builtin = core::infoOf(core::findBuiltin(name));
  if (builtin.mostArguments > 0) appendArities(builtin.fewestArguments, builtin.mostArguments, arities);
  std::sort(arities.begin(), arities.end());
  arities.erase(std::unique(arities.begin(), arities.end()), arities.end());
  return arities;
}

std::string FunctionTable::explainUnresolved(std::string_view name, int arity) const {
  if (const std::vector<int> arities = aritiesOf(name); !arities.empty()) {
    return inQuotes(name) + " takes " + describeArities(arities) + ", not " + std::to_string(arity);
  }
  if (std::string reason = explainUnsupported(name); !reason.empty()) return reason;
  if (core::findBuiltin(name) != core::Builtin::None) return inQuotes(name) + " is not a function";

  std::vector<std::string_view> known;
  for (const auto& [key, index] : indices_) known.emplace_back(key);
  if (name.starts_with('$')) return "undefined constant " + inQuotes(name) + suggestionFor(name, known);
  for (const core::Helper& helper : core::helperTable()) known.push_back(helper.name);
  for (const LanguageForm& form : kLanguageForms) known.push_back(form.name);
  for (const core::BuiltinInfo& builtin : core::kBuiltins) {
    if (builtin.mostArguments > 0) known.push_back(builtin.name);
  }
  return "unknown function " + inQuotes(name) + suggestionFor(name, known);
}

bool isLanguageForm(std::string_view name) { return findLanguageForm(name) != nullptr; }

bool languageFormTakes(std::string_view name, int arity) {
  const LanguageForm* form = findLanguageForm(name);
  return form != nullptr && arity >= form->fewestArguments && arity <= form->mostArguments;
}

std::string explainUnsupported(std::string_view name) {
  const auto* entry = llvm::find_if(kUnsupported, [&](const auto& each) { return each.first == name; });
  return entry == std::end(kUnsupported) ? "" : std::string(entry->second);
}

bool builtinTakes(std::string_view name, int arity) {
  const core::BuiltinInfo& builtin = core::infoOf(core::findBuiltin(name));
  return builtin.mostArguments > 0 && arity >= builtin.fewestArguments && arity <= builtin.mostArguments;
}

}  // namespace integrum::compiler
