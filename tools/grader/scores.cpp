// Adds up grades, and reads and writes scores.
#include "tools/grader/scores.h"

#include <algorithm>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>

namespace integrum::grader {
namespace {

struct Score {
  std::size_t problems = 0;
  std::size_t solved = 0;
  std::size_t a = 0;
};

std::map<std::string, Score> readScores(std::istream& stream, const std::string& path) {
  std::map<std::string, Score> scores;
  int number = 0;
  for (std::string line; std::getline(stream, line);) {
    ++number;
    std::istringstream fields(line);
    std::string name;
    if (!(fields >> name) || name.starts_with('#')) continue;
    Score& score = scores[name];
    if (!(fields >> score.problems >> score.solved >> score.a)) {
      throw std::runtime_error(path + ":" + std::to_string(number) + ": expected a file's name and three counts");
    }
  }
  return scores;
}

std::string shortfall(const Tally& file, const Score& score) {
  const auto against = [](std::size_t now, const char* what, std::size_t before) {
    return std::to_string(now) + what + ", where the score has " + std::to_string(before);
  };
  if (file.micros.size() != score.problems) return against(file.micros.size(), " problems graded", score.problems);
  if (file.solved() < score.solved) return against(file.solved(), " solved", score.solved);
  return file.a < score.a ? against(file.a, " graded A", score.a) : "";
}

}  // namespace

void Tally::add(const Graded& graded) {
  micros.push_back(graded.micros);
  a += graded.grade == Grade::A;
  b += graded.grade == Grade::B;
  c += graded.grade == Grade::C;
  failed += graded.grade == Grade::Failed;
  wrong += graded.grade == Grade::Wrong;
  unchecked += graded.unchecked;
  atLimit += graded.atLimit;
}

double Tally::percentOfCounted(std::size_t count) const {
  return 100.0 * static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(1, solved() + failed + wrong));
}

std::vector<Tally> tallyByFile(const std::vector<Problem>& problems, const std::vector<Graded>& results) {
  std::vector<Tally> files;
  std::map<std::string, std::size_t> positions;
  for (std::size_t i = 0; i < problems.size(); ++i) {
    const auto [position, isNew] = positions.try_emplace(problems[i].file, files.size());
    if (isNew) files.emplace_back().name = problems[i].file;
    files[position->second].add(results[i]);
  }
  return files;
}

std::vector<std::string> shortfalls(const std::vector<Tally>& files, const std::string& scoresPath) {
  std::ifstream stream(scoresPath);
  if (!stream) throw std::runtime_error("cannot read " + scoresPath);
  const std::map<std::string, Score> scores = readScores(stream, scoresPath);
  std::vector<std::string> found;
  for (const Tally& file : files) {
    const auto score = scores.find(file.name);
    const std::string fault = score == scores.end() ? "no score in " + scoresPath : shortfall(file, score->second);
    if (!fault.empty()) found.push_back(file.name + ": " + fault);
  }
  return found;
}

void writeScores(const std::vector<Tally>& files, const std::string& scoresPath) {
  std::ifstream old(scoresPath);
  std::map<std::string, Score> scores = readScores(old, scoresPath);
  for (const Tally& file : files) scores[file.name] = {file.micros.size(), file.solved(), file.a};
  std::ofstream stream(scoresPath);
  stream << "# file, problems, solved, graded A\n";
  for (const auto& [name, score] : scores) {
    stream << name << ' ' << score.problems << ' ' << score.solved << ' ' << score.a << '\n';
  }
  if (!stream.flush()) throw std::runtime_error("cannot write " + scoresPath);
}

}  // namespace integrum::grader
