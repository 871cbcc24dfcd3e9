// Writes the arithmetic that the one-line formats share; each of them spells symbols and calls in its own way.
#pragma once

#include <string>
#include <string_view>

#include "runtime/io/layout.h"

namespace integrum::core {

class InfixWriter {
 public:
  virtual ~InfixWriter() = default;
  std::string textOf(Expr e);

 protected:
  explicit InfixWriter(std::string_view powerSign) : powerSign_(powerSign) {}

  virtual void writeSymbol(Expr symbol) = 0;
  virtual void writeCall(Expr e) = 0;
  // Writes the factor as a function such as Sqrt[u], if the format has one for it.
  virtual bool writeAsFunction(const Factor& factor) = 0;
  // For a format in which the quotient of two integers is not exact.
  virtual void writeFraction(Expr number) { writeQuotient(layOutProduct(number)); }

  void writeExpr(Expr e);
  // In brackets unless it binds tighter than a power.
  void writeTight(Expr e);
  void writeEnclosed(std::string_view open, ExprSpan items, std::string_view close);
  // Conditions with a word between them. One that is itself joined gets brackets.
  void writeJoined(ExprSpan conditions, std::string_view word);
  // Fills in a pattern of spellings.h.
  void writePattern(std::string_view pattern, ExprSpan arguments);
  void writeQuotient(const Quotient& quotient);

  std::string out_;

 private:
  void writeSum(Expr e);
  void writeFactors(const Factors& factors);
  void writeString(std::string_view text);

  std::string_view powerSign_;
};

}  // namespace integrum::core
