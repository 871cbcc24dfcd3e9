// A square has a square value modulo a prime at every point; anything else has one at about every second point.
#include "runtime/algebra/rational/nonsquare.h"

#include "runtime/expr/node_factory.h"

namespace integrum::core {
namespace {

// Of an expression whose own residue is known.
Residue residueAt(Expr e, std::uint64_t point) {
  if (e.isNumber()) return e.residue();
  if (e.isAtom()) return {mixHash(e.hash(), point) % Residue::kPrime, 1};
  return compoundResidue(e, [&](Expr operand) { return residueAt(operand, point); });
}

// The prime is 2^61 - 1, so a square has the root value^(2^59).
bool isSquareModuloPrime(Residue fraction) {
  const std::uint64_t value = Residue::multiply(fraction.top, fraction.bottom);
  std::uint64_t squaredRoot = value;
  for (int doubling = 0; doubling < 60; ++doubling) squaredRoot = Residue::multiply(squaredRoot, squaredRoot);
  return squaredRoot == value;
}

}  // namespace

bool isProvablyNonsquare(Expr e) {
  constexpr std::uint64_t kPoints = 8;
  constexpr std::uint32_t kMostLeavesToEvaluate = 1000;
  if (!e.residue().known()) return false;
  if (!isSquareModuloPrime(e.residue())) return true;
  if (e.isNumber()) return false;
  for (std::uint64_t point = 0; point < kPoints && e.leafCount() <= kMostLeavesToEvaluate; ++point) {
    if (!isSquareModuloPrime(residueAt(e, point))) return true;
  }
  return false;
}

}  // namespace integrum::core
