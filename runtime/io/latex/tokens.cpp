// Cuts LaTeX into tokens.
#include "runtime/io/latex/tokens.h"

#include <algorithm>
#include <string>
#include <utility>

#include "runtime/expr/arena.h"
#include "runtime/expr/errors.h"
#include "runtime/io/function_names.h"
#include "runtime/io/latex/commands.h"
#include "runtime/io/parser.h"
#include "runtime/io/pasted_characters.h"
#include "runtime/io/reader.h"
#include "runtime/io/run_together.h"

namespace integrum::core::latex {
namespace {

constexpr std::size_t kMostTokens = 1 << 20;
constexpr std::size_t kLongestBareWord = 7;
constexpr std::string_view kSpace = " \t\r\n";

// Storage for the value of a token that the source spells otherwise.
std::string_view asciiText(char32_t code) {
  constexpr std::string_view kAll = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz+-/()";
  return kAll.substr(kAll.find(static_cast<char>(code)), 1);
}

std::string_view trimmedText(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

// As in text that was copied from JSON or from source code.
bool hasDoubledBackslashes(std::string_view text) {
  for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 2)) {
    if (!text.substr(at).starts_with("\\\\")) return false;
  }
  return true;
}

class Tokenizer {
 public:
  // With no `reading`, the text is a declared spelling.
  Tokenizer(std::string_view text, Span span, Reading* reading)
      : text_(text.substr(0, span.end)),
        at_(span.begin),
        backslash_(hasDoubledBackslashes(span.of(text)) ? 2 : 1),
        reading_(reading) {}

  std::vector<Token> run() {
    while (at_ < text_.size()) {
      Arena::current().poll();
      start_ = at_;
      scanOne();
    }
    if (!openers_.empty()) failUnclosed();
    start_ = at_;
    add(TokenKind::End, "");
    return std::move(tokens_);
  }

 private:
  char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }
  std::string_view rest() const { return text_.substr(at_); }
  void skipBlanks() { at_ = std::min(text_.find_first_not_of(kSpace, at_), text_.size()); }
  void widenGap(Gap gap) { gap_ = std::max(gap_, gap); }
  bool lastIs(TokenKind kind, std::string_view value) const {
    return !tokens_.empty() && tokens_.back().is(kind, value);
  }

  [[noreturn]] void fail(std::size_t offset, const std::string& cause) const {
    throw InputError(columnAt(text_, offset), cause);
  }
  [[noreturn]] void failUnclosed() const { fail(tokens_[openers_.back()].offset, "this bracket is never closed"); }

  void doubt(std::string_view statement) {
    if (reading_ != nullptr) reading_->doubt(start_, statement);
  }

  void add(TokenKind kind, std::string_view value) {
    if (tokens_.size() > kMostTokens) {
      throw LimitReached(Limit::Size, "the LaTeX has more than " + std::to_string(kMostTokens) + " symbols");
    }
    // The parameters of a hypergeometric function may be stacked.
    const bool endsRow = std::exchange(awaitsArgument_, false) || (inParameterRows_ && value == "\\\\");
    if (endsRow && kind == TokenKind::Sign) value = ";";
    // Only the rows and columns of cases mean anything. Elsewhere a row may go on after an operator.
    if (openers_.empty() || tokens_[openers_.back()].value != "cases") {
      if (kind == TokenKind::Sign && value == "&") return;
      if ((kind == TokenKind::End || kind == TokenKind::Sign) && lastIs(TokenKind::Sign, "\\\\")) tokens_.pop_back();
    }
    const auto index = static_cast<std::uint32_t>(tokens_.size());
    if (kind == TokenKind::Close) {
      if (openers_.empty()) fail(start_, "this bracket closes nothing");
      if (tokens_[openers_.back()].value != value) failUnclosed();
      tokens_[openers_.back()].partner = index;
      openers_.pop_back();
    }
    if (kind == TokenKind::Open) openers_.push_back(index);
    tokens_.push_back({kind, std::exchange(gap_, Gap::None), static_cast<std::uint32_t>(start_), 0, value});
  }

  void addCharacter(std::string_view character) {
    const char c = character[0];
    if (c == '(' || c == '[' || c == '{') return add(TokenKind::Open, character);
    if (c == ')' || c == ']' || c == '}') return add(TokenKind::Close, c == ')' ? "(" : c == ']' ? "[" : "{");
    add(isDigit(c) ? TokenKind::Digit : isLetter(c) ? TokenKind::Letter : TokenKind::Sign, character);
  }

