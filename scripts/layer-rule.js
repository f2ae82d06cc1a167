import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const LIBRARY = fileURLToPath(new URL('../src/lib', import.meta.url));

// A folder imports only from those before it. Features come last and may build on each other.
const LAYERS = [
	'core',
	'labels',
	'recurrence',
	'rules',
	'layout',
	'theme',
	'adapters',
	'engine',
	'stage',
	'gestures',
	'primitives',
	'shell',
	'views',
	'picker',
	'calendar'
];
const FEATURES = ['widget', 'ical', 'history', 'booking', 'server'];
/** The folders that run without Svelte. */
export const WITHOUT_SVELTE = ['core', 'labels', 'recurrence', 'rules', 'layout', 'adapters'];

const SVELTE = /^svelte(\/|$)|\.svelte(\.[jt]s)?$/;
const SVELTEKIT = /^(@sveltejs\/kit|\$app|\$env|\$lib|\$service-worker)(\/|$)/;

/** @param {string} file */
function placeOf(file) {
	const [folder, subfolder] = relative(LIBRARY, file).split(sep).slice(0, -1);
	// Files at the top are entry points, which gather from every layer.
	const isLast = folder === undefined || FEATURES.includes(folder);
	const rank = isLast ? LAYERS.length : LAYERS.indexOf(folder);
	return { folder, rank, view: folder === 'views' ? subfolder : undefined };
}

/**
 * Says what is wrong with an import in a file of the library, if anything is.
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
function faultOf(file, specifier) {
	const from = placeOf(file);
	if (SVELTEKIT.test(specifier)) return 'The library imports nothing from SvelteKit.';
	if (/^daytide(\/|$)/.test(specifier)) return 'Inside the library, import by relative path.';
	if (SVELTE.test(specifier) && WITHOUT_SVELTE.includes(from.folder)) {
		return `${from.folder}/ must run without Svelte.`;
	}
	if (!specifier.startsWith('.')) return undefined;

	const to = placeOf(resolve(dirname(file), specifier));
	const unknown = [from, to].find(({ rank }) => rank < 0);
	if (unknown) return `${unknown.folder}/ is not a layer: see scripts/layer-rule.js.`;
	if (to.rank > from.rank) {
		return `${from.folder}/ may not import from ${to.folder ?? 'an entry point'}, which builds on it.`;
	}
	if (from.view && to.view && from.view !== to.view) {
		return `No view imports another: move what ${from.view} and ${to.view} share to a lower layer.`;
	}
	return undefined;
}

/**
 * The ESLint rule that holds the library's layers.
 * @type {import('eslint').Rule.RuleModule}
 */
export const layerRule = {
	meta: { type: 'problem', schema: [] },
	create: (context) => ({
		':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source'(
			node
		) {
			const message = faultOf(context.filename, String(node.value));
			if (message) context.report({ node, message });
		}
	})
};
