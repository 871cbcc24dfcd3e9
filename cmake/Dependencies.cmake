find_library(INTEGRUM_GMP gmp REQUIRED)
find_library(INTEGRUM_FLINT flint REQUIRED)
find_library(INTEGRUM_ARB NAMES flint-arb arb REQUIRED)
find_package(Threads REQUIRED)
