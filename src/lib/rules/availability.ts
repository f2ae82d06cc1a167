import { DAY_MINUTES, MINUTE_MS, type Day } from '../core/day.js';
import type { Placement } from '../core/event.js';
import type { Formats } from '../core/formats.js';
import type { CalendarLabels } from '../core/labels.js';
import { daysOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import type { BlockedSlot, Minutes } from './hours.js';
import { refuseIf, type Rule } from './rule.js';

/** A blocked slot on one day. */
export interface BlockedMinutes extends Minutes {
	slot: BlockedSlot;
}

/** What the calendar's own props say may be booked. */
export interface Availability {
	readonly disabledDays: ReadonlySet<Day>;
	readonly minDuration: number;
	readonly maxDuration: number;
	blockedOn(day: Day, resourceId?: string): BlockedMinutes[];
}

/** The words and the zone in which a rule speaks. */
export interface Wording {
	readonly zone: Zone;
	readonly formats: Formats;
	readonly labels: CalendarLabels;
}

// Weekly slots show within a week and dated ones are near at hand; this bounds a years-long event.
const MAX_DAYS_CHECKED = 800;

/** Whether two placements are the same time and resource. */
export function samePlace(a: Placement, b: Placement | undefined): boolean {
	return (
		!!b &&
		+a.start === +b.start &&
		+a.end === +b.end &&
		!a.allDay === !b.allDay &&
		a.resourceId === b.resourceId
	);
}

/** The rules behind `blockedSlots`, `disabledDates`, `minDuration` and `maxDuration`. */
export function availabilityRules<T>(limits: Availability, wording: Wording): Rule<T>[] {
	const lengthOf = ({ start, end }: Placement): number => (+end - +start) / MINUTE_MS;
	return [
		{
			id: 'availability',
			// An event that already sits on closed time may still be renamed.
			evaluate: ({ event, previous }) =>
				refuseIf(!samePlace(event, previous) && obstacleTo(event, limits, wording))
		},
		{
			id: 'duration',
			evaluate({ event, previous }) {
				const { minDuration, maxDuration } = limits;
				const { labels, formats } = wording;
				const length = lengthOf(event);
				if (event.allDay || (previous && !previous.allDay && lengthOf(previous) === length)) {
					return { passed: true };
				}
				return refuseIf(
					length < minDuration
						? labels.tooShort(formats.duration(minDuration))
						: length > maxDuration && labels.tooLong(formats.duration(maxDuration))
				);
			}
		}
	];
}

function obstacleTo(
	event: Placement,
	limits: Availability,
	{ zone, labels }: Wording
): string | undefined {
	const days = daysOf(event, zone);
	for (let day = days.start; day < Math.min(days.end, days.start + MAX_DAYS_CHECKED); day++) {
		if (limits.disabledDays.has(day)) return labels.unavailable;
		const start = zone.minuteOf(+event.start, day);
		const end = Math.max(zone.minuteOf(+event.end - 1, day), start);
		// An all-day event takes no particular hour, so only a whole closed day stops it.
		const hit = limits
			.blockedOn(day, event.resourceId)
			.find(({ from, to }) =>
				event.allDay ? to - from === DAY_MINUTES : start < to && end >= from
			);
		if (hit)
			return hit.slot.label ? `${labels.unavailable}: ${hit.slot.label}` : labels.unavailable;
	}
}
