cmake_minimum_required(VERSION 3.22)
project(idealroot VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Canonical roots of fractional ideals of any order, over JSON-RPC")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(IDEALROOT_TESTS "Build the tests and the benchmark" OFF)
option(IDEALROOT_WERROR "Treat warnings as errors" OFF)
set(IDEALROOT_SANITIZE "" CACHE STRING "Sanitizers to build with: address,undefined or thread")

add_compile_options(-Wall -Wextra -Wshadow $<$<BOOL:${IDEALROOT_WERROR}>:-Werror>)
if(IDEALROOT_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
  add_compile_options(-fsanitize=${IDEALROOT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${IDEALROOT_SANITIZE})
endif()
find_package(Threads REQUIRED)

add_subdirectory(core)
add_subdirectory(proto)
add_subdirectory(server)

if(IDEALROOT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

include(GNUInstallDirs)
install(TARGETS idealroot)
install(FILES scripts/clients/idealroot.gp scripts/clients/idealroot.py
  DESTINATION ${CMAKE_INSTALL_DATADIR}/idealroot)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The idealroot developers")
set(CPACK_PACKAGE_DESCRIPTION
  "Roots, blowups and coprime bases of ideals, with no maximal order and no factoring.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "curl, pari-gp, python3")
include(CPack)
