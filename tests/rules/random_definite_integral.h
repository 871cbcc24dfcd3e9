// Seeded definite integrals with poles, branch points and cuts inside, at and just outside the range. Each knows by
// its construction whether it converges, and finds its value without the product's code.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstdint>
#include <functional>
#include <numbers>
#include <optional>
#include <random>
#include <string>
#include <vector>

namespace integrum::core {

// The integrand is weight(x) * shape(g(x)), where g has simple zeros only.
class RandomDefiniteIntegral {
 public:
  using Value = std::complex<double>;

  explicit RandomDefiniteIntegral(std::uint64_t seed) : random_(seed) {
    drawInner();
    drawShape();
    drawWeight();
    from_ = drawBound(-1);
    to_ = drawBound(1);
    if (!std::isinf(from_.at) && !std::isinf(to_.at) && random_() % 8 == 0) std::swap(from_, to_);
  }

  std::string text() const {
    std::string shape;
    for (const char c : shape_.text)
      shape +=
          c == 'g' && !shape.ends_with("Lo") && !shape.ends_with("Si") ? "(" + inner_.text + ")" : std::string(1, c);
    return "Int[(" + weight_.text + ")*(" + shape + "), {x, " + from_.text + ", " + to_.text + "}]";
  }

  bool converges() const {
    if (from_.text == to_.text) return true;
    const auto isReached = [&](const Place& zero) { return zero.at >= low() && zero.at <= high(); };
    if (shape_.orderAtZero + weight_.orderAtZero <= -1 && std::ranges::any_of(inner_.zeros, isReached)) return false;
    return !(std::isinf(low()) || std::isinf(high())) || inner_.degree * shape_.degree + weight_.degree < -1;
  }

  // Nothing if two step widths disagree.
  std::optional<Value> value() const {
    const Value coarse = sumWithStep(1.0 / 32);
    const Value fine = sumWithStep(1.0 / 64);
    if (!(std::abs(fine - coarse) <= 1e-9 * std::abs(fine) + 1e-13)) return std::nullopt;
    return from_.at <= to_.at ? fine : -fine;
  }

 private:
  static constexpr double kPi = std::numbers::pi;

  struct Place {
    std::string text;
    double at;
  };
  struct Inner {
    std::string text;
    std::string slopeText;
    std::vector<Place> zeros;
    std::function<double(double, double)> beside;  // At a zero plus an offset, without cancellation.
    std::function<double(double)> slope;
    double degree;  // 0 unless it is a polynomial, and only then may a bound be infinite.
  };
  struct Shape {
    std::string text;
    std::function<Value(double)> value;
    double orderAtZero;
    double degree;
  };
  struct Weight {
    std::string text;
    std::function<double(double, double)> value;  // Of x and g.
    double orderAtZero;
    double degree;
  };

  double low() const { return std::min(from_.at, to_.at); }
  double high() const { return std::max(from_.at, to_.at); }

  template <class Item>
  Item pick(std::vector<Item> items) {
    return items[random_() % items.size()];
  }

  Place fraction(int least, int most) {
    const int top = least + static_cast<int>(random_() % (most - least + 1));
    const int bottom = pick<int>({1, 1, 2, 3});
    return {"(" + std::to_string(top) + "/" + std::to_string(bottom) + ")", static_cast<double>(top) / bottom};
  }

  static std::vector<Place> repeated(const Place& first, const std::string& stepText, double step) {
    std::vector<Place> places;
    for (int k = -12; k <= 12; ++k)
      places.push_back({k == 0 ? first.text : "(" + first.text + " + (" + std::to_string(k) + ")*" + stepText + ")",
                        first.at + k * step});
    return places;
  }

