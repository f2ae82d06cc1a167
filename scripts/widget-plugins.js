// The Vite plugins with which `build-widget.js` fits the library to a custom element.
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
