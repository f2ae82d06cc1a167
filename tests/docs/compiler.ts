import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { CHECKOUT } from './manual.js';

// Vite would take it for a component library, and slowly transform it.
const { svelte2tsx }: typeof import('svelte2tsx') = createRequire(import.meta.url)('svelte2tsx');

/** The folder, which exists only in memory, of the files that the guides import from `$lib`. */
export const APP_LIB = join(CHECKOUT, 'tests/docs/app/lib');

const OPTIONS: ts.CompilerOptions = {
	strict: true,
	noEmit: true,
	allowJs: true,
	checkJs: true,
	skipLibCheck: true,
	target: ts.ScriptTarget.ESNext,
	module: ts.ModuleKind.ESNext,
	moduleResolution: ts.ModuleResolutionKind.Bundler,
	moduleDetection: ts.ModuleDetectionKind.Force,
	jsx: ts.JsxEmit.ReactJSX,
	types: ['node', 'svelte'],
	paths: {
		'$lib/*': [join(APP_LIB, '*.ts')],
		daytide: [join(CHECKOUT, 'src/lib/index.ts')],
		'daytide/*': [join(CHECKOUT, 'src/lib/*.ts')]
	}
};

/** What the output of svelte2tsx leans on, as in svelte-check. */
const SHIMS = ['svelte2tsx/svelte-shims-v4.d.ts', 'svelte/svelte-html.d.ts'].map((path) =>
	join(CHECKOUT, 'node_modules', path)
);

/** A component as the TypeScript that svelte-check would see. */
export function componentAsScript(source: string, filename: string): string {
	return svelte2tsx(source, { filename, isTsFile: true, mode: 'ts' }).code;
}

/**
 * A program of some files, which may exist only in `unsaved`, with `daytide` as the library's
 * source. It checks no more than it is asked about, so it is much quicker than svelte-check.
 */
export function programOf(roots: string[], unsaved = new Map<string, string>()): ts.Program {
	// TypeScript looks for `X.svelte.ts` when it is given `X.svelte`.
	const componentOf = (path: string): string | undefined =>
		path.endsWith('.svelte.ts') && existsSync(path.slice(0, -3)) ? path.slice(0, -3) : undefined;

	const host = ts.createCompilerHost(OPTIONS);
	host.directoryExists = (path) => path.startsWith(APP_LIB) || ts.sys.directoryExists(path);
	host.fileExists = (path) => unsaved.has(path) || !!componentOf(path) || ts.sys.fileExists(path);
	host.readFile = (path) => {
		const component = componentOf(path);
		if (component) return componentAsScript(readFileSync(component, 'utf8'), component);
		return unsaved.get(path) ?? ts.sys.readFile(path);
	};
	return ts.createProgram([...roots, ...SHIMS], OPTIONS, host);
}
