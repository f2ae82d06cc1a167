import { DAY_MINUTES, dayToDate, dayToIso, type Day } from '../core/day.js';
import { EventInputError, show, toError } from '../core/errors.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { inputError, idOf, readEvent } from '../core/read-event.js';
import { dayOf, readMoment } from '../core/read-time.js';
import { parseTime, readWeekdays } from '../core/time-of-day.js';
import type { Zone } from '../core/zone.js';
import { WEEKDAYS } from '../recurrence/rule.js';

/** A timetable entry: an event's display fields, its times of day and how it repeats. */
export interface RecurringEvent<T = EventData> extends Omit<
	EventInput<T>,
	'start' | 'end' | 'allDay' | 'rrule' | 'overrides' | 'seriesId' | 'originalStart'
> {
	/** Such as `07:00` or `7:00 AM`. */
	startTime: string;
	/** One that is earlier than `startTime` is on the next day. */
	endTime: string;
	/** `weekly` by default. */
	frequency?: 'daily' | 'weekly' | 'monthly';
	/** The number of days, weeks or months between repeats, counted from `startDate`. */
	interval?: number;
	/** From 1 (Monday) to 7; that of `startDate` by default. */
	dayOfWeek?: number | readonly number[];
	/** 1 by default; a month that is too short uses its last day. */
	dayOfMonth?: number;
	/** The first possible day; without it the entry has always repeated. */
	startDate?: string | Date;
	/** The last possible day. */
	until?: string | Date;
	/** How many occurrences there are from `startDate`. */
	count?: number;
}

/** A parsed entry: an all-day series of its dates, and its times in minutes from midnight. */
export interface Entry<T> {
	dates: TimelineEvent<T>;
	from: number;
	to: number;
}

const RULE_FIELDS = [
	'startTime',
	'endTime',
	'frequency',
	'interval',
	'dayOfWeek',
	'dayOfMonth',
	'startDate',
	'until',
	'count'
] as const;

type RuleField = (typeof RULE_FIELDS)[number];

/** Reads an entry, which starts on `earliest` if it names no day; throws an `EventInputError`. */
export function readEntry<T>(
	entry: RecurringEvent<T>,
	zone: Zone,
	earliest: Day,
	mondayStart: boolean
): Entry<T> {
	if (!entry || typeof entry !== 'object') {
		throw new EventInputError(undefined, 'entry', `is ${show(entry)}, not an object`);
	}
	const id = idOf(entry);
	function fail(field: RuleField, problem: string): never {
		throw inputError(entry, field, problem);
	}
	function read<V>(field: RuleField, reader: (text: string) => V): V | undefined {
		try {
			// Forms and databases give empty text or null for a field that is not set.
			return String(entry[field] ?? '').trim() ? reader(entry[field] as string) : undefined;
		} catch (error) {
			fail(field, toError(error).message.trim());
		}
	}
	const readDate = (value: unknown): Day => dayOf(readMoment(value), zone);

	const from = read('startTime', parseTime) ?? fail('startTime', 'is missing');
	const to = read('endTime', parseTime) ?? from + 60;
	const frequency = read('frequency', readFrequency) ?? 'WEEKLY';
	const interval = read('interval', readCount) ?? 1;
	const count = read('count', readCount);
	const first = read('startDate', readDate);
	const last = read('until', readDate);
	const weekdays = read('dayOfWeek', readDayNames);
	const date = read('dayOfMonth', (value) => readCount(value, 31));

	if (first === undefined) {
		if (interval > 1 || count)
			fail(count ? 'count' : 'interval', 'needs a startDate to count from');
		if (frequency === 'WEEKLY' && !weekdays) fail('dayOfWeek', 'is missing: give 1 (Monday) to 7');
	} else if (last !== undefined && last < first) {
		fail('until', `${show(entry.until)} is before its startDate`);
	}
	if (frequency === 'MONTHLY' && weekdays && !date) {
		fail('dayOfWeek', 'does not apply to a monthly entry: give dayOfMonth');
	}

	let rrule = `FREQ=${frequency};INTERVAL=${interval};WKST=${mondayStart ? 'MO' : 'SU'}`;
	if (frequency === 'MONTHLY') rrule += `;BYMONTHDAY=${date ?? 1},-1;BYSETPOS=1`;
	else if (weekdays) rrule += `;BYDAY=${weekdays}`;
	if (count) rrule += `;COUNT=${count}`;
	if (last !== undefined) rrule += `;UNTIL=${dayToIso(last)}`;

	const start = dayToDate(first ?? earliest);
	const input = { ...entry, id, start, end: undefined, allDay: true, rrule, overrides: undefined };
	for (const field of RULE_FIELDS) delete (input as Partial<RecurringEvent<T>>)[field];
	return { dates: readEvent<T>(input, zone), from, to: to < from ? to + DAY_MINUTES : to };
}

function readFrequency(value: string): string {
	const name = String(value).trim().toUpperCase();
	if (/^(DAI|WEEK|MONTH)LY$/.test(name)) return name;
	throw new RangeError(`${show(value)} is not daily, weekly or monthly`);
}

function readCount(value: string, max: number = 1e9): number {
	if (Number.isInteger(+value) && +value >= 1 && +value <= max) return +value;
	throw new RangeError(`${show(value)} is not a whole number from 1 to ${max}`);
}

function readDayNames(value: unknown): string {
	// An array converts to text with commas, so this reads both [1, 3] and "1, 3".
	const days = String(value).match(/[^\s,;]+/g) ?? [value];
	return readWeekdays(days as number[], '')
		.map((day) => WEEKDAYS[day - 1])
		.join();
}
