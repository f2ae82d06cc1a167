import { fillsDay, type BlockedSlot, type Minutes } from '../availability/hours.js';
import type { Schedule } from '../availability/schedule.js';
import { DAY_MINUTES, type Day } from '../core/day.js';
import type { Track } from './track.js';

/** The kinds of closed time, from the quietest to the strongest. A holiday is a blocked slot that takes all the visible hours. */
const KINDS = ['off', 'blocked', 'disabled', 'holiday'] as const;

/** Closed time on a track, in pixels. */
export interface ClosedRange {
	from: number;
	to: number;
	kind: (typeof KINDS)[number];
	slot?: BlockedSlot;
}

/** Where closed time comes from. */
export interface ClosedTime {
	/** The visible hours. */
	from: number;
	to: number;
	schedule: Schedule | undefined;
	disabledDays: Pick<ReadonlySet<Day>, 'has'>;
}

const WHOLE_DAY = { from: 0, to: DAY_MINUTES };

/**
 * Returns a resource's closed time along a track, joined across days and in the order of painting.
 * Day columns show only days that are wholly closed, and week columns leave out off-hours too.
 */
export function closedRanges(
	{ days, scale, unit }: Track,
	{ schedule, disabledDays, ...visible }: ClosedTime,
	resourceId?: string
): ClosedRange[] {
	const ranges: ClosedRange[] = [];
	const latest = new Map<unknown, ClosedRange>();
	const hasHours = unit === 'hour';

	days.forEach((day, index) => {
		const add = (minutes: Minutes, kind: ClosedRange['kind'], slot?: BlockedSlot): void => {
			const from = index * scale.length + scale.offsetOf(minutes.from);
			const to = index * scale.length + scale.offsetOf(minutes.to);
			if (to <= from) return;
			const last = latest.get(slot ?? kind);
			if (last?.to === from) last.to = to;
			else latest.set(slot ?? kind, ranges[ranges.push({ from, to, kind, slot }) - 1]);
		};
		// A day outside `validRange` is closed from its evening to its morning.
		if (disabledDays.has(day) && !schedule?.isDisabled(day)) add(scale, 'disabled');
		if (!schedule) return;
		for (const date of hasHours && scale.to > DAY_MINUTES ? [day, day + 1] : [day]) {
			const shift = (date - day) * DAY_MINUTES;
			const onAxis = ({ from, to }: Minutes): Minutes =>
				hasHours ? { from: from + shift, to: to + shift } : scale;
			const off = unit === 'week' ? [] : schedule.offHoursOn(date, resourceId);
			if (hasHours || fillsDay(off)) for (const minutes of off) add(onAxis(minutes), 'off');
			if (schedule.isDisabled(date)) add(onAxis(WHOLE_DAY), 'disabled');
			for (const { slot, ...minutes } of schedule.blockedOn(date, resourceId)) {
				const isHoliday =
					minutes.from <= visible.from && minutes.to >= Math.min(visible.to, DAY_MINUTES);
				const kind = slot.kind === 'offHours' ? 'off' : isHoliday ? 'holiday' : 'blocked';
				if (hasHours || isHoliday) add(onAxis(minutes), kind, slot);
			}
		}
	});
	// A short slot goes over a long one, and a slot over plain off-hours, so that its label shows.
	return ranges.sort(
		(a, b) =>
			KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
			+!!a.slot - +!!b.slot ||
			a.from - b.from ||
			b.to - a.to
	);
}
