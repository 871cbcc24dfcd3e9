// Looks names up, and words the errors for those that are not found.
#include "compiler/front/function_table.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <utility>

#include "compiler/front/context.h"
#include "compiler/front/dialect.h"
#include "runtime/expr/builtin.h"
#include "runtime/helpers/table.h"
#include "runtime/io/nearest_name.h"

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

int Record::positionOf(std::string_view field) const {
  const auto found = llvm::find(fields, field);
  return found == fields.end() ? -1 : static_cast<int>(found - fields.begin());
}

int FunctionTable::find(std::string_view name, int arity) const {
  const int own = findOwn(name, arity);
  return own >= 0 || hidesOuter(name) ? own : outer_->find(name, arity);
}

bool FunctionTable::hidesOuter(std::string_view name) const {
  return outer_ == nullptr || this == public_->library_ || ignored_.contains(name) || recordIndices_.contains(name);
}

int FunctionTable::findOwn(std::string_view name, int arity) const {
  for (const auto& [key, index] : llvm::make_range(indices_.equal_range(name))) {
    if (definitions_[index].arity == arity) return index;
  }
  return -1;
}

int FunctionTable::add(Definition definition) {
  indices_.emplace(definition.name, definitions_.size());
  if (path_.empty()) {
    public_->indices_.emplace(definition.name, definitions_.size());
  } else {
    public_->privateTo_.emplace(definition.name, path_);
  }
  return addUnnamed(std::move(definition));
}

int FunctionTable::addUnnamed(Definition definition) {
  const int index = static_cast<int>(definitions_.size());
  definition.namesakes = public_->namesakes_[{definition.name, definition.arity}]++;
  public_->signatures_.push_back({std::vector<int>(definition.arity, -1)});
  definitions_.push_back(std::move(definition));
  return index;
}

int FunctionTable::findRecord(std::string_view name) const {
  if (const auto own = recordIndices_.find(name); own != recordIndices_.end()) return own->second;
  return hidesOuter(name) || indices_.contains(name) ? -1 : outer_->findRecord(name);
}

void FunctionTable::addRecord(Record record) {
  recordIndices_.emplace(record.name, public_->records_.size());
  if (path_.empty()) {
    public_->recordIndices_.emplace(record.name, public_->records_.size());
  } else {
    public_->privateTo_.emplace(record.name, path_);
  }
  public_->records_.push_back(std::move(record));
}

std::vector<int> FunctionTable::recordsWithField(std::string_view field) const {
  std::vector<int> owners;
  for (const auto& [name, index] : recordIndices_) {
    if (record(index).positionOf(field) >= 0) owners.push_back(index);
  }
  return owners.empty() && outer_ != nullptr ? outer_->recordsWithField(field) : owners;
}

bool FunctionTable::isKnownSymbol(std::string_view name) const {
  return core::findBuiltin(name) != core::Builtin::None || public_->heads_.contains(name);
}

bool FunctionTable::namesHead(std::string_view name) const {
  return core::infoOf(core::findBuiltin(name)).mostArguments > 0 || public_->heads_.contains(name);
}

bool FunctionTable::headTakes(std::string_view name, int arity) const {
  return builtinTakes(name, arity) || llvm::any_of(llvm::make_range(public_->heads_.equal_range(name)),
                                                   [&](const auto& head) { return head.second == arity; });
}

std::vector<std::string_view> FunctionTable::knownSymbols() const {
  std::vector<std::string_view> names;
  for (const core::BuiltinInfo& builtin : core::kBuiltins) {
    if (!builtin.name.empty()) names.push_back(builtin.name);
  }
  for (const auto& [name, arity] : public_->heads_) names.emplace_back(name);
  return names;
}

bool FunctionTable::isComputed(std::string_view name) const {
  if (indices_.contains(name)) return true;
  if (!hidesOuter(name)) return outer_->isComputed(name);
  return llvm::any_of(core::helperTable(), [&](const core::Helper& helper) { return helper.name == name; });
}

std::vector<int> FunctionTable::aritiesOf(std::string_view name) const {
  std::vector<int> arities;
  for (const auto* indices : {&indices_, &std::as_const(public_->indices_)}) {
    for (const auto& [key, index] : llvm::make_range(indices->equal_range(name))) {
      arities.push_back(definitions_[index].arity);
    }
  }
  for (const core::Helper& helper : core::helperTable()) {
    if (helper.name == name) arities.push_back(helper.arity);
  }
  for (const auto& [key, arity] : llvm::make_range(public_->heads_.equal_range(name))) arities.push_back(arity);
  if (const LanguageForm* form = findLanguageForm(name))
    appendArities(form->fewestArguments, form->mostArguments, arities);
  const core::BuiltinInfo& builtin = core::infoOf(core::findBuiltin(name));
  if (builtin.mostArguments > 0) appendArities(builtin.fewestArguments, builtin.mostArguments, arities);
  std::sort(arities.begin(), arities.end());
  arities.erase(std::unique(arities.begin(), arities.end()), arities.end());
  return arities;
}

std::string FunctionTable::explainUnresolved(std::string_view name, int arity) const {
  return explainWithoutDialect(name, arity) + (public_->library_ == nullptr ? dialectHintFor(name, arity) : "");
}

std::string FunctionTable::explainWithoutDialect(std::string_view name, int arity) const {
  if (const std::vector<int> arities = aritiesOf(name); !arities.empty()) {
    return inQuotes(name) + " takes " + describeArities(arities) + ", not " + std::to_string(arity);
  }
  if (std::string reason = explainUnsupported(name); !reason.empty()) return reason;
  if (core::findBuiltin(name) != core::Builtin::None) return inQuotes(name) + " is not a function";
  if (findRecord(name) >= 0)
    return inQuotes(name) + " is a record; match it with a blank, as in r_" + std::string(name);
  if (const auto owner = public_->privateTo_.find(name); owner != public_->privateTo_.end()) {
    return inQuotes(name) + " is private to " + owner->second;
  }

  std::vector<std::string_view> known;
  for (const FunctionTable* table : {this, &std::as_const(*public_)}) {
    for (const auto& [key, index] : table->indices_) known.emplace_back(key);
    for (const auto& [key, index] : table->recordIndices_) known.emplace_back(key);
  }
  if (name.starts_with('$')) return "undefined constant " + inQuotes(name) + core::suggestionFor(name, known);
  for (const core::Helper& helper : core::helperTable()) known.push_back(helper.name);
  for (const LanguageForm& form : kLanguageForms) known.push_back(form.name);
  llvm::copy_if(knownSymbols(), std::back_inserter(known), [&](std::string_view each) { return namesHead(each); });
  return "unknown function " + inQuotes(name) + core::suggestionFor(name, known);
}

bool isReservedName(std::string_view name) {
  const core::Builtin builtin = core::findBuiltin(name);
  return builtin != core::Builtin::None && builtin <= core::kLastReservedBuiltin;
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
