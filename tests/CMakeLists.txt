find_package(GTest REQUIRED)
find_package(Python REQUIRED COMPONENTS Interpreter)

file(GLOB sources CONFIGURE_DEPENDS */*_test.cpp support/*.cpp)
add_executable(uncross-tests ${sources})
target_include_directories(uncross-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR})
target_compile_definitions(uncross-tests PRIVATE UNCROSS_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")
target_compile_options(uncross-tests PRIVATE -O1)
target_precompile_headers(uncross-tests PRIVATE <gtest/gtest.h>)
target_link_libraries(uncross-tests PRIVATE uncross::uncross uncross_io verify_core GTest::gtest_main)

include(GoogleTest)
gtest_discover_tests(uncross-tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)

set(scripts solve proof witness export variants draw convert cases batch bench shared_data)
if(NOT UNCROSS_SANITIZE)  # the memory limit of a job leaves no room for the sanitizer
  list(APPEND scripts web browser released)
endif()
if(UNCROSS_PYTHON)
  list(APPEND scripts python install)
endif()
foreach(name ${scripts})
  add_test(NAME Cli.${name} COMMAND Python::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/cli/${name}_test.py)
  set_tests_properties(Cli.${name} PROPERTIES ENVIRONMENT UNCROSS_BUILD=${PROJECT_BINARY_DIR} TIMEOUT 300)
endforeach()

# Built here so that they keep compiling; scripts/fuzz links them with libFuzzer.
add_library(fuzzers OBJECT fuzz/checker_fuzz.cpp fuzz/reader_fuzz.cpp)
target_include_directories(fuzzers PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzzers PRIVATE uncross_io)
set_target_properties(fuzzers PROPERTIES UNITY_BUILD OFF)
