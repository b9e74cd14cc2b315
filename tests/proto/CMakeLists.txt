file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(proto_tests ${sources})
target_link_libraries(proto_tests PRIVATE idealroot_proto doctest_main)

foreach(source ${sources})
  if(source MATCHES "([a-z_]+)_test\\.cpp$")
    add_test(NAME proto.${CMAKE_MATCH_1} COMMAND proto_tests --source-file=*/${CMAKE_MATCH_1}_test.cpp)
  endif()
endforeach()
