import type { CalendarAdapter, FetchOptions, NewEvent, WriteOptions } from '../../core/adapter.js';
import { notFound } from '../../core/errors.js';
import type { DateRange, EventInput, TimelineEvent } from '../../core/event.js';
import { generateId } from '../../core/id.js';
import { applyPatch } from '../../core/patch.js';
import { readEvent, readEvents } from '../../core/read-event.js';
import { roughBounds, type Bounds } from '../../core/rough-bounds.js';
import { getZone } from '../../core/zone.js';
import { isNamed, withEdits, type ListEdit } from './list-edits.js';

type List<T> = readonly EventInput<T>[];

/** The `events` option as an adapter. It follows a `$state` list, and parses only the events near a range. */
export class ListAdapter<T> implements CalendarAdapter<T> {
	readonly #onwrite: (list: TimelineEvent<T>[]) => void;
	readonly #given: List<T>;
	/** The writes since the option last took a new list, as an app need not bind it. */
	#edits: ReadonlyMap<string, ListEdit<T>>;
	readonly #list: List<T>;
	#rereads = $state(0);
	readonly #bounds: Bounds[];

	constructor(list: () => List<T>, onwrite: (list: TimelineEvent<T>[]) => void) {
		this.#onwrite = onwrite;
		this.#given = $derived(list());
		this.#edits = $derived(this.#given && new Map());
		this.#list = $derived.by(() => {
			void this.#rereads;
			return withEdits(this.#given, this.#edits);
		});
		this.#bounds = $derived.by(() => {
			void this.#rereads;
			return Array.from(this.#list, roughBounds);
		});
	}

	/** The events near a range. An effect that calls this follows every field of them. */
	peekEvents({ start, end }: DateRange, options: FetchOptions = {}): TimelineEvent<T>[] {
		const list = this.#list;
		const near: EventInput<T>[] = [];
		const [first, last] = [+start, +end];
		this.#bounds.forEach(
			({ from, to }, index) => from <= last && to >= first && near.push(list[index])
		);
		const events = readEvents(near, getZone(options.timezone), (error) => options.onerror?.(error));
		for (const event of events) {
			if (event.overrides)
				event.overrides = $state.snapshot(event.overrides) as typeof event.overrides;
		}
		return events;
	}

	async fetchEvents(range: DateRange, options?: FetchOptions): Promise<TimelineEvent<T>[]> {
		// A plain list may have been changed in place, which nothing reports.
		this.#rereads++;
		return this.peekEvents(range, options);
	}

	async createEvent(input: NewEvent<T>, options: WriteOptions = {}): Promise<TimelineEvent<T>> {
		const event = { ...input, id: input.id ?? options.commandId ?? generateId() };
		this.#write(event.id, event);
		return event;
	}

	async updateEvent(
		id: string,
		patch: Partial<TimelineEvent<T>>,
		options: WriteOptions = {}
	): Promise<TimelineEvent<T>> {
		const zone = getZone(options.timezone);
		const input = this.#list.find((other) => isNamed(other, id));
		if (!input) throw notFound('update', id);
		const event = applyPatch(readEvent(input, zone), patch, zone);
		this.#write(id, event);
		return event;
	}

	async deleteEvent(id: string): Promise<void> {
		this.#write(id, null);
	}

	#write(id: string, event: EventInput<T> | null): void {
		const own = this.#given.find((input) => isNamed(input, id));
		this.#edits = new Map(this.#edits).set(id, { event, base: own && { ...own } });
		this.#onwrite(this.#list as TimelineEvent<T>[]);
	}
}
