// Finds where statements start, and the faults that show in their tokens alone.
#include "dsl/statements.h"

#include <algorithm>
#include <utility>

namespace integrum::dsl {
namespace {

using Role = Token::Role;

// Bounds the look-ahead, which would otherwise be quadratic on unclosed brackets.
constexpr std::size_t kMostHeadTokens = 1000;

int depthChange(const Token& token) { return token.role == Role::Opening ? 1 : token.role == Role::Closing ? -1 : 0; }

bool opensDefinition(std::span<const Token> tokens) {
  if (tokens.size() < 2 || tokens[0].role != Role::Operand) return false;
  if (tokens[1].text != "[") return tokens[0].text[0] == '$' && (tokens[1].text == "=" || tokens[1].text == ":=");
  int depth = 0;
  for (std::size_t at = 1; at < std::min(tokens.size(), kMostHeadTokens); ++at) {
    if (at > 1 && depth == 0) return tokens[at].text == ":=";
    depth += depthChange(tokens[at]);
  }
  return false;
}

class StatementSplitter {
 public:
  StatementSplitter(const Source& source, const std::vector<Token>& tokens, bool package)
      : source_(source), tokens_(tokens), package_(package) {}

  std::vector<TokenStatement> split() && {
    for (std::size_t at = 0; at < tokens_.size(); ++at) {
      const Token& token = tokens_[at];
      const std::string_view gap = source_.text({at == 0 ? 0 : tokens_[at - 1].span.end, token.span.begin});
      const auto newlines = std::count(gap.begin(), gap.end(), '\n');
      if (newlines > 1) comments_.clear();
      if (newlines > 0) {
        opensLine_ = true;
        indented_ = gap.back() != '\n';
      }
      if (token.role != Role::Comment) {
        addToken(at);
      } else if (opensLine_) {
        comments_.push_back(token.span);
      }
    }
    return std::move(statements_);
  }

 private:
  bool startsStatement(std::size_t at) const {
    const Token& token = tokens_[at];
    if (statements_.empty()) return true;
    if (!opensLine_ || at <= endOfChoice_) return false;
    if (package_ && depth_ > 0 && token.text[0] == '$') return false;  // A setting of a Block.
    if (opensDefinition(std::span(tokens_).subspan(at))) return true;
    const Token& previous = statements_.back().tokens.back();
    if (depth_ > 0 || previous.role == Role::Infix) return false;
    if (previous.text == ";" || token.role == Role::UnclosedComment) return true;
    return !indented_ && token.role != Role::Infix && token.role != Role::Postfix;
  }

  void addToken(std::size_t at) {
    if (startsStatement(at)) {
      statements_.push_back({{}, comments_});
      depth_ = 0;
      if (package_ && tokens_[at].text == "If" && at + 1 < tokens_.size() && tokens_[at + 1].text == "[") {
        if (const std::size_t end = closingOf(tokens_, at + 1); end < tokens_.size()) endOfChoice_ = end;
      }
    }
    statements_.back().tokens.push_back(tokens_[at]);
    depth_ += depthChange(tokens_[at]);
    comments_.clear();
    opensLine_ = false;
  }

  const Source& source_;
  const std::vector<Token>& tokens_;
  bool package_;
  std::size_t endOfChoice_ = 0;
  std::vector<TokenStatement> statements_;
  std::vector<Span> comments_;
  std::ptrdiff_t depth_ = 0;
  bool opensLine_ = true;  // Nothing but comments precedes on this line.
  bool indented_ = false;
};

std::string quotedToken(const Token& token) { return "'" + std::string(token.text) + "'"; }

std::string invalidTokenMessage(const Token& token) {
  const auto first = static_cast<unsigned char>(token.text[0]);
  if (first == '"') return "the string is never closed";
  if (first < ' ' || first == 0x7F) return "unexpected control character (code " + std::to_string(first) + ")";
  if (first > 0x7F) return "unexpected " + quotedToken(token) + "; outside comments and strings, rule text is ASCII";
  return "unexpected " + quotedToken(token);
}

bool closes(const Token& closing, const Token& opening) {
  return std::string_view(")]}").find(closing.text) == std::string_view("([{").find(opening.text);
}

}  // namespace

std::vector<TokenStatement> splitStatements(const Source& source, const std::vector<Token>& tokens, bool package) {
  return StatementSplitter(source, tokens, package).split();
}

std::size_t closingOf(std::span<const Token> tokens, std::size_t opening) {
  std::ptrdiff_t depth = 0;
  for (std::size_t at = opening; at < tokens.size(); ++at) {
    depth += depthChange(tokens[at]);
    if (depth == 0) return at;
  }
  return tokens.size();
}

void checkTokens(const Source& source, std::span<const Token> tokens) {
  std::vector<const Token*> open;
  for (const Token& token : tokens) {
    if (token.role == Role::Invalid) throw SyntaxError(token.span, invalidTokenMessage(token));
    if (token.role == Role::UnclosedComment) throw SyntaxError(token.span, "the comment is never closed");
    if (token.role == Role::Opening) open.push_back(&token);
    if (open.size() > kMostBracketDepth) {
      throw SyntaxError(token.span, "brackets nest more than " + std::to_string(kMostBracketDepth) + " deep");
    }
    if (token.role != Role::Closing) continue;
    if (open.empty()) throw SyntaxError(token.span, quotedToken(token) + " closes nothing");
    if (!closes(token, *open.back())) {
      const Position position = source.positionOf(open.back()->span.begin);
      throw SyntaxError(token.span, quotedToken(token) + " does not match the " + quotedToken(*open.back()) + " at " +
                                        std::to_string(position.line) + ":" + std::to_string(position.column));
    }
    open.pop_back();
  }
  if (!open.empty()) throw SyntaxError(open.back()->span, quotedToken(*open.back()) + " is never closed");
}

}  // namespace integrum::dsl
