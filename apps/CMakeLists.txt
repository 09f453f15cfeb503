find_package(CLI11 REQUIRED)
find_package(SQLite3 REQUIRED)
pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib)

add_part(cli cli QUICK USES uncross_jobs PRIVATE CLI11::CLI11)
target_compile_definitions(uncross_cli PRIVATE UNCROSS_VERSION="${PROJECT_VERSION}")
add_executable(uncross one_core_start.cpp $<TARGET_OBJECTS:uncross_cli>)
target_link_libraries(uncross PRIVATE uncross_cli)

add_part(web web QUICK USES uncross_jobs PRIVATE PkgConfig::HTTPLIB SQLite::SQLite3)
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
