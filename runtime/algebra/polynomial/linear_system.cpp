// Gaussian elimination that takes the shortest equation first, so that a triangular system is only substituted.
#include "runtime/algebra/polynomial/linear_system.h"

#include <algorithm>

#include "runtime/algebra/rational/collected.h"
#include "runtime/algebra/rational/factoring.h"
#include "runtime/algebra/rational/rendering.h"
#include "runtime/expr/errors.h"

namespace integrum::core {
namespace {

constexpr std::size_t kMostMatrixEntries = 1'000'000;

class LinearSystem {
 public:
  // The last column is the right-hand side.
  explicit LinearSystem(ExprSpan columns)
      : ring_(columns, Coverage::Coefficients), unknowns_(columns.size() - 1), solution_(unknowns_) {
    ExprMap<std::size_t> rowAfter;
    for (std::size_t column = 0; column < columns.size(); ++column) {
      for (const auto& [monomial, coefficient] : collect(ring_, columns[column])) {
        std::size_t& row = rowAfter[monomial];
        if (row == 0) {
          if (rows_.size() * columns.size() > kMostMatrixEntries) tooLarge("a linear system");
          rows_.emplace_back(columns.size());
          row = rows_.size();
        }
        rows_[row - 1][column] = coefficient;
      }
    }
  }

  Expr solve() {
    std::vector<std::pair<Row, std::size_t>> pivots;
    while (!rows_.empty()) {
      Row row = takeShortestRow();
      const std::size_t column = simplestColumn(row);
      if (column == unknowns_) {
        if (!vanishes(ring_, row[unknowns_])) throw Undefined("the undetermined coefficients have no solution");
        continue;
      }
      const Fraction pivot = quicklyFactored(ring_, std::exchange(row[column], Fraction()));
      for (Fraction& entry : row) {
        if (!entry.isZero()) entry = cancelled(ring_, entry / pivot);
      }
      eliminate(row, column);
      pivots.emplace_back(std::move(row), column);
    }
    for (auto pivot = pivots.rbegin(); pivot != pivots.rend(); ++pivot) substituteBack(pivot->first, pivot->second);
    ExprVector values;
    for (const Fraction& value : solution_) values.push_back(compact(ring_, value));
    return list(values);
  }

 private:
  using Row = Fractions;

  Row takeShortestRow() {
    ring_.charge(static_cast<std::int64_t>(rows_.size() * unknowns_ / 16));
    std::size_t best = 0;
    std::ptrdiff_t mostZeros = -1;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const auto zeros =
          std::count_if(rows_[i].begin(), rows_[i].end() - 1, [](const Fraction& f) { return f.isZero(); });
      if (zeros > mostZeros) {
        mostZeros = zeros;
        best = i;
      }
    }
    Row row = std::move(rows_[best]);
    rows_.erase(rows_.begin() + static_cast<std::ptrdiff_t>(best));
    return row;
  }

  // The last column if every unknown has a zero coefficient.
  std::size_t simplestColumn(Row& row) {
    std::size_t best = unknowns_;
    int fewestTerms = INT32_MAX;
    for (std::size_t column = 0; column < unknowns_; ++column) {
      if (vanishes(ring_, row[column])) {
        row[column] = Fraction();
        continue;
      }
      int terms = 0;
      for (const auto [id, exponent] : row[column].powers) {
        if (exponent > 0 && !ring_.isGenerator(id)) terms += ring_.factor(id).poly.size();
      }
      if (terms < fewestTerms) {
        fewestTerms = terms;
        best = column;
      }
    }
    return best;
  }

  void eliminate(const Row& pivotRow, std::size_t column) {
    for (Row& row : rows_) {
      if (row[column].isZero()) continue;
      const Fraction multiple = -std::exchange(row[column], Fraction());
      for (std::size_t k = 0; k <= unknowns_; ++k) {
        if (!pivotRow[k].isZero()) row[k] = ring_.add(row[k], multiple * pivotRow[k]);
      }
    }
  }

  void substituteBack(const Row& row, std::size_t column) {
    Fractions terms{row[unknowns_]};
    for (std::size_t k = 0; k < unknowns_; ++k) {
      if (!row[k].isZero()) terms.push_back(-row[k] * solution_[k]);
    }
    solution_[column] = ring_.sum(terms);
  }

  Ring ring_;
  std::size_t unknowns_;
  std::vector<Row> rows_;
  Fractions solution_;
};

}  // namespace

Expr solveCoefficients(ExprSpan basis, Expr target) {
  ExprVector columns(basis);
  columns.push_back(target);
  return LinearSystem(columns).solve();
}

}  // namespace integrum::core
