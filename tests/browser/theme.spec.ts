import { axeViolations } from '../support/axe.js';
import { inMay } from '../support/sample-events.js';
import { expect, test } from '../support/test.js';
import { expectReadable, token } from '../support/theme-reading.js';

const component = 'ThemeSwatches';
const DARK_PAGE = 'background: #101828; color: #e4e7ec';

for (const [theme, bodyStyle, scheme] of [
	['auto', '', 'light'],
	['auto', DARK_PAGE, 'dark'],
	['auto', 'background: #777; color: #888', 'light'],
	['neutral', DARK_PAGE, 'light'],
	['Midnight', '', 'dark'],
	['parchment', '', 'light'],
	['indigo --dt-bg: oklch(25% 0.05 280)', '', 'dark'],
	['--dt-accent: gold', '', 'light'],
	['bare', DARK_PAGE, 'dark']
]) {
	test(`${theme} is ${scheme} and readable on "${bodyStyle}"`, async ({ calendar, page }) => {
		await calendar.mount({ theme }, { component, bodyStyle });
		await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', scheme);
		await expect(calendar.part('calendar')).toHaveCSS('color-scheme', scheme);
		await expectReadable(page);
	});
}

test('bare shows the page through layers and a shadow root', async ({ calendar }) => {
	const wrapperStyle = 'background: rgb(255 255 255 / 20%); font-family: monospace';
	const bodyStyle = 'background: #000; color: #eee';
	await calendar.mount({ theme: 'bare' }, { component, bodyStyle, wrapperStyle, shadow: true });
	const root = calendar.part('calendar');
	await expect(root).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
	await expect(root).toHaveCSS('color', 'rgb(238, 238, 238)');
	await expect(root).toHaveCSS('font-family', 'monospace');
	expect(await token(calendar, '--_solid')).toBe('#333333');
});

