if((CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12)
   OR (CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 14))
  message(FATAL_ERROR "Integrum needs GCC 12 or Clang 14 or later, but ${CMAKE_CXX_COMPILER} is version "
                      "${CMAKE_CXX_COMPILER_VERSION}. Install one (on Debian: apt-get install g++-12), and configure "
                      "a new build folder with CXX=g++-12 in the environment.")
endif()

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  enable_testing()
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
# One set of objects serves the static and the shared library. The public headers make their own names visible.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_COMPILE_OPTIONS_PIE ${CMAKE_CXX_COMPILE_OPTIONS_PIC}) # So that programs can share precompiled headers.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

string(COMPARE NOTEQUAL "${PROJECT_SOURCE_DIR}" "${CMAKE_SOURCE_DIR}" is_subproject)
option(INTEGRUM_FROM_GENERATED "Build the engine from generated/ alone, with no Java, ANTLR or LLVM" ${is_subproject})
option(INTEGRUM_BUILD_COMMAND "Build the integrum command" ${PROJECT_IS_TOP_LEVEL})
option(INTEGRUM_BUILD_PYTHON "Build the Python module, for the interpreter Python_EXECUTABLE" OFF)
option(INTEGRUM_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(INTEGRUM_WERROR "Treat compiler warnings as errors" OFF)
option(INTEGRUM_PRECOMPILE_HEADERS "Precompile the standard headers and GoogleTest" OFF)
option(INTEGRUM_FUZZ "Link the targets of tests/fuzz with libFuzzer" OFF)

include(${CMAKE_CURRENT_LIST_DIR}/PrecompiledHeaders.cmake)

# Gives a target of written code the project's include root and warnings.
function(integrum_configure target)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_compile_options(${target} PRIVATE -Wall -Wextra $<$<BOOL:${INTEGRUM_WERROR}>:-Werror>)
  integrum_use_precompiled(${target} integrum_standard_headers)

  # With CMAKE_UNITY_BUILD, each folder is one unit: file-local names are unique within a folder.
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    cmake_path(IS_PREFIX PROJECT_BINARY_DIR ${source} generated)
    if(NOT generated)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()
