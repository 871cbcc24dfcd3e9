// Finds the runs of rules of one shape.
#include "compiler/tree/groups.h"

#include "compiler/tree/pattern_facts.h"

namespace integrum::compiler {

std::vector<RuleGroup> groupRules(const Program& program) {
  constexpr std::size_t kMostRulesInGroup = 40;  // Bounds the size of a generated function.
  std::vector<RuleGroup> groups;
  std::size_t number = 0;
  for (const RuleFile& file : program.files) {
    for (const Rule& rule : file.rules) {
      const std::string key = patternKey(rule.clause.patterns.front());
      RuleGroup* last = groups.empty() ? nullptr : &groups.back();
      if (last != nullptr && last->file == &file && last->shapeKey == key && last->form() == rule.form &&
          last->rules.size() < kMostRulesInGroup) {
        last->rules = {last->rules.data(), last->rules.size() + 1};
      } else {
        groups.push_back({&file, {&rule, 1}, number, key});
      }
      ++number;
    }
  }
  return groups;
}

}  // namespace integrum::compiler
