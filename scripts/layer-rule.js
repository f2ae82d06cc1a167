import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const LIBRARY = fileURLToPath(new URL('../src/lib', import.meta.url));

/** The folders that run without Svelte. */
export const WITHOUT_SVELTE = [
	'core',
	'labels',
	'recurrence',
	'availability',
	'rules',
	'layout',
	'adapters'
];
// A folder imports only from those before it, so the core (up to `ui`) can import no feature.
const LAYERS = [
	'core',
	'labels',
	'recurrence',
	'availability',
	'rules',
	'layout',
	'theme',
	'adapters',
	'engine',
	'ui',
	'picker',
	'features',
	'views',
	'calendar'
];
// These have entry points of their own, come last, and may build on each other.
const PACKAGES = ['widget', 'ical', 'caldav', 'history', 'booking', 'server'];

const SVELTE = /^svelte(\/|$)|\.svelte(\.[jt]s)?$/;
const SVELTEKIT = /^(@sveltejs\/kit|\$app|\$env|\$lib|\$service-worker)(\/|$)/;

/** @param {string} file */
function locate(file) {
	const [folder, subfolder] = relative(LIBRARY, file).split(sep).slice(0, -1);
	// Files at the top are entry points, which gather from every layer.
	const isLast = folder === undefined || PACKAGES.includes(folder);
	const rank = isLast ? LAYERS.length : LAYERS.indexOf(folder);
	return { folder, rank, view: folder === 'views' ? subfolder : undefined };
}

/**
 * Says what is wrong with an import in a file of the library, if anything is.
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
function checkImport(file, specifier) {
	const from = locate(file);
	if (SVELTEKIT.test(specifier)) return 'The library imports nothing from SvelteKit.';
	if (/^daytide(\/|$)/.test(specifier)) return 'Inside the library, import by relative path.';
	if (SVELTE.test(specifier) && WITHOUT_SVELTE.includes(from.folder)) {
		return `${from.folder}/ must run without Svelte.`;
	}
	if (!specifier.startsWith('.')) return undefined;

	const to = locate(resolve(dirname(file), specifier));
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
			const message = checkImport(context.filename, String(node.value));
			if (message) context.report({ node, message });
		}
	})
};
