# What `cmake --install` and `cpack` deliver, besides the Python package.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

install(TARGETS uncross uncross-serve uncross-verify COMPONENT programs)
install(PROGRAMS ${PROJECT_BINARY_DIR}/uncross-witness TYPE BIN COMPONENT programs OPTIONAL)

# One shared library, so that its users need none of the development packages.
get_property(parts GLOBAL PROPERTY UNCROSS_LIBRARY_PARTS)
add_library(uncross_shared SHARED)
foreach(part ${parts})
  target_sources(uncross_shared PRIVATE $<TARGET_OBJECTS:uncross_${part}>)
  target_link_libraries(uncross_shared PRIVATE uncross_${part})
endforeach()
target_compile_features(uncross_shared INTERFACE cxx_std_20)
set_target_properties(uncross_shared PROPERTIES OUTPUT_NAME uncross EXPORT_NAME uncross LINKER_LANGUAGE CXX
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
install(TARGETS uncross_shared EXPORT uncross INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ../include/uncross TYPE INCLUDE)
set(config ${CMAKE_INSTALL_LIBDIR}/cmake/uncross)
install(EXPORT uncross NAMESPACE uncross:: FILE uncrossConfig.cmake DESTINATION ${config})
write_basic_package_version_file(uncrossConfigVersion.cmake COMPATIBILITY SameMinorVersion)  # as SOVERSION
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/uncrossConfigVersion.cmake DESTINATION ${config})

add_custom_command(OUTPUT uncross.1 uncross.bash DEPENDS uncross
                   COMMAND uncross man-page > uncross.1 COMMAND uncross completion > uncross.bash)
add_custom_target(manual ALL DEPENDS uncross.1 uncross.bash)
foreach(name uncross uncross-verify)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/uncross.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME ${name}.1)
endforeach()
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/uncross.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME uncross)
install(FILES ../README.md TYPE DOC)
install(FILES ../LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY ../docs ../cluster TYPE DOC USE_SOURCE_PERMISSIONS)

# The licence texts come from the packages whose headers the compiler sees.
install(FILES ../NOTICES.md TYPE DOC COMPONENT programs)
find_package(Python3 3.10 COMPONENTS Interpreter)
if(Python3_FOUND)
  foreach(folder src apps)
    get_directory_property(targets DIRECTORY ${PROJECT_SOURCE_DIR}/${folder} BUILDSYSTEM_TARGETS)
    list(TRANSFORM targets REPLACE "(.+)" "$<TARGET_PROPERTY:\\1,INCLUDE_DIRECTORIES>")
    list(APPEND include_folders ${targets})
  endforeach()
  add_custom_command(OUTPUT third-party-licences.txt DEPENDS notices.py ../NOTICES.md uncross VERBATIM COMMAND_EXPAND_LISTS
                     COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/notices.py third-party-licences.txt
                             "$<REMOVE_DUPLICATES:${include_folders}>" ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
  add_custom_target(licences ALL DEPENDS third-party-licences.txt)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/third-party-licences.txt TYPE DOC COMPONENT programs)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_SET_DESTDIR ON)  # so that the Python package sees the real prefix
set(CPACK_INSTALL_PREFIX /usr)
set(CPACK_PACKAGE_CONTACT "The uncross project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "crossing number of a graph, with a drawing and a proof")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libpangocairo-1.0-0, libsqlite3-0 (>= 3.38)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "python3, glpk-utils, fonts-liberation")
include(CPack)
