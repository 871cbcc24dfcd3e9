// Special functions in doubles: the frequent ones directly, the others from balls of low precision.
#include <algorithm>
#include <deque>

#include "runtime/expr/arena.h"
#include "runtime/numerics/ball.h"
#include "runtime/numerics/lauricella.h"
#include "runtime/numerics/rough.h"

namespace integrum::core {
namespace {

Ball ballAround(const Rough& z) {
  Ball ball(z.midpoint(), 80);
  ball.widen(z.radius());
  return ball;
}

std::vector<Ball> ballsAround(std::span<const Rough> values) {
  std::vector<Ball> balls(values.size());
  std::transform(values.begin(), values.end(), balls.begin(), ballAround);
  return balls;
}

// A wide ball means a cut or a singularity nearby, where its midpoint says nothing.
Rough roughFrom(const Ball& ball) {
  return ball.isFinite() && ball.radius() <= 1e-9 * ball.modulusBound()
             ? Rough::rounded(ball.midpoint(), ball.radius() + 1e-280)
             : Rough::unknown();
}

Rough realGamma(const Rough& z) {
  const double x = z.midpoint().real();
  const double toPole = x > 0 ? x : std::abs(x - std::round(x));
  if (toPole <= 8 * z.radius() || std::abs(x) > 150) return Rough::unknown();
  const double value = std::tgamma(x);
  const double digammaBound = 2 + 1 / toPole + std::log1p(std::abs(x));
  return Rough::rounded(value, std::abs(value) * (2 * digammaBound * z.radius() + 10 * Rough::kRounding));
}

// Rules compare many forms of one integrand at the same points, and Arb takes tens of microseconds a value.
struct RecentValues : Arena::Attachment {
  static constexpr std::size_t kMostValues = 32;
  struct Entry {
    const Kernel* kernel;
    std::size_t firstListSize;
    std::vector<Rough> arguments;
    Rough value;
  };

  std::deque<Entry> entries;
};

Rough throughBalls(const Kernel& kernel, KernelArguments<Rough> arguments) {
  const auto isSame = [](const Rough& a, const Rough& b) {
    return a.midpoint() == b.midpoint() && a.radius() == b.radius();
  };
  std::deque<RecentValues::Entry>& recent = Arena::current().attachment<RecentValues>().entries;
  for (const RecentValues::Entry& entry : recent) {
    if (entry.kernel == &kernel && entry.firstListSize == arguments.firstListSize &&
        std::ranges::equal(entry.arguments, arguments.values, isSame))
      return entry.value;
  }
  const std::vector<Ball> balls = ballsAround(arguments.values);
  const Rough value = roughFrom(kernelValue(kernel, KernelArguments<Ball>{balls, arguments.firstListSize}));
  if (recent.size() == RecentValues::kMostValues) recent.pop_back();
  recent.push_front({&kernel, arguments.firstListSize, {arguments.values.begin(), arguments.values.end()}, value});
  return value;
}

}  // namespace

Rough gammaOf(const Rough& z) {
  if (!z.isFinite()) return Rough::unknown();
  return z.isReal() ? realGamma(z) : roughFrom(gammaOf(ballAround(z)));
}

Rough roughGamma(KernelArguments<Rough> arguments) { return gammaOf(arguments[0]); }

Rough roughGauss(KernelArguments<Rough> arguments) {
  const std::size_t first = arguments[1].apparentInteger().value_or(1) <= 0 ? 1 : 0;
  const BinomialFactor<Rough> factor[] = {{arguments[3], arguments[1 - first]}};
  const auto value = lauricellaValue<Rough>(arguments[first], arguments[2], factor);
  return value.isFinite() ? value : throughBalls(*findKernel("acb_hypgeom_2f1"), arguments);
}

Rough kernelValue(const Kernel& kernel, KernelArguments<Rough> arguments) {
  if (!std::ranges::all_of(arguments.values, &Rough::isFinite)) return Rough::unknown();
  return kernel.inDoubles != nullptr ? kernel.inDoubles(arguments) : throughBalls(kernel, arguments);
}

}  // namespace integrum::core