  void scanOne() {
    const char c = peek();
    if (kSpace.find(c) != std::string_view::npos || c == '~') {
      ++at_;
      return widenGap(c == '~' ? Gap::Thin : Gap::Blank);
    }
    if (c == '\\' && lengthOfWolframCharacter(rest()) == 0) return scanCommand();
    if (c == '\\' || (c & 0x80) != 0) return scanPasted();
    if (isLetter(c)) return scanLetters();
    if (c == '#' && reading_ == nullptr) {
      at_ += 2;
      return add(TokenKind::Slot, text_.substr(at_ - 1, 1));
    }
    if (skipComment() || scanSignOfSeveralCharacters()) return;
    if (c == '_' && atPrescript()) {
      ++at_;
      return add(TokenKind::Prescript, "_");
    }
    if (!isDigit(c) && std::string_view("()[]{}+-*/^_!',;.|&=<>").find(c) == std::string_view::npos) failOnCharacter();
    ++at_;
    c == '.' && isDigit(peek()) ? add(TokenKind::Digit, ".") : addCharacter(text_.substr(start_, 1));
  }

  [[noreturn]] void failOnCharacter() const {
    if (peek() == '"') fail(start_, "unexpected '\"': leave out the quotation marks");
    fail(start_, unexpectedCharacter(text_.substr(start_)));
  }

  bool skipComment() {
    const bool toEndOfLine =
        peek() == '#' || (peek() == '%' && !isLetter(peek(1)) && (at_ == 0 || !isDigit(text_[at_ - 1])));
    if (!toEndOfLine && !rest().starts_with("(*")) return false;
    const std::size_t end = text_.find(toEndOfLine ? "\n" : "*)", at_);
    if (end == std::string_view::npos && !toEndOfLine) fail(at_, "this comment is never closed");
    at_ = toEndOfLine ? std::min(end, text_.size()) : end + 2;
    return true;
  }

  bool scanSignOfSeveralCharacters() {
    if (rest().starts_with("{,}")) fail(at_, "a decimal comma is not read: write 1.5 for 1{,}5, and 1000 for 1{,}000");
    if (rest().starts_with("!!")) fail(at_, "the double factorial is not supported");
    // An empty group holds a prescript, and is otherwise nothing, unless it is an argument.
    if (rest().starts_with("{}") && !lastIs(TokenKind::Sign, "^") && !lastIs(TokenKind::Sign, "_") &&
        (tokens_.empty() || tokens_.back().kind != TokenKind::Command) && !text_.substr(0, at_).ends_with('}')) {
      at_ += 2;
      widenGap(Gap::Blank);
      return true;
    }
    if (rest().starts_with("{}_")) {
      at_ += 2;
      return true;
    }
    constexpr std::pair<std::string_view, std::string_view> kSigns[] = {{"**", "^"},
                                                                        {":=", "="},
                                                                        {"<=", "<="},
                                                                        {">=", ">="},
                                                                        {"->", "to"},
                                                                        {"^\\prime", "'"},
                                                                        {"^{\\prime}", "'"},
                                                                        {"^{\\prime\\prime}", "''"},
                                                                        {"^{\\prime \\prime}", "''"}};
    const auto* found = std::ranges::find_if(kSigns, [&](const auto& sign) { return rest().starts_with(sign.first); });
    if (found == std::end(kSigns)) return false;
    at_ += found->first.size();
    if (found->second == "''") add(TokenKind::Sign, "'");
    add(TokenKind::Sign, found->second == "''" ? "'" : found->second);
    return true;
  }

  bool atPrescript() const {
    const bool hasBase = !tokens_.empty() && gap_ < Gap::Thin && !text_.substr(0, at_).ends_with("{}") &&
                         (tokens_.back().kind == TokenKind::Letter || tokens_.back().kind == TokenKind::Command);
    const std::size_t length = peek(1) == '{' ? 4 : 2;
    const std::string_view after = rest().substr(std::min(length, rest().size()), 8);
    return !hasBase && (trimmedText(after).starts_with("F_") || after.starts_with("\\!F_"));
  }

  bool inSubscriptOfName() const {
    if (openers_.empty() || openers_.back() < 2) return false;
    const TokenKind base = tokens_[openers_.back() - 2].kind;
    return tokens_[openers_.back() - 1].is(TokenKind::Sign, "_") &&
           (base == TokenKind::Letter || base == TokenKind::Italic);
  }

