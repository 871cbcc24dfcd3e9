// Reads interval problems, and compares F(upper) - F(lower) with their values.
#include "tools/grader/intervals.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <stdexcept>

#include "runtime/expr/structure.h"
#include "runtime/io/reader.h"

namespace integrum::grader {
namespace {

using JsonFields = std::map<std::string, std::string>;

// Gives each string, number or word of a JSON value under its path, such as "/cases/0/value/1".
class JsonFlattener {
 public:
  explicit JsonFlattener(std::string_view text) : rest_(text) {}

  JsonFields whole() {
    readValue("");
    if (peek() != '\0') throw std::runtime_error("text follows the JSON object");
    return std::move(fields_);
  }

 private:
  char peek() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r"), rest_.size()));
    return rest_.empty() ? '\0' : rest_[0];
  }

  bool accept(char sign) {
    if (peek() != sign) return false;
    rest_.remove_prefix(1);
    return true;
  }

  void expect(char sign) {
    if (!accept(sign)) throw std::runtime_error(std::string("expected '") + sign + "' in the JSON object");
  }

  // Formulas need no escape but that of a character by itself.
  std::string readString() {
    expect('"');
    std::string text;
    for (; !rest_.empty() && rest_[0] != '"'; rest_.remove_prefix(1)) {
      if (rest_[0] == '\\' && rest_.size() > 1) rest_.remove_prefix(1);
      text += rest_[0];
    }
    expect('"');
    return text;
  }

  void readValue(const std::string& path) {
    constexpr std::size_t kLongestPath = 200;
    if (path.size() > kLongestPath) throw std::runtime_error("the JSON object is nested too deeply");
    const char opener = peek();
    if (accept('{') || accept('[')) return readItems(path, opener == '{' ? '}' : ']');
    if (opener == '"') {
      fields_[path] = readString();
      return;
    }
    const std::string_view word = rest_.substr(0, rest_.find_first_of(",]} "));
    fields_[path] = word;
    rest_.remove_prefix(word.size());
  }

  void readItems(const std::string& path, char closer) {
    for (int index = 0; !accept(closer); ++index) {
      if (index > 0) expect(',');
      const std::string key = closer == '}' ? readString() : std::to_string(index);
      if (closer == '}') expect(':');
      readValue(std::string(path).append("/").append(key));
    }
  }

  std::string_view rest_;
  JsonFields fields_;
};

const std::string& requiredField(const JsonFields& fields, const std::string& name) {
  const auto found = fields.find("/" + name);
  if (found == fields.end()) throw std::runtime_error("expected the field \"" + name + "\"");
  return found->second;
}

double decimalField(const JsonFields& fields, const std::string& name) {
  const std::string& text = requiredField(fields, name);
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != '\0') throw std::runtime_error("'" + text + "' is not a number");
  return value;
}

std::string optionalField(const JsonFields& fields, const std::string& name, const char* otherwise) {
  return fields.contains("/" + name) ? requiredField(fields, name) : otherwise;
}

Problem intervalProblem(const JsonFields& fields, const std::string& file, int line) {
  Problem problem{file, line, requiredField(fields, "integrand"), "x", optionalField(fields, "best", kUnknownAnswer)};
  Interval interval{requiredField(fields, "lower"), requiredField(fields, "upper"),
                    optionalField(fields, "assume", "")};
  for (int index = 0;; ++index) {
    const std::string path = "cases/" + std::to_string(index);
    if (!fields.contains("/" + path + "/value/0")) break;
    IntegralCase& added = interval.cases.emplace_back();
    added.integral = {decimalField(fields, path + "/value/0"), decimalField(fields, path + "/value/1")};
    const std::string prefix = "/" + path + "/at/";
    for (const auto& [name, value] : fields) {
      if (name.starts_with(prefix)) added.at.emplace_back(name.substr(prefix.size()), value);
    }
  }
  problem.interval = std::move(interval);
  return problem;
}

}  // namespace

std::vector<Problem> parseIntervalProblems(std::string_view text, const std::string& file) {
  std::vector<Problem> problems;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (line.find_first_not_of(" \t\r") == std::string_view::npos) continue;
    try {
      problems.push_back(intervalProblem(JsonFlattener(line).whole(), file, number));
    } catch (const std::runtime_error& error) {
      throw std::runtime_error(file + ":" + std::to_string(number) + ": " + error.what());
    }
  }
  return problems;
}

bool isNear(core::Complex value, const IntegralCase& known) {
  return std::abs(value - known.integral) <= 1e-8 * std::abs(known.integral) + 1e-11;
}

IntervalVerdict checkOnInterval(core::Expr antiderivative, const Interval& interval) {
  const core::Expr lower = core::substitute(antiderivative, core::variable(), core::read(interval.lower));
  const core::Expr upper = core::substitute(antiderivative, core::variable(), core::read(interval.upper));
  const std::optional<core::Complex> start = core::evaluate(lower, {});
  const std::optional<core::Complex> rise = core::evaluate(upper - lower, {});
  if (!start || !rise) return {core::Verdict::Unchecked, "it has no value at a bound"};
  if (std::abs(start->imag()) + std::abs((*start + *rise).imag()) > 1e-12 * (1 + std::abs(*start))) {
    return {core::Verdict::Wrong, "it is not real at a bound"};
  }
  if (isNear(*rise, interval.cases.at(0))) {
    return {core::Verdict::Right, ""};
  }
  char reason[80];
  std::snprintf(reason, sizeof reason, "it rises by %.12g, not by %.12g", rise->real(),
                interval.cases[0].integral.real());
  return {core::Verdict::Wrong, reason};
}

}  // namespace integrum::grader
