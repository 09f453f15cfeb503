find_package(GTest REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Python REQUIRED COMPONENTS Interpreter)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(uncross-tests ${sources})
target_include_directories(uncross-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/checkers)
target_compile_definitions(uncross-tests PRIVATE UNCROSS_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")
target_compile_options(uncross-tests PRIVATE -Og)
target_link_libraries(uncross-tests PRIVATE uncross::uncross uncross_formats uncross_straight verify_core PkgConfig::ZSTD GTest::gtest_main)

include(GoogleTest)
# The longest start first.
gtest_discover_tests(uncross-tests DISCOVERY_MODE PRE_TEST TEST_FILTER *BruteForce* PROPERTIES TIMEOUT 300 COST 20)
gtest_discover_tests(uncross-tests DISCOVERY_MODE PRE_TEST TEST_FILTER -*BruteForce* PROPERTIES TIMEOUT 300)

# These run the programs as a user would.
file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.py)
if(UNCROSS_SANITIZE)  # the memory limit of a job leaves no room for the sanitizer
  list(FILTER scripts EXCLUDE REGEX "^apps/web/|released|threads")
endif()
if(NOT UNCROSS_PYTHON)
  list(FILTER scripts EXCLUDE REGEX "^apps/python/|^packaging/")
endif()
foreach(script ${scripts})
  string(REGEX REPLACE ".*/|_test.py" "" name ${script})
  add_test(NAME Cli.${name} COMMAND Python::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script})
  set_tests_properties(Cli.${name} PROPERTIES TIMEOUT 300 COST 10
                       ENVIRONMENT "UNCROSS_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support")
endforeach()
if(UNCROSS_NO_BROWSER AND TEST Cli.browser)
  set_tests_properties(Cli.browser PROPERTIES DISABLED ON)
endif()

# Built here so that they keep compiling; scripts/fuzz links them with libFuzzer.
add_library(fuzzers OBJECT fuzz/checker_fuzz.cpp fuzz/reader_fuzz.cpp)
target_include_directories(fuzzers PRIVATE ${PROJECT_SOURCE_DIR}/checkers)
target_link_libraries(fuzzers PRIVATE uncross_formats ZLIB::ZLIB)
set_target_properties(fuzzers PROPERTIES UNITY_BUILD OFF)
