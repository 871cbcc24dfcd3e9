// Chooses the writer for a format.
#include "runtime/io/writer.h"

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/io/formats.h"

namespace integrum::core {

std::string write(Expr e, Format format) {
  switch (format) {
    case Format::SymPy: return writeSymPy(e);
    case Format::Maxima: return writeMaxima(e);
    case Format::Latex: return writeLatex(e);
    default: return writeWolfram(e);
  }
}

void checkOutput(const std::string& text) {
  Arena::current().poll();
  if (text.size() > kMostOutputBytes) {
    throw LimitReached(Limit::Size, "the output is longer than " + std::to_string(kMostOutputBytes) + " bytes");
  }
}

}  // namespace integrum::core
