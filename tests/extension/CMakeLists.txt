# An author's project: a function and operators from rule text alone. test_extension.py takes that text from the manual.
cmake_minimum_required(VERSION 3.22)
project(extension LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 17)
find_package(integrum REQUIRED)

add_executable(every_format every_format.cpp)
target_link_libraries(every_format PRIVATE integrum::integrum)
integrum_add_rules(every_format FILES ${RULES}/dawson.m ${RULES}/operators.m)
