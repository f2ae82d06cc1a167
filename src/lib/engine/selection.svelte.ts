import { untrack } from 'svelte';
import { dayToDate, eachDay, type Day } from '../core/day.js';
import type { TimeInput } from '../core/event.js';
import { readDay } from '../core/read-time.js';
import type { Zone } from '../core/zone.js';

const MAX_DAYS = 36_600;

/** The events and the days that are selected. */
export class Selection {
	readonly #zone: () => Zone;
	#ids = $state.raw<ReadonlySet<string>>(new Set());
	#days = $state.raw<ReadonlySet<Day>>(new Set());

	/** Event ids, in the order in which they were selected. */
	readonly ids: string[] = $derived([...this.#ids]);
	/** Days in order, each at the runtime's local midnight. */
	readonly dates: Date[] = $derived([...this.#days].sort((a, b) => a - b).map(dayToDate));

	/** The last request to scroll the selected event into view, on this day. */
	revealed = $state.raw<{ day: Day; focus: boolean }>();

	constructor(zone: () => Zone) {
		this.#zone = zone;
	}

	has(id: string): boolean {
		return this.#ids.has(String(id));
	}

	hasDay(day: Day): boolean {
		return this.#days.has(day);
	}

	/** Selects one event in place of the others. */
	select(id: string): void {
		if (untrack(() => this.#ids.size !== 1 || !this.has(id))) this.#ids = new Set([String(id)]);
	}

	/** Adds an event to the selection, or takes it out. */
	toggle(id: string): void {
		this.#ids = untrack(() => toggled(this.#ids, String(id)));
	}

	/** Selects one day in place of the others, or with `multi` adds it or takes it out. */
	selectDate(date: TimeInput, multi: boolean = false): void {
		const day = this.#read(date);
		this.#days = multi ? untrack(() => toggled(this.#days, day)) : new Set([day]);
	}

	/** Selects the days from one to another, both included, in either order. */
	selectRange(from: TimeInput, to: TimeInput): void {
		const [start, last] = [this.#read(from), this.#read(to)].sort((a, b) => a - b);
		if (last - start >= MAX_DAYS)
			throw new RangeError(`A selection holds at most ${MAX_DAYS} days`);
		this.#days = new Set(eachDay({ start, end: last + 1 }));
	}

	/** Asks the view to show the selected event on a day, unfolding whatever hides it, and perhaps to focus it. */
	reveal(day: Day, focus: boolean = false): void {
		this.revealed = { day, focus };
	}

	clear(): void {
		untrack(() => {
			if (this.#ids.size) this.#ids = new Set();
			if (this.#days.size) this.#days = new Set();
		});
	}

	/** Follows events to their new ids, and drops those that are gone. */
	rename(rename: (id: string) => string | undefined): void {
		if (this.ids.some((id) => rename(id) !== id))
			this.#ids = new Set(this.ids.flatMap((id) => rename(id) ?? []));
	}

	#read(date: TimeInput): Day {
		return readDay(date, untrack(this.#zone), 'The date');
	}
}

function toggled<V>(set: ReadonlySet<V>, value: V): Set<V> {
	const next = new Set(set);
	if (!next.delete(value)) next.add(value);
	return next;
}
