// Products and quotients of short polynomials whose monomials and coefficients each fit in a word. Most are such, and
// FLINT takes longer to prepare for them than this takes to finish.
#pragma once

#include <cstdint>
#include <span>

#include "runtime/expr/expr_vector.h"

namespace integrum::core {

struct WordTerm {
  std::uint64_t monomial;  // Packed exponents, none of which has its top bit set.
  std::int64_t coefficient;
};

using WordTerms = ShortVector<WordTerm, 48>;  // From the highest monomial down.

// No exponent may overflow. False if a coefficient does.
bool multiplyWordTerms(const WordTerms& a, const WordTerms& b, WordTerms& product);

enum class WordDivision { Exact, Inexact, TooLarge };

// `topBits` has the top bit of each exponent.
WordDivision divideWordTerms(const WordTerms& dividend, const WordTerms& divisor, std::uint64_t topBits,
                             WordTerms& quotient);

}  // namespace integrum::core
