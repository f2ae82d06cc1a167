import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

// The headless shell comes first. It is the same engine without the browser's own interface, which
// the full browser builds again for every new context.
const NAMES = [
	'chromium-headless-shell',
	'chromium',
	'chromium-browser',
	'google-chrome',
	'google-chrome-stable'
];

const HOW_TO_INSTALL = `No Chromium was found, and Playwright could not download one. Do one of these:
  sudo apt-get install chromium-headless-shell   (Debian; any Chromium or Chrome on PATH will do)
  npx playwright install chromium
  export CHROMIUM_PATH=/path/to/chrome`;

/**
 * Finds Chromium in `CHROMIUM_PATH`, else on `PATH`, else among Playwright's downloads.
 * @returns {string | undefined}
 */
function findChromium() {
	const chosen = process.env.CHROMIUM_PATH;
	if (chosen) {
		if (existsSync(chosen)) return chosen;
		throw new Error(`CHROMIUM_PATH is "${chosen}", but there is no such file.`);
	}
	const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
	const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
	return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

/**
 * Gives the path of a Chromium, and has Playwright download one if there is none.
 * @returns {string}
 */
export function ensureChromium() {
	if (!findChromium()) {
		const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
		spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
	}
	const path = findChromium();
	if (!path) throw new Error(HOW_TO_INSTALL);
	return path;
}

/**
 * Starts a headless Chromium for a script.
 * @returns {Promise<import('@playwright/test').Browser>}
 */
export function launchChromium() {
	return chromium.launch({ executablePath: ensureChromium() });
}
