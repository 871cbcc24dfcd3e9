# Installs this build, for the tests that use it as a user would.
set(prefix ${CMAKE_CURRENT_BINARY_DIR}/prefix)
add_test(NAME installation COMMAND sh -c "rm -rf \"$2\" && \"$0\" --install \"$1\" --prefix \"$2\""
                                   ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR} ${prefix})
set_tests_properties(installation PROPERTIES FIXTURES_SETUP installed LABELS builds)

function(integrum_add_installed_test name script)
  add_test(NAME ${name} COMMAND ${INTEGRUM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set(environment INTEGRUM_PREFIX=${PROJECT_BINARY_DIR}/tests/installation/prefix CXX=${CMAKE_CXX_COMPILER}
                  CMAKE_GENERATOR=${CMAKE_GENERATOR})
  set_tests_properties(${name} PROPERTIES FIXTURES_REQUIRED installed LABELS builds ENVIRONMENT "${environment}")
endfunction()

integrum_add_installed_test(installed_files test_installation.py)
