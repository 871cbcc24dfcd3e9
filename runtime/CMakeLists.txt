file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/runtime/api/[^/]*$")
add_library(integrum_runtime STATIC ${sources})
integrum_configure(integrum_runtime)
target_link_libraries(integrum_runtime PUBLIC integrum::dependencies)
add_library(integrum::runtime ALIAS integrum_runtime)

add_subdirectory(api)
