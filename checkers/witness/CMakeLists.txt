# The checker of 2016 witnesses shares no code with the rest, not even a language. It becomes one executable archive.
find_package(Python3 3.10 COMPONENTS Interpreter)
if(Python3_FOUND)
  file(GLOB modules CONFIGURE_DEPENDS *.py)
  add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/uncross-witness DEPENDS ${modules} VERBATIM
                     COMMAND Python3::Interpreter -m zipapp ${CMAKE_CURRENT_SOURCE_DIR} --python "/usr/bin/env python3"
                             --output ${PROJECT_BINARY_DIR}/uncross-witness)
  add_custom_target(witness_checker ALL DEPENDS ${PROJECT_BINARY_DIR}/uncross-witness)
endif()
