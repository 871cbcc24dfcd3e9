// Takes one lesson after another, folds linearity and table integrals into them, and goes back through substitutions.
#include "runtime/explain/indefinite.h"

#include <algorithm>

#include "runtime/algebra/calculus/derivative.h"
#include "runtime/algebra/rational/simplify.h"
#include "runtime/expr/real_functions.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"

namespace integrum::core {
namespace {

// Nobody reads more, and lessons and rules may undo each other's work.
constexpr std::size_t kMostLines = 48;
constexpr int kMostNesting = 24;

struct TooLong {};

// With constant factors multiplied into sums, and taken out of integrals.
Expr spread(Expr e) {
  if (e.isSum()) return mapOperands(e, spread);
  const auto [constant, rest] = splitFreeFactor(e);
  if (rest.isSum()) return constant == 1 ? spread(rest) : spread(distribute(constant, rest));
  if (rest.isCall(Builtin::Int)) {
    const Split inner = splitFreeFactor(rest[0]);
    return constant * inner.constant * inertIntegral(inner.rest);
  }
  if (!rest.isCall(Builtin::Subst)) return e;
  const Split body = splitFreeFactor(spread(rest[0]));
  return constant * body.constant * call(Builtin::Subst, {body.rest, rest[1], rest[2]});
}

void collectOutermost(Expr e, Builtin head, ExprVector& found) {
  if (!e.has(kHasIntegral)) return;
  if (e.isCall(head) && std::ranges::find(found, e) == found.end()) found.push_back(e);
  if (e.isCall(Builtin::Int) || e.isCall(Builtin::Subst)) return;
  for (Expr operand : e.operands()) collectOutermost(operand, head, found);
}

// Such as Sin[2 ArcSin[x]], which nobody leaves so.
bool holdsTrigOfInverse(Expr e) {
  if (isDirectTrigCall(e) && isInverseTrigCall(splitFreeFactor(e[0]).rest)) return true;
  return std::ranges::any_of(e.operands(), holdsTrigOfInverse);
}

// An integral that takes no step of its own.
struct Immediate {
  Expr value = 0;
  std::vector<Sentence> reasons{};
  bool hasSubstitution = false;

  void add(Expr factor, const Immediate& part) {
    value = value + distribute(factor, part.value);
    for (const Sentence& reason : part.reasons) {
      if (std::ranges::find(reasons, reason) == reasons.end()) reasons.push_back(reason);
    }
  }
  Sentence after(Sentence opening) const {
    for (const Sentence& reason : reasons) opening += reason;
    return opening;
  }
};

class Derivation {
 public:
  Derivation(Notebook& notebook, const Teacher& teacher, Expr letter, int nesting = 0)
      : notebook_(notebook), teacher_(teacher), letter_(letter), nesting_(nesting) {}

  // The antiderivative. It holds the integral of an integrand further out, if that has come back.
  Expr derive(Expr u, int depth) {
    if (notebook_.lines.size() > kMostLines || nesting_ + std::ssize(open_) > kMostNesting) throw TooLong();
    const std::optional<Immediate> quick = immediate(u);
    if (quick && (nesting_ > 0 || !open_.empty() || !quick->hasSubstitution)) {
      const bool isSum = splitFreeFactor(u).rest.isSum();
      return addLine(depth, quick->after(isSum ? Sentence("Integrate term by term.") : Sentence()), u, quick->value);
    }
    open_.push_back(u);
    const Expr value = takeStep(u, depth);
    open_.pop_back();
    return contains(value, inertIntegral(u)) ? solveFor(u, value, depth) : value;
  }

 private:
  Expr shown(Expr e) const { return notebook_.shown(e, letter_); }

  Expr addLine(int depth, Sentence sentence, Expr u, Expr value) {
    notebook_.lines.push_back({depth, std::move(sentence), notebook_.integral(u, letter_), shown(value)});
    return value;
  }

