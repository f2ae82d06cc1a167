import type { Page } from '@playwright/test';
import type { CalendarDriver } from './calendar-driver.js';
import type { MountOptions, Props } from './page/harness.svelte.js';

/** An event of May 2026 in UTC, from times such as `13T10:00`, or days such as `13`. */
export function may(id: string, start: string, end: string, more = {}) {
	const iso = (time: string) => `2026-05-${time}${time.includes('T') ? 'Z' : ''}`;
	return { id, title: id, start: iso(start), end: iso(end), ...more };
}

/** Mounts a planner whose whole day is in sight, with its callbacks logged by their own names. */
export function mountPlanner(calendar: CalendarDriver, props: Props = {}, options?: MountOptions) {
	return calendar.mount(
		(daytide, log, { events = [], ...props }) => ({
			adapter: daytide.createMemoryAdapter(events),
			editor: false,
			height: 860,
			hourHeight: 28,
			oneventclick: log('oneventclick'),
			oneventchange: log('oneventchange'),
			oneventmove: log('oneventmove'),
			...props
		}),
		{ ...options, data: props }
	);
}

/** The props with which that planner opens the built-in editor. */
export const ON = { editor: true, oneventclick: undefined };

/** The button that has just this name. */
export function button(page: Page, name: string) {
	return page.getByRole('button', { name, exact: true });
}

/** A field of the open editor. */
export function field(page: Page, name: string) {
	return page.getByRole('dialog').getByLabel(name, { exact: true });
}

/** The point of a time in May 2026 such as `13T10:00`. */
export function at(calendar: CalendarDriver, time: string, hours?: number[]) {
	const [day, clock] = time.split('T');
	return calendar.point(`2026-05-${day}`, clock, hours);
}

/** The point of a day of May 2026 in the all-day strip. */
export async function inStrip(calendar: CalendarDriver, day: string) {
	const box = await calendar.page.locator('.dt-strip-days').boundingBox();
	return { x: (await at(calendar, `${day}T00:00`)).x, y: box!.y + 10 };
}

/** A point just inside an edge of an event's last piece. */
export async function edge(calendar: CalendarDriver, id: string, side: string) {
	const { x, y, width, height } = (await calendar.event(id).last().boundingBox())!;
	return {
		x: x + ({ left: 2, right: width - 2 }[side] ?? width / 2),
		y: y + ({ top: 1, bottom: height - 2 }[side] ?? height / 2)
	};
}

/** Each change so far, as in `move 13T10:00 13T11:00` (UTC) or `create 13 14` (all-day). */
export function changes(calendar: CalendarDriver) {
	return calendar.page.evaluate(() =>
		(window.harness.calls.oneventchange ?? []).map(([{ kind, event }]) => {
			const text = (date) => (event.allDay ? date.getDate() : date.toISOString().slice(8, 16));
			return `${kind} ${text(event.start)} ${text(event.end)}`;
		})
	);
}

/** Each change so far with its hour (UTC) and resource, as in `move 10 hall`. */
export async function placings(calendar: CalendarDriver) {
	return (await calendar.calls('oneventchange')).map(
		([{ kind, event }]) => `${kind} ${event.start.getUTCHours()} ${event.resourceId}`
	);
}
