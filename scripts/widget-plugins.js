// The Vite plugins with which `build-widget.js` fits the library to a custom element.
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mirrorParts } from './mirror-parts.js';
import { staticImports } from './static-imports.js';

/** The absolute path of a file in `src/lib`. */
export const libPath = (path) => fileURLToPath(new URL(`../src/lib/${path}`, import.meta.url));

/** A plugin that edits the compiled code of the modules whose path matches. */
function editing(name, pattern, edit) {
	return { name, enforce: 'post', transform: { filter: { id: pattern }, handler: edit } };
}

/** Puts files of `src/lib` in the place of import specifiers. */
export function replaceModules(replacements) {
	return {
		name: 'replace-modules',
		enforce: 'pre',
		resolveId: (id) => (Object.hasOwn(replacements, id) ? libPath(replacements[id]) : null)
	};
}

/** Gives each `data-part` a `part`, which a page can style through the shadow root. */
export const exposeParts = editing('expose-parts', /\.(svelte|ts)$/, (code) =>
	code.includes('data-part') ? mirrorParts(code) : null
);

/** Bundles what would be fetched later. */
export const inlineImports = editing(
	'inline-imports',
	/\/src\/lib\/.*\.(svelte|ts)$/,
	staticImports
);

/**
 * A widget is never hydrated, and uses neither the legacy nor the async mode of Svelte. As constants,
 * the flags for these let the minifier drop their code.
 */
export const constantSvelteFlags = editing(
	'constant-svelte-flags',
	/\/svelte\/src\/internal\/(flags\/index|client\/dom\/hydration)\.js$/,
	(code) =>
		code
			.replace(/^\t(hydrating|\w+_flag) = \w+;$/gm, '')
			.replace(/^export let (hydrating|\w+_flag) = false;$/gm, 'export const $1 = false;')
);

/** Svelte reads `window` as it loads, and a server may import the module along with an app's page. */
export const skipDomOnServer = editing('skip-dom-on-server', /\/init-operations\.js$/, (code) =>
	code.replace('init_operations();', 'if (globalThis.window) $&')
);

/** Makes each view that `allViews` adds to the default ones load on need. */
export const lazyViews = editing(
	'lazy-views',
	/\/all-views\.ts$/,
	(code) =>
		code.replace(
			/^import (\w+) from (\S+\.svelte['"]);$/gm,
			'const $1 = lazyView(() => import($2));'
		) + `\nimport { lazyView } from ${JSON.stringify(libPath('widget/lazy-view.ts'))};`
);

/**
 * A `feature.ts` imports the CSS that a server's HTML needs at once. A widget has no such HTML, so
 * that CSS moves into the feature's chunk.
 */
export function lazyFeatureStyles() {
	const STYLE_IMPORT = /^import ['"](.+\.css)['"];$/gm;
	const modules = new Map();

	function moveStyles(code, id) {
		const quoted = (path) => JSON.stringify(join(dirname(id), path));
		const styles = [...code.matchAll(STYLE_IMPORT)].map(([, path]) => `import ${quoted(path)};`);
		const [load, target] = /\bimport\(['"](.+?)['"]\)/.exec(code) ?? [];
		if (!styles.length || !load) return null;
		const name = `\0styled:${dirname(id)}`;
		modules.set(name, `${styles.join('')}export * from ${quoted(target)};`);
		return code.replace(STYLE_IMPORT, '').replace(load, `import(${JSON.stringify(name)})`);
	}

	return {
		...editing('lazy-feature-styles', /\/feature\.ts$/, moveStyles),
		resolveId: (id) => (modules.has(id) ? id : null),
		load: (id) => modules.get(id) ?? null
	};
}
