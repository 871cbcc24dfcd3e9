// The command line of integrum.
#include "tools/integrum/options.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <string_view>
#include <vector>

namespace integrum::command {
namespace {

constexpr const char* kUsage = R"(Usage: integrum [OPTIONS] EXPR           integrate one expression
       integrum [OPTIONS]                prompt, or answer each line of standard input
       integrum batch [OPTIONS] FILE|-   one integrand a line; one JSON object a line
)";

constexpr const char* kExamples = R"(Examples:
  integrum 'x/(1+x^2)'
  integrum 'sqrt(1-t**2)' --var t
  integrum 'Int[1/(a+b*t^2), t]' --format latex
  integrum '\int_0^\infty \frac{\sin^2 x}{x^2}\,dx'
  integrum 'v_0 t^2 dt'
  integrum --real 'tan(x)'
  integrum --assume 'a>0' '1/sqrt(a^2-x^2)'
  integrum 'Int[x^3/(E^x-1), {x, 0, Infinity}]'
  integrum --from 0 --to 1 --digits 30 'x^x'
  integrum --explain 'x^2 exp(x)'
  integrum --steps --verify 'x*sqrt(1+x)'
  integrum batch --jobs 2 integrands.txt
  integrum batch --column integrand exercises.csv

Input may be typed, in LaTeX, or as Wolfram, SymPy, Maxima, Sage and NumPy spell it.
E is Euler's number and I the imaginary unit. e and i are ordinary parameters, but
e^x is the exponential in LaTeX, after an integral sign, at the prompt and with --euler.
Exit codes: 0 solved, 1 partly solved or unsolved, 2 bad input or usage, 3 a limit was reached,
4 the integral diverges.)";

// CLI11 gets only the options, as it would take an integrand such as -x^2 for one.
void separateArguments(int argc, char** argv, std::vector<std::string>& flags, std::vector<std::string>& words) {
  bool optionsEnded = false;
  for (int i = 1; i < argc; ++i) {
    const std::string_view argument = argv[i];
    if (optionsEnded || (!argument.starts_with("--") && argument != "-h")) {
      words.emplace_back(argument);
    } else if (argument == "--") {
      optionsEnded = true;
    } else {
      flags.emplace_back(argument);
      const bool takesValue = argument == "--format" || argument == "--var" || argument == "--timeout" ||
                              argument == "--jobs" || argument == "--assume" || argument == "--from" ||
                              argument == "--to" || argument == "--digits" || argument == "--column";
      if (!takesValue || i + 1 == argc) continue;
      // A bound such as -inf would pass for an option.
      const std::string_view value = argv[++i];
      if (value.starts_with('-')) flags.back().append("=").append(value);
      if (!value.starts_with('-')) flags.emplace_back(value);
    }
  }
  std::reverse(flags.begin(), flags.end());  // The order that CLI11 takes.
}

int badUsage(const std::string& cause) {
  std::fprintf(stderr, "integrum: error: %s\nRun 'integrum --help' for usage.\n", cause.c_str());
  return kExitBadInput;
}

std::optional<int> takeWords(std::vector<std::string> words, Options& options) {
  options.batch = !words.empty() && words[0] == "batch";
  options.json |= options.batch;
  if (options.batch) words.erase(words.begin());
  if (options.batch && words.size() != 1) return badUsage("batch takes one file, or - for standard input");
  if (words.size() > 1) {
    return badUsage("more than one expression: put the integrand in quotes, and name its variable with --var");
  }
  if (options.column && !options.batch && !words.empty() && words[0] != "-") {
    return badUsage("--column is for a table: integrum batch --column NAME FILE");
  }
  if (!words.empty() && (options.batch || words[0] != "-")) options.argument = words[0];
  return std::nullopt;
}

std::optional<int> checkValues(const Options& options) {
  if (!(options.timeout >= 0)) return badUsage("--timeout takes a number of seconds that is not negative");
  if (const std::string fault = faultOfAssumptions(options.assumptions); !fault.empty()) {
    return badUsage("--assume " + fault);
  }
  if (options.from && options.to) {
    const Result trial = Context().integrate("0", "x", *options.from, *options.to);
    if (trial.status() == Status::Error) return badUsage(trial.message());
  }
  if (const std::string fault = faultOfVariable(options.variable); !fault.empty()) return badUsage("--var: " + fault);
  if (options.column && options.column->empty()) return badUsage("--column takes a name or a number");
  return std::nullopt;
}

