// A tower knows Sin[x] as a function of Tan[x/2], and Cosh[x] as one of E^x. A view writes a generator in the functions
// that the integrand had, as new variables of the field.
#pragma once

#include "runtime/risch/tower.h"

namespace integrum::core::risch {

class Views {
 public:
  // For each generator, chooses the view in which these elements are smallest.
  Views(Tower& tower, const RecycledVector<Element>& elements);

  Element operator()(const Element& a) const;                      // It has the same value.
  const RecycledVector<int>& nesting() const { return nesting_; }  // The variables that hold x, outermost first.

 private:
  enum class Kind { Sinusoids, HyperbolicTangent };
  struct View {
    Kind kind;
    int level;
    int first;   // The sine, or the tangent.
    int second;  // The cosine.
  };

  RecycledVector<View> viewsOf(int level);
  Element withoutAliases(Element a) const;
  Element apply(const View& view, const Element& a) const;
  Element inSinusoids(const View& view, const Element& polynomial) const;

  Tower& tower_;
  RecycledVector<View> chosen_;
  RecycledVector<int> nesting_;
};

}  // namespace integrum::core::risch
