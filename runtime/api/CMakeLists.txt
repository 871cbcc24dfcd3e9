# The library that programs link: the public API over the runtime and the built-in rules.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(integrum STATIC ${sources})
add_library(integrum::integrum ALIAS integrum)
integrum_configure(integrum)
target_include_directories(integrum PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/runtime/include>)
target_compile_features(integrum INTERFACE cxx_std_17)
set_source_files_properties(context.cpp PROPERTIES COMPILE_DEFINITIONS INTEGRUM_VERSION="${PROJECT_VERSION}")
target_link_libraries(integrum PRIVATE integrum_rules integrum_runtime)
