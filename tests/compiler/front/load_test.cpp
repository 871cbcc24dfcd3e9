// Loads the rule files beside this test. Those in pass/ must give no diagnostics. In fail/, a line that ends in
// (* COLUMN: SEVERITY: TEXT *) must give one whose message opens with TEXT, and no other line may give any.
#include "compiler/front/load.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "compiler/front/rule_files.h"

namespace integrum::compiler {
namespace {

std::string fixturePath(const std::string& name) { return INTEGRUM_SOURCE_DIR "/tests/compiler/front/" + name; }

std::vector<dsl::Source> fixturesIn(const std::string& folder) {
  dsl::Diagnostics diagnostics;
  std::vector<dsl::Source> sources;
  for (const RulePath& file : findRuleFiles({fixturePath(folder)}, diagnostics).requested) {
    if (auto source = readSource(file.path, diagnostics)) sources.push_back(std::move(*source));
  }
  EXPECT_EQ(diagnostics.render(), "");
  return sources;
}

// Line number, then what the line's comment expects.
std::vector<std::string> expectationsIn(const dsl::Source& source) {
  std::vector<std::string> expected;
  for (int number = 1; number <= source.positionOf(source.text().size()).line; ++number) {
    const std::string_view line = source.line(number);
    for (std::size_t at = line.find(" (* "); at != std::string_view::npos; at = line.find(" (* ", at + 1)) {
      expected.push_back(std::to_string(number) + ":" +
                         std::string(line.substr(at + 4, line.find(" *)", at) - at - 4)));
    }
  }
  return expected;
}

std::string loadedRuleNames(const LoadResult& loaded) {
  std::string names;
  for (const RuleFile& file : loaded.program.files) {
    for (const Rule& rule : file.rules) names += (names.empty() ? "" : " ") + file.name + ":" + rule.name;
  }
  return names;
}

TEST(Load, AcceptsThePassingFiles) {
  for (const dsl::Source& source : fixturesIn("pass")) EXPECT_EQ(loadProgram({source.path()}).diagnostics.render(), "");
}

TEST(Load, ReportsExactlyTheExpectedFaults) {
  for (const dsl::Source& source : fixturesIn("fail")) {
    std::vector<std::string> expected = expectationsIn(source);
    EXPECT_FALSE(expected.empty()) << source.path();
    const LoadResult loaded = loadProgram({source.path()});
    for (const dsl::Diagnostic& fault : loaded.diagnostics.all()) {
      const std::string actual = std::to_string(fault.position.line) + ":" + std::to_string(fault.position.column) +
                                 (fault.severity == dsl::Severity::Error ? ": error: " : ": warning: ") + fault.message;
      const auto match =
          std::find_if(expected.begin(), expected.end(), [&](const auto& e) { return actual.starts_with(e); });
      if (match == expected.end()) {
        ADD_FAILURE() << "unexpected " << source.path() << ":" << actual;
      } else {
        expected.erase(match);
      }
    }
    for (const std::string& missing : expected) ADD_FAILURE() << "missing " << source.path() << ":" << missing;
  }
}

TEST(Load, AcceptsTheExamplesOfTheManual) {
  dsl::Diagnostics diagnostics;
  const std::optional<dsl::Source> manual = readSource(INTEGRUM_SOURCE_DIR "/docs/rule-language.md", diagnostics);
  const std::string_view text = manual ? manual->text() : "";
  constexpr std::string_view kFence = "```mathematica\n";
  std::string examples;
  for (std::size_t at = text.find(kFence); at != std::string_view::npos; at = text.find(kFence, at)) {
    at += kFence.size();
    examples += text.substr(at, text.find("```", at) - at);
  }
  const LoadResult loaded = loadProgramText("manual.m", examples);
  EXPECT_EQ(loaded.diagnostics.render(), "");
  EXPECT_FALSE(loaded.program.files.at(0).rules.empty());
}

TEST(Load, LeavesOutOnlyTheFaultyRules) {
  const LoadResult loaded = loadProgramText(
      "t.m", "(* name: a *)\nInt[x_, x_] := (\n(* name: b *)\nInt[1, x_] := x\n(* name: c *)\nInt[2, x_] := y");
  EXPECT_EQ(loadedRuleNames(loaded), "t.m:b");
  EXPECT_EQ(loaded.diagnostics.errorCount(), 2);
}

TEST(Load, ResolvesPaths) {
  const std::pair<std::vector<std::string>, std::string> cases[] = {
      {{"listed"}, "powers.m:square linear/one.m:linear"},
      {{"listed/manifest.txt"}, "powers.m:square linear/one.m:linear"},
      {{"listed/linear"}, "linear/one.m:linear"},
      {{"listed/linear/one.m"}, "linear/one.m:linear"},
      {{"listed/linear/../linear/one.m", "listed"}, "linear/one.m:linear powers.m:square"},
      {{"unlisted"}, "a.m:a b/a.m:b"},
      {{"unlisted/b/a.m", "unlisted/a.m"}, "a.m:b a-2.m:a"},
  };
  for (auto [paths, expected] : cases) {
    for (std::string& path : paths) path = fixturePath(path.insert(0, "folders/"));
    const LoadResult loaded = loadProgram(paths);
    EXPECT_EQ(loaded.diagnostics.render(), "");
    EXPECT_EQ(loadedRuleNames(loaded), expected) << paths[0];
  }
}

TEST(Load, ReportsFaultsOfFilesAndManifests) {
  const std::string report = loadProgram({fixturePath("folders/faulty"), fixturePath("absent.m")}).diagnostics.render();
  for (const char* fault :
       {"manifest.txt:3:1: error: there is no rule file 'gone.m'", "omitted.m: error: the file is not listed",
        "second.m:1:1: error: 'Twice' is already defined at ", "absent.m: error: cannot open"}) {
    EXPECT_NE(report.find(fault), std::string::npos) << fault << "\n" << report;
  }
}

TEST(Load, OrdersFilesByPhaseAndKeepsPrivateNamesApart) {
  const LoadResult loaded = loadProgram({fixturePath("folders/phased")});
  EXPECT_EQ(loadedRuleNames(loaded), "early.m:early plain.m:plain late.m:late");
  EXPECT_EQ(loaded.diagnostics.errorCount(), 1);
  EXPECT_NE(loaded.diagnostics.render().find("'Secret' is private to "), std::string::npos);
  const auto callee = [&](int file) { return loaded.program.files[file].rules[0].clause.result.index; };
  EXPECT_NE(callee(1), callee(2));
}

TEST(Load, ReadsNoBreakSpacesAsSpaces) {
  EXPECT_EQ(loadedRuleNames(loadProgramText("t.m", "(*\u00A0name:\u00A0a\u00A0*)\nInt[1,\u00A0x_]\u00A0:= x")),
            "t.m:a");
}

TEST(Load, GivesTheSameRulesHoweverTheFileWasSaved) {
  const std::string windows = "(* name: a *)\r\nInt[1, x_] :=\r\n  x\r\n";
  std::string utf16 = "\xFF\xFE";
  for (const char c : windows) utf16 += {c, '\0'};
  for (const std::string& bytes : {windows, "\xEF\xBB\xBF" + windows, utf16}) {
    const LoadResult loaded = loadProgramText("t.m", bytes);
    ASSERT_EQ(loadedRuleNames(loaded), "t.m:a");
    EXPECT_EQ(loaded.program.files[0].rules[0].clause.text, "Int[1, x_] :=\n  x");
  }
}

}  // namespace
}  // namespace integrum::compiler
