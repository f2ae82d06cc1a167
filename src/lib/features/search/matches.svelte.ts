import { untrack } from 'svelte';
import { DAY_MS, eachDay, weekday, type Day } from '../../core/day.js';
import { toError } from '../../core/errors.js';
import type { EventData, TimelineEvent } from '../../core/event.js';
import { readEvents } from '../../core/read-event.js';
import {
	daysOf,
	isSeries,
	rangeOfDays,
	sortEvents,
	spanOf,
	touches,
	type Span
} from '../../core/span.js';
import type { Engine } from '../../engine/engine.svelte.js';

/** A search reaches this many days to either side of the calendar's date. */
const REACH_DAYS = 366;
/** If a server refuses the whole range, it is asked for a year at a time, and then for six weeks. */
const PIECE_LENGTHS = [REACH_DAYS * DAY_MS, 42 * DAY_MS];

/** An event that matches, and the day on which the calendar shows it. */
export interface Match {
	event: TimelineEvent;
	day: Day;
	isPast: boolean;
}

/** The events around the calendar's date that match its search. */
export class Matches {
	/** Upcoming matches, then past ones with the latest first. While loading, it has only the current period's. */
	readonly list: Match[];
	status = $state<'idle' | 'loading' | 'loaded' | 'failed'>('idle');

	readonly #engine: Engine;
	#loaded = $state.raw<{ events: TimelineEvent[]; span: Span }>();

	constructor(engine: Engine) {
		this.#engine = engine;
		this.list = $derived(this.#arrange(this.#find() ?? engine.visibleEvents));
	}

	/** Loads the events to search in, and returns the function that drops them. Reactive. */
	load(): () => void {
		const { events, options, view } = this.#engine;
		const { adapter, zone } = events;
		const days = { start: view.focus - REACH_DAYS, end: view.focus + REACH_DAYS + 1 };
		const span = spanOf(rangeOfDays(days, zone), zone);
		const controller = new AbortController();
		const { signal } = controller;
		untrack(async () => {
			this.status = 'loading';
			let failure: Error | undefined;
			// One of several combined sources may fail, and then the list is incomplete.
			const onerror = (error: Error): void => {
				if (error.name !== 'EventInputError') failure = error;
			};
			try {
				const { loadInPieces } = await import('../../rules/load.js');
				const how = { signal, timezone: zone.name, onerror };
				const inputs = await loadInPieces(adapter, span, how, PIECE_LENGTHS);
				const unique = new Map(readEvents(inputs, zone, onerror).map((one) => [one.id, one]));
				const all = [...unique.values()];
				if (all.some(isSeries)) await this.#engine.features.require('recurrence');
				if (!signal.aborted) this.#loaded = { events: all, span };
			} catch (thrown) {
				failure = toError(thrown);
			}
			if (signal.aborted) return;
			this.status = failure ? 'failed' : 'loaded';
			if (failure) options.onerror?.(failure);
		});
		return () => {
			controller.abort();
			this.#loaded = undefined;
			this.status = 'idle';
		};
	}

	#find(): TimelineEvent[] | undefined {
		if (!this.#loaded) return;
		const { events, features, filters } = this.#engine;
		const { events: all, span } = this.#loaded;
		const singles = all.filter((event) => !isSeries(event) && touches(event, span));
		// Expanding is slow, so it is done only for the series in which some occurrence can match.
		const series = all.filter(
			(event) => isSeries(event) && filters.wanted(variantsOf(event)).length
		);
		const expansion = features.get('recurrence')?.expandSeries(series, span, events.zone);
		const found = [...singles, ...(expansion?.occurrences.values() ?? [])];
		return sortEvents(filters.wanted(filters.allowed(found)), events.zone);
	}

	#arrange(events: readonly TimelineEvent[]): Match[] {
		const { display, view } = this.#engine;
		const from = view.days.includes(display.today) ? display.today : (view.days[0] ?? view.focus);
		const valid = view.validDays;
		// A match that is only on hidden weekdays, or outside the valid range, could not be shown.
		const matches = events.flatMap((event): Match[] => {
			const { start, end } = daysOf(event, display.zone);
			const first = Math.max(start, valid.start, end > from ? from : start);
			const day = eachDay({ start: first, end: Math.min(end, valid.end, first + 7) }).find(
				(one) => !view.shape.hidden.includes(weekday(one))
			);
			return day === undefined || event.display ? [] : [{ event, day, isPast: end <= from }];
		});
		const upcoming = matches.filter(({ isPast }) => !isPast);
		const past = matches.filter(({ isPast }) => isPast).reverse();
		// A daily series would crowd out all else, so only its nearest occurrence under each title is listed.
		const seen = new Set<string>();
		return [...upcoming, ...past].filter(({ event: { seriesId, title } }) => {
			const key = JSON.stringify([seriesId, title]);
			return !seriesId || (!seen.has(key) && !!seen.add(key));
		});
	}
}

/** A series as it is, and as each of its exceptions changes it. */
function variantsOf(series: TimelineEvent): TimelineEvent<EventData>[] {
	const exceptions = Object.values(series.overrides ?? {}).filter(Boolean);
	return [series, ...exceptions.map((patch) => ({ ...series, ...patch }) as TimelineEvent)];
}
