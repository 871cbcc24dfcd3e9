// The walk that gives an expression its value at one point. Number is Rough or Ball.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "runtime/expr/expr_map.h"
#include "runtime/numerics/evaluate.h"

namespace integrum::core {

// Which special functions give way to a cheap generic function of their arguments. An identity that holds for the
// stand-ins is formal, so it holds for the true functions too; one that fails for them may still be true.
enum class StandIns : std::uint8_t {
  None,
  AllButHypergeometric,  // The derivatives of these are tied to their values by contiguous relations.
  All,                   // To learn only whether the expression is defined.
};

// What a symbol without an assigned value is.
enum class FreeSymbols : std::uint8_t { Unsupported, Positive, AnyReal, AnyComplex };

// The working precisions that balls go through.
inline constexpr int kPrecisionLadder[] = {112, 256, 1024};

struct EvaluationSettings {
  const Assignment* assignment = nullptr;
  FreeSymbols freeSymbols = FreeSymbols::Unsupported;
  std::uint64_t seed = 0;
  double scale = 1;  // Of the values that free symbols get.
  StandIns standIns = StandIns::None;
  int bits = 0;
  bool snapToCuts = true;  // See Ball::snapToAxis. Never at the lowest precision.
};

struct EvaluationNotes {
  bool unsupported = false;  // A value is unknown for a reason other than a pole.
  bool usedStandIn = false;
  bool usedSpecialFunction = false;
  bool leftRealLine = false;
};

template <class Number>
class Evaluator {
 public:
  explicit Evaluator(const EvaluationSettings& settings = {}) : settings_(settings) {}

  // Forgets all values, but keeps the memory.
  void restart(const EvaluationSettings& settings) {
    settings_ = settings;
    notes_ = {};
    openFormulas_ = 0;
    ++generation_;
    remembered_.clear();
  }

  // Not finite if it is undefined or out of reach.
  Number operator()(Expr e);
  // The same, with a value for one more symbol.
  Number boundValue(Expr body, Expr name, const Number& value);
  // Nothing if the error leaves it open, or if it orders numbers that are not real.
  std::optional<bool> holds(Expr condition);
  const EvaluationNotes& notes() const { return notes_; }

 private:
  struct Remembered {
    unsigned generation = 0;
    unsigned index = 0;
  };

  // A name that Subst or RootSum binds.
  struct Binding {
    Expr name;
    Number value;
    const Binding* outer;
  };

  Number valueOf(Expr e);
  Number computed(Expr e);
  Number argumentValue(Expr e);
  std::vector<Number> argumentValues(ExprSpan arguments);
  Number exact(Complex value) const { return Number(value, settings_.bits); }
  Number unsupported();
  Number symbolValue(Expr e);
  Number powerValue(Expr base, Expr exponent);
  Number callValue(Expr e);
  Number elementaryCall(Builtin function, const Number& z);
  Number realCall(Expr e);
  Number declaredCall(Expr e);
  Number formulaValue(Expr formula);
  Number unknownCall(Expr e);
  Number standIn(std::uint64_t key, std::span<const Number> arguments);
  Number rootSumValue(Expr polynomial, Expr summand);
  std::vector<Number> slotCoefficients(Expr polynomial, Expr slot);

  EvaluationSettings settings_;
  EvaluationNotes notes_;
  const Binding* binding_ = nullptr;
  bool memoise_ = false;
  int openFormulas_ = 0;
  unsigned generation_ = 1;
  ExprMap<Remembered> memo_;
  RecycledVector<Number> remembered_;
};

}  // namespace integrum::core
