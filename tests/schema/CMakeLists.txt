find_program(IDEALROOT_PYTHON python3 HINTS /usr/bin REQUIRED)

foreach(suite openrpc round_trip manual)
  add_test(NAME schema.${suite} COMMAND ${IDEALROOT_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/test_${suite}.py)
  set_tests_properties(schema.${suite} PROPERTIES ENVIRONMENT IDEALROOT=$<TARGET_FILE:idealroot>)
endforeach()
