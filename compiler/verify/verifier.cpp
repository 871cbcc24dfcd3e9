// Gathers a rule's instances, checks them, and words the counterexample.
#include "compiler/verify/verifier.h"

#include <algorithm>

#include "runtime/io/reader.h"
#include "runtime/io/writer.h"
#include "runtime/numerics/antiderivative_check.h"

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
  return "\n  integrand: " + core::write(instance.integrand) +
         "\n  bindings:  " + bindingsText(rule.clause, instance.application.locals) +
         "\n  result:    " + core::write(instance.application.result) + "\n  " + core::describe(check);
}

core::CheckResult checkInstance(const RuleContext& context, const Instance& instance, std::uint64_t seed) {
  core::CheckOptions options;
  options.seed = seed ^ instance.integrand.hash();
  core::CheckResult check;
  check.reason = "the check reached the work limit";
  runWithinLimits(context, [&] {
    check = core::checkAntiderivative(instance.integrand, instance.application.result, core::variable(), options);
  });
  return check;
}

}  // namespace

Verification verifyRule(const RuleContext& context, const Rule& rule, const SearchOptions& options) {
  std::vector<Instance> instances;
  for (const std::string& text : rule.instances) {
    std::string fault = addAuthorInstance(context, rule, text, instances);
    if (!fault.empty()) return {Finding::BadInstance, std::move(fault), {}};
  }
  const SearchResult search = findInstances(context, rule, options);
  instances.insert(instances.end(), search.instances.begin(), search.instances.end());
  if (instances.empty()) {
    return {Finding::NoInstance,
            "no instance found: " + search.obstacle + "\n  give one in the rule's comment, as `instance: INTEGRAND`",
            {}};
  }
  Verification verification;
  core::CheckResult check;
  for (const Instance& instance : instances) {
    check = checkInstance(context, instance, options.seed);
    if (check.verdict == core::Verdict::Wrong) {
      return {Finding::Wrong, "wrong result" + instanceText(rule, instance, check), std::move(verification.checked)};
    }
    if (check.verdict == core::Verdict::Right) {
      verification.checked.push_back(core::write(instance.integrand));
    } else {
      verification.undecided.push_back(core::write(instance.integrand) + ": " + core::describe(check));
    }
  }
  if (!verification.checked.empty()) return verification;
  return {Finding::NoInstance, "no instance could be evaluated" + instanceText(rule, instances.back(), check), {}};
}

}  // namespace integrum::compiler
