list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Iconv REQUIRED)  # part of glibc, but a library of its own on conda-forge
find_package(Nauty REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(CAIRO REQUIRED pangocairo)
pkg_check_modules(CGRAPH REQUIRED IMPORTED_TARGET libcgraph)
pkg_check_modules(CLP REQUIRED IMPORTED_TARGET clp>=1.17)
pkg_check_modules(HIGHWAY REQUIRED IMPORTED_TARGET libhwy>=1.0)
pkg_check_modules(MD REQUIRED IMPORTED_TARGET libmd)
pkg_check_modules(MINIZIP REQUIRED IMPORTED_TARGET minizip)
pkg_check_modules(UTF8PROC REQUIRED IMPORTED_TARGET libutf8proc)
find_library(PLANARITY planarity REQUIRED)

add_part(base base USES Threads::Threads fmt::fmt)
target_compile_definitions(uncross_base PUBLIC FMT_DEPRECATED_HEAVY_CORE)  # or fmt 12 has no format() in core.h
add_part(graph graph HOT HEADERS drawing graph lists point USES uncross_base PRIVATE ${PLANARITY} Nauty::Nauty)
add_part(proof proof USES uncross_graph PRIVATE PkgConfig::ZSTD PkgConfig::MD nlohmann_json::nlohmann_json)

# The three wings, which do not know each other.
add_part(formats formats QUICK USES uncross_graph nlohmann_json::nlohmann_json
         PRIVATE Iconv::Iconv pugixml::pugixml PkgConfig::CGRAPH PkgConfig::MINIZIP PkgConfig::UTF8PROC ZLIB::ZLIB)
if(NOT UNCROSS_SANITIZE)  # every graph of a long stream passes through these
  set_source_files_properties(formats/builder.cpp formats/readers/graph6.cpp
                              PROPERTIES COMPILE_OPTIONS -O3)
endif()
if(CGRAPH_VERSION VERSION_GREATER_EQUAL 13)
  target_compile_definitions(uncross_formats PRIVATE UNCROSS_CGRAPH_13)
endif()

add_part(upper solver/upper HOT USES uncross_graph)
add_part(lower solver/lower HOT HEADERS solve variants USES uncross_proof PRIVATE PkgConfig::CLP PkgConfig::HIGHWAY)
add_part(reduce solver/reduce USES uncross_graph)
add_part(variants solver/variants HEADERS solve variants USES uncross_graph)
add_part(schedule solver/schedule USES uncross_upper uncross_lower uncross_reduce uncross_variants)
add_part(solver solver FLAT HEADERS export USES uncross_schedule PRIVATE uncross_straight)

add_part(layout picture/layout HEADERS layout USES uncross_graph Eigen3::Eigen)
add_part(render picture/render QUICK USES uncross_layout PRIVATE ${CMAKE_DL_LIBS})
target_include_directories(uncross_render SYSTEM PRIVATE ${CAIRO_INCLUDE_DIRS})

add_part(straight straight USES uncross_layout)

add_part(jobs jobs QUICK HEADERS export solve variants USES uncross_formats uncross_proof
         PRIVATE uncross_solver uncross_straight uncross_render PkgConfig::MD)

# What the public headers declare.
set_property(GLOBAL PROPERTY UNCROSS_LIBRARY_PARTS base graph proof upper lower reduce variants schedule solver layout straight)
add_library(uncross_library INTERFACE)
target_link_libraries(uncross_library INTERFACE uncross_solver uncross_layout)
target_include_directories(uncross_library INTERFACE ${PROJECT_SOURCE_DIR}/include)
add_library(uncross::uncross ALIAS uncross_library)
