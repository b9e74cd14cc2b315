# Debian's Python modules belong to this interpreter, which need not be the first on PATH.
find_program(IDEALROOT_PYTHON python3 HINTS /usr/bin REQUIRED)

add_executable(server_tests machine_test.cpp worker_pool_test.cpp)
target_link_libraries(server_tests PRIVATE idealroot_server doctest_main)
add_test(NAME server.units COMMAND server_tests)
set(tests server.units)

file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
foreach(suite IN LISTS suites)
  string(REGEX REPLACE "test_(.*)\\.py" "server.\\1" name ${suite})
  add_test(NAME ${name} COMMAND ${IDEALROOT_PYTHON} -B -m unittest ${suite}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  list(APPEND tests ${name})
endforeach()
set_tests_properties(${tests} PROPERTIES LABELS server TIMEOUT 600
  ENVIRONMENT "TEST_PROGRAM=$<TARGET_FILE:idealroot>;TEST_SANITIZERS=${IDEALROOT_SANITIZE}")

add_custom_target(server_suite DEPENDS idealroot server_tests)
