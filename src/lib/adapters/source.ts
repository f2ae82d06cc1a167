import type { CalendarAdapter, FetchOptions, NewEvent, WriteOptions } from '../core/adapter.js';
import { isAccessDenied, toError } from '../core/errors.js';
import type { DateRange, EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { hasId, readEvent, readEvents } from '../core/read-event.js';
import { isSeries, touches, type Span } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { ownZoneOf, reporterOf, WRITABLE_ONLY } from './built-in.js';
import { copyEvent } from './stored-form.js';

/** One of several combined adapters, with its last events, which stand in while it fails. */
export class Source<T> {
	readonly adapter: CalendarAdapter<T>;
	readonly #shownId: (id: string) => string;
	readonly #locked: boolean;
	#last = new Map<string, TimelineEvent<T>>();
	/** The writes that landed while each load in flight was under way; a deleted event is undefined. */
	readonly #loads = new Set<Map<string, TimelineEvent<T> | undefined>>();
	#started = 0;
	#answered = 0;

	constructor(adapter: CalendarAdapter<T>, shownId: (id: string) => string, locked: boolean) {
		this.adapter = adapter;
		this.#shownId = shownId;
		this.#locked = locked;
	}

	async load(range: DateRange, options?: FetchOptions): Promise<TimelineEvent<T>[]> {
		const isReadOnly = !this.adapter.updateEvent && !this.adapter.deleteEvent;
		if (isReadOnly && options && WRITABLE_ONLY in options) return [];
		const turn = ++this.#started;
		const writes = new Map<string, TimelineEvent<T> | undefined>();
		this.#loads.add(writes);
		try {
			const events = this.#read(await this.adapter.fetchEvents(range, options), options);
			if (turn > this.#answered && !options?.signal?.aborted) {
				this.#answered = turn;
				this.#last = new Map(events.map((event) => [event.id, event]));
				for (const [id, event] of writes) this.#keep(id, event);
			}
			return events;
		} catch (error) {
			if (isAccessDenied(error)) {
				this.#answered = this.#started;
				this.#last.clear();
			}
			throw error;
		} finally {
			this.#loads.delete(writes);
		}
	}

	peek(range: DateRange, options?: FetchOptions): TimelineEvent<T>[] | undefined {
		try {
			const inputs = this.adapter.peekEvents?.(range, options);
			return inputs && this.#read(inputs, options);
		} catch (error) {
			reporterOf(options)(toError(error));
		}
	}

	last(span: Span): TimelineEvent<T>[] {
		return [...this.#last.values()].filter((event) => isSeries(event) || touches(event, span));
	}

	/** Events as the combined adapter hands them out. */
	show(events: readonly TimelineEvent<T>[]): TimelineEvent<T>[] {
		return events.map((event) => {
			const shown = copyEvent(event);
			shown.id = this.#shownId(event.id);
			if (event.seriesId) shown.seriesId = this.#shownId(event.seriesId);
			if (this.#locked) shown.editable = false;
			return shown;
		});
	}

	async create(input: EventInput<T>, options?: WriteOptions): Promise<TimelineEvent<T>> {
		const zone = getZone(options?.timezone ?? ownZoneOf(this.adapter));
		const event: NewEvent<T> = readEvent(input, zone);
		if (!hasId(input)) delete event.id;
		const reply = await this.adapter.createEvent?.(event, options);
		return this.#saved(readEvent(reply ?? event, zone));
	}

	async update(
		id: string,
		patch: Partial<EventInput<T>>,
		options?: WriteOptions
	): Promise<TimelineEvent<T>> {
		const zone = getZone(options?.timezone);
		const reply = await this.adapter.updateEvent?.(id, patch as Partial<TimelineEvent<T>>, options);
		if (reply?.start !== undefined) return this.#saved(readEvent({ ...reply, id }, zone));
		const before = this.#last.get(id);
		if (before) return this.#saved(applyPatch(before, patch, zone));
		return { ...patch, ...reply, id: this.#shownId(id) } as TimelineEvent<T>;
	}

	async delete(id: string, options?: WriteOptions): Promise<void> {
		await this.adapter.deleteEvent?.(id, options);
		this.#wrote(id, undefined);
	}

	#read(inputs: EventInput<T>[], options?: FetchOptions): TimelineEvent<T>[] {
		return readEvents(inputs, getZone(options?.timezone), reporterOf(options));
	}

	#saved(event: TimelineEvent<T>): TimelineEvent<T> {
		this.#wrote(event.id, event);
		return this.show([event])[0];
	}

	#wrote(id: string, event: TimelineEvent<T> | undefined): void {
		for (const writes of this.#loads) writes.set(id, event);
		this.#keep(id, event);
	}

	#keep(id: string, event: TimelineEvent<T> | undefined): void {
		if (event) this.#last.set(id, event);
		else this.#last.delete(id);
	}
}
