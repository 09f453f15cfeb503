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

set(UNCROSS_PYTHON_DIR lib/python3/dist-packages CACHE STRING
    "Where the Python package is installed, below the prefix")
install(TARGETS uncross_python DESTINATION ${UNCROSS_PYTHON_DIR}/uncross COMPONENT python)
install(FILES ${modules} DESTINATION ${UNCROSS_PYTHON_DIR}/uncross COMPONENT python)
