import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));
const CACHE = join(CHECKOUT, 'node_modules/.cache/daytide');
const HOUR = 3_600_000;

/** Every build depends on the library, the build scripts and the installed packages. */
const COMMON_INPUTS = [
	'src/lib',
	'scripts',
	'package.json',
	'tsconfig.json',
	'node_modules/.package-lock.json'
];

/**
 * Returns a folder with the output of `build`, which runs only if its inputs have changed since
 * the last time. Parallel callers wait for one build. The folder is shared, so do not change it.
 * @param {string} name
 * @param {string[]} inputs Further files and folders that the build reads.
 * @param {(folder: string) => Promise<unknown>} build Writes its output into an empty folder.
 * @returns {Promise<string>}
 */
export async function cachedBuild(name, inputs, build) {
	const home = join(CACHE, name);
	fs.mkdirSync(home, { recursive: true });
	const unlock = await lock(`${home}.lock`);
	try {
		const hash = hashFiles([...COMMON_INPUTS, ...inputs]);
		const folder = join(home, hash);
		if (!fs.existsSync(folder)) {
			removeUnused(home);
			const draft = fs.mkdtempSync(join(home, 'draft-'));
			await onceIfFailing(`${name}-${hash}`, () => build(draft));
			// If a file was edited during the build, the output may not match the hash.
			if (hash !== hashFiles([...COMMON_INPUTS, ...inputs])) return draft;
			fs.renameSync(draft, folder);
		}
		fs.utimesSync(folder, new Date(), new Date());
		return folder;
	} finally {
		unlock();
	}
}

/**
 * Playwright starts a new worker after each failed test, and each would repeat a broken build.
 * So a failure is remembered in the run's output folder.
 * @param {string} key
 * @param {() => Promise<unknown>} build
 */
async function onceIfFailing(key, build) {
	const run = process.env.DAYTIDE_TEST_OUTPUT;
	if (!run) return build();
	const log = join(run, `${key}.log`);
	if (fs.existsSync(log)) throw new Error(fs.readFileSync(log, 'utf8'));
	return build().catch((error) => {
		fs.mkdirSync(run, { recursive: true });
		fs.writeFileSync(log, String(error));
		throw error;
	});
}

/** @param {string[]} paths */
function hashFiles(paths) {
	const hash = createHash('sha256').update(process.version);
	/** @param {string} path */
	function add(path) {
		const stats = fs.statSync(path, { throwIfNoEntry: false });
		if (!stats || path.endsWith('.test.ts')) return;
		hash.update(`${relative(CHECKOUT, path)}\0`);
		if (stats.isFile()) hash.update(`${stats.size}\0`).update(fs.readFileSync(path));
		else for (const name of fs.readdirSync(path).sort()) add(join(path, name));
	}
	for (const path of paths) add(resolve(CHECKOUT, path));
	return hash.digest('hex').slice(0, 16);
}

/**
 * Recent builds are kept, because another test run may still be serving them.
 * @param {string} home
 */
function removeUnused(home) {
	for (const name of fs.readdirSync(home)) {
		const path = join(home, name);
		if (Date.now() - fs.statSync(path).mtimeMs > HOUR) fs.rmSync(path, { recursive: true });
	}
}

/**
 * Takes a lock file, and returns the function that releases it. The file holds the owner's process
 * id, so that the lock of a killed process can be taken over.
 * @param {string} file
 */
async function lock(file) {
	const unlock = () => fs.rmSync(file, { force: true });
	for (;;) {
		try {
			fs.writeFileSync(file, String(process.pid), { flag: 'wx' });
			return unlock;
		} catch (error) {
			if (codeOf(error) !== 'EEXIST') throw error;
		}
		try {
			// Signal 0 only checks that the process exists.
			process.kill(Number(fs.readFileSync(file, 'utf8')), 0);
		} catch (error) {
			if (codeOf(error) === 'ESRCH') unlock();
		}
		await sleep(50);
	}
}

/** @param {unknown} error */
function codeOf(error) {
	return /** @type {NodeJS.ErrnoException} */ (error).code;
}
