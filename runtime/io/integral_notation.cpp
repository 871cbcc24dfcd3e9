// Finds the parts of an integral that is typed as in a book or in words.
//
// Without an integral sign, dx, integrate and from are also names of parameters. They lose that meaning only in a text
// whose integrand ends in a differential, that has all of "integrate", "from" and "to", or that is no product.
#include "runtime/io/integral_notation.h"

#include <algorithm>
#include <string>

#include "runtime/expr/arena.h"
#include "runtime/io/function_names.h"
#include "runtime/io/pasted_characters.h"
#include "runtime/io/reader.h"

namespace integrum::core {
namespace {

constexpr std::string_view kIntegralWords = "int integral integrate antiderivative Int Integral Integrate";
constexpr std::size_t kNowhere = std::string_view::npos;

struct Piece {
  TokenKind kind;
  std::string value;
  Span span;
  bool afterSpace;
  std::size_t depth;  // A bracket lies outside what it encloses.
};

struct Differential {
  std::size_t piece;  // Its first. A name such as xdx also holds a factor.
  Span span;
  Span variable;
  std::string variableName;
};

class NotationFinder {
 public:
  NotationFinder(const ReadingRequest& request, Reading& reading) : request_(request), reading_(reading) {}

  WrittenIntegral find() {
    cutIntoPieces();
    skipLabel();
    WrittenIntegral plain{.integrand = {first_ == 0 ? request_.span.begin : offsetOf(first_), request_.span.end}};
    const std::size_t sign = findOutermost(first_, [&](std::size_t i) { return is(i, TokenKind::Integral); });
    hasSign_ = sign < pieces_.size();
    const std::size_t opening = hasSign_ ? sign : isWord(first_, "the The") ? first_ + 1 : first_;
    const bool hasWord = !hasSign_ && isWord(opening, kIntegralWords) && !joinsOperands(opening + 1);
    const std::size_t start = hasWord ? opening + 1 : opening;
    if (!hasSign_ && !(hasWord && holdsBounds(start)) && !hasTrailingDifferential(hasWord ? start : first_)) {
      if (hasWord && !is(start, TokenKind::OpenBracket) && !is(start, TokenKind::OpenParenthesis) &&
          start < pieces_.size()) {
        reading_.doubt(offsetOf(opening),
                       "the words are read as factors; write a differential after the integrand, as "
                       "in: integrate x^2 dx from 0 to 1");
      }
      return plain;
    }

    reading_.isInMathNotation = hasSign_ || hasWord;
    reading_.integralOffset = offsetOf(opening);
    found_.hasSign = hasSign_;
    if (hasSign_) takeFactor(sign);
    at_ = reading_.isInMathNotation ? opening : first_;
    if (!reading_.isInMathNotation) found_.ranges.emplace_back();
    while (is(at_, TokenKind::Integral) || (hasWord && at_ == opening)) takeSign();
    hasSign_ = reading_.isInMathNotation;
    takeIntegrand();
    takeClauses();
    return found_;
  }

 private:
  void cutIntoPieces() {
    Lexer lexer(request_.text, Syntax::Typed, request_.span);
    std::size_t depth = 0;
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
      Arena::current().poll();
      Span span{token.offset, token.offset + token.text.size()};
      std::string value(token.value);
      // The lexer takes int_0 for one name.
      if (const std::string_view stem = token.text.substr(0, token.text.find('_'));
          pieces_.size() < 2 && token.kind == TokenKind::Name && stem != token.text && isListed(stem, kIntegralWords)) {
        span.end = span.begin + stem.size();
        value = stem;
        lexer = Lexer(request_.text, Syntax::Typed, {span.end, request_.span.end});
      }
      if (closesBracket(token.kind) && depth > 0) --depth;
      pieces_.push_back({token.kind, std::move(value), span, token.afterSpace, depth});
      if (opensBracket(token.kind)) ++depth;
    }
    while (is(pieces_.size() - 1, TokenKind::Semicolon) || is(pieces_.size() - 1, TokenKind::Dot)) pieces_.pop_back();
  }

  bool is(std::size_t i, TokenKind kind) const { return i < pieces_.size() && pieces_[i].kind == kind; }
  bool isWord(std::size_t i, std::string_view words) const {
    return is(i, TokenKind::Name) && isListed(pieces_[i].value, words);
  }
  bool isSign(std::size_t i) const { return is(i, TokenKind::Plus) || is(i, TokenKind::Minus); }
  bool joinsOperands(std::size_t i) const {
    return is(i, TokenKind::Star) || is(i, TokenKind::Slash) || is(i, TokenKind::Caret);
  }
  bool isFunction(std::size_t i) const { return is(i, TokenKind::Name) && findFunctionName(pieces_[i].value); }
  bool isTo(std::size_t i) const { return isWord(i, "to") || is(i, TokenKind::TwoDots); }
  // Whether it adds or subtracts, unlike the signs of -x and x^-1.
  bool partsTerms(std::size_t i, std::size_t start) const {
    return isSign(i) && i > start && !joinsOperands(i - 1) && !opensBracket(pieces_[i - 1].kind);
  }

