// Builds the pattern as an expression, with a fresh symbol for each blank, and reads it back. The runtime's own
// constructors thus decide the form, and patterns cannot drift away from the integrands that they are to match.
#include "compiler/front/normalise_pattern.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <climits>
#include <utility>

#include "compiler/front/literal.h"
#include "compiler/front/records.h"
#include "runtime/expr/number.h"
#include "runtime/expr/structure.h"
#include "runtime/expr/trig_family.h"

namespace integrum::compiler {
namespace {

using core::Expr;
using dsl::Syntax;

// Neither can be written in rule text.
constexpr char kBlankMark = '_';
constexpr std::string_view kOptionalMark = "?Optional";

struct UnmatchablePattern {
  dsl::Span span;
  std::string message;
};

int firstWrittenBlank(const Pattern& pattern) {
  int first = pattern.kind == Pattern::Kind::Blank ? pattern.slot : INT_MAX;
  for (const Pattern& operand : pattern.operands) first = std::min(first, firstWrittenBlank(operand));
  return first;
}

// 1/Sin[z] as Csc[z], which is the form that the dialect gives to integrands.
Expr withReciprocalFunctions(Expr e) {
  if (e.isProduct()) return core::mapOperands(e, withReciprocalFunctions);
  const Expr base = e.base();
  if (!e.exponent().isInteger() || !e.exponent().isNegativeNumber() || !core::isDirectTrigCall(base)) return e;
  core::TrigFunction function = core::trigFunctionOf(base.builtin());
  // The ratios stand in the order sine, cosine, tangent, and then their reciprocals backwards.
  function.ratio =
      static_cast<core::TrigRatio>(static_cast<int>(core::TrigRatio::Cosecant) - static_cast<int>(function.ratio));
  return core::power(core::call(core::builtinOf(function), {base[0]}), -e.exponent());
}

bool holdsBlank(const Syntax& syntax) { return syntax.isBlank() || llvm::any_of(syntax.operands, holdsBlank); }

class PatternNormaliser {
 public:
  PatternNormaliser(const PatternNames& names, const FileContext& context, WrittenPatterns& written)
      : names_(names), context_(context), written_(written) {}

  Pattern normalise(const Syntax& syntax) {
    whole_ = syntax.span;
    Pattern pattern = readBack(build(syntax));
    checkPlace(pattern, Pattern::Kind::Blank, false);
    return pattern;
  }

 private:
  Expr freshBlank(const std::string& name, dsl::Span span, Pattern blank, int record = -1) {
    blank.slot = static_cast<int>(written_.blanks.size());
    written_.blanks.push_back({name, span, record});
    blanks_.push_back(std::move(blank));
    return core::symbol(kBlankMark + std::to_string(blanks_.size() - 1));
  }

  Expr buildBlank(const Syntax& syntax, bool optional) {
    Pattern blank;
    blank.optional = optional;
    blank.sequence = syntax.underscores == 2;
    const int record = recordOfBlank(syntax, context_.functions);
    if (!syntax.operands.empty() && record < 0) blank.text = syntax[0].text;
    if (syntax.underscores == 3) throw UnmatchablePattern{syntax.span, "BlankNullSequence (___) is not supported"};
    if (!syntax.text.empty() && syntax.text == names_.variable) {
      if ((!optional || context_.inDialect()) && !blank.sequence && (blank.text.empty() || blank.text == "Symbol"))
        return core::variable();
      throw UnmatchablePattern{syntax.span, "write the variable of integration as " + syntax.text + "_"};
    }
    if (!blank.text.empty() && !context_.functions.isKnownSymbol(blank.text)) {
      throw UnmatchablePattern{syntax[0].span, "unknown head " + inQuotes(blank.text)};
    }
    if (isReservedName(syntax.text)) {
      context_.error(syntax.span, inQuotes(syntax.text) + " is built in, and cannot name a blank");
    }
    return freshBlank(syntax.text, syntax.span, std::move(blank), record);
  }

  Expr buildSymbol(const std::string& name, dsl::Span span) {
    if (llvm::is_contained(names_.outer, name)) return freshBlank(name, span, {});
    if (name == names_.variable) return core::variable();
    if (context_.functions.isKnownSymbol(name)) return core::symbol(name);
    if (context_.inDialect()) {
      context_.warning(span, inQuotes(name) + " in a pattern matches only itself");
      return core::symbol(name);
    }
    context_.error(span,
                   inQuotes(name) + " in a pattern matches only itself; did you mean " + inQuotes(name + "_") + "?");
    return freshBlank(name, span, {});
  }

