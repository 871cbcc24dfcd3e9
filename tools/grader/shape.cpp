// Writes an integrand with its constants and exponents abstracted.
#include "tools/grader/shape.h"

#include <algorithm>
#include <vector>

#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/io/writer.h"

namespace integrum::grader {
namespace {

using core::Expr;

constexpr std::size_t kMostTermsSpelled = 3;
constexpr int kHighestDegreeSpelled = 4;

std::string joined(const std::vector<std::string>& parts, const char* separator) {
  std::string text;
  for (const std::string& part : parts) text.append(text.empty() ? "" : separator).append(part);
  return text;
}

std::string exponentShape(Expr exponent) {
  if (exponent.dependent()) return "(" + shapeOf(exponent) + ")";
  if (!exponent.isNumber()) return "m";
  if (exponent == -1) return "-1";
  const std::string sign = exponent.isNegativeNumber() ? "-" : "";
  if (exponent.isInteger()) return sign + "k";
  return core::denominatorOf(exponent) == 2 ? "(" + sign + "k/2)" : sign + "r";
}

// Of a constant times a small natural power of x; -1 for any other term.
std::int64_t monomialDegree(Expr term) {
  if (term.isFree()) return 0;
  const Expr rest = core::splitFreeFactor(term).rest;
  const bool isMonomial = rest.base() == core::variable() && rest.exponent().isSmallInteger();
  return isMonomial ? std::max<std::int64_t>(rest.exponent().smallNumerator(), -1) : -1;
}

std::string sumShape(Expr sum) {
  std::vector<std::string> terms;
  bool isPolynomial = true;
  for (Expr term : sum.operands()) {
    const std::int64_t degree = monomialDegree(term);
    isPolynomial &= degree >= 0;
    terms.push_back(degree >= 2 && degree <= kHighestDegreeSpelled ? "x^" + std::to_string(degree) : shapeOf(term));
  }
  std::sort(terms.begin(), terms.end());
  terms.erase(std::unique(terms.begin(), terms.end(), [](auto& a, auto& b) { return a == "a" && b == "a"; }),
              terms.end());
  return isPolynomial && terms.size() > kMostTermsSpelled ? "Poly" : "(" + joined(terms, "+") + ")";
}

}  // namespace

std::string shapeOf(Expr integrand) {
  if (integrand.isFree()) return integrand == core::Builtin::E ? "E" : "a";
  if (integrand.isAtom()) return "x";
  if (integrand.isSum()) return sumShape(integrand);
  if (integrand.isPower()) {
    const Expr base = integrand.base();
    const std::string shape = base.isProduct() || base.isPower() ? "(" + shapeOf(base) + ")" : shapeOf(base);
    return shape + "^" + exponentShape(integrand.exponent());
  }
  std::vector<std::string> parts;
  for (Expr operand : integrand.operands()) {
    if (integrand.isCall() || operand.dependent()) parts.push_back(shapeOf(operand));
  }
  if (integrand.isCall()) return core::write(integrand.head()) + "[" + joined(parts, ",") + "]";
  std::sort(parts.begin(), parts.end());
  return joined(parts, "*");
}

}  // namespace integrum::grader
