file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE idealroot_plain doctest_main)
# The time goes into the libraries under test, so optimising the tests only slows the build.
target_compile_options(core_tests PRIVATE -O0)

foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  if(name MATCHES "^(.*)_test$")
    add_test(NAME core.${CMAKE_MATCH_1} COMMAND core_tests --source-file=*/${name}.cpp)
  endif()
endforeach()
