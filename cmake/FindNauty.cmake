# Finds nauty, which has no pkg-config file on conda-forge, and makes the target Nauty::Nauty. Nauty_ROOT comes first.
find_library(Nauty_LIBRARY nauty)
find_path(Nauty_INCLUDE_DIR nausparse.h PATH_SUFFIXES nauty)
find_path(Nauty_CONFIG_DIR nauty.h PATH_SUFFIXES nauty)  # Debian has one for each architecture

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Nauty REQUIRED_VARS Nauty_LIBRARY Nauty_INCLUDE_DIR Nauty_CONFIG_DIR)

include(CheckCSourceCompiles)
block()
  set(CMAKE_REQUIRED_INCLUDES ${Nauty_CONFIG_DIR})
  check_c_source_compiles("#include <nauty.h>\n_Static_assert(HAVE_TLS, \"\");\nint main(void) {}" Nauty_IS_THREAD_SAFE)
endblock()
if(NOT Nauty_IS_THREAD_SAFE)
  unset(Nauty_IS_THREAD_SAFE CACHE)
  message(FATAL_ERROR "${Nauty_LIBRARY} is not safe for threads. Configure nauty with --enable-tls.")
endif()

add_library(Nauty::Nauty UNKNOWN IMPORTED)
set_target_properties(Nauty::Nauty PROPERTIES IMPORTED_LOCATION ${Nauty_LIBRARY}
                      INTERFACE_INCLUDE_DIRECTORIES "${Nauty_INCLUDE_DIR};${Nauty_CONFIG_DIR}")