  void drawInner() {
    const Place p = fraction(-3, 3);
    const Place q = fraction(1, 5);
    const Place root{"Sqrt[" + q.text + "]", std::sqrt(q.at)};
    std::vector<Place> cosineZeros = repeated({"Pi/3", kPi / 3}, "2*Pi", 2 * kPi);
    std::ranges::copy(repeated({"(-Pi/3)", -kPi / 3}, "2*Pi", 2 * kPi), std::back_inserter(cosineZeros));
    const auto fallOfCosine = [](double z, double d) { return 2 * std::sin(z + d / 2) * std::sin(d / 2); };
    const Inner line{"x - " + p.text, "1", {p}, [](double, double d) { return d; }, [](double) { return 1; }, 1};
    const std::vector<Inner> inners{
        line,
        line,
        {p.text + " - x", "1", {p}, [](double, double d) { return -d; }, [](double) { return 1; }, 1},
        {"x^2 - " + q.text,
         "x",
         {root, {"(-" + root.text + ")", -root.at}},
         [](double z, double d) { return d * (2 * z + d); },
         [](double x) { return x; },
         2},
        {"Sin[x]", "Cos[x]", repeated({"0", 0}, "Pi", kPi),
         [](double z, double d) { return std::round(std::cos(z)) * std::sin(d); }, [](double x) { return std::cos(x); },
         0},
        {"1/2 - Cos[x]", "Sin[x]", cosineZeros, fallOfCosine, [](double x) { return std::sin(x); }, 0},
        {"E^x - " + q.text,
         "E^x",
         {{"Log[" + q.text + "]", std::log(q.at)}},
         [](double z, double d) { return std::exp(z) * std::expm1(d); },
         [](double x) { return std::exp(x); },
         0},
        {"x - Cos[x]",
         "1 + Sin[x]",
         {{"", 0.7390851332151607}},
         [=](double z, double d) { return d + fallOfCosine(z, d); },
         [](double x) { return 1 + std::sin(x); },
         0},
    };
    // The last is the slowest.
    inner_ = inners[random_() % (inners.size() - (random_() % 4 == 0 ? 0 : 1))];
  }

  void drawShape() {
    const Place n = pick<Place>({{"(-1)", -1},
                                 {"(-1)", -1},
                                 {"(-2)", -2},
                                 {"(-3)", -3},
                                 {"(-1/2)", -0.5},
                                 {"(-1/2)", -0.5},
                                 {"(-1/3)", -1.0 / 3},
                                 {"(-3/2)", -1.5},
                                 {"(1/2)", 0.5},
                                 {"(2/3)", 2.0 / 3}});
    const Value i(0, 1);
    const Shape power{"g^" + n.text,
                      [n](double g) { return std::pow(std::abs(g), n.at) * (g < 0 ? std::polar(1.0, kPi * n.at) : 1); },
                      n.at, n.at};
    const Shape size{"Abs[g]^" + n.text, [n](double g) { return std::pow(std::abs(g), n.at); }, n.at, n.at};
    shape_ = pick<Shape>({
        power,
        power,
        power,
        power,
        size,
        size,
        {"Log[g]", [](double g) { return std::log(Value(g)); }, 0, 0},
        {"Log[g^2]", [](double g) { return 2 * std::log(std::abs(g)); }, 0, 0},
        {"ArcTan[1/g]", [](double g) { return std::atan(1 / g); }, 0, -1},
        {"Sign[g]", [](double g) { return g < 0 ? -1 : 1; }, 0, 0},
        {"Sqrt[g^2]", [](double g) { return std::abs(g); }, 1, 1},
        {"1/(g^2 + 1/100)", [](double g) { return 1 / (g * g + 0.01); }, 0, -2},
        {"1/(g + I/10)", [i](double g) { return 1.0 / (g + i / 10.0); }, 0, -1},
        {"1/(I*g - 1)", [i](double g) { return 1.0 / (i * g - 1.0); }, 0, -1},
        {"Log[I*g - 1]", [](double g) { return std::log(Value(-1, g)); }, 0, 0},
        {"1/Sqrt[I*g - 1]", [](double g) { return 1.0 / std::sqrt(Value(-1, g)); }, 0, -0.5},
    });
  }

