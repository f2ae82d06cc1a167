import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { ensureChromium } from './scripts/chromium.js';

// Workers read this file again and inherit the variable, so each run has one folder of its own.
process.env.DAYTIDE_TEST_OUTPUT ??= join(tmpdir(), 'daytide-test-results', String(process.pid));

const firefox = process.env.FIREFOX_PATH;

export default defineConfig<{ entry: string }>({
	outputDir: process.env.DAYTIDE_TEST_OUTPUT,
	testMatch: '**/*.spec.ts',
	forbidOnly: Boolean(process.env.CI),
	// A test that passes only on a second try is reported as flaky.
	retries: process.env.CI ? 2 : 0,
	reporter: 'list',
	// A worker spends much of its time waiting for frames, so there are more of them than cores.
	workers: '150%',
	// Generous, because a busy machine is no fault of the code.
	timeout: 90_000,
	expect: { timeout: 15_000 },
	use: {
		// This channel drives an ordinary Firefox, where the default needs Playwright's own build.
		...(firefox && { browserName: 'firefox', channel: 'moz-firefox' }),
		launchOptions: { executablePath: firefox || ensureChromium() },
		actionTimeout: 20_000,
		viewport: { width: 1280, height: 900 },
		locale: 'en-US',
		timezoneId: 'UTC',
		screenshot: 'only-on-failure'
	},
	projects: [
		{ name: 'package', testDir: 'tests/package', timeout: 600_000 },
		{ name: 'demo', testDir: 'tests/demo', workers: 1 },
		{ name: 'caldav', testDir: 'tests/caldav' },
		{ name: 'widget', testDir: 'tests/widget' },
		{
			name: 'widget-module',
			testDir: 'tests/widget',
			testMatch: /(editing|sources|languages)\.spec/,
			use: { entry: 'day-calendar.js' }
		},
		{ name: 'browser', testDir: 'tests/browser' }
	]
});
