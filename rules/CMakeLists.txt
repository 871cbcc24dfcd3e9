set(committed ${PROJECT_SOURCE_DIR}/generated)

if(INTEGRUM_FROM_GENERATED)
  if(NOT EXISTS ${committed}/table.cpp)
    message(FATAL_ERROR "generated/ is missing: build the target `regenerate` with INTEGRUM_FROM_GENERATED off")
  endif()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${committed}/*.cpp)
  integrum_generated_library(integrum_rules ${committed} ${sources})
else()
  integrum_rule_library(integrum_rules NAME builtinRules MANIFEST manifest.txt)
  add_custom_target(
    regenerate
    COMMAND rulec emit ${CMAKE_CURRENT_SOURCE_DIR}/manifest.txt -o ${committed}
    COMMAND sh -c "\"$0\" helpers > docs/helpers.md" $<TARGET_FILE:rulec>
    COMMAND sh -c "tools/rules-hash > generated/rules.sha256"
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Refreshing generated/ and docs/helpers.md"
    VERBATIM)
endif()
