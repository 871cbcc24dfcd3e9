// Lowers the conditions and the result of one clause, resolving each name as it goes.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/front/assign_slots.h"
#include "compiler/front/context.h"
#include "compiler/ir/term.h"
#include "dsl/syntax.h"

namespace integrum::compiler {

// A faulty part is reported and replaced by some term, so that the rest is still checked.
class TermLowerer {
 public:
  using Syntax = dsl::Syntax;

  // New locals are appended to `localNames`.
  TermLowerer(const FileContext& context, std::string variable, const std::vector<NamedSlot>& slots,
              std::set<std::string> literalHeads, std::vector<std::string>& localNames, bool inRule);

  Term lower(const Syntax& syntax) { return lower(syntax, Value::Needed); }
  Term lowerTest(const Syntax& syntax);

 private:
  // The value of all but the last part of `a; b; c` is discarded, so there an If needs no else.
  enum class Value { Needed, Discarded };

  struct Binding {
    enum class Kind {
      Constant,
      Mutable,  // Of a Module.
      Slot,     // The parameter of a pure function that is kept as data; it has no local.
      Hidden,   // Such a parameter, seen from inside another such function.
    };
    std::string name;  // "#1" for the slot of a pure function.
    int local = -1;
    Kind kind = Kind::Constant;
    bool free = false;
    bool assigned = true;      // On every path to here.
    bool mayBeSymbol = false;  // In the dialect, a local of a Module that was given no first value.
  };

  // lower_term.cpp: names, arithmetic and calls.
  Term lower(const Syntax& syntax, Value value);
  std::vector<Term> lowerAll(const dsl::SyntaxList& operands);
  Term lowerName(const std::string& name, dsl::Span span);
  Term lowerBinding(const Binding& binding, dsl::Span span);
  Term lowerCall(const Syntax& call, Value value);
  Term lowerLanguageForm(const Syntax& call, Value value);
  Term lowerArithmetic(const Syntax& call);
  Term lowerChain(const std::vector<const Syntax*>& operands, const std::vector<const Syntax*>& comparisons);
  Term resolveCall(const std::string& name, dsl::Span span, std::vector<Term> arguments);
  Term fail(dsl::Span span, std::string message);
  Location at(const Syntax& syntax) const { return context_.locationOf(syntax.span); }
  Binding* lookUp(std::string_view name);
  int newLocal(const std::string& name);
  int bind(const std::string& name, Binding::Kind kind = Binding::Kind::Constant);

  // lower_control.cpp: scopes, assignments and branches.
  Term lowerScope(const Syntax& call, Value value);
  Term lowerSet(const Syntax& call);
  Term assignTo(const Syntax& target, Term value);
  Term lowerSequence(const Syntax& call, Value value);
  Term lowerGuarded(const Syntax& call, Value value);
  Term lowerBranches(const Syntax& call, std::size_t first, Value value);
  Term lowerLogic(const Syntax& call, Term::Kind kind);

  // lower_function.cpp: pure functions, loops and MatchQ.
  Term lowerFunctionOn(const Syntax& function, int local);
  Term lowerApplication(const Syntax& apply);
  Term lowerFunctionAsData(const Syntax& function);
  Term lowerLoop(Term::Kind kind, const Syntax& function, const Syntax& subject, const Syntax& call);
  Term lowerIteration(const Syntax& call);
  Term lowerReduction(const Syntax& call);
  Term lowerMatchQ(const Syntax& call);
  std::vector<std::string> parametersOf(const Syntax& function, std::size_t count);

  // lower_dialect.cpp: what the Wolfram Language does and plain rule text does not.
  std::optional<Term> lowerDialectName(const std::string& name, dsl::Span span);
  std::optional<Term> lowerDialectCall(const Syntax& call);
  std::optional<Term> lowerBuiltInCall(const Syntax& apply);
  Term lowerBlock(const Syntax& call);
  Term inDialectMeaning(Term call);
  Term withTrigProductEvaluated(Term arithmetic);
  Term withPassedFunctions(Term apply);
  Term workedOutIfTested(Term initial, const std::string& name, const Syntax& body);
  void giveSymbols(std::size_t firstBinding, Location location, std::vector<Term>& steps);
  Term withIteratorBound(Term body, const std::string& name, int local);
  Term libraryCall(const char* name, Location location, std::vector<Term> arguments) const;

  // lower_record.cpp: records and their fields.
  Term lowerRecord(int index, const Syntax& call);
  bool readsField(const Syntax& call) const;
  Term lowerField(Term subject, const Syntax& field);
  int recordOf(const Term& term) const;  // -1 if it is not known to be one.
  Term assignLocal(int local, Term value);
  void requireRecord(const Term& term, int record, dsl::Span span);
  void checkRecordArguments(const Term& call, dsl::Span span);

  const FileContext& context_;
  std::string variable_;
  std::set<std::string> literalHeads_;  // Functions that only this clause knows, and that stand for themselves.
  std::vector<std::string>& localNames_;
  std::vector<Binding> scope_;  // The innermost last.
  std::map<int, int> localRecords_;
  bool inRule_;
  bool inTest_ = false;
  std::set<int> symbolLocals_;  // Those that may be read before they are assigned.
};

}  // namespace integrum::compiler
