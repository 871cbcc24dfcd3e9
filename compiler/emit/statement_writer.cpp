// The statements and local variables of a generated function.
#include <algorithm>
#include <cctype>

#include "compiler/emit/term_writer.h"
#include "compiler/ir/operands.h"

namespace integrum::compiler {
namespace {

// Rule names hold no underscore, so these can meet neither each other nor a temporary such as shared_1.
std::vector<std::string> localIdentifiers(const Clause& clause) {
  std::vector<std::string> names;
  for (const std::string& written : clause.localNames) {
    std::string name = identifierFrom(written);
    if (name.empty() || std::isdigit(static_cast<unsigned char>(name.front())) != 0) name.insert(0, "item");
    if (name != written || isReservedWord(name) || std::find(names.begin(), names.end(), name) != names.end()) {
      name += cat("_", names.size(), "_");
    }
    names.push_back(name);
  }
  return names;
}

bool evaluatesAllOperands(const Term& term) {
  switch (term.kind) {
    case Term::Kind::Sum:
    case Term::Kind::Product:
    case Term::Kind::Power:
    case Term::Kind::Call:
    case Term::Kind::Apply:
    case Term::Kind::Helper:
    case Term::Kind::Defined: return true;
    default: return false;
  }
}

}  // namespace

TermWriter::TermWriter(const Clause& clause, const Program& program, const CostModel& costs, Callees& callees)
    : clause_(clause),
      program_(program),
      costs_(costs),
      callees_(callees),
      names_(localIdentifiers(clause)),
      surelySet_(names_.size()) {
  for (const Pattern& pattern : clause.patterns) {
    for (const Pattern* blank : blanksOf(pattern)) {
      surelySet_[blank->slot] = blank->whenAbsent != Pattern::WhenAbsent::Null;
    }
  }
}

Code TermWriter::returnValue(const Term& term) {
  Code code;
  if (term.kind == Term::Kind::Sequence) {
    for (std::size_t i = 0; i + 1 < term.operands.size(); ++i) statement(term.operands[i], code);
    append(code, returnValue(term.operands.back()));
  } else if (term.kind == Term::Kind::Guarded) {
    guard(term.operands[0], code);
    append(code, returnValue(term.operands[1]));
  } else if (term.kind == Term::Kind::If) {
    const auto outer = shared_;
    computeAhead(term.operands[0], code);
    code.push_back(cat("if (", test(term.operands[0]), ") {"));
    shared_ = outer;
    const std::vector<bool> before = surelySet_;
    append(code, returnValue(term.operands[1]));
    surelySet_ = before;
    code.emplace_back("}");
    append(code, returnValue(term.operands[2]));
  } else {
    const auto outer = shared_;
    computeAhead(term, code);
    code.push_back(cat("return ", valueOrNull(term), ";"));
    shared_ = outer;
  }
  return code;
}

void TermWriter::statement(const Term& term, Code& code) {
  if (term.kind == Term::Kind::Sequence) {
    for (const Term& step : term.operands) statement(step, code);
  } else if (term.kind == Term::Kind::Assign) {
    const Term& assigned = term.operands[0];
    const auto outer = shared_;
    computeAhead(assigned, code);
    const std::string source = mayReject(assigned) ? valueOrNull(assigned) : argument(assigned);
    shared_ = outer;
    const std::string name = assignedLocal(term.index);
    code.push_back(cat(name, " = ", source, ";"));
    if (mayReject(assigned)) code.push_back(rejectUnless(name));
  } else {
    code.push_back(cat("(void)", operand(term), ";"));
  }
}

// A loop's body is one line that is wrapped anywhere, and without braces its indentation could mislead.
std::string TermWriter::rejectUnless(const std::string& condition) const {
  return cat("if (!", condition, loopVariables_.empty() ? ") return {};" : ") { return {}; }");
}

void TermWriter::guard(const Term& condition, Code& code) {
  if (condition.kind == Term::Kind::And) {
    for (const Term& part : condition.operands) guard(part, code);
    return;
  }
  const auto outer = shared_;
  computeAhead(condition, code);
  code.push_back(rejectUnless(cat("(", test(condition), ")")));
  shared_ = outer;
}

// Names the parts that the term would surely build several times, and those that may reject it.
void TermWriter::computeAhead(const Term& term, Code& code) {
  if (assigns(term)) return;
  std::map<std::string, int> counts;
  std::vector<const Term*> order;
  listSureParts(term, counts, order);
  for (const Term* part : order) {
    std::string key = termKey(*part);
    const bool isShared = counts[key] > 1 && evaluatesAllOperands(*part) && costs_.costOf(*part) != GuardCost::Impure;
    if (part == &term || shared_.contains(key) || !(isShared || mayReject(*part))) continue;
    const std::string name = cat(isShared ? "shared_" : "found_", ++temporaries_);
    code.push_back(cat("const Expr ", name, " = ", valueOrNull(*part), ";"));
    if (mayReject(*part)) code.push_back(rejectUnless(name));
    if (isShared) {
      shared_.emplace(std::move(key), name);
    } else {
      checked_[part] = name;
    }
  }
}

// `order` has inner terms first.
void TermWriter::listSureParts(const Term& term, std::map<std::string, int>& counts,
                               std::vector<const Term*>& order) const {
  // A comparison of fingerprints builds neither side.
  if (term.operands.empty() || comparesFingerprints(term) || ++counts[termKey(term)] > 1) return;
  const std::size_t sure = evaluatesAllOperands(term) ? term.operands.size() : 1;
  for (const Term& operand : std::span(term.operands).first(sure)) listSureParts(operand, counts, order);
  order.push_back(&term);
}

std::string TermWriter::local(int index) {
  if (!loopVariables_.contains(index)) used_.insert(index);
  return names_[index];
}

std::string TermWriter::assignedLocal(int index) {
  assigned_.insert(index);
  surelySet_[index] = true;
  return local(index);
}

Code TermWriter::declarations() const {
  std::vector<std::string> constants;
  std::vector<std::string> variables;
  if (usesVariable_) constants.emplace_back("x = variable()");
  for (const int index : used_) {
    const bool isSlot = index < clause_.slotCount;
    (isSlot && !assigned_.contains(index) ? constants : variables)
        .push_back(isSlot ? cat(names_[index], " = row[", index, "]") : names_[index]);
  }
  Code code;
  if (!constants.empty()) code.push_back(cat("const Expr ", joined(constants), ";"));
  if (!variables.empty()) code.push_back(cat("Expr ", joined(variables), ";"));
  return code;
}

Code TermWriter::declarationsBesideParameters() const {
  return usesVariable_ ? Code{"const Expr x = variable();"} : Code{};
}

std::string TermWriter::parameters() const {
  std::vector<std::string> declared;
  declared.reserve(used_.size());
  for (const int index : used_) declared.push_back("Expr " + names_[index]);
  return joined(declared);
}

}  // namespace integrum::compiler
