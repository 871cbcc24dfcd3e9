// A stack of empty polynomials for each of the narrowest contexts.
#include "runtime/algebra/flint/spare_polynomials.h"

#include <array>
#include <span>

#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

constexpr slong kFewestSpareTerms = 12;
constexpr slong kMostSpareTerms = 64;
constexpr std::size_t kMostSpareWords = 2;

struct SparePolynomials : Arena::Attachment {
  struct Stack {
    const fmpz_mpoly_ctx_struct* context = nullptr;
    std::size_t count = 0;
    std::array<fmpz_mpoly_struct, 192> items;
  };

  SparePolynomials() = default;
  SparePolynomials(const SparePolynomials&) = delete;
  SparePolynomials& operator=(const SparePolynomials&) = delete;
  ~SparePolynomials() override {
    for (Stack& stack : stacks) {
      for (fmpz_mpoly_struct& poly : std::span(stack.items).first(stack.count)) fmpz_mpoly_clear(&poly, stack.context);
    }
  }
  bool outlivesReset() const override { return true; }

  std::array<Stack, kMostSpareWords> stacks;
};

// From 0.
std::size_t widthOf(const fmpz_mpoly_ctx_struct* context) {
  return (context->minfo->nvars - 1) * kLeastBits / FLINT_BITS;
}

}  // namespace

void revivePolynomial(fmpz_mpoly_struct& poly, const fmpz_mpoly_ctx_struct* context) {
  if (widthOf(context) >= kMostSpareWords) return;
  SparePolynomials::Stack& stack = Arena::current().attachment<SparePolynomials>().stacks[widthOf(context)];
  if (stack.count == 0) return fmpz_mpoly_init3(&poly, kFewestSpareTerms, kLeastBits, context);
  poly = stack.items[--stack.count];
}

void retirePolynomial(fmpz_mpoly_struct& poly, const fmpz_mpoly_ctx_struct* context) noexcept {
  Arena* arena = Arena::currentOrNull();
  SparePolynomials* spares = arena != nullptr ? arena->attachmentOrNull<SparePolynomials>() : nullptr;
  const bool isWorthKeeping = poly.bits == kLeastBits && poly.alloc >= kFewestSpareTerms &&
                              poly.alloc <= kMostSpareTerms && widthOf(context) < kMostSpareWords;
  SparePolynomials::Stack* stack = spares != nullptr && isWorthKeeping ? &spares->stacks[widthOf(context)] : nullptr;
  if (stack == nullptr || stack->count == stack->items.size()) return fmpz_mpoly_clear(&poly, context);
  // Large integers belong to a cache of the thread's, which may end before the arena does.
  for (fmpz& coefficient : std::span(poly.coeffs, poly.length)) {
    if (COEFF_IS_MPZ(coefficient)) fmpz_zero(&coefficient);
  }
  poly.length = 0;
  stack->context = context;
  stack->items[stack->count++] = poly;
}

}  // namespace integrum::core
