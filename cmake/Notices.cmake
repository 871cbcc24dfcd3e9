# The notices of others' code that is compiled or linked into the commands. They are taken from the system that builds,
# so they belong to the very versions that were used.

# integrum_find_notice(<variable> <package>...), with the names that the package has on various systems.
function(integrum_find_notice variable)
  list(TRANSFORM ARGN PREPEND doc/ OUTPUT_VARIABLE debian)
  list(TRANSFORM ARGN PREPEND licenses/ OUTPUT_VARIABLE others)
  list(TRANSFORM CMAKE_PREFIX_PATH APPEND /share OUTPUT_VARIABLE folders)
  find_file(${variable} NAMES copyright LICENSE LICENSE.MIT LICENSE.TXT COPYING PATHS ${folders} /usr/local/share /usr/share
            PATH_SUFFIXES ${debian} ${others} NO_DEFAULT_PATH)
endfunction()

# integrum_install_notice(<name> <package>...)
function(integrum_install_notice name)
  integrum_find_notice(INTEGRUM_NOTICE_${name} ${ARGN})
  if(INTEGRUM_NOTICE_${name})
    file(REAL_PATH ${INTEGRUM_NOTICE_${name}} notice)
    install(FILES ${notice} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${name}.txt)
  else()
    install(CODE "message(WARNING \"The licence of ${name} was not found. Before you pass this installation on, \"
                                  \"configure with -DINTEGRUM_NOTICE_${name}=<file> and install again.\")")
  endif()
endfunction()

if(TARGET integrum_cli OR TARGET rulec)
  integrum_install_notice(CLI11 libcli11-dev cli11 cli11-devel)
endif()
if(TARGET integrum_cli)
  integrum_install_notice(nlohmann-json nlohmann-json3-dev nlohmann-json json-devel)
  get_target_property(linked integrum_command LINK_LIBRARIES)
  if(linked MATCHES "libedit\\.a")
    integrum_install_notice(libedit libedit-dev libedit)
    integrum_install_notice(ncurses libncurses-dev ncurses ncurses-base)
    integrum_install_notice(libbsd libbsd-dev libbsd)
    integrum_install_notice(libmd libmd-dev libmd)
  endif()
endif()
if(TARGET rulec)
  string(REGEX MATCH "llvm-[0-9]+" llvm ${INTEGRUM_LLVM_INCLUDE_DIR})
  integrum_install_notice(LLVM ${llvm}-dev llvm llvm-devel)
  integrum_install_notice(ANTLR libantlr4-runtime-dev antlr4-runtime antlr4-cpp-runtime)
endif()
