// Any bytes are refused with a reason, or give an expression that can be written and reads back the same.
#include <algorithm>

#include "runtime/expr/errors.h"
#include "runtime/io/names.h"
#include "runtime/io/problem.h"
#include "runtime/io/text_decoding.h"
#include "runtime/io/writer.h"
#include "tests/fuzz/target.h"
#include "tests/support/arena.h"

namespace integrum::core {
namespace {

using Reader = Expr (*)(std::string_view);

void checkReadsBack(Expr e, Reader reader) {
  for (const Format format : {Format::SymPy, Format::Maxima, Format::Latex}) {
    if (write(e, format).empty()) test::reportFinding("nothing is written for " + write(e));
  }
  const std::string text = write(e);
  try {
    const Expr again = reader(text);
    if (again != e) test::reportFinding(text + " reads back as " + write(again));
  } catch (const InputError& error) {
    test::reportFinding(text + " does not read back: " + error.what());
  }
}

void checkText(std::string_view text, Reader reader, Reader readerOfWritten) {
  try {
    checkReadsBack(reader(text), readerOfWritten);
  } catch (const InputError& error) {
    if (error.column() > text.size() + 1) test::reportFinding(std::string("no such column: ") + error.what());
  } catch (const LimitReached& reached) {
    if (reached.limit() == Limit::Time) test::reportFinding("reading and writing take more than 20 s");
  }
}

// But for a name such as a1, which comes back as a_1.
bool holdsIndexedName(Expr e) {
  if (e.isSymbol()) return e.name().size() > 1 && isIndexedLetter(e.name());
  return (e.isCall() && holdsIndexedName(e.head())) || std::ranges::any_of(e.operands(), holdsIndexedName);
}

void checkLatexReadsBack(std::string_view text, Reader reader) {
  std::string latex;
  try {
    const Expr e = reader(text);
    latex = "$" + write(e, Format::Latex) + "$";
    if (holdsIndexedName(e)) return;
    if (const Expr again = readTyped(latex); again != e) test::reportFinding(latex + " reads back as " + write(again));
  } catch (const InputError& error) {
    if (!latex.empty()) test::reportFinding(latex + " does not read back: " + error.what());
  } catch (const LimitReached&) {
    return;  // checkText has seen to the time.
  }
}

void checkDecoding(std::string_view bytes) {
  std::string whole;
  std::string pieced;
  TextDecoder atOnce;
  atOnce.feed(bytes, whole);
  atOnce.finish(whole);
  TextDecoder byByte;
  // UTF-16 without a mark is guessed from its zeros, in as much of the start as has arrived.
  const std::string_view start = bytes.substr(0, bytes.find('\0') < 64 ? 64 : 0);
  byByte.feed(start, pieced);
  for (const char& byte : bytes.substr(start.size())) byByte.feed({&byte, 1}, pieced);
  byByte.finish(pieced);
  if (whole != pieced) test::reportFinding("decoding depends on where the bytes are cut");
}

void checkInput(std::string_view bytes) {
  static TestArena arena;
  arena.reset();
  arena.setBudget({.deadline = std::chrono::steady_clock::now() + std::chrono::seconds(20)});
  const Reader typed = [](std::string_view text) { return readProblem(text, variable()).integrand; };
  // Names may hold dollar signs, and one at each end would make the text LaTeX.
  checkText(bytes, typed,
            [](std::string_view text) { return readTyped(std::string(text) + (text.ends_with('$') ? "*1" : "")); });
  checkLatexReadsBack(bytes, typed);
  checkText(bytes, read, read);
  checkDecoding(bytes);
}

}  // namespace
}  // namespace integrum::core

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  integrum::core::checkInput({reinterpret_cast<const char*>(data), size});
  return 0;
}