  // Each letter is a factor, save in the words for which people leave out the backslash.
  void scanLetters() {
    std::size_t end = at_;
    while (end < text_.size() && isLetter(text_[end])) ++end;
    const bool findsWords = end > at_ + 1 && !inSubscriptOfName();
    if (findsWords && scanWholeWord(text_.substr(at_, end - at_), text_.substr(end))) return;
    constexpr std::size_t kLettersOfAWord = 4;
    for (std::size_t factors = 0; at_ < end;) {
      Arena::current().poll();
      start_ = at_;
      if (findsWords && scanWordWithin(text_.substr(at_, std::min(end - at_, kLongestBareWord)))) {
        factors = 0;
        continue;
      }
      const bool mayBeDifferential = findsWords && at_ + 2 >= end && text_[end - 2] == 'd';
      if (findsWords && !mayBeDifferential && ++factors == kLettersOfAWord)
        doubt("the letters of this word are read as factors");
      add(TokenKind::Letter, text_.substr(at_++, 1));
    }
  }

  bool scanWholeWord(std::string_view word, std::string_view after) {
    if (word == "from") fail(at_, "write the bounds as in \\int_0^1");
    const bool isCalled = after.starts_with('(') || after.starts_with("\\left(");
    const FunctionName function =
        isCalled && (word.size() > 2 || word[0] < 'a') ? findFunctionName(word) : FunctionName();
    if (isListed(word, "int frac infty inf oo")) {
      add(TokenKind::Command, word == "inf" || word == "oo" ? "infty" : word);
    } else if ((function && !function.isElementary() && !isGreekLetterName(word)) ||
               isListed(word, "if for where otherwise and")) {
      add(TokenKind::Word, word);
    } else {
      return false;
    }
    at_ += word.size();
    return true;
  }

  bool scanWordWithin(std::string_view letters) {
    std::string_view word = letters;
    while (word.size() > 3 && !isGreekLetterName(word)) word.remove_suffix(1);
    const bool isGreek = word.size() > 3;
    if (!isGreek) word = letters.substr(0, lengthOfLeadingFactor(letters));
    if (word.size() == 1) return false;
    if (!isGreek && word[0] == 'a' && word[1] != 'r')
      doubt("asin is read as the inverse function; write a\\sin for a product");
    add(isGreek ? TokenKind::Letter : word == "pi" ? TokenKind::Command : TokenKind::Word, word);
    at_ += word.size();
    return true;
  }

  std::string_view scanCommandName() {
    at_ = std::min(at_ + backslash_, text_.size());
    const std::size_t begin = at_;
    while (isLetter(peek())) ++at_;
    if (at_ > begin) return text_.substr(begin, at_ - begin);
    if (at_ == text_.size() || (peek() & 0x80) != 0) fail(start_, "expected a command after this backslash");
    at_ += peek() == '\\' ? backslash_ : 1;
    at_ = std::min(at_, text_.size());
    return text_.substr(begin, 1);
  }

  // The text of an argument in braces, or one letter. It is not passed.
  Span nextArgument() {
    skipBlanks();
    if (peek() != '{') return {at_, at_ + (isLetter(peek()) ? 1 : 0)};
    std::size_t depth = 0;
    for (std::size_t at = at_; at < text_.size(); ++at) {
      Arena::current().poll();
      if (text_[at] == '{') ++depth;
      if (text_[at] == '}' && --depth == 0) return {at_ + 1, at};
    }
    fail(at_, "this bracket is never closed");
  }

  std::string_view takeArgument() {
    const Span argument = nextArgument();
    at_ = argument.end + (peek() == '{' ? 1 : 0);
    return trimmedText(argument.of(text_));
  }

  void scanCommand() {
    const std::string_view name = scanCommandName();
    if (const Gap gap = gapOfCommand(name); gap != Gap::None) return widenGap(gap);
    if (isIgnoredCommand(name)) return;
    if (const Synonyms* known = findCommand(name)) return add(known->kind, known->value);
    if (isLatexLetterName(name)) return add(TokenKind::Letter, name);
    if (isListed(name, "left mleft bigl Bigl biggl Biggl")) return scanSizedBracket(TokenKind::Open);
    if (isListed(name, "right mright bigr Bigr biggr Biggr")) return scanSizedBracket(TokenKind::Close);
    if (name == "begin" || name == "end") return scanEnvironment(name == "begin" ? TokenKind::Open : TokenKind::Close);
    if (isListed(name, "operatorname mathrm text textrm mbox hbox textnormal textup mathsf"))
      return scanName(TokenKind::Word);
    if (isListed(name, "mathit textit mathnormal")) return scanName(TokenKind::Italic);
    if (name == "rm" || name == "it") return scanFontSwitch(name == "rm" ? TokenKind::Word : TokenKind::Italic);
    if (isListed(name, "label tag hspace color textcolor phantom vphantom")) {
      at_ += peek() == '*' ? 1 : 0;
      takeArgument();
      return widenGap(name == "hspace" ? Gap::Wide : Gap::Blank);
    }
    if (const std::string_view cause = refusalOfCommand(name); !cause.empty()) fail(start_, std::string(cause));
    if (isListed(name, "d e i") || isListed(name, kOtherFunctionNames) || findFunctionName(name)) {
      return add(TokenKind::Word, name);
    }
    failOnCommand(name);
  }

