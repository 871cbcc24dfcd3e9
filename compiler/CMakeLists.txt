# Only LLVM's header-only ADT is used, so nothing of LLVM is linked.
file(GLOB llvm_include_dirs /usr/lib/llvm-*/include)
integrum_find_header(INTEGRUM_LLVM_INCLUDE_DIR llvm/ADT/STLFunctionalExtras.h "the headers of LLVM 14 or later" llvm-dev
                     HINTS ${llvm_include_dirs})

file(GLOB prelude_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/rules/functions/*.m)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${prelude_files})
foreach(file IN LISTS prelude_files)
  file(READ ${file} text)
  string(APPEND prelude_text "${text}\n")
endforeach()
configure_file(front/prelude.cpp.in prelude.cpp @ONLY)

file(GLOB library_files CONFIGURE_DEPENDS dialects/rubi/*.m)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${library_files})
foreach(file IN LISTS library_files)
  file(READ ${file} text)
  cmake_path(GET file FILENAME name)
  string(APPEND library_rows "{\"dialects/rubi/${name}\", R\"library(${text})library\"},\n")
endforeach()
configure_file(front/rubi_library.cpp.in rubi_library.cpp @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(integrum_compiler STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/prelude.cpp
                                     ${CMAKE_CURRENT_BINARY_DIR}/rubi_library.cpp)
integrum_configure(integrum_compiler)
target_include_directories(integrum_compiler SYSTEM PUBLIC ${INTEGRUM_LLVM_INCLUDE_DIR})
target_compile_definitions(integrum_compiler PUBLIC LLVM_DISABLE_ABI_BREAKING_CHECKS_ENFORCING=1)
target_link_libraries(integrum_compiler PUBLIC integrum_dsl integrum_runtime)
