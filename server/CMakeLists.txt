find_package(Boost 1.81 REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(spdlog REQUIRED)
# The CMake package of prometheus-cpp also asks for an HTTP server and client, which we do not use.
find_package(PkgConfig REQUIRED)
pkg_check_modules(prometheus REQUIRED IMPORTED_TARGET prometheus-cpp-core)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page.html)
file(READ page.html page_html)
configure_file(page.cpp.in page.cpp @ONLY)

add_library(idealroot_server STATIC
  access.cpp call.cpp command_line.cpp connection.cpp dispatcher.cpp exchange.cpp http_message.cpp
  http_wire.cpp log.cpp machine.cpp metrics.cpp routes.cpp serve.cpp worker_pool.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/page.cpp)
# Asio's fences around handlers add nothing on one I/O thread, and ThreadSanitizer cannot follow them.
target_compile_definitions(idealroot_server
  PRIVATE IDEALROOT_VERSION="${PROJECT_VERSION}" BOOST_ASIO_DISABLE_FENCED_BLOCK)
target_link_libraries(idealroot_server
  PUBLIC idealroot_proto Threads::Threads
  PRIVATE Boost::headers CLI11::CLI11 fmt::fmt spdlog::spdlog PkgConfig::prometheus)

add_executable(idealroot main.cpp counted_new.cpp)
target_link_libraries(idealroot PRIVATE idealroot_server)
set_target_properties(idealroot PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
