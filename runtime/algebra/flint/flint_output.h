// Keeps FLINT's reports of faults off standard output.
#pragma once

namespace integrum::core {

// From now on, what FLINT and Arb print is dropped whenever `silent` holds in the printing thread. Call it once.
// It has no effect on a FLINT that is linked statically.
void silenceFlintWhile(bool (*silent)());

}  // namespace integrum::core
