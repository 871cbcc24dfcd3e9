// Finds lines and columns in a source text.
#include "dsl/source.h"

#include <algorithm>
#include <utility>

namespace integrum::dsl {

Source::Source(std::string path, std::string text) : path_(std::move(path)), text_(std::move(text)), lineStarts_{0} {
  for (std::size_t at = 0; at < text_.size(); ++at) {
    if (text_[at] == '\n') lineStarts_.push_back(at + 1);
  }
}

Position Source::positionOf(std::size_t offset) const {
  const auto next = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset);
  const std::string_view before = text({*(next - 1), offset});
  return {static_cast<int>(next - lineStarts_.begin()),
          1 + static_cast<int>(std::count_if(before.begin(), before.end(), startsCharacter))};
}

std::string_view Source::line(int number) const {
  const std::string_view rest = text().substr(lineStarts_[number - 1]);
  return rest.substr(0, rest.find('\n'));
}

}  // namespace integrum::dsl
