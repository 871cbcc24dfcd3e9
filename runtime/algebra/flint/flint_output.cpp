// FLINT prints before it aborts, and has no hook for that. Redirecting standard output would take it from the host's
// other threads too, and a printf of our own would replace the host's. So only the entries for printing in FLINT's own
// table of imports are pointed here.
#include "runtime/algebra/flint/flint_output.h"

#if defined(__linux__) && defined(__LP64__)

#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <span>
#include <string_view>

// After <cstdarg>, without which FLINT 3 does not declare flint_vprintf.
#include <flint/flint.h>

namespace integrum::core {
namespace {

bool (*isSilent)() = nullptr;

int quietPrintf(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int count = isSilent() ? 0 : std::vprintf(format, arguments);
  va_end(arguments);
  return count;
}

// What printf becomes under _FORTIFY_SOURCE.
int quietCheckedPrintf(int /*level*/, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int count = isSilent() ? 0 : std::vprintf(format, arguments);
  va_end(arguments);
  return count;
}

int quietPuts(const char* text) { return isSilent() ? 0 : std::puts(text); }
int quietPutchar(int character) { return isSilent() ? character : std::putchar(character); }
int quietFlintVprintf(const char* format, va_list arguments) {
  return isSilent() ? 0 : flint_vprintf(format, arguments);
}

int quietFlintPrintf(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const int count = quietFlintVprintf(format, arguments);
  va_end(arguments);
  return count;
}

void* quietVersionOf(std::string_view function) {
  if (function == "printf") return reinterpret_cast<void*>(quietPrintf);
  if (function == "__printf_chk") return reinterpret_cast<void*>(quietCheckedPrintf);
  if (function == "puts") return reinterpret_cast<void*>(quietPuts);
  if (function == "putchar") return reinterpret_cast<void*>(quietPutchar);
  if (function == "flint_printf") return reinterpret_cast<void*>(quietFlintPrintf);
  if (function == "flint_vprintf") return reinterpret_cast<void*>(quietFlintVprintf);
  return nullptr;
}

// A shared library as the loader has mapped it.
class LoadedLibrary {
 public:
  explicit LoadedLibrary(const dl_phdr_info& info)
      : base_(info.dlpi_addr), segments_(info.dlpi_phdr, info.dlpi_phnum) {}

  bool holds(std::uintptr_t address) const {
    return std::ranges::any_of(segments_, [&](const Elf64_Phdr& part) {
      return part.p_type == PT_LOAD && address - (base_ + part.p_vaddr) < part.p_memsz;
    });
  }

  void redirectPrinting() const {
    if (dynamicValue(DT_PLTREL) != DT_RELA) return;
    const auto* symbols = table<Elf64_Sym>(DT_SYMTAB);
    const auto* names = table<char>(DT_STRTAB);
    const std::span imports(table<Elf64_Rela>(DT_JMPREL), dynamicValue(DT_PLTRELSZ) / sizeof(Elf64_Rela));
    for (const Elf64_Rela& entry : imports) {
      void* quiet = quietVersionOf(names + symbols[ELF64_R_SYM(entry.r_info)].st_name);
      if (quiet != nullptr) overwrite(base_ + entry.r_offset, quiet);
    }
  }

 private:
  template <class T>
  static T* at(std::uintptr_t address) {
    return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr)
  }

  const Elf64_Phdr* segment(Elf64_Word type) const {
    for (const Elf64_Phdr& candidate : segments_) {
      if (candidate.p_type == type) return &candidate;
    }
    return nullptr;
  }

  std::uintptr_t dynamicValue(Elf64_Sxword tag) const {
    const Elf64_Phdr* dynamic = segment(PT_DYNAMIC);
    if (dynamic == nullptr) return 0;
    for (const auto* entry = at<const Elf64_Dyn>(base_ + dynamic->p_vaddr); entry->d_tag != DT_NULL; ++entry) {
      if (entry->d_tag == tag) return entry->d_un.d_val;
    }
    return 0;
  }

  // Some loaders have added the base to the address, and some have not.
  template <class T>
  const T* table(Elf64_Sxword tag) const {
    const std::uintptr_t address = dynamicValue(tag);
    return at<const T>(address < base_ ? base_ + address : address);
  }

  // The loader makes the whole pages of one segment read-only once it has filled them in.
  void overwrite(std::uintptr_t slot, void* function) const {
    const auto pageBytes = static_cast<std::uintptr_t>(sysconf(_SC_PAGESIZE));
    const auto pageOf = [&](std::uintptr_t address) { return address - address % pageBytes; };
    const Elf64_Phdr* sealed = segment(PT_GNU_RELRO);
    const bool readOnly = sealed != nullptr && slot >= pageOf(base_ + sealed->p_vaddr) &&
                          slot < pageOf(base_ + sealed->p_vaddr + sealed->p_memsz);
    if (readOnly && mprotect(at<void>(pageOf(slot)), pageBytes, PROT_READ | PROT_WRITE) != 0) return;
    __atomic_store_n(at<void*>(slot), function, __ATOMIC_RELEASE);
    if (readOnly) mprotect(at<void>(pageOf(slot)), pageBytes, PROT_READ);
  }

  std::uintptr_t base_;
  std::span<const Elf64_Phdr> segments_;
};

}  // namespace

void silenceFlintWhile(bool (*silent)()) {
  isSilent = silent;
  const auto visit = [](dl_phdr_info* info, std::size_t /*size*/, void* /*data*/) {
    const std::string_view path = info->dlpi_name;
    const std::string_view name = path.substr(path.rfind('/') + 1);
    // A wheel renames the libraries that it bundles, and another wheel may have brought a FLINT of its own.
    const LoadedLibrary library(*info);
    const bool isOurFlint =
        name.starts_with("libflint.so") ||
        (name.starts_with("libflint") && library.holds(reinterpret_cast<std::uintptr_t>(flint_set_abort)));
    if (isOurFlint || name.starts_with("libflint-arb") || name.starts_with("libarb.so")) library.redirectPrinting();
    return 0;
  };
  dl_iterate_phdr(visit, nullptr);
}

}  // namespace integrum::core

#else

void integrum::core::silenceFlintWhile(bool (* /*silent*/)()) {}

#endif
