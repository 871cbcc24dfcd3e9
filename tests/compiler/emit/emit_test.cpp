// The emitted text: what is shared, what an edit changes, and how the files are written.
#include "compiler/emit/emit.h"

#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "compiler/front/load.h"

namespace integrum::compiler {
namespace {

namespace fs = std::filesystem;
using Paths = std::vector<std::string>;

const std::string kPowers = R"(
Int[(a_. + b_.*x_)^m_, x_Symbol] := 1 /; FreeQ[{a, b, m}, x] && PosQ[a*b] && NeQ[a^2 - b, 0] && GtQ[m, 0]
Int[(c_. + d_.*x_)^n_, x_Symbol] := 2 /; FreeQ[{c, d, n}, x] && NeQ[c^2 - d, 0] && PosQ[c*d] && LtQ[n, 0]
)";
const std::string kProducts = R"(
Int[(a_. + b_.*x_)^m_*(c_. + d_.*x_)^n_, x_Symbol] := Rt[a, 2] + Log[Rt[a, 2]] /; FreeQ[{a, b, c, d, m, n}, x]
)";

GeneratedFiles emitTexts(const std::string& first, const std::string& second) {
  Program program;
  for (const auto& [name, text] : {std::pair("one/first.m", first), std::pair("second.m", second)}) {
    LoadResult loaded = loadProgramText(name, text);
    EXPECT_EQ(loaded.diagnostics.render(), "");
    program.files.push_back(loaded.program.files.at(0));
  }
  return emitProgram(program);
}

int occurrences(const GeneratedFiles& files, const std::string& piece) {
  int count = 0;
  for (const auto& [path, text] : files) {
    for (std::size_t at = text.find(piece); at != std::string::npos; at = text.find(piece, at + 1)) ++count;
  }
  return count;
}

Paths changedPaths(const GeneratedFiles& before, const GeneratedFiles& after) {
  Paths changed;
  for (const auto& [path, text] : after) {
    if (before.at(path) != text) changed.push_back(path);
  }
  return changed;
}

TEST(Emit, SharesShapesGuardsAndRepeatedTerms) {
  const GeneratedFiles files = emitTexts(kPowers, kProducts);
  EXPECT_EQ(occurrences(files, "void shape_"), 2);
  EXPECT_EQ(occurrences(files, "if (!screen_"), 1);
  EXPECT_EQ(occurrences(files, "provablyDiffer("), 1);
  EXPECT_EQ(occurrences(files, "core::posQ("), 1);
  EXPECT_EQ(occurrences(files, "core::gtQ(m, 0) && remembered("), 1);
  EXPECT_EQ(occurrences(files, "core::simplestRoot("), 1);
  EXPECT_EQ(occurrences(files, "// Int[(c_. + d_.*x_)^n_, x_Symbol] := 2"), 1);
}

TEST(Emit, HoistsAGuardThatSomeNeighboursShare) {
  const std::string third = "Int[(a_. + b_.*x_)^m_, x_Symbol] := 3 /; FreeQ[{a, b, m}, x]\n";
  const GeneratedFiles files = emitTexts(kPowers + third, kProducts);
  EXPECT_EQ(occurrences(files, "screen_"), 0);
  EXPECT_EQ(occurrences(files, "t.filter("), 1);
  EXPECT_EQ(occurrences(files, "provablyDiffer("), 1);
}

TEST(Emit, TestsAGuardBeforeMatchingLaterFactors) {
  const std::string rule = "Int[u_*x_^m_*Log[x_]^n_, x_Symbol] := 0 /; FreeQ[{m, n}, x] && IntegerQ[m]\n";
  const std::string code = emitTexts(rule, kProducts).at("rules/one/first.cpp");
  const std::size_t screen = code.find("if (!screen_");
  ASSERT_NE(screen, std::string::npos);
  EXPECT_NE(code.find("Builtin::Log", screen), std::string::npos);
}

TEST(Emit, SharesAPartThatOffersAChoice) {
  const GeneratedFiles files =
      emitTexts("Int[u_*(x_^j_ + x_^k_)^m_, x_Symbol] := 1\n", "Int[Log[x_]*(x_^j_ + x_^k_)^m_, x_Symbol] := 2\n");
  EXPECT_EQ(occurrences(files, "void part_"), 1);
  EXPECT_EQ(occurrences(files, "m.factorReadings(part_"), 2);
}

