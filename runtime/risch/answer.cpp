// The part in the tower, the logarithms, and the extra terms.
#include "runtime/risch/answer.h"

#include <algorithm>

#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/errors.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/risch/algebraic_constants.h"
#include "runtime/risch/views.h"
#include "runtime/risch/writer.h"

namespace integrum::core::risch {
namespace {

// coefficient Log[argument]
struct PlainLogarithm {
  Element coefficient;
  Element argument;
};

// scale times a function of an element, which has x in its place.
struct Wrapped {
  Element scale;
  Expr function;
  Element argument;
  bool isIntegral = false;  // The function is then to be integrated first.
  Expr argumentAsWritten{};
};

class Answer {
 public:
  Answer(Tower& tower, Element y) : tower_(tower), y_(std::move(y)) {}

  // Logarithms with commensurable coefficients are one, in which a view can pair the factors.
  void addLogarithm(const Element& coefficient, const Element& argument) {
    if (coefficient.isZero()) return;
    for (PlainLogarithm& other : logarithms_) {
      const Expr ratio = (coefficient / other.coefficient).number();
      if (!ratio || !ratio.isSmall() || bitsOfNumber(ratio) > kMostBitsOfRatio) continue;
      other = {other.coefficient / denominatorOf(ratio),
               other.argument.raised(ratio.smallDenominator()) * argument.raised(ratio.smallNumerator())};
      return;
    }
    logarithms_.push_back({coefficient, argument});
  }

  void addLogarithmsOverZeros(int factor, const Element& numerator) {
    const Modulus modulus = modulusOf(tower_, factor);
    const Element& p = modulus.polynomial;
    const int t = modulus.variable;
    if (tower_.levelOf((p.variables() | numerator.variables()) & ~only(t)) < 0)
      return addRationalIntegral(numerator, p, t);
    const Element residue = modulus.ratio(numerator, p.partial(t));
    const RecycledVector<Element> minimal = minimalPolynomial(tower_, modulus, residue);
    const int count = static_cast<int>(minimal.size()) - 1;
    if (count == 1) return addLogarithm(residue, p / p.leadingCoefficient(t));

    // The zeros with the residue z are those of a subresultant (Lazard, Rioboo and Trager).
    const int z = tower_.addConstant(call(Builtin::Slot, {1}));
    const Element part = modulus.euclideanRemainder(residue - tower_.variable(z), modulus.degree() / count);
    Element vanishing;
    for (auto coefficient = minimal.rbegin(); coefficient != minimal.rend(); ++coefficient) {
      vanishing = vanishing * tower_.variable(z) + *coefficient;
    }
    const Modulus atResidues{vanishing, z, &tower_.field()};
    const Element monic = atResidues.ratio(part, part.leadingCoefficient(t));
    if (monic.degreeIn(t) * count != modulus.degree() || !modulus.image(monic.substituted(z, residue)).isZero()) {
      throw Undefined("the residues do not divide the zeros evenly");
    }
    if (count == 2) return addConjugatePair(minimal, monic.coefficients(z), p / p.leadingCoefficient(t));
    const Expr slot = call(Builtin::Slot, {1});
    const Expr summand = slot * call(Builtin::Log, {plainExpression(tower_, monic)});
    rootSums_ =
        rootSums_ + call(Builtin::RootSum, {call(Builtin::Function, {polynomialExpression(tower_, minimal, slot)}),
                                            call(Builtin::Function, {summand})});
  }

  void add(Wrapped term) {
    if (!term.scale.isZero()) wrapped_.push_back(std::move(term));
  }

  Expr write(const TowerBuilder& builder) {
    RecycledVector<Element> elements{y_};
    for (const PlainLogarithm& logarithm : logarithms_) elements.push_back(logarithm.argument);
    for (const Wrapped& term : wrapped_) {
      if (!term.argumentAsWritten) elements.push_back(term.argument);
      requireDefined(term.scale);
    }
    for (const PlainLogarithm& logarithm : logarithms_) requireDefined(logarithm.coefficient);
    for (const PlainLogarithm& logarithm : logarithms_) requireDefined(1 / logarithm.argument);
    for (const Element& element : elements) requireDefined(element);

    const Views view(tower_, elements);
    Writer writer(tower_, view.nesting(), blocksOf(builder, view));
    Expr answer = rootSums_ + writer.write(view(y_));
    for (const PlainLogarithm& logarithm : logarithms_) {
      answer =
          answer + distribute(writer.write(view(logarithm.coefficient)), logarithmOf(view(logarithm.argument), writer));
    }
    for (const Wrapped& term : wrapped_) {
      const Expr inner = term.argumentAsWritten ? term.argumentAsWritten : writer.write(view(term.argument));
      answer =
          answer + writer.write(view(term.scale)) * (term.isIntegral ? integralAt(term.function, inner)
                                                                     : substitute(term.function, variable(), inner));
    }
    return answer;
  }