  std::size_t offsetOf(std::size_t i) const { return i < pieces_.size() ? pieces_[i].span.begin : request_.span.end; }
  Span spanOf(std::size_t from, std::size_t to) const {
    return from < to ? Span{offsetOf(from), pieces_[to - 1].span.end} : Span{offsetOf(from), offsetOf(from)};
  }
  [[noreturn]] void fail(std::size_t i, const std::string& cause) const {
    throw InputError(columnAt(request_.text, offsetOf(i)), cause);
  }

  // The first from `from` on that fits and lies in no brackets; else the number of pieces.
  template <class Fits>
  std::size_t findOutermost(std::size_t from, const Fits& fits, std::size_t depth = 0) const {
    while (from < pieces_.size() && !(pieces_[from].depth == depth && fits(from))) ++from;
    return std::min(from, pieces_.size());
  }

  std::size_t closerOf(std::size_t opener) const {
    const std::size_t closer = findOutermost(
        opener + 1, [](std::size_t) { return true; }, pieces_[opener].depth);
    if (closer == pieces_.size()) fail(opener, "this bracket is never closed");
    return closer;
  }

  // As in I = ∫ x dx, and F(x) = integrate(x, x).
  void skipLabel() {
    const std::size_t equals = findOutermost(0, [&](std::size_t i) { return is(i, TokenKind::Equals); });
    const auto isIntegral = [&](std::size_t i) {
      return is(i, TokenKind::Integral) || isWord(i, kIntegralWords) || isWord(i, "quad");
    };
    const std::size_t integral = findOutermost(0, isIntegral);
    if (equals > 0 && equals < integral && integral < pieces_.size()) first_ = equals + 1;
  }

  bool holdsBounds(std::size_t from) const {
    const std::size_t equals = findOutermost(from, [&](std::size_t i) { return is(i, TokenKind::Equals); });
    const std::size_t word = findOutermost(from, [&](std::size_t i) { return isWord(i, "from"); });
    return is(from, TokenKind::Underscore) || isFollowedByTo(equals) || isFollowedByTo(word);
  }

  bool isFollowedByTo(std::size_t from) const {
    return findOutermost(from, [&](std::size_t i) { return isTo(i); }) < pieces_.size();
  }

  // Where the words after the integrand start.
  std::size_t endOfIntegrand(std::size_t from) const {
    const std::size_t end = findOutermost(from, [&](std::size_t i) {
      return isWord(i, "from for with wrt") || is(i, TokenKind::Comma) || is(i, TokenKind::Equals);
    });
    const bool namesVariable =
        is(end, TokenKind::Equals) && end > from + 1 && is(end - 1, TokenKind::Name) && isFollowedByTo(end);
    return namesVariable ? end - 1 : end;
  }

  // The one whose last piece is `last`, if that is not before `from`.
  std::optional<Differential> differentialEndingAt(std::size_t last, std::size_t from) const {
    if (last < from || !is(last, TokenKind::Name)) return std::nullopt;
    const Piece& piece = pieces_[last];
    const std::string_view name = piece.value;
    if (name[0] == 'd' && isLetterLike(name.substr(1))) {
      const std::size_t letterD = firstPlainCharacter(piece.span.of(request_.text)).bytes;
      return Differential{last, piece.span, {piece.span.begin + letterD, piece.span.end}, piece.value.substr(1)};
    }
    if (last > from && isWord(last - 1, "d") && isLetterLike(name) && (hasSign_ || !piece.afterSpace)) {
      return Differential{last - 1, spanOf(last - 1, last + 1), piece.span, piece.value};
    }
    const std::size_t end = piece.span.end;
    if (hasSign_ && name.size() > 2 && request_.text[end - 2] == 'd' && isLetter(name.back()) && !isFunction(last) &&
        !isLatexLetterName(name)) {
      return Differential{last, {end - 2, end}, {end - 1, end}, {name.back()}};
    }
    return std::nullopt;
  }

  bool isGlued(const Differential& differential) const {
    return differential.span.begin > offsetOf(differential.piece);
  }

