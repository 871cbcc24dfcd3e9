// The extension module integrum._core. It keeps no state: expressions come and go as tuples, which _core.pyi describes.
#include <nanobind/nanobind.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <limits>

#include "tools/python/binding/crew.h"
#include "tools/python/binding/problem.h"

namespace nb = nanobind;

namespace integrum::python {
namespace {

// Python refuses to convert between long integers and text, unless it is by way of a Decimal.
nb::object decimalOf(nb::handle value) { return nb::module_::import_("decimal").attr("Decimal")(value); }

std::string textOf(nb::handle text) {
  Py_ssize_t size = 0;
  const char* bytes = PyUnicode_AsUTF8AndSize(text.ptr(), &size);
  if (bytes == nullptr) throw nb::python_error();
  return {bytes, static_cast<std::size_t>(size)};
}

bool isTrue(const nb::object& value) {
  const int truth = PyObject_IsTrue(value.ptr());
  if (truth < 0) throw nb::python_error();
  return truth != 0;
}

Tree readTree(nb::handle object, int depth = 0) {
  constexpr int kMostDepth = 2100;  // A little beyond the library's own limit.
  if (depth > kMostDepth) throw Error(Error::Cause::Limit, "the expression is nested too deeply");
  if (nb::isinstance<nb::str>(object)) return {.kind = Tree::Kind::Name, .text = textOf(object)};
  if (nb::isinstance<nb::int_>(object)) {
    Tree tree;
    if (nb::try_cast(object, tree.integer)) return tree;
    return {.kind = Tree::Kind::LongInteger, .text = textOf(nb::str(decimalOf(object)))};
  }
  if (!nb::isinstance<nb::tuple>(object) || nb::len(object) == 0) throw nb::type_error("this is not a tree");
  Tree tree{.kind = Tree::Kind::Compound};
  tree.parts.reserve(nb::len(object));
  for (const nb::handle part : nb::borrow<nb::tuple>(object)) tree.parts.push_back(readTree(part, depth + 1));
  if (tree.parts.size() != 2 || tree.parts[0].text != "#text") return tree;
  return {.kind = Tree::Kind::Text, .text = std::move(tree.parts[1].text)};
}

nb::object writeTree(const Tree& tree) {
  if (tree.kind == Tree::Kind::Integer) return nb::int_(tree.integer);
  if (tree.kind == Tree::Kind::LongInteger) return nb::int_(decimalOf(nb::cast(tree.text)));
  if (tree.kind != Tree::Kind::Compound) return nb::cast(tree.text);
  nb::list parts;
  for (const Tree& part : tree.parts) parts.append(writeTree(part));
  return nb::tuple(parts);
}

Problem readProblem(nb::handle problem) {
  const nb::object options = problem.attr("options");
  const auto flag = [&](const char* name) { return isTrue(options.attr(name)); };
  std::vector<Problem::Range> ranges;
  for (const nb::handle range : problem.attr("ranges")) {
    ranges.push_back({textOf(range[0]), readTree(range[1]), readTree(range[2])});
  }
  return {.integrand = readTree(problem.attr("integrand")),
          .variable = textOf(problem.attr("variable")),
          .ranges = std::move(ranges),
          .assumptions = nb::cast<std::vector<std::string>>(problem.attr("assumptions")),
          .options = {.timeout = flag("timeout") ? nb::cast<double>(options.attr("timeout")) : 0,
                      .digits = nb::cast<int>(options.attr("digits")),
                      .real = flag("real"),
                      .cases = flag("cases"),
                      .verify = flag("verify"),
                      .principalValue = flag("principal_value"),
                      .euler = flag("euler"),
                      .steps = flag("steps"),
                      .explain = flag("explain")}};
}

const char* nameOf(Status status) {
  switch (status) {
    case Status::Solved: return "solved";
    case Status::Partial: return "partial";
    case Status::Unsolved: return "unsolved";
    case Status::Limit: return "limit";
    case Status::Divergent: return "divergent";
    case Status::Numeric: return "numeric";
    case Status::Error: break;
  }
  return "error";
}

nb::object writeVerification(Verification verification) {
  switch (verification) {
    case Verification::Passed: return nb::str("passed");
    case Verification::Failed: return nb::str("failed");
    case Verification::Inconclusive: return nb::str("inconclusive");
    case Verification::NotAsked: break;
  }
  return nb::none();
}

nb::list writeExplanations(const Outcome& outcome) {
  nb::list explanations;
  for (const std::vector<ExplanationLine>& lines : outcome.explanations) {
    nb::list written;
    for (const ExplanationLine& line : lines) written.append(nb::make_tuple(line.depth, line.sentence, line.equation));
    explanations.append(written);
  }
  return explanations;
}

nb::tuple writeOutcome(const Outcome& outcome) {
  nb::list steps;
  for (const Outcome::Step& step : outcome.steps) {
    steps.append(nb::make_tuple(step.rule, step.method, step.reference, step.depth, writeTree(step.integral),
                                writeTree(step.result)));
  }
  return nb::make_tuple(
      nameOf(outcome.status), outcome.message, outcome.warnings, writeVerification(outcome.verification),
      outcome.answer ? writeTree(*outcome.answer) : nb::none(), outcome.realPart, outcome.imaginaryPart,
      outcome.decimals, steps, outcome.isNonelementary, writeExplanations(outcome));
}

// Python ends a daemon thread that asks for the GIL during shutdown. Unwinding it through nanobind would abort.
void takeGil(PyThreadState* thread) {
  struct Parking {
    bool needed = true;
    ~Parking() {
      if (!needed) return;
      for (;;) pause();
    }
  } parking;
  PyEval_RestoreThread(thread);
  parking.needed = false;
}

// If a handler of SIGINT does not raise, the work goes on.
void runWithoutGil(std::size_t tasks, std::size_t threads, Crew::Task task) {
  Crew crew(tasks, threads, std::move(task));
  for (bool done = false; !done;) {
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    PyThreadState* const thread = PyEval_SaveThread();
    done = crew.run();
    takeGil(thread);
    crew.rethrowFailure();
  }
}

nb::list solveAll(const nb::list& posed, std::size_t threads) {
  std::vector<Problem> problems;
  problems.reserve(posed.size());
  for (const nb::handle problem : posed) problems.push_back(readProblem(problem));
  std::vector<Outcome> outcomes(problems.size());
  runWithoutGil(problems.size(), threads,
                [&](Context& context, std::size_t index) { outcomes[index] = solve(problems[index], context); });
  nb::list written;
  for (const Outcome& outcome : outcomes) written.append(writeOutcome(outcome));
  return written;
}

// Gives what `operation` makes of the expression and its context.
template <class Operation>
auto operateOn(nb::handle object, const Operation& operation) {
  const Tree tree = readTree(object);
  std::invoke_result_t<Operation, const Expression&, Context&> result;
  runWithoutGil(1, 1, [&](Context& context, std::size_t) { result = operation(expressionOf(tree, context), context); });
  return result;
}

nb::object canonical(nb::handle tree) {
  return writeTree(operateOn(tree, [](const Expression& e, Context&) { return treeOf(e); }));
}

nb::object differentiate(nb::handle tree, const std::string& name) {
  return writeTree(operateOn(
      tree, [&](const Expression& e, Context& context) { return treeOf(e.derivative(context.symbol(name))); }));
}

std::string writeIn(nb::handle tree, int format) {
  return operateOn(tree, [&](const Expression& e, Context&) { return e.toString(static_cast<Format>(format)); });
}

std::complex<double> valueOrNan(const Expression& e,
                                const std::vector<std::pair<std::string, std::complex<double>>>& point) {
  constexpr double kNan = std::numeric_limits<double>::quiet_NaN();
  const auto isFinite = [](const auto& entry) { return std::isfinite(std::abs(entry.second)); };
  try {
    return std::ranges::all_of(point, isFinite) ? e.evaluate(point) : kNan;
  } catch (const Error& error) {
    if (error.cause() != Error::Cause::Undefined) throw;
    return kNan;
  }
}

nb::bytes evaluateAt(nb::handle object, const std::vector<std::string>& names, const nb::bytes& rows,
                     std::size_t count) {
  using Complex = std::complex<double>;
  constexpr std::size_t kPointsOfTask = 256;
  if (rows.size() != count * names.size() * sizeof(Complex)) throw nb::value_error("the points do not fit the names");
  const Tree tree = readTree(object);
  const char* const numbers = rows.c_str();
  std::vector<Complex> values(count);
  runWithoutGil((count + kPointsOfTask - 1) / kPointsOfTask, 1, [&](Context& context, std::size_t task) {
    const Expression e = expressionOf(tree, context);
    std::vector<std::pair<std::string, Complex>> point;
    point.reserve(names.size());
    for (const std::string& name : names) point.emplace_back(name, 0);
    for (std::size_t row = task * kPointsOfTask; row < std::min(count, (task + 1) * kPointsOfTask); ++row) {
      for (std::size_t i = 0; i < names.size(); ++i) {
        std::memcpy(&point[i].second, numbers + (row * names.size() + i) * sizeof(Complex), sizeof(Complex));
      }
      values[row] = valueOrNan(e, point);
    }
  });
  return nb::bytes(values.data(), values.size() * sizeof(Complex));
}

}  // namespace
}  // namespace integrum::python

NB_MODULE(_core, module) {
  using namespace integrum::python;
  const nb::exception<integrum::Error> error(module, "Error", PyExc_ValueError);
  error.attr("__module__") = "integrum";
  error.attr("__doc__") = "Input that cannot be read or has no meaning. The message names the cause.";
  module.attr("version") = integrum::version();
  module.def("solve", solveAll);
  module.def("canonical", canonical);
  module.def("differentiate", differentiate);
  module.def("write", writeIn);
  module.def("evaluate", evaluateAt);
  module.def("has_function", [](const std::string& name, std::size_t arguments) {
    return integrum::Context().hasFunction(name, arguments);
  });
}
