# find_package(integrum): the target integrum::integrum and the function integrum_add_rules.
# The library is static C++, so a C project too must link with the C++ compiler.
if(NOT CMAKE_CXX_COMPILER_LOADED)
  enable_language(CXX)
endif()
cmake_policy(PUSH)
cmake_policy(VERSION 3.22)
include(${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/integrumTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/Rules.cmake)
cmake_policy(POP)