  std::optional<Differential> trailingDifferential(std::size_t from, std::size_t to) const {
    std::optional<Differential> found = differentialEndingAt(to - 1, from);
    if (!found || pieces_[found->piece].depth > 0) return std::nullopt;
    if (found->piece == from || isGlued(*found)) return found;
    const std::size_t before = found->piece - 1;
    const bool isOperand = isSign(before) || is(before, TokenKind::Slash) || is(before, TokenKind::Caret) ||
                           is(before, TokenKind::Radical) ||
                           (is(before, TokenKind::Name) && findFunctionName(pieces_[before].value).isElementary());
    return isOperand ? std::nullopt : found;
  }

  // With no sign, the rest of the text must bear the differential out.
  bool hasTrailingDifferential(std::size_t from) {
    const std::size_t end = endOfIntegrand(from);
    const std::optional<Differential> found = trailingDifferential(from, end);
    const bool isProductAfterAll = is(end, TokenKind::Name) && !isFollowedByTo(end);
    if (!found || found->piece == from || isProductAfterAll) return false;
    const auto occursBefore = [&](std::string_view name) {
      return std::any_of(pieces_.begin(), pieces_.begin() + static_cast<std::ptrdiff_t>(found->piece),
                         [&](const Piece& piece) { return piece.kind == TokenKind::Name && piece.value == name; });
    };
    const std::string& name = found->variableName;
    const bool isUsual = name == "x" || name == "t" || name == request_.variable.name();
    if (!is(found->piece - 1, TokenKind::Star)) {
      if (isUsual || occursBefore(name)) return true;
    } else if (isUsual && occursBefore(name) && !occursBefore("d" + name) &&
               findOutermost(from, [&](std::size_t i) { return partsTerms(i, from); }) >= end) {
      return true;
    }
    if (name != request_.variable.name() && (isUsual || occursBefore(name) || !is(found->piece - 1, TokenKind::Star))) {
      reading_.doubt(found->span.begin, "this is read as a parameter; for a differential, start the text with ∫");
    }
    return false;
  }

  void takeFactor(std::size_t sign) {
    const auto isProse = [&](std::size_t i) {
      const std::string& word = pieces_[i].value;
      return is(i, TokenKind::Colon) || isWord(i, "is of") ||
             (is(i, TokenKind::Name) && word.size() > 2 && !isLetterLike(word) && !isLatexLetterName(word) &&
              !isFunction(i));
    };
    std::size_t from = first_;
    while (from < sign && (isProse(from) || isWord(from, kIntegralWords))) ++from;
    if (from > first_) reading_.doubt(offsetOf(first_), "the words before the integral are ignored");
    if (findOutermost(from, [&](std::size_t i) { return partsTerms(i, from); }) < sign) {
      fail(sign, "give one integral, with nothing added to it");
    }
    found_.factor = spanOf(from, is(sign - 1, TokenKind::Star) ? sign - 1 : sign);
  }

  void takeSign() {
    WrittenIntegral::Range& range = found_.ranges.emplace_back();
    ++at_;
    if (is(at_, TokenKind::Number) && !pieces_[at_].afterSpace && request_.text[offsetOf(at_)] == '0' &&
        !spanOf(at_, at_ + 1).of(request_.text).starts_with("0.")) {
      fail(at_, "write the bounds as in ∫_0^1");
    }
    const bool isFlattened = is(at_, TokenKind::Number) && !pieces_[at_].afterSpace &&
                             spanOf(at_, at_ + 1).of(request_.text).size() > 1 && at_ + 1 < pieces_.size() &&
                             pieces_[at_ + 1].afterSpace;
    if (isFlattened) reading_.doubt(offsetOf(at_), "this is read as a factor; bounds are written as in ∫_1^2");
    for (int bound = 0; bound < 2; ++bound) {
      const bool isLower = is(at_, TokenKind::Underscore) || is(at_, TokenKind::Subscript);
      if (!isLower && !is(at_, TokenKind::Caret) && !is(at_, TokenKind::Superscript)) break;
      (isLower ? range.lower : range.upper) = takeBound();
    }
    if (range.lower.empty() != range.upper.empty()) fail(at_ - 1, "a definite integral needs both bounds");
    if (range.lower.empty()) takeLeadingBounds(range);
    if (isWord(at_, "of")) ++at_;
  }

