// Code for sums and products: two forms that offer no choice, and loops for the rest.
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

}  // namespace

PatternWriter::Roles::Roles(const Pattern& pattern)
    : flat(pattern), kind(pattern.kind == Pattern::Kind::Sum ? "Kind::Sum" : "Kind::Product") {
  for (const Pattern& operand : pattern.operands) {
    (!isPlainBlank(operand) ? parts : operand.free ? freeBlanks : otherBlanks).push_back(&operand);
    if (!mayBeMissing(operand)) ++required;
  }
}

// Only a product has a use for what the matcher remembers of the integrand's factors.
void PatternWriter::matchIntegrand(const Pattern& shape) {
  if (shape.kind != Pattern::Kind::Product) return match(shape, "subject");
  matchByLoops(Roles(shape), "subject", true);
}

void PatternWriter::matchFlat(const Pattern& flat, const std::string& subject) {
  const Roles roles(flat);
  if (!matchPolynomial(roles, subject) && !matchSoleDependent(roles, subject)) matchByLoops(roles, subject, false);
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
  const std::string view = declare("PolynomialView&", "view", cat("polynomialView(", subject, ")"));
  const bool dependent = required != 0;
  for (const Pattern* blank : roles.freeBlanks) {
    (mayBeMissing(*blank) ? optional : required) |= 1;
    bind(*blank, dependent ? view + "[0]" : cat("freePart(Kind::Sum, ", subject, ")"));
  }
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

void PatternWriter::matchByLoops(const Roles& roles, const std::string& subject, bool isIntegrand) {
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
  if (std::ranges::any_of(roles.freeBlanks, mustBePresent)) failIf(operands + "[0].dependent()");
  if (roles.otherBlanks.empty()) failIf(cat("moreDependentThan(", operands, ", ", roles.parts.size(), ")"));

  const Places places = loopOverParts(roles, operands, isIntegrand);
  if (!matchFewBlanks(roles, whole, operands, places, isIntegrand)) matchLeftovers(roles, operands, places);
}

}  // namespace integrum::compiler
