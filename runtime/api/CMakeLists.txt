# The library that programs link: the public API over the runtime and the built-in rules.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(integrum STATIC ${sources})
add_library(integrum::integrum ALIAS integrum)
integrum_configure(integrum)
target_include_directories(integrum PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime/include>)
target_compile_features(integrum INTERFACE cxx_std_17)
set_source_files_properties(context.cpp PROPERTIES COMPILE_DEFINITIONS INTEGRUM_VERSION="${PROJECT_VERSION}")
target_link_libraries(integrum PRIVATE integrum_rules integrum_runtime)

if(EMSCRIPTEN)
  return()
endif()

# The same objects as a shared library. Its soname changes only if programs that were linked with it would break.
add_library(integrum_shared SHARED $<TARGET_OBJECTS:integrum>)
add_library(integrum::shared ALIAS integrum_shared)
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(integrum_shared PROPERTIES OUTPUT_NAME integrum SOVERSION 0 VERSION ${PROJECT_VERSION}
                                                 LINKER_LANGUAGE CXX LINK_DEPENDS ${exports})
target_include_directories(integrum_shared INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime/include>)
target_compile_features(integrum_shared INTERFACE cxx_std_17)
target_link_libraries(integrum_shared PRIVATE integrum_rules integrum_runtime)
# It is never unloaded, as FLINT keeps pointers to its hooks.
target_link_options(integrum_shared PRIVATE LINKER:--version-script=${exports} LINKER:-z,nodelete)
if(NOT PROJECT_IS_TOP_LEVEL)
  set_target_properties(integrum_shared PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

# Compiled rules call the runtime, of which the shared library hides a copy. CMake refuses a program with both.
set_target_properties(integrum_runtime PROPERTIES INTERFACE_INTEGRUM_LINKAGE static)
set_target_properties(integrum_shared PROPERTIES INTERFACE_INTEGRUM_LINKAGE shared)
set_property(TARGET integrum_runtime integrum_shared APPEND PROPERTY COMPATIBLE_INTERFACE_STRING INTEGRUM_LINKAGE)
