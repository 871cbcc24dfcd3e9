// Letters, and the placeholders of a sentence.
#include "runtime/explain/notebook.h"

#include <algorithm>
#include <utility>

#include "runtime/expr/structure.h"

namespace integrum::core {
namespace {

constexpr const char* kSubstitutionLetters[] = {"u", "v", "w", "t", "s", "z", "y", "r"};
constexpr const char* kAngleLetters[] = {"theta", "phi", "psi"};
constexpr const char* kFirstPartLetters[] = {"u", "f", "p"};
constexpr const char* kSecondPartLetters[] = {"v", "g", "q"};

}  // namespace

Notebook::Notebook(Expr problem, Expr name, bool keepsLettersForParts)
    : name_(name), taken_{name}, keepsLettersForParts_(keepsLettersForParts) {
  ExprVector parameters;
  collectParameters(problem, parameters);
  taken_.insert(taken_.end(), parameters.begin(), parameters.end());
}

Expr Notebook::shown(Expr e, Expr letter) const {
  if (standIns_.empty()) {
    const Expr swapped = swapWithVariable(e, name_);
    return letter == name_ ? swapped : substitute(swapped, name_, letter);
  }
  std::vector<Expr> from = standIns_;
  std::vector<Expr> to = outerNames_;
  from.push_back(variable());
  to.push_back(letter);
  return substitute(e, from, to);
}

void Notebook::enterRange(Expr name, Expr standIn) {
  standIns_.push_back(standIn);
  outerNames_.push_back(std::exchange(name_, name));
}

void Notebook::leaveRange() {
  name_ = outerNames_.back();
  outerNames_.pop_back();
  standIns_.pop_back();
}

Expr Notebook::freeLetter(std::span<const char* const> choices) const {
  for (int round = 0;; ++round) {
    for (const char* choice : choices) {
      const Expr letter = parameterNamed(round == 0 ? choice : choice + std::to_string(round));
      if (std::ranges::find(taken_, letter) == taken_.end()) return letter;
    }
  }
}

Expr Notebook::takeLetter(bool isAngle) {
  using Letters = std::span<const char* const>;
  return taken_.emplace_back(freeLetter(
      isAngle ? Letters(kAngleLetters) : Letters(kSubstitutionLetters).subspan(keepsLettersForParts_ ? 2 : 0)));
}

Sentence Notebook::filledIn(std::string_view words, ExprSpan values, Expr letter, Expr newLetter) {
  std::string plain;
  std::vector<Expr> filled;
  bool isInMaths = false;
  for (std::size_t at = 0; at < words.size(); ++at) {
    isInMaths ^= words[at] == '$';
    if (!isInMaths || (words[at] != '#' && words[at] != '@') || at + 1 == words.size()) {
      plain += words[at];
      continue;
    }
    const Expr inLetter = words[at] == '@' && newLetter ? newLetter : letter;
    const char key = words[++at];
    const auto index = static_cast<std::size_t>(key - '1');
    hasNamedParts_ |= key == 'u';
    if (key == 'u' || key == 'v') {
      filled.push_back(freeLetter(key == 'u' ? kFirstPartLetters : kSecondPartLetters));
    } else {
      filled.push_back(index < values.size() ? shown(values[index], inLetter) : inLetter);
    }
    plain += '#';
  }
  return {plain, std::move(filled)};
}

}  // namespace integrum::core