  // One token or one bracket; or a multiple of pi, such as 2pi or pi/2, up to a space.
  Span takeBound() {
    const bool isScript = is(at_, TokenKind::Subscript) || is(at_, TokenKind::Superscript);
    const std::size_t start = isScript ? at_ : ++at_;
    if (at_ < pieces_.size() && opensBracket(pieces_[at_].kind)) {
      at_ = closerOf(at_) + 1;
      return spanOf(start + 1, at_ - 1);
    }
    if (isSign(at_)) ++at_;
    if (at_ >= pieces_.size()) fail(at_, "expected a bound, but the input ends");
    const auto isAttached = [&] {
      return at_ < pieces_.size() && !pieces_[at_].afterSpace && !is(at_, TokenKind::Caret) &&
             !is(at_, TokenKind::Superscript) && !is(at_, TokenKind::Underscore) && !is(at_, TokenKind::Integral);
    };
    const std::size_t second = ++at_;
    while (isAttached() && (is(at_, TokenKind::Number) || is(at_, TokenKind::Slash) || isWord(at_, "pi Pi"))) ++at_;
    const bool isUnclear =
        at_ > second ? isScript || isAttached()
                     : isAttached() && !isScript && !is(at_, TokenKind::OpenParenthesis) && !is(at_, TokenKind::Name);
    if (isUnclear) fail(second, "it is unclear where the bound ends: put it in brackets, as in ∫_0^(2 pi)");
    return spanOf(start, at_);
  }

  // [0, 1], (0 to 1), or: from 0 to 1 of.
  void takeLeadingBounds(WrittenIntegral::Range& range) {
    if (isWord(at_, "from")) {
      ++at_;
      takeRange(range);
      if (is(at_, TokenKind::Comma)) ++at_;
    } else if (at_ < pieces_.size() && opensBracket(pieces_[at_].kind)) {
      const std::size_t closer = closerOf(at_);
      const std::size_t middle = findOutermost(
          at_, [&](std::size_t i) { return isTo(i) || is(i, TokenKind::Comma); }, 1);
      if (middle > closer) return;
      range.lower = spanOf(isWord(at_ + 1, "from") ? at_ + 2 : at_ + 1, middle);
      range.upper = spanOf(middle + 1, closer);
      if (range.lower.empty() || range.upper.empty()) fail(at_, "a definite integral needs both bounds");
      at_ = closer + 1;
    }
  }

  // 0 to 1, or x = 0..1.
  void takeRange(WrittenIntegral::Range& range) {
    if (!range.lower.empty()) fail(at_, "the integral already has bounds");
    if (is(at_ + 1, TokenKind::Equals)) {
      nameVariable(range, spanOf(at_, at_ + 1));
      at_ += 2;
    }
    const std::size_t middle = findOutermost(at_, [&](std::size_t i) { return isTo(i); });
    const std::size_t end = findOutermost(middle, [&](std::size_t i) {
      return isWord(i, "of from for with wrt") || is(i, TokenKind::Comma) || is(i, TokenKind::Equals) ||
             (i > middle + 1 && isWord(i, "dx dt"));
    });
    if (middle == at_ || end <= middle + 1) fail(at_, "expected bounds, as in: from 0 to 1");
    range.lower = spanOf(at_, middle);
    range.upper = spanOf(middle + 1, end);
    at_ = end;
  }

  void nameVariable(WrittenIntegral::Range& range, Span name) const {
    if (!range.variable.empty() && range.variable.of(request_.text) != name.of(request_.text)) {
      throw InputError(columnAt(request_.text, name.begin), "the integral already has another variable");
    }
    range.variable = name;
  }

  void takeIntegrand() {
    const std::size_t from = at_;
    at_ = endOfIntegrand(from);
    if (const std::size_t other = findOutermost(from, [&](std::size_t i) { return is(i, TokenKind::Integral); });
        other < at_) {
      fail(other, "give one integral, or write the signs of an iterated one side by side");
    }
    found_.integrand = spanOf(from, at_);
    std::size_t to = at_;
    for (WrittenIntegral::Range& range : found_.ranges) {
      const std::optional<Differential> differential = trailingDifferential(from, to);
      if (!differential) break;
      nameVariable(range, differential->variable);
      to = differential->piece - (differential->piece > from && is(differential->piece - 1, TokenKind::Star) ? 1 : 0);
      found_.integrand.end = isGlued(*differential) ? differential->span.begin : spanOf(from, to).end;
    }
    if (to == at_) takeInnerDifferential(from, to);
    if (found_.ranges.size() > 1 && found_.ranges.back().variable.empty()) {
      fail(at_, "expected a differential for each integral sign");
    }
    for (std::size_t i = from; i < to; ++i) {
      if (hasSign_ && isWord(i, "to from")) fail(i, "expected bounds, as in: ∫ x dx from 0 to 1");
      const bool endsTerm = i + 1 == to || isSign(i + 1);
      if (endsTerm && pieces_[i].depth == 0 && offsetOf(i) < found_.integrand.end && found_.innerDifferential.empty() &&
          is(i, TokenKind::Name) && pieces_[i].value[0] == 'd' && trailingDifferential(from, i + 1)) {
        reading_.doubt(offsetOf(i), kSurplusDifferential);
      }
    }
  }

