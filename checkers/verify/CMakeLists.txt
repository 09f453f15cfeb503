# The checker sees none of the solver's headers or libraries.
add_library(verify_core STATIC along.cpp assumptions.cpp average.cpp coordinates.cpp coset.cpp counting.cpp drawing.cpp
                               equations.cpp extension.cpp graph.cpp graph_file.cpp kuratowski.cpp ordering.cpp
                               pairs.cpp parts.cpp piece.cpp proof.cpp routing.cpp rows.cpp same_graph.cpp search.cpp
                               statement.cpp symmetry.cpp tokens.cpp trees.cpp variables.cpp variant.cpp)
target_link_libraries(verify_core PUBLIC PkgConfig::ZSTD)
if(UNCROSS_SANITIZE)
  target_compile_options(verify_core PRIVATE -O1)
endif()

add_executable(uncross-verify main.cpp memory_limit.cpp)
target_link_libraries(uncross-verify PRIVATE verify_core)
if(UNCROSS_SANITIZE_THREADS)  # the checker has one thread, and an operator new of its own
  target_compile_options(verify_core PUBLIC -fno-sanitize=thread)
  target_link_options(uncross-verify PRIVATE -fno-sanitize=thread)
endif()
