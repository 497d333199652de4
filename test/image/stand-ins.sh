#!/usr/bin/env bash
# Makes stand-ins for the Dockerfile's two base images, under their names, from Debian and conda-forge's Node.
# Usage: stand-ins.sh FOLDER FULL SLIM, as in: stand-ins.sh /var/tmp/image node:26-trixie node:26-trixie-slim
set -euo pipefail
folder=$1 full=docker.io/library/$2 slim=docker.io/library/$3
IFS=- read -r node debian <<<"${2#*:}"

if buildah inspect --type image "$full" >/dev/null 2>&1; then exit 0; fi

container=$(buildah from scratch)
trap 'buildah rm "$container" >/dev/null' EXIT
root=$(buildah mount "$container")
debootstrap --variant=minbase "$debian" "$root" >"$folder/debootstrap.log"
rm -f "$root"/var/cache/apt/archives/*.deb "$root"/var/lib/apt/lists/*_*
micromamba create --yes --quiet --prefix "$folder/node" --override-channels --channel conda-forge "nodejs=$node"
cp -a "$folder/node/." "$root/usr/local/"
chroot "$root" useradd --create-home --uid 1000 node
buildah config --env PATH=/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin "$container"
buildah commit --quiet "$container" "$slim" >/dev/null

buildah run "$container" sh -c 'apt-get update && apt-get install -y --no-install-recommends python3 make g++' \
  >"$folder/apt.log" 2>&1
# npm must trust what the host trusts. SQLite is compiled against this Node's headers, unoptimized to save minutes.
cp "${NODE_EXTRA_CA_CERTS:-/etc/ssl/certs/ca-certificates.crt}" "$root/etc/host-ca.pem"
buildah config --env NODE_EXTRA_CA_CERTS=/etc/host-ca.pem --env npm_config_update_notifier=false \
  --env npm_config_nodedir=/usr/local --env npm_config_build_from_source=true --env CFLAGS=-O0 --env CXXFLAGS=-O0 \
  "$container"
buildah commit --quiet "$container" "$full" >/dev/null
