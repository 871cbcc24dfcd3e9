// The bridge between ANTLR's tokens and parse trees and our own.
#include "dsl/grammar.h"

#include <RuleLexer.h>
#include <RuleParser.h>

#include <utility>

#include "dsl/operators.h"

namespace integrum::dsl {
namespace {

using antlr4::tree::ParseTree;
using integrum_grammar::RuleLexer;
using integrum_grammar::RuleParser;

class ByteStream : public antlr4::ANTLRInputStream {
 public:
  explicit ByteStream(std::string_view bytes) {
    _data.reserve(bytes.size());
    for (const char byte : bytes) _data.push_back(static_cast<unsigned char>(byte));
  }
};

// Stops at the first error and leaves the wording to us.
class QuietBailStrategy : public antlr4::BailErrorStrategy {
 public:
  void reportError(antlr4::Parser*, const antlr4::RecognitionException&) override {}
};

Token::Role roleOf(std::size_t type) {
  switch (type) {
    case RuleLexer::Number:
    case RuleLexer::Blank:
    case RuleLexer::Name:
    case RuleLexer::Slot:
    case RuleLexer::String: return Token::Role::Operand;
    case RuleLexer::OpenParenthesis:
    case RuleLexer::OpenBracket:
    case RuleLexer::OpenBrace: return Token::Role::Opening;
    case RuleLexer::CloseParenthesis:
    case RuleLexer::CloseBracket:
    case RuleLexer::CloseBrace: return Token::Role::Closing;
    case RuleLexer::Ampersand:
    case RuleLexer::Prime:
    case RuleLexer::Semicolon: return Token::Role::Postfix;
    case RuleLexer::Invalid: return Token::Role::Invalid;
    default: return Token::Role::Infix;
  }
}

// The ordinary spelling of an operator or constant that is written as a named character.
std::string_view plainSpelling(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> kNamed[] = {
      {"Equal", "=="},       {"NotEqual", "!="},    {"LessEqual", "<="}, {"GreaterEqual", ">="},
      {"And", "&&"},         {"Or", "||"},          {"Not", "!"},        {"Rule", "->"},
      {"RuleDelayed", ":>"}, {"Minus", "-"},        {"Times", "*"},      {"Divide", "/"},
      {"Pi", "Pi"},          {"ExponentialE", "E"}, {"ImaginaryI", "I"}, {"Infinity", "Infinity"}};
  if (!text.starts_with("\\[") || !text.ends_with(']')) return text;
  for (const auto& [name, plain] : kNamed) {
    if (text.substr(2, text.size() - 3) == name) return plain;
  }
  return text;
}

Syntax combineLayer(std::size_t rule, Parts parts) {
  switch (rule) {
    case RuleParser::RuleExpression: return combineSequence(std::move(parts));
    case RuleParser::RuleAssignment:
    case RuleParser::RuleTransformation: return combineFromRight(std::move(parts));
    case RuleParser::RuleAlternatives:
    case RuleParser::RuleDisjunction:
    case RuleParser::RuleConjunction: return combineFlat(std::move(parts));
    case RuleParser::RuleNegation: return combineNegation(std::move(parts));
    case RuleParser::RuleIdentity:
    case RuleParser::RuleComparison: return combineComparison(std::move(parts));
    case RuleParser::RuleSum: return combineSum(std::move(parts));
    case RuleParser::RuleStarProduct: return combineFromRight(std::move(parts));
    case RuleParser::RuleProduct: return combineProduct(std::move(parts));
    case RuleParser::RulePower: return combinePower(std::move(parts));
    case RuleParser::RuleMapping: return combineMapping(std::move(parts));
    case RuleParser::RulePostfix: return combinePostfix(std::move(parts));
    case RuleParser::RuleAtom: return combineAtom(std::move(parts));
    default: return combineFromLeft(std::move(parts));
  }
}

class TreeConverter {
 public:
  explicit TreeConverter(std::span<const Token> tokens) : tokens_(tokens) {}

  // `mapper` is an `f & /@` that waits for the first operand of this tree.
  Syntax convert(ParseTree* tree, Parts* mapper = nullptr) const {
    if (mapper != nullptr && (ruleOf(tree) == RuleParser::RuleMapping || isToken(tree->children[0]))) {
      mapper->push_back({nullptr, convert(tree)});
      return combineFromLeft(std::move(*mapper));
    }
    if (tree->children.size() == 1) {
      ParseTree* only = tree->children[0];
      return isToken(only) ? atomOf(tokenOf(only)) : convert(only, mapper);
    }
    if (ruleOf(tree) == RuleParser::RuleFunction) return convertFunction(tree->children);
    Parts parts;
    parts.reserve(tree->children.size());
    for (ParseTree* child : tree->children) {
      parts.push_back(isToken(child) ? Part{&tokenOf(child), {}}
                                     : Part{nullptr, convert(child, std::exchange(mapper, nullptr))});
    }
    return combineLayer(ruleOf(tree), std::move(parts));
  }

