// Writes the body of one function that tests conditions or builds a result from a row.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "compiler/emit/code.h"
#include "compiler/tree/term_facts.h"

namespace integrum::compiler {

// What the functions of one source file call, and so what it must declare.
struct Callees {
  std::set<std::string> helpers;  // Whole declarations.
  std::set<int> definitions;
};

std::string definitionName(const Definition& definition);

// A rejection is a null return where a statement is sure to reach it. Elsewhere it throws Undefined, which is slow.
class TermWriter {
 public:
  TermWriter(const Clause& clause, const Program& program, const CostModel& costs, Callees& callees);

  std::string test(const Term& term);     // A bool, which needs no brackets between && operators.
  std::string mayHold(const Term& term);  // The same, but true where a test would need confirming.
  Code returnValue(const Term& term);     // Statements.

  // The locals that the code written so far needs.
  Code declarations() const;
  // The same for code that only reads blanks, and gets them as parameters in the order of their slots.
  Code declarationsBesideParameters() const;
  std::string parameters() const;
  const std::set<int>& usedLocals() const { return used_; }

 private:
  // In term_writer.cpp.
  std::string value(const Term& term);        // An Expr that is not null.
  std::string valueOrNull(const Term& term);  // An Expr.
  std::string argument(const Term& term);     // Converts to an Expr.
  std::string operand(const Term& term);      // An Expr that needs no brackets.
  bool mayReject(const Term& term) const;     // By a null value.
  const std::string* nameOfValue(const Term& term) const;
  std::string strict(const Term& term);
  std::string applied(const Term& term, const std::vector<std::string>& arguments);
  std::string helperCall(const Term& term, const std::vector<std::string>& arguments);
  std::string junction(const Term& term);
  std::string fingerprintsDiffer(const Term& comparison);
  std::string fingerprint(const Term& term);
  std::string loop(const Term& term);

  // In statement_writer.cpp.
  void statement(const Term& term, Code& code);
  std::string rejectUnless(const std::string& condition) const;
  void guard(const Term& condition, Code& code);
  void computeAhead(const Term& term, Code& code);
  void listSureParts(const Term& term, std::map<std::string, int>& counts, std::vector<const Term*>& order) const;
  std::string local(int index);
  std::string assignedLocal(int index);

  const Clause& clause_;
  const Program& program_;
  const CostModel& costs_;
  Callees& callees_;
  std::vector<std::string> names_;
  std::vector<bool> surelySet_;
  std::set<int> used_;
  std::set<int> assigned_;
  std::set<int> loopVariables_;
  std::map<std::string, std::string> shared_;   // From a term's key to the variable that holds its value.
  std::map<const Term*, std::string> checked_;  // The same for single terms that have not rejected.
  int temporaries_ = 0;
  bool usesVariable_ = false;
};

}  // namespace integrum::compiler
