#!/usr/bin/env bash
# Runs a command with a throwaway Radicale on a free loopback port. TEST_CALDAV_URL is its address,
# and TEST_CALDAV_FOLDER holds its files. The user ada owns the calendars; bo may only read them.
set -euo pipefail
(($#)) || { echo "Usage: $0 COMMAND [ARGUMENT...]" >&2; exit 2; }
command -v radicale >/dev/null || { echo "Radicale is not installed: try apt-get install radicale" >&2; exit 1; }

folder=$(mktemp -d /tmp/daytide-radicale.XXXXXX)
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })")
printf 'ada:pässword\nbo:password\n' >"$folder/users"
cat >"$folder/rights" <<'RIGHTS'
[root]
user: .+
collection:
permissions: R
[own]
user: .+
collection: {user}(/.*)?
permissions: RWrw
[shared]
user: bo
collection: ada(/.*)?
permissions: Rr
RIGHTS
cat >"$folder/config" <<CONFIG
[server]
hosts = 127.0.0.1:$port
[auth]
type = htpasswd
htpasswd_filename = $folder/users
htpasswd_encryption = plain
delay = 0
[rights]
type = from_file
file = $folder/rights
[storage]
filesystem_folder = $folder
CONFIG

radicale --config "$folder/config" >"$folder/log" 2>&1 &
server=$!
trap 'kill $server 2>/dev/null || true; wait $server || true; rm -rf "$folder"' EXIT
trap 'exit 130' INT TERM
until (: <"/dev/tcp/127.0.0.1/$port") 2>/dev/null; do
	kill -0 $server 2>/dev/null && ((SECONDS < 60)) || { cat "$folder/log" >&2; exit 1; }
	sleep 0.1
done

TEST_CALDAV_URL="http://127.0.0.1:$port" TEST_CALDAV_FOLDER="$folder/collection-root" "$@"
