// The settings of the Blocks that are running, innermost last.
#include "runtime/helpers/globals.h"

#include <vector>

#include "runtime/engine/eager.h"
#include "runtime/expr/arena.h"

namespace integrum::core {
namespace {

struct BlockSettings : Arena::Attachment {
  std::vector<Expr> lists;
};

class BlockScope {
 public:
  explicit BlockScope(Expr settings) { lists_.push_back(settings); }
  ~BlockScope() { lists_.pop_back(); }
  BlockScope(const BlockScope&) = delete;
  BlockScope& operator=(const BlockScope&) = delete;

 private:
  std::vector<Expr>& lists_ = Arena::current().attachment<BlockSettings>().lists;
};

}  // namespace

Expr runBlock(Expr settings, match::LoopBody body) {
  const BlockScope scope(settings);
  const Expr value = body(settings);
  return value ? workOutAfresh(value) : value;
}

Expr blockValue(Expr name, Expr otherwise) {
  const std::vector<Expr>& lists = Arena::current().attachment<BlockSettings>().lists;
  for (std::size_t i = lists.size(); i-- > 0;) {
    for (Expr setting : lists[i].operands()) {
      if (setting[0] == name) return setting[1];
    }
  }
  return otherwise;
}

}  // namespace integrum::core
