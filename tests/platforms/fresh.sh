# shellcheck shell=bash
# Shared by the tests that need a machine with none of our packages. Needs root.
# shellcheck source=scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../scripts/setup.sh"

((EUID == 0)) || fail "Making a chroot needs root."
UNCROSS_PACKAGES=apt need git mmdebstrap
luggage=$(mktemp -d)
trap 'rm -rf "$luggage"' EXIT

# on_fresh_debian PACKAGES <SCRIPT: runs it as root in a minimal Debian 12 with those packages, in a copy of $luggage
on_fresh_debian() {
  cat >"$luggage/script"
  chmod 755 "$luggage"
  # shellcheck disable=SC2016
  mmdebstrap --variant=apt --include="$1" --quiet --customize-hook="sync-in $luggage /srv" \
    --customize-hook='cp /etc/hosts "$1/etc"' \
    --customize-hook='chroot "$1" env -i -C /srv HOME=/root PATH=/usr/sbin:/usr/bin bash -euo pipefail script >&3 2>&3' \
    bookworm /dev/null 3>&1 </dev/null
}
