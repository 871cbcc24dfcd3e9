// A lowered pattern. It is linear: every blank has a slot of its own, and a repeated name becomes a condition.
#pragma once

#include <string>
#include <vector>

namespace integrum::compiler {

struct Pattern {
  enum class Kind {
    Blank,     // Binds `slot`.
    Variable,  // The variable of integration.
    Number,    // `text` is "3" or "-1/2".
    Symbol,    // `text` is a constant such as E, or True.
    Sum,       // Flat and commutative; any other subject counts as a sum of one term.
    Product,   // Likewise. `1/u` and `Sqrt[u]` are powers, and `1/(u*v^2)` is `u^-1*v^-2`, as in the runtime.
    Power,     // Base and exponent. With an optional exponent: first (base, exponent), then (subject, 1).
    Call,      // The head (Symbol, Blank, or the Call of a Derivative), then the arguments. A list is a call of List.
  };
  // What a blank binds when an Optional[...] around it is absent. Null stands for a name that is also bound elsewhere.
  enum class WhenAbsent { Zero, One, Null };

  Kind kind = Kind::Blank;
  std::string text;  // For a blank, the head that it requires (Integer, Plus, Log, ...), if any.
  std::vector<Pattern> operands;

  int slot = -1;
  bool free = false;      // Blank: FreeQ[name, x] is folded in.
  bool optional = false;  // Blank `a_.`: 0 in a sum, 1 in a product or an exponent.
  bool sequence = false;  // Blank `a__` in a call: binds a List of one or more arguments. In a flat pattern it is `a_`.
  WhenAbsent whenAbsent = WhenAbsent::One;

  // Optional[p] as an operand of a sum or product: the whole operand may be absent. Then a term's coefficient is 0, a
  // factor's exponent is 0, an optional blank in a sum is 0, and every other blank is 1.
  bool mayBeAbsent = false;
};

// The bindings of a sum or product, in the order in which they are tried:
// 1. Each operand pattern that is not a plain blank takes one operand. They choose in written order, each going through
//    the unused operands in canonical order, and lastly through being absent.
// 2. If there are free blanks, they take all remaining operands that lack the variable; the other plain blanks take
//    what is left. Nothing may be left over.
// 3. Several blanks of one class share their operands in every way, smaller shares for the earlier blank first. Only an
//    optional blank may get none, and it tries that last.

}  // namespace integrum::compiler
