import type { CalendarAdapter, FetchOptions, NewEvent, WriteOptions } from '../core/adapter.js';
import { DAY_MS } from '../core/day.js';
import { show } from '../core/errors.js';
import type { DateRange, EventInput, TimelineEvent } from '../core/event.js';
import { generateId } from '../core/id.js';
import { applyPatch } from '../core/patch.js';
import { readEvent, readEvents } from '../core/read-event.js';
import { instantOf, readMoment } from '../core/read-time.js';
import { getZone, type Zone } from '../core/zone.js';
import { isNamed, withEdits, type ListEdit } from './list-edits.js';
import type { Answer } from './loader.svelte.js';

type List<T> = readonly EventInput<T>[];

// Wider than any offset and than the length that a missing end stands for.
const SLACK_MS = 3 * DAY_MS;
const SURE_ISO = /^\d{4}-\d\d-(?:[01]\d|2[0-8])(?:T|$)/;

/** The `events` option as an adapter; it follows a `$state` list, and reads only what is near. */
export class ListAdapter<T> implements CalendarAdapter<T> {
	readonly #onwrite: (list: TimelineEvent<T>[]) => void;
	readonly #given: List<T>;
	/** The writes since the option last took a new list, as an app need not bind it. */
	#edits: ReadonlyMap<string, ListEdit<T>>;
	readonly #list: List<T>;
	#rereads = $state(0);
	readonly #bounds: Float64Array;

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
			return roughBounds(this.#list);
		});
	}

	/** The events near a range; an effect that calls this follows every field of them. */
	answer({ start, end }: DateRange, zone: Zone): Answer<T> {
		const bounds = this.#bounds;
		const list = this.#list;
		const [from, to] = [+start - SLACK_MS, +end + SLACK_MS];
		const near: EventInput<T>[] = [];
		for (let index = 0; index * 2 < bounds.length; index++) {
			if (!(bounds[index * 2] > to || bounds[index * 2 + 1] < from)) near.push(list[index]);
		}
		const faults: Error[] = [];
		const events = readEvents(near, zone, (fault) => faults.push(fault));
		for (const event of events) {
			if (event.overrides)
				event.overrides = $state.snapshot(event.overrides) as typeof event.overrides;
		}
		return { events, faults };
	}

	async fetchEvents(range: DateRange, options: FetchOptions = {}): Promise<TimelineEvent<T>[]> {
		// A plain list may have been changed in place, which nothing reports.
		this.#rereads++;
		const { events, faults } = this.answer(range, getZone(options.timezone));
		for (const fault of faults) options.onerror?.(fault);
		return events;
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
		if (!input) throw new Error(`Event ${show(id)} is no longer in the list`);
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

// NaN stands for "anywhere": a series, or an event whose fault a full read will name.
function roughBounds(list: List<unknown>): Float64Array {
	const bounds = new Float64Array(list.length * 2).fill(NaN);
	list.forEach((input, index) => {
		if (!input || input.rrule || input.overrides) return;
		const from = roughInstant(input.start);
		const to = input.end ? roughInstant(input.end) : from;
		if (from <= to) {
			bounds[index * 2] = from;
			bounds[index * 2 + 1] = to;
		}
	});
	return bounds;
}

function roughInstant(value: unknown): number {
	if (value instanceof Date) return value.getTime();
	if (typeof value === 'string' && SURE_ISO.test(value)) return Date.parse(value);
	try {
		return instantOf(readMoment(value), getZone('UTC'));
	} catch {
		return NaN;
	}
}
