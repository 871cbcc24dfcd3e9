// Ranks names by edit distance.
#include "runtime/io/nearest_name.h"

#include <algorithm>
#include <cctype>

namespace integrum::core {
namespace {

// A change of case costs 1; inserting, deleting, replacing or swapping letters costs this.
constexpr std::size_t kEditCost = 3;

std::size_t replacementCost(unsigned char a, unsigned char b) {
  if (a == b) return 0;
  return std::tolower(a) == std::tolower(b) ? 1 : kEditCost;
}

std::size_t spellingDistance(std::string_view a, std::string_view b) {
  std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = (i + j) * kEditCost;
        continue;
      }
      cost[i][j] = std::min({cost[i - 1][j] + kEditCost, cost[i][j - 1] + kEditCost,
                             cost[i - 1][j - 1] + replacementCost(a[i - 1], b[j - 1])});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + kEditCost);
      }
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

std::string suggestionFor(std::string_view name, const std::vector<std::string_view>& candidates) {
  std::string_view best;
  std::size_t bestDistance = (name.size() + 1) / 3 * kEditCost + kEditCost;
  for (std::string_view candidate : candidates) {
    if (name.size() > 2 * candidate.size() + 2) continue;
    const std::size_t distance = spellingDistance(name, candidate);
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best.empty() ? "" : "; did you mean '" + std::string(best) + "'?";
}

}  // namespace integrum::core
