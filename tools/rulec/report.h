// The findings of a check or a verification: the summary, the files for CI, and the comparison with a baseline.
#pragma once

#include <cstdio>
#include <map>
#include <string>
#include <vector>

#include "compiler/front/load.h"
#include "tools/rulec/commands.h"

namespace integrum::rulec {

enum class Outcome { Compiled, Verified, Wrong, NoInstance, Skipped, Error };

struct ReportEntry {
  std::string name;  // Does not change when the lines around it do.
  std::string path;
  int line = 0;
  Outcome outcome = Outcome::Compiled;
  std::string message{};
  double milliseconds = 0;
  bool isRule = true;

  bool isFault() const { return outcome >= Outcome::Wrong; }
};

class Report {
 public:
  // Reads the baseline. Throws BadUsage.
  Report(std::string command, ReportOptions options);

  // For the text that people read: standard error where a report takes standard output.
  std::FILE* text() const;

  // The statements that are faulty, and the counts of loading.
  void addLoading(const compiler::LoadResult& loaded);
  void add(ReportEntry entry) { entries_.push_back(std::move(entry)); }

  // One line that counts the rules.
  std::string summary() const;
  // Writes the files. False if there is a new fault or, with no baseline, one that is more than a skip.
  bool finish() const;

 private:
  void readBaseline();
  std::size_t count(Outcome outcome) const;
  std::size_t compiled() const;
  bool isKnown(const ReportEntry& entry) const;
  bool fails(const ReportEntry& entry) const;
  std::string json() const;
  std::string junit() const;

  std::string command_;
  ReportOptions options_;
  std::map<std::string, bool> known_;  // Whether the fault of each name may be a wrong result.
  std::vector<ReportEntry> entries_;
  std::vector<dsl::Diagnostic> warnings_;
  std::size_t loadedRules_ = 0;
  std::size_t files_ = 0;
  int replaced_ = 0;
  int shadowed_ = 0;
};

std::string counted(std::size_t count, const std::string& noun);

}  // namespace integrum::rulec
