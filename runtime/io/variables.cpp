// Which symbol is the variable, where the text does not name one.
#include "runtime/io/variables.h"

#include <algorithm>

#include "runtime/expr/structure.h"

namespace integrum::core {

bool mentions(Expr e, Expr symbol) { return symbol == variable() ? e.dependent() : contains(e, symbol); }

Expr onlySymbolOf(Expr integrand) {
  ExprVector symbols;
  collectParameters(integrand, symbols);
  if (integrand.dependent()) symbols.push_back(variable());
  if (symbols.size() == 1) return symbols[0];
  const Expr smallE = symbol("e");
  if (symbols.size() != 2 || std::ranges::count(symbols, smallE) == 0) return {};
  return symbols[symbols[0] == smallE ? 1 : 0];
}

Expr likelyVariableOf(Expr integrand, Expr usual) {
  const Expr only = mentions(integrand, usual) ? usual : onlySymbolOf(integrand);
  return only && only.name() != "e" ? only : usual;
}

}  // namespace integrum::core
