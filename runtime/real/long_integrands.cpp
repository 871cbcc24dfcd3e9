// Terms are taken apart where that changes neither the domain nor the jumps. Strips are joined by constants.
#include "runtime/real/long_integrands.h"

#include <algorithm>
#include <utility>

#include "runtime/algebra/assume/assumptions.h"
#include "runtime/expr/structure.h"
#include "runtime/limit/limit.h"
#include "runtime/real/probe.h"
#include "runtime/real/singularities.h"
#include "runtime/real/strips.h"

namespace integrum::core {

namespace {

constexpr std::uint32_t kMostLeavesOfConstant = 24;

// The integrand is real where the other terms are, if this one is real on the whole line but for poles.
bool leavesDomainAlone(Expr term) { return !plainSigns(term).nonreal; }

bool mayHoldPole(Expr e) {
  ExprVector poles;
  collectPoles(e, poles);
  return std::ranges::any_of(poles, [](Expr pole) { return plainSigns(pole).zero; });
}

bool mayJump(Expr e) {
  ExprVector suspects;
  collectJumpSuspects(e, suspects);
  return !suspects.empty();
}

// A part may jump at its own pole, so then no other part may have a pole that could cancel it.
Expr termByTerm(Expr integrand, const SmoothIntegrator& integratePart) {
  ExprVector parts;
  ExprVector others;
  for (const Expr term : integrand.terms()) (leavesDomainAlone(term) ? parts : others).push_back(term);
  if (parts.empty()) return {};
  if (!others.empty()) parts.push_back(sum(others));
  std::size_t poles = 0;
  bool jumpsAtPole = false;
  for (Expr& part : parts) {
    const bool hasPole = mayHoldPole(part);
    part = integratePart(part);
    if (!part) return {};
    poles += hasPole ? 1 : 0;
    jumpsAtPole |= hasPole && mayJump(part);
    if (jumpsAtPole && poles > 1) return {};
  }
  return sum(parts);
}

// The value at which an antiderivative meets its neighbour, or null. Any will do, so 0, beside a pole or where the
// integrand is not real.
Expr valueBesidePoint(Expr e, Expr point, Side side, bool mustBeReal) {
  if (!e.has(kNotPolynomial)) return substitute(e, variable(), point);
  const LimitOutcome outcome = limit(e, point, side);
  if (outcome.kind != LimitOutcome::Kind::Finite)
    return outcome.kind == LimitOutcome::Kind::Infinite ? Expr(0) : Expr();
  if (!mustBeReal || !possibleSigns(outcome.value).nonreal) return outcome.value;
  if (outcome.value.has(kHasParameter)) return {};
  return realValueOf(outcome.value) ? outcome.value : 0;
}

// Each constant holds all that came before it. Where one grows long, a new Piecewise starts from 0, or the size of the
// answer would be the square of the number of strips.
Expr stripByStrip(const Strips& strips, bool mustBeReal, const SmoothIntegrator& integratePart) {
  ExprVector finished;
  ExprVector branches;
  Expr constant = 0;
  Expr piece = integratePart(strips.formulas[0]);
  for (std::size_t i = 0; piece && i < strips.points.size(); ++i) {
    const Expr next = integratePart(strips.formulas[i + 1]);
    const Expr end = valueBesidePoint(piece, strips.points[i], Side::Below, mustBeReal);
    const Expr start = next && end ? valueBesidePoint(next, strips.points[i], Side::Above, mustBeReal) : Expr();
    if (!start) return {};
    const Expr condition = call(Builtin::Less, {variable(), strips.points[i]});
    branches.push_back(list({piece + constant, condition}));
    constant = constant + end;
    if (constant.leafCount() > kMostLeavesOfConstant) {
      finished.push_back(call(Builtin::Piecewise, {list(branches), std::exchange(constant, 0)}));
      branches.clear();
      branches.push_back(list({0, condition}));
    }
    constant = constant - start;
    piece = next;
  }
  return piece ? sum(finished) + call(Builtin::Piecewise, {list(branches), piece + constant}) : Expr();
}

}  // namespace

Expr integrateInParts(Expr integrand, std::size_t few, bool mustBeReal, const SmoothIntegrator& integratePart) {
  if (const auto [constant, rest] = splitFreeFactor(integrand); rest.terms().size() > few) {
    const Expr total = leavesDomainAlone(constant) ? termByTerm(rest, integratePart) : Expr();
    if (total) return constant * total;
  }
  const std::optional<Strips> strips = stripsOf(integrand, -Expr(Builtin::Infinity), Builtin::Infinity, few);
  return strips ? stripByStrip(*strips, mustBeReal, integratePart) : Expr();
}

}  // namespace integrum::core
