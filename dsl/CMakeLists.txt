include(${PROJECT_SOURCE_DIR}/cmake/Antlr.cmake)

set(grammar_dir ${CMAKE_CURRENT_BINARY_DIR}/antlr)

# Clang rejects one header of the 4.9 runtime, which nothing here uses; this copy of the umbrella header omits it.
file(READ ${INTEGRUM_ANTLR_INCLUDE_DIR}/antlr4-runtime.h umbrella)
string(REPLACE "#include \"misc/InterpreterDataReader.h\"" "" umbrella "${umbrella}")
file(CONFIGURE OUTPUT ${grammar_dir}/antlr4-runtime.h CONTENT "@umbrella@" @ONLY)

add_custom_command(
  OUTPUT ${grammar_dir}/RuleLexer.cpp ${grammar_dir}/RuleLexer.h ${grammar_dir}/RuleParser.cpp
         ${grammar_dir}/RuleParser.h
  COMMAND ${INTEGRUM_ANTLR_COMMAND} -Dlanguage=Cpp -Werror -no-listener -package integrum_grammar -o ${grammar_dir}
          RuleLexer.g4 RuleParser.g4
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS RuleLexer.g4 RuleParser.g4
  COMMENT "Generating the rule parser"
  VERBATIM)

# C++17, because the lexer that ANTLR 4.7 generates has u8"" literals that C++20 rejects.
add_library(integrum_grammar STATIC ${grammar_dir}/RuleLexer.cpp ${grammar_dir}/RuleParser.cpp)
set_target_properties(integrum_grammar PROPERTIES CXX_STANDARD 17 UNITY_BUILD OFF)
target_compile_options(integrum_grammar PRIVATE -O1 -w)
target_include_directories(integrum_grammar SYSTEM PUBLIC ${grammar_dir} ${INTEGRUM_ANTLR_INCLUDE_DIR})
target_link_libraries(integrum_grammar PUBLIC ${INTEGRUM_ANTLR_RUNTIME})

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(integrum_dsl STATIC ${sources})
integrum_configure(integrum_dsl)
target_link_libraries(integrum_dsl PRIVATE integrum_grammar)
