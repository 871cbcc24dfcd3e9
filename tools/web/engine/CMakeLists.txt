# The engine of the page and the npm package. A native build has it only so that it is linted.
integrum_find_header(INTEGRUM_JSON_INCLUDE_DIR nlohmann/json.hpp nlohmann-json nlohmann-json3-dev)
add_library(integrum_web_bridge OBJECT EXCLUDE_FROM_ALL bridge.cpp curves.cpp)
integrum_configure(integrum_web_bridge)
target_include_directories(integrum_web_bridge SYSTEM PRIVATE ${INTEGRUM_JSON_INCLUDE_DIR})
target_link_libraries(integrum_web_bridge PUBLIC integrum::integrum)
if(NOT EMSCRIPTEN)
  return()
endif()

find_library(INTEGRUM_MPFR mpfr REQUIRED)
add_executable(integrum_web)
set_target_properties(integrum_web PROPERTIES OUTPUT_NAME core)
target_link_libraries(integrum_web PRIVATE integrum_web_bridge ${INTEGRUM_MPFR})
target_link_options(
  integrum_web PRIVATE
  --no-entry -sEXPORTED_FUNCTIONS=_integrum_request -sEXPORTED_RUNTIME_METHODS=ccall
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker,node
  -sDYNAMIC_EXECUTION=0 # The page's security policy forbids eval.
  -sSTACK_SIZE=16MB -Wl,--stack-first # kStackBytes and room for the request; an overflow then traps.
  -sINITIAL_MEMORY=48MB -sALLOW_MEMORY_GROWTH)
