import type { Locator } from '@playwright/test';
import type { CalendarDriver } from './calendar-driver.js';

/** The date of each day on screen. */
export function datesOf(calendar: CalendarDriver) {
	return calendar.part('day').evaluateAll((days) => days.map((day) => day.dataset.date));
}

/** Where each of some parts is drawn in a 24-hour planner, as `date from-to` in quarter hours. */
export function placesOf(parts: Locator) {
	return parts.evaluateAll((nodes) =>
		nodes.map((node) => {
			const day = node.closest<HTMLElement>('[data-date]')!;
			const [column, box] = [day.getBoundingClientRect(), node.getBoundingClientRect()];
			const hour = (y: number) => Math.round(((y - column.top) / column.height) * 96) / 4;
			return `${day.dataset.date} ${hour(box.top)}-${hour(box.bottom)}`;
		})
	);
}
