// Keeps FLINT's reports of faults off standard output.
#pragma once

namespace integrum::core {

// From now on, those of FLINT and Arb are dropped whenever `silent` holds in the printing thread. Call it once.
// It has no effect on a FLINT that is linked statically.
void silenceFlintWhile(bool (*silent)());

}  // namespace integrum::core
