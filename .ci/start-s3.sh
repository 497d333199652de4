#!/usr/bin/env bash
# Starts Ceph's S3 gateway on loopback, with its data in memory, and prints the variables that the tests read.
# Needs Debian's ceph-mon, ceph-osd and radosgw.
#
#   .ci/start-s3.sh FOLDER           FOLDER must exist and be empty
#   .ci/start-s3.sh --stop FOLDER    ends the daemons and deletes FOLDER
set -euo pipefail

end_daemons() {
  local file pid
  for file in "$1"/pids/*; do
    [ -s "$file" ] || continue
    pid=$(tr -d '\0\n' <"$file")
    # The id of a daemon that died may be another program's by now.
    if grep -qsaF "$1/ceph.conf" "/proc/$pid/cmdline"; then kill -KILL "$pid" || true; fi
  done
}

if [ $# = 2 ] && [ "$1" = --stop ]; then
  home=$(realpath "$2")
  end_daemons "$home"
  # Only a folder that this script filled.
  [ ! -d "$home/pids" ] || rm -rf "$home"
  exit
fi
if [ $# != 1 ] || [ ! -d "$1" ] || [ -n "$(ls -A "$1")" ]; then
  echo "Usage: $0 [--stop] FOLDER. To start, give a folder that exists and is empty." >&2
  exit 2
fi

# Below the range that Linux gives to outgoing connections, so none of those takes it before Ceph does.
free_port() {
  local port
  while port=$(($1 + RANDOM % 5000)) && (: <"/dev/tcp/127.0.0.1/$port") 2>/dev/null; do :; done
  echo "$port"
}

home=$(realpath "$1")
gateway=127.0.0.1:$(free_port 20000)
monitor=v2:127.0.0.1:$(free_port 25000)
read -r cluster </proc/sys/kernel/random/uuid
read -r secret </proc/sys/kernel/random/uuid
mkdir "$home"/{pids,sockets,monitor,disk,gateway}

cat >"$home/ceph.conf" <<EOF
[global]
fsid = $cluster
mon_host = $monitor
public_addr = 127.0.0.1
cluster_addr = 127.0.0.1
pid_file = $home/pids/\$name
run_dir = $home/sockets
log_file = $home/\$name.log
mon_cluster_log_file = $home/cluster.log

# The daemons trust each other. The gateway still checks each request's signature.
auth_client_required = none
auth_cluster_required = none
auth_service_required = none
ms_mon_client_mode = crc

# One disk, in memory, holds the one copy of everything.
osd_objectstore = memstore
osd_crush_chooseleaf_type = 0
osd_pool_default_size = 1
osd_pool_default_pg_num = 1
osd_pool_default_pgp_num = 1

mon_data = $home/monitor
osd_data = $home/disk
rgw_data = $home/gateway
rgw_frontends = beast endpoint=$gateway
EOF

step() {
  timeout -s KILL 120 "$@" </dev/null >>"$home/steps.log" 2>&1 && return
  echo "Ceph did not start: $1 failed." >&2
  tail -n 20 "$home/steps.log" >&2
  end_daemons "$home"
  exit 1
}
conf=(--conf "$home/ceph.conf")

step monmaptool --create --fsid "$cluster" --addv one "[$monitor]" "$home/map"
step ceph-mon "${conf[@]}" --id one --mkfs --monmap "$home/map"
step ceph-mon "${conf[@]}" --id one --public-addr "$monitor"
step ceph "${conf[@]}" osd create
step ceph-osd "${conf[@]}" --id 0 --mkfs
step ceph-osd "${conf[@]}" --id 0
step radosgw-admin "${conf[@]}" user create --uid tests --display-name Tests --access-key tests --secret-key "$secret"
step radosgw "${conf[@]}" --name client.gateway
step curl --silent --fail --noproxy '*' --retry 60 --retry-delay 1 --retry-all-errors "http://$gateway"

echo "export TEST_S3_ENDPOINT=http://$gateway TEST_S3_ACCESS_KEY_ID=tests TEST_S3_SECRET_ACCESS_KEY=$secret"
