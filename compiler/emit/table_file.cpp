// Line numbers and rule numbers appear only here, so that an edit leaves other rule files' sources alone.
#include "compiler/emit/table_file.h"

#include <set>

#include "compiler/emit/term_writer.h"
#include "compiler/ir/show.h"

namespace integrum::compiler {
namespace {

std::string spellingCode(const Spellings& spellings) {
  return cat("{",
             joined({stringLiteral(spellings.sympy), stringLiteral(spellings.maxima), stringLiteral(spellings.latex)}),
             "}");
}

std::string symmetryCode(const core::Symmetry& symmetry) {
  constexpr const char* kKinds[] = {"None", "Odd", "Even", "Symmetric"};
  return cat("{Symmetry::Kind::", kKinds[static_cast<int>(symmetry.kind)], ", ", +symmetry.argument, ", ",
             +symmetry.partner, "}");
}

std::string formFields(const OperatorForm& form) {
  const std::string range(form.range == core::Builtin::None ? "None" : core::infoOf(form.range).name);
  return cat(stringLiteral(form.name), ", ", form.arity, ", Builtin::", range, ", ", form.rangeSize);
}

class TableWriter {
 public:
  explicit TableWriter(const Program& program) : program_(program) {}

  Code write(std::span<const NamedTree> trees) {
    const std::string integrals = treeValue(trees.front());
    Code operatorTrees;
    for (const NamedTree& named : trees) {
      if (named.form) operatorTrees.push_back(cat("{{", formFields(*named.form), "}, ", treeValue(named), "},"));
    }
    const std::string operators = array("OperatorTree", "kOperatorTrees", operatorTrees);
    const std::string rules = array("RuleInfo", "kRules", ruleRows());
    const std::string declaredFunctions = array("DeclaredFunction", "kFunctions", functionRows());
    const std::string declaredOperators = array("DeclaredOperator", "kOperators", operatorRows());
    const std::string preparation = formula(program_.preparation);
    const bool prepares = program_.preparation >= 0;
    Code code(prototypes_.begin(), prototypes_.end());
    append(code, arrays_);
    append(code, {"", cat("constexpr Declarations kDeclarations{", declaredFunctions, ", ", declaredOperators, "};"),
                  cat("constexpr CompiledRules ", prepares ? "kCompiled(" : "kRuleSet(",
                      joined({integrals, operators, rules}), ", kDeclarations);")});
    if (prepares) code.push_back(cat("constexpr PreparedRules kRuleSet(kCompiled, ", preparation, ");"));
    code.emplace_back();
    return code;
  }

 private:
  // Gives what a span of it is made from: C++ has no empty arrays.
  std::string array(const char* type, const std::string& name, const Code& rows) {
    if (rows.empty()) return "{}";
    append(arrays_, {"", cat("constexpr ", type, " ", name, "[] = {")});
    append(arrays_, rows);
    arrays_.emplace_back("};");
    return name;
  }

  std::string treeValue(const NamedTree& named) {
    prototypes_.insert(cat("TreeFunction ", named.landmarksFunction(), ";"));
    Code stageRows;
    for (const auto& [word, stage] : named.tree.stages) {
      prototypes_.insert(cat("TreeFunction ", named.stageFunction(word), ";"));
      stageRows.push_back(cat("{", named.stageFunction(word), ", ", word, "},"));
    }
    Code groupRows;
    for (const RuleGroup& group : named.groups) {
      prototypes_.insert(
          {cat("PatternFunction ", shapeName(group), ";"), cat("GroupFunction ", groupName(group), ";")});
      groupRows.push_back(cat("{", shapeName(group), ", ", groupName(group), ", ", group.firstRule, "},"));
    }
    const std::string groups = array("Group", "kGroups" + named.suffix, groupRows);
    const std::string stages = array("Stage", "kStages" + named.suffix, stageRows);
    return cat("{", named.landmarksFunction(), ", ", stages, ", ", named.tree.leadingGroups, ", ", groups, "}");
  }

  Code ruleRows() const {
    Code rows;
    for (const RuleFile& file : program_.files) {
      for (const Rule& rule : file.rules) {
        const std::string texts = joined({stringLiteral(rule.name), stringLiteral(rule.method),
                                          stringLiteral(showReferences(rule)), stringLiteral(file.nameOf(rule))});
        rows.push_back(cat("{", texts, ", ", rule.clause.location.line, "},"));
      }
    }
    return rows;
  }

  std::string formula(int index) {
    if (index < 0) return "Formula{}";
    const Definition& definition = program_.definitions[index];
    prototypes_.insert(definitionSignature(definition) + ";");
    return cat("Formula{runDefinition<", definitionName(definition), ", ", definition.arity, ">}");
  }

  std::string formulas(const std::vector<int>& indices) {
    std::vector<std::string> items;
    items.reserve(indices.size());
    for (const int index : indices) items.push_back(formula(index));
    return cat("{", joined(items), "}");
  }

  Code functionRows() {
    Code rows;
    for (const FunctionDeclaration& function : program_.functions) {
      append(rows, {"{",
                    cat(stringLiteral(function.name), ", ", function.parameters.size(), ", ", function.lists, ", ",
                        symmetryCode(function.symmetry), ","),
                    cat(joined({spellingCode(function.spellings), stringLiteral(function.typedNames),
                                stringLiteral(function.kernel)}),
                        ","),
                    cat(formula(function.numerics), ", ", formula(function.values), ","),
                    formulas(function.derivatives) + ",", formulas(function.series) + ",", "},"});
    }
    return rows;
  }

  Code operatorRows() {
    Code rows;
    for (const OperatorDeclaration& declared : program_.operators) {
      rows.push_back(cat("{",
                         joined({formFields(declared.form), spellingCode(declared.spellings), formula(declared.value),
                                 formula(declared.equation)}),
                         "},"));
    }
    return rows;
  }

  const Program& program_;
  std::set<std::string> prototypes_;
  Code arrays_;
};

}  // namespace

Code tableCode(std::span<const NamedTree> trees, const EmitContext& context) {
  Code code = sourceFile("compiled_rules.h", context.ruleSet, TableWriter(context.program).write(trees));
  if (context.program.preparation >= 0) code.insert(code.begin() + 1, "#include \"runtime/match/prepared_rules.h\"");
  return code;
}

}  // namespace integrum::compiler