  std::vector<Expr> buildAll(const dsl::SyntaxList& operands, std::size_t first) {
    std::vector<Expr> built;
    for (std::size_t i = first; i < operands.size(); ++i) built.push_back(build(operands[i]));
    return built;
  }

  // The runtime multiplies the exponents of (u^m)^k, and the product k*m_ would match almost nothing.
  Expr buildPower(Expr base, Expr exponent, dsl::Span span) const {
    if (context_.inDialect()) return withReciprocalFunctions(core::power(base, exponent));
    const auto hasBlankExponent = [](Expr factor) { return factor.exponent().has(core::kHasParameter); };
    if (exponent.isInteger() && exponent != 1 && llvm::any_of(base.factors(), hasBlankExponent)) {
      throw UnmatchablePattern{span,
                               "1/u^m_ and (u^m_)^k cannot match, because exponents multiply; write u^m_ and test m"};
    }
    return core::power(base, exponent);
  }

  Expr buildTested(const Syntax& syntax) {
    if (syntax.isCall("Condition")) {
      written_.tests.push_back(syntax[1]);
    } else if (syntax[0].isBlank() && !syntax[0].text.empty()) {
      Syntax subject = dsl::makeAtom(Syntax::Kind::Symbol, syntax[0].text, syntax[0].span);
      written_.tests.push_back(dsl::makeCall(syntax[1], {std::move(subject)}));
    } else {
      throw UnmatchablePattern{syntax.headSpan, explainUnsupported(syntax.text)};
    }
    return build(syntax[0]);
  }

  // A longer name that is not known is more likely misspelt.
  bool namesUnknownFunction(const std::string& name) const {
    return name.size() == 1 && name != names_.variable && name != "x" && !llvm::is_contained(names_.outer, name) &&
           !context_.functions.isKnownSymbol(name) && !context_.functions.isComputed(name);
  }

  Expr buildHead(const Syntax& syntax) {
    if (syntax.isSymbol() && namesUnknownFunction(syntax.text)) {
      written_.unknownFunctions.insert(syntax.text);
      return core::symbol(syntax.text);
    }
    if (syntax.kind == Syntax::Kind::Apply && syntax.operands.size() == 2 && syntax[0].isCall("Derivative", 1)) {
      const Expr derivative = build(syntax[0]);
      return core::call(derivative, {buildHead(syntax[1])});
    }
    const Expr head = syntax.isBlank() || syntax.isSymbol() ? build(syntax) : Expr();
    if (!head || head == core::variable()) {
      throw UnmatchablePattern{syntax.span, "the head of a call in a pattern must be a name, a blank or a Derivative"};
    }
    return head;
  }

  // An optional blank under the tests that the calls give for it.
  Expr buildConstrained(const Syntax& blank, std::initializer_list<std::pair<const char*, const Syntax*>> tests) {
    const std::string name =
        blank.isBlank() && !blank.text.empty() ? blank.text : "part$" + std::to_string(written_.blanks.size());
    for (const auto& [predicate, second] : tests) {
      dsl::SyntaxList arguments{dsl::makeAtom(Syntax::Kind::Symbol, name, blank.span)};
      if (second != nullptr) arguments.push_back(*second);
      written_.tests.push_back(dsl::makeCall(dsl::makeAtom(Syntax::Kind::Symbol, predicate, blank.span), arguments));
    }
    Pattern pattern;
    pattern.optional = true;
    return freshBlank(name, blank.span, std::move(pattern));
  }

  static bool isImaginaryBlank(const Syntax& syntax) {
    return syntax.isCall("Complex", 2) && syntax[0].text == "0" && syntax[1].isBlank();
  }

