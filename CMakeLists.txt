cmake_minimum_required(VERSION 3.22)
project(integrum VERSION 0.1.0 DESCRIPTION "A symbolic integrator compiled from rule text" LANGUAGES C CXX)

include(cmake/Settings.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Rules.cmake)

option(INTEGRUM_FROM_GENERATED "Build the engine from generated/ alone, with no Java, ANTLR or LLVM" OFF)

add_subdirectory(runtime)
if(NOT INTEGRUM_FROM_GENERATED)
  add_subdirectory(dsl)
  add_subdirectory(compiler)
endif()
add_subdirectory(rules)
add_subdirectory(tools)
if(NOT INTEGRUM_FROM_GENERATED)
  add_subdirectory(tests)
endif()
