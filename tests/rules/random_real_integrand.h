// Seeded integrands that are real and bounded on every finite interval, and whose usual antiderivatives tend to jump.
#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace integrum::core {

class RandomRealIntegrand {
 public:
  explicit RandomRealIntegrand(std::uint64_t seed) : random_(seed) {}

  std::string next() {
    std::string text = filled(pick(kFamilies));
    if (random_() % 4 == 0) text += " + " + filled(pick(kFamilies));
    return text;
  }

  double bound() { return static_cast<double>(random_() % 30011) / 1000.3 - 15; }

 private:
  // Each @ and the letter after it is drawn anew, except that an integrand has one angle.
  static inline const std::vector<std::string> kFamilies = {"@P/(@Q)",
                                                            "@P/((@Q)*(@Q))",
                                                            "(@k + @n*x^2)/(x^4 + @n)",
                                                            "@L/(x^4 - x^2 + @n)",
                                                            "@P/Sqrt[@Q]",
                                                            "Sqrt[@Q]*@L",
                                                            "1/((x^2 + @n)*Sqrt[x^2 + @n])",
                                                            "Sqrt[x^2*(x^2 + @n)]",
                                                            "x*Sqrt[(@L)^2]",
                                                            "Sqrt[x^2 + 2*x + 1]/(@Q)",
                                                            "1/(@B + @n*@W)",
                                                            "@W/(@B + @k*@W)",
                                                            "1/(@B + @k*@W)^2",
                                                            "1/(@B + @k*Sin[@A] + Cos[@A])",
                                                            "1/(@n + @n*@W^2)",
                                                            "1/(@n + @T^2)",
                                                            "Tan[@A]/(@n + Tan[@A]^2)",
                                                            "1/(@n + Sec[@A]^2)",
                                                            "1/(Sin[@A]^4 + Cos[@A]^4)",
                                                            "Sqrt[1 + @W]",
                                                            "Sqrt[1 - @W]*@W",
                                                            "(1 + @W)^(3/2)",
                                                            "Sqrt[@W^2]",
                                                            "Sqrt[1 - @W]/(@B + @W)",
                                                            "x*Sqrt[1 + @W]",
                                                            "1/(@B + @n*Cosh[x/@n])",
                                                            "1/(@n + Coth[x/@n]^2)",
                                                            "Sqrt[Cosh[x/4] - 1]",
                                                            "E^(x/5)/(@n + E^(2*x/5))",
                                                            "ArcTan[1/(@L)]",
                                                            "ArcCot[@L]*x",
                                                            "Log[@Q]",
                                                            "@P*Abs[@L]",
                                                            "Abs[@P]",
                                                            "Abs[@L]/(@Q)",
                                                            "Abs[@L]*Abs[@L]",
                                                            "Abs[Abs[@L] - @n]",
                                                            "E^(-Abs[@L])",
                                                            "Sqrt[Abs[@L]]",
                                                            "Abs[@W]",
                                                            "@W*Abs[@W]",
                                                            "@L*Abs[@W]",
                                                            "Abs[@W - 1/2]",
                                                            "E^(x/7)*Abs[@W]",
                                                            "Sign[@W]*@L",
                                                            "Sign[@P]*Cos[x]",
                                                            "Max[@L, @P]",
                                                            "Min[@L, @L, @n]",
                                                            "Max[@W, 0]",
                                                            "Max[Sin[@A], Cos[@A]]",
                                                            "UnitStep[@L]*@W",
                                                            "@L*Floor[@L/3]",
                                                            "Ceiling[x/@n]^2",
                                                            "Mod[x, @n]*@L",
                                                            "Abs[Mod[x, 2] - 1]",
                                                            "2^Floor[x/3]",
                                                            "x*Floor[x^2/20]",
                                                            "Surd[@L, 3]*x",
                                                            "Piecewise[{{@P, x < @k}, {@W, x < 7}}, @k]",
                                                            "ArcTan[@L, @n]",
                                                            "ArcTan[@k, @L]",
                                                            "1/(1 + Abs[@L])"};

  std::string pick(const std::vector<std::string>& items) { return items[random_() % items.size()]; }

  std::string drawn(char kind) {
    switch (kind) {
      case 'n': return std::to_string(1 + random_() % 4);
      case 'k': return "(" + pick({"-3", "-2", "-1", "1", "2", "3"}) + ")";
      case 'B': return std::to_string(5 + random_() % 4);
      case 'L': return filled("(@k*x + @k)");
      case 'P': return filled("(@k*x^2 + @k*x + @k)");
      case 'Q': return filled("x^2 + @k*x + @B");
      case 'W': return filled(pick({"Sin[@A]", "Cos[@A]"}));
      case 'T': return filled(pick({"Tan[@A]", "Cot[@A]"}));
      default: return angle_.empty() ? angle_ = filled(pick({"x", "x", "@n*x", "x/2", "@L"})) : angle_;
    }
  }

  std::string filled(const std::string& form) {
    std::string text;
    for (std::size_t at = 0; at < form.size(); ++at)
      text += form[at] == '@' ? drawn(form[++at]) : std::string(1, form[at]);
    return text;
  }

  std::mt19937_64 random_;
  std::string angle_;
};

}  // namespace integrum::core
