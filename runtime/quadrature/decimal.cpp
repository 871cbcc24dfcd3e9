// A digit is certain if both ends of the ball round to it.
#include "runtime/quadrature/decimal.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>

#include "runtime/interval/enclosure.h"

namespace integrum::core {
namespace {

struct Digits {
  std::string text;
  int count = 0;
};

std::string roundedEnd(const Ball& part, void (*bound)(arf_ptr, arb_srcptr, slong), int digits) {
  Ball end;
  bound(arb_midref(acb_realref(end.get())), acb_realref(part.get()), bitsForDigits(digits) + 64);
  const std::unique_ptr<char, void (*)(void*)> text(arb_get_str(acb_realref(end.get()), digits, ARB_STR_NO_RADIUS),
                                                    flint_free);
  return text.get();
}

// Exact up to 10^22.
double powerOfTen(int exponent) { return exponent == 0 ? 1 : 10 * powerOfTen(exponent - 1); }

// A short cut for a few digits, where Arb would write no exponent. A double guesses them, and the ball confirms them;
// otherwise the text is empty.
std::string fewPlainDigits(const Ball& part, int digits) {
  const double middle = part.midpoint().real();
  const double size = std::abs(middle);
  if (digits > std::numeric_limits<double>::digits10 || size < 1e-3 || size > 1e15) return {};
  const int decimals = digits - 1 - static_cast<int>(std::floor(std::log10(size)));
  if (decimals <= 0) return {};
  const Ball scaled = part * std::copysign(powerOfTen(decimals), middle);
  const double whole = std::round(scaled.midpoint().real());
  const bool hasLength = scaled.midpoint().real() >= powerOfTen(digits - 1) && whole < powerOfTen(digits);
  if (!hasLength || !((scaled - whole).modulusBound() < 0.499)) return {};
  std::string text = std::to_string(std::llround(whole));
  text.insert(0, std::max(0, decimals + 1 - digits), '0');
  text.insert(text.size() - decimals, 1, '.');
  return middle < 0 ? '-' + text : text;
}

// So close to a tie, either rounding is right to half a unit.
Digits certainDigitsOf(const Ball& part, int digits) {
  if (part.containsZero()) return {"0"};
  if (std::string text = fewPlainDigits(part, digits); !text.empty()) return {std::move(text), digits};
  const std::int64_t accuracy = acb_rel_accuracy_bits(part.get());
  const bool isSharp = accuracy > bitsForDigits(digits) + 40;
  for (auto count = static_cast<int>(std::min<std::int64_t>(digits, accuracy / 3 + 1)); count > 0; --count) {
    std::string text = roundedEnd(part, arb_get_ubound_arf, count);
    if (isSharp || text == roundedEnd(part, arb_get_lbound_arf, count)) return {std::move(text), count};
  }
  return {"0"};
}

Ball partOf(const Ball& z, void (*take)(arb_ptr, acb_srcptr)) {
  Ball part = Ball::zero(z.bits());
  take(acb_realref(part.get()), z.get());
  return part;
}

}  // namespace

int bitsForDigits(int digits) { return static_cast<int>(std::ceil(digits * std::log2(10.0))) + 14; }

std::optional<Decimal> decimalOf(const Ball& value, int digits) {
  if (value.isExactlyZero()) return Decimal{"0", "0", digits};
  if (!value.isFinite() || value.containsZero()) return std::nullopt;
  const Ball parts[] = {partOf(value, acb_get_real), partOf(value, acb_get_imag)};
  const Digits real = certainDigitsOf(parts[0], digits);
  const Digits imaginary = certainDigitsOf(parts[1], digits);
  const int count = std::max(real.count, imaginary.count);
  const bool hidesError = (real.count == 0 && !parts[0].isBelow(parts[1], 3 * count)) ||
                          (imaginary.count == 0 && !parts[1].isBelow(parts[0], 3 * count));
  if (count == 0) return std::nullopt;
  return hidesError ? decimalOf(value, count - 1) : Decimal{real.text, imaginary.text, count};
}

std::optional<Decimal> decimalOfConstant(Expr constant, int digits) {
  constexpr int kMostLostBits = 20000;
  std::optional<Decimal> best;
  for (int extra = 48; extra < kMostLostBits; extra *= 4) {
    const Ball value = ballOfConstant(constant, bitsForDigits(digits) + extra);
    best = decimalOf(value, digits);
    if ((best && best->digits == digits) || (!value.isFinite() && extra > 1000)) break;
  }
  return best;
}

}  // namespace integrum::core
