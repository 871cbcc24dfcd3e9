// The names that rule text can call: its own definitions, the helpers, the built-ins and the language's forms.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "compiler/ir/program.h"

namespace integrum::compiler {

struct Record {
  std::string name;
  std::vector<std::string> fields;

  int positionOf(std::string_view field) const;  // Or -1.
};

// The records that a definition takes and gives; -1 where none is known.
struct RecordSignature {
  std::vector<int> parameters;
  int result = -1;

  friend bool operator==(const RecordSignature&, const RecordSignature&) = default;
};

// Tables nest, and an inner name hides an outer one. The outermost has all public names, the next those of the files
// that came by one path, and the innermost the private names of one file.
class FunctionTable {
 public:
  explicit FunctionTable(std::vector<Definition>& definitions) : definitions_(definitions), public_(this) {}
  // `path` is that of the file whose private names it holds, if it does.
  FunctionTable(FunctionTable& outer, std::string path)
      : definitions_(outer.definitions_), outer_(&outer), public_(outer.public_), path_(std::move(path)) {}
  FunctionTable(const FunctionTable&) = delete;
  FunctionTable& operator=(const FunctionTable&) = delete;

  // The index in the definitions, or -1.
  int find(std::string_view name, int arity) const;
  int findOwn(std::string_view name, int arity) const;
  int add(Definition definition);
  int addUnnamed(Definition definition);  // `find` does not know it.
  Definition& definition(int index) { return definitions_[index]; }
  RecordSignature& signatureOf(int definition) const { return public_->signatures_[definition]; }

  int findRecord(std::string_view name) const;
  void addRecord(Record record);
  const Record& record(int index) const { return public_->records_[index]; }
  bool hasRecords() const { return !recordIndices_.empty() || !public_->recordIndices_.empty(); }
  std::vector<int> recordsWithField(std::string_view field) const;  // Of the innermost table with any.

  // Declared functions and operators, which all files share.
  void addHead(const std::string& name, int arity) { public_->heads_.emplace(name, arity); }
  // A file that stands with a declaration means that one, even if a file from elsewhere defines the name.
  void ignoreOuter(const std::string& name) { ignored_.insert(name); }

  // Makes this the table of a dialect's library, which sees no definition of the files that use it.
  void becomeLibrary() { public_->library_ = this; }
  int findInLibrary(std::string_view name, int arity) const { return public_->library_->findOwn(name, arity); }

  // The functions of one argument whose names are passed to definitions, each with what `find` gave there.
  void addPassedFunction(const std::string& name) { public_->passed_.emplace(name, find(name, 1)); }
  const std::map<std::string, int>& passedFunctions() const { return public_->passed_; }

  // Of the built-in and the declared names.
  bool isKnownSymbol(std::string_view name) const;
  bool namesHead(std::string_view name) const;
  bool headTakes(std::string_view name, int arity) const;
  std::vector<std::string_view> knownSymbols() const;

  // Whether the name is a definition's or a helper's, of any arity.
  bool isComputed(std::string_view name) const;

  // Why a call of `name` with that many arguments resolves to nothing.
  std::string explainUnresolved(std::string_view name, int arity) const;

 private:
  bool hidesOuter(std::string_view name) const;
  std::string explainWithoutDialect(std::string_view name, int arity) const;
  std::vector<int> aritiesOf(std::string_view name) const;

  std::vector<Definition>& definitions_;
  FunctionTable* outer_ = nullptr;
  FunctionTable* public_;
  std::string path_;
  std::multimap<std::string, int, std::less<>> indices_;
  std::map<std::string, int, std::less<>> recordIndices_;
  std::set<std::string, std::less<>> ignored_;

  // In the public table, for all tables.
  const FunctionTable* library_ = nullptr;
  std::map<std::string, int> passed_;
  std::vector<RecordSignature> signatures_;
  std::vector<Record> records_;
  std::multimap<std::string, int, std::less<>> heads_;  // With their arities.
  std::map<std::pair<std::string, int>, int> namesakes_;
  std::map<std::string, std::string, std::less<>> privateTo_;
};

// Whether the name is of a built-in that no definition, blank or local can have.
bool isReservedName(std::string_view name);

// With, If, Map and the other forms that the compiler itself translates.
bool isLanguageForm(std::string_view name);
bool languageFormTakes(std::string_view name, int arity);

// For a construct of the Wolfram Language that parses but cannot be compiled, a message that names it; else nothing.
std::string explainUnsupported(std::string_view name);

bool builtinTakes(std::string_view name, int arity);

}  // namespace integrum::compiler
