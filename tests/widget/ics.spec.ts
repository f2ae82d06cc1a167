import { builtWidget } from '../../scripts/built-widget.js';
import { serve } from '../../scripts/serve.js';
import { toICal } from '../../src/lib/ical.js';
import { expect } from '../support/test.js';
import { tag, test, YOGA } from './widget-test.js';

const TRUSTED = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

for (const [name, policy, attributes, foreign] of [
	["under default-src 'self'", "default-src 'self'", 'defer', false],
	['under Trusted Types', TRUSTED, '', false],
	['from a module script', "default-src 'self'", 'type="module"', false],
	[
		'by nonce from an origin without CORS',
		"default-src 'self'; script-src 'nonce-abc'",
		'nonce="abc"',
		true
	]
] as const) {
	test(`the parser loads on use, once, and again after a failure, ${name}`, async ({
		page,
		script,
		calendar,
		problems
	}) => {
		problems.allow(/404|TrustedScriptURL/);
		const files = { '/js/widget.js?v=2': script, '/feed.ics': toICal([YOGA]) };
		const asked = [];
		const start = () =>
			serve(({ url, headers }, response) => {
				asked.push({ url, key: headers['x-key'] });
				const type = url === '/' ? 'html' : url.includes('.js') ? 'javascript' : 'calendar';
				response.writeHead(files[url] ? 200 : 404, {
					'Content-Type': `text/${type}`,
					'Content-Security-Policy': policy
				});
				response.end(files[url]);
			});
		const [own, other] = await Promise.all([start(), start()]);
		const parser = '/js/widget-ical.js?v=2';
		const requests = (path) => asked.filter(({ url }) => url === path);
		const setFeed = (ics) =>
			page
				.locator('day-calendar')
				.evaluateAll((all, ics) => all.forEach((one) => (one.ics = ics)), ics);
		files['/'] =
			`<!doctype html>${tag(`headers='{"X-Key":"k"}'`)}${tag()}<script ${attributes} src="${foreign ? other.origin : ''}/js/widget.js?v=2"></script>`;
		try {
			await page.goto(own.origin);
			await expect(calendar.part('calendar')).toHaveCount(2);
			expect(requests(parser)).toHaveLength(0);

			await setFeed('/feed.ics');
			await expect(calendar.part('error')).toContainText([/widget-ical\.js/, /widget-ical\.js/]);
			expect(requests(parser)).toHaveLength(1);

			files[parser] = await builtWidget('widget-ical.js');
			for (const widget of await page.locator('day-calendar').all()) {
				await widget.getByRole('button', { name: 'Retry' }).click();
			}
			await expect(calendar.event('a')).toHaveCount(2);
			await expect(calendar.part('error')).toHaveCount(0);
			expect(requests('/feed.ics').map(({ key }) => key)).toEqual(['k', undefined]);

			const errors = await page.evaluateHandle(() => {
				const heard = [];
				document.addEventListener('error', ({ detail }) => heard.push(detail));
				return heard;
			});
			await page
				.locator('day-calendar')
				.first()
				.evaluate((one) => (one.api = '/gone'));
			await setFeed('/gone.ics');
			await expect(calendar.part('error')).toContainText([/Could not load/, /Could not load/]);
			expect(await errors.evaluate((all) => all.map(({ name, status }) => [name, status]))).toEqual(
				Array(2).fill(['RequestError', 404])
			);
			expect(requests(parser)).toHaveLength(2);
		} finally {
			await page.close();
			await Promise.all([own.close(), other.close()]);
		}
	});
}