  void takeInnerDifferential(std::size_t from, std::size_t to) {
    for (std::size_t last = from; last < to; ++last) {
      const std::optional<Differential> differential = differentialEndingAt(last, from);
      if (!differential && isWord(last, "d") && is(last + 1, TokenKind::OpenParenthesis)) {
        fail(last, "a differential is d and a variable, as in dx");
      }
      if (!differential) continue;
      if (!isFactorOfAll(*differential, last, from, to)) {
        fail(differential->piece, "this differential neither ends the integral nor is a factor of the whole integrand");
      }
      nameVariable(found_.ranges[0], differential->variable);
      found_.innerDifferential = differential->span;
      return;
    }
  }

  bool isFactorOfAll(const Differential& differential, std::size_t last, std::size_t from, std::size_t to) const {
    const auto isNoFactorAfter = [&](std::size_t i) { return is(i, TokenKind::Slash) || is(i, TokenKind::Caret); };
    const auto isRaisedBy = [&](std::size_t i) { return is(i, TokenKind::Caret) || is(i, TokenKind::Superscript); };
    if (isRaisedBy(last + 1) || (!isGlued(differential) && isNoFactorAfter(differential.piece - 1))) return false;
    std::size_t depth = pieces_[last].depth;
    for (std::size_t i = differential.piece; i-- > from;) {
      if (pieces_[i].depth == depth && partsTerms(i, from)) return false;
      if (pieces_[i].depth >= depth) continue;
      depth = pieces_[i].depth;
      const bool isArgument =
          i > from && (isNoFactorAfter(i - 1) || isFunction(i - 1) || is(i - 1, TokenKind::Radical));
      if (isArgument || isRaisedBy(closerOf(i) + 1)) return false;
    }
    depth = pieces_[last].depth;
    for (std::size_t i = last + 1; i < to; ++i) {
      depth = std::min(depth, pieces_[i].depth);
      if (pieces_[i].depth == depth && partsTerms(i, from)) return false;
    }
    return true;
  }

  void takeClauses() {
    WrittenIntegral::Range& range = found_.ranges[0];
    while (at_ < pieces_.size()) {
      if (is(at_, TokenKind::Equals)) {
        if (at_ + 1 < pieces_.size()) reading_.doubt(offsetOf(at_), kRightSideIgnored);
        return;
      }
      if (is(at_, TokenKind::Comma)) {
        ++at_;
      } else if (isWord(at_, "from for") || is(at_ + 1, TokenKind::Equals)) {
        at_ += isWord(at_, "from for") ? 1 : 0;
        takeRange(range);
      } else if (const std::optional<Differential> differential = differentialEndingAt(at_, at_)) {
        nameVariable(range, differential->variable);
        ++at_;
      } else {
        const bool inFull = isWord(at_, "with") && isWord(at_ + 1, "respect") && isWord(at_ + 2, "to");
        at_ += inFull ? 3 : isWord(at_, "wrt") ? 1 : 0;
        if (!is(at_, TokenKind::Name) || !isLetterLike(pieces_[at_].value)) {
          fail(at_, "expected the variable or the bounds, as in: from 0 to 1");
        }
        nameVariable(range, spanOf(at_, at_ + 1));
        ++at_;
      }
    }
  }

  const ReadingRequest& request_;
  Reading& reading_;
  std::vector<Piece> pieces_;
  std::size_t first_ = 0;  // After a label.
  std::size_t at_ = 0;
  bool hasSign_ = false;  // Or a word in its place, once that is settled.
  WrittenIntegral found_;
};

// Spares most integrands a second pass of the lexer.
bool mayHoldNotation(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    const bool startsWord = at == 0 || !isLetter(text[at - 1]);
    if ((c & 0x80) != 0 || c == '\\' || c == '=') return true;
    if (c == 'd' && startsWord && at + 1 < text.size() && isLetter(text[at + 1])) return true;
  }
  const std::size_t end = text.find_first_of(" _([");
  return end != kNowhere && (text[end] == ' ' || text[end] == '_') &&
         (isListed(text.substr(0, end), kIntegralWords) || isListed(text.substr(0, end), "the The"));
}

}  // namespace

WrittenIntegral findWrittenIntegral(const ReadingRequest& request, Reading& reading) {
  if (!mayHoldNotation(request.span.of(request.text))) return {.integrand = request.span};
  return NotationFinder(request, reading).find();
}

}  // namespace integrum::core
