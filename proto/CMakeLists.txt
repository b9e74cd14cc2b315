find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(idealroot_proto STATIC ${sources})
target_compile_definitions(idealroot_proto PRIVATE IDEALROOT_API_VERSION="${PROJECT_VERSION}")
target_link_libraries(idealroot_proto
  PUBLIC idealroot_core fmt::fmt
  PRIVATE Iconv::Iconv nlohmann_json::nlohmann_json)
