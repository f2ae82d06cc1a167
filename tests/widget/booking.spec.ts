import { gzipSync } from 'node:zlib';
import { builtWidget } from '../../scripts/built-widget.js';
import { serve } from '../../scripts/serve.js';
import { bookMoveAndCancel, startBookingSite } from '../support/booking-site.js';
import { expect, test as base } from '../support/test.js';

const test = base.extend({
	/** A page with only the tag and its scripts, under a strict CSP, on another origin than the handler. */
	host: async ({ page }, use) => {
		await builtWidget('widget-booking.js');
		const server = await serve(async ({ url }, response) => {
			if (url.endsWith('.js'))
				return response
					.setHeader('Content-Type', 'text/javascript')
					.end(await builtWidget(url.slice(1)));
			const policy = `default-src 'self' ${site.api}; require-trusted-types-for 'script'; trusted-types 'none'`;
			response.writeHead(200, {
				'Content-Type': 'text/html; charset=windows-1252',
				'Content-Security-Policy': policy
			});
			response.end(
				`<!doctype html><day-booking api="${site.api}"></day-booking><script src="/widget-booking.js"></script><script src="/widget-de.js"></script>`
			);
		});
		const site = await startBookingSite(`${server.origin}/book`);
		await page.goto(server.origin);
		await use(site);
		await page.close();
		await Promise.all([server.close(), site.close()]);
	}
});

test.use({ timezoneId: 'America/New_York' });

test('a guest books, moves by the mail’s link and cancels, and the desk sees each step', async ({
	page,
	host
}) => {
	await bookMoveAndCancel(page, host, 'day-booking', (link) => page.goto(link));
});

test('attributes and properties change the service and the language', async ({ page, host }) => {
	await expect(page.locator('day-booking')).toHaveJSProperty('api', host.api);
	await page.locator('day-booking').evaluate((element) => {
		element.setAttribute('locale', 'de');
		Object.assign(element, { service: 'class', timezone: 'UTC' });
	});
	await expect(page.locator('[part~=booking-slot]')).toHaveText('18:00 Noch 3 Plätze');
});

test('the script is at most 60 kB gzipped', async () => {
	expect(gzipSync(await builtWidget('widget-booking.js')).length).toBeLessThanOrEqual(60_000);
});
