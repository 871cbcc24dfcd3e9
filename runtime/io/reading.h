// What the readers of typed input and of LaTeX take, and what they give.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "runtime/expr/expr_vector.h"
#include "runtime/io/lexer.h"

namespace integrum::core {

// Text that has one literal reading, but may well mean something else.
struct Doubt {
  enum class Cause {
    Stated,
    SmallE,
    LongName,
    NameCalled,
    SpaceBeforeArgument,
    UnknownFunction,
    ExponentLetter,
  };

  Cause cause;
  std::size_t offset;
  Expr subject{};
  std::string_view statement{};  // The whole warning, if it is Stated. It is a literal.
};

struct UseOfE {
  std::size_t offset;
  bool inBound;
  Expr exponent{};
};

struct ReadingRequest {
  std::string_view text;
  Span span;      // The part to read.
  Expr variable;  // For a problem that names none. Null if the text is an expression, and no problem.
  bool everyEIsEuler = false;
  std::vector<std::size_t> offsetsOfEuler{};  // In rising order.
};

struct Reading {
  Expr whole{};
  ExprVector assumptions{};
  std::vector<Doubt> doubts{};
  std::vector<UseOfE> usesOfE{};   // Those that were read as a parameter.
  std::size_t integralOffset = 0;  // Where the last integral or other operator starts.
  bool isInMathNotation = false;   // LaTeX, or with an integral sign.

  void doubt(std::size_t offset, std::string_view statement) {
    doubts.push_back({Doubt::Cause::Stated, offset, {}, statement});
  }

  Expr readLetterE(const ReadingRequest& request, std::size_t offset, bool inBound) {
    if (request.everyEIsEuler || std::ranges::binary_search(request.offsetsOfEuler, offset)) return Builtin::E;
    usesOfE.push_back({offset, inBound});
    return symbol("e");
  }

  // For a power of e. `uses` is how many there were before its exponent was read.
  void notePowerOfE(std::size_t uses, std::size_t baseOffset, Expr exponent) {
    if (uses > 0 && usesOfE[uses - 1].offset >= baseOffset) usesOfE[uses - 1].exponent = exponent;
  }
};

// The warnings that both readers give.
inline constexpr std::string_view kFactorAfterExponential =
    "the exponent ends here, as e^2x is e^2*x; write exp(2x) or E^(2x) for the exponential";
inline constexpr std::string_view kFactorAfterDivision =
    "a/bc is read as (a/b)*c; put brackets around a denominator of several factors";
inline constexpr std::string_view kSurplusDifferential =
    "this is not read as a differential, as an integral has one for each of its signs";
inline constexpr std::string_view kIncrement = "Delta x is read as a product; write x_d or the like for one symbol";
inline constexpr std::string_view kRightSideIgnored = "what follows the '=' is ignored";

}  // namespace integrum::core
