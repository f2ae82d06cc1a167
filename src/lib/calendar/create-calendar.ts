// The classes have more members than are promised to users; these types name the promised ones.
import { untrack } from 'svelte';
import type { CalendarAdapter } from '../core/adapter.js';
import { english } from '../core/english.js';
import type { EventData, TimelineEvent } from '../core/event.js';
import { getZone } from '../core/zone.js';
import { Engine } from '../engine/engine.svelte.js';
import { OptionReader } from '../engine/options/option-reader.svelte.js';
import { Display } from '../engine/options/display.svelte.js';
import { DragState as Drag, type DragOptions } from '../engine/drag-state.svelte.js';
import { EventStore as Store } from '../engine/events/event-store.svelte.js';
import type { CalendarOptions, ViewStateOptions } from '../engine/options/options.js';
import { Selection as Selected } from '../engine/selection.svelte.js';
import type { CalendarCell, CalendarState } from '../engine/snapshot.svelte.js';
import { readAdapter, type EventStoreOptions } from '../engine/events/store-options.js';
import { ViewState as View } from '../engine/view/view-state.svelte.js';

/** The events that have been loaded, with writes that show at once and roll back if refused. */
export type EventStore<T = EventData> = Pick<
	Store<T>,
	| 'events'
	| 'loading'
	| 'error'
	| 'warnings'
	| 'byId'
	| 'forDay'
	| 'forRange'
	| 'load'
	| 'refresh'
	| 'add'
	| 'update'
	| 'remove'
	| 'canUndo'
	| 'canRedo'
	| 'undo'
	| 'redo'
	| 'destroy'
>;

/** Which view is shown, and for which days. */
export type ViewState = Pick<
	View,
	| 'view'
	| 'granularity'
	| 'focusDate'
	| 'range'
	| 'title'
	| 'timezone'
	| 'setView'
	| 'goTo'
	| 'next'
	| 'prev'
	| 'today'
>;

/** The events and the days that are selected. */
export type Selection = Pick<
	Selected,
	'ids' | 'dates' | 'has' | 'select' | 'toggle' | 'selectDate' | 'selectRange' | 'clear'
>;

/** The drag that is under way. */
export type DragState<T = EventData> = Pick<
	Drag<T>,
	'mode' | 'draft' | 'valid' | 'violations' | 'begin' | 'move' | 'commit' | 'cancel'
>;

/** The four stores of one calendar, joined. */
export interface CalendarEngine<T = EventData> {
	readonly events: EventStore<T>;
	readonly view: ViewState;
	readonly selection: Selection;
	readonly drag: DragState<T>;
	/** The events of the period on screen that pass `filter` and `search`, in start order. */
	readonly visibleEvents: TimelineEvent<T>[];
	/** The days on screen in rows of weeks, each with its events. */
	readonly cells: CalendarCell<T>[][];
	/** The calendar as plain values; the same object until something changes. */
	getState(): CalendarState<T>;
	/** Calls a listener after each change, until the returned function is called. */
	subscribe(listener: (state: CalendarState<T>) => void): () => void;
	/** Calls a listener only when a selected value has really changed, with the new and the old. */
	subscribeToSelector<V>(
		selector: (state: CalendarState<T>) => V,
		listener: (value: V, previous: V) => void
	): () => void;
	/** Ends every load, listener and timer of the calendar. */
	destroy(): void;
}

/** Adds behaviour to an engine, and may return the function that undoes it. */
export type CalendarPlugin<T = EventData> = (engine: CalendarEngine<T>) => (() => void) | void;

/** A calendar with no markup; without `onerror` it throws on an option that cannot be read. */
export function createCalendar<T = EventData>(options: CalendarOptions<T>): CalendarEngine<T> {
	return untrack(() => {
		const engine = new Engine(options ?? {});
		if (!options?.onerror) engine.reader.assert();
		try {
			engine.start();
		} catch (error) {
			// A plugin has thrown, and nobody gets the engine to destroy it.
			engine.destroy();
			throw error;
		}
		return engine;
	});
}

/** A store of events over an adapter, usable alone. */
export function createEventStore<T = EventData>(
	adapter: CalendarAdapter<T>,
	options: EventStoreOptions<T> = {}
): EventStore<T> {
	readAdapter(adapter);
	getZone(options.timezone);
	return new Store(() => adapter, options);
}

/** The view and the day in focus, usable alone; throws on an option that cannot be read. */
export function createViewState(options: ViewStateOptions = {}): ViewState {
	const reader = new OptionReader();
	const state = new View(options, new Display(options, reader, english), reader, () => {});
	reader.assert();
	return state;
}

/** A selection of events and days, usable alone. */
export function createSelection(options: { timezone?: string } = {}): Selection {
	return new Selected(() => getZone(options.timezone));
}

/** The state of a drag, usable alone. */
export function createDragState<T = EventData>(options: DragOptions<T> = {}): DragState<T> {
	return new Drag(options);
}
