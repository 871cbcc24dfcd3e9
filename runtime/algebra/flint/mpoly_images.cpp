// What an Mpoly's images in one generator tell of it.
#include <gmp.h>
// After GMP, as FLINT 3 asks.
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include "runtime/algebra/flint/flint_watch.h"
#include "runtime/algebra/flint/mpoly.h"

namespace integrum::core {
namespace {

// The polynomial with small primes for all generators but one.
class UnivariateImage {
 public:
  UnivariateImage(const Mpoly& poly, int generator, int attempt = 0) {
    constexpr ulong kPoints[] = {3, 7, 2, 13, 5, 19, 11, 29, 17, 23, 31};
    const std::uint64_t others = poly.usedGenerators() & ~(std::uint64_t{1} << generator);
    const slong length = poly.degreeIn(generator) + 1;
    fmpz_poly_init2(&image_, length);
    BigInteger value;
    for (int term = 0; term < poly.size(); ++term) {
      fmpz_set(value.get(), poly.coefficient(term));
      forEachGenerator(others, [&](int id) {
        const ulong point = kPoints[(id + 3 * attempt) % std::size(kPoints)];
        for (int left = poly.exponent(term, id); left > 0; --left) fmpz_mul_ui(value.get(), value.get(), point);
      });
      fmpz* coefficient = image_.coeffs + poly.exponent(term, generator);
      fmpz_add(coefficient, coefficient, value.get());
    }
    image_.length = length;
    _fmpz_poly_normalise(&image_);
    fmpz_poly_factor_init(&factors_);
  }
  ~UnivariateImage() {
    fmpz_poly_clear(&image_);
    fmpz_poly_factor_clear(&factors_);
  }
  UnivariateImage(const UnivariateImage&) = delete;
  UnivariateImage& operator=(const UnivariateImage&) = delete;

  slong degree() const { return image_.length - 1; }

  // As in Mpoly::computedBy, the output gets its owner only when FLINT has returned.
  const fmpz_poly_factor_struct& factors(bool squareFreeOnly) {
    fmpz_poly_factor_struct output;
    fmpz_poly_factor_init(&output);
    const FlintWatch watch;
    (squareFreeOnly ? fmpz_poly_factor_squarefree : fmpz_poly_factor)(&output, &image_);
    std::swap(factors_, output);
    fmpz_poly_factor_clear(&output);
    return factors_;
  }

 private:
  fmpz_poly_struct image_;
  fmpz_poly_factor_struct factors_;
};

}  // namespace

bool Mpoly::hasSquareFreeImage(int generator, std::uint64_t used) const {
  constexpr ulong kPrime = 2147483647;
  ShortVector<ulong, 16> image;
  for (int term = 0; term < size(); ++term) {
    ulong value = fmpz_fdiv_ui(coefficient(term), kPrime);
    forEachGenerator(used & ~(std::uint64_t{1} << generator), [&](int id) {
      const ulong point = (id + 1) * (id + 7) * ulong{0x9e3779b1} % kPrime;
      for (int left = exponent(term, id); left > 0; --left) value = value * point % kPrime;
    });
    const auto degree = static_cast<std::size_t>(exponent(term, generator));
    while (image.size() <= degree) image.push_back(0);
    image[degree] = (image[degree] + value) % kPrime;
  }
  nmod_t modulus;
  nmod_init(&modulus, kPrime);
  return image.back() != 0 && _nmod_poly_is_squarefree(image.data(), static_cast<slong>(image.size()), modulus) != 0;
}

bool Mpoly::hasIrreducibleImage(int generator) const {
  constexpr int kAttempts = 2;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    UnivariateImage image(*this, generator, attempt);
    if (image.degree() != degreeIn(generator)) continue;
    const fmpz_poly_factor_struct& found = image.factors(false);
    if (found.num == 1 && found.exp[0] == 1) return true;
  }
  return false;
}

std::vector<std::pair<Mpoly, int>> Mpoly::factorsInOneGenerator(int generator, bool squareFreeOnly) const {
  if (degreeIn(generator) == 1) return {{*this, 1}};
  UnivariateImage image(*this, generator);
  const fmpz_poly_factor_struct& found = image.factors(squareFreeOnly);
  std::vector<std::pair<Mpoly, int>> result;
  for (slong i = 0; i < found.num; ++i) {
    const fmpz_poly_struct& factor = found.p[i];
    Mpoly& piece = result.emplace_back(Mpoly(context_), found.exp[i]).first;
    piece.reserve(static_cast<int>(factor.length), factor.length - 1);
    for (int degree = static_cast<int>(factor.length) - 1; degree >= 0; --degree) {
      Monomial powers;
      powers.push_back({generator, degree});
      if (fmpz_is_zero(factor.coeffs + degree) == 0) piece.appendTerm(factor.coeffs + degree, powers);
    }
    piece.extractContent();
  }
  return result;
}

}  // namespace integrum::core
