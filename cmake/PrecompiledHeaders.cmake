# With INTEGRUM_PRECOMPILE_HEADERS, targets share precompiled headers. Unoptimised builds gain most.

# integrum_precompile(<name> <header>...) makes a set of headers, beside the usual standard ones.
function(integrum_precompile name)
  if(NOT INTEGRUM_PRECOMPILE_HEADERS)
    return()
  endif()
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} STATIC ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR})
  set(standard algorithm array atomic chrono cmath complex deque functional map memory numeric optional set span
               stdexcept string unordered_map vector)
  list(TRANSFORM standard REPLACE ".+" "<\\0>")
  target_precompile_headers(${name} PRIVATE ${standard} ${ARGN})
endfunction()

function(integrum_use_precompiled target name)
  if(INTEGRUM_PRECOMPILE_HEADERS)
    set_target_properties(${target} PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM ${name})
  endif()
endfunction()

integrum_precompile(integrum_standard_headers)
integrum_precompile(integrum_rule_headers <runtime/match/clauses.h> <runtime/match/patterns.h>)
