// A parser that keeps an expression nearly as it is written, and the counts taken from its tree.
#include "tools/grader/measure.h"

#include <algorithm>
#include <cctype>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "runtime/expr/arena.h"
#include "runtime/expr/number.h"

namespace integrum::grader {
namespace {

using core::Expr;

struct Written {
  Expr number;            // Null unless this is a number.
  std::string_view name;  // Of a symbol or a head; empty for a compound head such as f'.
  bool isCall = false;
  std::vector<Written> operands;

  bool hasHead(std::string_view head) const { return isCall && name == head; }
};

Written writtenNumber(Expr value) { return {value, {}, false, {}}; }
Written writtenSymbol(std::string_view name) { return {{}, name, false, {}}; }
Written writtenCall(std::string_view head, std::vector<Written> operands) {
  return {{}, head, true, std::move(operands)};
}

std::vector<Written> pairOf(Written first, Written second) {
  std::vector<Written> pair;
  pair.reserve(2);
  pair.push_back(std::move(first));
  pair.push_back(std::move(second));
  return pair;
}

Written flattened(std::string_view head, std::vector<Written> operands) {
  if (operands.size() == 1) return std::move(operands[0]);
  const bool isProduct = head == "Times";
  const Expr neutral = isProduct ? 1 : 0;
  Expr number = neutral;
  std::vector<Written> rest;
  const auto absorb = [&](Written& item) {
    if (!item.number) return rest.push_back(std::move(item));
    number = isProduct ? core::multiplyNumbers(number, item.number) : core::addNumbers(number, item.number);
  };
  for (Written& operand : operands) {
    if (operand.hasHead(head)) {
      std::for_each(operand.operands.begin(), operand.operands.end(), absorb);
    } else {
      absorb(operand);
    }
  }
  if (number != neutral || rest.empty()) rest.push_back(writtenNumber(number));
  return rest.size() == 1 ? std::move(rest[0]) : writtenCall(head, std::move(rest));
}

Written raised(Written base, Written exponent) {
  if (const Expr n = exponent.number; n && n.isInteger()) {
    if (n == 1) return base;
    if (base.number && base.number != 0) return writtenNumber(core::raiseNumber(base.number, n));
    if (base.hasHead("Times")) {
      for (Written& factor : base.operands) factor = raised(std::move(factor), exponent);
      return flattened("Times", std::move(base.operands));
    }
    if (base.hasHead("Power") && base.operands.size() == 2) {
      return raised(std::move(base.operands[0]), flattened("Times", pairOf(std::move(base.operands[1]), exponent)));
    }
  }
  return writtenCall("Power", pairOf(std::move(base), std::move(exponent)));
}

Written applied(const Written& head, std::vector<Written> arguments) {
  const std::string_view name = head.isCall ? "" : head.name;
  if (arguments.size() == 1) {
    if (name == "Sqrt") return raised(std::move(arguments[0]), writtenNumber(core::rational(1, 2)));
    if (name == "Exp") return raised(writtenSymbol("E"), std::move(arguments[0]));
    if (name == "Expand") return std::move(arguments[0]);
  }
  // Problem files test only $VersionNumber, which is taken to be large.
  if (name == "If" && arguments.size() == 3) return std::move(arguments[arguments[0].name.starts_with('>') ? 1 : 2]);
  return writtenCall(name, std::move(arguments));
}

bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::ranges::find(names, name) != names.end();
}

bool isRelation(std::string_view token) { return isOneOf(token, {"<", "<=", ">", ">=", "==", "!="}); }

bool isDigit(char c) { return std::isdigit(static_cast<unsigned char>(c)) != 0; }
bool isNameCharacter(char c) { return c == '$' || std::isalnum(static_cast<unsigned char>(c)) != 0; }

Expr decimalValue(std::string_view token) {
  const std::size_t point = token.find('.');
  if (point == std::string_view::npos) return core::parseNumber(token);
  const std::string_view decimals = token.substr(point + 1);
  return core::parseNumber(std::string(token.substr(0, point)).append(decimals)) /
         core::raiseNumber(10, static_cast<int>(decimals.size()));
}

class WrittenParser {
 public:
  explicit WrittenParser(std::string_view text) : rest_(text) { take(); }

  Written whole() {
    Written tree = expression();
    if (!token_.empty()) fail();
    return tree;
  }

 private:
  [[noreturn]] void fail() const {
    throw std::runtime_error(token_.empty() ? "unexpected end" : "unexpected '" + std::string(token_) + "'");
  }

  std::size_t tokenLength() const {
    if (rest_.empty()) return 0;
    const auto skip = [&](std::size_t at, bool (*fits)(char)) {
      while (at < rest_.size() && fits(rest_[at])) ++at;
      return at;
    };
    if (const std::size_t digits = skip(0, isDigit); digits > 0) {
      return rest_.substr(digits).starts_with('.') ? skip(digits + 1, isDigit) : digits;
    }
    if (isNameCharacter(rest_[0])) return skip(0, isNameCharacter);
    const std::string_view two = rest_.substr(0, 2);
    return two == "#1" || two == "<=" || two == ">=" || two == "==" || two == "!=" || two == "&&" || two == "||" ? 2
                                                                                                                 : 1;
  }

  std::string_view take() {
    while (rest_.starts_with(' ') || rest_.starts_with('\t')) rest_.remove_prefix(1);
    const std::string_view next = rest_.substr(0, tokenLength());
    rest_.remove_prefix(next.size());
    return std::exchange(token_, next);
  }

