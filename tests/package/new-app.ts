import { execFile } from 'node:child_process';
import {
	cpSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	rmSync,
	symlinkSync,
	writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { cachedBuild } from '../../scripts/build-cache.js';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const PACKAGE_INPUTS = [
	'tests/package',
	'package-lock.json',
	'README.md',
	'LICENSE',
	'svelte.config.js',
	'.gitignore',
	'.npmrc'
];
const GENERATED = ['.git', '.data', '.svelte-kit', 'node_modules', 'build', 'dist', 'widget'];
const APP_TOOLS = ['svelte', 'vite', '@sveltejs/vite-plugin-svelte', 'svelte-check', 'typescript'];

// A new user's shell has neither this checkout's npm prefix nor its Git variables.
const env = Object.fromEntries(
	Object.entries(process.env).filter(
		([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_|NODE_ENV$)/.test(name)
	)
);

/** Runs a command and gives its output; a failure quotes all that it printed. */
export async function run(cwd: string, command: string, ...args: string[]) {
	try {
		return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
	} catch (error) {
		const { message, stdout } = error as Error & { stdout: string };
		throw new Error(`${message}\n${stdout}`, { cause: error });
	}
}

/** Returns a cached build of the package, made from a temporary copy of the work tree. */
function fromSource(name: string, build: (source: string, folder: string) => Promise<unknown>) {
	return cachedBuild(name, PACKAGE_INPUTS, async (folder) => {
		const source = mkdtempSync(join(tmpdir(), 'daytide-source-'));
		const filter = (path: string) => !GENERATED.includes(relative(CHECKOUT, path));
		cpSync(CHECKOUT, source, { recursive: true, filter });
		await build(source, folder).finally(() => rmSync(source, { recursive: true }));
	});
}

/** Returns the path of the tarball that `npm pack` makes. */
export async function packTarball() {
	const folder = await fromSource('tarball', (source, folder) => {
		symlinkSync(join(CHECKOUT, 'node_modules'), join(source, 'node_modules'), 'junction');
		return run(source, 'npm', 'pack', '--pack-destination', folder);
	});
	return join(folder, readdirSync(folder)[0]);
}

/** Makes the app of `createApp` with the package installed from a Git repository. */
export async function createAppFromGit(app: string) {
	const built = await fromSource('app-from-git', async (source, folder) => {
		const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
		await run(source, 'git', 'init');
		await run(source, 'git', 'add', '.');
		await run(source, 'git', ...settings.flatMap((one) => ['-c', one]), 'commit', '-m', 'Source');
		await createApp(folder, `git+${pathToFileURL(source)}`);
	});
	// Inside the checkout, the app would also find the checkout's own packages.
	cpSync(built, app, { recursive: true, verbatimSymlinks: true });
}

/** Starts a project in a new folder, with `npm install` given these arguments. */
export async function install(folder: string, ...args: string[]) {
	mkdirSync(folder, { recursive: true });
	writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
	await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
}

const read = (...path: string[]) => readFileSync(join(CHECKOUT, ...path), 'utf8');

/** A package at the version that the checkout has, as `npm install` takes it. */
export function pinned(name: string) {
	return `${name}@${JSON.parse(read('node_modules', name, 'package.json')).version}`;
}

/** A page's first code block in a language. */
export function codeBlock(page: string, language: string) {
	const code = new RegExp(`^\`{3}${language}(?: live)?\\r?\\n(.*?)^\`{3}`, 'ms').exec(
		read(page)
	)?.[1];
	if (!code) throw new Error(`${page} has no ${language} code block.`);
	return code;
}

/** Makes a Vite app whose one component is the README's first Svelte example. */
export async function createApp(folder: string, daytide: string) {
	const example = codeBlock('README.md', 'svelte');
	await install(folder, daytide, ...APP_TOOLS.map(pinned));
	cpSync(new URL('app', import.meta.url), folder, { recursive: true });
	writeFileSync(join(folder, 'src/App.svelte'), example);
	// Written here, as tools would take a tsconfig.json in the template for the checkout's own.
	const compilerOptions = {
		strict: true,
		allowJs: true,
		checkJs: true,
		noEmit: true,
		target: 'esnext',
		module: 'esnext',
		moduleResolution: 'bundler',
		verbatimModuleSyntax: true
	};
	writeFileSync(
		join(folder, 'tsconfig.json'),
		JSON.stringify({ compilerOptions, include: ['src'] })
	);
}
