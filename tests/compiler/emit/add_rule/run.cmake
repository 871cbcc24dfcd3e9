# Adds a rule to a text file, and then a file to the manifest; each time a plain build must bring the new answer.

function(build_and_expect integrand expected)
  execute_process(COMMAND ${CMAKE_COMMAND} --build ${WORK} --parallel 2 COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND ${WORK}/probe ${integrand} OUTPUT_VARIABLE answer COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE " " "" answer "${answer}")
  if(NOT answer STREQUAL expected)
    message(FATAL_ERROR "${integrand} gave ${answer}, not ${expected}")
  endif()
endfunction()

file(REMOVE_RECURSE ${WORK})
file(WRITE ${WORK}/text/manifest.txt "# A comment; with [ in it\r\nfirst.m  # and another\r\n")
file(WRITE ${WORK}/text/first.m "Int[1/x_, x_Symbol] := Log[x]\n")
execute_process(
  COMMAND ${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B ${WORK} -G ${GENERATOR} -DCMAKE_CXX_COMPILER=${COMPILER}
          "-DCMAKE_CXX_FLAGS=${FLAGS}" -DROOT=${ROOT} -DRULEC=${RULEC} -DRUNTIME=${RUNTIME} COMMAND_ERROR_IS_FATAL ANY)
build_and_expect("Cos[x]" "Int[Cos[x],x]")

file(APPEND ${WORK}/text/first.m "Int[Cos[x_], x_Symbol] := Sin[x]\n")
build_and_expect("Cos[x]" "Sin[x]")

file(WRITE ${WORK}/text/more/second.m "Int[Sinh[x_], x_Symbol] := Cosh[x]\n")
file(APPEND ${WORK}/text/manifest.txt "more/second.m\n")
build_and_expect("Sinh[x]" "Cosh[x]")