  [[noreturn]] void failOnCommand(std::string_view name) const {
    const std::string shown = quotedToken("\\" + std::string(name));
    for (std::size_t length = std::min(name.size() - 1, kLongestBareWord); length > 1; --length) {
      const std::string_view front = name.substr(0, length);
      if (findFunctionName(front).isElementary() || isListed(front, "pi cdot int")) {
        fail(start_, "unknown command " + shown + "; put a space after \\" + std::string(front));
      }
    }
    fail(start_, "unknown command " + shown);
  }

  // Only a bar needs to be told which side it is.
  void scanSizedBracket(TokenKind side) {
    skipBlanks();
    if (peek() == '.') fail(start_, "a bracket with only one side is not read");
    const std::size_t bracket = at_;
    if (peek() == '|' ? ++at_ > 0 : peek() == '\\' && scanCommandName() == "vert") return add(side, "Abs");
    at_ = bracket;
  }

  bool atStartOfHypergeometricArguments() const {
    constexpr std::ptrdiff_t kTokensOfName = 10;
    const auto end = tokens_.rbegin() + std::min(kTokensOfName, std::ssize(tokens_));
    return lastIs(TokenKind::Open, "(") &&
           std::any_of(tokens_.rbegin(), end, [](const Token& token) { return token.kind == TokenKind::Prescript; });
  }

  void scanEnvironment(TokenKind side) {
    std::string_view name = takeArgument();
    if (name.ends_with('*')) name.remove_suffix(1);
    if (isListed(name, "cases dcases")) return add(side, "cases");
    if (name == "matrix" && (side == TokenKind::Close || atStartOfHypergeometricArguments())) {
      inParameterRows_ = side == TokenKind::Open;
      awaitsArgument_ = side == TokenKind::Close;
      return;
    }
    if (!isListed(name, "equation align aligned gather gathered displaymath math eqnarray multline split")) {
      fail(start_, "the environment " + quotedToken(name) + " is not read");
    }
  }

  void addName(TokenKind kind, std::string_view name) {
    const bool isDifferential = name.size() == 2 && name[0] == 'd' && !inSubscriptOfName();
    if (kind != TokenKind::Word || !isDifferential || lastIs(TokenKind::Sign, "_")) return add(kind, name);
    add(TokenKind::Word, "d");
    add(TokenKind::Letter, name.substr(1));
  }

  // Around anything but a name, a font changes nothing.
  void scanName(TokenKind kind) {
    at_ += peek() == '*' ? 1 : 0;
    std::string_view name = trimmedText(nextArgument().of(text_));
    if (name.starts_with("\\,")) name = trimmedText(name.substr(2));
    if (name.ends_with(',') && !name.ends_with("\\,")) name = trimmedText(name.substr(0, name.size() - 1));
    if (name.starts_with(',') && name.size() > 1) name = trimmedText(name.substr(1));
    const auto isOfName = [&](char c) {
      return isAlphanumeric(c) || c == '\\' || (c == '$' && kind == TokenKind::Italic);
    };
    const bool isName = !name.empty() && (isLetter(name[0]) || name.starts_with("\\$")) &&
                        std::ranges::all_of(name, isOfName) && (kind == TokenKind::Italic || !name.starts_with("d\\"));
    if (!name.empty() && !isName) {
      if (name.find(' ') == std::string_view::npos || !isLetter(name.back()) || name.size() < 4) return;
      fail(start_, "the words " + quotedToken(name) + " are not read");
    }
    takeArgument();
    name.empty() ? widenGap(Gap::Thin) : addName(kind, name);
  }