  bool accept(char sign) {
    if (token_.size() != 1 || token_[0] != sign) return false;
    take();
    return true;
  }

  bool atOperand() const {
    return !token_.empty() && (isNameCharacter(token_[0]) || token_[0] == '#' || token_[0] == '(');
  }

  Written expression() {
    Written body = joined("||", "Or", &WrittenParser::conjunction);
    return accept('&') ? writtenCall("Function", pairOf(writtenSymbol("#"), std::move(body))) : body;
  }

  Written conjunction() { return joined("&&", "And", &WrittenParser::comparison); }

  Written joined(std::string_view sign, std::string_view head, Written (WrittenParser::*operand)()) {
    std::vector<Written> operands;
    operands.push_back((this->*operand)());
    while (token_ == sign) {
      take();
      operands.push_back((this->*operand)());
    }
    return operands.size() == 1 ? std::move(operands[0]) : writtenCall(head, std::move(operands));
  }

  // A chain counts as the And of its links.
  Written comparison() {
    const bool negated = accept('!');
    Written left = sum();
    std::vector<Written> links;
    while (isRelation(token_)) {
      const std::string_view relation = take();
      Written right = sum();
      links.push_back(writtenCall(relation, pairOf(std::move(left), right)));
      left = std::move(right);
    }
    if (!links.empty()) left = links.size() == 1 ? std::move(links[0]) : writtenCall("And", std::move(links));
    return negated ? writtenCall("Not", {std::move(left)}) : left;
  }

  Written sum() {
    std::vector<Written> terms;
    do {
      terms.push_back(product());
    } while (token_ == "+" || token_ == "-");
    return flattened("Plus", std::move(terms));
  }

  Written product() {
    std::vector<Written> factors;
    factors.push_back(signedPower());
    while (true) {
      if (accept('/')) {
        factors.push_back(raised(signedPower(), writtenNumber(-1)));
      } else if (accept('*') || atOperand()) {
        factors.push_back(signedPower());
      } else {
        return flattened("Times", std::move(factors));
      }
    }
  }

  Written signedPower() {
    if (++depth_ > core::kMostExpressionDepth) throw std::runtime_error("nested too deeply");
    Written tree;
    if (accept('+')) {
      tree = signedPower();
    } else if (accept('-')) {
      tree = flattened("Times", pairOf(writtenNumber(-1), signedPower()));
    } else {
      tree = postfixed();
      if (accept('^')) tree = raised(std::move(tree), signedPower());
    }
    --depth_;
    return tree;
  }

  Written postfixed() {
    Written tree = atom();
    while (true) {
      if (accept('[')) {
        tree = applied(tree, items(']'));
      } else if (accept('\'') || accept('!')) {
        tree = writtenCall("", {std::move(tree)});
      } else {
        return tree;
      }
    }
  }

  Written atom() {
    if (accept('{')) return writtenCall("List", items('}'));
    if (!atOperand()) fail();
    if (!accept('(')) return isDigit(token_[0]) ? writtenNumber(decimalValue(take())) : writtenSymbol(take());
    Written inner = expression();
    if (!accept(')')) fail();
    return inner;
  }

  std::vector<Written> items(char closer) {
    std::vector<Written> list;
    while (!accept(closer)) {
      if (!list.empty() && !accept(',')) fail();
      list.push_back(expression());
    }
    return list;
  }

  std::string_view rest_;
  std::string_view token_;
  unsigned depth_ = 0;
};

Level levelOfCall(const Written& call) {
  const std::string_view head = call.name;
  if (isOneOf(head, {"Plus", "Times", "List", "And", "Or", "Not"}) || isRelation(head)) return Level::Rational;
  if (head == "Power" && call.operands.size() == 2) {
    const Expr exponent = call.operands[1].number;
    if (!exponent) return Level::Elementary;
    return exponent.isInteger() || call.operands[0].number ? Level::Rational : Level::Algebraic;
  }
  if (isOneOf(head, {"Abs", "Sign", "Floor", "Ceiling", "Mod", "Max", "Min", "UnitStep", "HeavisideTheta", "Piecewise",
                     "Surd"}))
    return Level::Elementary;
  if (core::infoOf(core::findBuiltin(head)).role == core::BuiltinRole::Elementary) return Level::Elementary;
  if (head == "Hypergeometric2F1" || head == "Hypergeometric1F1" || head == "HypergeometricPFQ") {
    return Level::Hypergeometric;
  }
  if (head == "AppellF1") return Level::Appell;
  if (head == "RootSum" || head == "Root") return Level::RootSum;
  if (head == "Int" || head == "Integrate" || head == "Unintegrable" || head == "CannotIntegrate") {
    return Level::Integral;
  }
  return Level::Special;
}

void addToMeasure(const Written& tree, Measure& total) {
  const bool isI = !tree.isCall && tree.name == "I";
  total.hasI |= isI;
  total.size += isI || (tree.number && tree.number.isFraction()) ? 3 : 1;
  if (tree.isCall) total.level = std::max(total.level, levelOfCall(tree));
  for (const Written& operand : tree.operands) addToMeasure(operand, total);
}

}  // namespace

Measure measure(std::string_view text) {
  const Written tree = WrittenParser(text).whole();
  Measure total;
  total.isZero = tree.number == 0;
  addToMeasure(tree, total);
  return total;
}

}  // namespace integrum::grader
