# add_part(NAME FOLDER [FLAT] [HOT | QUICK] [HEADERS public...] [USES targets...] [PRIVATE targets...])
#
# Makes the library uncross_NAME from FOLDER and, unless FLAT, the folders below it. No source folder is on the include
# path. Instead each part has a folder that forwards to its own headers, and to the HEADERS of include/uncross that it
# brings. So a part can include only what it links. Those who link it get what it USES too.
# QUICK is for parts whose speed does not matter, so that they build sooner. Under a sanitizer, -O1 takes
# longer than it saves, except in the HOT parts where the tests spend their time.
function(add_part name folder)
  cmake_parse_arguments(PARSE_ARGV 2 part "FLAT;HOT;QUICK" "" "HEADERS;USES;PRIVATE")
  set(glob GLOB_RECURSE)
  if(part_FLAT)
    set(glob GLOB)
  endif()
  file(${glob} files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.[ch] ${folder}/*.[ch]pp)
  set(view ${PROJECT_BINARY_DIR}/views/${name})
  foreach(file ${files})
    # Highway includes its kernels several times, once for each instruction set.
    if(file MATCHES "kernels\\.cpp$")
      set_source_files_properties(${file} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
    if(file MATCHES "(\\.h|\\.hpp|kernels\\.cpp)$")
      file(CONFIGURE OUTPUT ${view}/${file} CONTENT "#include \"${CMAKE_CURRENT_SOURCE_DIR}/${file}\"\n" @ONLY)
    endif()
  endforeach()
  foreach(header ${part_HEADERS})
    file(CONFIGURE OUTPUT ${view}/uncross/${header}.hpp
         CONTENT "#include \"${PROJECT_SOURCE_DIR}/include/uncross/${header}.hpp\"\n" @ONLY)
  endforeach()
  add_library(uncross_${name} STATIC ${files})
  target_include_directories(uncross_${name} PUBLIC ${view})
  target_link_libraries(uncross_${name} PUBLIC ${part_USES} PRIVATE ${part_PRIVATE})
  target_compile_features(uncross_${name} PUBLIC cxx_std_20)
  set(at_o1 ${part_QUICK})
  if(UNCROSS_SANITIZE OR UNCROSS_SANITIZE_THREADS)
    set(at_o1 ${part_HOT})
  endif()
  if(at_o1)
    target_compile_options(uncross_${name} PRIVATE -O1)
  endif()
endfunction()
