// Code for the plain blanks of a sum or product, which take what its parts leave.
#include <algorithm>

#include "compiler/emit/pattern_writer.h"
#include "compiler/ir/operands.h"
#include "compiler/tree/pattern_facts.h"

namespace integrum::compiler {

// The common cases, in which what the parts leave is known without going through it.
bool PatternWriter::matchFewBlanks(const Roles& roles, const std::string& whole, const std::string& operands,
                                   const Places& places, bool isIntegrand) {
  if (roles.freeBlanks.size() > 1 || roles.otherBlanks.size() > 1) return false;
  const Pattern* free = roles.freeBlanks.empty() ? nullptr : roles.freeBlanks[0];
  const Pattern* other = roles.otherBlanks.empty() ? nullptr : roles.otherBlanks[0];
  std::string taken = cat(std::ranges::count_if(roles.parts, mustBePresent), "U");
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (mayBeMissing(*roles.parts[i])) taken += cat(" + (", places[i], " != kAbsent)");
  }

  if (free == nullptr && other == nullptr) {
    failIf(cat(operands, ".size() != ", taken));
  } else if (free == nullptr && isIntegrand) {
    if (mustBePresent(other) && !std::ranges::all_of(roles.parts, mustBePresent))
      failIf(cat(operands, ".size() == ", taken));
    bind(*other, declare("Expr", "others", cat("m.otherFactors({", joined(places), "})")));
  } else if (other == nullptr && std::ranges::all_of(roles.parts, [](auto* part) { return mustDepend(*part); })) {
    if (!std::ranges::all_of(roles.parts, mustBePresent)) failIf(cat("moreDependentThan(", operands, ", ", taken, ")"));
    bind(*free, cat("freePart(", roles.kind, ", ", whole, ")"));
  } else if (free != nullptr && other != nullptr && places.empty()) {
    if (mustBePresent(other)) failIf(whole + ".isFree()");
    bind(*free, cat("freePart(", roles.kind, ", ", whole, ")"));
    bind(*other, cat("dependentPart(", roles.kind, ", ", whole, ")"));
  } else {
    return false;
  }
  return true;
}

void PatternWriter::matchLeftovers(const Roles& roles, const std::string& operands, const Places& places) {
  std::string taken = "{}";
  if (!places.empty()) {
    taken = fresh("taken");
    code_.push_back(cat("const int ", taken, "[] = {", joined(places), "};"));
  }
  const std::string left = fresh("left");
  code_.push_back(cat("const Leftovers ", left, "(", roles.kind, ", ", operands, ", ", taken, ");"));
  if (!roles.freeBlanks.empty()) matchBlanks(roles.freeBlanks, left, "Leftovers::kFree");
  matchBlanks(roles.otherBlanks, left, roles.freeBlanks.empty() ? "Leftovers::kAll" : "Leftovers::kDependent");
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
