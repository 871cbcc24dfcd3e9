// The functions and operators that the files of one program declare.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "compiler/front/declare.h"

namespace integrum::compiler {

class DeclaredNames {
 public:
  // The table learns the functions and operators of the program's prelude at once.
  DeclaredNames(Program& program, FunctionTable& publicNames);

  // `origin` is that of the file's RulePath.
  void readSignature(const dsl::Syntax& statement, int origin, const FileContext& context);
  // After all signatures, and with their names known to the arena.
  void readOptions(const dsl::Syntax& statement, const FileContext& context);

  const std::vector<OperatorForm>& operators() const { return operators_; }
  // Each name that the files of one origin declare, with its place.
  const std::map<std::string, std::string>& from(int origin) { return byOrigin_[origin]; }

 private:
  struct Claim {
    std::string place;
    bool isOperator;
  };

  bool claim(const OperatorForm& form, bool isOperator, const dsl::Syntax& signature, int origin,
             const FileContext& context);

  Program& program_;
  std::map<int, std::map<OperatorForm, Claim>> claims_;
  std::map<const dsl::Syntax*, std::size_t> indices_;  // In the program's functions or operators.
  std::vector<OperatorForm> operators_;
  std::map<int, std::map<std::string, std::string>> byOrigin_;
};

}  // namespace integrum::compiler
