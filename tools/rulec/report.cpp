// A baseline is an earlier JSON report, or a list of names.
#include "tools/rulec/report.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

#include "compiler/front/rule_files.h"

namespace integrum::rulec {
namespace {

using Json = nlohmann::ordered_json;

const char* nameOf(Outcome outcome) {
  constexpr const char* kNames[] = {"compiled", "verified", "wrong", "no-instance", "skipped", "error"};
  return kNames[static_cast<int>(outcome)];
}

// `--json a.m b.m` would otherwise write over a rule file.
void requireReportPath(const std::string& option, const std::string& path) {
  std::error_code ignored;
  if (path.ends_with(".m") || path.ends_with("manifest.txt") || std::filesystem::is_directory(path, ignored)) {
    throw BadUsage(option + " needs the file to write, or - for standard output, not '" + path + "'");
  }
}

void writeReport(const std::string& path, const std::string& text) {
  if (path == "-") {
    std::fputs(text.c_str(), stdout);
  } else if (!(std::ofstream(path, std::ios::binary) << text).flush()) {
    throw BadUsage("cannot write " + path);
  }
}

std::string xmlEscaped(const std::string& text) {
  // By way of JSON, whose writer replaces bytes that are not UTF-8.
  const auto valid = Json::parse(Json(text).dump(-1, ' ', false, Json::error_handler_t::replace)).get<std::string>();
  std::string escaped;
  for (const char c : valid) {
    if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\n') {
      escaped.append("&#").append(std::to_string(c)).append(";");
    } else {
      escaped += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
  }
  return escaped;
}

}  // namespace

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

Report::Report(std::string command, ReportOptions options)
    : command_(std::move(command)), options_(std::move(options)) {
  requireReportPath("--json", options_.json);
  requireReportPath("--junit", options_.junit);
  if (!options_.json.empty() && options_.json == options_.junit)
    throw BadUsage("--json and --junit need different files");
  if (!options_.baseline.empty()) readBaseline();
}

void Report::readBaseline() {
  dsl::Diagnostics diagnostics;
  const std::optional<dsl::Source> source = compiler::readSource(options_.baseline, diagnostics);
  if (!source) throw BadUsage(options_.baseline + ": " + diagnostics.all().front().message);
  const std::string text(source->text());
  const std::size_t start = text.find_first_not_of(" \t\n");
  if (start == std::string::npos || std::string_view("{[<").find(text[start]) == std::string_view::npos) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
      line.erase(std::min(line.find('#'), line.size()));
      line.erase(line.find_last_not_of(" \t") + 1).erase(0, line.find_first_not_of(" \t"));
      if (!line.empty()) known_[line] = true;
    }
    return;
  }
  try {
    const Json report = Json::parse(text);
    for (const Json& fault : report.at("faults")) {
      known_[fault.at("name").get<std::string>()] |= fault.at("status") == nameOf(Outcome::Wrong);
    }
  } catch (const Json::exception& error) {
    throw BadUsage("the baseline " + options_.baseline +
                   " is neither a report from --json nor a list of names: " + error.what());
  }
}

std::FILE* Report::text() const { return options_.json == "-" || options_.junit == "-" ? stderr : stdout; }

void Report::addLoading(const compiler::LoadResult& loaded) {
  for (const compiler::RuleFile& file : loaded.program.files) loadedRules_ += file.rules.size();
  files_ = loaded.program.files.size();
  replaced_ = loaded.replaced;
  shadowed_ = loaded.shadowed;
  std::map<std::string, std::size_t> positions;
  for (const dsl::Diagnostic& each : loaded.diagnostics.all()) {
    if (each.severity == dsl::Severity::Warning && !each.skips) {
      warnings_.push_back(each);
      continue;
    }
    const std::string name = each.subject.empty()
                                 ? std::filesystem::path(each.path).filename().string() + ": " + each.message
                                 : each.subject;
    if (const auto [earlier, isNew] = positions.emplace(name, entries_.size()); !isNew) {
      entries_[earlier->second].message.append("\n").append(each.message);
      continue;
    }
    add({name, each.path, each.position.line, each.skips ? Outcome::Skipped : Outcome::Error, each.message, 0,
         loaded.skipped.contains(name)});
  }
}

std::size_t Report::count(Outcome outcome) const {
  return std::ranges::count_if(entries_, [&](const ReportEntry& entry) {
    return entry.isRule && std::min(entry.outcome, Outcome::Skipped) == outcome;
  });
}

std::size_t Report::compiled() const { return loadedRules_ + replaced_; }

