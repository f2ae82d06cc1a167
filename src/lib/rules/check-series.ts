import { DAY_MS, MINUTE_MS, dayToIso } from '../core/day.js';
import { sameValue } from '../core/equality.js';
import type { TimelineEvent } from '../core/event.js';
import { resourcesOf } from '../core/resource.js';
import { roughBounds, type Bounds } from '../core/rough-bounds.js';
import { daysOf, isSeries, rangeOfEvent, spanOf, type Span } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import { withBudget } from '../recurrence/budget.js';
import { expanderOf, type Expander } from '../recurrence/occurrences.js';
import {
	allResourcesOf,
	finderOver,
	prefetching,
	tooDense,
	tryExpander,
	type StoredEvents
} from './finder.js';
import { heldTime, isBusy } from './held-time.js';
import { noOverlap, warnOnOverlap } from './overlap.js';
import {
	violationsOf,
	type Rule,
	type RuleChange,
	type RuleContext,
	type Violation
} from './rule.js';

const YEAR_MS = 366 * DAY_MS;
const DECADE_MS = 10 * YEAR_MS;
// One year before the last valid date, so that adapters can add to it safely.
const END_OF_TIME = /* @__PURE__ */ Date.UTC(9999, 0);
/** A series with up to this many occurrences a year is checked for ten years. A denser one is checked for one. */
const SPARSE_PER_YEAR = 1000;
/**
 * The same limit if only overlap rules apply. It is lower, as they also check every occurrence that
 * meets another event.
 */
const SPARSE_FOR_OVERLAP = 100;
/** Two years of an occurrence every quarter of an hour. */
const MAX_CHECKED = 75_000;
const MAX_COMPARED = 400_000;

/**
 * Runs the rules on a series' new, changed and removed occurrences. It checks all of them in the
 * first years, and later only those that overlap another event of the same resource.
 */
export function checkSeries<T>(
	rules: readonly Rule<T>[],
	change: RuleChange<T>,
	context: Omit<RuleContext<T>, 'eventsIn'>,
	stored: StoredEvents<T>,
	handsOver: boolean
): Violation[] {
	const zone = getZone(context.timezone);
	const now = +context.now;
	const diff = new SeriesDiff(change, zone, handsOver);
	const bounds = roughBounds(change.event);
	// The margin is for buffers.
	const first = Math.max(bounds.from, +change.event.start - 3 * DAY_MS) - 2 * DAY_MS;
	const extent = toSpan({ from: first, to: bounds.to + 2 * DAY_MS }, zone);
	const source = diff.onlyExceptions ? stored : prefetching(stored, extent);
	const find = finderOver(source, zone);
	let readsEvents = false;
	const fullContext: RuleContext<T> = {
		...context,
		eventsIn(range, filter) {
			readsEvents = true;
			return find(range, filter);
		}
	};

	const found = new Map<string, Violation>();
	let open = rules;
	function check(changes: RuleChange<T>[], namesDate: boolean): void {
		for (const one of changes) {
			for (const violation of violationsOf(open, one, fullContext)) {
				const isError = violation.severity === 'error';
				if (isError) open = open.filter((rule) => rule?.id !== violation.ruleId);
				else if (found.has(violation.ruleId)) continue;
				const day = daysOf(one.event, zone).start;
				const date = context.localization?.formats.day(day, 'medium') ?? dayToIso(day);
				if (namesDate) violation.message += ` (${date})`;
				found.set(violation.ruleId, violation);
			}
		}
	}

	// The result can change on the days when availability changes, and after a new end date.
	const changeTimes = resourcesOf(change.event)
		.flatMap((id) => context.schedule?.changeDaysOf(id) ?? [])
		.map((day) => zone.instantAt(day))
		.filter((time) => time > extent.from && time < extent.to)
		.concat(bounds.to < END_OF_TIME ? bounds.to - 6 * DAY_MS : []);
	const isOverlapOnly = rules.every((rule) => rule === noOverlap || rule === warnOnOverlap);
	const sparse = isOverlapOnly ? SPARSE_FOR_OVERLAP : SPARSE_PER_YEAR;
	const windows = diff.onlyExceptions ? [] : windowsOf(diff.after, changeTimes, sparse, now, zone);
	const changes = diff.changesIn(windows, true);
	check(changes, changes.length > 1);
	if (readsEvents && windows.length && open === rules) {
		const inResource = (id: string): TimelineEvent<T>[] =>
			source(extent, id).filter((other) => allResourcesOf(other).includes(id));
		const others = new Set(resourcesOf(change.event).flatMap(inResource));
		const meeting = [...others].flatMap((other) =>
			withBudget(() => diff.changesIn(timesTaken(other, change.event, windows, now, zone), false))
		);
		check(
			meeting.sort((a, b) => +a.event.start - +b.event.start),
			true
		);
	}
	return [...found.values()];
}

