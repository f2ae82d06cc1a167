import { DAY_MINUTES, DAY_MS, dayToIso, type Day } from '../../core/day.js';
import type { Placement } from '../../core/event.js';
import { shifted, wholeDays } from '../../core/shift.js';
import { daysOf } from '../../core/span.js';
import type { Zone } from '../../core/zone.js';

/** What the date and time fields hold; an all-day event's end date is its last day. */
export interface Times {
	allDay: boolean;
	startDate: string;
	startTime: string;
	endDate: string;
	endTime: string;
}

/** The day in a date field, or `NaN`. */
export function dayIn(date: string): Day {
	return /^[1-9]\d{3}-/.test(date) ? Date.parse(date) / DAY_MS : NaN;
}

/** The fields for a place, in a zone. */
export function timesFor(place: Placement, zone: Zone): Times {
	if (place.allDay) {
		const { start, end } = daysOf(place, zone);
		const [startDate, endDate] = [dayToIso(start), dayToIso(end - 1)];
		return { allDay: true, startDate, startTime: '09:00', endDate, endTime: '10:00' };
	}
	const [[startDate, startTime], [endDate, endTime]] = [place.start, place.end].map((date) =>
		new Date(zone.toWall(+date)).toISOString().slice(0, -8).split('T')
	);
	return { allDay: false, startDate, startTime, endDate, endTime };
}

/** The place that fields say, or the label for their fault; an edge that reads as in `base` keeps its instant. */
export function placeIn(
	times: Times,
	base: Placement,
	zone: Zone
): Placement | 'incompleteTime' | 'endBeforeStart' {
	const [from, to] = [wallOf(times, 'start'), wallOf(times, 'end')];
	if (isNaN(from + to)) return 'incompleteTime';
	if (times.allDay)
		return to < from ? 'endBeforeStart' : wholeDays(from / DAY_MINUTES, to / DAY_MINUTES + 1);
	const shown = timesFor(base, zone);
	const [start, end] = (['start', 'end'] as const).map((edge) =>
		!base.allDay && wallOf(times, edge) === wallOf(shown, edge)
			? base[edge]
			: new Date(zone.instantAt(0, wallOf(times, edge)))
	);
	const isAsBefore = start === base.start && end === base.end;
	return end > start || isAsBefore ? { start, end, allDay: false } : 'endBeforeStart';
}

/** `base` at the start that the fields say, as long as it was; nothing while they are incomplete. */
export function movedTo(times: Times, base: Placement, zone: Zone): Placement | undefined {
	const minutes = wallOf(times, 'start') - wallOf(timesFor(base, zone), 'start');
	if (isNaN(minutes) || times.allDay !== !!base.allDay) return;
	return times.allDay
		? shifted(base, minutes / DAY_MINUTES, 0, zone)
		: shifted(base, 0, minutes, zone);
}

/** The fields with all-day switched; an end at midnight belongs to the day before. */
export function withAllDay(times: Times, allDay: boolean): Times {
	const last = dayIn(times.endDate) + (allDay ? -1 : 1);
	const shifts = times.endTime === '00:00' && last >= dayIn(times.startDate);
	return { ...times, allDay, endDate: shifts ? dayToIso(last) : times.endDate };
}

function wallOf(times: Times, edge: 'start' | 'end'): number {
	const [hour, minute] = (times.allDay ? '0:0' : times[`${edge}Time`]).split(':');
	return dayIn(times[`${edge}Date`]) * DAY_MINUTES + +hour * 60 + +minute;
}
