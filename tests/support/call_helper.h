// Calls a helper by the text that a rule would use.
#pragma once

#include <stdexcept>
#include <string>

#include "runtime/helpers/table.h"
#include "runtime/io/reader.h"

namespace integrum::core {

// The arguments are read as a list, since the reader would evaluate some calls, such as Expand[u], itself.
inline Expr callHelper(const std::string& text) {
  const std::size_t open = text.find('[');
  const Expr arguments = read("{" + text.substr(open + 1, text.rfind(']') - open - 1) + "}");
  const int index = findHelper(text.substr(0, open), static_cast<int>(arguments.size()));
  if (index < 0) throw std::invalid_argument("no such helper: " + text);
  return helperTable()[index].call(arguments.operands());
}

}  // namespace integrum::core
