# Compiles rule text into libraries. Needs the targets integrum::rulec and integrum::runtime.

# A library of sources that `rulec emit` wrote into `folder`.
function(integrum_generated_library target folder)
  add_library(${target} STATIC ${ARGN})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${folder}>)
  target_link_libraries(${target} PUBLIC integrum::runtime)
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
  if(TARGET integrum_rule_headers)
    integrum_use_precompiled(${target} integrum_rule_headers)
  endif()
  target_compile_features(${target} PRIVATE cxx_std_20)
  # Whatever the enclosing project's level, as this code is large and its speed is measured at this one.
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:-O2>)
endfunction()

# The rule files that a manifest lists, relative to it.
function(_integrum_read_manifest manifest result)
  file(READ ${manifest} text)
  string(ASCII 239 187 191 byte_order_mark)
  string(REGEX REPLACE "${byte_order_mark}|#[^\n]*" "" text "${text}")
  string(REGEX MATCHALL "[^ \t\r\n]([^\r\n]*[^ \t\r\n])?" lines "${text}")
  set(${result} ${lines} PARENT_SCOPE)
endfunction()

# The name that rulec gives a lone file: its path from the nearest manifest above it, else its file name.
function(_integrum_lone_file_name file result)
  get_filename_component(real ${file} REALPATH) # file(REAL_PATH) warns of a file that the build has yet to make.
  cmake_path(GET file FILENAME name)
  cmake_path(GET real PARENT_PATH folder)
  while(NOT EXISTS ${folder}/manifest.txt AND NOT folder STREQUAL "/")
    cmake_path(GET folder PARENT_PATH folder)
  endwhile()
  if(EXISTS ${folder}/manifest.txt)
    file(RELATIVE_PATH name ${folder} ${real})
  endif()
  set(${result} ${name} PARENT_SCOPE)
endfunction()

# The files that a loader may name, or whose definitions a file under IntegrationRules sees.
function(_integrum_loaded_files file result)
  cmake_path(GET file PARENT_PATH folder)
  if(IS_DIRECTORY ${file})
    set(folder ${file})
  endif()
  string(REGEX REPLACE "/IntegrationRules(/.*)?$" "" folder "${folder}")
  file(GLOB_RECURSE files CONFIGURE_DEPENDS "${folder}/IntegrationRules/*.m")
  set(${result} ${files} PARENT_SCOPE)
endfunction()

# integrum_rule_library(<target> NAME <identifier> [DIALECT rubi] [MANIFEST <manifest.txt>] [FILES <file.m>...])
#
# Makes a static library in which <identifier>.h declares integrum::generated::<identifier>(). The manifest's rules
# come first. The build runs rulec again when the text changes, and compiles only the sources that then differ.
# With DIALECT rubi, a file may be a loader such as Rubi.m.
function(integrum_rule_library target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "NAME;MANIFEST;DIALECT" "FILES")
  if(arg_UNPARSED_ARGUMENTS OR NOT arg_NAME OR NOT (arg_MANIFEST OR arg_FILES))
    message(FATAL_ERROR "Usage: integrum_rule_library(<target> NAME <identifier> [DIALECT rubi] [MANIFEST <file>] "
                        "[FILES <file>...])")
  endif()

  if(DEFINED arg_DIALECT AND NOT arg_DIALECT STREQUAL "rubi")
    message(FATAL_ERROR "The only DIALECT is rubi, not ${arg_DIALECT}")
  endif()

  set(paths "")
  set(names "")
  set(listed "")
  if(arg_MANIFEST)
    cmake_path(ABSOLUTE_PATH arg_MANIFEST NORMALIZE)
    cmake_path(GET arg_MANIFEST PARENT_PATH root)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${arg_MANIFEST})
    _integrum_read_manifest(${arg_MANIFEST} names)
    list(REMOVE_DUPLICATES names)
    list(TRANSFORM names PREPEND ${root}/ OUTPUT_VARIABLE listed)
    list(APPEND paths ${arg_MANIFEST})
  endif()
  foreach(file IN LISTS arg_FILES)
    cmake_path(ABSOLUTE_PATH file NORMALIZE)
    list(APPEND paths ${file})
    if(arg_DIALECT)
      _integrum_loaded_files(${file} loaded)
      list(APPEND listed ${loaded})
      continue()
    endif()
    _integrum_lone_file_name(${file} name)
    if(name IN_LIST names)
      message(FATAL_ERROR "${target} has two rule files named ${name}; rename one, or list them in a manifest")
    endif()
    list(APPEND names ${name})
  endforeach()

  # These are the files of compiler/emit/emit.cpp.
  set(sources ${arg_NAME}.h definitions.cpp table.cpp tree.cpp)
  foreach(shard RANGE 7)
    list(APPEND sources shapes_${shard}.cpp)
  endforeach()
  set(dialect "")
  if(arg_DIALECT)
    set(dialect --dialect ${arg_DIALECT})
    set(names "")
    foreach(shard RANGE 31)
      list(APPEND sources rules_${shard}.cpp)
    endforeach()
  endif()
  foreach(name IN LISTS names)
    cmake_path(NORMAL_PATH name)
    string(REPLACE "../" "up/" name ${name})
    string(REGEX REPLACE "\\.m$" "" name ${name})
    list(APPEND sources rules/${name}.cpp)
  endforeach()
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/${target}_code)
  list(TRANSFORM sources PREPEND ${folder}/)

  # The sources are by-products, as rulec does not touch those that stay the same.
  add_custom_command(
    OUTPUT ${folder}.stamp
    BYPRODUCTS ${sources}
    COMMAND integrum::rulec emit ${dialect} ${paths} -o ${folder} --name ${arg_NAME}
    COMMAND ${CMAKE_COMMAND} -E touch ${folder}.stamp
    DEPENDS integrum::rulec ${paths} ${listed}
    COMMENT "Compiling the rule text of ${target}"
    VERBATIM)
  add_custom_target(${target}_sources DEPENDS ${folder}.stamp)
  integrum_generated_library(${target} ${folder} ${sources})
  add_dependencies(${target} ${target}_sources)
endfunction()

# integrum_add_rules(<target> [NAME <identifier>] [DIALECT rubi] [MANIFEST <manifest.txt>] [FILES <file.m>...])
#
# Compiles rule files into a target that links integrum::integrum. With no NAME, every Context of the program tries
# them before the built-in rules. With one, a context takes them by addRules(integrum::generated::<identifier>()).
function(integrum_add_rules target)
  if(NOT TARGET integrum::rulec)
    message(FATAL_ERROR "integrum_add_rules needs the rule compiler: build Integrum with INTEGRUM_FROM_GENERATED=OFF")
  endif()
  get_target_property(linked ${target} LINK_LIBRARIES)
  if("integrum::shared" IN_LIST linked)
    message(FATAL_ERROR "Compiled rules need the static library: link ${target} with integrum::integrum")
  endif()
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "NAME" "")
  if(NOT arg_NAME)
    set(arg_NAME projectRules)
  endif()
  set(library ${target}_${arg_NAME})
  integrum_rule_library(${library} NAME ${arg_NAME} ${arg_UNPARSED_ARGUMENTS})
  if(arg_NAME STREQUAL "projectRules")
    # The library refers to integrum::generated::projectRules() weakly, which by itself takes nothing from an archive.
    target_link_options(${library} INTERFACE "LINKER:-u,_ZN8integrum9generated12projectRulesEv")
  endif()
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${library})
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${library})
endfunction()
