// Keeps the innermost collector with the arena.
#include "runtime/algebra/assume/open_signs.h"

#include <algorithm>
#include <utility>

#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

OpenSigns*& innermostCollector() {
  struct Innermost : Arena::Attachment {
    OpenSigns* collector = nullptr;
  };
  return Arena::current().attachment<Innermost>().collector;
}

}  // namespace

OpenSigns::OpenSigns() : outer_(std::exchange(innermostCollector(), this)) {}
OpenSigns::~OpenSigns() { innermostCollector() = outer_; }

void OpenSigns::note(Expr constant) {
  if (constant.dependent() || !constant.has(kHasParameter)) return;
  for (OpenSigns* collector = innermostCollector(); collector != nullptr; collector = collector->outer_) {
    if (std::ranges::count(collector->constants_, constant) == 0) collector->constants_.push_back(constant);
  }
}

}  // namespace integrum::core
