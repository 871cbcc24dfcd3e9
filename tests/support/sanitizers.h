// What tests do differently under a sanitizer, where code runs some thirty times slower.
#pragma once

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define INTEGRUM_ADDRESS_SANITIZER
#endif
#endif

#if defined(INTEGRUM_ADDRESS_SANITIZER) || defined(__SANITIZE_ADDRESS__)
#include <sanitizer/lsan_interface.h>

namespace integrum::test {
inline constexpr bool kSanitized = true;
inline constexpr int kThinning = 20;
using IgnoredLeaks = __lsan::ScopedDisabler;
}  // namespace integrum::test
#else
namespace integrum::test {
inline constexpr bool kSanitized = false;
inline constexpr int kThinning = 1;
struct IgnoredLeaks {};
}  // namespace integrum::test
#endif

namespace integrum::test {

// For the length of a seeded run, and for the counts that are expected of it.
constexpr int thinned(int count) { return count / kThinning; }

}  // namespace integrum::test
