find_package(GTest REQUIRED)

# One test program for the .cpp files of a folder: tests/runtime/expr gives runtime_expr_tests.
function(integrum_add_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp)
  if(NOT sources)
    return()
  endif()
  string(REPLACE "/" "_" name "${folder}_tests")
  add_executable(${name} ${sources})
  integrum_configure(${name})
  # Tests spend their time in the libraries; optimising them only slows the build.
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE INTEGRUM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE ${ARGN} GTest::gtest_main)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

foreach(layer IN ITEMS expr algebra helpers engine tidy numerics io)
  integrum_add_tests(runtime/${layer} integrum_runtime)
endforeach()
integrum_add_tests(dsl integrum_dsl integrum_runtime)
integrum_add_tests(compiler/front integrum_compiler)
