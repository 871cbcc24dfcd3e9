// The real line, cut at the zeros of some expressions without parameters.
#pragma once

#include <vector>

#include "runtime/real/zeros.h"

namespace integrum::core {

class Partition {
 public:
  struct Point {
    double at;
    Root root;  // Its period is the partition's, if it lies only in families that repeat.
    bool suspect = false;
  };
  // Two generic places in one of the open intervals between the points.
  struct Cell {
    double sample;
    double other;
  };

  // Throws NotEstablished, and then changes nothing. False if that has been done before.
  bool cutAtZerosOf(Expr e, bool suspect = false);
  // Where zeros cannot be listed, samples far and wide must do.
  void cutEverywhere();
  // Makes the period a multiple of this one, if there is a period.
  void repeatOnlyAfter(Expr period);
  void suspectAll();

  Expr period() const { return period_; }  // Null unless some point repeats.
  bool isWhollyPeriodic() const;

  // Point i lies between the cells i and i + 1. What repeats is listed for one period beyond what does not.
  struct Layout {
    std::vector<Point> points;
    std::vector<Cell> cells;
  };
  Layout layOut() const;

 private:
  struct Mark {
    Expr source;
    Root root;  // With a null place for a mere cut.
    double at;
    double period;
    bool suspect;
  };

  std::vector<Point> pointsBetween(double low, double high) const;

  std::vector<Mark> marks_;
  std::vector<Expr> sources_;
  Expr period_;
  bool cutEverywhere_ = false;
};

// The least multiple of both. Throws NotEstablished if there is none that is small.
Expr commonPeriod(Expr a, Expr b);

}  // namespace integrum::core
