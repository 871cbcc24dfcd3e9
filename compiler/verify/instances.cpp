// Schedules the attempts: first the most general instance of each branch, then special values of every kind.
#include "compiler/verify/instances.h"

#include <algorithm>
#include <map>

#include "compiler/support/stable_hash.h"
#include "compiler/verify/bulk.h"
#include "compiler/verify/climb.h"
#include "compiler/verify/variants.h"
#include "runtime/expr/errors.h"
#include "runtime/io/reader.h"
#include "runtime/io/writer.h"

namespace integrum::compiler {
namespace {

constexpr Style kSpecialStyles[] = {
    {CoefficientPool::Number, ExponentPool::Fraction, 0}, {CoefficientPool::SignedSymbol, ExponentPool::Integer, 0},
    {CoefficientPool::Symbol, ExponentPool::Symbol, 50},  {CoefficientPool::NegativeNumber, ExponentPool::Any, 0},
    {CoefficientPool::Symbol, ExponentPool::Fraction, 0}, {CoefficientPool::Number, ExponentPool::NegativeInteger, 15},
    {CoefficientPool::Any, ExponentPool::Any, 30},
};

constexpr int kMostGeneralAttempts = 16;
constexpr std::size_t kAttemptsPerInstance = 2;
constexpr int kAttemptsBeforeFailing = 1000;
constexpr int kAttemptsBesideAuthors = 40;
constexpr std::size_t kTriesPerVariant = 6;
constexpr int kMostLimitsReached = 5;
// Once a rule has an instance, a further one is not worth much work. Memory measures work, as it repeats exactly.
constexpr std::size_t kBytesForFurtherInstance = std::size_t{384} << 10;

class InstanceSearch {
 public:
  InstanceSearch(const RuleContext& context, const Rule& rule, std::uint64_t seed)
      : context_(context),
        rule_(rule),
        blanks_(rule.clause),
        goals_(context.program, rule.clause),
        random_(stableHash(rule.name) ^ Random(seed).next()) {}

  SearchResult run(const SearchOptions& options) {
    const std::size_t count = options.count;
    do {
      attempt({});
    } while (attempts_ < kMostGeneralAttempts &&
             (found_.empty() ? attempts_ < 4 : count > 1 && goals_.hasOpenBranch()));

    const int patience = rule_.instances.empty() ? kAttemptsBeforeFailing : kAttemptsBesideAuthors;
    while (found_.empty() && attempts_ < patience && limitsReached_ < kMostLimitsReached) {
      attempt(random_.percent(30) ? Style() : random_.pick(kSpecialStyles));
    }
    if (options.wantsMore && !options.wantsMore(found_)) return {found_, ""};
    if (!found_.empty()) addSpecialInstances(count);
    if (!rule_.instances.empty()) limitsReached_ = 0;  // Variants are tamer than what the search builds.
    if (!rule_.instances.empty()) addVariantsOfAuthors(found_.empty() ? count : count / 2);
    return {found_, found_.empty() ? obstacle() : ""};
  }

 private:
  struct Success {
    Route route;
    Draft draft;
  };

  void search(const std::function<void()>& work) {
    const bool first = found_.empty() && rule_.instances.empty();
    if (!runWithinLimits(context_, work, first ? kBytesForInstance : kBytesForFurtherInstance)) ++limitsReached_;
  }

  void addSpecialInstances(std::size_t count) {
    const std::size_t wanted = found_.size() + count - 1;
    for (std::size_t i = 0; i < kAttemptsPerInstance * count && found_.size() < wanted; ++i) {
      const Style& style = kSpecialStyles[i % std::size(kSpecialStyles)];
      if (!attempt(style)) vary(style);
    }
  }

  void addVariantsOfAuthors(std::size_t count) {
    const std::size_t wanted = found_.size() + count;
    for (std::size_t i = 0; i < kTriesPerVariant * count && found_.size() < wanted; ++i) {
      if (limitsReached_ >= kMostLimitsReached) return;
      const std::string& text = rule_.instances[i % rule_.instances.size()];
      search([&] { tryVariantOf(text); });
    }
  }

  void tryVariantOf(const std::string& text) {
    core::Expr integrand;
    try {
      const core::Expr original = core::read(text);
      integrand = variantOf(original, random_.pick(kSpecialStyles), random_);
      if (integrand == original || isBulky(integrand)) return;
    } catch (const core::InputError&) {
      return;  // The verifier reports it.
    } catch (const core::Undefined&) {
      return;
    }
    if (auto application = context_.interpreter.applyClause(rule_.clause, {&integrand, 1})) {
      keep({integrand, std::move(*application)});
    }
  }

  void keep(Instance instance) {
    const auto isSame = [&](const Instance& known) { return known.integrand == instance.integrand; };
    if (std::none_of(found_.begin(), found_.end(), isSame)) found_.push_back(std::move(instance));
  }

  bool attempt(const Style& style) {
    ++attempts_;
    Route route = goals_.chooseRoute(random_);
    std::optional<Draft> draft = climbAlong(route, style, nullptr);
    route.record(draft.has_value());
    if (draft) successes_.push_back({std::move(route), std::move(*draft)});
    return draft.has_value();
  }

  // Where the conditions are seldom met, a draft that did meet them serves again.
  void vary(const Style& style) {
    const Success& earlier = successes_[random_.below(successes_.size())];
    climbAlong(earlier.route, style, &earlier.draft);
  }

  std::optional<Draft> climbAlong(const Route& route, const Style& style, const Draft* earlier) {
    if (limitsReached_ >= kMostLimitsReached) return std::nullopt;
    ClimbResult result;
    const Attempt attempt{context_, rule_.clause, blanks_, route.requirements, goals_.localCount(), style, random_};
    search([&] { result = climb(attempt, earlier); });
    if (result.rejected) rejected_ = result.rejected;
    if (result.obstacle != nullptr) ++obstacles_[{result.obstacle->location.line, result.obstacle->location.column}];
    if (!result.instance) return std::nullopt;
    keep(std::move(*result.instance));
    return std::move(result.draft);
  }

  std::string obstacle() const {
    const bool spent = context_.isSpent();
    if (spent && !rejected_ && obstacles_.empty()) return "the search reaches its bound, which --effort raises";
    if (!spent && limitsReached_ >= kMostLimitsReached) return "applying the rule keeps reaching the work limit";
    if (rejected_) return "it rejects integrands built to meet its conditions, such as " + core::write(rejected_);
    if (obstacles_.empty()) return "its pattern gives no defined integrand";
    const auto [line, column] = std::max_element(obstacles_.begin(), obstacles_.end(), [](auto& a, auto& b) {
                                  return a.second < b.second;
                                })->first;
    return "the search stops at the condition at " + std::to_string(line) + ":" + std::to_string(column) +
           (spent ? ", and reaches its bound, which --effort raises" : "");
  }

  const RuleContext& context_;
  const Rule& rule_;
  Blanks blanks_;
  Goals goals_;
  Random random_;
  std::vector<Instance> found_;
  std::vector<Success> successes_;
  int attempts_ = 0;
  int limitsReached_ = 0;
  core::Expr rejected_;
  std::map<std::pair<int, int>, int> obstacles_;  // Counts by line and column.
};

}  // namespace

SearchResult findInstances(const RuleContext& context, const Rule& rule, const SearchOptions& options) {
  return InstanceSearch(context, rule, options.seed).run(options);
}

}  // namespace integrum::compiler
