integrum_find_header(INTEGRUM_CLI11_INCLUDE_DIR CLI/CLI.hpp CLI11 libcli11-dev)
integrum_find_header(INTEGRUM_JSON_INCLUDE_DIR nlohmann/json.hpp nlohmann-json nlohmann-json3-dev)
integrum_find_library(INTEGRUM_EDIT libedit libedit-dev edit)

# Loading shared libraries is most of a run, and only the prompt needs these four, so archives are preferred.
set(line_editing "")
foreach(name IN ITEMS edit tinfo bsd md)
  find_library(INTEGRUM_STATIC_${name} lib${name}.a)
  list(APPEND line_editing ${INTEGRUM_STATIC_${name}})
endforeach()
if(line_editing MATCHES NOTFOUND)
  set(line_editing ${INTEGRUM_EDIT})
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(integrum_command STATIC ${sources})
integrum_configure(integrum_command)
target_include_directories(integrum_command SYSTEM PRIVATE ${INTEGRUM_CLI11_INCLUDE_DIR} ${INTEGRUM_JSON_INCLUDE_DIR})
target_link_libraries(integrum_command PUBLIC integrum PRIVATE integrum_runtime ${line_editing})
# Optimising CLI11 triples the time to compile it, and gains nothing.
set_source_files_properties(options.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)

add_executable(integrum_cli main.cpp)
integrum_configure(integrum_cli)
set_target_properties(integrum_cli PROPERTIES OUTPUT_NAME integrum)
target_link_libraries(integrum_cli PRIVATE integrum_command)
