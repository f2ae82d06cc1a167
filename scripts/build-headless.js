// Replaces dist/headless.js with a compiled one. Run it after svelte-package, which writes its types.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { WITHOUT_SVELTE } from './layer-rule.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const LIBRARY = resolve(ROOT, 'src/lib');
const licence = readFileSync(new URL('LICENSE.md', import.meta.resolve('svelte/package.json')));

/**
 * Leaves the pure folders to dist, so that error classes and labels exist once.
 * @type {import('vite').Plugin}
 */
const sharePureFolders = {
	name: 'share-pure-folders',
	enforce: 'pre',
	resolveId(specifier, importer) {
		if (!importer || !specifier.startsWith('.')) return undefined;
		const path = relative(LIBRARY, resolve(dirname(importer), specifier)).split(sep);
		if (!WITHOUT_SVELTE.includes(path[0])) return undefined;
		return { id: `./${path.join('/')}`, external: true };
	}
};

// Whatever the shell says, Svelte's development checks stay out.
process.env.NODE_ENV = 'production';
await build({
	root: ROOT,
	configFile: false,
	publicDir: false,
	logLevel: 'warn',
	plugins: [sharePureFolders, svelte({ configFile: false })],
	build: {
		lib: { entry: resolve(LIBRARY, 'headless.ts'), formats: ['es'], fileName: () => 'headless.js' },
		outDir: process.argv[2] ?? 'dist',
		emptyOutDir: false,
		minify: false,
		rolldownOptions: {
			makeAbsoluteExternalsRelative: false,
			output: {
				comments: { legal: true, annotation: true, jsdoc: false },
				postBanner: `/*! Holds part of Svelte's runtime.\n\n${licence}*/`
			}
		}
	}
});
