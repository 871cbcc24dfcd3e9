// Reads the declarations of records, and finds from the text of definitions which records they take and give.
#include "compiler/front/records.h"

#include <llvm/ADT/STLExtras.h>

namespace integrum::compiler {
namespace {

using dsl::Syntax;

int recordGivenBy(const Syntax& result, const FunctionTable& functions) {
  if (!result.isCall() || result.operands.empty()) return -1;
  if (result.isCall("Condition")) return recordGivenBy(result[0], functions);
  for (const char* endsInItsValue : {"With", "Module", "CompoundExpression"}) {
    if (result.isCall(endsInItsValue)) return recordGivenBy(result.operands.back(), functions);
  }
  if (result.isCall("If", 3)) {
    const int record = recordGivenBy(result[1], functions);
    return record == recordGivenBy(result[2], functions) ? record : -1;
  }
  const int definition = functions.find(result.text, static_cast<int>(result.operands.size()));
  return definition >= 0 ? functions.signatureOf(definition).result : functions.findRecord(result.text);
}

}  // namespace

std::optional<Record> readRecord(const Syntax& statement, const FileContext& context) {
  if (statement.operands.size() != 2 || !statement[0].isSymbol() || !statement[1].isCall("List") ||
      statement[1].operands.empty()) {
    context.error(statement.span, R"(a record is declared as Record[Name, {"field", ...}])");
    return std::nullopt;
  }
  Record record{statement[0].text, {}};
  if (isLanguageForm(record.name) || isReservedName(record.name)) {
    context.error(statement[0].span, inQuotes(record.name) + " is built in, and cannot name a record");
    return std::nullopt;
  }
  for (const Syntax& field : statement[1].operands) {
    if (field.kind != Syntax::Kind::String) {
      context.error(field.span, "a field is named by a string");
    } else if (llvm::is_contained(record.fields, field.text)) {
      context.error(field.span, "the field " + inQuotes(field.text) + " is listed twice");
    }
    record.fields.push_back(field.text);
  }
  return record;
}

int recordOfBlank(const Syntax& blank, const FunctionTable& functions) {
  return blank.isBlank() && !blank.operands.empty() ? functions.findRecord(blank[0].text) : -1;
}

bool noteSignature(const ClassifiedStatement& clause, FunctionTable& functions) {
  RecordSignature& signature = functions.signatureOf(functions.find(clause.name, clause.arity()));
  const RecordSignature before = signature;
  for (std::size_t i = 0; i < signature.parameters.size(); ++i) {
    if (signature.parameters[i] < 0) signature.parameters[i] = recordOfBlank(*clause.clause.patterns[i], functions);
  }
  if (signature.result < 0) signature.result = recordGivenBy(*clause.clause.result, functions);
  return signature != before;
}

}  // namespace integrum::compiler
