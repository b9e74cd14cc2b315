# FLINT 2.9 ships neither a CMake nor a pkg-config file.
find_path(FLINT_INCLUDE_DIR flint/fmpz.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(idealroot_core STATIC ${sources})
target_include_directories(idealroot_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(idealroot_core SYSTEM PRIVATE ${FLINT_INCLUDE_DIR})
target_link_libraries(idealroot_core PRIVATE ${FLINT_LIBRARY} ${GMP_LIBRARY} Threads::Threads)
