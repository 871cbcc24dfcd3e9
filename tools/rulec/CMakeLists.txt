integrum_find_header(INTEGRUM_CLI11_INCLUDE_DIR CLI/CLI.hpp CLI11 libcli11-dev)
integrum_find_header(INTEGRUM_JSON_INCLUDE_DIR nlohmann/json.hpp nlohmann-json nlohmann-json3-dev)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(rulec ${sources})
add_executable(integrum::rulec ALIAS rulec)
integrum_configure(rulec)
target_include_directories(rulec SYSTEM PRIVATE ${INTEGRUM_CLI11_INCLUDE_DIR} ${INTEGRUM_JSON_INCLUDE_DIR})
target_compile_definitions(rulec PRIVATE INTEGRUM_VERSION="${PROJECT_VERSION}")
target_link_libraries(rulec PRIVATE integrum_compiler)
# Optimising CLI11 and the JSON library triples the time to compile them, and gains nothing.
set_source_files_properties(main.cpp report.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
