// Gathers a rule's instances, checks them, and words the counterexample.
#include "compiler/verify/verifier.h"

#include <algorithm>

#include "runtime/check/antiderivative_check.h"
#include "runtime/check/operator_check.h"
#include "runtime/engine/eager.h"
#include "runtime/engine/engine.h"
#include "runtime/expr/arena.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"

namespace integrum::compiler {
namespace {

// What is wrong with the author's instance; empty if it was added.
std::string addAuthorInstance(const RuleContext& context, const Rule& rule, const std::string& text,
                              std::vector<Instance>& instances) {
  core::Expr integrand;
  try {
    integrand = core::read(text);
  } catch (const std::runtime_error& error) {
    return "cannot read the instance " + text + ": " + error.what();
  }
  std::optional<Application> application;
  if (!runWithinLimits(context, [&] { application = context.interpreter.applyClause(rule.clause, {&integrand, 1}); })) {
    return "the instance " + text + " reaches the work limit; give a smaller one";
  }
  if (!application) return "the rule does not fit its instance " + text + "\n  `rulec try --explain` says why";
  instances.push_back({integrand, std::move(*application)});
  return {};
}

std::string bindingsText(const Clause& clause, const Locals& locals) {
  std::vector<std::string> shown;
  std::string text;
  for (std::size_t i = 0; i < locals.size(); ++i) {
    if (!locals[i]) continue;
    std::string binding = clause.localNames[i] + " = " + core::write(locals[i]);
    if (std::find(shown.begin(), shown.end(), binding) != shown.end()) continue;
    text += (text.empty() ? "" : ", ") + binding;
    shown.push_back(std::move(binding));
  }
  return text;
}

std::string instanceText(const Rule& rule, const Instance& instance, const core::CheckResult& check) {
  return (rule.form ? "\n  problem:   " : "\n  integrand: ") + core::write(instance.integrand) +
         "\n  bindings:  " + bindingsText(rule.clause, instance.application.locals) +
         "\n  result:    " + core::write(core::withoutFinalMarks(instance.application.result)) + "\n  " +
         core::describe(check);
}

// The context with `shares` of the usual effort left.
RuleContext withEffort(RuleContext context, double shares) {
  constexpr double kPollsInShare = 1e6;
  constexpr std::chrono::duration<double> kTimeForShare{1.5};  // For work that does not poll.
  if (shares == 0) return context;
  context.lastPoll = core::Arena::current().pollCount() + static_cast<std::uint64_t>(shares * kPollsInShare);
  context.deadline =
      std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::milliseconds>(shares * kTimeForShare);
  return context;
}

// Checks instances in turn, up to the first counterexample.
class InstanceChecker {
 public:
  InstanceChecker(const RuleContext& context, const Rule& rule, std::uint64_t seed)
      : context_(context), rule_(rule), seed_(seed) {}

  // False once there is a counterexample.
  bool check(std::span<const Instance> instances) {
    for (const Instance& instance : instances) {
      if (verification_.finding == Finding::Wrong || (context_.isSpent() && !lastUndecided_.empty())) break;
      const core::CheckResult result = compare(instance);
      if (result.verdict == core::Verdict::Right) {
        verification_.checked.push_back(core::write(instance.integrand));
      } else if (result.verdict == core::Verdict::Wrong) {
        verification_.finding = Finding::Wrong;
        verification_.message = "wrong result" + instanceText(rule_, instance, result);
      } else {
        verification_.undecided.push_back(core::write(instance.integrand) + ": " + core::describe(result));
        lastUndecided_ = instanceText(rule_, instance, result);
      }
    }
    return verification_.finding != Finding::Wrong;
  }

  Verification conclusion(const std::string& obstacle) const {
    if (verification_.finding == Finding::Wrong || !verification_.checked.empty()) return verification_;
    if (!lastUndecided_.empty()) return {Finding::NoInstance, "no instance could be evaluated" + lastUndecided_};
    return {Finding::NoInstance, "no instance found: " + obstacle +
                                     "\n  give one in the rule's comment, as `instance: " +
                                     (rule_.form ? rule_.form->name + "[...]`" : "INTEGRAND`")};
  }

 private:
  // Outside the unit disc a HypergeometricPFQ takes a hundred times as long as any other function.
  static constexpr int kMostContinuedSeries = 3;

  core::CheckResult compare(const Instance& instance) {
    const core::Expr answer = instance.application.result;
    core::CheckOptions options;
    options.seed = seed_ ^ instance.integrand.hash();
    options.nearOrigin = holdsGeneralSeries(answer) && ++continuedSeries_ > kMostContinuedSeries;
    core::CheckResult result;
    result.reason = "the check reached the work limit";
    runWithinLimits(context_, [&] {
      result = rule_.form ? core::checkOperator(instance.integrand, answer, options, core::tryWorkOut)
                          : core::checkAntiderivative(withValue(instance.integrand), withValue(answer),
                                                      core::variable(), options);
    });
    return result;
  }

  core::Expr withValue(core::Expr e) const { return context_.interpreter.activated(core::withoutFinalMarks(e)); }

  static bool holdsGeneralSeries(core::Expr e) {
    return core::isCallOf(e, "HypergeometricPFQ") ||
           (e.has(core::kHasCall) && std::ranges::any_of(e.operands(), holdsGeneralSeries));
  }

  const RuleContext& context_;
  const Rule& rule_;
  std::uint64_t seed_;
  Verification verification_;
  std::string lastUndecided_;
  int continuedSeries_ = 0;
};

}  // namespace

Verification verifyRule(const RuleContext& context, const Rule& rule, const SearchOptions& options) {
  std::vector<Instance> authors;
  for (const std::string& text : rule.instances) {
    std::string fault = addAuthorInstance(context, rule, text, authors);
    if (!fault.empty()) return {Finding::BadInstance, std::move(fault)};
  }
  // What the search finds with the last of its share must still be checked.
  const RuleContext searching = withEffort(context, options.effort);
  const RuleContext checking = withEffort(context, 2 * options.effort);
  InstanceChecker checker(checking, rule, options.seed);
  std::size_t seen = 0;
  SearchOptions searchOptions = options;
  searchOptions.wantsMore = [&](const std::vector<Instance>& first) {
    seen = first.size();
    return checker.check(authors) && checker.check(first);
  };
  const SearchResult search = findInstances(searching, rule, searchOptions);
  checker.check(std::span(search.instances).subspan(seen));
  return checker.conclusion(search.obstacle);
}

}  // namespace integrum::compiler