  // From the table, perhaps with a linear argument; or a sum of such.
  std::optional<Immediate> immediate(Expr u) {
    const auto [constant, rest] = splitFreeFactor(u);
    Immediate total;
    if (rest.isSum()) {
      for (Expr term : rest.operands()) {
        const std::optional<Immediate> part = immediate(term);
        if (!part) return std::nullopt;
        total.add(constant, *part);
      }
      return total;
    }
    const std::optional<Lesson> lesson = teacher_.lessonFor(rest);
    if (!lesson || lesson->rule != nullptr) return std::nullopt;
    const auto [scale, step] = splitFreeFactor(spread(lesson->result));
    if (!step.has(kHasIntegral)) {
      total.add(constant, {lesson->result, {notebook_.filledIn(lesson->sentence, lesson->values, letter_, {})}});
      return total;
    }
    if (!lesson->sentence.empty() || !step.isCall(Builtin::Subst) || !step[0].isCall(Builtin::Int)) return std::nullopt;
    const Expr slope = derivative(step[2], variable());
    const std::optional<Immediate> outer = slope.isFree() ? immediate(step[0][0]) : std::nullopt;
    if (!outer) return std::nullopt;
    const Sentence reason(slope == 1 ? "The same holds with a constant added to $#$."
                                     : "With a linear function in place of $#$, also divide by its slope.",
                          {letter_});
    total.add(constant * scale, {substitute(outer->value, variable(), step[2]), outer->reasons});
    total.add(0, {0, {reason}});
    total.hasSubstitution = true;
    return total;
  }

  Expr takeStep(Expr u, int depth) {
    const auto [constant, rest] = splitFreeFactor(u);
    const auto isSolved = [&](Expr term) { return static_cast<bool>(teacher_.answerTo(term)); };
    const bool splits = rest.isSum() && std::ranges::all_of(rest.operands(), isSolved);
    const std::optional<Lesson> lesson =
        splits ? Lesson{mapOperands(rest, inertIntegral), "Integrate term by term."} : teacher_.lessonFor(rest);
    if (!lesson) throw TooLong();
    Expr result = spread(constant * lesson->result);
    // A rewriting into terms that need steps of their own splits the integral at once.
    const auto [scale, lone] = splitFreeFactor(result);
    if (lone.isCall(Builtin::Int) && lone[0].isSum() && !immediate(lone[0]) &&
        std::ranges::all_of(lone[0].operands(), isSolved)) {
      result = spread(scale * mapOperands(lone[0], inertIntegral));
    }
    ExprVector substitutions;
    collectOutermost(result, Builtin::Subst, substitutions);
    if (!substitutions.empty()) return substituteIn(u, *lesson, result, substitutions, depth);
    addLine(depth, sentenceOf(*lesson, {}), u, result);
    return result.has(kHasIntegral) ? finish(u, result, depth) : result;
  }

  Sentence sentenceOf(const Lesson& lesson, Expr newLetter) {
    if (lesson.rule == nullptr) return notebook_.filledIn(lesson.sentence, lesson.values, letter_, newLetter);
    return newLetter && std::string_view(lesson.rule->method) == "substitution" ? Sentence()
                                                                                : sentenceOfRule(*lesson.rule);
  }

  // Works out the integrals of the result, outside its substitutions. Notes the reasons for those that get no line.
  Expr workOut(Expr result, int depth, Immediate* folded) {
    ExprVector integrals;
    collectOutermost(result, Builtin::Int, integrals);
    ExprVector values;
    for (Expr integral : integrals) {
      const bool isOpen = std::ranges::find(open_, integral[0]) != open_.end();
      const std::optional<Immediate> quick = folded == nullptr || isOpen ? std::nullopt : immediate(integral[0]);
      if (quick) folded->add(0, *quick);
      values.push_back(isOpen ? integral : quick ? quick->value : derive(integral[0], depth));
    }
    return spread(substitute(result, integrals, values));
  }

  Expr finish(Expr u, Expr result, int depth) {
    const std::size_t linesBefore = notebook_.lines.size();
    Immediate folded;
    const Expr value = workOut(result, depth + 1, &folded);
    if (value == result) return value;
    const bool hasWorked = notebook_.lines.size() > linesBefore;
    const Expr lone = splitFreeFactor(result).rest;
    const bool isSum = lone.isCall(Builtin::Int) && lone[0].isSum();
    return addLine(depth,
                   folded.after(hasWorked ? Sentence("Combine the results.")
                                : isSum   ? Sentence("Integrate term by term.")
                                          : Sentence()),
                   u, value);
  }