/** The occurrences in which a series differs from its previous state. */
class SeriesDiff<T> {
	readonly after: Expander<T>;
	/** Whether nothing but the overrides has changed, so that the regular occurrences need no check. */
	readonly onlyExceptions: boolean;
	readonly #before: Expander<T> | undefined;
	readonly #change: RuleChange<T>;
	readonly #seen = new Set<number>();
	#count = 0;
	#reportsDeletes: boolean;

	constructor(change: RuleChange<T>, zone: Zone, handsOver: boolean) {
		const { type, event, previous } = change;
		this.after = expanderOf(event, zone);
		if (this.after.errors.length) throw this.after.errors[0];
		this.#before = previous && isSeries(previous) ? tryExpander(previous, zone) : undefined;
		this.#change = change;
		this.#reportsDeletes = type === 'update' && !handsOver;
		this.onlyExceptions =
			this.#before?.zone === this.after.zone && isSame(this.#before.series, event);
	}

	/** Returns the changes in some spans, and optionally at every exception, that it has not returned before. */
	changesIn(spans: Iterable<Span>, withExceptions: boolean): RuleChange<T>[] {
		const { type, event, previous } = this.#change;
		const [after, before] = [this.after, this.#before];
		const keys = withExceptions
			? [...after.exceptions.keys(), ...(before?.exceptions.keys() ?? [])]
			: [];
		const [starts, oldStarts] = [new Set<number>(), new Set<number>()];
		const collect = (expander: Expander<T>, into: Set<number>, low: number, high: number): void => {
			for (const start of startsOf(expander, low, high, MAX_CHECKED)) into.add(start);
			if (into.size > MAX_CHECKED) throw tooDense(event);
		};
		const both = (range: (expander: Expander<T>) => [number, number]): void => {
			collect(after, starts, ...range(after));
			try {
				if (before && oldStarts.size <= MAX_CHECKED) collect(before, oldStarts, ...range(before));
			} catch {
				// A rule that is too dense to check may still be replaced by a better one.
			}
		};
		for (const span of spans) both((expander) => expander.startsTouching(span));
		withBudget(() => {
			for (const key of keys) {
				if (!after.exceptions.has(key)) collect(after, starts, key, key);
				else if (before && !before.exceptions.has(key)) collect(before, oldStarts, key, key);
			}
		});

		const changed: RuleChange<T>[] = [];
		const removed: RuleChange<T>[] = [];
		for (const start of [...new Set([...starts, ...oldStarts, ...keys])].sort((a, b) => a - b)) {
			if (this.#seen.has(start)) continue;
			this.#seen.add(start);
			const next = occurrenceOf(after, start, starts);
			const old = before && occurrenceOf(before, start, oldStarts);
			if (old && !next) removed.push({ type: 'delete', event: old, previous: old });
			if (!next || (old && isSame(old, next))) continue;
			if (++this.#count > MAX_CHECKED) throw tooDense(event);
			changed.push({ type, event: next, previous: old ?? previous });
			// A series that is moved gives its occurrences new starts, and has lost none of them.
			if (!old) this.#reportsDeletes = false;
		}
		return this.#reportsDeletes ? changed.concat(removed) : changed;
	}
}

/**
 * Returns the spans in which every occurrence is checked: the first year, the coming years, and the
 * time after each change.
 */
function windowsOf(
	expander: Expander<unknown>,
	times: readonly number[],
	sparsePerYear: number,
	now: number,
	zone: Zone
): Span[] {
	const start = +rangeOfEvent(expander.series, zone).start;
	const next = Math.max(start, now);
	const after = (from: number, length: number): Span => toSpan({ from, to: from + length }, zone);
	const { size } = startsOf(
		expander,
		...expander.startsTouching(after(next, YEAR_MS)),
		MAX_CHECKED
	);
	const isSparse = size <= sparsePerYear;
	const windows = [after(next, isSparse ? DECADE_MS : YEAR_MS)];
	if (next > start) windows.push(after(start, YEAR_MS));
	let reached = -Infinity;
	for (const time of [...times].sort((a, b) => a - b)) {
		const from = Math.max(time, reached);
		reached = time + (isSparse ? YEAR_MS : 8 * DAY_MS);
		if (from < reached) windows.push(after(from, reached - from));
	}
	return windows;
}

/** Yields the times of other events outside the given windows. Two series are compared for ten years. */
function* timesTaken<T>(
	other: TimelineEvent<T>,
	series: TimelineEvent<T>,
	windows: readonly Span[],
	now: number,
	zone: Zone
): Generator<Span> {
	if (other.id === series.id) return;
	const isOutside = ({ from, to }: Bounds): boolean =>
		!windows.some((window) => from >= window.from && to <= window.to);
	const { before = 0, after = 0 } = series.buffer ?? {};
	// An occurrence meets the other event if their buffers do.
	const withOwnBuffer = ({ from, to }: Bounds): Bounds => ({
		from: from - after * MINUTE_MS,
		to: to + before * MINUTE_MS
	});
	const expander = isSeries(other) ? tryExpander(other, zone) : undefined;
	for (const event of isSeries(other) ? (expander?.exceptions.values() ?? []) : [other]) {
		const taken = event && isBusy(event) && withOwnBuffer(heldTime(event, zone));
		if (taken && isOutside(taken)) yield toSpan(taken, zone);
	}
	if (!expander || !isBusy(other)) return;
	const first = Math.max(+other.start, +series.start);
	const shared = toSpan({ from: first, to: Math.max(first, now) + DECADE_MS }, zone);
	if (!isOutside(shared)) return;
	const toInstant = (at: number): number => (other.allDay ? zone.instantAt(at) : at);
	for (const start of startsOf(expander, ...expander.startsTouching(shared), MAX_COMPARED)) {
		const times = {
			start: new Date(toInstant(start)),
			end: new Date(toInstant(start + expander.length))
		};
		const taken = withOwnBuffer(heldTime({ ...times, buffer: other.buffer }, zone));
		if (isOutside(taken)) yield toSpan(taken, zone);
	}
}

function startsOf(
	expander: Expander<unknown>,
	low: number,
	high: number,
	limit: number
): Set<number> {
	try {
		return expander.startsBetween(low, high, limit);
	} catch {
		throw tooDense(expander.series);
	}
}

function occurrenceOf<T>(
	expander: Expander<T>,
	start: number,
	regular: ReadonlySet<number>
): TimelineEvent<T> | undefined {
	if (expander.exceptions.has(start)) return expander.exceptions.get(start) ?? undefined;
	return regular.has(start) ? expander.occurrenceAt(start) : undefined;
}

/** Whether two states of an event are equal, apart from what an edit of one occurrence writes. */
function isSame<T>(before: TimelineEvent<T>, after: TimelineEvent<T>): boolean {
	const { overrides, timezone, version } = after;
	return sameValue({ ...before, overrides, timezone, version }, after);
}

function toSpan({ from, to }: Bounds, zone: Zone): Span {
	const end = Math.max(from, Math.min(to, END_OF_TIME));
	return spanOf({ start: new Date(from), end: new Date(end) }, zone);
}
