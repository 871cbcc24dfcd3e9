// Works on tokens, since the code that is passed over need not parse as rule text.
#include "dsl/package.h"

#include <algorithm>
#include <optional>

#include "dsl/grammar.h"
#include "dsl/operators.h"

namespace integrum::dsl {
namespace {

// The position of the closing quote, or npos.
std::size_t endOfString(std::string_view text, std::size_t opening) {
  for (std::size_t at = opening + 1; at < text.size(); at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == '"') return at;
  }
  return std::string_view::npos;
}

std::string withStringsOnOneLine(std::string text) {
  int openComments = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text.compare(at, 2, "(*") == 0) {
      ++openComments;
      ++at;
    } else if (openComments > 0 && text.compare(at, 2, "*)") == 0) {
      --openComments;
      ++at;
    } else if (openComments == 0 && text[at] == '"') {
      const std::size_t end = endOfString(text, at);
      for (; end != std::string::npos && at < end; ++at) text[at] = text[at] == '\n' ? ' ' : text[at];
    }
  }
  return text;
}

std::vector<Token> packageTokens(const Source& source) {
  return tokenize(source, withStringsOnOneLine(std::string(source.text())));
}

bool opensWith(std::span<const Token> tokens, std::initializer_list<std::string_view> texts) {
  return tokens.size() >= texts.size() && std::ranges::equal(tokens.first(texts.size()), texts, {}, &Token::text);
}

std::vector<std::span<const Token>> splitAtCommas(std::span<const Token> tokens) {
  std::vector<std::span<const Token>> pieces;
  std::size_t begin = 0;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    if (tokens[at].role == Token::Role::Opening) {
      at = closingOf(tokens, at);
    } else if (tokens[at].text == ",") {
      pieces.push_back(tokens.subspan(begin, at - begin));
      begin = at + 1;
    }
  }
  pieces.push_back(tokens.subspan(begin));
  return pieces;
}

// What an If on $LoadShowSteps stands for while that is not set; nothing if the tokens are no such If.
std::optional<std::span<const Token>> chosenBranch(std::span<const Token> tokens) {
  if (!opensWith(tokens, {"If", "["})) return std::nullopt;
  const std::size_t end = closingOf(tokens, 1);
  if (end == tokens.size() || (end + 1 < tokens.size() && (end + 2 < tokens.size() || tokens.back().text != ";"))) {
    return std::nullopt;
  }
  const std::vector<std::span<const Token>> parts = splitAtCommas(tokens.subspan(2, end - 2));
  const auto tests = [&](std::string_view text) { return std::ranges::count(parts[0], text, &Token::text) > 0; };
  if (!tests("$LoadShowSteps")) return std::nullopt;
  const std::size_t branch = tests("Not") || tests("!") || tests("=!=") ? 1 : 2;
  return branch < parts.size() ? parts[branch] : std::span<const Token>();
}

// Empty unless they are strings between commas.
std::string joinedStrings(std::span<const Token> tokens) {
  std::string path;
  for (const std::span<const Token> piece : splitAtCommas(tokens)) {
    if (piece.size() != 1 || piece[0].role != Token::Role::Operand || piece[0].text[0] != '"') return {};
    path.append(path.empty() ? "" : "/").append(atomOf(piece[0]).text);
  }
  return path;
}

}  // namespace

std::vector<TokenStatement> splitPackage(const Source& source) {
  std::vector<TokenStatement> statements = splitStatements(source, packageTokens(source), true);
  for (TokenStatement& statement : statements) {
    while (const auto branch = chosenBranch(statement.tokens)) {
      statement.tokens = std::vector<Token>(branch->begin(), branch->end());
    }
  }
  std::erase_if(statements, [](const TokenStatement& statement) { return statement.tokens.empty(); });
  return statements;
}

std::vector<LoadedFile> loadedFiles(const Source& source) {
  std::vector<LoadedFile> files;
  if (source.text().find("LoadRules") == std::string_view::npos) return files;
  std::vector<Token> tokens = packageTokens(source);
  std::erase_if(tokens, [](const Token& token) { return token.role == Token::Role::Comment; });
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const std::span<const Token> rest = std::span(tokens).subspan(at);
    if (!opensWith(rest, {"LoadRules", "[", "FileNameJoin", "[", "{"})) continue;
    constexpr std::size_t kBrace = 4;
    const std::size_t end = closingOf(rest, kBrace);
    if (end == rest.size()) continue;
    std::string path = joinedStrings(rest.subspan(kBrace + 1, end - kBrace - 1));
    if (!path.empty()) files.push_back({std::move(path), {rest[kBrace + 1].span.begin, rest[end - 1].span.end}});
  }
  return files;
}

}  // namespace integrum::dsl
