import type { CalendarDriver } from './calendar-driver.js';
import { mountPlanner } from './editing.js';
import type { Props } from './page/harness.svelte.js';

/** Mounts a calendar that offers every view, and waits for the code of its resources and shading. */
export async function mountView(calendar: CalendarDriver, view: string, props: Props = {}) {
	await calendar.open();
	await mountPlanner(calendar, props);
	await calendar.set(({ allViews }, _, view) => ({ views: allViews, view }), view);
	await calendar.page.locator('[data-scroller]').waitFor();
	await calendar.page.getByRole('progressbar').waitFor({ state: 'detached' });
}

/** A resource's column in a planner, or its row in a timeline. */
export function slotsOf({ page }: CalendarDriver, id: string) {
	return page.locator(`:is(.dt-column, .dt-track-row)[data-resource-id="${id}"]`);
}

/** An event's box in one resource. */
export function boxIn(calendar: CalendarDriver, resourceId: string, eventId: string) {
	return slotsOf(calendar, resourceId).locator(`[data-event-id="${eventId}"]`);
}

/** The middle of a date's column in a resource's row of a timeline. */
export async function cellAt(calendar: CalendarDriver, resourceId: string, date: string) {
	const row = (await slotsOf(calendar, resourceId).boundingBox())!;
	const day = (await calendar.day(date).boundingBox())!;
	return { x: day.x + day.width / 2, y: row.y + 24 };
}

/** The id, start (UTC) and resources of each changed event so far. */
export async function assignments(calendar: CalendarDriver) {
	return (await calendar.calls('oneventchange')).map(
		([{ event }]) =>
			`${event.id} ${event.start.toISOString().slice(8, 16)} ${event.resourceIds ?? event.resourceId}`
	);
}
