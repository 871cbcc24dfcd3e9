find_path(INTEGRUM_CLI11_INCLUDE_DIR CLI/CLI.hpp REQUIRED)
find_path(INTEGRUM_JSON_INCLUDE_DIR nlohmann/json.hpp REQUIRED)
find_library(INTEGRUM_EDIT edit REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(integrum_command STATIC ${sources})
integrum_configure(integrum_command)
target_include_directories(integrum_command SYSTEM PRIVATE ${INTEGRUM_CLI11_INCLUDE_DIR} ${INTEGRUM_JSON_INCLUDE_DIR})
target_link_libraries(integrum_command PUBLIC integrum PRIVATE integrum_runtime ${INTEGRUM_EDIT})
# Optimising CLI11 triples the time to compile it, and gains nothing.
set_source_files_properties(options.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(integrum_cli main.cpp)
integrum_configure(integrum_cli)
set_target_properties(integrum_cli PROPERTIES OUTPUT_NAME integrum)
target_link_libraries(integrum_cli PRIVATE integrum_command)
