# Built only on request. The padded rule set takes minutes to compile.
add_library(integrum_bench STATIC choosing_program.cpp)
integrum_configure(integrum_bench)
target_compile_definitions(integrum_bench PRIVATE INTEGRUM_RULES="${PROJECT_SOURCE_DIR}/rules")
target_link_libraries(integrum_bench PUBLIC integrum_grader integrum_rules)

find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(parts_bench parts_bench.cpp)
  integrum_configure(parts_bench)
  target_link_libraries(parts_bench PRIVATE integrum_bench benchmark::benchmark)
endif()

add_executable(selection_bench selection_bench.cpp)
integrum_configure(selection_bench)
target_link_libraries(selection_bench PRIVATE integrum_bench)

set(synthetic ${CMAKE_CURRENT_BINARY_DIR}/synthetic.m)
add_custom_command(
  OUTPUT ${synthetic}
  COMMAND ${CMAKE_COMMAND} -DCOUNT=5000 -DOUTPUT=${synthetic} -P ${CMAKE_CURRENT_SOURCE_DIR}/synthetic_rules.cmake
  DEPENDS synthetic_rules.cmake
  VERBATIM)
integrum_rule_library(padded_rules NAME paddedRules FILES ${synthetic} MANIFEST ${PROJECT_SOURCE_DIR}/rules/manifest.txt)

add_executable(selection_bench_padded selection_bench.cpp)
integrum_configure(selection_bench_padded)
target_compile_definitions(selection_bench_padded PRIVATE INTEGRUM_PADDED)
target_link_libraries(selection_bench_padded PRIVATE integrum_bench padded_rules)
