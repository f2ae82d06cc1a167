import { createRestAdapter, type CalendarAdapter } from 'daytide';

/** The visitor's own calendar on the demo's API. */
export function createDemoAdapter(): CalendarAdapter {
	return createRestAdapter({
		baseUrl: '/api',
		// The server lays out the sample events around today in the visitor's zone.
		headers: { 'Time-Zone': Intl.DateTimeFormat().resolvedOptions().timeZone }
	});
}
