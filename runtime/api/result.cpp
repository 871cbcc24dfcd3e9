// The public Result and Step: views of what an integration left.
#include "runtime/api/state.h"
#include "runtime/io/definite_text.h"

namespace integrum {

using detail::Access;

namespace {

Expression partOfResult(const detail::ResultState& state, core::Expr part) {
  if (part) return Access::expression(state.store, part);
  throw Error(state.status == Status::Limit ? Error::Cause::Limit : Error::Cause::Input, state.message, state.column);
}

// In an iterated integral, an antiderivative is in the variable of the range that called for it.
core::Expr variableOfStep(const detail::ResultState& state, std::size_t index) {
  for (int depth = state.steps[index].depth; depth > 0 && index-- > 0;) {
    const core::Step& step = state.steps[index];
    if (step.depth >= depth) continue;
    if (core::isOperatorCall(step.problem)) return core::variableOfOperator(step.problem);
    depth = step.depth;
  }
  return state.variable;
}

const char* orEmpty(const char* text) { return text == nullptr ? "" : text; }

}  // namespace

Status Result::status() const noexcept { return state_->status; }
const std::string& Result::message() const noexcept { return state_->message; }
std::size_t Result::column() const noexcept { return state_->column; }
const std::vector<std::string>& Result::warnings() const noexcept { return state_->warnings; }
bool Result::isNonelementary() const noexcept { return state_->isNonelementary; }
Verification Result::verification() const noexcept { return state_->verification; }

bool Result::hasExpression() const noexcept { return static_cast<bool>(state_->expression); }
Expression Result::expression() const { return partOfResult(*state_, state_->expression); }
Expression Result::integrand() const { return partOfResult(*state_, state_->integrand); }
Expression Result::variable() const { return partOfResult(*state_, state_->variable); }
Expression Result::question() const { return partOfResult(*state_, state_->question); }

std::string Result::toString(Format format) const {
  return state_->status == Status::Numeric ? decimal(format) : expression().toString(format);
}

bool Result::hasValue() const noexcept { return !state_->value.real.empty(); }
const std::string& Result::realPart() const noexcept { return state_->value.real; }
const std::string& Result::imaginaryPart() const noexcept { return state_->value.imaginary; }

std::string Result::decimal(Format format) const {
  return hasValue() ? core::writeDecimal(state_->value, static_cast<core::Format>(format)) : "";
}

std::vector<Step> Result::steps() const {
  std::vector<Step> steps;
  steps.reserve(state_->steps.size());
  for (std::size_t i = 0; i < state_->steps.size(); ++i) steps.push_back(Access::step(state_, i));
  return steps;
}

std::vector<ExplanationLine> Result::explanation(Format format) const {
  if (state_->explanation.empty()) return {};
  const auto coreFormat = static_cast<core::Format>(format);
  return runIn(*state_->store, detail::unlimitedBudget(), [&] {
    std::vector<ExplanationLine> lines;
    lines.reserve(state_->explanation.size());
    for (const core::ExplanationLine& line : state_->explanation) {
      lines.push_back({static_cast<std::size_t>(line.depth), line.sentence.write(coreFormat), ""});
      if (!line.left) continue;
      lines.back()
          .equation.append(core::write(line.left, coreFormat))
          .append(" = ")
          .append(core::write(line.right, coreFormat));
    }
    return lines;
  });
}

const char* Step::rule() const noexcept { return orEmpty(state_->steps[index_].rule->name); }
const char* Step::method() const noexcept { return orEmpty(state_->steps[index_].rule->method); }
const char* Step::reference() const noexcept { return orEmpty(state_->steps[index_].rule->reference); }
std::size_t Step::depth() const noexcept { return static_cast<std::size_t>(state_->steps[index_].depth); }

Expression Step::integrand() const {
  const core::Expr problem = state_->steps[index_].problem;
  return partOfResult(*state_, core::isOperatorCall(problem) ? problem[0] : problem);
}

Expression Step::integral() const {
  const auto wrap = [&] { return core::questionFor(state_->steps[index_].problem, variableOfStep(*state_, index_)); };
  return Access::expression(state_->store, runIn(*state_->store, detail::unlimitedBudget(), wrap));
}

Expression Step::result() const { return partOfResult(*state_, state_->steps[index_].result); }

}  // namespace integrum
