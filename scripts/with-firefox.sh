#!/usr/bin/env bash
# Runs a command whose browser tests use Firefox, then restores the locked Playwright.
set -euo pipefail
(($#)) || { echo "Usage: $0 COMMAND [ARGUMENT...]" >&2; exit 2; }
cd "$(dirname "$0")/.."

FIREFOX_PATH=${FIREFOX_PATH:-$(command -v firefox-esr || command -v firefox)} ||
	{ echo 'No Firefox was found: install firefox-esr, or set FIREFOX_PATH.' >&2; exit 1; }
export FIREFOX_PATH

install() { npm install --no-save --ignore-scripts --no-audit --no-fund "$@" >/dev/null; }
trap install EXIT
trap 'exit 130' INT TERM

# Later versions send emulation.setMediaFeaturesOverride, which Firefox 153 does not know.
install @playwright/test@1.64.1
"$FIREFOX_PATH" --version
"$@"
