import { untrack } from 'svelte';
import { dayToDate, startOfWeek } from '../core/day.js';
import { sameValue } from '../core/equality.js';
import type { DateRange, EventData, TimelineEvent } from '../core/event.js';
import { monthOf } from '../core/months.js';
import { groupByDay } from '../layout/by-day.js';
import type { Draft, DragMode, DragState } from './drag-state.svelte.js';
import type { EventStore } from './events/event-store.svelte.js';
import type { Display } from './options/display.svelte.js';
import type { Selection } from './selection.svelte.js';
import type { ViewState } from './view/view-state.svelte.js';
import type { Granularity } from './view/periods.js';

/** One day of the period on screen. */
export interface CalendarCell<T = EventData> {
	/** The runtime's local midnight. */
	date: Date;
	events: TimelineEvent<T>[];
	isToday: boolean;
	isSelected: boolean;
	/** Whether it lies in the month of the day in focus. */
	isCurrentMonth: boolean;
}

/** A calendar at one moment; the same object until something changes. */
export interface CalendarState<T = EventData> {
	view: string;
	granularity: Granularity;
	focusDate: Date;
	range: DateRange;
	title: string;
	timezone: string;
	/** The events on screen. */
	events: TimelineEvent<T>[];
	cells: CalendarCell<T>[][];
	loading: boolean;
	error: Error | null;
	selectedIds: string[];
	selectedDates: Date[];
	dragMode: DragMode;
	draft: Draft<T> | null;
}

interface Stores<T> {
	readonly display: Display;
	readonly drag: DragState<T>;
	readonly events: EventStore<T>;
	readonly selection: Selection;
	readonly view: ViewState;
	readonly visibleEvents: TimelineEvent<T>[];
}

/** An engine's state as plain values, for code that cannot follow runes. */
export class Snapshots<T> {
	readonly cells: CalendarCell<T>[][];
	readonly state: CalendarState<T>;
	readonly #stops = new Set<() => void>();

	constructor(engine: Stores<T>) {
		this.cells = $derived(cellsOf(engine));
		this.state = $derived.by(() => {
			const { view, granularity, focusDate, range, title, timezone } = engine.view;
			const { events, selection, drag } = engine;
			return {
				...{ view, granularity, focusDate, range, title, timezone },
				events: engine.visibleEvents,
				cells: this.cells,
				loading: events.loading,
				error: events.error,
				selectedIds: selection.ids,
				selectedDates: selection.dates,
				dragMode: drag.mode,
				draft: drag.draft
			};
		});
	}

	/** Calls a listener a moment after a selected value has changed; returns the function that ends it. */
	watch<V>(
		select: (state: CalendarState<T>) => V,
		listener: (value: V, previous: V) => void,
		same: (a: V, b: V) => boolean = sameValue
	): () => void {
		let last = untrack(() => select(this.state));
		// Outside the effect, a selector or listener may write to the engine, or throw, without affecting others.
		const check = (): void => {
			if (!this.#stops.has(stop)) return;
			const [previous, value] = [last, select(this.state)];
			if (same(value, previous)) return;
			last = value;
			listener(value, previous);
		};
		const end = $effect.root(() => {
			$effect(() => {
				void this.state;
				queueMicrotask(check);
			});
		});
		const stop = (): void => void (this.#stops.delete(stop) && end());
		this.#stops.add(stop);
		return stop;
	}

	destroy(): void {
		for (const stop of this.#stops) stop();
	}
}

function cellsOf<T>({ display, selection, view, visibleEvents }: Stores<T>): CalendarCell<T>[][] {
	const month = monthOf(view.focus, view.shape.system);
	// A rolling week is one row, and a month is several however many of its days are hidden.
	const inWeeks = view.days.length > 7 || view.granularity === 'month';
	const rows = new Map<number, CalendarCell<T>[]>();
	for (const [day, events] of groupByDay(visibleEvents, view.days, display.zone)) {
		const week = inWeeks ? startOfWeek(day, view.shape.firstWeekday) : 0;
		if (!rows.has(week)) rows.set(week, []);
		rows.get(week)?.push({
			date: dayToDate(day),
			events,
			isToday: day === display.today,
			isSelected: selection.hasDay(day),
			isCurrentMonth: day >= month.start && day < month.end
		});
	}
	return [...rows.values()];
}
