// Builds the folder `widget`:
// - `widget.js`, one classic script with Svelte, every view and their CSS, and `widget-ical.js`,
//   the iCalendar parser that it loads on need;
// - `day-calendar.js`, the same element as an ES module, and the chunks that it fetches on need;
// - `widget-booking.js`, and a script for each label set, such as `widget-de.js`.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import * as plugins from './widget-plugins.js';

const { libPath } = plugins;
const ROOT = fileURLToPath(new URL('..', import.meta.url));
// V8 then compiles the whole file while it downloads, rather than each function at its first call.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';
// The widget is never hydrated, and the island's raw snippet would need a Trusted Types policy.
const NO_ISLAND = { './Island.svelte': 'ui/frame/IslandRoot.svelte' };
const CHUNK_GROUPS = [
	{ name: 'first', tags: ['$initial'] },
	// What the first request to an `api` needs, which would otherwise come in several small chunks.
	{
		name: 'rest',
		test: /\/(built-in|known-events|adapters\/request(-error)?|rest\/(pages|reader|request|response|url)|rest-adapter)\.ts$/,
		includeDependenciesRecursively: false
	}
];

// In a shadow root no other component's class can clash, so a number scopes as well as a hash.
const components = readdirSync(libPath(''), { recursive: true })
	.filter((name) => name.endsWith('.svelte'))
	.sort()
	.map(libPath);
function cssHash({ filename }) {
	const index = components.indexOf(resolve(filename));
	if (index < 0) throw new Error(`${filename} is no component of the library.`);
	return `_${index.toString(36)}`;
}

/** The plugins for any entry with components. */
const componentPlugins = () => [
	// Trees are built without `innerHTML`, so a page that enforces Trusted Types needs no policy.
	svelte({
		configFile: false,
		compilerOptions: { fragments: 'tree', discloseVersion: false, runes: true, cssHash }
	}),
	plugins.constantSvelteFlags,
	plugins.exposeParts
];

/** Bundles a file of `src/lib`, and returns the chunks and the style sheets. */
async function bundle(entry, format, plugins = []) {
	const result = await build({
		root: ROOT,
		configFile: false,
		publicDir: false,
		logLevel: 'warn',
		plugins,
		build: {
			write: false,
			cssCodeSplit: format === 'es',
			lib: { entry: libPath(entry), formats: [format], name: 'daytide' },
			rolldownOptions: {
				checks: { pluginTimings: false },
				// Unless told that Svelte's modules are pure, the first chunk keeps all that any chunk uses.
				treeshake: { moduleSideEffects: (id) => !/\/svelte\/src\/(?!.*init-operations)/.test(id) },
				preserveEntrySignatures: 'allow-extension',
				output: {
					...(format === 'es' && { codeSplitting: { groups: CHUNK_GROUPS } }),
					minify: true,
					comments: false,
					minifyInternalExports: true,
					entryFileNames: 'day-calendar-[hash].js',
					chunkFileNames: 'day-calendar-[hash].js',
					assetFileNames: '[hash][extname]'
				}
			}
		}
	});
	const { output } = [result].flat()[0];
	return {
		chunks: output.filter(({ type }) => type === 'chunk'),
		styles: new Map(output.flatMap(({ fileName, source }) => (source ? [[fileName, source]] : [])))
	};
}

const toLiteral = (sheets) => JSON.stringify(sheets.map((css) => `${css}`.trim()).join(''));

/** Puts CSS in the place that `widget/styles.ts` keeps for it. */
function withStyles(code, sheets) {
	if (code.split('DAYTIDE_CSS').length !== 2)
		throw new Error("A widget's first script must have one place for its CSS.");
	return code.replace('DAYTIDE_CSS', () => toLiteral(sheets));
}

/** Builds a classic script that defines an element. It does nothing on a server, or when loaded again. */
async function buildScript(tag, entry, replacements) {
	const { chunks, styles } = await bundle(entry, 'iife', [
		plugins.replaceModules(replacements),
		...componentPlugins(),
		plugins.inlineImports
	]);
	const code = withStyles(chunks[0].code, [...styles.values()]).replace(
		'DAYTIDE_IMPORT(',
		'import(/* @vite-ignore */ /* webpackIgnore: true */'
	);
	return `${COMPILE_HINT}if(globalThis.customElements&&!customElements.get('${tag}'))(()=>{${code}})();`;
}

/** Builds `day-calendar.js` and its chunks, as pairs of a name and code. */
async function buildModule() {
	const { chunks, styles } = await bundle('widget/main.ts', 'es', [
		plugins.replaceModules(NO_ISLAND),
		...componentPlugins(),
		plugins.skipDomOnServer,
		plugins.lazyViews
	]);
	const entry = chunks.find(({ isEntry }) => isEntry);
	// Chunks hand their CSS to the entry, so it must have run before any of them.
	if (entry.imports.length) throw new Error("The module's first load must be one chunk.");
	const first = `./${entry.fileName}`;
	const files = chunks.map(({ fileName, code, isEntry, viteMetadata }) => {
		const sheets = [...viteMetadata.importedCss].map((name) => styles.get(name));
		if (isEntry) return [fileName, COMPILE_HINT + withStyles(code, sheets)];
		const adding = `import{addStyles as $addStyles}from"${first}";$addStyles(${toLiteral(sheets)});`;
		return [fileName, sheets.length ? adding + code : code];
	});
	// Chunks import the first one by its name. If a page loaded that itself, perhaps with `?v=2`
	// after the name, it would run twice.
	return [...files, ['day-calendar.js', `import"${first}";\n`]];
}

/** Builds the script of a label set. `widget/label-sets.ts` is the other side of this. */
async function buildLabels(language) {
	const { chunks } = await bundle(`labels/${language}.ts`, 'iife');
	return `(()=>{${chunks[0].code}\nglobalThis[Symbol.for('daytide.labels.${language}')]=daytide.${language};dispatchEvent(new Event('daytide.labels'))})();`;
}

// A classic script is read in the page's encoding, which may not be UTF-8.
function toAscii(code) {
	const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return code.replace(/[\u0080-\uffff]/g, escape);
}

process.env.NODE_ENV = 'production';
const scripts = {
	'widget.js': await buildScript('day-calendar', 'widget/main.ts', {
		...NO_ISLAND,
		// One file has nothing to fetch later, so it bundles every feature as a server does.
		'./bundled.js': 'calendar/presets/bundled.ts',
		'../ical/adapter.js': 'widget/ical-file.ts'
	}),
	'widget-ical.js': (await bundle('widget/ical-main.ts', 'iife')).chunks[0].code,
	'widget-booking.js': await buildScript('day-booking', 'widget/booking-main.ts', {})
};
for (const file of readdirSync(libPath('labels')).filter((name) => /^..\.ts$/.test(name)))
	scripts[`widget-${file.slice(0, 2)}.js`] = await buildLabels(file.slice(0, 2));
const modules = await buildModule();

const folder = join(ROOT, 'widget');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, code] of Object.entries(scripts))
	writeFileSync(join(folder, name), toAscii(code));
for (const [name, code] of modules) writeFileSync(join(folder, name), code);
