// The stores without markup. Their features are imported statically, so they never wait for code.
import { untrack } from 'svelte';
import type { CalendarAdapter } from '../core/adapter.js';
import { english } from '../core/english.js';
import type { EventData } from '../core/event.js';
import { getZone } from '../core/zone.js';
import { DragState as Drag, type DragOptions } from '../engine/drag-state.svelte.js';
import { Engine } from '../engine/engine.svelte.js';
import { EventStore as Store } from '../engine/events/event-store.svelte.js';
import { readAdapter, type EventStoreOptions } from '../engine/events/store-options.js';
import { Features, type Feature, type FeatureName } from '../engine/features.svelte.js';
import { Display } from '../engine/options/display.svelte.js';
import { OptionReader } from '../engine/options/option-reader.svelte.js';
import type { CalendarOptions, ViewStateOptions } from '../engine/options/options.js';
import type {
	CalendarEngine,
	DragState,
	EventStore,
	Selection,
	ViewState
} from '../engine/public.js';
import { Selection as Selected } from '../engine/selection.svelte.js';
import { ViewState as View } from '../engine/view/view-state.svelte.js';
import * as availability from '../features/availability/index.svelte.js';
import { Editing } from '../features/editing/editing.svelte.js';
import * as recurrence from '../features/recurrence/index.js';
import { refresh } from '../features/refresh/feature.svelte.js';
import * as routing from '../features/routing/routing.svelte.js';
import * as saving from '../features/saving/commit-queue.svelte.js';
import * as search from '../features/search/matcher.js';
import * as validation from '../features/validation/index.js';

/** Creates a calendar with no markup. Without `onerror`, it throws on an invalid option. */
export function createCalendar<T = EventData>(options: CalendarOptions<T>): CalendarEngine<T> {
	return untrack(() => {
		const engine: Engine<T> = new Engine(options ?? {}, [
			...asFeatures({ availability, recurrence, saving, validation, routing, search }),
			...asFeatures({ editing: { start: () => new Editing(engine) } }),
			refresh
		]);
		engine.open({ engine });
		if (!options?.onerror) engine.reader.assert();
		try {
			engine.start();
		} catch (error) {
			// A plugin threw, so the caller never receives the engine and cannot destroy it.
			engine.destroy();
			throw error;
		}
		return engine;
	});
}

/** Creates a standalone event store for an adapter. */
export function createEventStore<T = EventData>(
	adapter: CalendarAdapter<T>,
	options: EventStoreOptions<T> = {}
): EventStore<T> {
	readAdapter(adapter);
	getZone(options.timezone);
	const features = new Features<T>(asFeatures({ recurrence, saving, validation }));
	const events = new Store(() => adapter, options, features);
	features.attach({ engine: { events, features } });
	return events;
}

/** Creates a standalone store for the current view and date. It throws on an invalid option. */
export function createViewState(options: ViewStateOptions = {}): ViewState {
	const reader = new OptionReader();
	const state = new View(options, new Display(options, reader, english), reader, () => {});
	reader.assert();
	return state;
}

/** Creates a standalone store for the selected events and days. */
export function createSelection(options: { timezone?: string } = {}): Selection {
	return new Selected(() => getZone(options.timezone));
}

/** Creates a standalone store for the state of a drag. */
export function createDragState<T = EventData>(options: DragOptions<T> = {}): DragState<T> {
	return new Drag(options);
}

function asFeatures(modules: Partial<Record<FeatureName, object>>): Feature[] {
	return Object.entries(modules).map(([name, module]) => ({
		name: name as FeatureName,
		need: () => 'start',
		module
	}));
}
