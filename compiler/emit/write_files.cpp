// Brings a folder up to date with the generated files.
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "compiler/emit/code.h"
#include "compiler/emit/emit.h"

namespace integrum::compiler {
namespace {

namespace fs = std::filesystem;

// Empty if there is no such file.
std::string contentsOf(const fs::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

void writeIfChanged(const fs::path& path, const std::string& text) {
  const std::string old = contentsOf(path);
  if (old == text) return;
  if (!old.empty() && !old.starts_with(kGeneratedBanner)) {
    throw std::runtime_error(cat(path.string(), " was not written by rulec; move it, or choose another folder"));
  }
  std::error_code ignored;  // The write then fails, and says where.
  fs::create_directories(path.parent_path(), ignored);
  std::ofstream out(path, std::ios::binary);
  if (!(out << text).flush()) throw std::runtime_error("cannot write " + path.string());
}

// Of subfolders only rules/ is searched: another may hold another rule set.
void removeStale(const GeneratedFiles& files, const fs::path& root, const fs::path& folder) {
  const std::vector<fs::directory_entry> entries(fs::directory_iterator(root / folder), {});
  for (const fs::directory_entry& entry : entries) {
    const fs::path relative = folder / entry.path().filename();
    if (entry.is_symlink()) continue;
    if (entry.is_directory()) {
      if (*relative.begin() != "rules" || fs::is_empty(entry)) continue;
      removeStale(files, root, relative);
      if (fs::is_empty(entry)) fs::remove(entry);
    } else if ((relative.extension() == ".cpp" || relative.extension() == ".h") &&
               !files.contains(relative.lexically_normal().generic_string()) &&
               contentsOf(entry).starts_with(kGeneratedBanner)) {
      fs::remove(entry);
    }
  }
}

}  // namespace

void writeGeneratedFiles(const GeneratedFiles& files, const std::string& directory) {
  GeneratedFiles normal;
  for (const auto& [path, text] : files) {
    writeIfChanged(fs::path(directory) / path, text);
    normal[fs::path(path).lexically_normal().generic_string()];
  }
  removeStale(normal, directory, {});
}

}  // namespace integrum::compiler
