import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

const LIBRARY = fileURLToPath(new URL('../src/lib', import.meta.url));

/** @param {string} id */
const svelteChunk = (id) =>
	/node_modules\/(svelte|clsx|esm-env)\//.test(id) ? 'svelte' : undefined;

/**
 * Builds the `index.html` of a folder against the library's source, into a temporary folder.
 * @param {string | URL} source
 * @param {{ dev?: boolean, ssr?: string, svelteApart?: boolean }} [options] `dev` turns on Svelte's checks and warnings;
 * `ssr` names a module to build for Node instead, as `server.mjs`; `svelteApart` gives Svelte's
 * runtime a file of its own.
 * @returns {Promise<{ folder: string, remove(): void }>}
 */
export async function buildPage(source, { dev = false, ssr, svelteApart } = {}) {
	const folder = mkdtempSync(join(tmpdir(), 'daytide-page-'));
	const remove = () => rmSync(folder, { recursive: true, force: true });
	const mode = dev ? 'development' : 'production';
	// Vite and Svelte take their mode from NODE_ENV, which later builds must not inherit.
	const inherited = process.env.NODE_ENV;
	process.env.NODE_ENV = mode;
	try {
		await build({
			root: source instanceof URL ? fileURLToPath(source) : source,
			mode,
			configFile: false,
			logLevel: 'error',
			plugins: [svelte({ configFile: false, compilerOptions: { dev } })],
			resolve: {
				alias: [
					{ find: /^daytide$/, replacement: join(LIBRARY, 'index.ts') },
					{ find: /^daytide\//, replacement: `${LIBRARY}/` }
				]
			},
			ssr: { noExternal: true },
			build: {
				...(ssr && { ssr, rollupOptions: { output: { entryFileNames: 'server.mjs' } } }),
				...(svelteApart && { rollupOptions: { output: { manualChunks: svelteChunk } } }),
				outDir: folder,
				minify: !dev,
				cssCodeSplit: !dev,
				modulePreload: { polyfill: false },
				reportCompressedSize: false
			}
		});
	} catch (error) {
		remove();
		throw error;
	} finally {
		if (inherited === undefined) delete process.env.NODE_ENV;
		else process.env.NODE_ENV = inherited;
	}
	return { folder, remove };
}
