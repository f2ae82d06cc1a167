import { DAY_MS } from './day.js';
import type { EventInput } from './event.js';
import { instantOf, readMoment } from './read-time.js';
import { getZone } from './zone.js';

/** Instants that bound an event or a whole series in every time zone. */
export interface Bounds {
	from: number;
	to: number;
}

// More than any UTC offset, and more than the default duration of an event without an end.
const SLACK_MS = 3 * DAY_MS;
const SURE_ISO = /^\d{4}-\d\d-(?:[01]\d|2[0-8])(?:T|$)/;
const ANYWHERE: Bounds = { from: -Infinity, to: Infinity };
const PERIOD_DAYS: Record<string, number> = { DAILY: 1, WEEKLY: 7, MONTHLY: 31, YEARLY: 366 };
/** Rules that name nothing but weekdays, which every week and month has. */
const PLAIN_RULE =
	/^(RRULE:)?(((FREQ|COUNT|INTERVAL|WKST)=\w+|BYDAY=((-?[1-4])?[A-Z]{2},?)+)(;|$))+$/;

/**
 * Estimates an event's bounds without parsing or expanding it, so that stores can skip it cheaply.
 * An invalid event is unbounded, so that it gets parsed and reported.
 */
export function roughBounds(input: EventInput<unknown>): Bounds {
	const start = roughInstant(input?.start);
	const length = input?.end ? roughInstant(input.end) - start : 0;
	if (!(start + length >= start) || typeof input.overrides === 'string') return ANYWHERE;
	const { rrule, overrides } = input;
	let from = start;
	let to = start + length;
	if (rrule) for (const rule of [rrule].flat()) to = Math.max(to, lastStart(rule, start) + length);
	for (const key in overrides) {
		const patch = overrides[key];
		if (!patch) continue;
		const moved = roughDay(patch.start ?? key);
		from = Math.min(from, moved);
		to = Math.max(to, patch.end ? roughDay(patch.end) : moved + length);
	}
	return from <= to ? { from: from - SLACK_MS, to: to + SLACK_MS } : ANYWHERE;
}

/** An instant after which a rule starts no occurrence, or `Infinity` if only expanding it would tell. */
function lastStart(rule: string, start: number): number {
	const text = String(rule).toUpperCase();
	const parts = Object.fromEntries(
		text
			.replace('RRULE:', '')
			.split(';')
			.map((part) => part.split('='))
	);
	const { FREQ, UNTIL, COUNT, INTERVAL = 1, BYDAY } = parts as Record<string, string>;
	if (text.split('FREQ').length !== 2) return Infinity;
	if (UNTIL) return roughInstant(UNTIL);
	const days = PERIOD_DAYS[FREQ];
	// Not every month has a 29th to 31st, and the date in the series' zone may be a day off.
	const isLate = (offset: number): boolean => new Date(start + offset * DAY_MS).getUTCDate() > 28;
	const skipsMonths = days > 7 && !BYDAY && [-1, 0, 1].some(isLate);
	if (!days || !(+COUNT > 0) || !PLAIN_RULE.test(text) || skipsMonths) return Infinity;
	const perPeriod = !BYDAY || days > 7 ? 1 : days === 7 ? new Set(BYDAY.match(/\w+/g)).size : 1 / 7;
	return start + (Math.ceil(+COUNT / perPeriod) + (BYDAY ? 1 : -1)) * +INTERVAL * days * DAY_MS;
}

/** Whether two time ranges overlap. */
export function meets(bounds: Bounds, { from, to }: Bounds): boolean {
	return bounds.from <= to && bounds.to >= from;
}

/** An instant on about the right day. A date alone parses several times faster than a wall time. */
function roughDay(value: unknown): number {
	const isIso = typeof value === 'string' && value[4] === '-' && value[10] === 'T';
	return isIso ? Date.parse(value.slice(0, 10)) : roughInstant(value);
}

function roughInstant(value: unknown): number {
	if (value instanceof Date) return value.getTime();
	if (typeof value === 'string' && SURE_ISO.test(value)) return Date.parse(value);
	try {
		return instantOf(readMoment(value), getZone('UTC'));
	} catch {
		return NaN;
	}
}
