#!/usr/bin/env bash
# Builds the Dockerfile with buildah on stand-in bases, and runs the image. It needs root, and no container engine.
# Usage: run.sh [FOLDER]. The folder keeps the bases and the layers for the next run.
set -euo pipefail

fail() {
  echo "$1" >&2
  exit 1
}

[ "$(id -u)" = 0 ] || fail "Run this as root: it mounts the image and changes user."
for program in buildah bwrap curl debootstrap git jq micromamba pgrep; do
  command -v "$program" >/dev/null || fail "$program is missing. CONTRIBUTING.md lists what to install."
done

folder=$(realpath "${1:-/var/tmp/get-installer-image}")
mkdir -p "$folder"
cd "$(dirname "$0")/../.."

# A store of its own, so that the stand-ins never pass for the real bases elsewhere.
export CONTAINERS_STORAGE_CONF=$folder/storage.conf BUILDAH_ISOLATION=chroot
printf '[storage]\ndriver = "%s"\ngraphroot = "%s/store"\nrunroot = "%s/run"\n' \
  "${STORAGE_DRIVER:-overlay}" "$folder" "$folder" >"$CONTAINERS_STORAGE_CONF"

mapfile -t bases < <(awk '$1 == "FROM" && $2 ~ /^node:/ { print $2 }' Dockerfile)
test/image/stand-ins.sh "$folder" "${bases[@]}"
buildah build --pull-never --layers --format docker --tag get-installer .
exec test/image/check.sh "${bases[1]}"
