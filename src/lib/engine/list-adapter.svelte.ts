import type { CalendarAdapter, FetchOptions, NewEvent, WriteOptions } from '../core/adapter.js';
import { DAY_MS } from '../core/day.js';
import { show } from '../core/errors.js';
import type { DateRange, EventInput, TimelineEvent } from '../core/event.js';
import { generateId } from '../core/id.js';
import { applyPatch } from '../core/patch.js';
import { idOf, readEvent, readEvents } from '../core/read-event.js';
import { instantOf, readMoment } from '../core/read-time.js';
import { getZone, type Zone } from '../core/zone.js';
import type { Answer } from './loader.svelte.js';

type List<T> = readonly EventInput<T>[];

// Wider than any offset and than the length that a missing end stands for.
const SLACK_MS = 3 * DAY_MS;
const SURE_ISO = /^\d{4}-\d\d-(?:[01]\d|2[0-8])(?:T|$)/;

/** The `events` option as an adapter; it follows a `$state` list, and reads only what is near. */
export class ListAdapter<T> implements CalendarAdapter<T> {
	readonly #onwrite: (list: TimelineEvent<T>[]) => void;
	/** Writes override it until the option takes a new list. */
	#list: List<T>;
	#rereads = $state(0);
	readonly #bounds: Float64Array;

	constructor(list: () => List<T>, onwrite: (list: TimelineEvent<T>[]) => void) {
		this.#onwrite = onwrite;
		const given = $derived(list());
		this.#list = $derived(given);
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
		this.#write([...this.#list.filter((other) => !isNamed(other, event.id)), event]);
		return event;
	}

	async updateEvent(
		id: string,
		patch: Partial<TimelineEvent<T>>,
		options: WriteOptions = {}
	): Promise<TimelineEvent<T>> {
		const zone = getZone(options.timezone);
		const list = [...this.#list];
		const index = list.findIndex((input) => isNamed(input, id));
		if (index < 0) throw new Error(`Event ${show(id)} is no longer in the list`);
		const event = (list[index] = applyPatch(readEvent(list[index], zone), patch, zone));
		this.#write(list);
		return event;
	}

	async deleteEvent(id: string): Promise<void> {
		this.#write(this.#list.filter((input) => !isNamed(input, id)));
	}

	#write(list: EventInput<T>[]): void {
		this.#list = list;
		this.#onwrite(list as TimelineEvent<T>[]);
	}
}

function isNamed(input: EventInput<unknown>, id: string): boolean {
	return !!input && typeof input === 'object' && idOf(input) === id;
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
