// The one function that WebAssembly exports: a request in JSON, and its reply. library/types.ts gives their fields.
#include <integrum/integrum.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>

#include "tools/web/engine/curves.h"

namespace integrum::web {
namespace {

using Json = nlohmann::json;

constexpr const char* kStatusNames[] = {"solved", "partial", "unsolved", "limit", "error", "divergent", "numeric"};
constexpr const char* kVerificationNames[] = {"", "passed", "failed", "inconclusive"};

// A problem that has been answered, and is kept to be plotted.
struct Latest {
  Context context;
  Result result;
  std::string assumptions;
  std::optional<Curves> curves;
};

template <class Writable>
Json inEveryFormat(const Writable& value) {
  return {{"wolfram", value.toString(Format::Wolfram)},
          {"sympy", value.toString(Format::SymPy)},
          {"maxima", value.toString(Format::Maxima)},
          {"latex", value.toString(Format::Latex)}};
}

Json explanationOf(const Result& result) {
  Json items = Json::array();
  for (const ExplanationLine& line : result.explanation(Format::Latex)) {
    items.push_back({{"depth", line.depth}, {"sentence", line.sentence}, {"equation", line.equation}});
  }
  return items;
}

Json failure(Status status, const char* field, const std::string& message, std::size_t column) {
  Json answer = {{"status", kStatusNames[static_cast<int>(status)]},
                 {"message", message},
                 {"warnings", Json::array()},
                 {"nonelementary", false},
                 {"explanation", Json::array()}};
  if (status == Status::Error) answer["place"] = {{"field", field}, {"column", column}};
  return answer;
}

Json answerOf(const Result& result) {
  Json answer = failure(result.status(), "integrand", result.message(), result.column());
  answer["warnings"] = result.warnings();
  answer["nonelementary"] = result.isNonelementary();
  answer["explanation"] = explanationOf(result);
  if (result.hasExpression()) {
    answer["question"] = inEveryFormat(result.question());
    answer["result"] = inEveryFormat(result);
    answer["indefinite"] = Curves::exist(result) && result.question().operand(1) == result.variable();
  }
  if (result.hasValue()) {
    answer["value"] = {
        {"re", result.realPart()}, {"im", result.imaginaryPart()}, {"latex", result.decimal(Format::Latex)}};
  }
  if (result.verification() != Verification::NotAsked) {
    answer["verification"] = kVerificationNames[static_cast<int>(result.verification())];
  }
  return answer;
}

Context contextFor(const Json& problem) {
  Context context;
  context.setTimeLimit(problem.value("timeLimit", 10.0));
  context.setDigits(problem.value("digits", 15));
  context.setReal(problem.value("real", false));
  context.setCases(problem.value("cases", false));
  context.setPrincipalValue(problem.value("principalValue", false));
  context.setVerify(problem.value("verify", false));
  context.setExplain(problem.value("explain", false));
  context.setEulersE(problem.value("exponentialE", false) ? EulersE::InPowers : EulersE::Nowhere);
  return context;
}

// The fields beside the integrand are read one by one first, so that an error can name its field.
Json integrate(const Json& problem, std::optional<Latest>& latest) {
  latest.reset();
  const char* field = "options";
  const auto textOf = [&](const char* name, const char* otherwise) {
    field = name;
    return problem.value(name, otherwise);
  };
  try {
    Context context = contextFor(problem);
    const std::string assumptions = textOf("assume", "");
    if (!assumptions.empty()) context.assume(assumptions);
    const std::string variable = textOf("variable", "x");
    if (const Expression symbol = Context().symbol(variable); !isVariable(symbol)) {
      return failure(Status::Error, field, "'" + variable + "' is a constant, and cannot be the variable", 0);
    }
    const std::string lower = textOf("lower", "");
    if (!lower.empty()) Context().parseBound(lower);
    const std::string upper = textOf("upper", "");
    if (!upper.empty()) Context().parseBound(upper);
    if (lower.empty() != upper.empty()) {
      return failure(Status::Error, lower.empty() ? "lower" : "upper", "a definite integral needs both bounds", 0);
    }
    const std::string text = textOf("integrand", "");
    const Result result =
        lower.empty() ? context.integrate(text, variable) : context.integrate(text, variable, lower, upper);
    Json answer = answerOf(result);
    if (Curves::exist(result)) latest.emplace(Latest{std::move(context), result, assumptions, {}});
    return answer;
  } catch (const Error& error) {
    const Status status = error.cause() == Error::Cause::Limit ? Status::Limit : Status::Error;
    return failure(status, field, error.what(), error.column());
  } catch (const Json::type_error&) {
    return failure(Status::Error, field, std::string("wrong type of value for the ") + field, 0);
  } catch (const std::bad_alloc&) {
    return failure(Status::Limit, field, "out of memory", 0);
  }
}

const Curves& curvesOf(Latest& latest) {
  if (!latest.curves) {
    constexpr double kSecondsForPlot = 1;
    latest.context.setTimeLimit(kSecondsForPlot);
    latest.context.setVerify(false);
    latest.context.setExplain(false);
    latest.curves.emplace(latest.context, latest.result, latest.assumptions);
  }
  return *latest.curves;
}

// JSON has no infinity, so bounds travel as text that JavaScript's Number reads.
std::string boundText(double bound) {
  if (std::isinf(bound)) return bound > 0 ? "Infinity" : "-Infinity";
  return Json(bound).dump();
}

Json sample(const Curves& curves, const Json& request) {
  Values values;
  for (const auto& [name, value] : request.at("parameters").get_ref<const Json::object_t&>()) {
    values.emplace_back(name, value.get<double>());
  }
  const Samples samples = curves.sample(values, request.at("points").get<std::vector<double>>());
  Json reply = {
      {"integrand", samples.integrand}, {"antiderivative", samples.antiderivative}, {"assumed", samples.isAssumed}};
  if (samples.bounds)
    reply["bounds"] = Json::array({boundText(samples.bounds->first), boundText(samples.bounds->second)});
  return reply;
}

Json parametersOf(Latest& latest) {
  Json parameters = Json::array();
  for (const auto& [name, value] : curvesOf(latest).parameters()) {
    parameters.push_back(
        {{"name", name}, {"latex", latest.context.symbol(name).toString(Format::Latex)}, {"value", value}});
  }
  return parameters;
}

Json replyTo(const Json& request) {
  static std::optional<Latest> latest;
  const std::string action = request.at("action");
  if (action == "version") return version();
  if (action == "integrate") return integrate(request.at("problem"), latest);
  if (!latest) return nullptr;
  return action == "parameters" ? parametersOf(*latest) : sample(curvesOf(*latest), request);
}

}  // namespace
}  // namespace integrum::web

// The reply lasts until the next call.
extern "C" __attribute__((visibility("default"))) const char* integrum_request(const char* request) {
  using integrum::web::Json;
  static std::string text;
  Json reply;
  try {
    reply["value"] = integrum::web::replyTo(Json::parse(request));
  } catch (const std::exception& error) {
    reply = {{"error", error.what()}};
  }
  text = reply.dump(-1, ' ', false, Json::error_handler_t::replace);
  return text.c_str();
}
