// A digit is certain if both ends of the ball round to it.
#include "runtime/quadrature/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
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

std::string textOfDouble(double value, std::chars_format format, int decimals) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, format, decimals).ptr};
}

// A short cut for a few digits, where Arb would write no exponent. Empty if doubles do not settle them.
std::string digitsFromDoubles(const Ball& part, int digits) {
  if (digits > std::numeric_limits<double>::digits10) return {};
  Ball ends;
  arf_ptr low = arb_midref(acb_realref(ends.get()));
  arf_ptr high = arb_midref(acb_imagref(ends.get()));
  arb_get_interval_arf(low, high, acb_realref(part.get()), std::numeric_limits<double>::digits);
  const double value = arf_get_d(low, ARF_RND_FLOOR);
  if (std::abs(value) < 1e-4 || std::abs(value) > 1e15) return {};
  const std::string rounded = textOfDouble(value, std::chars_format::scientific, digits - 1);
  if (rounded != textOfDouble(arf_get_d(high, ARF_RND_CEIL), std::chars_format::scientific, digits - 1)) return {};
  const int decimals = digits - 1 - std::stoi(rounded.substr(rounded.find('e') + 1));
  return decimals > 0 ? textOfDouble(value, std::chars_format::fixed, decimals) : std::string();
}

// So close to a tie, either rounding is right to half a unit.
Digits certainDigitsOf(const Ball& part, int digits) {
  if (part.containsZero()) return {"0"};
  if (std::string text = digitsFromDoubles(part, digits); !text.empty()) return {std::move(text), digits};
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