  // Null for a call that reads as it does without the dialect.
  Expr buildInDialect(const Syntax& syntax) {
    if (isImaginaryBlank(syntax)) {
      if (names_.variable.empty()) return buildConstrained(syntax[1], {{"RationalQ", nullptr}}) * core::Builtin::I;
      const Syntax variable = dsl::makeAtom(Syntax::Kind::Symbol, names_.variable, syntax.span);
      return buildConstrained(syntax[1], {{"RationalQ", nullptr}, {"FreeQ", &variable}}) * core::Builtin::I;
    }
    if (syntax.isCall("Times") && llvm::any_of(syntax.operands, isImaginaryBlank)) {
      dsl::SyntaxList factors = syntax.operands;
      // The first blank has first choice of the number.
      std::stable_partition(factors.begin(), factors.end(), isImaginaryBlank);
      return core::product(buildAll(factors, 0));
    }
    const bool computes = isLanguageForm(syntax.text) || context_.functions.isComputed(syntax.text);
    if (!computes || holdsBlank(syntax) || llvm::is_contained(names_.outer, syntax.text) ||
        syntax.isCall("Condition") ||
        context_.functions.headTakes(syntax.text, static_cast<int>(syntax.operands.size()))) {
      return {};
    }
    return buildConstrained(syntax, {{"SameQ", &syntax}});
  }

  Expr buildCall(const Syntax& syntax) {
    const int arity = static_cast<int>(syntax.operands.size());
    if (const Expr built = context_.inDialect() ? buildInDialect(syntax) : Expr()) return built;
    if (syntax.isCall("Condition", 2) || syntax.isCall("PatternTest", 2)) return buildTested(syntax);
    if (syntax.isCall("Optional")) {
      if (arity != 1) throw UnmatchablePattern{syntax.headSpan, "Optional takes one pattern, and no default value"};
      if (syntax[0].isBlank()) return buildBlank(syntax[0], true);
      return core::call(core::symbol(kOptionalMark), {build(syntax[0])});
    }
    if (llvm::is_contained(names_.outer, syntax.text) || namesUnknownFunction(syntax.text)) {
      const Expr head = buildHead(dsl::makeAtom(Syntax::Kind::Symbol, syntax.text, syntax.headSpan));
      return core::call(head, buildAll(syntax.operands, 0));
    }
    if (!context_.functions.headTakes(syntax.text, arity)) {
      const bool computes = isLanguageForm(syntax.text) || context_.functions.isComputed(syntax.text);
      throw UnmatchablePattern{syntax.headSpan,
                               computes && !context_.functions.isKnownSymbol(syntax.text)
                                   ? inQuotes(syntax.text) + " cannot be matched; call it in the condition"
                                   : context_.functions.explainUnresolved(syntax.text, arity)};
    }
    const std::vector<Expr> operands = buildAll(syntax.operands, 0);
    if (syntax.text == "Plus") return core::sum(operands);
    if (syntax.text == "Times") return core::product(operands);
    if (syntax.text == "Power") return buildPower(operands[0], operands[1], syntax.span);
    return core::call(core::symbol(syntax.text), operands);
  }

  Expr build(const Syntax& syntax) {
    switch (syntax.kind) {
      case Syntax::Kind::Number: return literalValue(syntax, context_);
      case Syntax::Kind::Symbol: return buildSymbol(syntax.text, syntax.span);
      case Syntax::Kind::String:
        throw UnmatchablePattern{syntax.span, "a string cannot be matched; compare it with ==="};
      case Syntax::Kind::Blank: return buildBlank(syntax, syntax.optional);
      case Syntax::Kind::Call: return buildCall(syntax);
      case Syntax::Kind::Apply: break;
    }
    const Expr head = buildHead(syntax[0]);
    return core::call(head, buildAll(syntax.operands, 1));
  }

  static Pattern leaf(Pattern::Kind kind, std::string text) {
    Pattern pattern;
    pattern.kind = kind;
    pattern.text = std::move(text);
    return pattern;
  }

  Pattern readBack(Expr e) const {
    if (e == core::variable()) return leaf(Pattern::Kind::Variable, "");
    if (e.isNumber()) return leaf(Pattern::Kind::Number, core::numberText(e));
    if (e.isSymbol()) {
      const std::string name(e.name());
      return name[0] == kBlankMark ? blanks_[std::stoi(name.substr(1))] : leaf(Pattern::Kind::Symbol, name);
    }
    if (e.isCall() && e.head() == core::symbol(kOptionalMark)) {
      Pattern part = readBack(e[0]);
      part.mayBeAbsent = true;
      return part;
    }
    Pattern pattern;
    pattern.kind = e.isSum()       ? Pattern::Kind::Sum
                   : e.isProduct() ? Pattern::Kind::Product
                   : e.isPower()   ? Pattern::Kind::Power
                                   : Pattern::Kind::Call;
    if (e.isCall()) pattern.operands.push_back(readBack(e.head()));
    for (const Expr operand : e.operands()) pattern.operands.push_back(readBack(operand));
    if (e.isSum() || e.isProduct()) {
      std::stable_sort(pattern.operands.begin(), pattern.operands.end(),
                       [](const Pattern& a, const Pattern& b) { return firstWrittenBlank(a) < firstWrittenBlank(b); });
    }
    return pattern;
  }

