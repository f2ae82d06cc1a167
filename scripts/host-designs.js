import { readdirSync, readFileSync } from 'node:fs';

/**
 * @typedef {object} HostDesign
 * @property {string} name
 * @property {string} css
 * @property {boolean} dark
 * @property {string} brand A CSS colour, as the design's own source gives it.
 * @property {Record<string, string>} [attributes] For the `html` element.
 * @property {string} [markup] What the page shows above the calendar.
 */

const installed = (path) => new URL(`../node_modules/${path}`, import.meta.url);
// Imports are web fonts on other hosts.
const sheet = (path) => readFileSync(installed(path), 'utf8').replace(/@import url\(.*?\);/g, '');
const valueOf = (css, name) => new RegExp(`${name}: *([^;]+)`).exec(css)[1];

const SANS = 'body { font-family: system-ui, sans-serif }';
const DARK_BOOTSWATCH = ['cyborg', 'darkly', 'quartz', 'slate', 'solar', 'superhero', 'vapor'];

function bootswatch(name) {
	const css = sheet(`bootswatch/dist/${name}/bootstrap.css`);
	const dark = DARK_BOOTSWATCH.includes(name);
	return { name: `Bootswatch ${name}`, css, dark, brand: valueOf(css, '--bs-primary') };
}

function daisy(file) {
	const name = file.replace('.css', '');
	const theme = sheet(`daisyui/theme/${file}`);
	return {
		name: `daisyUI ${name}`,
		css: sheet('daisyui/themes.css') + sheet('daisyui/base/rootcolor.css') + SANS,
		attributes: { 'data-theme': name },
		dark: valueOf(theme, 'color-scheme') === 'dark',
		brand: valueOf(theme, '--color-primary')
	};
}

function pico(mode, brand) {
	const css = sheet('@picocss/pico/css/pico.css');
	const attributes = { 'data-theme': mode };
	return { name: `Pico ${mode}`, css, attributes, dark: mode === 'dark', brand };
}

function shadcn(name, wrap, [background, foreground, primary, accent]) {
	const css = `:root { --background: ${background}; --foreground: ${foreground}; --primary: ${primary}; --accent: ${accent} }
		body { background: ${wrap('var(--background)')}; color: ${wrap('var(--foreground)')} } ${SANS}`;
	return { name: `shadcn ${name}`, css, dark: name.includes('dark'), brand: wrap(primary) };
}

/** @returns {HostDesign[]} Every Bootswatch and daisyUI theme, Pico, and shadcn's variables. */
export function hostDesigns() {
	const hsl = (channels) => `hsl(${channels})`;
	const oklch = (...colors) => colors.map((channels) => `oklch(${channels})`);
	return [
		...readdirSync(installed('bootswatch/dist')).map(bootswatch),
		...readdirSync(installed('daisyui/theme'))
			.filter((file) => file.endsWith('.css'))
			.map(daisy),
		pico('light', '#0172ad'),
		pico('dark', '#01aaff'),
		shadcn('hsl', hsl, ['0 0% 100%', '240 10% 3.9%', '346.8 77.2% 49.8%', '240 4.8% 95.9%']),
		shadcn('hsl dark', hsl, ['222 84% 5%', '210 40% 98%', '210 40% 98%', '217 33% 17%']),
		shadcn('oklch', String, oklch('1 0 0', '0.145 0 0', '0.205 0 0', '0.97 0 0')),
		shadcn('oklch dark', String, oklch('0.14 0 0', '0.985 0 0', '0.7 0.19 48', '0.27 0 0'))
	];
}

/**
 * Gives the harness page a design in place of its last one.
 * @param {import('@playwright/test').Page} page
 * @param {HostDesign} design
 */
export function applyDesign(page, design) {
	return page.evaluate(async ({ css, attributes = {}, markup = '' }) => {
		const html = document.documentElement;
		html.removeAttribute('data-theme');
		for (const entry of Object.entries(attributes)) html.setAttribute(...entry);
		for (const old of document.querySelectorAll('[data-host]')) old.remove();
		document.body.insertAdjacentHTML('afterbegin', `<header data-host>${markup}</header>`);
		document.head.insertAdjacentHTML('beforeend', '<style data-host></style>');
		document.head.lastElementChild.textContent = css;
		await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
		for (const animation of document.getAnimations()) {
			if (animation instanceof CSSTransition) animation.finish();
		}
	}, design);
}

/** A week of May 2026 around the harness's today, with automatic colours and awkward ones. */
export function colorfulWeek() {
	const titles = 'Standup,Design,Lunch,Review,Yoga,Planning,Demo,Call,Focus,Retro,Run'.split(',');
	const colors = { 3: 'yellow', 8: 'navy', 12: '#e11d48', 16: 'white', 19: 'black' };
	return Array.from({ length: 21 }, (_, index) => {
		const day = `2026-05-${11 + (index % 7)}`;
		const hour = 8 + 2 * Math.floor(index / 7);
		const at = (hour, minute) => `${day}T${String(hour).padStart(2, '0')}:${minute}`;
		const [start, end] =
			index % 2 ? [at(hour, '30'), at(hour + 1, '45')] : [at(hour, '00'), at(hour + 1, '15')];
		return { id: `e${index}`, title: titles[index % 11], start, end, color: colors[index] };
	});
}
