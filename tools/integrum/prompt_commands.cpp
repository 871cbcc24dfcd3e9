// The words that the prompt obeys and does not integrate.
#include "tools/integrum/prompt_commands.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cstdio>

#include "runtime/io/names.h"

namespace integrum::command {
namespace {

constexpr const char* kPromptHelp =
    R"(Type an integrand, such as x/(1+x^2), t e^t dt, Int[x^2, {x, 0, 1}] or \int_0^1 \sqrt{x}\,dx.
  explain  show or hide derivations for a student; this and the next six also take on or off
  steps    show or hide the rules that were used
  verify   check answers numerically, or stop checking
  real     give answers for the real line, or for the complex plane
  cases    add the special values of parameters, or leave them out
  pv       give principal values at poles, or report the divergence
  euler    take every e for Euler's number, or only that of e^x
  format   wolfram, sympy, maxima, latex or json, as in: format latex
  var      set the variable, as in: var t
  digits   set those of decimal values, as in: digits 30
  assume   add conditions, as in: assume a > 0; alone, list them
  forget   drop all conditions
  quit     leave; so do q and Ctrl-D
Ctrl-C stops a long integration.
)";

struct Switch {
  const char* name;
  bool Options::*option;
};

constexpr Switch kSwitches[] = {{"explain", &Options::explain}, {"steps", &Options::steps},
                                {"verify", &Options::verify},   {"real", &Options::real},
                                {"cases", &Options::cases},     {"pv", &Options::principalValue},
                                {"euler", &Options::euler}};

std::string inLowerCase(std::string text) {
  std::ranges::transform(text, text.begin(), [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
  return text;
}

void complain(const std::string& cause) { std::fprintf(stderr, "integrum: error: %s\n", cause.c_str()); }

void turn(const Switch& which, const std::string& setting, Options& options) {
  const bool isOn = core::isListed(setting, "on yes true 1");
  if (!setting.empty() && !isOn && !core::isListed(setting, "off no false 0")) {
    return complain(std::string(which.name) + " takes on or off");
  }
  bool& option = options.*which.option;
  option = setting.empty() ? !option : isOn;
  std::printf("%s %s\n", which.name, option ? "on" : "off");
}

void addAssumption(const std::string& conditions, Options& options) {
  if (!conditions.empty()) options.assumptions.push_back(conditions);
  if (const std::string fault = faultOfAssumptions(options.assumptions); !fault.empty()) {
    options.assumptions.pop_back();
    return complain(fault);
  }
  std::string all;
  for (const std::string& assumption : options.assumptions) all += (all.empty() ? "" : ", ") + assumption;
  std::printf("assuming %s\n", all.empty() ? "nothing" : all.c_str());
}

void setDigits(const std::string& text, Options& options) {
  int digits = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), digits).ptr != text.data() + text.size()) digits = 0;
  try {
    Context().setDigits(digits);
    options.digits = digits;
    std::printf("digits %d\n", digits);
  } catch (const Error& error) {
    complain(error.what());
  }
}

void chooseFormat(const std::string& name, Options& options) {
  if (!setFormat(name, options)) return complain("format takes wolfram, sympy, maxima, latex or json");
  std::printf("format %s\n", name.c_str());
}

void setVariable(const std::string& name, Options& options) {
  if (const std::string fault = name.empty() ? "" : faultOfVariable(name); !fault.empty()) return complain(fault);
  if (!name.empty()) options.variable = name;
  std::printf("var %s\n", options.variable.c_str());
}

}  // namespace

// A command may be written as other programs or the command line have it: Help, :q, quit(), --format=latex.
Typed obey(const std::string& line, Options& options) {
  const std::size_t begin = std::min(line.starts_with("--") ? 2 : line.find_first_not_of(":/"), line.size());
  const std::size_t end = std::min(line.find_first_of(" \t=:", begin), line.size());
  const std::string word = inLowerCase(line.substr(begin, end - begin));
  const std::string rest = line.substr(std::min(line.find_first_not_of(" \t=:", end), line.size()));
  // In "real * x" the word is a parameter.
  if (!rest.empty() && word != "assume" && std::string_view("*/^+-").find(rest[0]) != std::string_view::npos) {
    return Typed::Integrand;
  }

  const auto* which = std::ranges::find_if(kSwitches, [&](const Switch& s) { return word == s.name; });
  if (rest.empty() && core::isListed(word, "q quit exit quit() exit() quit(); quit; exit; quit[] exit[] \\q"))
    return Typed::Quit;
  if (core::isListed(word, "help help() ?")) {
    std::fputs(kPromptHelp, stdout);
  } else if (which != std::end(kSwitches)) {
    turn(*which, inLowerCase(rest), options);
  } else if (word == "format") {
    chooseFormat(inLowerCase(rest), options);
  } else if (rest.empty() && core::isListed(word, "wolfram sympy maxima latex json")) {
    chooseFormat(word, options);
  } else if (word == "var") {
    setVariable(rest, options);
  } else if (word == "digits") {
    setDigits(rest, options);
  } else if (word == "assume") {
    addAssumption(rest, options);
  } else if (word == "forget" && rest.empty()) {
    options.assumptions.clear();
    addAssumption("", options);
  } else {
    return Typed::Integrand;
  }
  return Typed::Command;
}

}  // namespace integrum::command
