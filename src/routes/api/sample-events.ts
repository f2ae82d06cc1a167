import { dayToIso, startOfWeek } from '$lib/core/day.js';
import type { Zone } from '$lib/core/zone.js';
import { parseTime, type EventInput } from 'daytide/core';
import { PROJECT_WEEKS, ROUTINE } from './studio-week.js';

const WEEKS_BEFORE = 6;
const WEEKS_AFTER = 9;

/** A design studio's events in the weeks around a time, in a zone's wall time. */
export function sampleEvents(zone: Zone, around: Date): EventInput[] {
	const events: EventInput[] = [];
	const thisMonday = startOfWeek(zone.dayOf(+around), 1);
	for (let week = -WEEKS_BEFORE; week <= WEEKS_AFTER; week++) {
		const monday = thisMonday + week * 7;
		const { timed, allDay } = PROJECT_WEEKS.at(week % PROJECT_WEEKS.length)!;
		for (const [offset, from, to, title, category, rest] of [...timed, ...ROUTINE]) {
			const day = monday + offset;
			const start = zone.instantAt(day, parseTime(from));
			const end = zone.instantAt(to > from ? day : day + 1, parseTime(to));
			events.push({ title, category, start, end, ...rest });
		}
		for (const [offset, length, title, category] of allDay) {
			const day = monday + offset;
			events.push({ title, category, start: dayToIso(day), end: dayToIso(day + length) });
		}
	}
	return events.map((event, index) => ({ id: `sample-${index}`, ...event }));
}
