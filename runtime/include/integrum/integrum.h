// Integrum's C++ API: symbolic integration, and what a caller needs to use the answers.
//
// Every class holds only pointers to its state, so new options and fields do not change the binary interface.
// Enumerations only grow at their end.
#pragma once

#include <complex>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace integrum {

namespace core {
class RuleSet;
}
namespace detail {
struct Access;
struct ContextState;
struct ResultState;
}  // namespace detail

// What follows is all that the shared library exports.
#pragma GCC visibility push(default)

// Such as "1.2.3".
const char* version() noexcept;

// Work recurses. A thread with this much stack reaches the depth limits before the end of its stack.
inline constexpr std::size_t kStackBytes = std::size_t{8} << 20;

enum class Format { Wolfram, SymPy, Maxima, Latex };
// The last two are for definite integrals. Numeric means that there is a value, but no closed form.
enum class Status { Solved, Partial, Unsolved, Limit, Error, Divergent, Numeric };
enum class Side { Both, Above, Below };
// Where the letter e in text is Euler's number and no parameter. InPowers is where its exponent holds the variable, and
// in a bound; LaTeX and text with an integral sign are always read at least so.
enum class EulersE { Nowhere, InPowers, Everywhere };
enum class Verification { NotAsked, Passed, Failed, Inconclusive };

// The only exception that the library throws, apart from std::bad_alloc.
class Error : public std::runtime_error {
 public:
  enum class Cause { Input, Undefined, Limit };

  Error(Cause cause, const std::string& message, std::size_t column = 0)
      : std::runtime_error(message), cause_(cause), column_(column) {}
  Cause cause() const noexcept { return cause_; }
  std::size_t column() const noexcept { return column_; }  // In characters, from 1; 0 if no text is to blame.

 private:
  Cause cause_;
  std::size_t column_;
};

// An immutable expression in canonical form. It is cheap to copy and keeps its memory alive, so it may outlive its
// context. Working with it uses that context's limits, and counts as using the context.
class Expression {
 public:
  enum class Kind { Number, Symbol, Sum, Product, Power, Call };

  Kind kind() const noexcept;
  // A symbol's name, a call's function ("Log"), or a number's exact value ("-3/4"); otherwise empty.
  std::string name() const;
  // What Context::compose needs to build it from its operands: Plus, Times, Power, Log, f or Derivative[1][f].
  Expression head() const;
  std::size_t operandCount() const noexcept;
  Expression operand(std::size_t index) const;

  Expression derivative(const Expression& symbol) const;
  Expression substitute(const Expression& symbol, const Expression& value) const;
  // On principal branches. Every symbol needs a value.
  std::complex<double> evaluate(const std::vector<std::pair<std::string, std::complex<double>>>& values = {}) const;
  std::string toString(Format format = Format::Wolfram) const;

 private:
  friend struct detail::Access;
  explicit Expression(std::shared_ptr<const void> owner, const void* node) : owner_(std::move(owner)), node_(node) {}

  std::shared_ptr<const void> owner_;
  const void* node_;
};

// The same canonical form, which is stricter than the same value.
bool operator==(const Expression& a, const Expression& b);
inline bool operator!=(const Expression& a, const Expression& b) { return !(a == b); }
Expression operator+(const Expression& a, const Expression& b);
Expression operator-(const Expression& a, const Expression& b);
Expression operator*(const Expression& a, const Expression& b);
Expression operator/(const Expression& a, const Expression& b);
Expression operator-(const Expression& a);
Expression pow(const Expression& base, const Expression& exponent);

struct Range {
  Expression variable;
  Expression lower;
  Expression upper;
};

// One use of a rule: integral() equals result(), which may hold further integrals.
class Step {
 public:
  // These live as long as the program. The last two may be empty.
  const char* rule() const noexcept;
  const char* method() const noexcept;
  const char* reference() const noexcept;

  std::size_t depth() const noexcept;  // 0 for the problem itself, 1 for the integrals in its result, and so on.
  Expression integrand() const;
  Expression integral() const;  // Int[integrand, variable].
  Expression result() const;

 private:
  friend struct detail::Access;
  Step(std::shared_ptr<const detail::ResultState> state, std::size_t index) : state_(std::move(state)), index_(index) {}

  std::shared_ptr<const detail::ResultState> state_;
  std::size_t index_;
};

// One line of a derivation for a student.
struct ExplanationLine {
  std::size_t depth = 0;  // 0 for the problem itself; deeper lines work out an integral of the line before them.
  std::string sentence;   // In LaTeX it is text, with its maths between dollar signs.
  std::string equation;   // Perhaps empty. In LaTeX it is bare maths.
};

class Result {
 public:
  Status status() const noexcept;
  // Why the status is not Solved, or why a verification did not pass; otherwise empty.
  const std::string& message() const noexcept;
  std::size_t column() const noexcept;  // Of an error in the text, or 0.
  // Where the text was read literally but may mean something else.
  const std::vector<std::string>& warnings() const noexcept;
  Verification verification() const noexcept;
  // Whether the status is Unsolved or Partial, and it is proved that no antiderivative is elementary.
  bool isNonelementary() const noexcept;

