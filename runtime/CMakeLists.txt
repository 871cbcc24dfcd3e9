file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/runtime/api/[^/]*$")
add_library(integrum_runtime STATIC ${sources})
integrum_configure(integrum_runtime)
target_link_libraries(integrum_runtime PUBLIC ${INTEGRUM_ARB} ${INTEGRUM_FLINT} ${INTEGRUM_GMP} Threads::Threads)

add_subdirectory(api)
