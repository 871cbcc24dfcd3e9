// The library of Rubi's dialect: the text of compiler/dialects/rubi/, which the build puts into the compiler.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace integrum::compiler {

struct LibraryFile {
  std::string_view name;
  std::string_view text;
};

std::span<const LibraryFile> rubiLibrary();

inline constexpr std::string_view kInertHeads[] = {"sin", "cos", "tan", "cot", "sec", "csc"};

// What the compiler itself calls in the library.
inline constexpr const char* kActivation = "ActivateTrig";
inline constexpr const char* kPreparation = "EvaluateTrig";
inline constexpr const char* kTrigCall = "EvaluateTrigCall";
inline constexpr const char* kTrigProduct = "EvaluateTrigProduct";

inline constexpr const char* kDialectHint = "; --dialect rubi accepts this";

// kDialectHint if the dialect has a function or form of this name and arity, else nothing.
std::string dialectHintFor(std::string_view name, int arity);

}  // namespace integrum::compiler
