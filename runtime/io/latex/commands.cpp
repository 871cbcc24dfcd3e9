// What each LaTeX command that needs no argument stands for.
#include "runtime/io/latex/commands.h"

#include <algorithm>

namespace integrum::core::latex {
namespace {

constexpr Synonyms kCommands[] = {
    {"frac dfrac tfrac cfrac nicefrac sfrac", TokenKind::Command, "frac"},
    {"binom dbinom tbinom", TokenKind::Command, "binom"},
    {"sqrt", TokenKind::Command, "sqrt"},
    {"over", TokenKind::Command, "over"},
    {"int intop smallint", TokenKind::Command, "int"},
    {"lim", TokenKind::Command, "lim"},
    {"sum", TokenKind::Command, "sum"},
    {"pi uppi", TokenKind::Command, "pi"},
    {"infty infin", TokenKind::Command, "infty"},
    {"mathbb Bbb", TokenKind::Command, "mathbb"},
    {"Pi", TokenKind::Letter, "Pi"},
    {"Sigma", TokenKind::Letter, "Sigma"},
    {"hslash", TokenKind::Letter, "hbar"},
    {"dd diff dif ud rmd differentialD", TokenKind::Word, "d"},
    {"rme exponentialE", TokenKind::Word, "e"},
    {"imath rmi imaginaryI", TokenKind::Word, "i"},
    {"cdot cdotp times ast", TokenKind::Sign, "*"},
    {"div slash", TokenKind::Sign, "/"},
    {"prime", TokenKind::Sign, "'"},
    {"vert mid", TokenKind::Sign, "|"},
    {"\\ cr newline", TokenKind::Sign, "\\\\"},
    {"equiv approx coloneqq", TokenKind::Sign, "="},
    {"lt", TokenKind::Sign, "<"},
    {"gt", TokenKind::Sign, ">"},
    {"le leq leqslant", TokenKind::Sign, "<="},
    {"ge geq geqslant", TokenKind::Sign, ">="},
    {"ne neq", TokenKind::Sign, "!="},
    {"land wedge", TokenKind::Sign, "and"},
    {"lor vee", TokenKind::Sign, "or"},
    {"lnot neg", TokenKind::Sign, "not"},
    {"in", TokenKind::Sign, "in"},
    {"to rightarrow longrightarrow", TokenKind::Sign, "to"},
    {"downarrow searrow", TokenKind::Sign, "downto"},
    {"uparrow nearrow", TokenKind::Sign, "upto"},
    {"{ lbrace", TokenKind::Open, "\\{"},
    {"} rbrace", TokenKind::Close, "\\{"},
    {"lbrack", TokenKind::Open, "["},
    {"rbrack", TokenKind::Close, "["},
    {"lparen", TokenKind::Open, "("},
    {"rparen", TokenKind::Close, "("},
    {"lvert", TokenKind::Open, "Abs"},
    {"rvert", TokenKind::Close, "Abs"},
    {"lfloor", TokenKind::Open, "Floor"},
    {"rfloor", TokenKind::Close, "Floor"},
    {"lceil", TokenKind::Open, "Ceiling"},
    {"rceil", TokenKind::Close, "Ceiling"},
};

struct Refusal {
  std::string_view commands;
  std::string_view cause;
};

constexpr Refusal kRefusals[] = {
    {"pm mp", "this stands for two expressions: choose a sign"},
    {"iint iiint", "write an integral sign, with its bounds, for each variable"},
    {"oint oiint", "contour integrals are not supported"},
    {"fint dashint", "write \\int, and ask for the principal value by its option"},
    {"partial nabla", "a derivative is read only as in f'(x)"},
    {"prod", "products with an index are not supported"},
    {"dots ldots cdots", "an expression cannot have parts left out"},
    {"circ degree", "angles are in radians: multiply by \\pi/180"},
    {"bar hat tilde vec dot ddot overline widehat widetilde", "accents are not read: use a subscript, as in x_1"},
};

}  // namespace

const Synonyms* findCommand(std::string_view name) {
  const auto* found = std::ranges::find_if(kCommands, [&](const Synonyms& s) { return isListed(name, s.commands); });
  return found == std::end(kCommands) ? nullptr : found;
}

Gap gapOfCommand(std::string_view name) {
  if (name == " " || isListed(name, ", ; : > thinspace medspace thickspace enspace space")) return Gap::Thin;
  return isListed(name, "quad qquad") ? Gap::Wide : Gap::None;
}

bool isIgnoredCommand(std::string_view name) {
  return isListed(
      name,
      "! displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits nonumber notag middle big Big "
      "bigg Bigg bigm Bigm bf mathstrut strut small large Large LARGE huge Huge normalsize boxed mathop "
      "ensuremath negthinspace allowbreak");
}

std::string_view refusalOfCommand(std::string_view name) {
  const auto* found = std::ranges::find_if(kRefusals, [&](const Refusal& r) { return isListed(name, r.commands); });
  return found == std::end(kRefusals) ? "" : found->cause;
}

}  // namespace integrum::core::latex
