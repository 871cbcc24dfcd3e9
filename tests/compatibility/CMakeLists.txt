# A folder for each release, with programs and rule files as its users wrote them. They run against an installation of
# this build. Never adapt them to a change: a failure here is a broken promise. 0.1 is the commit 72652ef.
set(prefix ${CMAKE_CURRENT_BINARY_DIR}/prefix)
add_test(NAME installation COMMAND sh -c "rm -rf \"$2\" && \"$0\" --install \"$1\" --prefix \"$2\""
                                   ${CMAKE_COMMAND} ${PROJECT_BINARY_DIR} ${prefix})
set_tests_properties(installation PROPERTIES FIXTURES_SETUP installed LABELS builds)

function(integrum_add_installed_test name script)
  add_test(NAME ${name} COMMAND ${INTEGRUM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set(environment INTEGRUM_PREFIX=${prefix} CXX=${CMAKE_CXX_COMPILER} CMAKE_GENERATOR=${CMAKE_GENERATOR})
  set_tests_properties(${name} PROPERTIES FIXTURES_REQUIRED installed LABELS builds ENVIRONMENT "${environment}")
endfunction()

integrum_add_installed_test(release_0_1 0.1/test_release.py)
