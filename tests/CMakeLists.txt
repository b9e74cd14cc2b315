find_package(doctest REQUIRED)

add_library(doctest_main STATIC doctest_main.cpp)
target_link_libraries(doctest_main PUBLIC doctest::doctest)
target_compile_definitions(doctest_main PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS)

add_subdirectory(plain)
add_subdirectory(core)
add_subdirectory(proto)
add_subdirectory(server)
add_subdirectory(fuzz)
add_subdirectory(schema)
add_subdirectory(bench)
