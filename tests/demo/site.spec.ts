import { readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Page } from '@playwright/test';
import { withoutLiveUpdates } from '../../scripts/demo-server.js';
import { axeViolations } from '../support/axe.js';
import { examples } from '../../src/routes/nav.js';
import { blocksOf, CHECKOUT, PAGES, read, tokensOf } from '../docs/manual.js';
import { expect } from '../support/test.js';
import { test } from './demo-test.js';

const MANUAL = new Map([
	['/docs', 'README.md'],
	...PAGES.map((file) => [`/${file.replace('.md', '')}`, file] as const)
]);
const LIVE = examples.map(({ path }) => path);
const SOURCES = LIVE.map((path) => `/source${path}`.replace(/\/$/, ''));
const EVERY_PAGE = [...LIVE, '/examples', ...SOURCES, ...MANUAL.keys()];

test.beforeEach(({ page }) => withoutLiveUpdates(page));

const filesIn = (folder: string) =>
	readdirSync(join(CHECKOUT, folder), { recursive: true, encoding: 'utf8' });

const overflowOf = (page: Page) =>
	page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

test.describe('with JavaScript off, at 360 px', () => {
	test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

	for (const [path, file] of MANUAL) {
		test(`${path} shows all of ${file}, and fits`, async ({ page }) => {
			await page.goto(path);
			const prose = page.locator('.prose');
			await expect(prose.getByRole('heading')).toHaveText(
				tokensOf(file, 'heading').map(({ text }) => text.replaceAll('`', ''))
			);
			await expect(prose.getByRole('table')).toHaveCount(tokensOf(file, 'table').length);
			expect(await prose.locator('pre').allTextContents()).toEqual(
				tokensOf(file, 'code').map(({ text }) => text)
			);
			expect(await overflowOf(page)).toBe(0);
		});
	}

	test("an example's source is its own files and those that they import", async ({ page }) => {
		await page.goto('/themes');
		await page.getByRole('link', { name: 'Source', exact: true }).click();
		const own = filesIn('src/routes/themes').map((file) => `themes/${file}`);
		for (const file of [...own, 'demo-adapter.ts']) {
			const heading = page.getByRole('heading', { name: `src/routes/${file}`, exact: true });
			const code = page.locator('section', { has: heading }).locator('pre');
			expect(await code.textContent()).toBe(read(`src/routes/${file}`).trimEnd());
		}
		expect(await overflowOf(page)).toBe(0);
	});
});

