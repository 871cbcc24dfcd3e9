// Retraces a failed match down to its cause, and the conditions binding by binding.
#include "compiler/interpreter/explain.h"

#include <algorithm>

#include "compiler/interpreter/binder.h"
#include "compiler/interpreter/evaluator.h"
#include "compiler/ir/operands.h"
#include "compiler/ir/show.h"
#include "runtime/expr/errors.h"
#include "runtime/io/writer.h"

namespace integrum::compiler {
namespace {

using core::Expr;

constexpr int kMostExplainedBindings = 24;
constexpr std::size_t kMostExplainedOperands = 8;

class Explainer {
 public:
  Explainer(const PreparedClause& clause, const Program& program, std::span<const PreparedDefinition> definitions)
      : clause_(clause),
        source_(*clause.source),
        program_(program),
        definitions_(definitions),
        slots_(source_.localNames.size()) {}

  std::string explain(Expr integrand) {
    int count = 0;
    int hidden = 0;
    forEachBinding(clause_.patterns, {&integrand, 1}, slots_.data(), [&] {
      bool applies = false;
      const std::string verdict = judgeBinding(applies);
      if (++count > kMostExplainedBindings && !applies) {
        ++hidden;
        return false;
      }
      say(0, "binding " + std::to_string(count) + ": " + showBinding());
      say(1, verdict);
      return applies;
    });
    if (hidden > 0) say(0, std::to_string(hidden) + " more bindings fail");
    if (count == 0) {
      say(0, "the pattern does not match");
      explainMismatch(clause_.patterns[0], integrand, 1);
    }
    return text_;
  }

 private:
  void say(int depth, const std::string& line) { text_ += std::string(2 * depth, ' ') + line + "\n"; }

  std::string showBinding() const {
    std::string text;
    for (int slot = 0; slot < source_.slotCount; ++slot) {
      text += (slot == 0 ? "" : ", ") + source_.localNames[slot];
      text += slots_[slot] ? " = " + core::write(slots_[slot]) : " absent";
    }
    return text;
  }

  std::string showAt(const Term& term) const {
    return showTerm(term, source_, program_) + " (line " + std::to_string(term.location.line) + ")";
  }

  std::string judgeBinding(bool& applies) const {
    std::vector<Expr> locals = slots_;
    const Term* rejection = &source_.result;
    const Evaluator evaluator(definitions_, locals.data(), &rejection);
    const Term* running = nullptr;
    try {
      for (const PreparedTerm& condition : clause_.conditions) {
        running = condition.source;
        if (evaluator.evaluate(condition) != core::Builtin::True) return "condition fails: " + showAt(*running);
      }
      running = nullptr;
      const Expr result = evaluator.evaluate(clause_.result);
      applies = static_cast<bool>(result);
      return applies ? "the rule applies: " + core::write(result) : "the body rejects it at " + showAt(*rejection);
    } catch (const core::Undefined& error) {
      return (running != nullptr ? "condition " + showAt(*running) : "the result") + " is undefined: " + error.what();
    }
  }

  bool matches(const PreparedPattern& pattern, Expr e) {
    return forEachBinding({&pattern, 1}, {&e, 1}, slots_.data(), [] { return true; });
  }

  void explainMismatch(const PreparedPattern& pattern, Expr e, int depth) {
    const std::string subject = core::write(e);
    const std::string shown = showPattern(*pattern.source, source_);
    switch (pattern.kind) {
      case Pattern::Kind::Blank:
        return say(depth, shown + " cannot be " + subject +
                              (pattern.source->free && e.dependent() ? ", which is not free of x"
                                                                     : ", whose head is not " + pattern.source->text));
      case Pattern::Kind::Sum: return explainFlat(pattern, e, e.terms(), "term", depth);
      case Pattern::Kind::Product: return explainFlat(pattern, e, e.factors(), "factor", depth);
      case Pattern::Kind::Power:
        if (e.isPower()) return explainOperands(pattern.operands, e.operands(), depth);
        if (isOptionalBlank(*pattern.operands[1].source)) return explainMismatch(pattern.operands[0], e, depth);
        return say(depth, subject + " is not a power, as " + shown + " requires");
      case Pattern::Kind::Call:
        if (e.isCall() && e.size() + 1 == pattern.operands.size() && matches(pattern.operands[0], e.head())) {
          return explainOperands(std::span(pattern.operands).subspan(1), e.operands(), depth);
        }
        break;
      default: break;
    }
    say(depth, subject + " is not " + shown);
  }

  void explainOperands(std::span<const PreparedPattern> patterns, core::ExprSpan subjects, int depth) {
    for (std::size_t i = 0; i < patterns.size(); ++i) {
      if (!matches(patterns[i], subjects[i])) return explainMismatch(patterns[i], subjects[i], depth);
    }
  }

  void explainFlat(const PreparedPattern& flat, Expr e, core::ExprSpan operands, const std::string& noun, int depth) {
    const std::string subject = core::write(e);
    const std::string shown = showPattern(*flat.source, source_);
    for (const PreparedPattern& part : flat.operands) {
      const auto fitsPart = [&](Expr operand) { return matches(part, operand); };
      if (part.missable || std::any_of(operands.begin(), operands.end(), fitsPart)) continue;
      say(depth, sentence({"no", noun, "of", subject, "matches", showPattern(*part.source, source_)}));
      if (part.operands.empty()) return;
      for (Expr operand : operands.last(std::min(operands.size(), kMostExplainedOperands))) {
        if (operand.dependent()) explainMismatch(part, operand, depth + 1);
      }
      return;
    }
    for (Expr operand : operands) {
      const auto takesOperand = [&](const PreparedPattern& part) { return matches(part, operand); };
      const bool blankTakes = !flat.otherBlanks.slots.empty() || (operand.isFree() && !flat.freeBlanks.slots.empty());
      if (blankTakes || std::any_of(flat.operands.begin(), flat.operands.end(), takesOperand)) continue;
      return say(depth, sentence({"nothing in", shown, "takes the", noun, core::write(operand)}));
    }
    for (const Pattern& part : flat.source->operands) {
      const bool needsConstant = part.kind == Pattern::Kind::Blank && part.free && !part.optional;
      if (!needsConstant || std::ranges::any_of(operands, &Expr::isFree)) continue;
      const std::string blank = showPattern(part, source_);
      return say(depth, sentence({subject, "has no constant", noun, "for", blank, "in", shown + ";", "write",
                                  blank + ".", "if it may be absent"}));
    }
    say(depth, sentence({"the", noun + "s", "of", subject, "cannot be shared out among", shown + ":",
                         "one is left over, or an operand that is not optional gets none"}));
  }

  static std::string sentence(std::initializer_list<std::string> words) {
    std::string text;
    for (const std::string& word : words) text += (text.empty() ? "" : " ") + word;
    return text;
  }

  const PreparedClause& clause_;
  const Clause& source_;
  const Program& program_;
  std::span<const PreparedDefinition> definitions_;
  std::vector<Expr> slots_;
  std::string text_;
};

}  // namespace

std::string explainClause(const PreparedClause& clause, Expr integrand, const Program& program,
                          std::span<const PreparedDefinition> definitions) {
  return Explainer(clause, program, definitions).explain(integrand);
}

}  // namespace integrum::compiler
