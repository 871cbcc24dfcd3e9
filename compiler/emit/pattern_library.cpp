// Names pattern functions and deals them out over the shards.
#include "compiler/emit/pattern_library.h"

#include "compiler/emit/pattern_writer.h"
#include "compiler/support/stable_hash.h"
#include "compiler/tree/pattern_facts.h"

namespace integrum::compiler {

std::string PatternLibrary::part(const Pattern& pattern) {
  const std::string key = patternKey(pattern);
  std::string name = hashedName("part", key);
  if (functions_.contains(name)) return name;
  PatternWriter writer(*this);
  writer.match(pattern, "subject");
  Code code;
  appendComment(code, key);
  code.push_back(cat("void ", name, "(Matcher& m, Expr subject) {"));
  append(code, writer.finish({&pattern, 1}));
  append(code, {"}", ""});
  functions_[name] = {std::move(code), writer.callees()};
  return name;
}

std::string PatternLibrary::arguments(const std::vector<Pattern>& patterns) {
  std::vector<std::string> keys;
  keys.reserve(patterns.size());
  for (const Pattern& pattern : patterns) keys.push_back(patternKey(pattern));
  std::string name = hashedName("arguments", joined(keys));
  if (functions_.contains(name)) return name;
  PatternWriter writer(*this);
  for (std::size_t i = 0; i < patterns.size(); ++i) writer.match(patterns[i], cat("arguments[", i, "]"));
  Code code;
  appendComment(code, joined(keys));
  code.push_back(cat("void ", name, "(Matcher& m, const Expr*", patterns.empty() ? "" : " arguments", ") {"));
  append(code, writer.finish(patterns));
  append(code, {"}", ""});
  functions_[name] = {std::move(code), writer.callees()};
  return name;
}

Code PatternLibrary::shard(int index) const {
  std::set<std::string> callees;
  Code definitions;
  for (const auto& [name, function] : functions_) {
    if (static_cast<int>((stableHash(name) >> 32) % kShards) != index) continue;
    callees.insert(function.callees.begin(), function.callees.end());
    append(definitions, function.code);
  }
  Code code;
  for (const std::string& callee : callees) code.push_back(cat("PatternFunction ", callee, ";"));
  if (!code.empty()) code.emplace_back();
  append(code, definitions);
  return code;
}

}  // namespace integrum::compiler
