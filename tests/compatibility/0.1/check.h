/* Counts and prints the checks that fail, in C and in C++. */
#pragma once

#include <stdio.h>

static int failures = 0;

static void check(int holds, const char* text, int line) {
  if (holds != 0) return;
  printf("line %d: %s\n", line, text);
  ++failures;
}

#define CHECK(...) check((__VA_ARGS__) ? 1 : 0, #__VA_ARGS__, __LINE__)
