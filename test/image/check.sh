#!/usr/bin/env bash
# Runs the image that run.sh built as a container engine would: as its user and as PID 1, with a read-only root and a
# volume. Usage: check.sh BASE, where BASE is the image that it was built on.
set -euo pipefail

work=$(mktemp -d)
container=$(buildah from --quiet --pull-never get-installer)
base=$(buildah from --quiet --pull-never "$1")
server=
trap '[ -z "$server" ] || kill -KILL "$server"; buildah rm "$container" "$base" >/dev/null; rm -rf "$work"' EXIT
root=$(buildah mount "$container")

config() { buildah inspect --type image get-installer | jq -r ".Docker.config | $1"; }
mapfile -t settings < <(config '.Env[]')
mapfile -t command < <(config '.Entrypoint[], .Cmd[]')
mapfile -t health < <(config '.Healthcheck.Test[1:][]')
uid=$(chroot "$root" id -u "$(config .User)")
volume=$(config '.Volumes | keys[0]')
port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close() })')
# A new volume is a copy of the image's folder, owner included.
cp -a "$root$volume" "$work/volume"

sandbox=(bwrap --ro-bind "$root" / --bind "$work/volume" "$volume" --dev /dev --proc /proc --unshare-pid --as-pid-1
  --chdir / --cap-drop ALL --cap-add CAP_SETUID --cap-add CAP_SETGID
  env -i "${settings[@]}" HTTP_HOST=127.0.0.1 HTTP_PORT="$port"
  setpriv --reuid="$uid" --regid="$uid" --clear-groups --no-new-privs env --chdir="$(config .WorkingDir)")
inside() { "${sandbox[@]}" "$@"; }

expect() {
  if [ "$2" != "$3" ]; then
    printf 'FAILED: %s: got "%s", and not "%s"\n' "$1" "$2" "$3" >&2
    cat "$work/log" >&2
    exit 1
  fi
  echo "ok: $1"
}
status() { if "$@" >/dev/null 2>&1; then echo 0; else echo "$?"; fi; }

start() {
  "${sandbox[@]}" "${command[@]}" >"$work/log" 2>&1 &
  outer=$!
  for _ in $(seq 300); do
    if grep -q "Serving at" "$work/log"; then break; fi
    sleep 0.2
  done
  expect "it starts" "$(grep -c "Serving at" "$work/log")" 1
  server=$(pgrep --parent "$outer")
}
stop() {
  kill -TERM "$server"
  local code=0
  wait "$outer" || code=$?
  server=
  expect "SIGTERM ends it cleanly" "$code" 0
}
download() { curl -fsS --noproxy '*' --retry 5 --retry-all-errors "http://127.0.0.1:$port/install.sh"; }

touch "$work/log"
expect "the health check fails with no server" "$(status inside "${health[@]}")" 1
start
expect "the server is PID 1" "$(awk '/^NSpid/ { print $NF }' "/proc/$server/status")" 1
expect "it is not root" "$(awk '/^Uid/ { print $2 }' "/proc/$server/status")" 1000
expect "its root is read-only" "$(status inside touch /tmp/file)" 1
expect "the health check passes" "$(status inside "${health[@]}")" 0
expect "the packages that it loads on demand are there" \
  "$(status inside node -e 'for (const name of ["ssh2", "openpgp"]) module.constructor.createRequire("/app/")(name)')" 0
inside get-installer add install.sh --upload >/dev/null
echo "echo hello" | inside get-installer publish install.sh - >/dev/null
expect "it serves a script" "$(download)" "echo hello"
stop
start
expect "the volume has kept the script" "$(download)" "echo hello"
stop

megabytes() { du -sm "$1" | cut -f1; }
echo "Size, unpacked: $(megabytes "$root") MB, of which the stand-in base is $(megabytes "$(buildah mount "$base")") MB."
