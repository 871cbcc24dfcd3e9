// Lists the possible typos in a result, and verifies a sample of them.
#include "compiler/verify/mutation.h"

#include <utility>

#include "compiler/support/stable_hash.h"
#include "compiler/verify/random.h"
#include "compiler/verify/verifier.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/number.h"

namespace integrum::compiler {
namespace {

constexpr std::size_t kInstancesOfLargeSearch = 400;

enum class Typo { Sign, Constant, Exponent };

struct TypoSite {
  Term* term;
  Typo typo;
};

Term numberTerm(core::Expr value) { return {Term::Kind::Number, core::numberText(value), -1, {}, {}}; }

// Tests are left alone: they choose between results, and are no part of one.
void collectTypoSites(Term& term, std::vector<TypoSite>& sites) {
  using Kind = Term::Kind;
  if (term.kind == Kind::Number) sites.push_back({&term, Typo::Constant});
  for (std::size_t i = 0; i < term.operands.size(); ++i) {
    Term& operand = term.operands[i];
    if (i == 0 && (term.kind == Kind::If || term.kind == Kind::Guarded)) continue;
    if (i == 1 && term.kind > Kind::Map) continue;
    if (term.kind == Kind::Sum) sites.push_back({&operand, Typo::Sign});
    if (term.kind == Kind::Power && i == 1) sites.push_back({&operand, Typo::Exponent});
    if (term.kind != Kind::Power || i == 0 || operand.kind != Kind::Number) collectTypoSites(operand, sites);
  }
}

std::vector<TypoSite> typoSites(Term& result) {
  std::vector<TypoSite> sites{{&result, Typo::Sign}};
  collectTypoSites(result, sites);
  return sites;
}

std::string commitTypo(const TypoSite& site) {
  Term& term = *site.term;
  const std::string place = " at " + std::to_string(term.location.line) + ":" + std::to_string(term.location.column);
  switch (site.typo) {
    case Typo::Sign: term = {Term::Kind::Product, {}, -1, {numberTerm(-1), term}, term.location}; return "sign" + place;
    case Typo::Exponent:
      term = {Term::Kind::Sum, {}, -1, {numberTerm(1), term}, term.location};
      return "exponent" + place;
    case Typo::Constant: break;
  }
  const core::Expr value = core::parseNumber(term.text);
  term.text = core::numberText(value.isNegativeNumber() ? value - 1 : value + 1);
  return "constant" + place;
}

Finding findingAfresh(const RuleContext& context, const Rule& rule, const SearchOptions& options) {
  core::Arena::current().reset();
  return verifyRule(context, rule, options).finding;
}

}  // namespace

void MutationTally::add(const MutationTally& other) {
  caught += other.caught;
  missed.insert(missed.end(), other.missed.begin(), other.missed.end());
  harmless += other.harmless;
  inapplicable += other.inapplicable;
}

double MutationTally::percentCaught() const {
  return caught == 0 ? 0 : 100.0 * static_cast<double>(caught) / static_cast<double>(caught + missed.size());
}

MutationTally mutateRule(const RuleContext& context, const Rule& rule, std::uint64_t seed, std::size_t mostMutants) {
  Term unchanged = rule.clause.result;
  std::vector<std::size_t> order(typoSites(unchanged).size());
  for (std::size_t i = 0; i < order.size(); ++i) order[i] = i;
  Random random(seed + stableHash(rule.name));
  random.shuffle(order);
  order.resize(std::min(order.size(), mostMutants));

  MutationTally tally;
  for (std::size_t site : order) {
    Rule mutant = rule;
    std::string description = commitTypo(typoSites(mutant.clause.result)[site]);
    const Finding finding = findingAfresh(context, mutant, {.seed = seed});
    if (finding != Finding::Verified) {
      ++(finding == Finding::Wrong ? tally.caught : tally.inapplicable);
    } else if (findingAfresh(context, mutant, {random.next(), kInstancesOfLargeSearch}) == Finding::Wrong) {
      tally.missed.push_back(rule.name + ": " + description);
    } else {
      ++tally.harmless;
    }
  }
  return tally;
}

}  // namespace integrum::compiler
