integrum_rule_library(construct_rules NAME constructRules FILES constructs.m)
integrum_configure(construct_rules)

# add_rule/ is a project of its own, so that the test can build without touching this build tree.
add_test(
  NAME add_rule_and_rebuild
  COMMAND
    ${CMAKE_COMMAND} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/add_rule "-DGENERATOR=${CMAKE_GENERATOR}"
    -DCOMPILER=${CMAKE_CXX_COMPILER} "-DFLAGS=${CMAKE_CXX_FLAGS}" -DROOT=${PROJECT_SOURCE_DIR}
    -DRULEC=$<TARGET_FILE:rulec> -DRUNTIME=$<TARGET_FILE:integrum_runtime> -P
    ${CMAKE_CURRENT_SOURCE_DIR}/add_rule/run.cmake)
set_tests_properties(add_rule_and_rebuild PROPERTIES LABELS builds)
