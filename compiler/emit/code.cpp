// Lays out generated text, and spells names and literals.
#include "compiler/emit/code.h"

#include <algorithm>
#include <cctype>

#include "compiler/ir/fraction.h"
#include "compiler/support/stable_hash.h"
#include "runtime/expr/builtin.h"

namespace integrum::compiler {
namespace {

constexpr std::size_t kColumns = 120;

// The space at which to break: the least nested in the latter half of `width`, else the nearest; npos if none.
std::size_t breakPoint(std::string_view line, std::size_t width) {
  std::size_t best = std::string_view::npos;
  int bestNesting = 0;
  int nesting = 0;
  bool quoted = false;
  for (std::size_t i = 0; i < line.size() && (i <= width || best == std::string_view::npos); ++i) {
    const char c = line[i];
    if (c == '"') quoted = !quoted;
    if (quoted) {
      i += c == '\\' ? 1 : 0;
      continue;
    }
    nesting += static_cast<int>(c == '(' || c == '{') - static_cast<int>(c == ')' || c == '}');
    if (c != ' ' || i == 0 || std::string_view("+*=").find(line[i + 1]) != std::string_view::npos) continue;
    if (best == std::string_view::npos || best < width / 2 || nesting <= bestNesting) {
      best = i;
      bestNesting = nesting;
    }
  }
  return best;
}

void appendWrapped(std::string& text, std::string_view line, std::size_t indent) {
  const std::size_t continuation = indent + 4;
  while (indent + line.size() > kColumns) {
    const std::size_t at = breakPoint(line, kColumns - std::min(indent, kColumns / 2));
    if (at == std::string_view::npos) break;
    text.append(indent, ' ').append(line.substr(0, at)).append("\n");
    line.remove_prefix(at + 1);
    indent = continuation;
  }
  text.append(indent, ' ').append(line).append("\n");
}

}  // namespace

std::string joined(const std::vector<std::string>& pieces, std::string_view separator) {
  std::string text;
  for (const std::string& piece : pieces) text.append(&piece == pieces.data() ? "" : separator).append(piece);
  return text;
}

void append(Code& code, const Code& more) { code.insert(code.end(), more.begin(), more.end()); }

void appendComment(Code& code, std::string_view text) {
  while (!text.empty()) {
    std::string line(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    std::replace_if(
        line.begin(), line.end(), [](unsigned char c) { return c < ' '; }, ' ');
    line.erase(line.find_last_not_of(" \\") + 1);  // A last backslash would join the next line to the comment.
    code.push_back(line.empty() ? "//" : "// " + line);
  }
}

std::string render(const Code& code) {
  std::string text(kGeneratedBanner);
  std::size_t indent = 0;
  for (const std::string& line : code) {
    if (line.empty() || line.starts_with("//") || line.starts_with("namespace") || line.starts_with("}  // name")) {
      text.append(line.empty() ? 0 : indent, ' ').append(line).append("\n");
      continue;
    }
    if (line.front() == '}') indent -= 2;
    appendWrapped(text, line, indent);
    if (line.back() == '{') indent += 2;
  }
  return text;
}

Code sourceFile(std::string_view header, std::string_view ruleSet, const Code& body, const Code& coreDeclarations) {
  Code code{cat("#include \"runtime/match/", header, "\""), ""};
  if (!coreDeclarations.empty()) {
    code.emplace_back("namespace integrum::core {");
    append(code, coreDeclarations);
    append(code, {"}  // namespace integrum::core", ""});
  }
  append(code, {cat("namespace integrum::rule_sets::", ruleSet, " {"), "", "using namespace core;",
                "using namespace core::match;", ""});
  append(code, body);
  code.push_back(cat("}  // namespace integrum::rule_sets::", ruleSet));
  return code;
}

std::string hashedName(std::string_view prefix, std::string_view content) {
  return cat(prefix, "_", stableHashDigits(content, 12));
}

std::string identifierFrom(std::string_view text) {
  std::string name;
  for (const unsigned char c : text) {
    if (c < 128 && std::isalnum(c) != 0) {
      name += static_cast<char>(c);
    } else if (!name.empty() && name.back() != '_') {
      name += '_';
    }
  }
  return name;
}

bool isReservedWord(std::string_view name) {
  constexpr std::string_view kReserved =
      " alignas alignof and asm auto bitand bitor bool break case catch char class compl concept const consteval"
      " constexpr constinit continue decltype default delete do double else enum explicit export extern false float for"
      " friend goto if inline int long mutable namespace new noexcept not nullptr operator or private protected public"
      " register requires return short signed sizeof static struct switch template this throw true try typedef typeid"
      " typename typeof union unsigned using virtual void volatile while xor"
      " EOF NULL assert errno i386 linux offsetof stderr stdin stdout unix"
      " Builtin Expr Fingerprint Row accepted allTrueLoop anyTrueLoop call core each holds isOneOf mapLoop parseNumber "
      "power"
      " product provablyDiffer raised rational remembered require row sameOrAbsent selectFirstLoop selectLoop std"
      " stringAtom sum symbol truth variable x ";
  return kReserved.find(cat(" ", name, " ")) != std::string_view::npos;
}

std::string stringLiteral(std::string_view text) {
  std::string literal = "\"";
  for (const unsigned char c : text) {
    if (c < ' ' || c > '~') {
      literal += cat("\\", c >> 6, (c >> 3) & 7, c & 7);
      continue;
    }
    if (c == '"' || c == '\\' || c == '?') literal += '\\';
    literal += static_cast<char>(c);
  }
  return literal + '"';
}

std::string binaryLiteral(std::uint64_t bits) {
  std::string digits;
  for (; bits != 0 || digits.empty(); bits >>= 1) digits.insert(digits.begin(), (bits & 1) != 0 ? '1' : '0');
  return "0b" + digits;
}

std::string numberCode(const std::string& text) {
  const std::optional<SmallFraction> value = readSmallFraction(text);
  if (!value) return cat("parseNumber(", stringLiteral(text), ")");
  return value->bottom == 1 ? cat(value->top) : cat("rational(", value->top, ", ", value->bottom, ")");
}

std::string symbolCode(const std::string& name) {
  return core::findBuiltin(name) != core::Builtin::None ? "Builtin::" + name : cat("symbol(", stringLiteral(name), ")");
}

}  // namespace integrum::compiler