  // Whether the problem could be read. If not, the next four throw.
  bool hasExpression() const noexcept;
  // The antiderivative, or the exact value. Unless the status is Solved, it holds Int[...] for what remains.
  Expression expression() const;
  Expression integrand() const;
  Expression variable() const;
  Expression question() const;  // The problem as it was read, such as Int[f, {t, a, b}].

  // The expression, or the decimal if the status is Numeric.
  std::string toString(Format format = Format::Wolfram) const;

  // Whether it is a definite integral with a value that holds no parameter. If not, the next three are empty.
  bool hasValue() const noexcept;
  // Such as "0.783430510712134" or "-1.25e+30". Every digit is right.
  const std::string& realPart() const noexcept;
  const std::string& imaginaryPart() const noexcept;
  std::string decimal(Format format = Format::Wolfram) const;

  std::vector<Step> steps() const;  // Empty unless the context records them.
  // Empty unless the context explains, and the status is Solved or Divergent.
  std::vector<ExplanationLine> explanation(Format format = Format::Wolfram) const;

 private:
  friend struct detail::Access;
  explicit Result(std::shared_ptr<const detail::ResultState> state) : state_(std::move(state)) {}

  std::shared_ptr<const detail::ResultState> state_;
};

// Options, and the memory that expressions live in. A context and its expressions are for one thread at a time;
// different contexts share nothing.
class Context {
 public:
  Context();
  ~Context();
  // A context that was moved from can only be assigned to or destroyed.
  Context(Context&& other) noexcept;
  Context& operator=(Context&& other) noexcept;

  // Each limit applies to one call, and 0 lifts it.
  void setTimeLimit(double seconds);       // 10 at first.
  void setMemoryLimit(std::size_t bytes);  // 256 MiB at first.
  void setStepLimit(std::size_t steps);    // 200,000 at first.
  void setRecordSteps(bool record);
  void setExplain(bool explain);
  // Checks each answer numerically, by differentiation or by quadrature. One that fails is withheld.
  void setVerify(bool verify);
  // Takes the variable and the parameters as real, and gives answers that are real and continuous where the integrand
  // is real. A warning says if that could not be established.
  void setReal(bool real);
  // Adds the special values of the parameters to an answer, as a Piecewise: x^n then has a piece for n == -1.
  void setCases(bool cases);
  // The significant digits of the value of a definite integral, from 1 to 1000; 15 at first.
  void setDigits(int digits);
  // Gives Cauchy's principal value of a definite integral that diverges at poles.
  void setPrincipalValue(bool principalValue);
  void setEulersE(EulersE where);  // Nowhere at first.
  // Adds conditions, such as "a > b > 0 && Element[n, Integers]", to those that hold in every later integration.
  // Throws, and adds nothing, if they cannot be read or contradict what is assumed.
  void assume(std::string_view conditions);
  void clearAssumptions() noexcept;
  // Rules compiled by integrum_add_rules. They are tried in the order of adding, and before the built-in ones.
  void addRules(const core::RuleSet& rules);

  Expression parse(std::string_view text);
  Expression parseBound(std::string_view text);  // It may also be infinite, as "-inf" is.
  Expression number(std::int64_t numerator, std::int64_t denominator = 1);
  // Also constants such as E, Pi and I; Infinity, for a bound; and True, False, Integers and Reals, for a condition.
  Expression symbol(std::string_view name);
  Expression call(std::string_view function, const std::vector<Expression>& arguments);  // By its Wolfram name.
  bool hasFunction(std::string_view name, std::size_t arguments) const;
  // Any part of an integrand or an answer: also Plus, List, Piecewise, Less, Int and their like. A name that is not
  // built in is that of an unknown function.
  Expression compose(std::string_view head, const std::vector<Expression>& operands);
  Expression compose(const Expression& head, const std::vector<Expression>& operands);

  // These report bad input and limits in the result's status. The text is an integrand, Int[f, t] or
  // Int[f, {t, a, b}], perhaps within Assuming[conditions, ...].
  Result integrate(std::string_view text, std::string_view variable = "x");
  Result integrate(const Expression& integrand, const Expression& variable);
  Result integrate(std::string_view text, std::string_view variable, std::string_view lower, std::string_view upper);
  Result integrate(const Expression& integrand, const Expression& variable, const Expression& lower,
                   const Expression& upper);
  // An iterated integral. The first range is the outermost, and later bounds may hold earlier variables.
  Result integrateOver(std::string_view text, const std::vector<Range>& ranges);
  Result integrateOver(const Expression& integrand, const std::vector<Range>& ranges);
  // Along the real axis. The status is Unsolved if there is no limit, or none is found.
  Result limit(std::string_view text, std::string_view variable, std::string_view point, Side side = Side::Both);

  // Stops the call in progress, and every later one until resume(). Safe from any thread.
  void cancel() noexcept;
  void resume() noexcept;

  // Starts afresh with the same options. The memory goes back now, or when its last expression or result is gone.
  void releaseMemory();
  std::size_t memoryUsed() const noexcept;

 private:
  std::unique_ptr<detail::ContextState> state_;
};

#pragma GCC visibility pop

}  // namespace integrum
