import { DAY_MS, dayToDate, dayToIso, localDay } from '../core/day.js';
import { EventInputError, show, toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { dayOf, instantOf, isDateAlone, readMoment } from '../core/read-time.js';
import { touches, type Span } from '../core/span.js';
import { zoneOr, type Zone } from '../core/zone.js';
import { withBudget } from './budget.js';
import { modulo } from './rule-times.js';
import { DAILY, parseRules, withoutTimes, type Rule } from './rule.js';
import { walkRule } from './walk.js';

const MAX_OCCURRENCES = 10_000;

const expanders = /* @__PURE__ */ new WeakMap<object, Expander<unknown>>();

/**
 * A series' occurrences that touch a span, in no set order. A bad rule throws an
 * `EventInputError`. So does a bad override, unless `onerror` takes it.
 */
export function occurrencesOf<T>(
	series: TimelineEvent<T>,
	span: Span,
	displayZone: Zone,
	onerror?: (error: Error) => void
): TimelineEvent<T>[] {
	const expander = expanderOf(series, displayZone);
	const starts = expander.startsBetween(...expander.startsTouching(span));
	const { exceptions, errors } = expander;
	if (!onerror && errors.length) throw errors[0];
	for (const error of errors) onerror?.(error);
	const found: TimelineEvent<T>[] = [];
	for (const start of starts) if (!exceptions.has(start)) found.push(expander.occurrenceAt(start));
	for (const event of exceptions.values()) if (event && touches(event, span)) found.push(event);
	return found;
}

/** The expander of a series, made once for each series object; throws if its rule cannot be read. */
export function expanderOf<T>(series: TimelineEvent<T>, displayZone: Zone): Expander<T> {
	const zone = zoneOr(series.timezone, displayZone);
	let expander = expanders.get(series) as Expander<T> | undefined;
	if (expander?.zone !== zone) expanders.set(series, (expander = new Expander(series, zone)));
	return expander;
}

/** Runs work on a series' rule within one budget; a failure becomes an error that names the event. */
export function onRuleOf<R>({ id }: { id: string }, work: () => R): R {
	try {
		return withBudget(work);
	} catch (error) {
		if (error instanceof EventInputError) throw error;
		throw new EventInputError(id, 'rrule', toError(error).message);
	}
}

/** A series with its rule and overrides read. A "start" is an instant, or a day if it is all-day. */
export class Expander<T> {
	readonly series: TimelineEvent<T>;
	readonly zone: Zone;
	/** Milliseconds, or days if the series is all-day. */
	readonly length: number;
	/** The changed and added occurrences by original start, with `null` for a removed one. */
	readonly exceptions = new Map<number, TimelineEvent<T> | null>();
	/** One for each override that cannot be read. */
	readonly errors: EventInputError[] = [];
	readonly #rules: Rule[];
	readonly #shared: TimelineEvent<T>;

	constructor(series: TimelineEvent<T>, zone: Zone) {
		const { id, allDay, start, end } = series;
		this.series = series;
		this.zone = zone;
		this.length = allDay ? localDay(end) - localDay(start) : +end - +start;
		// A copy that only overwrites fields is several times faster than one that adds some.
		this.#shared = withoutRule({ seriesId: id, originalStart: start, ...series });
		this.#rules = onRuleOf(series, () => rulesOf(series));
		// A series that only lists its dates in overrides still has its own start.
		if (!this.#rules.length) this.#rules.push({ FREQ: DAILY, COUNT: 1 });
		for (const [key, patch] of Object.entries(series.overrides ?? {})) {
			try {
				if (patch !== undefined) this.#readOverride(key, patch);
			} catch (error) {
				// A patch's own error already names the event, by the id of the occurrence.
				const problem = toError(error).message.replace(/^Event ".*?": /, '');
				this.errors.push(new EventInputError(id, 'overrides', `at ${show(key)}: ${problem}`));
			}
		}
	}

	/** The earliest and the latest start with which an occurrence would touch a span. */
	startsTouching({ from, to, days }: Span): [low: number, high: number] {
		return this.series.allDay
			? [days.start - this.length + 1, days.end - 1]
			: [from - Math.max(this.length - 1, 0), to - 1];
	}

	/** The starts that the rules give from one to another, both included, whatever the overrides say. */
	startsBetween(low: number, high: number, limit: number = MAX_OCCURRENCES): Set<number> {
		const starts = new Set<number>();
		const add = (start: number): void => {
			if (starts.add(start).size <= limit) return;
			const most = limit.toLocaleString('en-US');
			throw new RangeError(`gives over ${most} occurrences in this range: ask for a shorter one`);
		};
		onRuleOf(this.series, () => {
			for (const rule of this.#rules) {
				if (this.series.allDay) this.#walkDays(rule, low, high, add);
				else this.#walkInstants(rule, low, high, add);
			}
		});
		return starts;
	}

	/** The occurrence at a start, before any override. */
	occurrenceAt(at: number): TimelineEvent<T> {
		const { id, allDay } = this.series;
		const start = allDay ? dayToDate(at) : new Date(at);
		return {
			...this.#shared,
			id: `${id}@${allDay ? dayToIso(at) : start.toISOString()}`,
			start,
			end: allDay ? dayToDate(at + this.length) : new Date(at + this.length),
			seriesId: id,
			originalStart: new Date(+start)
		};
	}

	#readOverride(key: string, patch: Partial<EventInput<T>> | null): void {
		const start = readKey(key, this.series, this.zone);
		if (typeof patch !== 'object') throw new TypeError(`${show(patch)} is not a patch or null`);
		if (!patch) return void this.exceptions.set(start, null);
		const plain = this.occurrenceAt(start);
		const { seriesId, originalStart } = plain;
		const changed = applyPatch(plain, { ...patch, seriesId, originalStart }, this.zone);
		this.exceptions.set(start, withoutRule(changed));
	}

	#walkInstants(rule: Rule, low: number, high: number, add: (instant: number) => void): void {
		const { zone } = this;
		const { UNTIL } = rule;
		const first = +this.series.start;
		const until =
			UNTIL && (isDateAlone(UNTIL) ? zone.instantAt(UNTIL.day + 1) - 1 : instantOf(UNTIL, zone));
		const from = Math.max(first, low);
		const to = Math.min(high, until ?? high);
		if (from > to) return;

		// Around a clock change wall times are out of order, so both of its offsets bound the walk.
		const fromWall = from + Math.min(zone.offsetAt(from - DAY_MS), zone.offsetAt(from + DAY_MS));
		const toWall = to + Math.max(zone.offsetAt(to - DAY_MS), zone.offsetAt(to));
		const firstWall = zone.toWall(first);
		walkRule(rule, firstWall, fromWall, toWall, (wall) => {
			// The series itself may start at the second of two equal wall times.
			const instant = wall === firstWall ? first : zone.fromWall(wall);
			if (instant >= from && instant <= to) add(instant);
		});
	}

	#walkDays(rule: Rule, low: number, high: number, add: (day: number) => void): void {
		const { series, zone } = this;
		const { UNTIL } = rule;
		// All-day dates are the same for every viewer, so the display zone must not affect the last
		// one.
		const until = UNTIL && (series.timezone ? zone.dayOf(instantOf(UNTIL, zone)) : UNTIL.day);
		const to = Math.min(high, until ?? high);
		walkRule(rule, localDay(series.start) * DAY_MS, low * DAY_MS, to * DAY_MS, (wall) =>
			add(wall / DAY_MS)
		);
	}
}

/** The instant that an override's key stands for, or the day when the series is all-day. */
export function readKey(key: string, series: TimelineEvent<unknown>, zone: Zone): number {
	const moment = readMoment(key);
	if (series.allDay) return dayOf(moment, zone);
	if (!isDateAlone(moment)) return instantOf(moment, zone);
	// A date alone means that day at the series' usual time.
	const time = modulo(zone.toWall(series.start.getTime()), DAY_MS);
	return zone.fromWall(dayOf(moment, zone) * DAY_MS + time);
}

/** A series' rules, without times of day if it is all-day; throws if one cannot be read. */
export function rulesOf({ rrule, allDay }: TimelineEvent<unknown>): Rule[] {
	const rules = parseRules(rrule ?? []);
	if (allDay && rules.some(({ FREQ }) => FREQ < DAILY))
		throw new RangeError('has a FREQ under DAILY, but the event is all-day');
	return allDay ? rules.map(withoutTimes) : rules;
}

function withoutRule<T>(event: TimelineEvent<T>): TimelineEvent<T> {
	const { rrule, overrides, ...rest } = event;
	return rest;
}
