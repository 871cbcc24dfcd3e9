// The words of an explanation, with expressions in them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "runtime/io/writer.h"

namespace integrum::core {

class Sentence {
 public:
  // Maths stands between dollar signs, and each # in it takes the next value.
  Sentence() = default;
  Sentence(std::string_view words, std::vector<Expr> values = {}) : words_(words), values_(std::move(values)) {}
  // Nothing in these words is markup.
  static Sentence plain(std::string_view words);

  Sentence& operator+=(const Sentence& next);  // After a space.
  friend bool operator==(const Sentence&, const Sentence&) = default;
  const std::string& words() const { return words_; }
  const std::vector<Expr>& values() const { return values_; }

  // In LaTeX the dollar signs stay, and the words around them are escaped.
  std::string write(Format format) const;

 private:
  std::string words_;
  std::vector<Expr> values_;
};

}  // namespace integrum::core
