// Rule text after resolving and lowering: what the interpreter runs, the emitter translates and the verifier checks.
// It holds no runtime expressions, so it outlives any arena and threads can share it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compiler/ir/declarations.h"
#include "compiler/ir/pattern.h"
#include "compiler/ir/term.h"

namespace integrum::compiler {

// One `Name[patterns] := result /; conditions`.
struct Clause {
  // One for each argument. A rule has only one: the integrand's, or that of an operator's whole call.
  // Its `x_Symbol` is the variable itself.
  std::vector<Pattern> patterns;
  // The name of each local. The patterns' blanks come first, numbered in pre-order, so that patterns of one shape
  // number them alike; then the names that With, Module, iterators and pure functions introduce.
  std::vector<std::string> localNames;
  int slotCount = 0;  // How many locals the patterns bind.
  // The conjuncts in written order, less the FreeQ tests that the patterns took over, after one SameSlots term for
  // each repeated name.
  std::vector<Term> conditions;
  Term result;
  std::string text;  // As written, without the comment above it.
  Location location;
};

struct Rule {
  std::string name;  // From the comment; else the file's stem and a hash of the text.
  std::string method;
  std::vector<std::string> references;
  std::vector<std::string> instances;  // Integrands that the author offers to the verifier.
  Clause clause;
  std::optional<OperatorForm> form;  // Unless it is a rule of Int[u, x].
  // RuleFile's path and name of the file that holds its text, if it took the place of a rule in another.
  std::string writtenAt{};
  std::string writtenIn{};
};

// A function or predicate written in rule text. The first clause that matches and is not rejected gives the value.
// When none does, a name that ends in Q gives False and any other rejects its caller.
struct Definition {
  std::string name;
  int arity = 0;
  std::vector<Clause> clauses;
  int namesakes = 0;       // Earlier definitions of this name and arity, as each file may have a private one.
  bool inLibrary = false;  // Of a dialect.
};

struct RuleFile {
  std::string path;  // As opened; for diagnostics.
  std::string name;  // Relative to the manifest or the folder given; the same on every machine.
  std::vector<Rule> rules;

  const std::string& pathOf(const Rule& rule) const { return rule.writtenAt.empty() ? path : rule.writtenAt; }
  const std::string& nameOf(const Rule& rule) const { return rule.writtenIn.empty() ? name : rule.writtenIn; }
};

enum class Dialect { None, Rubi };

struct Program {
  std::vector<RuleFile> files;  // In order of priority.
  std::vector<Definition> definitions;
  std::vector<FunctionDeclaration> functions;
  std::vector<OperatorDeclaration> operators;
  const Program* prelude =
      nullptr;  // Declares the built-in special functions. The program's own declarations hide its.

  Dialect dialect = Dialect::None;
  // Definitions of one argument in the dialect's library, or -1.
  int preparation = -1;  // Gives an integrand the form in which the rules see it.
  int activation = -1;   // Gives an expression the form in which it has a value.
};

}  // namespace integrum::compiler