TEST(Emit, AnEditChangesFewFiles) {
  const GeneratedFiles before = emitTexts(kPowers, kProducts);
  EXPECT_EQ(changedPaths(before, emitTexts(kPowers, kProducts)), Paths{});
  EXPECT_EQ(changedPaths(before, emitTexts("\n\n" + kPowers, kProducts)), Paths{"table.cpp"});
  const std::string sameShape = "Int[(a_. + b_.*x_)^m_, x_Symbol] := 3 /; FreeQ[{a, b, m}, x]\n";
  EXPECT_EQ(changedPaths(before, emitTexts(kPowers + sameShape, kProducts)),
            (Paths{"rules/one/first.cpp", "table.cpp"}));
  const Paths changed = changedPaths(before, emitTexts("Int[Sin[x_], x_Symbol] := 0\n" + kPowers, kProducts));
  EXPECT_EQ(changed.size(), 3) << "the rule file, the table and the tree";
}

TEST(Emit, FunctionsStayBounded) {
  std::string many;
  for (int k = 2; k < 600; ++k) {
    many += "Int[Log[x_]^" + std::to_string(k) + ", x_Symbol] := 0\n";
    many.insert(0, "Int[x_^m_, x_Symbol] := 0 /; FreeQ[m, x] && EqQ[m, " + std::to_string(k) + "]\n");
  }
  for (const auto& [path, text] : emitTexts(many, kProducts)) {
    std::istringstream lines(text);
    int length = 0;
    for (std::string line; std::getline(lines, line);) {
      const bool opensFunction = line.ends_with(") {") && !line.starts_with(' ');
      length = opensFunction ? 1 : length > 0 && line != "}" ? length + 1 : 0;
      ASSERT_LT(length, 250) << path;
    }
  }
}

TEST(Emit, RefusesNamesThatAreNoIdentifiers) {
  EXPECT_TRUE(isRuleSetName("my_rules2"));
  for (const char* name : {"", "2rules", "my-rules", "../rules", "class", "core"})
    EXPECT_FALSE(isRuleSetName(name)) << name;
}

TEST(Emit, ReturnsAtARejectionThatIsSureToBeReached) {
  const GeneratedFiles sure = emitTexts("Int[Log[u_], x_Symbol] := 1 + 2*ConstantRatio[u, x]", kProducts);
  EXPECT_EQ(occurrences(sure, "if (!found_1) return {};"), 1);
  EXPECT_EQ(occurrences(sure, "accepted("), 0);
  const GeneratedFiles unsure =
      emitTexts("Int[Log[u_], x_Symbol] := 1 + If[SumQ[u], ConstantRatio[u, x], 2]", kProducts);
  EXPECT_EQ(occurrences(unsure, "found_1"), 0);
  EXPECT_EQ(occurrences(unsure, "accepted("), 1);
}

TEST(Emit, WritesOnlyWhatChangedAndRemovesOnlyItsOwn) {
  const fs::path folder = fs::path(testing::TempDir()) / ("integrum-emit-" + std::to_string(getpid()));
  GeneratedFiles files = emitTexts(kPowers, kProducts);
  writeGeneratedFiles(files, folder);
  const auto longAgo = fs::last_write_time(folder / "tree.cpp") - std::chrono::hours(1);
  for (const char* path : {"tree.cpp", "table.cpp"}) fs::last_write_time(folder / path, longAgo);
  std::ofstream(folder / "mine.cpp") << "int main() {}\n";

  files.erase("rules/one/first.cpp");
  files["table.cpp"] += "\n";
  writeGeneratedFiles(files, folder);
  EXPECT_TRUE(fs::last_write_time(folder / "tree.cpp") == longAgo);
  EXPECT_TRUE(fs::last_write_time(folder / "table.cpp") > longAgo);
  EXPECT_FALSE(fs::exists(folder / "rules/one"));
  EXPECT_TRUE(fs::exists(folder / "mine.cpp"));

  files["mine.cpp"] = files["tree.cpp"];
  EXPECT_THROW(writeGeneratedFiles(files, folder), std::runtime_error);
  fs::remove_all(folder);
}

}  // namespace
}  // namespace integrum::compiler
