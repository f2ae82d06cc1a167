import { serveDemo, type DemoServer } from '../../scripts/demo-server.js';
import { CalendarDriver } from '../support/calendar-driver.js';
import { test as base } from '../support/test.js';

/** `test` on the built demo, with a server and a database for each worker. */
export const test = base.extend<object, { demoServer: DemoServer; demo: string }>({
	demoServer: [
		async ({}, use) => {
			const server = await serveDemo();
			await use(server);
			await server.close();
		},
		{ scope: 'worker', timeout: 600_000 }
	],
	demo: [({ demoServer }, use) => use(demoServer.origin), { scope: 'worker' }],
	baseURL: ({ demo }, use) => use(demo),
	calendar: ({ page, demo }, use) => use(new CalendarDriver(page, demo))
});
