# A user's project, with each CMake name of the installed package.
cmake_minimum_required(VERSION 3.22)
project(written_against_0_1 LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_C_STANDARD 99)
find_package(integrum 0.1 REQUIRED)

add_executable(cpp_api cpp_api.cpp)
target_link_libraries(cpp_api PRIVATE integrum::integrum)
add_executable(c_api c_api.c)
target_link_libraries(c_api PRIVATE integrum::integrum)

add_executable(own_rules own_rules.cpp)
set_target_properties(own_rules PROPERTIES CXX_STANDARD 20)
target_link_libraries(own_rules PRIVATE integrum::integrum)
integrum_add_rules(own_rules FILES identities.m)
integrum_rule_library(constructs NAME constructs MANIFEST rules/manifest.txt)
target_link_libraries(own_rules PRIVATE constructs)
integrum_add_rules(own_rules NAME lateRules FILES late.m)
