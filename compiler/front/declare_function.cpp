// DeclareFunction[Name[z_], "Numerics" -> ..., "Derivatives" -> ..., ...].
#include <llvm/ADT/STLExtras.h>

#include <cctype>

#include "compiler/front/declare.h"
#include "runtime/io/nearest_name.h"
#include "runtime/numerics/kernels.h"

namespace integrum::compiler {
namespace {

using dsl::Syntax;

std::vector<const Syntax*> argumentsIn(const Syntax& call) {
  std::vector<const Syntax*> arguments;
  for (const Syntax& argument : call.operands) arguments.push_back(&argument);
  return arguments;
}

class FunctionOptionReader {
 public:
  FunctionOptionReader(const Syntax& statement, const FileContext& context, FunctionDeclaration& function)
      : signature_(statement[0]),
        context_(context),
        function_(function),
        options_(statement, {"Numerics", "Derivatives", "Values", "Symmetry", "Series", "Input"}, context) {}

  void read() {
    readNumerics();
    for (const Syntax& item : options_.items("Derivatives")) readDerivative(item);
    for (const Syntax& item : options_.items("Values")) readValue(item);
    for (const Syntax& item : options_.items("Series")) readSeries(item);
    for (const Syntax& item : options_.items("Input")) readTypedName(item);
    if (const Syntax* symmetry = options_.find("Symmetry")) readSymmetry(*symmetry);
    function_.spellings = options_.spellings(function_.parameters.size());
  }

 private:
  // Nothing, and an error, unless it names a parameter that is not a list.
  std::optional<std::uint8_t> positionOf(const Syntax& name) const {
    const auto position =
        static_cast<std::uint8_t>(llvm::find(function_.parameters, name.text) - function_.parameters.begin());
    if (name.isSymbol() && position < function_.parameters.size() && (function_.lists >> position & 1) == 0)
      return position;
    context_.error(name.span, "expected a parameter of " + function_.name + " that is not a list");
    return std::nullopt;
  }

  ClauseSyntax formulaOf(const Syntax& body, dsl::Span span) const {
    ClauseSyntax clause;
    clause.patterns = argumentsIn(signature_);
    clause.result = &stripConditions(body, clause.conditions);
    clause.span = span;
    return clause;
  }

  std::string formulaName(const std::string& role) const { return function_.name + "_" + role; }

  void readNumerics() {
    const Syntax* numerics = options_.find("Numerics");
    if (numerics == nullptr) {
      return context_.error(signature_.span,
                            R"(without "Numerics", no answer that holds )" + function_.name + " could be checked");
    }
    if (numerics->kind != Syntax::Kind::String) {
      return addFormula(function_.numerics, formulaName("numerics"), formulaOf(*numerics, numerics->span), context_);
    }
    const core::Kernel* kernel = core::findKernel(numerics->text);
    if (kernel == nullptr) {
      std::vector<std::string_view> names;
      for (const core::Kernel& each : core::kernelTable()) names.push_back(each.name);
      return context_.error(numerics->span, "no numerical routine is named " + inQuotes(numerics->text) +
                                                core::suggestionFor(numerics->text, names));
    }
    if (kernel->arity != function_.parameters.size() || kernel->lists != function_.lists) {
      return context_.error(numerics->span,
                            "the routine computes " + std::string(kernel->meaning) + ", which has other parameters");
    }
    function_.kernel = numerics->text;
  }

  void readDerivative(const Syntax& item) {
    if (!item.isCall("Rule", 2) && !item.isCall("RuleDelayed", 2)) {
      return context_.error(item.span, "a derivative has the form parameter -> formula");
    }
    const std::optional<std::uint8_t> position = positionOf(item[0]);
    if (!position) return;
    addFormula(function_.derivatives[*position], formulaName("derivative" + std::to_string(*position + 1)),
               formulaOf(item[1], item.span), context_);
  }