std::optional<int> takeFlags(std::vector<std::string> flags, Options& options) {
  std::string format = "wolfram";
  CLI::App app("", "integrum");
  app.set_help_flag("-h,--help", "Show this help");
  app.set_version_flag("--version", std::string("integrum ") + version(), "Show the version");
  app.add_option("--format", format, "wolfram (the default), sympy, maxima, latex or json")
      ->check(CLI::IsMember({"wolfram", "sympy", "maxima", "latex", "json"}).description(""))
      ->type_name("NAME");
  app.add_option("--var", options.variable, "The variable of integration (default x)")->type_name("NAME");
  app.add_flag("--euler", options.euler, "Read the letter e as Euler's number, and not as a parameter");
  app.add_option("--column", options.column, "Read this column of a CSV or TSV file: its name, or its number from 1")
      ->type_name("NAME");
  CLI::Option* from =
      app.add_option("--from", options.from, "The lower bound of a definite integral, such as 0 or -inf")
          ->type_name("BOUND");
  from->needs(app.add_option("--to", options.to, "Its upper bound")->type_name("BOUND")->needs(from));
  app.add_option("--digits", options.digits, "Significant digits of its decimal value (default 15)")
      ->check(CLI::Range(1, 1000).description(""))
      ->type_name("N");
  app.add_flag("--principal-value", options.principalValue,
               "Give Cauchy's principal value where it diverges at a pole");
  app.add_flag("--real", options.real, "Give an answer that is real and continuous where the integrand is real");
  app.add_option("--assume", options.assumptions, "Conditions on parameters or the variable, such as 'a > b > 0'")
      ->allow_extra_args(false)
      ->type_name("CONDITIONS");
  app.add_flag("--cases", options.cases, "Add the special values of parameters, as a Piecewise");
  app.add_flag("--explain", options.explain, "Show a derivation as a teacher writes it");
  app.add_flag("--steps", options.steps, "Show the derivation, rule by rule");
  app.add_flag("--verify", options.verify, "Check the answer by differentiation or quadrature");
  app.add_option("--timeout", options.timeout, "Time allowed for each integrand (default 10; 0 for no limit)")
      ->type_name("SECONDS");
  app.add_option("--jobs", options.jobs, "Threads that work on the lines of a file (default 1)")
      ->check(CLI::Range(1, 256).description(""))
      ->type_name("N");

  try {
    app.parse(flags);
  } catch (const CLI::CallForHelp&) {
    const std::string optionList = CLI::Formatter().make_groups(&app, CLI::AppFormatMode::Normal);
    std::printf("Finds antiderivatives and definite integrals.\n\n%s%s\n%s\n", kUsage, optionList.c_str(), kExamples);
    return kExitSolved;
  } catch (const CLI::ParseError& error) {
    return error.get_exit_code() == 0 ? app.exit(error) : badUsage(error.what());
  }

  setFormat(format, options);
  return checkValues(options);
}

}  // namespace

bool setFormat(const std::string& name, Options& options) {
  if (name != "wolfram" && name != "sympy" && name != "maxima" && name != "latex" && name != "json") return false;
  options.format = name == "sympy"    ? Format::SymPy
                   : name == "maxima" ? Format::Maxima
                   : name == "latex"  ? Format::Latex
                                      : Format::Wolfram;
  options.json = name == "json";
  return true;
}

std::string faultOfVariable(const std::string& name) {
  if (name == "x") return "";
  const Result trial = Context().integrate("0", name);
  return trial.status() == Status::Error ? trial.message() : "";
}

std::string faultOfAssumptions(const std::vector<std::string>& assumptions) {
  if (assumptions.empty()) return "";
  Context trial;
  for (const std::string& conditions : assumptions) {
    try {
      trial.assume(conditions);
    } catch (const Error& error) {
      return "'" + conditions + "': " + error.what();
    }
  }
  return "";
}

std::optional<int> parseOptions(int argc, char** argv, Options& options) {
  std::vector<std::string> flags;
  std::vector<std::string> words;
  separateArguments(argc, argv, flags, words);
  // Setting CLI11 up takes longer than most integrals.
  const std::optional<int> exitCode = flags.empty() ? std::nullopt : takeFlags(std::move(flags), options);
  return exitCode ? exitCode : takeWords(std::move(words), options);
}

}  // namespace integrum::command
