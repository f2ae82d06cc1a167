import { DAY_MINUTES, DAY_MS, MINUTE_MS, type Day } from '../core/day.js';
import { show } from '../core/errors.js';
import type { TimeInput } from '../core/event.js';
import type { Zone } from '../core/zone.js';
import { readDailyHours, type WorkingHours } from '../rules/hours.js';
import { violationsOf, type Rule, type RuleContext } from '../rules/rule.js';
import { workingHoursOnly } from '../rules/working-hours.js';
import { readPeriod } from './appointments/input.js';

/** Which free slots are wanted; a date alone as `to` includes that day. */
export interface SlotQuery {
	from: TimeInput;
	to: TimeInput;
	/** Minutes. */
	duration: number;
	/** Minutes between starts; the duration by default. */
	step?: number;
	resourceId?: string | number;
}

/** A stretch that can be booked, as UTC ISO text; spread it into `createAppointment`. */
export interface FreeSlot {
	startsAt: string;
	endsAt: string;
	resourceId?: string;
}

/** A checked query, in epoch milliseconds and minutes. */
export interface SlotSearch {
	from: number;
	to: number;
	duration: number;
	step: number;
	resourceId?: string;
}

const MAX_DAYS = 367;
const MAX_STARTS = 50_000;

/** Reads a query, and refuses one that is too wide to answer quickly. */
export function readSlotQuery(query: SlotQuery, zone: Zone): SlotSearch {
	const { from, to } = readPeriod({ from: query?.from, to: query?.to }, zone);
	const duration = readMinutes(query.duration, 'duration');
	// A form or a URL leaves an unused field empty.
	const step = String(query.step ?? '').trim() ? readMinutes(query.step, 'step') : duration;
	if (to - from > MAX_DAYS * DAY_MS || (to - from) / MINUTE_MS / step > MAX_STARTS) {
		const limit = `a year, or more than ${MAX_STARTS} steps`;
		throw new RangeError(`from and to are more than ${limit}, apart: ask for less at a time`);
	}
	return {
		from,
		to,
		duration,
		step,
		resourceId: String(query.resourceId ?? '').trim() || undefined
	};
}

/** The slots from now on that lie within working hours and that the rules would let through. */
export function freeSlots<T>(
	{ from, to, duration, step, resourceId }: SlotSearch,
	rules: readonly Rule<T>[],
	context: RuleContext<T>,
	zone: Zone
): FreeSlot[] {
	const all = [workingHoursOnly as Rule<T>, ...rules];
	const startsOn = startsByDay(context.workingHours, step, zone);
	const first = Math.max(from, +context.now);
	const place = resourceId ? { resourceId } : {};
	const slots: FreeSlot[] = [];
	for (let day = zone.dayOf(first) - 1; day <= zone.dayOf(to); day++) {
		for (const at of startsOn(day)) {
			const [start, end] = [new Date(at), new Date(at + duration * MINUTE_MS)];
			if (at < first || +end > to) continue;
			const event = { id: '', title: '', start, end, status: 'tentative' as const, ...place };
			const violations = violationsOf(all, { type: 'create', event }, context);
			// A broken rule would otherwise look like a full calendar.
			const broken = violations.find(({ cause }) => cause);
			if (broken) throw new Error(broken.message, { cause: broken.cause });
			if (violations.some(({ severity }) => severity === 'error')) continue;
			slots.push({ startsAt: start.toISOString(), endsAt: end.toISOString(), ...place });
		}
	}
	return slots;
}

// Starts are wall times counted from opening, so they stay put over a clock change, and whatever
// `from` is. A time that the clocks skip is not offered, and one that they repeat is offered twice.
function startsByDay(
	hours: WorkingHours | undefined,
	step: number,
	zone: Zone
): (day: Day) => number[] {
	const [opens, length] = shiftOf(hours, zone);
	return (day) => {
		const starts = new Set<number>();
		for (let minute = 0; minute < length; minute += step) {
			const wall = day * DAY_MS + Math.round((opens + minute) * MINUTE_MS);
			for (const near of [wall - DAY_MS, wall + DAY_MS]) {
				const at = wall - zone.offsetAt(near);
				if (zone.toWall(at) === wall) starts.add(at);
			}
		}
		return [...starts].sort((a, b) => a - b);
	};
}

function shiftOf(hours: WorkingHours | undefined, zone: Zone): [opens: number, length: number] {
	if (!hours) return [0, DAY_MINUTES];
	const parts = readDailyHours({ start: hours.start, end: hours.end }, zone, 'workingHours')(0);
	return [parts.at(-1)?.from ?? 0, parts.reduce((sum, { from, to }) => sum + to - from, 0)];
}

function readMinutes(value: unknown, name: string): number {
	const minutes = typeof value === 'string' ? +value : value;
	if (typeof minutes === 'number' && minutes >= 1 && minutes <= MAX_DAYS * DAY_MINUTES)
		return minutes;
	throw new RangeError(`${name} is ${show(value)}: pass minutes, such as 30, up to a year`);
}
