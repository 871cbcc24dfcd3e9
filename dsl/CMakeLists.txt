file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(integrum_dsl STATIC ${sources})
integrum_configure(integrum_dsl)
