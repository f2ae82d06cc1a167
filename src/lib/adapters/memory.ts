import type { FetchOptions } from '../core/adapter.js';
import { sameValue } from '../core/equality.js';
import { notFound, show } from '../core/errors.js';
import type { DateRange, EventData, EventInput, TimelineEvent } from '../core/event.js';
import { Listeners } from '../core/listeners.js';
import { applyPatch, mergeOverrides } from '../core/patch.js';
import { idOf, readCreated, readEvent, readEvents, duplicateIdError } from '../core/read-event.js';
import { spanOf } from '../core/span.js';
import { getZone, type Zone } from '../core/zone.js';
import { reporterOf, type WritableAdapter } from './built-in.js';
import { createColorer, withoutAddedColors, type ColorOptions } from './colors.js';
import { EventTable } from './event-table.js';
import { copyEvent, copyForStorage, storedForm } from './stored-form.js';

// Each zone needs its own table, and a server may take zones from requests, so their number is
// limited.
const MAX_ZONES = 4;
const MAX_DELETED = 100;

/** An adapter that has its events synchronously, and notifies subscribers of every write. */
export interface MemoryAdapter<T = EventData> extends WritableAdapter<T> {
	peekEvents(range: DateRange, options?: FetchOptions): TimelineEvent<T>[];
	subscribe(onchange: () => void): () => void;
}

/** Keeps a copy of the events in memory; a direct call to its write methods shows in the calendar. */
export function createMemoryAdapter<T = EventData>(
	events: readonly EventInput<T>[] = [],
	options: ColorOptions = {}
): MemoryAdapter<T> {
	const { inputs, errors } = indexById(events);
	const tables = new Map<Zone, EventTable<T>>();
	/** The most recently deleted events, which an undo may restore. */
	let deleted: EventInput<T>[] = [];
	const changes = new Listeners();
	const color = createColorer(options, inputs.values());
	const copyForCaller = (event: TimelineEvent<T>): TimelineEvent<T> => color(copyEvent(event));

	function within(range: DateRange, options?: FetchOptions): TimelineEvent<T>[] {
		const zone = getZone(options?.timezone);
		const span = spanOf(range, zone);
		const table = tables.get(zone) ?? new EventTable(inputs, zone);
		tables.delete(zone);
		tables.set(zone, table);
		if (tables.size > MAX_ZONES) tables.delete([...tables.keys()][0]);
		const found = table.within(span);
		const report = reporterOf(options);
		for (const error of [...errors, ...table.errors.values()]) report(error);
		return found;
	}

	function peekEvents(range: DateRange, options?: FetchOptions): TimelineEvent<T>[] {
		return within(range, options).map(copyForCaller);
	}

	function find(id: string, action: string): EventInput<T> {
		const input = inputs.get(id);
		if (input) return input;
		throw notFound(action, id);
	}

	function store(id: string, input: EventInput<T>): void {
		inputs.set(id, copyForStorage({ ...input, id }));
		changed(id);
	}

	function changed(id: string): void {
		for (const table of tables.values()) table.forget(id);
		changes.notify();
	}

	return {
		peekEvents,
		subscribe: (onchange) => changes.add(onchange),
		async fetchEvents(range, options) {
			options?.signal?.throwIfAborted();
			return peekEvents(range, options);
		},
		async createEvent(input, options) {
			const event = readCreated(input, getZone(options?.timezone));
			if (inputs.has(event.id)) {
				const message = `Cannot create event ${show(event.id)}: that id already exists`;
				throw Object.assign(new RangeError(message), { status: 409 });
			}
			const source =
				inputs.get(options?.splitFrom ?? '') ?? deleted.find(({ id }) => id === event.id);
			store(event.id, withoutAddedColors(input, source, color));
			return copyForCaller(withoutAddedColors(event, source, color));
		},
		async updateEvent(key, given, options) {
			const id = String(key);
			// Moving a series' exceptions needs the expander, which most pages never load.
			const movesExceptions =
				given &&
				inputs.get(id)?.overrides &&
				!('overrides' in given) &&
				(given.start ?? given.timezone);
			const series = movesExceptions ? await import('../recurrence/complete-patch.js') : undefined;
			const before = find(id, 'update');
			const zone = getZone(options?.timezone);
			const [event] = readEvents([{ ...before, id }], zone, () => {});
			const patch =
				event && series
					? series.completePatch(event, { ...given }, zone)
					: mergeOverrides(event, { ...given }, options?.overrideKeys);
			const bare = withoutAddedColors({ ...before, ...patch }, before, color);
			if (patch.overrides) patch.overrides = bare.overrides;
			// An undo sends back the colour that went with the old category or title.
			if (patch.color && !bare.color && ('category' in patch || 'title' in patch))
				delete patch.color;
			// A patch may repair an invalid event.
			const after = event
				? applyPatch(event, patch, zone)
				: readEvent({ ...before, ...patch, id }, zone);
			store(id, storedForm(before, patch, after, options?.timezone));
			return copyForCaller(after);
		},
		async deleteEvent(key) {
			const id = String(key);
			deleted = [{ ...find(id, 'delete'), id }, ...deleted].slice(0, MAX_DELETED);
			inputs.delete(id);
			changed(id);
		}
	};
}

function indexById<T>(events: readonly EventInput<T>[]): {
	inputs: Map<string, EventInput<T>>;
	errors: Error[];
} {
	if (!Array.isArray(events)) {
		throw new TypeError(`createMemoryAdapter needs a list of events, but got ${show(events)}`);
	}
	const inputs = new Map<string, EventInput<T>>();
	const errors: Error[] = [];
	for (const input of events) {
		if (!input || typeof input !== 'object') {
			readEvents([input], getZone(), (error) => errors.push(error));
			continue;
		}
		const id = idOf(input);
		const existing = inputs.get(id);
		if (!existing) inputs.set(id, copyForStorage(input));
		else if (!sameValue(existing, copyForStorage(input)))
			errors.push(duplicateIdError(id, input.title));
	}
	return { inputs, errors };
}
