import { fileURLToPath } from 'node:url';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { build } from 'vite';
import { expect } from '../support/test.js';
import { Timetable } from './hosts/timetable.js';
import { DAY, test as base, YOGA } from './widget-test.js';

const test = base.extend<object, { hosts: string }>({
	hosts: [
		async ({}, use) => {
			const entry = fileURLToPath(new URL('hosts/main.ts', import.meta.url));
			const [{ output }] = await build({
				configFile: false,
				logLevel: 'error',
				// Development builds warn of a hydration mismatch, which fails the test.
				define: {
					'process.env.NODE_ENV': '"development"',
					__VUE_OPTIONS_API__: false,
					__VUE_PROD_DEVTOOLS__: false,
					__VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false
				},
				build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'hosts' } }
			});
			await use(output[0].code);
		},
		{ scope: 'worker' }
	],
	site: ({ site, hosts }, use) => {
		site.files['/hosts.js'] = ['text/javascript; charset=utf-8', hosts];
		return use(site);
	}
});

const SCRIPT = '<script src="/hosts.js"></script>';

test("React shows a server's HTML, hydrates it, listens and updates", async ({
	site,
	page,
	calendar
}) => {
	await site.open(`<main>${renderToString(createElement(Timetable))}</main>${SCRIPT}`, {
		strict: false
	});
	await expect(calendar.event('a')).toBeVisible();
	await expect(calendar.day(DAY)).toHaveCSS('height', `${14 * 56}px`);
	const render = await page.evaluateHandle(() => window.startReact());
	await calendar.settle();
	await calendar.event('a').click();
	await expect.poll(() => page.evaluate(() => window.clicked)).toEqual(['a']);
	await render.evaluate((render) => render({ view: 'month' }));
	await expect(calendar.part('title')).toHaveText('March 2026');
	await expect(page.locator('day-calendar.wide')).toContainText('Yoga');
	await expect(calendar.part('error')).toHaveCount(0);
});

test('Vue passes lists and listeners, and `undefined` gives the default', async ({
	site,
	page,
	calendar
}) => {
	await site.open(`<main></main>${SCRIPT}`, { strict: false });
	const props = { events: [YOGA], date: DAY, height: 400, 'hour-height': 40, 'hide-days': [6, 7] };
	const update = await page.evaluateHandle((props) => window.startVue(props), props);
	await expect(calendar.part('calendar')).toHaveCSS('height', '400px');
	await expect(calendar.part('day')).toHaveCount(5);
	await calendar.event('a').click();
	expect(await page.evaluate(() => window.clicked)).toEqual(['a']);

	await update.evaluate((update) =>
		update({ height: undefined, 'hour-height': undefined, 'hide-days': undefined })
	);
	await expect(calendar.part('calendar')).toHaveCSS('height', '600px');
	await expect(calendar.day(DAY)).toHaveCSS('height', `${24 * 56}px`);
	await expect(calendar.part('day')).toHaveCount(7);
	await expect(calendar.part('error')).toHaveCount(0);
});
