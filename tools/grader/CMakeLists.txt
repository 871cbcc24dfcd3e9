add_library(integrum_grader STATIC command.cpp command_line.cpp definite.cpp grading.cpp intervals.cpp measure.cpp
                                   problems.cpp report.cpp scores.cpp shape.cpp verdict_cache.cpp)
integrum_configure(integrum_grader)
target_include_directories(integrum_grader SYSTEM PRIVATE ${INTEGRUM_CLI11_INCLUDE_DIR})
target_link_libraries(integrum_grader PUBLIC integrum_compiler)
# Optimising CLI11 triples the time to compile it, and gains nothing.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)

add_executable(grade main.cpp)
integrum_configure(grade)
target_link_libraries(grade PRIVATE integrum_grader)

add_executable(grade-compiled compiled/main.cpp)
integrum_configure(grade-compiled)
target_link_libraries(grade-compiled PRIVATE integrum_grader integrum_rules)
