import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { widgetFolder } from '../../scripts/built-widget.js';
import { serve } from '../../scripts/serve.js';
import { CalendarDriver } from '../support/calendar-driver.js';
import { test as base } from '../support/test.js';

interface Site {
	/** The other origin, which serves `/widget.js` and `/api`. */
	other: string;
	/** Shows a page that loads the built widget; unless `foreign`, all is from its own origin. */
	open(body: string, options?: { foreign?: boolean; css?: string }): Promise<void>;
}

const TRUSTED_TYPES = "require-trusted-types-for 'script'; trusted-types 'none'";

/** `test` on pages that have only the built widget, under a strict CSP and not in UTF-8. */
export const test = base.extend<{ site: Site; script: string }, { widget: string }>({
	widget: [({}, use) => widgetFolder().then(use), { scope: 'worker', timeout: 120_000 }],
	script: ({ widget }, use) => use(readFileSync(join(widget, 'widget.js'), 'utf8')),
	calendar: ({ page }, use) => use(new CalendarDriver(page, '')),
	site: async ({ page, widget, restServer }, use) => {
		const built = (name: string) => readFileSync(join(widget, name), 'utf8');
		const files: Record<string, [type: string, content: string]> = {
			'/widget.js': ['text/javascript', built('widget.js')],
			'/widget-de.js': ['text/javascript', built('widget-de.js')],
			'/widget-pl.js': ['text/javascript', built('widget-pl.js')]
		};
		let policy = '';
		const start = () =>
			serve((request, response) => {
				for (const name of ['Origin', 'Methods', 'Headers'])
					response.setHeader(`Access-Control-Allow-${name}`, '*');
				if (request.method === 'OPTIONS') return response.end();
				if (request.url?.startsWith('/api/')) return restServer.handle(request, response);
				const [type, content] = files[request.url!] ?? ['text/plain', ''];
				response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy });
				response.end(content);
			});
		const [own, other] = await Promise.all([start(), start()]);
		await use({
			other: other.origin,
			async open(body, { foreign = false, css = '' } = {}) {
				const from = foreign ? other.origin : '';
				policy = `default-src 'self' ${from}; ${TRUSTED_TYPES}`;
				files['/page.css'] = ['text/css', css];
				files['/'] = [
					'text/html; charset=windows-1252',
					`<!doctype html><link rel="stylesheet" href="/page.css"><body>${body}<script src="${from}/widget.js"></script>`
				];
				await page.goto(own.origin);
			}
		});
		await page.close();
		await Promise.all([own.close(), other.close()]);
	}
});

export const DAY = '2026-03-04';
export const YOGA = { id: 'a', title: 'Yoga', start: `${DAY}T10:00Z`, end: `${DAY}T11:00Z` };

/** A widget on the day of `YOGA`, tall enough to need no scrolling. */
export const tag = (attributes = '') =>
	`<day-calendar date="${DAY}" ${attributes} height="auto"></day-calendar>`;
export const listed = `events='${JSON.stringify([YOGA])}'`;
