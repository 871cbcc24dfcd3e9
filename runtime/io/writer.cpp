// Chooses the writer for a format.
#include "runtime/io/writer.h"

#include <stdexcept>

#include "runtime/io/formats.h"

namespace integrum::core {

std::string write(Expr e, Format format) {
  if (format != Format::Wolfram) throw std::invalid_argument("this format has no writer yet");
  return writeWolfram(e);
}

}  // namespace integrum::core
