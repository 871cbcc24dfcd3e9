// What the readers make of a text, as strings that tables of cases can hold.
#pragma once

#include <gtest/gtest.h>

#include <span>
#include <string>
#include <utility>

#include "runtime/expr/declarations.h"
#include "runtime/io/problem.h"
#include "runtime/io/reader.h"
#include "tests/support/random_expr.h"

namespace integrum::core {

using TextPair = std::pair<std::string, std::string>;

// "column: cause", or "accepted".
template <class Read>
std::string complaintOf(const Read& reading) {
  try {
    reading();
    return "accepted";
  } catch (const InputError& error) {
    return std::to_string(error.column()) + ": " + error.what();
  }
}

// Int[f, x], or the operator's call.
inline Expr questionOf(const Problem& problem) {
  return problem.operatorCall ? problem.operatorCall : call(Builtin::Int, {problem.integrand, problem.variable});
}

// Each text poses the problem beside it, which is in Wolfram syntax, and gets no warning.
inline void expectProblems(std::span<const TextPair> cases, EulersE euler = EulersE::Nowhere) {
  for (const TextPair& entry : cases) {
    const std::string complaint = complaintOf([&] {
      const Problem problem = readProblem(entry.first, variable(), euler);
      EXPECT_EQ(questionOf(problem), read(entry.second)) << entry.first;
      EXPECT_EQ(problem.warnings, std::vector<std::string>()) << entry.first;
    });
    EXPECT_EQ(complaint, "accepted") << entry.first;
  }
}

struct DoubtfulText {
  std::string text;
  std::string problem;
  std::string warning;  // A part of the first.
};

inline void expectWarnings(std::span<const DoubtfulText> cases, EulersE euler = EulersE::Nowhere) {
  for (const DoubtfulText& entry : cases) {
    const std::string complaint = complaintOf([&] {
      const Problem problem = readProblem(entry.text, variable(), euler);
      EXPECT_EQ(questionOf(problem), read(entry.problem)) << entry.text;
      const std::string first = problem.warnings.empty() ? "no warning" : problem.warnings[0];
      EXPECT_NE(first.find(entry.warning), std::string::npos) << entry.text << " gives " << first;
    });
    EXPECT_EQ(complaint, "accepted") << entry.text;
  }
}

// Each text is refused, with a complaint that starts as the text beside it.
inline void expectRefusals(std::span<const TextPair> cases) {
  for (const TextPair& entry : cases) {
    const std::string complaint = complaintOf([&] { readProblem(entry.first, variable()); });
    EXPECT_TRUE(complaint.starts_with(entry.second)) << entry.first << " gives " << complaint;
  }
}

}  // namespace integrum::core
