#!/usr/bin/env bash
# Runs a command with TEST_DATABASE_URL set to a throwaway PostgreSQL on a free loopback port.
set -euo pipefail
(($#)) || { echo "Usage: $0 COMMAND [ARGUMENT...]" >&2; exit 2; }

pg_ctl=$(command -v pg_ctl || printf '%s\n' /usr/lib/postgresql/*/bin/pg_ctl | sort -V | tail -n 1)
[[ -x $pg_ctl ]] || { echo "PostgreSQL is not installed: try apt-get install postgresql" >&2; exit 1; }
bin=$(dirname "$pg_ctl")

folder=$(mktemp -d /tmp/daytide-postgres.XXXXXX)
as_owner=()
if [[ $EUID == 0 ]]; then
	# PostgreSQL refuses to run as root.
	chown nobody "$folder"
	as_owner=(runuser -u nobody --)
fi
run() { (cd "$folder" && "${as_owner[@]}" "$bin/$1" "${@:2}" >/dev/null); }
stop() {
	[[ ! -f $folder/data/postmaster.pid ]] || run pg_ctl stop -D data -m immediate || true
	rm -rf "$folder"
}
trap stop EXIT
trap 'exit 130' INT TERM

run initdb -D data -U postgres -A trust -E UTF8 --no-locale --no-sync
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })")
run pg_ctl start -D data -w -l log -o "-h 127.0.0.1 -p $port -k $folder" || { cat "$folder/log" >&2; exit 1; }

TEST_DATABASE_URL="postgres://postgres@127.0.0.1:$port/postgres" "$@"