  dsl::Span spanOf(const Pattern& pattern) const {
    const int first = firstWrittenBlank(pattern);
    return first == INT_MAX ? whole_ : written_.blanks[first].span;
  }

  // An absent part must be one that some blank's value, 0, makes vanish.
  void checkAbsentPart(const Pattern& part, Pattern::Kind parent) const {
    const auto isBlank = [](const Pattern& pattern) { return pattern.kind == Pattern::Kind::Blank; };
    if (parent == Pattern::Kind::Sum) {
      if (part.kind == Pattern::Kind::Product && llvm::any_of(part.operands, isBlank)) return;
      throw UnmatchablePattern{spanOf(part), "an optional term needs a blank coefficient, as in Optional[b_.*x_]"};
    }
    if (parent == Pattern::Kind::Product) {
      if (part.kind == Pattern::Kind::Power && isBlank(part.operands[1])) return;
      throw UnmatchablePattern{spanOf(part), "an optional factor needs a blank exponent, as in Optional[x_^m_.]"};
    }
    throw UnmatchablePattern{spanOf(part), "Optional[...] must be a term of a sum or a factor of a product"};
  }

  // `parent` is Blank for the whole pattern.
  void checkPlace(Pattern& pattern, Pattern::Kind parent, bool isExponent) const {
    const bool flat = parent == Pattern::Kind::Sum || parent == Pattern::Kind::Product;
    if (context_.inDialect() && !flat && !isExponent) pattern.optional = false;  // It has no default there.
    if (pattern.optional && !flat && !isExponent) {
      context_.error(spanOf(pattern), parent == Pattern::Kind::Power
                                          ? "an optional blank cannot be the base of a power, as in 1/(b_.*x_)"
                                          : "an optional blank must be a term, a factor or an exponent");
    }
    if (pattern.mayBeAbsent) checkAbsentPart(pattern, parent);
    if (parent != Pattern::Kind::Call) pattern.sequence = false;
    for (Pattern& operand : pattern.operands) {
      checkPlace(operand, pattern.kind, pattern.kind == Pattern::Kind::Power && &operand == &pattern.operands.back());
    }
  }

  const PatternNames& names_;
  const FileContext& context_;
  WrittenPatterns& written_;
  std::vector<Pattern> blanks_;
  dsl::Span whole_;
};

// Binds every name that the faulty pattern was meant to, so that its uses are not reported as well.
Pattern standInFor(const Syntax& syntax, const PatternNames& names, WrittenPatterns& written) {
  Pattern standIn;
  standIn.kind = Pattern::Kind::Call;
  dsl::forEachNode(syntax, [&](const Syntax& node) {
    const Syntax& named = node.isCall("Pattern", 2) ? node[0] : node;
    if ((!node.isBlank() && &named == &node) || named.text == names.variable) return;
    standIn.operands.emplace_back().slot = static_cast<int>(written.blanks.size());
    written.blanks.push_back({named.text, named.span});
  });
  return standIn;
}

}  // namespace

void normalisePattern(const Syntax& syntax, const PatternNames& names, const FileContext& context,
                      WrittenPatterns& written) {
  try {
    written.patterns.push_back(PatternNormaliser(names, context, written).normalise(syntax));
    return;
  } catch (const UnmatchablePattern& fault) {
    context.error(fault.span, fault.message);
  } catch (const core::Undefined& fault) {
    context.error(syntax.span, std::string("the pattern has no value: ") + fault.what());
  } catch (const core::LimitReached& fault) {
    context.error(syntax.span, std::string("the pattern is too large: ") + fault.what());
  }
  written.patterns.push_back(standInFor(syntax, names, written));
}

}  // namespace integrum::compiler
