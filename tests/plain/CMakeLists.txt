# The definitions, computed the obvious way. The tests and the benchmark compare core with them.
add_library(idealroot_plain STATIC lattices.cpp algorithms.cpp root.cpp)
target_include_directories(idealroot_plain SYSTEM PUBLIC ${FLINT_INCLUDE_DIR})
target_link_libraries(idealroot_plain PUBLIC idealroot_core ${FLINT_LIBRARY} ${GMP_LIBRARY})
