import { dateIn, daysAfter, instantIn } from '../dates.js';
import type { Sample } from './sample-log.js';
import { PROJECT_WEEKS, ROUTINE } from './studio-week.js';

const WEEKS_BEFORE = 6;
const WEEKS_AFTER = 9;

/** A design studio's events in the weeks around a time, in a zone's wall time. */
export function sampleEvents(timezone: string, around: Date): Sample[] {
	const events: Omit<Sample, 'id'>[] = [];
	const today = dateIn(timezone, around);
	const thisMonday = daysAfter(today, -((new Date(today).getUTCDay() + 6) % 7));
	for (let week = -WEEKS_BEFORE; week <= WEEKS_AFTER; week++) {
		const day = (offset: number): string => daysAfter(thisMonday, week * 7 + offset);
		const { timed, allDay } = PROJECT_WEEKS.at(week % PROJECT_WEEKS.length)!;
		for (const [offset, from, to, title, category, rest] of [...timed, ...ROUTINE]) {
			const start = instantIn(timezone, day(offset), from);
			const end = instantIn(timezone, day(to > from ? offset : offset + 1), to);
			events.push({ title, category, ...rest, start, end });
		}
		for (const [offset, length, title, category] of allDay)
			events.push({ title, category, allDay: true, start: day(offset), end: day(offset + length) });
	}
	return events.map((event, index) => ({ ...event, id: `sample-${index}` }));
}
