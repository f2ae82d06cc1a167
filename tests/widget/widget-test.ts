import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { widgetFolder } from '../../scripts/built-widget.js';
import { filesOf, serve } from '../../scripts/serve.js';
import { CalendarDriver } from '../support/calendar-driver.js';
import { test as base } from '../support/test.js';

interface Site {
	/** The other origin, which serves the widget's files, `files` and `/api`. */
	other: string;
	/** Further files to serve, by path. */
	files: Record<string, [type: string, content: string]>;
	/** Every request so far. */
	requests: { url: string; headers: Record<string, unknown> }[];
	/** Runs before each request is answered. It may wait, or return a status to answer with. */
	intercept?: (url: string) => unknown;
	/** Shows a page that loads the built widget. Unless `foreign`, all is from its own origin. */
	open(
		body: string,
		options?: { foreign?: boolean; css?: string; strict?: boolean }
	): Promise<void>;
}

const TRUSTED_TYPES = "require-trusted-types-for 'script'; trusted-types 'none'";

/** `test` on pages that have only the built widget, under a strict CSP and not in UTF-8. */
export const test = base.extend<{ entry: string; site: Site; script: string }, { widget: string }>({
	entry: ['widget.js', { option: true }],
	widget: [({}, use) => widgetFolder().then(use), { scope: 'worker', timeout: 120_000 }],
	script: ({ widget }, use) => use(readFileSync(join(widget, 'widget.js'), 'utf8')),
	calendar: ({ page }, use) => use(new CalendarDriver(page, '')),
	site: async ({ page, entry, widget, restServer }, use) => {
		let policy = '';
		const start = () =>
			serve(async (request, response) => {
				const { url = '', headers, method } = request;
				for (const name of ['Origin', 'Methods', 'Headers'])
					response.setHeader(`Access-Control-Allow-${name}`, '*');
				if (method === 'OPTIONS') return response.end();
				site.requests.push({ url, headers });
				const status = await site.intercept?.(url);
				if (typeof status === 'number') return response.writeHead(status).end();
				if (url.startsWith('/api/')) return restServer.handle(request, response);
				if (!site.files[url]) return filesOf(widget)(request, response);
				const [type, content] = site.files[url];
				response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy });
				response.end(content);
			});
		const [own, other] = await Promise.all([start(), start()]);
		const site: Site = {
			other: other.origin,
			files: {},
			requests: [],
			async open(body, { foreign = false, css = '', strict = true } = {}) {
				const from = foreign ? other.origin : '';
				const type = entry === 'widget.js' ? '' : 'type="module"';
				policy = strict ? `default-src 'self' ${other.origin}; ${TRUSTED_TYPES}` : '';
				site.files['/page.css'] = ['text/css', css];
				site.files['/'] = [
					'text/html; charset=windows-1252',
					`<!doctype html><link rel="stylesheet" href="/page.css"><body>${body}<script ${type} src="${from}/${entry}?v=1"></script>`
				];
				await page.goto(own.origin);
			}
		};
		await use(site);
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
