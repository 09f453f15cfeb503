// Shows shared libraries a single core while they start. Clp links LAPACK, which is often OpenBLAS. When loaded, that
// starts a thread and reserves 136 MiB for each further core that it sees, which no memory limit could allow for.
// The loader runs .preinit_array before the libraries' constructors, and the program's own after them.
#include "base/platform.hpp"

namespace {

[[gnu::used, gnu::section(".preinit_array")]] auto* before_libraries = uncross::hide_other_cores;

[[gnu::constructor(101)]] void after_libraries() { uncross::show_other_cores(); }

}  // namespace
