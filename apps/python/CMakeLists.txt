find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 REQUIRED CONFIG)

# The folder python in the build tree can go on PYTHONPATH.
set(package ${CMAKE_CURRENT_BINARY_DIR}/uncross)
pybind11_add_module(uncross_python MODULE NO_EXTRAS core.cpp)
set_target_properties(uncross_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
target_link_libraries(uncross_python PRIVATE uncross_jobs)
target_link_options(uncross_python PRIVATE -Wl,--exclude-libs,ALL)
target_compile_options(uncross_python PRIVATE -O1)
target_compile_definitions(uncross_python PRIVATE UNCROSS_VERSION="${PROJECT_VERSION}")

file(GLOB modules CONFIGURE_DEPENDS uncross/*.py uncross/*.pyi uncross/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(module ${modules})
  configure_file(${module} ${package}/ COPYONLY)
endforeach()

# The prefix is known only when installing, since `cmake --install --prefix` and cpack change it.
set(fallback lib/python3/dist-packages)
set(UNCROSS_PYTHON_DIR ${fallback} CACHE STRING
    "Where the Python package goes, below the prefix. The default gives way to a folder that Python searches")
set(folder ${UNCROSS_PYTHON_DIR})
if(folder STREQUAL fallback)
  install(CODE "
    execute_process(COMMAND \"${Python_EXECUTABLE}\" \"${PROJECT_SOURCE_DIR}/packaging/python_folder.py\"
                            \"\${CMAKE_INSTALL_PREFIX}\" OUTPUT_VARIABLE python_folder)
    if(NOT python_folder)
      set(python_folder ${fallback})
      message(STATUS \"Python does not search this prefix. Put \${CMAKE_INSTALL_PREFIX}/${fallback} on PYTHONPATH.\")
    endif()" COMPONENT python)
  set(folder "\${python_folder}")
endif()
install(TARGETS uncross_python DESTINATION ${folder}/uncross COMPONENT python)
install(FILES ${modules} DESTINATION ${folder}/uncross COMPONENT python)
