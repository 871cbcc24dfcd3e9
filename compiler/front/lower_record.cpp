// Lowers the making and reading of records to lists and their parts, and checks each use against the declaration.
#include <llvm/ADT/STLExtras.h>

#include <optional>
#include <utility>

#include "compiler/front/make_term.h"
#include "compiler/front/term_lowerer.h"
#include "runtime/helpers/table.h"
#include "runtime/io/nearest_name.h"

namespace integrum::compiler {
namespace {

using dsl::Syntax;

bool isFieldValue(const Syntax& syntax) { return syntax.isCall("Rule", 2) && syntax[0].kind == Syntax::Kind::String; }

std::string noSuchField(const Record& record, const std::string& field) {
  const std::string suggestion = core::suggestionFor(field, {record.fields.begin(), record.fields.end()});
  std::string fields;
  for (const std::string& known : record.fields) fields += (fields.empty() ? "; it has " : ", ") + known;
  return record.name + " has no field " + inQuotes(field) + (suggestion.empty() ? fields : suggestion);
}

Term itemOf(Term list, int position) {
  const Location location = list.location;
  Term part = makeTerm(Term::Kind::Helper, location, std::move(list),
                       makeLeaf(Term::Kind::Number, std::to_string(position + 1), location));
  part.text = "Part";
  part.index = core::findHelper("Part", 2);
  return part;
}

}  // namespace

int TermLowerer::recordOf(const Term& term) const {
  if (term.record >= 0) return term.record;
  switch (term.kind) {
    case Term::Kind::Local: return localRecords_.contains(term.index) ? localRecords_.at(term.index) : -1;
    case Term::Kind::Defined: return context_.functions.signatureOf(term.index).result;
    case Term::Kind::Sequence:
    case Term::Kind::Guarded: return recordOf(term.operands.back());
    case Term::Kind::If:
      return recordOf(term.operands[1]) == recordOf(term.operands[2]) ? recordOf(term.operands[1]) : -1;
    default: return -1;
  }
}

Term TermLowerer::assignLocal(int local, Term value) {
  localRecords_[local] = recordOf(value);
  return makeAssign(local, std::move(value));
}

// A local that is used as one record cannot be used as another.
void TermLowerer::requireRecord(const Term& term, int record, dsl::Span span) {
  const Record& wanted = context_.functions.record(record);
  const int known = recordOf(term);
  const bool isPlainList = term.kind == Term::Kind::Call && term.text == "List";
  if (known >= 0 && known != record) {
    fail(span, "the record " + wanted.name + " is needed here, not " + context_.functions.record(known).name);
  } else if (isPlainList && term.operands.size() != wanted.fields.size()) {
    fail(span, "the record " + wanted.name + " is needed here, which has " + std::to_string(wanted.fields.size()) +
                   " fields");
  } else if (term.kind == Term::Kind::Local) {
    localRecords_[term.index] = record;
  }
}

void TermLowerer::checkRecordArguments(const Term& call, dsl::Span span) {
  if (call.kind == Term::Kind::Helper && call.text == "Part" && recordOf(call.operands[0]) >= 0) {
    fail(span, "this is the record " + context_.functions.record(recordOf(call.operands[0])).name +
                   "; read its fields by name");
  }
  if (call.kind != Term::Kind::Defined) return;
  const std::vector<int> records = context_.functions.signatureOf(call.index).parameters;
  for (std::size_t i = 0; i < records.size(); ++i) {
    if (records[i] >= 0) requireRecord(call.operands[i], records[i], span);
  }
}

bool TermLowerer::readsField(const Syntax& call) const {
  return call.operands.size() == (call.isCall() ? 1 : 2) && call.operands.back().kind == Syntax::Kind::String &&
         context_.functions.hasRecords();
}

Term TermLowerer::lowerField(Term subject, const Syntax& field) {
  const FunctionTable& functions = context_.functions;
  int record = recordOf(subject);
  if (record < 0) {
    const std::vector<int> owners = functions.recordsWithField(field.text);
    if (owners.empty()) return fail(field.span, "no record has a field " + inQuotes(field.text));
    if (owners.size() > 1) {
      const std::string& name = functions.record(owners[0]).name;
      return fail(field.span, "both " + name + " and " + functions.record(owners[1]).name + " have a field " +
                                  inQuotes(field.text) + "; say which, as in r_" + name + " or " + name + "[r]");
    }
    record = owners[0];
    requireRecord(subject, record, field.span);
  }
  const int position = functions.record(record).positionOf(field.text);
  if (position < 0) return fail(field.span, noSuchField(functions.record(record), field.text));
  return itemOf(std::move(subject), position);
}

// Name["field" -> value, ...] gives every field. Name[r, "field" -> value, ...] takes the others from r.
Term TermLowerer::lowerRecord(int index, const Syntax& call) {
  const Record& record = context_.functions.record(index);
  std::optional<Term> original;
  std::vector<std::optional<Term>> given(record.fields.size());
  for (const Syntax& operand : call.operands) {
    if (!isFieldValue(operand)) {
      if (&operand != call.operands.data()) return fail(operand.span, R"(give a field as "name" -> value)");
      original = lower(operand);
      requireRecord(*original, index, operand.span);
      original->record = index;
      if (call.operands.size() == 1) return std::move(*original);
      continue;
    }
    const int position = record.positionOf(operand[0].text);
    if (position < 0) return fail(operand[0].span, noSuchField(record, operand[0].text));
    if (given[position]) return fail(operand[0].span, "the field " + inQuotes(operand[0].text) + " is given twice");
    given[position] = lower(operand[1]);
  }

  std::vector<Term> steps;
  if (original && original->kind != Term::Kind::Local) {
    const Term local = makeLocal(newLocal("original"), at(call));
    steps.push_back(makeAssign(local.index, std::exchange(*original, local)));
  }
  Term list = makeLeaf(Term::Kind::Call, "List", at(call));
  list.record = index;
  for (std::optional<Term>& value : given) {
    const int position = static_cast<int>(list.operands.size());
    if (value) {
      list.operands.push_back(std::move(*value));
    } else if (original) {
      list.operands.push_back(itemOf(*original, position));
    } else {
      return fail(call.headSpan, "this " + record.name + " lacks the field " + inQuotes(record.fields[position]));
    }
  }
  steps.push_back(std::move(list));
  return makeFlat(Term::Kind::Sequence, at(call), std::move(steps));
}

}  // namespace integrum::compiler
