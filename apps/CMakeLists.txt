find_package(CLI11 2.1 REQUIRED)
pkg_check_modules(SQLITE REQUIRED IMPORTED_TARGET sqlite3>=3.38)  # for the operator ->>
# Debian has httplib as a library, and conda-forge as a header alone.
find_package(httplib QUIET CONFIG)
if(NOT httplib_FOUND)
  pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib>=0.11)
  add_library(httplib::httplib ALIAS PkgConfig::HTTPLIB)
else()
  include(CheckLibraryExists)
  check_library_exists(anl getaddrinfo_a "" UNCROSS_HAS_ANL)  # the header calls it; before 2.34 it is not in glibc itself
  target_link_libraries(httplib::httplib INTERFACE $<$<BOOL:${UNCROSS_HAS_ANL}>:anl>)
endif()

add_part(cli cli QUICK USES uncross_jobs PRIVATE CLI11::CLI11)
target_compile_definitions(uncross_cli PRIVATE UNCROSS_VERSION="${PROJECT_VERSION}")
add_executable(uncross one_core_start.cpp $<TARGET_OBJECTS:uncross_cli>)
target_link_libraries(uncross PRIVATE uncross_cli)

add_part(web web QUICK USES uncross_jobs PRIVATE httplib::httplib PkgConfig::SQLITE)
file(GLOB page CONFIGURE_DEPENDS web/page/*)
add_custom_command(OUTPUT page.cpp DEPENDS ${page} web/embed.cmake
                   COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/web/page -DOUTPUT=page.cpp
                           -P ${CMAKE_CURRENT_SOURCE_DIR}/web/embed.cmake)
add_executable(uncross-serve one_core_start.cpp page.cpp)
target_link_libraries(uncross-serve PRIVATE uncross_web)
set_target_properties(uncross-serve PROPERTIES UNITY_BUILD OFF)

if(UNCROSS_PYTHON)
  add_subdirectory(python ${PROJECT_BINARY_DIR}/python)
endif()
