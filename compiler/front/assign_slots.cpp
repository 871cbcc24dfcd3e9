// Makes patterns linear: one slot for each blank, in pre-order.
#include "compiler/front/assign_slots.h"

#include <llvm/ADT/STLExtras.h>

#include <utility>

#include "compiler/front/make_term.h"

namespace integrum::compiler {
namespace {

class SlotAssigner {
 public:
  SlotAssigner(const std::vector<WrittenBlank>& blanks, const std::set<std::string>& freeNames,
               const FileContext& context)
      : blanks_(blanks), freeNames_(freeNames), context_(context) {}

  std::vector<NamedSlot> assign(Clause& clause) {
    for (Pattern& pattern : clause.patterns) visit(pattern, Pattern::Kind::Blank, nullptr);
    clause.slotCount = static_cast<int>(uses_.size());
    std::vector<NamedSlot> named;
    for (const Use& use : uses_) {
      const std::string& name = use.written->name;
      clause.localNames.push_back(name.empty() ? "unnamed" : name);
      if (!name.empty() && llvm::none_of(named, [&](const NamedSlot& slot) { return slot.name == name; })) {
        named.push_back(unify(name, clause));
      }
    }
    return named;
  }

 private:
  struct Use {
    Pattern* blank;
    const WrittenBlank* written;
    // The Optional[...] in whose absence this blank's value does not matter, if there is one.
    const Pattern* arbitraryIn;
  };

  bool isFreeBlank(const Pattern& pattern) const {
    return pattern.kind == Pattern::Kind::Blank && !pattern.sequence && freeNames_.contains(blanks_[pattern.slot].name);
  }

  // The blank which, at 0, makes the part vanish: a factor's exponent, or a term's coefficient.
  const Pattern* vanishingBlank(const Pattern& part, Pattern::Kind parent) const {
    const auto isBlank = [](const Pattern& pattern) { return pattern.kind == Pattern::Kind::Blank; };
    if (parent == Pattern::Kind::Product) return &part.operands[1];
    auto found = llvm::find_if(part.operands, [&](const Pattern& factor) { return isFreeBlank(factor); });
    if (found == part.operands.end()) found = llvm::find_if(part.operands, isBlank);
    return &*found;
  }

  void visit(Pattern& pattern, Pattern::Kind parent, const Pattern* optionalPart) {
    if (pattern.mayBeAbsent) {
      optionalPart = &pattern;
      vanishing_.push_back(vanishingBlank(pattern, parent));
    }
    if (pattern.kind == Pattern::Kind::Blank) {
      const bool vanishes = llvm::is_contained(vanishing_, &pattern);
      const bool optionalTerm = pattern.optional && parent == Pattern::Kind::Sum;
      if (optionalPart != nullptr && (vanishes || optionalTerm)) pattern.whenAbsent = Pattern::WhenAbsent::Zero;
      pattern.free = isFreeBlank(pattern);
      uses_.push_back({&pattern, &blanks_[pattern.slot], vanishes ? nullptr : optionalPart});
      pattern.slot = static_cast<int>(uses_.size()) - 1;
    }
    for (Pattern& operand : pattern.operands) visit(operand, pattern.kind, optionalPart);
  }

  NamedSlot unify(const std::string& name, Clause& clause) {
    std::vector<const Use*> same;
    for (const Use& use : uses_) {
      if (use.written->name == name) same.push_back(&use);
    }
    const auto certain = llvm::find_if(same, [](const Use* use) { return use->arbitraryIn == nullptr; });
    const Use& chosen = certain == same.end() ? *same.front() : **certain;
    for (const Use* use : same) {
      if (use == &chosen) continue;
      if (chosen.arbitraryIn != nullptr && use->arbitraryIn != chosen.arbitraryIn) {
        context_.error(use->written->span, inQuotes(name) +
                                               " is shared only by parts that may be absent; bind it outside "
                                               "Optional[...] too, or give each part a name of its own");
      }
      if (use->arbitraryIn != nullptr) use->blank->whenAbsent = Pattern::WhenAbsent::Null;
      const Location location = context_.locationOf(use->written->span);
      clause.conditions.push_back(makeTerm(Term::Kind::SameSlots, location, makeLocal(chosen.blank->slot, location),
                                           makeLocal(use->blank->slot, location)));
    }
    return {name, chosen.blank->slot, chosen.blank->free, chosen.written->span, chosen.written->record};
  }

  const std::vector<WrittenBlank>& blanks_;
  const std::set<std::string>& freeNames_;
  const FileContext& context_;
  std::vector<Use> uses_;
  std::vector<const Pattern*> vanishing_;
};

}  // namespace

std::vector<NamedSlot> assignSlots(WrittenPatterns written, const std::set<std::string>& freeNames,
                                   const FileContext& context, Clause& clause) {
  clause.patterns = std::move(written.patterns);
  return SlotAssigner(written.blanks, freeNames, context).assign(clause);
}

}  // namespace integrum::compiler