test('every page of src/routes is an example or a part of the site', () => {
	const folders = filesIn('src/routes')
		.filter((file) => file.endsWith('+page.svelte') && !/^(docs|examples|source)\//.test(file))
		.map((file) => join('/', dirname(file)));
	expect(folders.sort(), 'each needs a line in src/routes/nav.ts').toEqual([...LIVE].sort());
});

test('every page can be reached, and no link, anchor or picture is dead', async ({
	page,
	request,
	demo
}) => {
	test.slow();
	const anchors = new Map<string, string[]>();
	const links = new Map([['/', 'the start']]);
	for (const [link, from] of links) {
		const [path, anchor] = link.split('#');
		if (!anchors.has(path)) {
			const reply = await request.get(path);
			expect.soft(reply.status(), `${path}, from ${from}`).toBe(200);
			const html = reply.headers()['content-type']?.includes('html') ? await reply.text() : '';
			const found = await page.evaluate((html) => {
				const parsed = new DOMParser().parseFromString(html, 'text/html');
				const all = (name: string, selector = '') =>
					[...parsed.querySelectorAll(`${selector}[${name}]`)].map((one) =>
						one.getAttribute(name)!
					);
				return { ids: all('id'), targets: [...all('href', 'a'), ...all('src'), ...all('srcset')] };
			}, html);
			anchors.set(path, found.ids);
			for (const target of found.targets) {
				const { origin, pathname, search, hash } = new URL(target, demo + path);
				const address = pathname + search + hash;
				if (origin === demo && !links.has(address)) links.set(address, path);
			}
		}
		if (anchor)
			expect.soft(anchors.get(path), `${link}, from ${from}`).toContain(decodeURI(anchor));
	}
	expect([...anchors.keys()]).toEqual(expect.arrayContaining(EVERY_PAGE));
});

test('an unknown page says so', async ({ request }) => {
	for (const path of ['/nothing', '/docs/nothing', '/source/api']) {
		const reply = await request.get(path);
		expect(reply.status(), path).toBe(404);
		expect(await reply.text()).toContain('Page not found');
	}
});

test('code has colours, and the browser gets no highlighter or Markdown parser', async ({
	page,
	demoServer
}) => {
	await page.goto('/');
	const colours = await page
		.locator('pre span')
		.evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
	expect(new Set(colours).size).toBeGreaterThan(3);

	const build = relative(CHECKOUT, demoServer.build);
	const holds = (folder: string, sign: string) =>
		filesIn(folder).some((file) => file.endsWith('.js') && read(join(folder, file)).includes(sign));
	for (const sign of ['ShikiError', 'markedjs']) {
		expect([holds(`${build}/server`, sign), holds(`${build}/client`, sign)], sign).toEqual([
			true,
			false
		]);
	}
});

test('the install line can be copied', async ({ context, page }) => {
	await context.grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.goto('/', { waitUntil: 'networkidle' });
	await page.getByRole('button', { name: 'Copy the command' }).click();
	await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
	expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('npm install daytide');
});

test('a code block can be copied, also after going to another page', async ({ context, page }) => {
	await context.grantPermissions(['clipboard-read', 'clipboard-write']);
	await page.goto('/docs', { waitUntil: 'networkidle' });
	await page.getByRole('link', { name: 'Remote functions' }).first().click();
	const blocks = blocksOf('docs/guide-remote.md');
	await expect(page.getByRole('heading', { level: 1 })).toHaveText('Remote functions');
	await expect(page.getByRole('button', { name: 'Copy the code' })).toHaveCount(blocks.length);
	await page.getByRole('button', { name: 'Copy the code' }).last().click();
	await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
	expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(blocks.at(-1).code);
});

test('a search leads to its section, and Back returns to the results', async ({ page }) => {
	await page.goto('/docs/events', { waitUntil: 'networkidle' });
	const field = page.getByRole('searchbox', { name: 'Search the manual' });
	await field.fill('<b>nowhere</b>');
	await expect(page.getByRole('status')).toHaveText(/Nothing.*<b>nowhere<\/b>/);
	await field.fill('  WEBHOOKS secret');
	const first = page.getByRole('list', { name: 'Search results' }).getByRole('link').first();
	await expect(first).toContainText('Webhooks');
	await expect(field).toBeFocused();
	await first.click();
	await expect(page.getByRole('heading', { name: 'Webhooks' })).toBeInViewport();
	await expect(field).toHaveValue('');
	await page.goBack();
	await expect(field).toHaveValue('WEBHOOKS secret');
	await page.goBack();
	await expect(page.getByRole('heading', { level: 1 })).toHaveText('Events and time');
});

test('every live example runs', async ({ page }) => {
	const pages = [...MANUAL].filter(([, file]) => read(file).includes('```svelte live'));
	expect(pages).not.toEqual([]);
	for (const [path, file] of pages) {
		await page.goto(path);
		await expect(page.locator('.live:has([data-scheme])'), path).toHaveCount(
			read(file).split('```svelte live').length - 1
		);
		await expect(page.locator('.live [data-part=error]'), path).toHaveCount(0);
	}
});

test('on a phone, the menu leads through the manual, and a link to its heading', async ({
	page
}) => {
	await page.setViewportSize({ width: 360, height: 740 });
	await page.goto('/', { waitUntil: 'networkidle' });
	await page.getByRole('link', { name: 'Docs', exact: true }).click();
	const menu = page.getByRole('navigation', { name: 'Manual' });
	await page.getByRole('button', { name: 'Manual' }).click();
	await menu.getByRole('link', { name: 'Events' }).click();
	await expect(page.getByRole('heading', { level: 1 })).toHaveText('Events and time');
	await expect(menu).toBeHidden();
	await page.locator('.prose a[href$="#colours"]').first().click();
	await expect(page.getByRole('heading', { name: 'Colours' })).toBeInViewport();
});

// Pages of one kind share their markup, so those with the most kinds of content stand for the rest.
const SAMPLES = [
	'/examples',
	'/docs/tutorial',
	'/source/timetable',
	'/docs',
	'/docs/history',
	'/docs/themes'
];

for (const [colorScheme, width] of [
	['light', 1280],
	['dark', 360]
] as const) {
	test.describe(`${colorScheme}, at ${width} px`, () => {
		test.use({ colorScheme, viewport: { width, height: 900 } });

		for (const path of [...LIVE, ...SAMPLES]) {
			test(`${path} fits, and axe finds no fault`, async ({ page }) => {
				await page.goto(path, { waitUntil: 'networkidle' });
				expect(await overflowOf(page)).toBe(0);
				expect(await axeViolations(page, 'html', { allRules: true })).toEqual([]);
			});
		}
	});
}
