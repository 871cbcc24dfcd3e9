// Runs each family's integrands, from the .txt files of this folder, through the compiled engine.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <vector>

#include "tests/rules/family_case.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

const char* const kFamilyFolder = INTEGRUM_SOURCE_DIR "/tests/rules/";

std::vector<std::string> familyNames() {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(kFamilyFolder)) {
    if (entry.path().extension() == ".txt") names.push_back(entry.path().stem());
  }
  std::ranges::sort(names);
  return names;
}

class Family : public testing::TestWithParam<std::string> {};

TEST_P(Family, AnswersAreRightAndCompact) {
  std::ifstream file(kFamilyFolder + GetParam() + ".txt");
  int cases = 0;
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line[0] == '#') continue;
    TestArena arena;
    EXPECT_EQ(faultOfCase(line, generated::builtinRules()), "") << line;
    ++cases;
  }
  EXPECT_GT(cases, 0);
}

INSTANTIATE_TEST_SUITE_P(Rules, Family, testing::ValuesIn(familyNames()), [](const auto& family) {
  std::string name = family.param;
  std::ranges::replace(name, '-', '_');
  return name;
});

}  // namespace
}  // namespace integrum::core
