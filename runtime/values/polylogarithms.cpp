// The functional equations of the polylogarithm are too many to list, so lattice reduction finds the one that applies.
#include "runtime/values/polylogarithms.h"

#include <flint/fmpz.h>
#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

#include <algorithm>
#include <memory>

#include "runtime/expr/declarations.h"
#include "runtime/interval/enclosure.h"
#include "runtime/values/complex_parts.h"

namespace integrum::core {
namespace {

constexpr std::int64_t kMostWeight = 4;
constexpr std::size_t kMostBasisConstants = 40;
constexpr int kBitsForEachConstant = 20;
constexpr int kSpareBits = 300;

struct Ingredients {
  std::int64_t weight = 0;
  ExprVector logarithms;
  ExprVector roots;
  bool areSuitable = true;

  static void addOnce(Expr item, ExprVector& items) {
    if (std::ranges::count(items, item) == 0) items.push_back(item);
  }

  void gather(Expr e) {
    if (isCallOf(e, "PolyLog")) {
      areSuitable &= e[0].isSmallInteger() && isOfLowHeight(e[1]);
      if (areSuitable) weight = std::max(weight, e[0].smallNumerator());
    } else if (e.isCall(Builtin::Log) && e[0].isPositiveNumber()) {
      areSuitable &= isOfLowHeight(e[0]);
      addOnce(e, logarithms);
    } else if (e.isPower() && e[0].isPositiveNumber() && e[1] == rational(1, 2)) {
      addOnce(e, roots);
    } else if (e.isAtom()) {
      areSuitable &= e == Builtin::Pi || e == Builtin::Catalan || isOfLowHeight(e);
    } else {
      for (const Expr operand : e.operands()) gather(operand);
    }
  }
};

struct Generator {
  Expr constant;
  std::int64_t weight;
};

void collectMonomials(std::span<const Generator> generators, std::int64_t weight, Expr factor, ExprVector& monomials) {
  if (generators.empty()) return monomials.push_back(factor);
  for (; weight >= 0; weight -= generators[0].weight, factor = factor * generators[0].constant)
    collectMonomials(generators.subspan(1), weight, factor, monomials);
}

ExprVector basisFor(const Ingredients& ingredients) {
  std::vector<Generator> generators{{Builtin::Pi, 1}, {Builtin::Catalan, 2}, {call(symbol("Zeta"), {3}), 3}};
  for (const Expr logarithm : ingredients.logarithms) generators.push_back({logarithm, 1});
  ExprVector basis;
  collectMonomials(generators, ingredients.weight, 1, basis);
  if (ingredients.roots.size() == 1 && 2 * basis.size() <= kMostBasisConstants)
    collectMonomials(generators, ingredients.weight, ingredients.roots[0], basis);
  return basis;
}

// The shortest vector of integers whose combination of the constants is nearly zero.
ExprVector integerRelation(ExprSpan constants, int bits) {
  const auto count = static_cast<slong>(constants.size());
  fmpz_mat_struct lattice;
  fmpz_mat_init(&lattice, count, count + 1);
  const std::unique_ptr<fmpz_mat_struct, void (*)(fmpz_mat_struct*)> owner(&lattice, fmpz_mat_clear);
  for (slong row = 0; row < count; ++row) {
    Ball value = ballOfConstant(constants[row], bits + 64);
    if (!value.isFinite()) return {};
    acb_mul_2exp_si(value.get(), value.get(), bits);
    fmpz_one(fmpz_mat_entry(&lattice, row, row));
    arf_get_fmpz(fmpz_mat_entry(&lattice, row, count), arb_midref(acb_realref(value.get())), ARF_RND_NEAR);
  }
  fmpz_lll_t settings;
  fmpz_lll_context_init_default(settings);
  fmpz_lll(&lattice, nullptr, settings);
  ExprVector relation;
  for (slong column = 0; column < count; ++column) {
    if (fmpz_bits(fmpz_mat_entry(&lattice, 0, column)) > kBitsForEachConstant - 2) return {};
    relation.push_back(std::int64_t{fmpz_get_si(fmpz_mat_entry(&lattice, 0, column))});
  }
  return relation;
}

}  // namespace

Expr withoutPolylogarithms(Expr constant) {
  Ingredients ingredients;
  ingredients.logarithms.push_back(call(Builtin::Log, {2}));
  ingredients.gather(constant);
  if (!ingredients.areSuitable || ingredients.weight < 2 || ingredients.weight > kMostWeight) return {};
  ExprVector constants = basisFor(ingredients);
  if (constants.size() > kMostBasisConstants) return {};
  constants.push_back(constant);
  const int bits = kBitsForEachConstant * static_cast<int>(constants.size());
  const ExprVector relation = integerRelation(constants, bits);
  if (relation.empty() || relation[relation.size() - 1] == 0) return {};
  Expr form = 0;
  for (std::size_t i = 0; i + 1 < constants.size(); ++i)
    form = form - relation[i] / relation[relation.size() - 1] * constants[i];
  return ballOfConstant(form - constant, bits + kSpareBits + 64).isBelow(1, bits + kSpareBits) ? form : Expr();
}

}  // namespace integrum::core
