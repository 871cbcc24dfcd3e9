// A nested loop for each part of a sum or product: over the operands if it is simple, else over its readings.
#include "compiler/emit/pattern_writer.h"
#include "compiler/ir/operands.h"

namespace integrum::compiler {

PatternWriter::Places PatternWriter::loopOverParts(const Roles& roles, const std::string& operands, bool isIntegrand) {
  std::vector<std::string> readings;
  readings.reserve(roles.parts.size());
  for (const Pattern* part : roles.parts) {
    readings.push_back(matchesInPlace(*part) ? "" : declareReadings(roles, *part, operands, isIntegrand));
  }
  const bool manyOperands = !roles.freeBlanks.empty() || !roles.otherBlanks.empty();
  Places places;
  for (const std::string& rows : readings) {
    if (manyOperands && !places.empty()) code_.emplace_back("m.poll();");
    if (rows.empty()) {
      loopOverOperands(roles, operands, places);
    } else {
      loopOverReadings(roles, rows, places);
    }
    testBoundScreens();
  }
  return places;
}

// A few tests that offer no choice cost less than looking up their outcome.
bool PatternWriter::matchesInPlace(const Pattern& part) const {
  constexpr std::size_t kMostLinesInPlace = 10;
  PatternWriter trial(library_);
  trial.match(part, "subject");
  return trial.loops_ == 0 && trial.code_.size() <= kMostLinesInPlace;
}

std::string PatternWriter::declareReadings(const Roles& roles, const Pattern& part, const std::string& operands,
                                           bool isIntegrand) {
  const std::string function = *callees_.insert(library_.part(part)).first;
  std::string rows =
      isIntegrand ? cat("m.factorReadings(", function, ")") : cat("m.readings(", function, ", ", operands, ")");
  if (mayBeMissing(part)) {
    std::vector<std::string> defaults;
    for (const Pattern* blank : blanksOf(part)) {
      defaults.push_back(defaultCode(valueWhenMissing(roles.flat, part, *blank)));
    }
    rows = cat("m.orAbsent(", rows, ", {", joined(defaults), "})");
  }
  std::string readings = declare("Rows", "readings", rows);
  if (!mayBeMissing(part) && roles.parts.size() > 1) failIf(readings + ".empty()");
  return readings;
}

void PatternWriter::loopOverReadings(const Roles& roles, const std::string& readings, Places& places) {
  const std::vector<const Pattern*> blanks = blanksOf(*roles.parts[places.size()]);
  const std::string row = fresh("row");
  const bool unused = blanks.empty() && roles.flat.operands.size() == 1;
  openLoop(cat(unused ? "[[maybe_unused]] " : "", "const Row& ", row, " : ", readings));
  claimPlace(roles, row + ".operand", places);
  for (std::size_t slot = 0; slot < blanks.size(); ++slot) bind(*blanks[slot], cat(row, "[", slot, "]"));
}

void PatternWriter::loopOverOperands(const Roles& roles, const std::string& operands, Places& places) {
  const Pattern& part = *roles.parts[places.size()];
  const std::string place = fresh("place");
  if (!mayBeMissing(part)) {
    openLoop(cat("int ", place, " = 0; ", place, " < std::ssize(", operands, "); ++", place));
    claimPlace(roles, place, places);
    return match(part, declare("Expr", "operand", cat(operands, "[", place, "]")));
  }

  openLoop(cat("PlaceOrAbsent ", place, "(", operands, "); ", place, "; ", place, ".next()"));
  claimPlace(roles, place + ".index", places);
  const std::vector<const Pattern*> blanks = blanksOf(part);
  std::vector<std::string> names;
  for (const Pattern* blank : blanks) {
    names.push_back(fresh("value"));
    code_.push_back(cat("Expr ", names.back(), " = ", defaultCode(valueWhenMissing(roles.flat, part, *blank)), ";"));
  }
  code_.push_back(cat("if (", places.back(), " != kAbsent) {"));
  match(part, declare("Expr", "operand", cat(operands, "[", places.back(), "]")));
  for (std::size_t i = 0; i < blanks.size(); ++i) {
    code_.push_back(cat(names[i], " = ", values_.at(blanks[i]->slot), ";"));
    bind(*blanks[i], names[i]);
  }
  code_.emplace_back("}");
}

void PatternWriter::claimPlace(const Roles& roles, const std::string& place, Places& places) {
  for (std::size_t earlier = 0; earlier < places.size(); ++earlier) {
    const bool bothMissable = mayBeMissing(*roles.parts[places.size()]) && mayBeMissing(*roles.parts[earlier]);
    failIf(cat(place, " == ", places[earlier], bothMissable ? cat(" && ", place, " != kAbsent") : ""));
  }
  places.push_back(place);
}

}  // namespace integrum::compiler
