#!/usr/bin/env bash
# Runs some tests on another Node, from conda-forge, in a copy of the built checkout.
# Usage: other-node.sh VERSION TEST...
set -euo pipefail
cd "$(dirname "$0")/.."
version=$1
shift

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
micromamba create --yes --quiet --prefix "$folder/node" --override-channels --channel conda-forge "nodejs=$version"
mkdir "$folder/bin"
ln -s "$folder/node/bin/node" "$folder/bin"
export PATH="$folder/bin:$PATH"
cp -a . "$folder/checkout"
cd "$folder/checkout"

# SQLite is compiled for one Node. Unoptimized, that takes seconds and not minutes.
CFLAGS=-O0 CXXFLAGS=-O0 npm_config_nodedir="$folder/node" \
  node "$folder/node/lib/node_modules/npm/node_modules/node-gyp/bin/node-gyp.js" rebuild --release --jobs max --silent \
  --nodedir="$folder/node" --directory "$(realpath node_modules/better-sqlite3)" >/dev/null

[[ $(node --version) == "v$version".* ]] || { echo "This is Node $(node --version), and not $version." >&2; exit 1; }
node node_modules/vitest/vitest.mjs run "$@"
