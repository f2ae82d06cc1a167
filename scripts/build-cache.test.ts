import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cachedBuild } from './build-cache.js';

/** A build that copies one source file, with a cache of its own. */
function setUp() {
	const sources = mkdtempSync(join(tmpdir(), 'daytide-cache-test-'));
	const source = join(sources, 'source.txt');
	writeFileSync(source, 'one');
	const build = vi.fn(async (folder) => writeFileSync(join(folder, 'out'), readFileSync(source)));
	let home;
	onTestFinished(() => [sources, home].forEach((path) => rmSync(path, { recursive: true })));
	async function output() {
		const folder = await cachedBuild(basename(sources), [sources], build);
		home = dirname(folder);
		return readFileSync(join(folder, 'out'), 'utf8');
	}
	return { source, build, output, lockFile: () => `${home}.lock` };
}

test('parallel and later callers share one build, until a source changes', async () => {
	const { source, build, output } = setUp();
	expect([...(await Promise.all([output(), output()])), await output()]).toEqual(
		Array(3).fill('one')
	);
	expect(build).toHaveBeenCalledTimes(1);
	writeFileSync(source, 'two');
	expect(await output()).toBe('two');
});

test('a build that fails, or whose source is edited meanwhile, is not reused', async () => {
	const { source, build, output } = setUp();
	build.mockRejectedValueOnce(new Error('broken'));
	await expect(output()).rejects.toThrow('broken');
	build.mockImplementationOnce(async (folder) => {
		writeFileSync(source, 'two');
		writeFileSync(join(folder, 'out'), 'two');
	});
	await output();
	writeFileSync(source, 'one');
	expect(await output()).toBe('one');
});

test('within a Playwright run, a broken build is tried once', async () => {
	const { source, build, output } = setUp();
	const run = mkdtempSync(join(tmpdir(), 'daytide-cache-run-'));
	vi.stubEnv('DAYTIDE_TEST_OUTPUT', run);
	onTestFinished(() => void (vi.unstubAllEnvs(), rmSync(run, { recursive: true })));
	build.mockRejectedValueOnce(new Error('broken'));
	await expect(output()).rejects.toThrow('broken');
	await expect(output()).rejects.toThrow('broken');
	writeFileSync(source, 'two');
	expect(await output()).toBe('two');
});

test('the lock of a process that has ended is taken over', async () => {
	const { output, lockFile } = setUp();
	await output();
	writeFileSync(lockFile(), String(spawnSync(process.execPath, ['-v']).pid));
	expect(await output()).toBe('one');
});
