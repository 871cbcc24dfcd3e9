// Runs shell commands on scratch files, for tests of programs.
#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>

namespace integrum::test {

class ScratchFile {
 public:
  explicit ScratchFile(std::string_view bytes = "") {
    const char* folder = std::getenv("TMPDIR");
    path_ = std::string(folder == nullptr ? "/tmp" : folder) + "/integrum-test-XXXXXX";
    const int descriptor = mkstemp(path_.data());
    if (descriptor < 0) throw std::runtime_error("cannot create " + path_);
    close(descriptor);
    std::ofstream(path_, std::ios::binary) << bytes;
  }
  ~ScratchFile() { std::remove(path_.c_str()); }
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;

  const std::string& path() const { return path_; }
  std::string contents() const {
    std::ostringstream bytes;
    bytes << std::ifstream(path_, std::ios::binary).rdbuf();
    return bytes.str();
  }

 private:
  std::string path_;
};

struct ShellRun {
  int exitCode;
  std::string output;
  std::string errors;
};

inline ShellRun runShell(const std::string& command, std::string_view input = "") {
  const ScratchFile in(input);
  const ScratchFile out;
  const ScratchFile err;
  const std::string line = "(" + command + ") <'" + in.path() + "' >'" + out.path() + "' 2>'" + err.path() + "'";
  const int status = std::system(line.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, out.contents(), err.contents()};
}

}  // namespace integrum::test
