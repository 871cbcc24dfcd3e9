cmake_minimum_required(VERSION 3.22)
project(integrum VERSION 0.1.0 DESCRIPTION "A symbolic integrator compiled from rule text" LANGUAGES C CXX)

include(cmake/Settings.cmake)
include(cmake/Dependencies.cmake)

foreach(part IN ITEMS runtime dsl compiler rules tools tests)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${part}/CMakeLists.txt)
    add_subdirectory(${part})
  endif()
endforeach()
