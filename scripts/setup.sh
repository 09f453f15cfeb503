# shellcheck shell=bash
# Shared by the scripts in this folder: installs missing packages, and builds. Progress goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=scripts/conda.sh
source "$root/scripts/conda.sh"
toolchain= # the conda environment that builds use, if any

build_packages=(g++ cmake ninja-build pkgconf coinor-libclp-dev glpk-utils python3 libcli11-dev libfmt-dev libhwy-dev libmd-dev libnauty2-dev libplanarity-dev
  libminizip-dev libutf8proc-dev
  libpugixml-dev libzstd-dev zlib1g-dev libcpp-httplib-dev libsqlite3-dev libeigen3-dev libgraphviz-dev libpango1.0-dev fonts-liberation nlohmann-json3-dev)

# shellcheck disable=SC2034
{
  python_packages=(make dpkg-dev file pybind11-dev python3-dev python3-pip python3-venv)
  with_python=(-DUNCROSS_PYTHON=ON -DPython_EXECUTABLE=/usr/bin/python3)
}

# One translation unit for each library, so that headers are parsed once. That halves the time of a build.
unity=(-DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)

fail() {
  echo "$*" >&2
  exit 1
}

# quietly MESSAGE COMMAND...: shows the message, and the command's output only if it fails
quietly() {
  local log
  [[ ! $1 ]] || echo "$1 ..." >&2
  log=$("${@:2}" 2>&1 </dev/null) && return
  printf '%s\nThis failed: %s\n' "$log" "${*:2}" >&2
  return 1
}

# missing_from_debian PACKAGE...
missing_from_debian() {
  local package known
  known=$(dpkg-query -W -f '<${Package} ${db:Status-Status}>' "$@" 2>/dev/null) || true
  for package; do
    [[ $known == *"<$package installed>"* ]] || echo "$package"
  done
}

may_use_apt() {
  ((EUID == 0)) && return
  type -P sudo >/dev/null || return
  [[ -t 2 && " $(id -Gn) " =~ \ (sudo|admin)\  ]] || sudo -n true 2>/dev/null
}

# use_apt PACKAGE...
use_apt() {
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  (
    flock 9 # apt does not wait for another of our scripts
    quietly "Installing $# Debian packages" "${as_root[@]}" apt-get update &&
      quietly "" "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"
  ) 9<"$root/scripts/setup.sh"
}

# need [PACKAGE...]: those Debian packages, and what the build needs. UNCROSS_PACKAGES may say where from.
need() {
  set -- "${build_packages[@]}" "$@"
  local way=${UNCROSS_PACKAGES:-} missing=("$@") is_debian=
  [[ $way || ! -s $root/build-conda/specs ]] || way=conda
  case $way in
    none) return ;;
    conda) use_conda_forge "$root/build-conda" "$@"; return ;;
    apt | '') ;;
    *) fail "UNCROSS_PACKAGES is apt, conda or none, not '$way'." ;;
  esac
  if type -P dpkg-query >/dev/null; then
    is_debian=yes
    mapfile -t missing < <(missing_from_debian "$@")
    ((${#missing[@]})) || return 0
  fi
  if [[ ! $way ]] && conda_program >/dev/null; then
    { [[ $is_debian ]] && may_use_apt && use_apt "${missing[@]}"; } || use_conda_forge "$root/build-conda" "$@"
  elif [[ ! $is_debian ]]; then
    echo "This is not Debian. Put micromamba, mamba or conda on the PATH, or make sure that you have: $*" >&2
  else
    use_apt "${missing[@]}" || fail "Without apt, put micromamba, mamba or conda on the PATH, and run this again."
  fi
}

# Reads Ninja's output. Says that there is work, if there is, and on a terminal how far it is.
show_progress() {
  local line started=
  while IFS= read -r line; do
    [[ $line =~ ^\[([0-9]+)/([0-9]+)\] && $line != *"Re-checking globbed"* ]] || continue
    if [[ -t 2 ]]; then
      printf '\rBuilding, which takes a few minutes the first time: %s of %s ' "${BASH_REMATCH[@]:1}"
    elif [[ ! $started ]]; then
      printf 'Building, which takes a few minutes the first time ...'
    fi
    started=yes
  done
  [[ ! $started ]] || echo
}

# build FOLDER TARGETS [CMAKE_OPTION...]
build() {
  local folder=$root/$1 targets
  read -ra targets <<<"$2"
  shift 2
  mkdir -p "$folder"
  (
    flock 9 # two runs at once share one build
    touch "$folder/toolchain"
    [[ $(<"$folder/toolchain") == "$toolchain" ]] || rm -rf "$folder"/{build.ninja,CMakeCache.txt,CMakeFiles}
    if [[ ! -f $folder/build.ninja ]] || (($#)); then
      quietly "" cmake -S "$root" -B "$folder" -G Ninja "${unity[@]}" "$@" \
        ${toolchain:+"-DPython_EXECUTABLE=$toolchain/bin/python3"} || exit
      echo "$toolchain" >"$folder/toolchain"
    fi
    if ! NINJA_STATUS='[%f/%t] ' ninja -C "$folder" -j "$(nproc)" "${targets[@]}" 2>&1 | tee "$folder/build.log" | show_progress; then
      cat "$folder/build.log"
      fail "The build failed."
    fi
    ! grep -q 'warning:' "$folder/build.log" || echo "The compiler's warnings are in $folder/build.log"
  ) 9>"$folder/.lock" >&2 </dev/null
}
