// Manifests, loaders, folders and lone files.
#include "compiler/front/rule_files.h"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "compiler/front/context.h"
#include "dsl/package.h"
#include "runtime/io/text_decoding.h"
#include "runtime/io/utf8.h"

namespace integrum::compiler {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kManifestName = "manifest.txt";
constexpr std::string_view kLoadedFolder = "IntegrationRules";

// One spelling for each file, however it was reached.
fs::path identityOf(const fs::path& path) {
  std::error_code error;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path.lexically_normal() : resolved;
}

bool isFolder(const fs::path& path) {
  std::error_code error;
  return fs::is_directory(path, error);
}

bool isPlainFile(const fs::path& path) {
  std::error_code error;
  return fs::is_regular_file(path, error);
}

bool liesUnder(const fs::path& path, const fs::path& folder) {
  const fs::path relative = identityOf(path).lexically_relative(identityOf(folder));
  return !relative.empty() && *relative.begin() != "..";
}

// The nearest manifest in or above a folder, or an empty path.
fs::path enclosingManifest(const fs::path& folder) {
  fs::path spelled = folder;
  for (fs::path at = identityOf(folder.empty() ? "." : folder);; at = at.parent_path(), spelled /= "..") {
    if (isPlainFile(at / kManifestName)) {
      const fs::path manifest = (spelled / kManifestName).lexically_normal();
      return identityOf(manifest) == identityOf(at / kManifestName) ? manifest : at / kManifestName;
    }
    if (at == at.parent_path()) return {};
  }
}

// The IntegrationRules folder that a path is or lies in, spelled from that path if it can be; or an empty path.
fs::path enclosingLoadedFolder(const fs::path& path) {
  for (const fs::path& start : {path.lexically_normal(), identityOf(path)}) {
    for (fs::path at = start; at.has_relative_path(); at = at.parent_path()) {
      if (at.filename() == kLoadedFolder && liesUnder(path, at)) return at;
    }
  }
  return {};
}

bool isLoader(const fs::path& path) {
  dsl::Diagnostics unused;
  const std::optional<dsl::Source> source = isPlainFile(path) ? readSource(path.string(), unused) : std::nullopt;
  return source && !dsl::loadedFiles(*source).empty();
}

// Rubi.m if that is one, else the first by name, or an empty path.
fs::path loaderIn(const fs::path& folder) {
  if (isLoader(folder / "Rubi.m")) return folder / "Rubi.m";
  std::set<fs::path> files;
  std::error_code error;
  for (fs::directory_iterator at(folder.empty() ? "." : folder, error), end; !error && at != end; at.increment(error)) {
    if (at->path().extension() == ".m") files.insert(folder / at->path().filename());
  }
  const auto loader = std::ranges::find_if(files, isLoader);
  return loader == files.end() ? fs::path() : *loader;
}

// Older editors leave such bytes in comments. Anywhere else the lexer then refuses the character, and shows it.
std::string withLatin1AsUtf8(std::string_view bytes) {
  if (bytes.find('\0') != std::string_view::npos) return std::string(bytes);  // UTF-16, or no text at all.
  std::string text;
  while (!bytes.empty()) {
    const core::Character character = core::firstCharacter(bytes);
    core::appendCharacter(character.bytes == 0 ? static_cast<unsigned char>(bytes[0]) : character.code, text);
    bytes.remove_prefix(std::max<std::size_t>(character.bytes, 1));
  }
  return text;
}

class RuleFileFinder {
 public:
  RuleFileFinder(dsl::Diagnostics& diagnostics, Dialect dialect) : diagnostics_(diagnostics), dialect_(dialect) {}