 private:
  static constexpr std::size_t kMostBitsOfRatio = 3;

  void addRationalIntegral(const Element& numerator, const Element& p, int t) {
    const Expr denominator = polynomialExpression(tower_, p.coefficients(t), variable());
    const RecycledVector<Element> coefficients = numerator.coefficients(t);
    if (!tower_.holdsPiecewiseConstant(numerator)) {
      return add({1, polynomialExpression(tower_, coefficients, variable()) / denominator, tower_.variable(t), true});
    }
    for (int j = 0; j < std::ssize(coefficients); ++j) {
      add({coefficients[j], power(variable(), j) / denominator, tower_.variable(t), true});
    }
  }

  // With the residues h + s and h - s and the factors A + s B and A - s B, it is h Log[p] + 2 s ArcTanh[s B/A].
  void addConjugatePair(const RecycledVector<Element>& minimal, const RecycledVector<Element>& linear,
                        const Element& p) {
    const Element mean = minimal[1] / -2;
    const Expr square = trueConstant(tower_, mean * mean - minimal[0]);
    const bool isCircular = looksNegative(square);
    const Expr root = simplify(squareRoot(isCircular ? -square : square));
    const Expr angle = call(isCircular ? Builtin::ArcTan : Builtin::ArcTanh, {root * variable()});
    addLogarithm(mean, p);
    add({isCircular ? -2 : 2, root * angle, linear[1] / (linear[0] + mean * linear[1])});
  }

  // The field takes its variables to be independent, and the piecewise constants not to be zero.
  void requireDefined(const Element& a) {
    for (const auto [id, exponent] : a.knownFactors().powers) {
      if (exponent > 0 || tower_.isCertain()) continue;
      Element divisor = tower_.variable(id);
      for (const Tower::Alias& alias : tower_.aliases()) divisor = divisor.substituted(alias.constant, 0);
      if (isZero(plainExpression(tower_, divisor))) throw Undefined("a divisor may be zero");
    }
  }

  RecycledVector<Writer::Block> blocksOf(const TowerBuilder& builder, const Views& view) {
    RecycledVector<Writer::Block> blocks;
    if (!tower_.hasRadicalBelow(tower_.height())) return blocks;
    for (const Part& divisor : builder.divisors()) blocks.push_back({divisor.expr, view(divisor.value)});
    for (int level = tower_.height() - 1; level > 0; --level) {
      if (tower_[level].kind != Extension::Radical) continue;
      blocks.push_back({tower_.powerOfVariable(level, 1), tower_.variable(level)});
      tower_.field().setRadical(level, tower_[level].index, view(tower_[level].argument));
    }
    return blocks;
  }

  // Up to a piecewise constant.
  Expr logarithmOf(const Element& argument, Writer& writer) {
    const Fraction factored = argument.factored();
    Expr total = 0;
    for (const auto [id, exponent] : factored.powers) {
      const Expr factor = writer.write(tower_.variable(id));
      if (factor.dependent()) total = total + exponent * factor.exponent() * call(Builtin::Log, {factor.base()});
    }
    return total;
  }

  Tower& tower_;
  Element y_;
  RecycledVector<PlainLogarithm> logarithms_;
  RecycledVector<Wrapped> wrapped_;
  Expr rootSums_ = 0;
};

}  // namespace

Expr answerOf(Tower& tower, const TowerBuilder& builder, const Solution& solution,
              const RecycledVector<ExtraTerm>& extras) {
  Answer answer(tower, solution.y);
  for (const Logarithm& logarithm : solution.logarithms) {
    if (logarithm.isOverZeros) {
      answer.addLogarithmsOverZeros(logarithm.factor, logarithm.coefficient);
    } else {
      answer.addLogarithm(logarithm.coefficient, tower.variable(logarithm.factor));
    }
  }
  for (std::size_t i = 0; i < extras.size(); ++i) {
    answer.add({-solution.weights[i + 1], extras[i].outer, extras[i].inner, true, extras[i].innerAsWritten});
  }
  return answer.write(builder);
}

}  // namespace integrum::core::risch
