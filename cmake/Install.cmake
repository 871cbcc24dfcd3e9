# What `cmake --install` and CPack deliver.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/integrum)
# What generated rules include. It is no part of the stable API, so it stays off the public include path.
set(generated_support_dir ${CMAKE_INSTALL_INCLUDEDIR}/integrum/generated-support)

set_target_properties(integrum_runtime PROPERTIES EXPORT_NAME runtime)
set_target_properties(integrum_rules PROPERTIES EXPORT_NAME rules)
set_target_properties(integrum_shared PROPERTIES EXPORT_NAME shared)
install(TARGETS integrum integrum_shared EXPORT integrum INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS integrum_runtime EXPORT integrum INCLUDES DESTINATION ${generated_support_dir})
install(TARGETS integrum_rules EXPORT integrum)
install(DIRECTORY runtime/include/integrum TYPE INCLUDE)
install(DIRECTORY runtime/expr runtime/match runtime/engine DESTINATION ${generated_support_dir}/runtime
        FILES_MATCHING PATTERN "*.h" PATTERN "*.def")

if(TARGET integrum_cli)
  install(TARGETS integrum_cli)
  install(FILES docs/man/integrum.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
if(TARGET rulec)
  install(TARGETS rulec EXPORT integrum)
  install(FILES docs/man/rulec.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(DIRECTORY rules DESTINATION ${CMAKE_INSTALL_DATADIR}/integrum PATTERN CMakeLists.txt EXCLUDE)
endif()
install(FILES LICENSE TYPE DOC)
include(${CMAKE_CURRENT_LIST_DIR}/Notices.cmake)

install(EXPORT integrum NAMESPACE integrum:: FILE integrumTargets.cmake DESTINATION ${package_dir})
write_basic_package_version_file(integrumConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
configure_file(cmake/integrumConfig.cmake.in integrumConfig.cmake @ONLY)
install(FILES cmake/Dependencies.cmake cmake/Rules.cmake ${PROJECT_BINARY_DIR}/integrumConfig.cmake
              ${PROJECT_BINARY_DIR}/integrumConfigVersion.cmake DESTINATION ${package_dir})

# The paths are relative to the file, so that it holds under any prefix.
file(RELATIVE_PATH pkg_config_to_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
list(JOIN INTEGRUM_LIBRARIES " " pkg_config_libraries)
foreach(module IN ITEMS integrum integrum-shared)
  configure_file(cmake/${module}.pc.in ${module}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${module}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Integrum authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgmp-dev, libflint-dev")
if(INTEGRUM_FLINT_VERSION VERSION_LESS 3)
  string(APPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS ", libflint-arb-dev")
endif()
include(CPack)