  // {\rm d}, \rm d, or Maxima's {\it bessel\_j}.
  void scanFontSwitch(TokenKind kind) {
    skipBlanks();
    const std::size_t begin = at_;
    while (isLetter(peek()) || rest().starts_with("\\_")) at_ += isLetter(peek()) ? 1 : 2;
    const std::string_view name = text_.substr(begin, at_ - begin);
    skipBlanks();
    const bool isWholeGroup = peek() == '}' && lastIs(TokenKind::Open, "{");
    if (name.empty() || (kind == TokenKind::Italic && !isWholeGroup)) {
      at_ = begin;
      return;
    }
    if (isWholeGroup) {
      ++at_;
      widenGap(tokens_.back().gap);
      tokens_.pop_back();
      openers_.pop_back();
    }
    addName(kind, name);
  }

  void scanPasted() {
    const Character character = firstPlainCharacter(rest());
    if (raisedCharacter(character.code) != '\0') return scanScript("^", raisedCharacter);
    if (loweredCharacter(character.code) != '\0') return scanScript("_", loweredCharacter);
    at_ += character.bytes;
    if (isPastedSpace(character.code)) return widenGap(Gap::Blank);
    if (character.code < 0x80 && isLetter(static_cast<char>(character.code)))
      return addCharacter(asciiText(character.code));
    if (const PastedCharacters* pasted = findPasted(character.code)) return addPasted(*pasted);
    if (nameOfGreekLetter(character.code).empty()) fail(start_, unexpectedCharacter(text_.substr(start_)));
    add(TokenKind::Letter, nameOfGreekLetter(character.code));
  }

  void scanScript(std::string_view sign, char (*plain)(char32_t)) {
    add(TokenKind::Sign, sign);
    add(TokenKind::Open, "{");
    for (Character c; plain((c = firstCharacter(rest())).code) != '\0'; at_ += c.bytes) {
      if (isDigit(plain(c.code)) && tokens_.back().kind == TokenKind::Letter) add(TokenKind::Sign, "^");
      addCharacter(asciiText(static_cast<char32_t>(plain(c.code))));
    }
    add(TokenKind::Close, "{");
  }

  void addPasted(const PastedCharacters& pasted) {
    using Typed = core::TokenKind;
    const std::string_view value = pasted.value;
    switch (pasted.kind) {
      case Typed::Plus: return addCharacter("+");
      case Typed::Minus: return addCharacter("-");
      case Typed::Star: return addCharacter("*");
      case Typed::Slash: return addCharacter("/");
      case Typed::Caret: return addCharacter("^");
      case Typed::Comma: return addCharacter(",");
      case Typed::Equals: return addCharacter("=");
      case Typed::Bar: return addCharacter("|");
      case Typed::Prime: return addCharacter("'");
      case Typed::OpenParenthesis: return addCharacter("(");
      case Typed::CloseParenthesis: return addCharacter(")");
      case Typed::OpenRounding: return add(TokenKind::Open, value);
      case Typed::CloseRounding: return add(TokenKind::Close, value);
      case Typed::Arrow: return add(TokenKind::Sign, "to");
      case Typed::Integral: return add(TokenKind::Command, "int");
      case Typed::Comparison: return add(TokenKind::Sign, value[0] == 'L' ? "<=" : value[0] == 'G' ? ">=" : "!=");
      case Typed::Radical:
        add(TokenKind::Command, "sqrt");
        for (const std::string_view part : {std::string_view("["), value, std::string_view("]")}) addCharacter(part);
        return;
      case Typed::Fraction:
        add(TokenKind::Command, "frac");
        addCharacter(value.substr(0, 1));
        addCharacter(value.substr(2));
        return widenGap(Gap::Blank);
      case Typed::Name:
        if (value == "Pi" || value == "Infinity") return add(TokenKind::Command, value == "Pi" ? "pi" : "infty");
        if (value.size() > 1) return add(TokenKind::Letter, value);
        return add(TokenKind::Word, value == "E" ? "e" : value == "I" ? "i" : value);
      default: fail(start_, unexpectedCharacter(text_.substr(start_)));
    }
  }

  std::string_view text_;
  std::size_t at_;
  std::size_t start_ = 0;  // Of the token at hand.
  std::size_t backslash_;  // Its length.
  Reading* reading_;
  Gap gap_ = Gap::None;
  bool inParameterRows_ = false;
  bool awaitsArgument_ = false;
  std::vector<Token> tokens_;
  std::vector<std::uint32_t> openers_;
};

}  // namespace

std::vector<Token> tokensOf(std::string_view text, Span span, Reading& reading) {
  return Tokenizer(text, span, &reading).run();
}

std::vector<Token> tokensOfSpelling(std::string_view spelling) {
  return Tokenizer(spelling, {0, spelling.size()}, nullptr).run();
}

}  // namespace integrum::core::latex
