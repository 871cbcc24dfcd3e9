add_subdirectory(rulec)
add_subdirectory(grader)
