// The helpers for trigonometric and hyperbolic integrands.
#include <algorithm>

#include "runtime/algebra/trig/trig_chart.h"
#include "runtime/algebra/trig/trig_expansion.h"
#include "runtime/expr/arena.h"
#include "runtime/expr/expr_map.h"
#include "runtime/expr/structure.h"
#include "runtime/tidy/tidy.h"
#include "runtime/tidy/trig_forms.h"

namespace integrum::core {
namespace {

// Several rules in a row ask for the charts of one integrand.
struct KnownCharts : Arena::Attachment {
  ExprMap<Expr> charts;
};

Expr findCharts(Expr u) {
  ExprVector charts;
  const ShortVector<Angle> angles = anglesIn(u);
  if (angles.size() != 1 || !isFunctionOfLinearAngles(u)) return list(charts);
  const auto occurs = [&](TrigRatio ratio) { return contains(u, angles[0].of(ratio)); };
  for (TrigRatio ratio : {TrigRatio::Sine, TrigRatio::Cosine, TrigRatio::Tangent, TrigRatio::Cotangent,
                          TrigRatio::Secant, TrigRatio::Cosecant}) {
    const bool wanted =
        ratio <= TrigRatio::Tangent || occurs(ratio) || (ratio == TrigRatio::Cotangent && occurs(TrigRatio::Cosecant));
    if (const Expr chart = wanted ? chartOf(u, angles[0], ratio) : Expr()) charts.push_back(chart);
  }
  return list(charts);
}

}  // namespace

bool hasTrigQ(Expr u) { return hasTrigCall(u); }

bool trigFunctionQ(Expr u) { return isFunctionOfLinearAngles(u); }

bool sinusoidPolynomialQ(Expr u) { return hasTrigCall(u) && isSinusoidPolynomial(u); }

Expr trigSines(Expr u) {
  ExprVector sines;
  for (const Angle& angle : anglesIn(u)) sines.push_back(angle.sine());
  return list(sines);
}

Expr trigFactors(Expr u) {
  ExprVector kept;
  for (Expr part : u.factors()) {
    if (hasTrigCall(part)) kept.push_back(part);
  }
  return productOfCanonical(kept);
}

Expr trigCharts(Expr u) {
  if (const Expr* known = Arena::current().attachment<KnownCharts>().charts.find(u)) return *known;
  const Expr charts = findCharts(u);
  return Arena::current().attachment<KnownCharts>().charts[u] = charts;
}

Expr substituteAndTidy(Expr antiderivative, Expr value) {
  return tidyAntiderivative(substitute(antiderivative, variable(), value));
}

}  // namespace integrum::core
