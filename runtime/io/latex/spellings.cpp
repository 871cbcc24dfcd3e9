// Reads a declared function by matching the tokens of the spelling that the writer gives it.
#include <algorithm>

#include "runtime/expr/arena.h"
#include "runtime/expr/declarations.h"
#include "runtime/io/latex/parser.h"
#include "runtime/io/reader.h"
#include "runtime/io/spellings.h"

namespace integrum::core::latex {
namespace {

void appendArguments(std::size_t arity, std::vector<Token>& tokens) {
  constexpr std::string_view kSlots = "123456789";
  tokens.back() = {.kind = TokenKind::Open, .value = "("};
  for (std::size_t i = 0; i < arity; ++i) {
    if (i > 0) tokens.push_back({.kind = TokenKind::Sign, .value = ","});
    tokens.push_back({.kind = TokenKind::Slot, .value = kSlots.substr(i, 1)});
  }
  tokens.push_back({.kind = TokenKind::Close, .value = "("});
  tokens.emplace_back();
}

}  // namespace

const std::vector<Parser::Spelling>& Parser::spellings() {
  if (!spellings_.empty()) return spellings_;
  const auto add = [&](Expr head, std::string_view text, std::size_t arity, std::uint32_t lists) {
    try {
      Spelling spelling{head, lists, !isPattern(text), tokensOfSpelling(text)};
      if (spelling.isNameOnly) appendArguments(arity, spelling.tokens);
      const auto slots = std::ranges::count(spelling.tokens, TokenKind::Slot, &Token::kind);
      if (std::cmp_equal(slots, arity)) spellings_.push_back(std::move(spelling));
    } catch (const InputError&) {
      return;  // A spelling may use any command, and is then for writing only.
    }
  };
  for (const Declarations& declarations : Arena::current().declarations()) {
    for (const DeclaredFunction& function : declarations.functions) {
      if (!function.spelling.latex.empty())
        add(symbol(function.name), function.spelling.latex, function.arity, function.lists);
    }
  }
  add(Builtin::DiracDelta, "\\delta", 1, 0);
  // Or else E(m) would take the bar of E(x | m) for a part of its argument.
  std::stable_partition(spellings_.begin(), spellings_.end(),
                        [](const Spelling& spelling) { return !spelling.isNameOnly; });
  return spellings_;
}

Expr Parser::functionSpelled(std::string_view word) {
  const auto found = std::ranges::find_if(spellings(), [&](const Spelling& spelling) {
    return spelling.isNameOnly && spelling.tokens[0].is(TokenKind::Word, word) &&
           spelling.tokens[1].kind == TokenKind::Open;
  });
  return found == spellings_.end() ? Expr() : found->head;
}

// No argument is parsed before the whole has matched, so that trying costs little.
std::optional<Parser::Match> Parser::match(const Spelling& spelling) {
  const std::vector<Token>& pattern = spelling.tokens;
  Match found;
  found.arguments.resize(static_cast<std::size_t>(std::ranges::count(pattern, TokenKind::Slot, &Token::kind)));
  const auto bind = [&](const Token& slot, Range range) {
    found.arguments[std::min<std::size_t>(slot.value[0] - '1', found.arguments.size() - 1)] = range;
  };
  std::size_t at = at_;
  std::size_t extraBraces = 0;
  for (std::size_t i = 0; pattern[i].kind != TokenKind::End; ++i) {
    const Token& wanted = pattern[i];
    if (wanted.is(TokenKind::Open, "{") && wanted.partner == i + 2) {
      // A script of one token needs no braces. The p and q of pFq stand for any count.
      const Range content = contentOfArgument(at);
      const Token& only = pattern[i + 1];
      const bool fits =
          content.end == content.begin + 1 && (token(content.begin).value == only.value || spelling.lists != 0);
      if (only.kind == TokenKind::Slot) {
        bind(only, content);
      } else if (!fits) {
        return std::nullopt;
      }
      at = endOfArgument(at);
      i += 2;
    } else if (wanted.kind == TokenKind::Slot) {
      const bool isList = (spelling.lists >> (wanted.value[0] - '1') & 1) != 0;
      const bool endsAtBar = std::ranges::any_of(pattern, [](const Token& t) { return t.is(TokenKind::Sign, "|"); });
      const std::size_t begin = at;
      while (at < end_ && !is(at, TokenKind::Close) && !isSign(at, isList ? ";" : endsAtBar ? ", ; |" : ", ;"))
        at = after(at);
      bind(wanted, {begin, at});
    } else {
      if (wanted.is(TokenKind::Open, "(") && i > 0 && !pattern[i - 1].is(TokenKind::Open, "{")) {
        if (isSign(at, "^")) {
          found.exponent = contentOfArgument(at + 1);
          at = endOfArgument(at + 1);
        }
        extraBraces = is(at, TokenKind::Open, "{") && bracketedArguments(at) ? 1 : 0;
        at += extraBraces;
      }
      // People leave the letter of E_1(x), F(x|m) and W(x) in italics. Without a subscript or a bar, others are too
      // common.
      const bool isSameLetter =
          (!spelling.isNameOnly || wanted.value == "W") && is(at, TokenKind::Letter, wanted.value);
      if (!is(at, wanted.kind, wanted.value) && !isSameLetter && !is(at, TokenKind::Word, wanted.value))
        return std::nullopt;
      ++at;
    }
  }
  found.end = at + extraBraces;
  return found;
}

// Null, with nothing read, if no spelling matches.
Expr Parser::parseSpelledCall() {
  const std::size_t start = at_;
  const std::string_view name = token(start).value;
  const bool isSmallLatin = is(start, TokenKind::Letter) && name.size() == 1 && name[0] >= 'a';
  if (isSmallLatin || name == "e" || is(start, TokenKind::Italic)) return {};
  for (const Spelling& spelling : spellings()) {
    const std::optional<Match> found = spelling.tokens[0].value == name ? match(spelling) : std::nullopt;
    if (!found) continue;
    ExprVector arguments;
    for (Range range : found->arguments) {
      if ((spelling.lists >> arguments.size() & 1) == 0) {
        arguments.push_back(parseRange(range));
        continue;
      }
      if (is(range.begin, TokenKind::Open) && after(range.begin) == range.end) range = inside(range.begin);
      arguments.push_back(range.begin == range.end ? list(ExprSpan()) : list(parseItems(range)));
    }
    const Expr exponent = found->exponent ? parseRange(*found->exponent) : Expr(1);
    if (exponent == -1) fail(start, "this may be a power or an inverse: write the power after the argument's brackets");
    const bool mayBeAProduct = std::ranges::none_of(
        spelling.tokens, [](const Token& part) { return part.kind == TokenKind::Sign && part.value != "_"; });
    if (is(start, TokenKind::Letter) && name != "Gamma" && mayBeAProduct && (arguments.back().isSum() || name == "W")) {
      doubt(start, "this is read as a special function; write \\cdot before the bracket for a product");
    }
    at_ = found->end;
    operatorAt_ = start;
    return power(call(spelling.head, arguments), exponent);
  }
  return {};
}

}  // namespace integrum::core::latex
