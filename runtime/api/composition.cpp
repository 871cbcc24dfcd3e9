// Taking any expression apart by its head, and building one from a head and operands.
#include <algorithm>

#include "runtime/api/state.h"
#include "runtime/expr/node_factory.h"
#include "runtime/expr/structure.h"
#include "runtime/io/problem.h"

namespace integrum {
namespace {

using core::Builtin;
using core::BuiltinRole;
using core::Expr;
using core::ExprSpan;

bool isFreeSymbol(Expr e) { return e.isSymbol() && e.builtin() == Builtin::None; }

bool isComparison(Builtin head) { return head >= Builtin::Less && head <= Builtin::Unequal; }

bool isCondition(Expr e) {
  if (!e.isCall()) return e == Builtin::True || e == Builtin::False;
  return isComparison(e.builtin()) || e.isCall(Builtin::And) || e.isCall(Builtin::Or) || e.isCall(Builtin::Not) ||
         e.isCall(Builtin::Element);
}

// Whether it stands for a number, and not for a condition, a list or a function.
bool isValue(Expr e) {
  if (e.isSymbol()) {
    return isFreeSymbol(e) || e == Builtin::Infinity || core::infoOf(e.builtin()).role == BuiltinRole::Constant;
  }
  return !isCondition(e) && !core::isDerivativeOfFunction(e) && !e.isCall(Builtin::List) && !e.isCall(Builtin::Rule) &&
         !e.isCall(Builtin::Function) && !e.isCall(Builtin::Derivative);
}

bool areValues(ExprSpan items) { return std::ranges::all_of(items, isValue); }

bool isRowOfPiecewise(Expr row) {
  return row.isCall(Builtin::List) && row.size() == 2 && isValue(row[0]) && isCondition(row[1]);
}

bool fitsDeclaredFunction(Expr head, ExprSpan operands) {
  const core::DeclaredFunction* declared = core::findFunction(head.name(), operands.size());
  if (declared == nullptr) return false;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    const Expr operand = operands[i];
    const bool wantsList = (declared->lists >> i & 1) != 0;
    if (!(wantsList ? operand.isCall(Builtin::List) && areValues(operand.operands()) : isValue(operand))) return false;
  }
  return true;
}

bool fitsDeclaredOperator(Expr head, ExprSpan operands) {
  if (operands.size() < 2) return false;
  const Expr whole = core::makeCall(head, operands);
  return core::operatorOf(whole) != nullptr && areValues(core::argumentsOfOperator(whole));
}

// The layers below take the shapes of these calls on trust.
bool fitsBuiltin(Expr head, ExprSpan operands) {
  const core::BuiltinInfo& info = core::infoOf(head.builtin());
  if (info.mostArguments == 0 || std::cmp_less(operands.size(), info.fewestArguments) ||
      std::cmp_greater(operands.size(), info.mostArguments)) {
    return false;
  }
  switch (head.builtin()) {
    case Builtin::List: return true;
    case Builtin::And:
    case Builtin::Or:
    case Builtin::Not: return std::ranges::all_of(operands, isCondition);
    case Builtin::Element:
      return isValue(operands[0]) && (operands[1] == Builtin::Integers || operands[1] == Builtin::Reals);
    case Builtin::ConditionalExpression: return isValue(operands[0]) && isCondition(operands[1]);
    case Builtin::Piecewise:
      return operands[0].isCall(Builtin::List) && std::ranges::all_of(operands[0].operands(), isRowOfPiecewise) &&
             areValues(operands.subspan(1));
    case Builtin::RootSum: return operands[0].isCall(Builtin::Function) && operands[1].isCall(Builtin::Function);
    case Builtin::Slot: return operands[0] == 1;
    case Builtin::Derivative:
      return isValue(operands[0]) && !operands[0].isFraction() && !operands[0].isNegativeNumber();
    case Builtin::Rule: return isFreeSymbol(operands[0]) && isValue(operands[1]);
    case Builtin::Subst: return isFreeSymbol(operands[1]) && areValues(operands);
    case Builtin::Int: return isFreeSymbol(operands[1]) ? isValue(operands[0]) : fitsDeclaredOperator(head, operands);
    case Builtin::Operator: return fitsDeclaredOperator(head, operands);
    case Builtin::Declared: return fitsDeclaredFunction(head, operands);
    default: return areValues(operands);
  }
}

bool fitsHead(Expr head, ExprSpan operands) {
  if (isFreeSymbol(head)) return head != core::variable() && !operands.empty() && areValues(operands);
  if (head.isSymbol()) return fitsBuiltin(head, operands);
  if (operands.size() != 1) return false;
  if (head.isCall(Builtin::Derivative)) return isFreeSymbol(operands[0]) && operands[0] != core::variable();
  return core::isDerivativeOfFunction(head) && isValue(operands[0]);
}

Expr composeFrom(Expr head, const std::vector<Expression>& parts) {
  core::ExprVector operands;
  for (const Expression& part : parts) operands.push_back(detail::adopt(part));
  if (fitsHead(head, operands)) return core::call(head, operands);
  const std::string name = head.isSymbol() ? "'" + std::string(head.name()) + "'" : "the head";
  throw Error(Error::Cause::Input, name + " does not take these operands");
}

}  // namespace

Expr detail::adoptValue(const Expression& e) {
  const Expr adopted = adopt(e);
  if (!isValue(adopted)) throw Error(Error::Cause::Input, "a condition, a list or a head is not a value");
  return adopted;
}

Expression Expression::head() const {
  return detail::buildIn(detail::Access::store(*this), [&] { return core::headOf(detail::Access::node(*this)); });
}

Expression Context::compose(const Expression& head, const std::vector<Expression>& operands) {
  return detail::buildIn(state_->store, [&] { return composeFrom(detail::adopt(head), operands); });
}

Expression Context::compose(std::string_view head, const std::vector<Expression>& operands) {
  return detail::buildIn(state_->store, [&] {
    const Expr named = core::symbol(head);
    return composeFrom(isFreeSymbol(named) ? core::readVariable(head) : named, operands);
  });
}

bool Context::hasFunction(std::string_view name, std::size_t arguments) const {
  return detail::runIn(*state_->store, detail::unlimitedBudget(), [&] {
    const core::BuiltinInfo& info = core::infoOf(core::symbol(name).builtin());
    if (info.role == BuiltinRole::Special) return core::findFunction(name, arguments) != nullptr;
    return info.role >= BuiltinRole::Elementary && std::cmp_greater_equal(arguments, info.fewestArguments) &&
           std::cmp_less_equal(arguments, info.mostArguments);
  });
}

}  // namespace integrum
