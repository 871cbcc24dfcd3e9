// The public Context: its options, its memory, and building expressions in it.
#include "runtime/algebra/assume/assumptions.h"
#include "runtime/api/state.h"
#include "runtime/expr/expr_vector.h"
#include "runtime/io/problem.h"

namespace integrum {

namespace generated {
const core::RuleSet& builtinRules();
// Defined by integrum_add_rules, in programs that use it.
[[gnu::weak]] const core::RuleSet& projectRules();
}  // namespace generated

using detail::buildIn;

namespace {

core::Expr callableFunction(std::string_view name, std::size_t count) {
  const core::Expr head = core::symbol(name);
  const core::BuiltinInfo& info = core::infoOf(head.builtin());
  const std::string quoted = "'" + std::string(name) + "'";
  const core::DeclaredFunction* declared = core::findFunction(name, count);
  // Those that take lists are for compose.
  if (info.role < core::BuiltinRole::Elementary || head == core::Builtin::Piecewise ||
      (declared != nullptr && declared->lists != 0)) {
    throw Error(Error::Cause::Input, quoted + " is not a function that can be called by name");
  }
  const bool takesThem =
      info.role == core::BuiltinRole::Special
          ? declared != nullptr
          : std::cmp_greater_equal(count, info.fewestArguments) && std::cmp_less_equal(count, info.mostArguments);
  if (!takesThem) throw Error(Error::Cause::Input, quoted + " does not take " + std::to_string(count) + " arguments");
  return head;
}

}  // namespace

const char* version() noexcept { return INTEGRUM_VERSION; }

Context::Context() : state_(std::make_unique<detail::ContextState>()) {
  if (generated::projectRules != nullptr) state_->ruleSets.push_back(&generated::projectRules());
  state_->ruleSets.push_back(&generated::builtinRules());
  state_->renewStore();
}

Context::~Context() = default;
Context::Context(Context&& other) noexcept = default;
Context& Context::operator=(Context&& other) noexcept = default;

void Context::setTimeLimit(double seconds) {
  if (!(seconds >= 0)) throw Error(Error::Cause::Input, "a time limit cannot be negative");
  state_->limits->seconds = seconds;
}

void Context::setMemoryLimit(std::size_t bytes) { state_->limits->bytes = bytes; }
void Context::setStepLimit(std::size_t steps) { state_->engine.mostSteps = steps == 0 ? SIZE_MAX : steps; }
void Context::setExplain(bool explain) { state_->explains = explain; }
void Context::setRecordSteps(bool record) { state_->engine.recordSteps = record; }
void Context::setVerify(bool verify) { state_->engine.verify = verify; }
void Context::setReal(bool real) { state_->engine.real = real; }
void Context::setCases(bool cases) { state_->engine.cases = cases; }
void Context::setPrincipalValue(bool principalValue) { state_->engine.principalValue = principalValue; }

void Context::setEulersE(EulersE where) { state_->euler = static_cast<core::EulersE>(where); }

void Context::setDigits(int digits) {
  if (digits < 1 || digits > core::kMostDigits)
    throw Error(Error::Cause::Input, "the number of digits is from 1 to " + std::to_string(core::kMostDigits));
  state_->engine.digits = digits;
}

void Context::assume(std::string_view conditions) {
  detail::runIn(*state_->store, detail::budgetFor(*state_->store), [&] {
    const core::AssumptionScope trial(core::list({detail::assumptionsOf(*state_), core::readAssumptions(conditions)}));
  });
  state_->assumptions.emplace_back(conditions);
}

void Context::clearAssumptions() noexcept { state_->assumptions.clear(); }

void Context::addRules(const core::RuleSet& rules) {
  state_->ruleSets.insert(state_->ruleSets.end() - 1, &rules);
  state_->renewStore();
}

Expression Context::parse(std::string_view text) {
  return buildIn(state_->store, [&] { return core::readTyped(text, state_->euler); });
}

Expression Context::parseBound(std::string_view text) {
  return buildIn(state_->store, [&] { return core::readBound(text, state_->euler); });
}

Expression Context::number(std::int64_t numerator, std::int64_t denominator) {
  return buildIn(state_->store, [&] { return core::Expr(numerator) / core::Expr(denominator); });
}

Expression Context::symbol(std::string_view name) {
  const core::Builtin builtin = core::findBuiltin(name);
  using enum core::Builtin;
  const bool constant = core::infoOf(builtin).role == core::BuiltinRole::Constant || builtin == Infinity ||
                        builtin == True || builtin == False || builtin == Integers || builtin == Reals;
  return buildIn(state_->store, [&] { return constant ? core::Expr(builtin) : core::readVariable(name); });
}

Expression Context::call(std::string_view function, const std::vector<Expression>& arguments) {
  return buildIn(state_->store, [&] {
    const core::Expr head = callableFunction(function, arguments.size());
    core::ExprVector operands;
    for (const Expression& argument : arguments) operands.push_back(detail::adoptValue(argument));
    return core::call(head, operands);
  });
}

void Context::cancel() noexcept { state_->limits->cancelled = true; }
void Context::resume() noexcept { state_->limits->cancelled = false; }

void Context::releaseMemory() {
  if (state_->store.use_count() == 1) {
    state_->store->arena.reset();
  } else {
    state_->renewStore();
  }
}

std::size_t Context::memoryUsed() const noexcept { return state_->store->arena.bytesUsed(); }

}  // namespace integrum
