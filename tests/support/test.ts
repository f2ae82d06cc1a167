import { test as base, expect } from '@playwright/test';
import { filesOf, serve } from '../../scripts/serve.js';
import { builtPage } from './built-page.js';
import { CalendarDriver } from './calendar-driver.js';
import { PageProblems } from './page-problems.js';
import { RestServer } from './rest-server.js';

export { expect };

interface Fixtures {
	calendar: CalendarDriver;
	restServer: RestServer;
	problems: PageProblems;
}

/** Playwright's `test`, with a calendar to mount, an API to feed it, and a watch on the console. */
export const test = base.extend<Fixtures, { harness: string }>({
	harness: [
		({}, use) => builtPage(new URL('page', import.meta.url), { dev: true }).then(use),
		{ scope: 'worker', timeout: 300_000 }
	],

	problems: [
		async ({ context }, use) => {
			const problems = new PageProblems(context);
			await use(problems);
			expect(problems.unexpected, 'errors and warnings in the page').toEqual([]);
		},
		{ auto: true }
	],

	restServer: async ({ problems }, use) => {
		// Chromium logs every refusal, and these are the ones that the test asked for.
		problems.allow(/^Failed to load resource: the server responded.*\/api\/events/);
		await use(new RestServer());
	},

	calendar: async ({ page, restServer, harness }, use) => {
		const files = filesOf(harness);
		const server = await serve((request, response) =>
			request.url?.startsWith(`${restServer.baseUrl}/`)
				? restServer.handle(request, response)
				: files(request, response)
		);
		await use(new CalendarDriver(page, server.origin));
		// A request still under way would otherwise be logged as a broken connection.
		await page.close();
		await server.close();
	}
});
