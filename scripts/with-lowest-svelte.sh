#!/usr/bin/env bash
# Runs a command with the lowest Svelte of the peer range installed, then restores the locked one.
set -euo pipefail
(($#)) || { echo "Usage: $0 COMMAND [ARGUMENT...]" >&2; exit 2; }
cd "$(dirname "$0")/.."

install() { npm install --no-save --ignore-scripts --no-audit --no-fund "$@" >/dev/null; }
lowest=$(node -p "require('./package.json').peerDependencies.svelte.replace('^', '')")
trap install EXIT
trap 'exit 130' INT TERM

install "svelte@$lowest"
echo "Svelte $(node -p "require('svelte/package.json').version")"
"$@"