  void add(const fs::path& path) {
    const bool isRubi = dialect_ == Dialect::Rubi;
    const bool holdsLoadedFolder = isRubi && isFolder(path / kLoadedFolder);
    if (const fs::path loader = holdsLoadedFolder ? loaderIn(path) : path; isRubi && isLoader(loader)) {
      for (RulePath& file : readLoader(loader, true)) request(std::move(file));
    } else if (const fs::path root = isRubi ? enclosingLoadedFolder(path) : fs::path();
               !root.empty() && path.extension() != ".txt") {
      addLoaded(path, root);
    } else if (isFolder(path)) {
      addFolder(path);
    } else if (path.extension() == ".txt" && path.stem().string().ends_with("manifest")) {
      addManifest(path, path.has_parent_path() ? path.parent_path() : ".", path.filename() == kManifestName);
    } else {
      addFile(path);
    }
    for (std::vector<RulePath>* files : {&found_.requested, &candidates_}) {
      for (RulePath& file : *files) {
        if (file.origin < 0) file.origin = paths_;
      }
    }
    ++paths_;
  }

  RulePaths finish() && {
    for (RulePath& file : candidates_) {
      if (seen_.insert(identityOf(file.path)).second) found_.neighbours.push_back(std::move(file));
    }
    return std::move(found_);
  }

 private:
  void request(RulePath file) {
    if (!seen_.insert(identityOf(file.path)).second) return;
    // Files of one name from different folders must not share a generated source.
    if (const int uses = ++nameUses_[file.name]; uses > 1) {
      file.name = fs::path(file.name).replace_extension().generic_string() + "-" + std::to_string(uses) + ".m";
    }
    found_.requested.push_back(std::move(file));
  }

  // The files that a manifest lists and that exist. Those that do not are errors if they lie under `strictFolder`.
  std::vector<RulePath> readManifest(const fs::path& manifest, const fs::path& strictFolder) {
    std::vector<RulePath> files;
    const std::optional<dsl::Source> source = readSource(manifest.string(), diagnostics_);
    if (!source) return files;
    for (int number = 1; number <= source->positionOf(source->text().size()).line; ++number) {
      std::string_view entry = source->line(number);
      entry = entry.substr(0, entry.find('#'));
      entry = entry.substr(0, entry.find_last_not_of(" \t") + 1);
      if (entry.empty()) continue;
      entry.remove_prefix(entry.find_first_not_of(" \t"));
      const fs::path path = (manifest.parent_path() / entry).lexically_normal();
      if (isPlainFile(path)) {
        files.push_back({path.string(), fs::path(entry).lexically_normal().generic_string()});
      } else if (!strictFolder.empty() && belongsTo(path, manifest, strictFolder)) {
        const std::size_t begin = entry.data() - source->text().data();
        diagnostics_.error(*source, {begin, begin + entry.size()}, "there is no rule file " + inQuotes(entry));
      }
    }
    return files;
  }

  // The files that a loader names and that exist. The others are errors if it is `strict`.
  std::vector<RulePath> readLoader(const fs::path& loader, bool strict) {
    std::vector<RulePath> files;
    const std::optional<dsl::Source> source = readSource(loader.string(), diagnostics_);
    if (!source) return files;
    for (const dsl::LoadedFile& entry : dsl::loadedFiles(*source)) {
      const std::string name = entry.path.ends_with(".m") ? entry.path : entry.path + ".m";
      const fs::path path = (loader.parent_path() / kLoadedFolder / name).lexically_normal();
      if (isPlainFile(path)) {
        files.push_back({path.string(), name});
      } else if (strict) {
        diagnostics_.error(*source, entry.span, "there is no rule file " + inQuotes(path.string()));
      }
    }
    return files;
  }

  // A file or folder in `root`, whose other files are those of the loader beside it, or else all.
  void addLoaded(const fs::path& path, const fs::path& root) {
    std::vector<RulePath> files;
    if (const fs::path loader = loaderIn(root.parent_path()); !loader.empty()) {
      files = readLoader(loader, false);
    } else {
      for (const fs::path& file : ruleFilesUnder(root))
        files.push_back({file.string(), file.lexically_relative(root).generic_string()});
    }
    const auto isWanted = [&](const RulePath& file) { return liesUnder(file.path, path); };
    if (!isFolder(path)) {
      request({path.string(), identityOf(path).lexically_relative(identityOf(root)).generic_string()});
    } else if (std::ranges::none_of(files, isWanted)) {
      diagnostics_.fileError(path.string(), "the folder holds no rule files (*.m) that are loaded");
    }
    for (RulePath& file : files) {
      if (isWanted(file)) {
        request(std::move(file));
      } else {
        candidates_.push_back(std::move(file));
      }
    }
  }

