add_executable(bench_core main.cpp without_peer.cpp)
target_link_libraries(bench_core PRIVATE idealroot_plain idealroot_proto)