 private:
  // No rule of the grammar matches the empty text, so the leaves are the tokens.
  static bool isToken(const ParseTree* tree) { return tree->children.empty(); }
  static std::size_t ruleOf(ParseTree* tree) { return static_cast<antlr4::RuleContext*>(tree)->getRuleIndex(); }
  const Token& tokenOf(ParseTree* tree) const {
    return tokens_[static_cast<antlr4::tree::TerminalNode*>(tree)->getSymbol()->getTokenIndex()];
  }

  Syntax convertFunction(const std::vector<ParseTree*>& children) const {
    Syntax result = convert(children[0]);
    for (std::size_t i = 1; i < children.size(); ++i) {
      const Token& token = tokenOf(children[i]);
      if (token.type == RuleLexer::Ampersand) {
        result = pureFunction(std::move(result), token);
        continue;
      }
      Parts parts;
      parts.push_back({nullptr, std::move(result)});
      parts.push_back({&token, {}});
      if (token.type == RuleLexer::MapOperator) {
        result = convert(children[++i], &parts);
        continue;
      }
      while (parts.back().token->type != RuleLexer::CloseBracket) {
        parts.push_back({nullptr, convert(children[++i])});
        parts.push_back({&tokenOf(children[++i]), {}});
      }
      result = combinePostfix(std::move(parts));
    }
    return result;
  }

  std::span<const Token> tokens_;
};

SyntaxError unexpectedToken(std::span<const Token> tokens, std::size_t index) {
  if (index >= tokens.size()) {
    return {tokens.back().span, "expected an expression after '" + std::string(tokens.back().text) + "'"};
  }
  std::string message = "unexpected '" + std::string(tokens[index].text) + "'";
  if (index > 0 && tokens[index - 1].role == Token::Role::Infix) {
    message += "; expected an expression after '" + std::string(tokens[index - 1].text) + "'";
  }
  return {tokens[index].span, message};
}

}  // namespace

std::vector<Token> tokenize(const Source& source) { return tokenize(source, source.text()); }

std::vector<Token> tokenize(const Source& source, std::string_view bytes) {
  ByteStream stream(bytes);
  RuleLexer lexer(&stream);
  lexer.removeErrorListeners();
  std::vector<Token> tokens;
  std::size_t commentDepth = 0;
  for (auto token = lexer.nextToken(); token->getType() != antlr4::Token::EOF; token = lexer.nextToken()) {
    const std::size_t type = token->getType();
    const Span span{token->getStartIndex(), token->getStopIndex() + 1};
    if (type == RuleLexer::CommentOpen) {
      if (commentDepth++ == 0) tokens.push_back({Token::Role::UnclosedComment, type, span, source.text(span)});
    } else if (type != RuleLexer::CommentClose) {
      tokens.push_back({roleOf(type), type, span, plainSpelling(source.text(span))});
    } else if (--commentDepth == 0) {
      const Span whole{tokens.back().span.begin, span.end};
      tokens.back() = {Token::Role::Comment, type, whole, source.text(whole)};
    }
  }
  return tokens;
}

struct StatementParser::Generated {
  RuleParser parser{nullptr};
};

StatementParser::StatementParser() : generated_(std::make_unique<Generated>()) {
  RuleParser& parser = generated_->parser;
  parser.removeErrorListeners();
  parser.setErrorHandler(std::make_shared<QuietBailStrategy>());
  parser.getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(antlr4::atn::PredictionMode::SLL);
}

StatementParser::~StatementParser() = default;

Syntax StatementParser::parse(std::span<const Token> tokens) {
  std::vector<std::unique_ptr<antlr4::Token>> copies;
  copies.reserve(tokens.size() + 1);
  for (const Token& token : tokens) copies.push_back(std::make_unique<antlr4::CommonToken>(token.type));
  copies.push_back(std::make_unique<antlr4::CommonToken>(std::size_t{antlr4::Token::EOF}));
  antlr4::ListTokenSource list(std::move(copies));
  antlr4::BufferedTokenStream stream(&list);

  RuleParser& parser = generated_->parser;
  parser.setTokenStream(&stream);  // Frees the previous statement's tree.
  try {
    return TreeConverter(tokens).convert(parser.statement()->children[0]);
  } catch (const antlr4::ParseCancellationException&) {
    throw unexpectedToken(tokens, stream.index());
  }
}

}  // namespace integrum::dsl