  // A manifest's own folder stands for all that it lists, even outside that folder.
  static bool belongsTo(const fs::path& file, const fs::path& manifest, const fs::path& folder) {
    return liesUnder(manifest, folder) || liesUnder(file, folder);
  }

  std::vector<fs::path> ruleFilesUnder(const fs::path& folder) {
    std::vector<fs::path> files;
    std::error_code error;
    for (fs::recursive_directory_iterator at(folder, error), end; !error && at != end; at.increment(error)) {
      const fs::path& path = at->path();
      const bool hidden = path.filename().string().starts_with('.');  // Editors' lock files, for one.
      if (hidden) at.disable_recursion_pending();
      if (!hidden && path.extension() == ".m" && !isFolder(path)) files.push_back(path);
    }
    if (error) diagnostics_.fileError(folder.string(), "cannot list the folder: " + error.message());
    std::sort(files.begin(), files.end());
    return files;
  }

  void addManifest(const fs::path& manifest, const fs::path& folder, bool mustListAll) {
    std::set<fs::path> listed;
    for (RulePath& file : readManifest(manifest, folder)) {
      listed.insert(identityOf(file.path));
      if (belongsTo(file.path, manifest, folder)) {
        request(std::move(file));
      } else {
        candidates_.push_back(std::move(file));
      }
    }
    if (!mustListAll) return;
    for (const fs::path& file : ruleFilesUnder(folder)) {
      if (listed.insert(identityOf(file)).second) {
        diagnostics_.fileError(file.lexically_normal().string(), "the file is not listed in " + manifest.string());
      }
    }
  }

  void addFolder(const fs::path& folder) {
    if (const fs::path manifest = enclosingManifest(folder); !manifest.empty()) {
      addManifest(manifest, folder, true);
      return;
    }
    const std::vector<fs::path> files = ruleFilesUnder(folder);
    if (files.empty()) diagnostics_.fileError(folder.string(), "the folder holds no rule files (*.m)");
    for (const fs::path& file : files) request({file.string(), file.lexically_relative(folder).generic_string()});
  }

  void addFile(const fs::path& file) {
    RulePath requested{file.string(), file.filename().string()};
    if (const fs::path manifest = enclosingManifest(file.parent_path()); !manifest.empty()) {
      const std::vector<RulePath> listed = readManifest(manifest, {});
      candidates_.insert(candidates_.end(), listed.begin(), listed.end());
      requested.name = identityOf(file).lexically_relative(identityOf(manifest).parent_path()).generic_string();
    }
    request(std::move(requested));
  }

  dsl::Diagnostics& diagnostics_;
  Dialect dialect_;
  RulePaths found_;
  std::vector<RulePath> candidates_;  // Neighbours, unless a later path requests them.
  std::set<fs::path> seen_;
  std::map<std::string, int> nameUses_;
  int paths_ = 0;
};

}  // namespace

RulePaths findRuleFiles(const std::vector<std::string>& paths, dsl::Diagnostics& diagnostics, Dialect dialect) {
  RuleFileFinder finder(diagnostics, dialect);
  for (const std::string& path : paths) finder.add(path);
  return std::move(finder).finish();
}

std::optional<dsl::Source> readSource(const std::string& path, dsl::Diagnostics& diagnostics) {
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    diagnostics.fileError(path, "cannot open the file");
    return std::nullopt;
  }
  return decodeSource(path, std::string(std::istreambuf_iterator<char>(file), {}), diagnostics);
}

std::optional<dsl::Source> decodeSource(const std::string& path, std::string_view bytes,
                                        dsl::Diagnostics& diagnostics) {
  try {
    return dsl::Source(path, core::decodeText(withLatin1AsUtf8(bytes)));
  } catch (const core::InputError& error) {
    diagnostics.fileError(path, error.what());
    return std::nullopt;
  }
}

}  // namespace integrum::compiler
