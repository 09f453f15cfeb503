# shellcheck shell=bash
# Shared by the scripts in this folder: installs missing Debian packages, and builds. Chatter goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(g++ cmake ninja-build pkgconf coinor-libclp-dev glpk-utils python3 libcli11-dev libfmt-dev libhwy-dev libmd-dev libnauty2-dev libplanarity-dev
  libpugixml-dev libzstd-dev zlib1g-dev libcpp-httplib-dev libsqlite3-dev libeigen3-dev libgraphviz-dev libpango1.0-dev fonts-liberation nlohmann-json3-dev)

# shellcheck disable=SC2034
{
  python_packages=(make dpkg-dev file pybind11-dev python3-dev python3-pip python3-venv)
  with_python=(-DUNCROSS_PYTHON=ON -DPython_EXECUTABLE=/usr/bin/python3)
}

# One translation unit for each library, so that headers are parsed once. That halves the time of a build.
unity=(-DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)

# need [PACKAGE...]: those, and what the build needs
need() {
  set -- "${build_packages[@]}" "$@"
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian; make sure that you have: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing Debian packages: ${missing[*]}" >&2
  (
    flock 9 # apt does not wait for another of our scripts
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
  ) 9<"$root/scripts/setup.sh" >&2 </dev/null
}

# build FOLDER TARGETS [CMAKE_OPTION...]
build() {
  local folder=$root/$1 targets
  read -ra targets <<<"$2"
  shift 2
  mkdir -p "$folder"
  (
    flock 9 # two runs at once share one build
    if [[ ! -f $folder/build.ninja ]] || (($#)); then
      cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING "${unity[@]}" "$@" >/dev/null
    fi
    ninja -C "$folder" -j "$(nproc)" "${targets[@]}" | sed -u -E '/^ninja: (Entering|no work)|Re-checking globbed/d'
  ) 9>"$folder/.lock" >&2 </dev/null
}
