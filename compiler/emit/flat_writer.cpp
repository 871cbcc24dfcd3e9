// Code for sums and products: two forms that offer no choice, and loops over readings for the rest.
#include <algorithm>
#include <optional>

#include "compiler/emit/pattern_writer.h"
#include "compiler/ir/fraction.h"
#include "compiler/ir/operands.h"
#include "compiler/tree/pattern_facts.h"
#include "runtime/match/patterns.h"

namespace integrum::compiler {
namespace {

struct Monomial {
  const Pattern* term;
  const Pattern* coefficient;  // Null for a bare power.
  int degree;
};

// k for x^k with a literal k that a polynomial view can hold; else 0.
int literalDegree(const Pattern& pattern) {
  if (pattern.kind == Pattern::Kind::Variable) return 1;
  if (pattern.kind != Pattern::Kind::Power || pattern.operands[0].kind != Pattern::Kind::Variable ||
      pattern.operands[1].kind != Pattern::Kind::Number) {
    return 0;
  }
  const std::optional<SmallFraction> k = readSmallFraction(pattern.operands[1].text);
  return k && k->bottom == 1 && k->top > 1 && k->top <= core::match::PolynomialView::kMostDegree ? k->top : 0;
}

Monomial readMonomial(const Pattern& term) {
  if (term.kind != Pattern::Kind::Product || term.operands.size() != 2) return {&term, nullptr, literalDegree(term)};
  const std::size_t blank = isPlainBlank(term.operands[0]) ? 0 : 1;
  const Pattern& coefficient = term.operands[blank];
  const Pattern& power = term.operands[1 - blank];
  const bool fits = isPlainBlank(coefficient) && coefficient.free && !mayBeMissing(power);
  return {&term, &coefficient, fits ? literalDegree(power) : 0};
}

std::string defaultCode(Pattern::WhenAbsent value) {
  if (value == Pattern::WhenAbsent::Null) return "Expr()";
  return value == Pattern::WhenAbsent::Zero ? "Expr(0)" : "Expr(1)";
}

std::string binaryLiteral(std::uint64_t bits) {
  std::string digits;
  for (; bits != 0 || digits.empty(); bits >>= 1) digits.insert(digits.begin(), (bits & 1) != 0 ? '1' : '0');
  return "0b" + digits;
}

}  // namespace

PatternWriter::Roles::Roles(const Pattern& pattern)
    : flat(pattern), kind(pattern.kind == Pattern::Kind::Sum ? "Kind::Sum" : "Kind::Product") {
  for (const Pattern& operand : pattern.operands) {
    (!isPlainBlank(operand) ? parts : operand.free ? freeBlanks : otherBlanks).push_back(&operand);
    if (!mayBeMissing(operand)) ++required;
  }
}

void PatternWriter::matchFlat(const Pattern& flat, const std::string& subject, bool isIntegrand) {
  const Roles roles(flat);
  if (!isIntegrand && (matchPolynomial(roles, subject) || matchSoleDependent(roles, subject))) return;
  matchByReadings(roles, subject, isIntegrand);
}

bool PatternWriter::matchPolynomial(const Roles& roles, const std::string& subject) {
  if (roles.flat.kind != Pattern::Kind::Sum || !roles.otherBlanks.empty() || roles.freeBlanks.size() > 1) return false;
  std::uint64_t required = 0;
  std::uint64_t optional = 0;
  std::vector<Monomial> monomials;
  for (const Pattern* part : roles.parts) {
    const Monomial& monomial = monomials.emplace_back(readMonomial(*part));
    const std::uint64_t bit = std::uint64_t{1} << monomial.degree;
    if (monomial.degree == 0 || ((required | optional) & bit) != 0) return false;
    (mayBeMissing(*part) ? optional : required) |= bit;
  }
  for (const Pattern* blank : roles.freeBlanks) {
    (mayBeMissing(*blank) ? optional : required) |= 1;
    bind(*blank, cat("freePart(Kind::Sum, ", subject, ")"));
  }
  const std::string view = declare("PolynomialView&", "view", cat("polynomialView(", subject, ")"));
  failIf(cat("!", view, ".fits(", binaryLiteral(required), ", ", binaryLiteral(optional), ")"));
  for (const auto& [term, coefficient, degree] : monomials) {
    const std::string value = cat(view, "[", degree, "]");
    const std::string present = cat(view, ".has(", degree, ")");
    if (coefficient == nullptr || !mayBeMissing(*coefficient)) {
      failIf(cat(mayBeMissing(*term) ? present + " && " : "", value, coefficient == nullptr ? " != 1" : " == 1"));
    }
    if (coefficient == nullptr) continue;
    const std::string whenMissing = defaultCode(valueWhenMissing(roles.flat, *term, *coefficient));
    bind(*coefficient, mayBeMissing(*term) ? cat(present, " ? ", value, " : ", whenMissing) : value);
  }
  return true;
}

// A free blank and one part that holds the variable, such as b_.*x_^n_.
bool PatternWriter::matchSoleDependent(const Roles& roles, const std::string& subject) {
  if (roles.parts.size() != 1 || roles.freeBlanks.size() != 1 || !roles.otherBlanks.empty()) return false;
  const Pattern& part = *roles.parts[0];
  const Pattern& blank = *roles.freeBlanks[0];
  if (mayBeMissing(part) || !mustDepend(part)) return false;
  const std::string operand = declare("Expr", roles.flat.kind == Pattern::Kind::Sum ? "term" : "factor",
                                      cat("soleDependent(", roles.kind, ", ", subject, ")"));
  failIf(mayBeMissing(blank) ? "!" + operand : cat("!", operand, " || ", operand, " == ", subject));
  bind(blank, cat("freePart(", roles.kind, ", ", subject, ")"));
  match(part, operand);
  return true;
}

void PatternWriter::matchByReadings(const Roles& roles, const std::string& subject, bool isIntegrand) {
  // The span may point into the handle, which must therefore be a variable.
  const std::string whole = subject == "subject" ? subject : declare("Expr", "whole", subject);
  const std::string operands =
      declare("ExprSpan", "operands", whole + (roles.flat.kind == Pattern::Kind::Sum ? ".terms()" : ".factors()"));
  const bool closed = roles.freeBlanks.empty() && roles.otherBlanks.empty();
  if (closed && roles.required == roles.parts.size()) {
    failIf(cat(operands, ".size() != ", roles.required));
    loopOverParts(roles, operands, isIntegrand);
    return;
  }
  if (roles.required > 1) failIf(cat(operands, ".size() < ", roles.required));
  if (roles.otherBlanks.empty()) failIf(cat("moreDependentThan(", operands, ", ", roles.parts.size(), ")"));

  std::string taken = "{}";
  if (const std::vector<std::string> indices = loopOverParts(roles, operands, isIntegrand); !indices.empty()) {
    taken = fresh("taken");
    code_.push_back(cat("const int ", taken, "[] = {", joined(indices), "};"));
  }
  const std::string left = fresh("left");
  code_.push_back(cat("const Leftovers ", left, "(", roles.kind, ", ", operands, ", ", taken, ");"));
  if (!roles.freeBlanks.empty()) matchBlanks(roles.freeBlanks, left, "Leftovers::kFree");
  matchBlanks(roles.otherBlanks, left, roles.freeBlanks.empty() ? "Leftovers::kAll" : "Leftovers::kDependent");
}

// Gives the code for the index of the operand that each part took.
std::vector<std::string> PatternWriter::loopOverParts(const Roles& roles, const std::string& operands,
                                                      bool isIntegrand) {
  std::vector<std::string> readings;
  for (const Pattern* part : roles.parts) {
    const std::string function = *callees_.insert(library_.part(*part)).first;
    std::string rows =
        isIntegrand ? cat("m.factorReadings(", function, ")") : cat("m.readings(", function, ", ", operands, ")");
    if (mayBeMissing(*part)) {
      std::vector<std::string> defaults;
      for (const Pattern* blank : blanksOf(*part)) {
        defaults.push_back(defaultCode(valueWhenMissing(roles.flat, *part, *blank)));
      }
      rows = cat("m.orAbsent(", rows, ", {", joined(defaults), "})");
    }
    readings.push_back(declare("Rows", "readings", rows));
    if (!mayBeMissing(*part) && roles.parts.size() > 1) failIf(readings.back() + ".empty()");
  }
  std::vector<std::string> indices;
  for (std::size_t i = 0; i < roles.parts.size(); ++i) {
    const std::string row = fresh("row");
    const std::string index = row + ".operand";
    const std::vector<const Pattern*> blanks = blanksOf(*roles.parts[i]);
    const bool unused = blanks.empty() && roles.flat.operands.size() == 1;
    openLoop(cat(unused ? "[[maybe_unused]] " : "", "const Row& ", row, " : ", readings[i]));
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
      const bool bothMissable = mayBeMissing(*roles.parts[i]) && mayBeMissing(*roles.parts[earlier]);
      failIf(cat(index, " == ", indices[earlier], bothMissable ? cat(" && ", index, " != kAbsent") : ""));
    }
    indices.push_back(index);
    for (std::size_t slot = 0; slot < blanks.size(); ++slot) bind(*blanks[slot], cat(row, "[", slot, "]"));
  }
  return indices;
}

void PatternWriter::matchBlanks(const std::vector<const Pattern*>& blanks, const std::string& left,
                                const std::string& which) {
  const std::string count = cat(left, ".count(", which, ")");
  if (blanks.empty()) return failIf(count + " != 0");
  if (blanks.size() == 1) {
    if (!mayBeMissing(*blanks[0])) failIf(count + " == 0");
    return bind(*blanks[0], cat(left, ".joined(", which, ")"));
  }
  const std::string row = fresh("share");
  std::uint64_t optional = 0;
  for (std::size_t i = 0; i < blanks.size(); ++i) {
    if (mayBeMissing(*blanks[i])) optional |= std::uint64_t{1} << i;
    bind(*blanks[i], cat(row, "[", i, "]"));
  }
  openLoop(cat("const Row& ", row, " : ", left, ".shared(m, ", which, ", ", blanks.size(), ", ",
               binaryLiteral(optional), ")"));
}

}  // namespace integrum::compiler
