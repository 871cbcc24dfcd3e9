// Both add one shifted row at a time.
#include "runtime/algebra/flint/word_terms.h"

#include <utility>

namespace integrum::core {
namespace {

constexpr std::size_t kMostWordTerms = 96;

// total = terms + scale * row. False on overflow.
bool addRow(std::span<const WordTerm> terms, WordTerm scale, std::span<const WordTerm> row, WordTerms& total) {
  total.clear();
  auto term = terms.begin();
  for (WordTerm next : row) {
    next.monomial += scale.monomial;
    if (__builtin_mul_overflow(next.coefficient, scale.coefficient, &next.coefficient)) return false;
    for (; term != terms.end() && term->monomial > next.monomial; ++term) total.push_back(*term);
    if (term != terms.end() && term->monomial == next.monomial &&
        __builtin_add_overflow(next.coefficient, (term++)->coefficient, &next.coefficient)) {
      return false;
    }
    if (next.coefficient == INT64_MIN) return false;
    if (next.coefficient != 0) total.push_back(next);
  }
  total.append({term, terms.end()});
  return true;
}

}  // namespace

bool multiplyWordTerms(const WordTerms& a, const WordTerms& b, WordTerms& product) {
  WordTerms spare;
  // They change places for each row, so that the last lands in the product.
  WordTerms* from = a.size() % 2 == 0 ? &product : &spare;
  WordTerms* to = a.size() % 2 == 0 ? &spare : &product;
  product.clear();
  for (const WordTerm scale : a) {
    if (!addRow(*from, scale, b, *to)) return false;
    std::swap(from, to);
  }
  return true;
}

WordDivision divideWordTerms(const WordTerms& dividend, const WordTerms& divisor, std::uint64_t topBits,
                             WordTerms& quotient) {
  WordTerms rests[2];
  const WordTerm lead = divisor[0];
  quotient.clear();
  for (const WordTerms* rest = &dividend; !rest->empty();) {
    const WordTerm first = (*rest)[0];
    if ((first.monomial & topBits) != 0 || quotient.size() + rest->size() > kMostWordTerms)
      return WordDivision::TooLarge;
    const std::uint64_t shift = first.monomial - lead.monomial;
    if ((shift & topBits) != 0 || first.coefficient % lead.coefficient != 0) return WordDivision::Inexact;
    // The last terms of the quotient and the divisor multiply to that of the dividend.
    if (shift + divisor[divisor.size() - 1].monomial < dividend[dividend.size() - 1].monomial)
      return WordDivision::Inexact;
    quotient.push_back({shift, first.coefficient / lead.coefficient});
    WordTerms& next = rests[quotient.size() % 2];
    if (!addRow(std::span(*rest).subspan(1), {shift, -quotient.back().coefficient}, std::span(divisor).subspan(1),
                next)) {
      return WordDivision::TooLarge;
    }
    rest = &next;
  }
  return WordDivision::Exact;
}

}  // namespace integrum::core
