// A condition or a result: an expression to evaluate once the patterns have bound their slots.
#pragma once

#include <string>
#include <vector>

namespace integrum::compiler {

struct Location {
  int line = 0;
  int column = 0;
};

// Every value is a runtime expression; a test holds when its value is the symbol True. Evaluation that throws
// core::Undefined (a division by zero, a helper outside its domain) or meets a false Guarded rejects this binding.
struct Term {
  enum class Kind {
    Number,     // `text` is "3" or "-1/2".
    Symbol,     // `text` is a constant, a `$Name`, or a function's name used as a value.
    String,     // `text`.
    Variable,   // The variable of integration.
    Local,      // `index` into the clause's locals.
    Sum,        // Of the operands. `a-b` is `a+(-1)*b`.
    Product,    // Of the operands. `a/b` is `a*b^-1`.
    Power,      // Base and exponent.
    Call,       // Builds `text`[operands] for a built-in or declared head: Log, List, Erf, and the inert Int and Subst.
    Apply,      // Builds operands[0][the others], where the head is a value: `F[u]`, `f'[x]`.
    Helper,     // Calls core::helperTable()[index]; comparisons, `[[ ]]`, `/.` and \[Star] are helpers too.
    Defined,    // Calls Program::definitions[index].
    And,        // Stops at the first false operand.
    Or,         // Stops at the first true operand.
    Not,        // Of one operand.
    If,         // Test, then, else.
    Assign,     // Sets local `index` to operands[0], which is also its value.
    Sequence,   // The operands in turn, with the value of the last. With and Module lower to Assign and Sequence.
    Guarded,    // `result /; test` inside a body: operands are the test, then the result.
    SameSlots,  // Two Local operands hold the same value, or either is null.
    // Loops: local `index` runs through the operands of operands[0] (a list, sum, product or call; an atom has none),
    // and operands[1] is the body. Table, Sum and Product over an iterator lower to Map over Range.
    Map,          // The same head over the bodies' values.
    Select,       // The same head over the operands for which the body holds.
    SelectFirst,  // The first operand for which the body holds; rejects if there is none.
    AllTrue,
    AnyTrue,
    Block,  // The body once, with its integrals worked out, under the list of settings: see core::runBlock.
  };

  Kind kind = Kind::Number;
  std::string text;
  int index = -1;
  std::vector<Term> operands;
  Location location;
  int record = -1;  // Of a list that is known to be a record. Only the front end's checks read it.
};

}  // namespace integrum::compiler
