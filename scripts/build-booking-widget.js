// Builds `widget/widget-booking.js`: one classic script with `<day-booking>`, Svelte and the form's CSS.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { mirrorParts } from './mirror-parts.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const compilerOptions = { fragments: 'tree', discloseVersion: false, runes: true };
const parts = {
	name: 'mirror-parts',
	enforce: 'post',
	transform: (code, id) =>
		/\.(svelte|ts)$/.test(id) && code.includes('data-part') ? mirrorParts(code) : undefined
};
const lib = { entry: `${root}src/lib/widget/booking-main.ts`, formats: ['iife'], name: 'daytide' };

process.env.NODE_ENV = 'production';
const result = await build({
	root,
	configFile: false,
	publicDir: false,
	logLevel: 'warn',
	plugins: [svelte({ configFile: false, compilerOptions }), parts],
	build: {
		write: false,
		cssCodeSplit: false,
		rolldownOptions: { checks: { pluginTimings: false } },
		lib
	}
});
const [script, styles] = [result].flat()[0].output;
const code = `if(globalThis.customElements&&!customElements.get('day-booking')){${script.code}}`
	.replace('DAYTIDE_CSS', () => JSON.stringify(`${styles.source}`.trim()))
	// A classic script is read in the page's encoding, which may not be UTF-8.
	.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
mkdirSync(`${root}widget`, { recursive: true });
writeFileSync(`${root}widget/widget-booking.js`, code);
