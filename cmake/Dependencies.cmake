# The libraries that the runtime links, as integrum::dependencies. The installed package uses this file too.
find_library(INTEGRUM_GMP gmp REQUIRED)
find_library(INTEGRUM_FLINT flint REQUIRED)
find_library(INTEGRUM_ARB NAMES flint-arb arb REQUIRED)
find_package(Threads REQUIRED)

if(NOT TARGET integrum::dependencies)
  add_library(integrum::dependencies INTERFACE IMPORTED GLOBAL)
  target_link_libraries(integrum::dependencies INTERFACE ${INTEGRUM_ARB} ${INTEGRUM_FLINT} ${INTEGRUM_GMP}
                                                         ${CMAKE_THREAD_LIBS_INIT})
endif()
