# shellcheck shell=bash
# Takes packages from conda-forge, which needs no root. Sourced by setup.sh.

# For each Debian package. An empty entry needs no stand-in, or has none: the tests that need it are skipped.
# The build is against glibc 2.28, as on RHEL 8. netlib's LAPACK is small, and starts no threads.
declare -A on_conda_forge=(
  [g++]="gcc=14 gxx=14 binutils sysroot_linux-$(uname -m | sed s/x86_//)=2.28" [cmake]=cmake [ninja-build]=ninja [make]=make
  [pkgconf]=pkg-config [coinor-libclp-dev]="coin-or-clp libblas=*=*netlib" [glpk-utils]=glpk [python3]=python=3.12
  [libcli11-dev]=cli11 [libfmt-dev]=fmt [libhwy-dev]=libhwy [libmd-dev]=libmd [libnauty2-dev]=nauty
  [libplanarity-dev]=planarity=3 [libpugixml-dev]=pugixml [libzstd-dev]=zstd [zlib1g-dev]=zlib
  [libcpp-httplib-dev]=cpp-httplib [libsqlite3-dev]=libsqlite [libeigen3-dev]=eigen=3.4 [libgraphviz-dev]=graphviz
  [libpango1.0-dev]="pango expat glib" [fonts-liberation]=fonts-conda-forge [nlohmann-json3-dev]=nlohmann_json
  [pybind11-dev]=pybind11 [python3-pip]=pip [libgtest-dev]=gtest [parallel]=parallel [python3-igraph]=python-igraph
  [python3-networkx]=networkx [python3-dev]='' [python3-venv]='' [dpkg-dev]='' [file]='' [chromium]=''
  [chromium-driver]='' [python3-selenium]=''
  [libminizip-dev]=minizip [libutf8proc-dev]=libutf8proc [nauty]=nauty [python3-openpyxl]=openpyxl [yosys]=yosys
)

# Prints the program that installs them, or fails. A shell function named conda or micromamba leaves its path behind.
conda_program() {
  local name
  for name in micromamba "${MAMBA_EXE:-}" mamba conda "${CONDA_EXE:-}"; do
    type -P "$name" && return
  done
  return 1
}

# conda_environment FOLDER SPEC...: makes FOLDER/env, or adds to it
conda_environment() {
  local folder=$1 program verb=create
  shift
  mkdir -p "$folder"
  (
    flock 9
    touch "$folder/specs"
    grep -qvxFf "$folder/specs" < <(printf '%s\n' "$@") || exit 0
    program=$(conda_program) || fail "To take packages from conda-forge, put micromamba, mamba or conda on the PATH."
    [[ ! -s $folder/specs ]] || verb=install
    [[ $verb == install ]] || rm -rf "$folder/env" # an interrupted attempt
    quietly "Installing packages from conda-forge into $folder" \
      "$program" "$verb" --yes --prefix "$folder/env" --override-channels --channel conda-forge "$@" || exit
    printf '%s\n' "$@" >>"$folder/specs"
  ) 9>"$folder/.lock"
}

# use_conda_forge FOLDER DEBIAN_PACKAGE...: installs their stand-ins, and has later builds use those
use_conda_forge() {
  local folder=$1 package specs=() more
  shift
  for package; do
    [[ -v on_conda_forge[$package] ]] || fail "This script needs Debian's $package. Set UNCROSS_PACKAGES=apt to install it."
    read -ra more <<<"${on_conda_forge[$package]}"
    specs+=("${more[@]}")
  done
  conda_environment "$folder" "${specs[@]}"
  toolchain=$folder/env
  export PATH=$toolchain/bin:$PATH CMAKE_PREFIX_PATH=$toolchain CC=$toolchain/bin/gcc CXX=$toolchain/bin/g++
}