  void readValue(const Syntax& item) {
    const bool isRule = item.isCall("RuleDelayed", 2) || item.isCall("Rule", 2);
    ClauseSyntax clause = isRule ? formulaOf(item[1], item.span) : ClauseSyntax();
    const Syntax& left = isRule ? stripConditions(item[0], clause.conditions) : item;
    if (!isRule || !left.isCall(function_.name, function_.parameters.size())) {
      return context_.error(item.span, "a special value has the form " + function_.name + "[patterns] :> value");
    }
    clause.patterns = argumentsIn(left);
    if (clause.result->isCall("Undefined", 1) && (*clause.result)[0].kind == Syntax::Kind::String) {
      clause.result = &(*clause.result)[0];
    }
    addFormula(function_.values, formulaName("values"), clause, context_);
  }

  void readSeries(const Syntax& item) {
    if (!item.isCall("RuleDelayed", 2) || !item[0].isCall("List", 3) || !item[0][2].isBlank()) {
      return context_.error(item.span, "a series has the form {parameter, point, n_} :> n terms + O[bound]");
    }
    const std::optional<std::uint8_t> position = positionOf(item[0][0]);
    if (!position) return;
    ClauseSyntax clause = formulaOf(item[1], item.span);
    clause.patterns.insert(clause.patterns.end(), {&item[0][1], &item[0][2]});
    addFormula(function_.series[*position], formulaName("series" + std::to_string(*position + 1)), clause, context_);
  }

  void readSymmetry(const Syntax& symmetry) {
    using Kind = core::Symmetry::Kind;
    const Kind kind = symmetry.isCall("Odd", 1)         ? Kind::Odd
                      : symmetry.isCall("Even", 1)      ? Kind::Even
                      : symmetry.isCall("Symmetric", 2) ? Kind::Symmetric
                                                        : Kind::None;
    if (kind == Kind::None) return context_.error(symmetry.span, "a symmetry is Odd[z], Even[z] or Symmetric[a, b]");
    const std::optional<std::uint8_t> first = positionOf(symmetry[0]);
    const std::optional<std::uint8_t> last = kind == Kind::Symmetric ? positionOf(symmetry[1]) : first;
    if (first && last) function_.symmetry = {kind, std::min(*first, *last), std::max(*first, *last)};
  }

  void readTypedName(const Syntax& name) {
    const auto isLetterOrDigit = [](unsigned char c) { return std::isalnum(c) != 0; };
    if (name.kind != Syntax::Kind::String || name.text.size() < 2 || !llvm::all_of(name.text, isLetterOrDigit)) {
      return context_.error(name.span, "a name for typed input is a string of two or more letters and digits");
    }
    function_.typedNames += (function_.typedNames.empty() ? "" : " ") + name.text;
  }

  const Syntax& signature_;
  const FileContext& context_;
  FunctionDeclaration& function_;
  Options options_;
};

}  // namespace

std::optional<FunctionDeclaration> readFunctionSignature(const Syntax& statement, const FileContext& context) {
  if (statement.operands.empty() || !statement[0].isCall() || statement[0].operands.empty()) {
    context.error(statement.headSpan, "a function is declared as DeclareFunction[Name[z_], options]");
    return std::nullopt;
  }
  const Syntax& signature = statement[0];
  if (!canBeDeclared(signature, context) || !areDistinctBlanks(argumentsIn(signature), context)) return std::nullopt;
  FunctionDeclaration function;
  function.name = signature.text;
  for (const Syntax& parameter : signature.operands) {
    if (!parameter.operands.empty() && parameter[0].text != "List") {
      context.error(parameter.span, "a parameter takes any value, or with _List a list");
      return std::nullopt;
    }
    if (!parameter.operands.empty()) function.lists |= 1U << function.parameters.size();
    function.parameters.push_back(parameter.text);
  }
  function.derivatives.assign(function.parameters.size(), -1);
  function.series.assign(function.parameters.size(), -1);
  function.path = context.source.path();
  function.line = context.locationOf(statement.span).line;
  return function;
}

void readOptions(const Syntax& statement, const FileContext& context, FunctionDeclaration& function) {
  FunctionOptionReader(statement, context, function).read();
}

}  // namespace integrum::compiler
