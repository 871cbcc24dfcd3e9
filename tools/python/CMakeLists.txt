# The Python package. pip installs it; in any other build it is laid out in python/, for the tests.
find_package(Python 3.10 COMPONENTS Interpreter Development.Module OPTIONAL_COMPONENTS ${SKBUILD_SABI_COMPONENT})
_integrum_require("${Python_FOUND}" "Python 3.10 or later with its headers" python3-dev)
set(Python_EXECUTABLE ${Python_EXECUTABLE} CACHE FILEPATH "The interpreter of the Python module and its tests")
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
find_package(nanobind CONFIG QUIET)
if(NOT nanobind_FOUND)
  message(FATAL_ERROR "The Python module needs nanobind. Install it: ${Python_EXECUTABLE} -m pip install nanobind")
endif()

file(GLOB sources CONFIGURE_DEPENDS binding/*.cpp)
set(CMAKE_UNITY_BUILD OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS OFF) # For nanobind's own sources, which are not ours to lint.
nanobind_add_module(integrum_python STABLE_ABI NB_SUPPRESS_WARNINGS ${sources})
set(INTEGRUM_PRECOMPILE_HEADERS OFF) # Python.h must come first.
integrum_configure(integrum_python)
target_link_libraries(integrum_python PRIVATE integrum::integrum)
# It exports only its entry point, so the library's names cannot meet those of another copy in the process.
target_link_options(integrum_python PRIVATE LINKER:--exclude-libs,ALL)

set(package ${PROJECT_BINARY_DIR}/python/integrum)
set_target_properties(integrum_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package} UNITY_BUILD ON
                                                 EXPORT_COMPILE_COMMANDS ON)
if(SKBUILD)
  # A FLINT outside the system's folders must still be found once the module is installed.
  set_target_properties(integrum_python PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS integrum_python LIBRARY DESTINATION integrum)
  cmake_path(GET nanobind_DIR PARENT_PATH nanobind_home)
  file(GLOB nanobind_licence ${nanobind_home}-*.dist-info/licenses/LICENSE)
  install(FILES ${nanobind_licence} DESTINATION ${SKBUILD_METADATA_DIR}/licenses RENAME nanobind.txt)
  # nanobind holds this hash table, whose licence stands at the top of its header.
  file(READ ${nanobind_home}/ext/robin_map/include/tsl/robin_map.h header)
  string(FIND "${header}" "*/" end)
  string(SUBSTRING "${header}" 0 ${end} notice)
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/robin-map.txt "${notice}*/\n")
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/robin-map.txt DESTINATION ${SKBUILD_METADATA_DIR}/licenses)
else()
  file(GLOB_RECURSE modules RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/integrum CONFIGURE_DEPENDS integrum/*.py)
  file(MAKE_DIRECTORY ${package}/_sympy)
  foreach(module IN LISTS modules)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/integrum/${module} ${package}/${module} SYMBOLIC)
  endforeach()
endif()
