# A project outside the checkout, as users write it. .ci/consumers builds it against each form of delivery.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES C CXX)

if(INTEGRUM_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(integrum GIT_REPOSITORY ${INTEGRUM_GIT_URL} GIT_TAG ${INTEGRUM_GIT_TAG})
  FetchContent_MakeAvailable(integrum)
else()
  find_package(integrum 0.1 REQUIRED)
  add_executable(with_own_rules integrate.cpp)
  target_link_libraries(with_own_rules PRIVATE integrum::integrum)
  integrum_add_rules(with_own_rules FILES own_rules.m)
endif()

add_executable(from_cpp integrate.cpp)
target_link_libraries(from_cpp PRIVATE integrum::integrum)
add_executable(from_c integrate.c)
target_link_libraries(from_c PRIVATE integrum::integrum)
