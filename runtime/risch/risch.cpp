// Builds the tower, and solves with more and more kinds of term.
#include "runtime/risch/risch.h"

#include <algorithm>
#include <utility>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"
#include "runtime/risch/answer.h"
#include "runtime/risch/candidates.h"
#include "runtime/risch/effort.h"

namespace integrum::core::risch {
namespace {

// About a tenth of a second. Rules try many rewritings of a hopeless integrand, so all failures share one allowance.
constexpr std::uint64_t kMostEffort = 3'000'000;
constexpr std::uint64_t kMostEffortOfFailures = 300'000;
constexpr int kVariablesPerWord = 8;
constexpr int kMostTowerVariables = 48;

struct Finding {
  Expr integral;
  bool isNonelementary = false;
  bool mayNeedSpecialTerms = false;
};

using Finder = Finding (*)(Tower&, TowerBuilder&, Expr);

// One with weight 1 for the integrand, and as few of the extra terms as will do.
std::optional<Solution> preferredSolution(Tower& tower, const RecycledVector<Solution>& solutions, std::size_t sides) {
  Candidates candidates(tower, solutions, sides);
  const auto weightsOf = [&](std::size_t side) {
    RecycledVector<Element> weights;
    for (const Candidate& candidate : candidates.all()) weights.push_back(candidate.weights[side]);
    return weights;
  };
  const auto hasIntegrand = [](const Candidate& candidate) { return !candidate.weights[0].isZero(); };
  if (std::ranges::none_of(candidates.all(), hasIntegrand)) return std::nullopt;
  for (std::size_t side = sides - 1; side > 0; --side) {
    const RecycledVector<Candidate> before = candidates.all();
    candidates.requireZero(weightsOf(side));
    if (std::ranges::none_of(candidates.all(), hasIntegrand)) candidates.all() = before;
  }
  const auto found = std::ranges::find_if(candidates.all(), hasIntegrand);
  Weights scale(found - candidates.all().begin());
  scale.push_back(1 / found->weights[0]);
  return candidates.combination(scale);
}

// With I, an exponential may be a tangent in disguise, and a logarithm an arctangent.
bool mayHideAngles(const Tower& tower, Expr u) {
  for (int level = 0; u.has(kHasImaginary) && level < tower.height(); ++level) {
    if (tower[level].kind == Extension::Tangent || isInverseTrigCall(tower[level].base)) return true;
  }
  return false;
}

Expr solveWith(Tower& tower, const TowerBuilder& builder, const Element& integrand,
               const RecycledVector<ExtraTerm>& extras, Logarithms logarithms) {
  RecycledVector<Element> sides{integrand};
  for (const ExtraTerm& extra : extras) sides.push_back(extra.derivative);
  const RecycledVector<Solution> solutions = solveFirstOrder(tower, tower.height() - 1, {}, sides, logarithms);
  const std::optional<Solution> solution = preferredSolution(tower, solutions, sides.size());
  return solution ? answerOf(tower, builder, *solution, extras) : Expr();
}

Finding findElementary(Tower& tower, TowerBuilder& builder, Expr u) {
  const Element integrand = builder.convert(u);
  if (mayHideAngles(tower, u)) tower.doubt();
  const RecycledVector<ExtraTerm> extras = elementaryTerms(tower, builder);
  Expr integral = solveWith(tower, builder, integrand, extras, Logarithms::OfFactors);
  if (!integral && tower.hasMetSplittingPole())
    integral = solveWith(tower, builder, integrand, extras, Logarithms::All);
  return {integral, !integral && tower.isCertain(), !integral && mayHaveSpecialTerms(tower, integrand)};
}

Finding findWithSpecialTerms(Tower& tower, TowerBuilder& builder, Expr u) {
  const Element integrand = builder.convert(u);
  RecycledVector<ExtraTerm> extras = elementaryTerms(tower, builder);
  const RecycledVector<ExtraTerm> special = specialTerms(tower, builder, integrand);
  if (special.empty()) return {};
  extras.insert(extras.end(), special.begin(), special.end());
  return {solveWith(tower, builder, integrand, extras, Logarithms::All)};
}

Finding searchInGrowingTowers(Expr u, Finder find) {
  Refinements refinements;
  for (int variables = kVariablesPerWord; variables <= kMostTowerVariables;) {
    Tower tower(variables);
    TowerBuilder builder(tower, refinements);
    try {
      const Finding finding = find(tower, builder, u);
      if (finding.integral || refinements.relatesAllAngles || !refinements.hasKeptAnglesApart) return finding;
      refinements.relatesAllAngles = true;
    } catch (const Refined&) {
      continue;
    } catch (const TowerIsFull&) {
      variables += kVariablesPerWord;
    }
  }
  return {};
}

Finding search(Expr u, Finder find) {
  Finding finding;
  withinEffort(kMostEffort, [&] { finding = searchInGrowingTowers(u, find); });
  return finding;
}

struct Memory : Arena::Attachment {
  int openScopes = 0;
  Expr question;  // Without its constant factor.
  ExprMap<Finding> elementary;
  std::uint64_t effortOfFailures = 0;
};

// Whether some sum in u has two terms with x. Without one, the families and the chain rule rarely leave an integral.
bool hasSeveralTerms(Expr u) {
  if (u.isFree() || u.isAtom()) return false;
  return (u.isSum() && u[u.size() - 2].dependent()) || std::ranges::any_of(u.operands(), hasSeveralTerms);
}

// A quick look for what puts a root or a special function into the tower, and so rules out a proof.
bool isPlainlyUncertain(Expr u) {
  if (u.isFree() || u.isAtom()) return false;
  if ((u.isPower() && u[1].isFraction()) || u.isCall(Builtin::Declared)) return true;
  const TrigRatio ratio = isInverseTrigCall(u) ? trigFunctionOf(u.builtin()).ratio : TrigRatio::Tangent;
  return (ratio != TrigRatio::Tangent && ratio != TrigRatio::Cotangent) ||
         std::ranges::any_of(u.operands(), isPlainlyUncertain);
}

// Up to constant factors, all of the sum or one term.
bool isTermOf(Expr u, Expr sum) {
  const auto isLike = [rest = splitFreeFactor(u).rest](Expr term) { return splitFreeFactor(term).rest == rest; };
  return isLike(sum) || std::ranges::any_of(sum.terms(), isLike);
}

// Each is one more variable of every polynomial, and free coefficients mean that little can cancel.
bool hasManyParameters(Expr u) {
  constexpr std::size_t kMostFewParameters = 2;
  ExprVector parameters;
  collectParameters(u, parameters);
  return parameters.size() > kMostFewParameters;
}

// The question and its terms are always searched, so the algorithm is complete for them.
bool isWorthSearching(Expr u, Finder find) {
  const Memory& memory = Arena::current().attachment<Memory>();
  if (memory.openScopes == 0 || isTermOf(u, memory.question)) return true;
  if (memory.effortOfFailures > kMostEffortOfFailures || !hasSeveralTerms(u)) return false;
  const int handicaps = (isPlainlyUncertain(u) ? 1 : 0) + (hasManyParameters(u) ? 1 : 0);
  return handicaps <= (find == findElementary ? 1 : 0);
}

Finding chargedSearch(Expr u, Finder find) {
  Arena& arena = Arena::current();
  Memory& memory = arena.attachment<Memory>();
  const std::uint64_t start = arena.pollCount();
  const Finding finding = search(u, find);
  if (!finding.integral && memory.openScopes > 0) memory.effortOfFailures += arena.pollCount() - start;
  return finding;
}

// Several rules ask about one integrand, and then the driver.
Finding elementaryFinding(Expr u, bool mustSearch) {
  Memory& memory = Arena::current().attachment<Memory>();
  if (const Finding* finding = memory.elementary.find(u)) return *finding;
  if (!mustSearch && !isWorthSearching(u, findElementary)) return {};
  const Finding finding = chargedSearch(u, findElementary);
  if (memory.openScopes > 0) memory.elementary[u] = finding;
  return finding;
}

}  // namespace

ProblemScope::ProblemScope(Expr question) {
  Memory& memory = Arena::current().attachment<Memory>();
  outerQuestion_ = std::exchange(memory.question, splitFreeFactor(question).rest);
  memory.effortOfFailures = 0;
  ++memory.openScopes;
}

ProblemScope::~ProblemScope() {
  Memory& memory = Arena::current().attachment<Memory>();
  memory.question = outerQuestion_;
  if (--memory.openScopes == 0) memory.elementary = {};
}

Expr elementaryIntegral(Expr u) { return elementaryFinding(u, false).integral; }

Expr liouvillianIntegral(Expr u) {
  const Finding finding = elementaryFinding(u, false);
  if (!finding.mayNeedSpecialTerms || !isWorthSearching(u, findWithSpecialTerms)) return finding.integral;
  return chargedSearch(u, findWithSpecialTerms).integral;
}

bool isProvedNonelementary(Expr u) { return !isPlainlyUncertain(u) && elementaryFinding(u, true).isNonelementary; }

}  // namespace integrum::core::risch
