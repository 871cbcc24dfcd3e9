// Reads and checks the options of a declaration.
#include "compiler/front/options.h"

#include <llvm/ADT/STLExtras.h>

#include <set>

#include "runtime/io/nearest_name.h"

namespace integrum::compiler {
namespace {

using dsl::Syntax;

// The writers put arguments into a spelling as they are, so `#1^2` needs brackets around a sum, and so may the whole.
std::string withBrackets(std::string_view spelling) {
  const auto isAmong = [](char c, std::string_view set) { return set.find(c) != std::string_view::npos; };
  std::string text;
  int depth = 0;
  bool isOpen = false;
  for (std::size_t at = 0; at < spelling.size(); ++at) {
    const char c = spelling[at];
    depth += isAmong(c, "([") ? 1 : isAmong(c, ")]") ? -1 : 0;
    isOpen |= depth == 0 && isAmong(c, " +-*/^");
    if (c != '#') {
      text += c;
      continue;
    }
    const std::size_t before = text.find_last_not_of(' ');
    const std::size_t after = spelling.find_first_not_of(' ', at + 2);
    const bool standsAlone = before != std::string::npos && isAmong(text[before], "([,") &&
                             after != std::string_view::npos && isAmong(spelling[after], ")],");
    text.append(standsAlone ? "" : "(").append(spelling.substr(at++, 2)).append(standsAlone ? "" : ")");
  }
  return isOpen ? "(" + text + ")" : text;
}

}  // namespace

Options::Options(const Syntax& declaration, std::initializer_list<std::string_view> known, const FileContext& context)
    : context_(context) {
  std::vector<std::string_view> names{"SymPy", "Maxima", "LaTeX"};
  llvm::append_range(names, known);
  for (const Syntax& option : llvm::drop_begin(declaration.operands)) {
    const bool isRule = option.isCall("Rule", 2) || option.isCall("RuleDelayed", 2);
    if (!isRule || option[0].kind != Syntax::Kind::String) {
      context.error(option.span, R"(an option has the form "Name" -> value)");
    } else if (!llvm::is_contained(names, option[0].text)) {
      context.error(option[0].span, declaration.text + " has no option " + inQuotes(option[0].text) +
                                        core::suggestionFor(option[0].text, names));
    } else if (!values_.emplace(option[0].text, &option[1]).second) {
      context.error(option[0].span, "the option " + inQuotes(option[0].text) + " is given twice");
    }
  }
}

const Syntax* Options::find(std::string_view name) const {
  const auto found = values_.find(name);
  return found == values_.end() ? nullptr : found->second;
}

std::span<const Syntax> Options::items(std::string_view name) const {
  const Syntax* value = find(name);
  if (value == nullptr) return {};
  return value->isCall("List") ? std::span(value->operands) : std::span(value, 1);
}

Spellings Options::spellings(std::size_t arguments) const {
  return {withBrackets(spelling("SymPy", arguments)), withBrackets(spelling("Maxima", arguments)),
          spelling("LaTeX", arguments)};
}

std::string Options::spelling(std::string_view format, std::size_t arguments) const {
  const Syntax* value = find(format);
  if (value == nullptr) return {};
  const std::string& text = value->text;
  if (value->kind != Syntax::Kind::String || text.empty()) {
    context_.error(value->span, R"x(a spelling is a string, such as "erf" or "li[#1](#2)", that is not empty)x");
    return {};
  }
  for (std::size_t at = text.find('#'); at != std::string::npos; at = text.find('#', at + 1)) {
    if (text[at + 1] >= '1' && static_cast<std::size_t>(text[at + 1] - '0') <= arguments) continue;
    context_.error(value->span,
                   "in a spelling, # needs the number of an argument, from 1 to " + std::to_string(arguments));
    return {};
  }
  return text;
}

bool canBeDeclared(const Syntax& signature, const FileContext& context) {
  const std::string& name = signature.text;
  if (name[0] < 'A' || name[0] > 'Z') {
    context.error(signature.headSpan, "a declared name starts with a capital letter");
  } else if (isLanguageForm(name) || core::findBuiltin(name) != core::Builtin::None) {
    context.error(signature.headSpan, inQuotes(name) + " is built in, and cannot be declared");
  } else {
    return true;
  }
  return false;
}

bool areDistinctBlanks(std::span<const Syntax* const> parameters, const FileContext& context) {
  if (parameters.size() > core::kMostDeclaredArguments) {
    context.error(parameters.back()->span,
                  "at most " + std::to_string(core::kMostDeclaredArguments) + " parameters can be declared");
    return false;
  }
  std::set<std::string> names;
  return llvm::all_of(parameters, [&](const Syntax* parameter) {
    const bool isFine = parameter->isBlank() && parameter->underscores == 1 && !parameter->optional &&
                        !parameter->text.empty() && names.insert(parameter->text).second;
    if (!isFine) context.error(parameter->span, "a parameter is a blank with a name of its own, such as z_");
    return isFine;
  });
}

void addFormula(int& index, const std::string& name, const ClauseSyntax& clause, const FileContext& context) {
  std::optional<LoweredClause> lowered = lowerClause(clause, context);
  if (!lowered) return;
  if (index < 0) index = context.functions.addUnnamed({name, static_cast<int>(clause.patterns.size()), {}});
  context.functions.definition(index).clauses.push_back(std::move(lowered->clause));
}

}  // namespace integrum::compiler
