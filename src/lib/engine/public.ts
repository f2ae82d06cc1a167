// The classes have more members than are promised to users. These types name the promised ones.
import type { EventData, TimelineEvent } from '../core/event.js';
import type { DragState as Drag } from './drag-state.svelte.js';
import type { EventStore as Store } from './events/event-store.svelte.js';
import type { Selection as Selected } from './selection.svelte.js';
import type { CalendarCell, CalendarState } from './snapshot.svelte.js';
import type { ViewState as View } from './view/view-state.svelte.js';

/** The events that have been loaded, with writes that show at once and roll back if refused. */
export type EventStore<T = EventData> = Pick<
	Store<T>,
	| 'events'
	| 'loading'
	| 'pending'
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
	/** The period's events with `display: 'background'`, which `visibleEvents` leaves out. */
	readonly backgroundEvents: TimelineEvent<T>[];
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
