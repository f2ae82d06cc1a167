// Builds `widget/widget.js`: one classic script with Svelte, every view and their CSS in it.
// Beside it goes `widget-ical.js`, the iCalendar parser, which the widget loads when it needs it,
// and a script for each label set, such as `widget-de.js`.
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { mirrorParts } from './mirror-parts.js';
import { staticImports } from './static-imports.js';

const pathOf = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

// In a shadow root no other component's class can clash, so a number scopes as well as a hash.
const components = readdirSync(pathOf('src/lib'), { recursive: true })
	.filter((name) => name.endsWith('.svelte'))
	.sort()
	.map((name) => pathOf(`src/lib/${name}`));
function cssHash({ filename }) {
	const index = components.indexOf(resolve(filename));
	if (index < 0) throw new Error(`${filename} is no component of the library.`);
	return `_${index.toString(36)}`;
}

const REPLACED = {
	// One file has nothing to fetch later, so it bundles every feature as a server does.
	'./bundled.js': 'src/lib/calendar/presets/bundled.ts',
	// The widget is never hydrated, and the island's raw snippet would need a Trusted Types policy.
	'./Island.svelte': 'src/lib/ui/frame/IslandRoot.svelte'
};

process.env.NODE_ENV = 'production';
const { output } = await build({
	root: pathOf(''),
	configFile: false,
	publicDir: false,
	logLevel: 'warn',
	plugins: [
		{
			name: 'replace-modules',
			enforce: 'pre',
			resolveId: (id) => REPLACED[id] && pathOf(REPLACED[id])
		},
		// Trees are built without `innerHTML`, so a page that enforces Trusted Types needs no policy.
		svelte({
			configFile: false,
			compilerOptions: { fragments: 'tree', discloseVersion: false, runes: true, cssHash }
		}),
		{
			name: 'static-imports',
			enforce: 'post',
			transform: (code, id) =>
				/\/src\/lib\/.*\.(svelte|ts)$/.test(id) ? staticImports(code) : undefined
		},
		{
			name: 'mirror-parts',
			enforce: 'post',
			transform: (code, id) =>
				/\.(svelte|ts)$/.test(id) && code.includes('data-part') ? mirrorParts(code) : undefined
		}
	],
	build: {
		write: false,
		cssCodeSplit: false,
		modulePreload: false,
		rolldownOptions: { checks: { pluginTimings: false } },
		lib: { entry: pathOf('src/lib/widget/main.ts'), formats: ['iife'], name: 'daytide' }
	}
}).then((result) => [result].flat()[0]);

const [script, styles, ...others] = output;
if (others.length || script.code.split('DAYTIDE_CSS').length !== 2) {
	throw new Error('The widget must build into one script with one place for its one style sheet.');
}
// Svelte's runtime needs a window as it loads, so none of it runs on a server, or a second time.
const code = `if(globalThis.customElements&&!customElements.get('day-calendar')){${script.code}}`
	.replace('DAYTIDE_IMPORT(', 'import(/* @vite-ignore */ /* webpackIgnore: true */')
	.replace('DAYTIDE_CSS', () => JSON.stringify(`${styles.source}`.trim()));

/** The code of a script that leaves a module's exports in the variable `daytide`. */
async function buildSideFile(entry) {
	const result = await build({
		root: pathOf(''),
		configFile: false,
		publicDir: false,
		logLevel: 'warn',
		build: {
			write: false,
			rolldownOptions: {
				// The widget hands these modules over, so that each error class exists once.
				external: /\/(errors|request-error)\.js$/,
				output: { globals: () => 'shared' }
			},
			lib: { entry: pathOf(entry), formats: ['iife'], name: 'daytide' }
		}
	});
	return [result].flat()[0].output[0].code;
}

function save(name, text) {
	// A classic script is read in the page's encoding, which may not be UTF-8.
	const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
	// Renamed into place, so that nobody reads half a file.
	const draft = pathOf(`widget/${process.pid}.tmp`);
	writeFileSync(draft, text.replace(/[\u0080-\uffff]/g, escape));
	renameSync(draft, pathOf(`widget/${name}`));
}

mkdirSync(pathOf('widget'), { recursive: true });
save('widget.js', code);
const parser = await buildSideFile('src/lib/widget/ical-main.ts');
save(
	'widget-ical.js',
	`globalThis[Symbol.for('daytide.ical')]=shared=>{${parser}\nreturn daytide};`
);
for (const file of readdirSync(pathOf('src/lib/labels')).filter((name) => /^..\.ts$/.test(name))) {
	const language = file.slice(0, 2);
	const set = await buildSideFile(`src/lib/labels/${file}`);
	// `widget/label-sets.ts` is the other side of this.
	save(
		`widget-${language}.js`,
		`(()=>{${set}\nglobalThis[Symbol.for('daytide.labels.${language}')]=daytide.${language};dispatchEvent(new Event('daytide.labels'))})();`
	);
}