  void drawWeight() {
    const Weight one{"1", [](double, double) { return 1; }, 0, 0};
    const auto slope = inner_.slope;
    const Weight chain{inner_.slopeText, [slope](double x, double) { return slope(x); }, 0, inner_.degree - 1};
    const Weight raised{"(" + inner_.slopeText + ")*(" + inner_.text + ")",
                        [slope](double x, double g) { return slope(x) * g; }, 1, 2 * inner_.degree - 1};
    const Weight bell{"1/(1 + x^2)", [](double x, double) { return 1 / (1 + x * x); }, 0, -2};
    const Weight square{"1 + x^2", [](double x, double) { return 1 + x * x; }, 0, 2};
    // With any other weight, most need quadrature, which is slow.
    const bool isFree = random_() % (inner_.degree == 1 ? 4 : 30) == 0;
    weight_ = isFree               ? pick<Weight>({one, one, raised, bell, square})
              : inner_.degree == 2 ? pick<Weight>({one, chain, raised})
                                   : pick<Weight>({chain, chain, raised});
  }

  Place drawBound(int direction) {
    std::vector<Place> near;
    std::ranges::copy_if(inner_.zeros, std::back_inserter(near),
                         [](const Place& zero) { return std::abs(zero.at) < 8 && !zero.text.empty(); });
    const std::uint64_t kind = random_() % 10;
    if (kind == 0 && inner_.degree > 0) return {direction < 0 ? "-Infinity" : "Infinity", direction * INFINITY};
    if (kind > 5 || near.empty()) return snapped(direction < 0 ? fraction(-7, 2) : fraction(-1, 9));
    Place zero = pick(near);
    if (kind <= 2) return zero;
    const Place gap = pick<Place>({{" + 1/1000", 1e-3}, {" - 1/1000", -1e-3}, {" + 1/10", 0.1}, {" - 1/10", -0.1}});
    return {"(" + zero.text + gap.text + ")", zero.at + gap.at};
  }

  // One place has one double and one text.
  Place snapped(const Place& place) const {
    for (const Place& known : inner_.zeros) {
      if (std::abs(known.at - place.at) < 1e-12) return known;
    }
    return std::abs(from_.at - place.at) < 1e-12 && !from_.text.empty() ? from_ : place;
  }

  Value at(double anchor, double offset) const {
    const Place& zero =
        *std::ranges::min_element(inner_.zeros, {}, [&](const Place& z) { return std::abs(anchor - z.at + offset); });
    const double g = inner_.beside(zero.at, anchor - zero.at + offset);
    const Value value = weight_.value(anchor + offset, g) * shape_.value(g);
    return std::abs(offset) > 1e60 || g == 0 ? 0 : value;
  }

  // Takahasi and Mori's double-exponential rule, between the zeros.
  Value sumWithStep(double step) const {
    std::vector<double> ends{low(), high()};
    for (const Place& zero : inner_.zeros) {
      if (zero.at > low() && zero.at < high()) ends.push_back(zero.at);
    }
    std::ranges::sort(ends);
    Value total;
    for (std::size_t i = 1; i < ends.size(); ++i) {
      const double a = ends[i - 1];
      const double b = ends[i];
      for (int node = -static_cast<int>(4.4 / step); node * step <= 4.4; ++node) {
        const double grown = std::exp(kPi * std::sinh(node * step));
        const double speed = step * kPi * std::cosh(node * step) * grown;
        if (std::isinf(a) || std::isinf(b)) {
          total += speed * (std::isinf(a) ? at(b, -grown) : at(a, grown));
        } else {
          total += speed * (b - a) / ((1 + grown) * (1 + grown)) *
                   (node < 0 ? at(a, (b - a) * grown / (1 + grown)) : at(b, (a - b) / (1 + grown)));
        }
      }
    }
    return total;
  }

  std::mt19937_64 random_;
  Inner inner_;
  Shape shape_;
  Weight weight_;
  Place from_{"", 0};
  Place to_{"", 0};
};

}  // namespace integrum::core
