// The memory of small polynomials, which the current arena keeps for the next ones.
#pragma once

#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>

namespace integrum::core {

inline constexpr flint_bitcnt_t kLeastBits = 8;  // Of an exponent.

// Gives a polynomial that has no memory some room, if there is any to spare.
void revivePolynomial(fmpz_mpoly_struct& poly, const fmpz_mpoly_ctx_struct* context);

// In place of fmpz_mpoly_clear.
void retirePolynomial(fmpz_mpoly_struct& poly, const fmpz_mpoly_ctx_struct* context) noexcept;

}  // namespace integrum::core