  Expr substituteIn(Expr u, const Lesson& lesson, Expr result, ExprSpan substitutions, int depth) {
    ExplanationLine line{depth, {}, notebook_.integral(u, letter_)};
    ExprVector markers;
    ExprVector bodies;
    for (Expr substitution : substitutions) {
      const Expr inner = substitution[2];
      if (inner.has(kHasIntegral)) throw TooLong();
      const bool isStated = lesson.sentence.find('@') != std::string_view::npos;
      const Expr letter = notebook_.takeLetter(isStated && isInverseTrigCall(splitFreeFactor(inner).rest));
      if (markers.empty()) line.sentence = sentenceOf(lesson, letter);
      if (!isStated) {
        line.sentence +=
            Sentence("Substitute $# = #$, so that $d# = # d#$.",
                     {letter, shown(inner), letter, shown(simplify(derivative(inner, variable()))), letter_});
      }
      line.substitutions.push_back({letter, shown(inner)});
      markers.push_back(letter);
      bodies.push_back(notebook_.shown(substitution[0], letter));
      if (contains(bodies.back(), Builtin::Subst)) throw TooLong();
    }
    line.right = substitute(shown(substitute(result, substitutions, markers)), markers, bodies);
    notebook_.lines.push_back(line);

    ExprVector values;
    Sentence back;
    for (std::size_t i = 0; i < substitutions.size(); ++i) {
      Derivation inside(notebook_, teacher_, markers[i], nesting_ + 1 + static_cast<int>(open_.size()));
      values.push_back(
          substitute(inside.workOut(substitutions[i][0], depth + 1, nullptr), variable(), substitutions[i][2]));
      back += lesson.back.empty() ? Sentence("Put back $# = #$.", {markers[i], line.substitutions[i].value})
                                  : notebook_.filledIn(lesson.back, lesson.values, letter_, markers[i]);
    }
    for (std::size_t i = 0; i < substitutions.size(); ++i) notebook_.releaseLetter();
    Expr value = workOut(substitute(result, substitutions, values), depth + 1, nullptr);
    if (const Expr plain = holdsTrigOfInverse(value) ? teacher_.answerTo(u) : Expr()) value = plain;
    return addLine(depth, back, u, value);
  }

  Expr solveFor(Expr u, Expr value, int depth) {
    const Expr rest = substitute(value, inertIntegral(u), 0);
    const Expr share = simplify(substitute(value, inertIntegral(u), 1) - rest);
    if (share.dependent() || isZero(share - 1)) throw TooLong();
    return addLine(depth, Sentence("The same integral is on both sides, so solve for it."), u,
                   spread(simplify(1 / (1 - share)) * rest));
  }

  Notebook& notebook_;
  const Teacher& teacher_;
  Expr letter_;
  int nesting_;
  std::vector<Expr> open_;
};

}  // namespace

Sentence sentenceOfRule(const RuleInfo& rule) {
  return Sentence::plain(*rule.method != '\0' ? std::string("Method: ") + rule.method + "."
                                              : std::string("Use the rule ") + rule.name + ".");
}

void explainAntiderivative(Notebook& notebook, const Teacher& teacher, Expr integrand, Expr answer, int depth) {
  const Expr letter = notebook.name();
  const auto conclude = [&](Sentence sentence) {
    notebook.lines.push_back(
        {depth, std::move(sentence), notebook.integral(integrand, letter), notebook.shown(answer, letter)});
  };
  if (holdsRealFunction(integrand)) {
    return conclude(
        {"Integrate on each interval where the integrand is smooth, and choose the constants so that the pieces "
         "join."});
  }
  const Notebook before = notebook;
  try {
    const Expr derived = Derivation(notebook, teacher, letter).derive(integrand, depth);
    if (derived == answer) return;
    if (holdsRealFunction(answer))
      return conclude({"For a real variable, and up to a constant on each interval, this is:"});
    return conclude({isZero(derived - answer) ? "Simplify." : "Up to a constant on each interval, this is also:"});
  } catch (const TooLong&) {
    notebook = before;
  } catch (const Undefined&) {
    notebook = before;
  }
  const std::optional<Lesson> first = teacher.ruleFor(splitFreeFactor(integrand).rest);
  Sentence sentence = first ? sentenceOfRule(*first->rule) : Sentence();
  conclude(sentence += Sentence("The steps are too many to show."));
}

void findAntiderivative(Notebook& notebook, const Teacher& teacher, Expr integrand, Expr answer, int depth) {
  notebook.lines.push_back({depth, {"First find an antiderivative."}});
  explainAntiderivative(notebook, teacher, integrand, answer, depth + 1);
}

}  // namespace integrum::core
