# ANTLR's C++ runtime, and as INTEGRUM_ANTLR_COMMAND a tool whose parsers work with it.

set(without_antlr "To build from generated/ with no ANTLR, set INTEGRUM_FROM_GENERATED=ON.")

function(_integrum_read_antlr_runtime_version result)
  set(header ${INTEGRUM_ANTLR_INCLUDE_DIR}/Version.h)
  if(EXISTS ${header})
    file(STRINGS ${header} lines REGEX "^#define ANTLRCPP_VERSION_(MAJOR|MINOR) ")
    string(REGEX MATCHALL "[0-9]+" numbers "${lines}")
    list(JOIN numbers . version)
  else() # Before 4.10, only the library's name tells.
    file(REAL_PATH ${INTEGRUM_ANTLR_RUNTIME} library)
    string(REGEX MATCH "\\.so\\.(4\\.[0-9]+)" ignored ${library})
    set(version "${CMAKE_MATCH_1}")
  endif()
  set(${result} "${version}" PARENT_SCOPE)
endfunction()

# Empty if the command does not run.
function(_integrum_read_antlr_tool_version result)
  execute_process(COMMAND ${ARGN} OUTPUT_VARIABLE banner ERROR_QUIET)
  string(REGEX MATCH "Version (4\\.[0-9]+)" ignored "${banner}")
  set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

# Has Maven fetch the last release of the tool in a series such as 4.10, and gives the command that runs it.
function(_integrum_fetch_antlr_tool series problem result)
  set(releases 4.9.3 4.10.1 4.11.1 4.12.0 4.13.2)
  list(FILTER releases INCLUDE REGEX "^${series}\\.")
  set(by_hand "install a tool of version ${series} and name it with -DINTEGRUM_ANTLR=<program>. ${without_antlr}")
  if(NOT releases)
    message(FATAL_ERROR "${problem} Please ${by_hand}")
  endif()
  find_program(INTEGRUM_JAVA java)
  find_program(INTEGRUM_MAVEN mvn)
  set(jar ${PROJECT_BINARY_DIR}/antlr4-${releases}-complete.jar)
  if(NOT INTEGRUM_JAVA OR NOT (INTEGRUM_MAVEN OR EXISTS ${jar}))
    message(FATAL_ERROR "${problem} Install Maven (on Debian: apt-get install maven), and the build will fetch one. "
                        "Or ${by_hand}")
  endif()
  if(NOT EXISTS ${jar})
    message(STATUS "${problem} Fetching ${releases} from Maven Central.")
    execute_process(
      COMMAND ${INTEGRUM_MAVEN} --batch-mode --quiet --strict-checksums dependency:copy
              -Dartifact=org.antlr:antlr4:${releases}:jar:complete -DoutputDirectory=${PROJECT_BINARY_DIR}
      WORKING_DIRECTORY ${PROJECT_BINARY_DIR} RESULT_VARIABLE failed OUTPUT_VARIABLE log ERROR_VARIABLE log)
    if(failed OR NOT EXISTS ${jar})
      message(FATAL_ERROR "${log}\n${problem} Maven could not fetch one. Try again, or ${by_hand}")
    endif()
  endif()
  set(${result} ${INTEGRUM_JAVA} -jar ${jar} PARENT_SCOPE)
endfunction()

integrum_find_header(INTEGRUM_ANTLR_INCLUDE_DIR antlr4-runtime.h "ANTLR's C++ runtime" libantlr4-runtime-dev
                     PATH_SUFFIXES antlr4-runtime)
integrum_find_library(INTEGRUM_ANTLR_RUNTIME "ANTLR's C++ runtime" libantlr4-runtime-dev antlr4-runtime)
_integrum_read_antlr_runtime_version(runtime_version)
if(runtime_version VERSION_LESS 4.9)
  message(FATAL_ERROR "Integrum needs ANTLR's C++ runtime 4.9 or later, but ${INTEGRUM_ANTLR_RUNTIME} is older, or does "
                      "not tell its version. Put the prefix of a later one in CMAKE_PREFIX_PATH. ${without_antlr}")
endif()

find_program(INTEGRUM_ANTLR antlr4)
_integrum_read_antlr_tool_version(tool_version ${INTEGRUM_ANTLR})
# The generated code changed with 4.10, and with each series since. tools/setup makes the same test.
if(tool_version STREQUAL runtime_version OR (runtime_version STREQUAL 4.9 AND tool_version MATCHES "^4\\.[78]$"))
  set(INTEGRUM_ANTLR_COMMAND ${INTEGRUM_ANTLR})
elseif(tool_version)
  _integrum_fetch_antlr_tool(${runtime_version} "ANTLR's tool ${tool_version} does not fit its runtime ${runtime_version}."
                             INTEGRUM_ANTLR_COMMAND)
else()
  _integrum_fetch_antlr_tool(${runtime_version} "There is no ANTLR tool for the runtime ${runtime_version}."
                             INTEGRUM_ANTLR_COMMAND)
endif()
