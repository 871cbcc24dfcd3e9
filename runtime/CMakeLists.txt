file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(integrum_runtime STATIC ${sources})
integrum_configure(integrum_runtime)
target_link_libraries(integrum_runtime PUBLIC ${INTEGRUM_ARB} ${INTEGRUM_FLINT} ${INTEGRUM_GMP} Threads::Threads)
