# The libraries that the runtime links, as integrum::dependencies. The installed package uses this file too.

function(_integrum_require found what package)
  if(NOT found)
    message(FATAL_ERROR "Integrum needs ${what}, which was not found. Install it (on Debian: apt-get install "
                        "${package}), or add its prefix to CMAKE_PREFIX_PATH.")
  endif()
endfunction()

# integrum_find_header(<variable> <header> <what> <Debian package> [<find_path option>...])
function(integrum_find_header variable header what package)
  find_path(${variable} ${header} ${ARGN})
  _integrum_require("${${variable}}" "${what}" ${package})
endfunction()

# integrum_find_library(<variable> <what> <Debian package> <name>...)
function(integrum_find_library variable what package)
  find_library(${variable} NAMES ${ARGN})
  _integrum_require("${${variable}}" "${what}" ${package})
endfunction()

function(_integrum_read_flint_version result)
  file(STRINGS ${INTEGRUM_FLINT_INCLUDE_DIR}/flint/flint.h lines REGEX "^#define _*FLINT_VERSION(_MINOR)? +[0-9]")
  string(REGEX MATCHALL "[0-9]+" numbers "${lines}")
  list(SUBLIST numbers 0 2 numbers)
  list(JOIN numbers . version)
  set(${result} ${version} PARENT_SCOPE)
endfunction()

integrum_find_header(INTEGRUM_GMP_INCLUDE_DIR gmp.h GMP libgmp-dev)
integrum_find_library(INTEGRUM_GMP GMP libgmp-dev gmp)
integrum_find_header(INTEGRUM_FLINT_INCLUDE_DIR flint/flint.h "FLINT 2.9 or later" libflint-dev)
integrum_find_library(INTEGRUM_FLINT "FLINT 2.9 or later" libflint-dev flint)
find_package(Threads REQUIRED)

_integrum_read_flint_version(INTEGRUM_FLINT_VERSION)
if(INTEGRUM_FLINT_VERSION VERSION_LESS 2.9)
  message(FATAL_ERROR "Integrum needs FLINT 2.9 or later, but ${INTEGRUM_FLINT_INCLUDE_DIR} has "
                      "${INTEGRUM_FLINT_VERSION}. Install FLINT 3, and configure a new build folder with its prefix "
                      "in CMAKE_PREFIX_PATH.")
endif()
if(DEFINED INTEGRUM_BUILT_WITH_FLINT AND NOT INTEGRUM_FLINT_VERSION VERSION_EQUAL INTEGRUM_BUILT_WITH_FLINT)
  message(FATAL_ERROR "This Integrum was built with FLINT ${INTEGRUM_BUILT_WITH_FLINT}, but "
                      "${INTEGRUM_FLINT_INCLUDE_DIR} has ${INTEGRUM_FLINT_VERSION}. Build Integrum again, or put "
                      "the prefix of its FLINT in CMAKE_PREFIX_PATH.")
endif()

set(INTEGRUM_LIBRARIES ${INTEGRUM_FLINT} ${INTEGRUM_GMP})
# FLINT 3 holds Arb.
if(INTEGRUM_FLINT_VERSION VERSION_LESS 3)
  integrum_find_library(INTEGRUM_ARB "Arb beside FLINT 2" libflint-arb-dev flint-arb arb)
  list(PREPEND INTEGRUM_LIBRARIES ${INTEGRUM_ARB})
endif()

if(NOT TARGET integrum::dependencies)
  add_library(integrum::dependencies INTERFACE IMPORTED GLOBAL)
  target_include_directories(integrum::dependencies INTERFACE ${INTEGRUM_FLINT_INCLUDE_DIR} ${INTEGRUM_GMP_INCLUDE_DIR})
  target_link_libraries(integrum::dependencies INTERFACE ${INTEGRUM_LIBRARIES} ${CMAKE_THREAD_LIBS_INIT})
endif()
