// Each format has its own exponent and its own imaginary unit.
#include "runtime/io/definite_text.h"

#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

std::string writeReal(const std::string& number, Format format) {
  const std::size_t mark = number.find('e');
  if (mark == std::string::npos || format == Format::SymPy || format == Format::Maxima) return number;
  const std::string exponent = number.substr(mark + (number[mark + 1] == '+' ? 2 : 1));
  return number.substr(0, mark) + (format == Format::Latex ? " \\times 10^{" + exponent + "}" : "*^" + exponent);
}

std::string behaviourAtInfinity(const Divergence& divergence, Expr variable) {
  if (divergence.oscillates) return "the integrand oscillates without dying out";
  if (!divergence.exponent) return "the integrand does not fall off fast enough";
  return divergence.exponent == 0 ? "the integrand tends to a constant other than 0"
                                  : "the integrand behaves like " + write(power(variable, divergence.exponent));
}

std::string kindOfSingularity(const Divergence& divergence) {
  if (divergence.oscillates) return "the integrand oscillates too widely";
  if (!divergence.exponent) return "a singularity that is not integrable";
  return (divergence.exponent.isInteger() ? "a pole of order " : "a singularity of order ") +
         write(-divergence.exponent);
}

}  // namespace

std::string writeDecimal(const Decimal& value, Format format) {
  std::string text = writeReal(value.real, format);
  if (value.imaginary == "0") return text;
  const char* unit = format == Format::Latex ? R"(\,\mathrm{i})" : format == Format::Maxima ? "*%i" : "*I";
  const bool isNegative = value.imaginary[0] == '-';
  text = value.real == "0" ? std::string(isNegative ? "-" : "") : text + (isNegative ? " - " : " + ");
  return text + writeReal(value.imaginary.substr(isNegative ? 1 : 0), format) + unit;
}

std::string describeDivergence(const Divergence& divergence, Expr variable) {
  constexpr int kDigitsOfPoint = 10;
  const std::string start = "the integral diverges: ";
  const Root& point = divergence.point;
  if (directionOfInfinity(point.at) != 0)
    return start + behaviourAtInfinity(divergence, variable) + " as " + write(variable) + " tends to " +
           write(point.at);
  const std::optional<Decimal> place = point.exact ? std::nullopt : decimalOfConstant(point.at, kDigitsOfPoint);
  return start + kindOfSingularity(divergence) + " at " + write(variable) + " = " +
         (place ? place->real + "..." : write(point.at));
}

}  // namespace integrum::core