std::string Report::summary() const {
  std::ostringstream line;
  line << counted(compiled() + count(Outcome::Skipped), "rule") << " in " << counted(files_, "file") << ": "
       << compiled() << " compiled";
  if (replaced_ + shadowed_ > 0) line << " (" << replaced_ << " replaced, " << shadowed_ << " shadowed)";
  if (command_ == "verify") {
    line << ", " << count(Outcome::Verified) << " verified, " << count(Outcome::Wrong) << " wrong, "
         << count(Outcome::NoInstance) << " with no instance";
  }
  line << ", " << count(Outcome::Skipped) << " skipped";
  return line.str();
}

// A rule that was only unchecked and is now wrong has a new fault.
bool Report::isKnown(const ReportEntry& entry) const {
  const auto known = known_.find(entry.name);
  return known != known_.end() && (known->second || entry.outcome != Outcome::Wrong);
}

bool Report::fails(const ReportEntry& entry) const {
  return entry.isFault() && (options_.baseline.empty() ? entry.outcome != Outcome::Skipped : !isKnown(entry));
}

std::string Report::json() const {
  Json counts{{"rules", compiled() + count(Outcome::Skipped)},
              {"files", files_},
              {"compiled", compiled()},
              {"replaced", replaced_},
              {"shadowed", shadowed_}};
  if (command_ == "verify") {
    counts["verified"] = count(Outcome::Verified);
    counts["wrong"] = count(Outcome::Wrong);
    counts["no_instance"] = count(Outcome::NoInstance);
  }
  counts["skipped"] = count(Outcome::Skipped);
  Json faults = Json::array();
  Json rules = Json::array();
  for (const ReportEntry& entry : entries_) {
    Json item{{"name", entry.name}, {"file", entry.path}, {"line", entry.line}, {"status", nameOf(entry.outcome)}};
    if (entry.isRule) rules.push_back(item);
    if (!entry.isFault()) continue;
    item["message"] = entry.message;
    item["known"] = isKnown(entry);
    faults.push_back(std::move(item));
  }
  Json warnings = Json::array();
  for (const dsl::Diagnostic& each : warnings_) {
    warnings.push_back({{"file", each.path},
                        {"line", each.position.line},
                        {"column", each.position.column},
                        {"message", each.message}});
  }
  const Json report{
      {"command", command_}, {"summary", counts}, {"faults", faults}, {"warnings", warnings}, {"rules", rules}};
  return report.dump(1, ' ', false, Json::error_handler_t::replace) + "\n";
}

// A fault that does not fail the run is a skipped test.
std::string Report::junit() const {
  std::size_t failures = 0;
  std::size_t skipped = 0;
  std::ostringstream cases;
  for (const ReportEntry& entry : entries_) {
    const std::string path = xmlEscaped(entry.path);
    cases << "    <testcase name=\"" << xmlEscaped(entry.name) << "\" classname=\"" << path << "\" file=\"" << path
          << "\" line=\"" << entry.line << "\" time=\"" << std::to_string(entry.milliseconds / 1000) << '"';
    if (!entry.isFault()) {
      cases << "/>\n";
      continue;
    }
    ++(fails(entry) ? failures : skipped);
    cases << ">\n      <" << (fails(entry) ? std::string("failure type=\"") + nameOf(entry.outcome) + '"' : "skipped")
          << " message=\"" << xmlEscaped(entry.message) << "\"/>\n    </testcase>\n";
  }
  std::ostringstream xml;
  xml << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite name=\"rulec " << command_
      << "\" tests=\"" << entries_.size() << "\" failures=\"" << failures << "\" errors=\"0\" skipped=\"" << skipped
      << "\">\n"
      << cases.str() << "  </testsuite>\n</testsuites>\n";
  return xml.str();
}

bool Report::finish() const {
  if (!options_.json.empty()) writeReport(options_.json, json());
  if (!options_.junit.empty()) writeReport(options_.junit, junit());
  std::size_t fresh = 0;
  for (const ReportEntry& entry : entries_) {
    if (!fails(entry)) continue;
    ++fresh;
    if (options_.baseline.empty()) continue;
    std::fprintf(stderr, "%s:%d: error: not in the baseline: %s (%s)\n", entry.path.c_str(), entry.line,
                 entry.name.c_str(), nameOf(entry.outcome));
  }
  if (!options_.baseline.empty()) {
    const std::size_t faults = std::ranges::count_if(entries_, &ReportEntry::isFault);
    std::fprintf(text(), "%s, %zu in the baseline\n", counted(fresh, "new fault").c_str(), faults - fresh);
  }
  return fresh == 0;
}

}  // namespace integrum::rulec
