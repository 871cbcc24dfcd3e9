// `grade`: grades rule text through the interpreter, with no C++ build.
#include "tools/grader/command.h"

int main(int argc, char** argv) { return integrum::grader::runCommandLine(argc, argv, nullptr); }
