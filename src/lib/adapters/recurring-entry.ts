import { DAY_MINUTES, MINUTE_MS, dayToDate, dayToIso, type Day } from '../core/day.js';
import { EventInputError, show, toError } from '../core/errors.js';
import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
import { inputError, idOf, readEvent } from '../core/read-event.js';
import { dayOf, instantOf, isDateAlone, readMoment } from '../core/read-time.js';
import { parseTime, readWeekdays } from '../core/time-of-day.js';
import { zoneOr, type Zone } from '../core/zone.js';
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
	/** By date, the fields of one occurrence that differ, or `null` to leave it out. */
	overrides?: Readonly<Record<string, Override<T> | null>>;
}

/** A change to one occurrence; `start` moves it to another day. */
type Override<T> = Partial<EventInput<T> & Pick<RecurringEvent<T>, 'startTime' | 'endTime'>>;

/** Wall minutes from a day's midnight. */
export interface Times {
	from: number;
	to: number;
}

/** An entry as an all-day series of its dates, and its usual times. */
export interface Entry<T> extends Times {
	dates: TimelineEvent<T>;
	/** The times of the occurrences that have an override, by their original day. */
	changedTimes: Map<Day, Times>;
	/** One for each override that cannot be read. */
	errors: Error[];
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
	const times = { from, to: to < from ? to + DAY_MINUTES : to };
	const result: Entry<T> = {
		...times,
		dates: readEvent<T>(input, zone),
		changedTimes: new Map(),
		errors: []
	};
	if (entry.overrides) addOverrides(result, entry, zoneOr(result.dates.timezone, zone));
	return result;
}

/** Gives the series of dates its overrides, and keeps their times of day apart. */
function addOverrides<T>(entry: Entry<T>, line: RecurringEvent<T>, zone: Zone): void {
	const fail = (problem: string): unknown =>
		entry.errors.push(inputError(line, 'overrides', problem));
	if (typeof line.overrides !== 'object' || Array.isArray(line.overrides))
		return void fail(`is ${show(line.overrides)}, not an object such as { "2026-03-04": null }`);
	const overrides: Record<string, Partial<EventInput<T>> | null> = {};
	for (const [key, override] of Object.entries(line.overrides)) {
		try {
			const day = dayOf(readMoment(key), zone);
			if (override === null) overrides[dayToIso(day)] = null;
			if (override === null || override === undefined) continue;
			if (typeof override !== 'object')
				throw new TypeError(`${show(override)} is not an object or null`);
			const { startTime, endTime, start, end, allDay, ...fields } = override;
			const movedTo = start ? readWallTime(start, zone) : { day };
			const from = startTime ? parseTime(startTime) : (movedTo.minute ?? entry.from);
			const endMinute = endTime
				? parseTime(endTime)
				: end
					? readWallTime(end, zone).minute
					: undefined;
			const to = endMinute ?? from + entry.to - entry.from;
			overrides[dayToIso(day)] = { ...fields, start: dayToIso(movedTo.day) };
			entry.changedTimes.set(day, { from, to: to < from ? to + DAY_MINUTES : to });
		} catch (error) {
			fail(`at ${show(key)}: ${toError(error).message}`);
		}
	}
	entry.dates.overrides = overrides;
}

function readWallTime(value: unknown, zone: Zone): { day: Day; minute?: number } {
	const moment = readMoment(value);
	if (isDateAlone(moment)) return { day: dayOf(moment, zone) };
	const minutes = Math.floor(zone.toWall(instantOf(moment, zone)) / MINUTE_MS);
	const day = Math.floor(minutes / DAY_MINUTES);
	return { day, minute: minutes - day * DAY_MINUTES };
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
