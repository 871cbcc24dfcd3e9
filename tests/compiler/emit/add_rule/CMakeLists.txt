# Links a probe with the rules that run.cmake writes, using the compiler and runtime that are already built.
cmake_minimum_required(VERSION 3.22)
project(add_rule LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 20)
include(${ROOT}/cmake/Dependencies.cmake)
include(${ROOT}/cmake/Rules.cmake)

add_executable(integrum::rulec IMPORTED)
set_target_properties(integrum::rulec PROPERTIES IMPORTED_LOCATION ${RULEC})
add_library(integrum::runtime STATIC IMPORTED)
set_target_properties(integrum::runtime PROPERTIES IMPORTED_LOCATION ${RUNTIME})
target_include_directories(integrum::runtime INTERFACE ${ROOT})
target_link_libraries(integrum::runtime INTERFACE integrum::dependencies)

integrum_rule_library(probe_rules NAME probeRules MANIFEST ${PROJECT_BINARY_DIR}/text/manifest.txt)
add_executable(probe probe.cpp)
target_link_libraries(probe PRIVATE probe_rules)
