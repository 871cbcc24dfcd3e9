// Finds problem files, splits their lines into fields, and selects among the problems.
#include "tools/grader/problems.h"

#include <algorithm>
#include <charconv>
#include <climits>
#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <stdexcept>

#include "tools/grader/intervals.h"

namespace integrum::grader {
namespace {

constexpr const char* kProblemForm = "{integrand, variable, steps, best antiderivative}";

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r") + 1 - first);
}

// Comments nest and span lines, so their depth is carried from one line to the next.
std::string withoutComments(std::string_view line, int& depth) {
  if (depth == 0 && line.find("(*") == std::string_view::npos) return std::string(line);
  std::string kept;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::string_view pair = line.substr(at, 2);
    if (pair == "(*" || (pair == "*)" && depth > 0)) {
      depth += pair == "(*" ? 1 : -1;
      ++at;
    } else if (depth == 0) {
      kept += line[at];
    }
  }
  return kept;
}

// The items of the list that opens the line; none if it does not close.
std::vector<std::string> fieldsOf(std::string_view line) {
  std::vector<std::string> fields;
  int depth = 0;
  std::size_t start = 1;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (c == '(' || c == '[' || c == '{') ++depth;
    if (c == ')' || c == ']' || c == '}') --depth;
    if (depth == 0 || (depth == 1 && c == ',')) {
      fields.emplace_back(trimmed(line.substr(start, at - start)));
      start = at + 1;
    }
    if (depth == 0) return fields;
  }
  return {};
}

struct ProblemSource {
  std::filesystem::path path;
  int firstLine = 1;
  int lastLine = INT_MAX;
};

ProblemSource parseSource(const std::string& source) {
  const std::size_t colon = source.rfind(':');
  if (colon == std::string::npos || std::filesystem::exists(source)) return {source};
  ProblemSource parsed{source.substr(0, colon)};
  const char* const end = source.data() + source.size();
  std::from_chars_result read = std::from_chars(source.data() + colon + 1, end, parsed.firstLine);
  parsed.lastLine = parsed.firstLine;
  if (read.ec == std::errc() && *read.ptr == '-') read = std::from_chars(read.ptr + 1, end, parsed.lastLine);
  if (read.ec != std::errc() || read.ptr != end) throw std::runtime_error(source + ": expected LINE or FIRST-LAST");
  return parsed;
}

std::vector<std::filesystem::path> filesUnder(const std::filesystem::path& path) {
  if (!std::filesystem::is_directory(path)) return {path};
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
    const std::filesystem::path extension = entry.path().extension();
    if (entry.is_regular_file() && (extension == ".m" || extension == ".jsonl")) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::string contentsOf(const std::filesystem::path& path) {
  const std::ifstream stream(path, std::ios::binary);
  if (!stream) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream contents;
  contents << stream.rdbuf();
  return std::move(contents).str();
}

}  // namespace

std::vector<Problem> parseProblems(std::string_view text, const std::string& file) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  std::vector<Problem> problems;
  int commentDepth = 0;
  int firstMalformed = 0;
  for (int number = 1; !text.empty(); ++number) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    const std::string line = withoutComments(text.substr(0, length), commentDepth);
    text.remove_prefix(std::min(length + 1, text.size()));
    if (!trimmed(line).starts_with('{')) continue;
    std::vector<std::string> fields = fieldsOf(trimmed(line));
    if (fields.size() >= 4) {
      problems.push_back({file, number, std::move(fields[0]), std::move(fields[1]), std::move(fields[3])});
    } else if (firstMalformed == 0) {
      firstMalformed = number;
    }
  }
  if (firstMalformed != 0 && !problems.empty()) {
    throw std::runtime_error(file + ":" + std::to_string(firstMalformed) + ": expected " + kProblemForm);
  }
  return problems;
}

std::vector<Problem> readProblems(const std::vector<std::string>& sources, std::vector<std::string>* skipped) {
  const auto skip = [&](const std::filesystem::path& path) {
    if (skipped != nullptr) skipped->push_back(path.string() + " holds no problem");
  };
  std::vector<Problem> problems;
  for (const std::string& text : sources) {
    const ProblemSource source = parseSource(text);
    const std::size_t before = problems.size();
    const std::vector<std::filesystem::path> files = filesUnder(source.path);
    if (files.empty()) skip(source.path);
    for (const std::filesystem::path& file : files) {
      const auto parse = file.extension() == ".jsonl" ? parseIntervalProblems : parseProblems;
      std::vector<Problem> found = parse(contentsOf(file), file.filename().string());
      if (found.empty()) skip(file);
      for (Problem& problem : found) {
        if (problem.line >= source.firstLine && problem.line <= source.lastLine) problems.push_back(std::move(problem));
      }
    }
    const bool namesLines = source.lastLine != INT_MAX;
    if (namesLines && problems.size() == before) throw std::runtime_error("no problems in " + text);
  }
  if (problems.empty()) {
    const std::string place = sources.size() == 1 ? sources.front() : "any of the files";
    throw std::runtime_error("no problems in " + place + ": expected lines of the form " + kProblemForm);
  }
  return problems;
}

void keepEvery(std::vector<Problem>& problems, std::size_t stride) {
  std::vector<Problem> kept;
  for (std::size_t i = 0; i < problems.size(); i += stride) kept.push_back(std::move(problems[i]));
  problems = std::move(kept);
}

void keepSample(std::vector<Problem>& problems, std::size_t count) {
  std::mt19937_64 random(1);
  std::vector<Problem> kept;
  // Selection sampling by hand, as std::sample differs between standard libraries.
  for (std::size_t i = 0; i < problems.size(); ++i) {
    if (random() % (problems.size() - i) < count - kept.size()) kept.push_back(std::move(problems[i]));
  }
  problems = std::move(kept);
}

}  // namespace integrum::grader