for (const [backdrop, head, solid] of [
	[
		'::before',
		'<style>#wrapper::before { content: ""; position: fixed; inset: 0; z-index: -1; background: #123 }</style>',
		'#112233'
	],
	[
		'sibling',
		'<style>head, title { display: block; position: fixed; inset: 0; z-index: -1; background: #123 }</style>',
		'#121212'
	]
]) {
	test(`bare has light text over a dark ${backdrop} under white text`, async ({ calendar }) => {
		const page = { head, bodyStyle: 'background: #fff', wrapperStyle: 'color: #fff' };
		await calendar.mount({ theme: 'bare' }, { component, ...page });
		await expect(calendar.part('calendar')).toHaveAttribute('data-scheme', 'dark');
		await expect(calendar.part('calendar')).toHaveCSS('color', 'rgb(255, 255, 255)');
		await expect(calendar.part('calendar')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
		expect(await token(calendar, '--_solid')).toBe(solid);
	});
}

test("today's badge is white on a deeper shade of a mid-blue brand", async ({ calendar, page }) => {
	await calendar.mount({ events: [] }, { bodyStyle: '--primary: #3b82f6' });
	const badge = page.locator('.dt-today > .dt-day-number');
	await expect(badge).toHaveCSS('color', 'rgb(255, 255, 255)');
	expect(await axeViolations(page, '.dt-today')).toEqual([]);
});

test('a category has one colour, whether its week is opened or paged to', async ({ calendar }) => {
	const events = ['Work', 'Sport', 'Family'].flatMap((category, index) => [
		inMay(`${category} now`, 13, `1${index}:00`, `1${index}:30`, { category }),
		inMay(category, 20, `1${5 - index}:00`, `1${5 - index}:30`, { category })
	]);
	const edge = (event) => getComputedStyle(event).getPropertyValue('--_edge');
	const colors = () =>
		Promise.all(['Work', 'Sport', 'Family'].map((id) => calendar.event(id).evaluate(edge)));
	await calendar.mount({ events, initialDate: '2026-05-20' });
	const opened = await colors();
	await calendar.mount({ events });
	await calendar.part('next').click();
	expect(await colors()).toEqual(opened);
	expect(new Set(opened).size).toBe(3);
});

test('an earlier theme leaves no trace in a later one', async ({ calendar }) => {
	await calendar.mount({ theme: 'auto' }, { component, bodyStyle: DARK_PAGE });
	const first = await calendar.part('calendar').evaluate((root) => root.outerHTML);
	await calendar.set({ theme: 'parchment; --dt-sans: cursive' });
	await expect(calendar.part('calendar')).toHaveCSS('font-family', 'cursive');
	await calendar.set({ theme: 'auto' });
	expect(await calendar.part('calendar').evaluate((root) => root.outerHTML)).toBe(first);
});

test('tokens come from an ancestor, a class, the theme and the style, in rising order', async ({
	calendar
}) => {
	const wrapperStyle = '--dt-accent: #aa0000; --dt-border: #010203; --brand: #0000ff';
	const head = '<style>.green { --dt-accent: #006600 }</style>';
	await calendar.mount({}, { component, wrapperStyle, head });
	for (const [props, accent] of [
		[{}, '#aa0000'],
		[{ class: 'green' }, '#006600'],
		[{ theme: '--dt-accent: var(--brand)' }, '#0000ff'],
		[{ style: '--dt-accent: #660066' }, '#660066']
	]) {
		await calendar.set(props);
		expect(await token(calendar, '--_accent')).toBe(accent);
		expect(await token(calendar, '--_hm-max')).toBe(accent);
		expect(await token(calendar, '--_border')).toBe('#010203');
	}
});

test('autoTheme pins the mode, accent and font, or leaves the page showing', async ({
	calendar,
	page
}) => {
	const root = calendar.part('calendar');
	await calendar.mount(
		{ autoTheme: { mode: 'dark', accent: 'teal', font: 'cursive' } },
		{ component }
	);
	await expect(root).toHaveAttribute('data-scheme', 'dark');
	await expect(root).toHaveCSS('font-family', 'cursive');
	expect(await token(calendar, '--dt-accent')).toBe('#008080');
	await expectReadable(page);
	await calendar.set({ autoTheme: false });
	await expect(root).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
});

test('an event takes any CSS colour', async ({ calendar, page }) => {
	const colors = [
		'Red',
		'hsl(0 100% 50%)',
		'oklch(62.8% 0.2577 29.23)',
		'var(--x)',
		'light-dark(red, blue)'
	];
	await calendar.mount({ colors }, { component, wrapperStyle: '--x: color(srgb 1 0 0)' });
	for (const index of colors.keys()) {
		await expect(calendar.part('event').nth(index)).toHaveCSS(
			'border-left-color',
			'rgb(255, 0, 0)'
		);
	}
	await calendar.set({ colors: ['white', 'black', 'yellow', '#0000ff20'] });
	await expectReadable(page);
});

test('an unusable colour falls back with one warning', async ({ calendar, problems }) => {
	problems.allow(/not a usable colour/);
	const colors = ['blurple', 'var(--unset)', 'red;position:fixed', 'url(/a.png)'];
	await calendar.mount({ colors, style: '--dt-accent: 12px' }, { component });
	await calendar.set({ theme: '--dt-bg: white' });
	for (const index of colors.keys()) {
		await expect(calendar.part('event').nth(index)).toHaveCSS(
			'border-left-color',
			'rgb(0, 128, 128)'
		);
	}
	expect(await token(calendar, '--_accent')).toBe('#2563eb');
	expect(problems.all).toHaveLength(colors.length + 1);
});

for (const [style, bodyStyle] of [
	['', ''],
	['', DARK_PAGE],
	['--dt-bg: transparent', DARK_PAGE],
	['--dt-bg: #0e1118', ''],
	['--dt-bg: #fff', DARK_PAGE]
]) {
	test(`CSS alone keeps "${style}" readable on "${bodyStyle}"`, async ({ calendar, page }) => {
		await calendar.mount({}, { component, bodyStyle });
		// This is the style that a server sends.
		await calendar.part('calendar').evaluate((root, style) => (root.style.cssText = style), style);
		await expectReadable(page);
	});
}

test('the title takes the serif token, and else the font of the rest', async ({ calendar }) => {
	await calendar.mount({ events: [], theme: '--dt-sans: monospace' });
	await expect(calendar.part('title')).toHaveCSS('font-family', 'monospace');
	await calendar.set({ theme: '--dt-sans: monospace; --dt-serif: cursive' });
	await expect(calendar.part('title')).toHaveCSS('font-family', 'cursive');
});
