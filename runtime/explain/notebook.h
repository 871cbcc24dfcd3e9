// The lines of an explanation while it is written, and the letters that it may use.
#pragma once

#include <span>
#include <vector>

#include "runtime/explain/explanation.h"

namespace integrum::core {

// Expressions come in with x for the variable, as the engine has them, and are written with a letter.
class Notebook {
 public:
  // If `keepsLettersForParts`, no substitution is called u or v.
  Notebook(Expr problem, Expr name, bool keepsLettersForParts);

  Expr name() const { return name_; }
  Expr shown(Expr e, Expr letter) const;
  Expr integral(Expr integrand, Expr letter) const { return call(Builtin::Int, {shown(integrand, letter), letter}); }

  // In a definite integral, the letter that was the variable until now goes by a stand-in, and `name` is the variable.
  void enterRange(Expr name, Expr standIn);
  void leaveRange();

  // A letter that is in use nowhere between here and the problem, until it is released.
  Expr takeLetter(bool isAngle);
  void releaseLetter() { taken_.pop_back(); }

  // Fills in a lesson's sentence: see rules/textbook/steps.m.
  Sentence filledIn(std::string_view words, ExprSpan values, Expr letter, Expr newLetter);
  bool hasNamedParts() const { return hasNamedParts_; }

  std::vector<ExplanationLine> lines;

 private:
  Expr freeLetter(std::span<const char* const> choices) const;

  Expr name_;
  std::vector<Expr> standIns_;
  std::vector<Expr> outerNames_;  // What each stand-in is shown as.
  std::vector<Expr> taken_;
  bool keepsLettersForParts_;
  bool hasNamedParts_ = false;
};

}  // namespace integrum::core
