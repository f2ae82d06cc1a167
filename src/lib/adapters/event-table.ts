import { localDay } from '../core/day.js';
import { toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { readEvent } from '../core/read-event.js';
import { isSeries, type Span } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { isPlain } from './stored-form.js';

/** An event with its bounds as plain numbers: days when it is all-day, else instants. */
interface Row<T> {
	event: TimelineEvent<T>;
	inDays: boolean;
	from: number;
	to: number;
}

/** Events as they read in one zone, so that a range costs one scan over numbers. */
export class EventTable<T> {
	/** Why each unreadable event is left out, by id. */
	readonly faults = new Map<string, Error>();
	readonly #inputs: ReadonlyMap<string, EventInput<T>>;
	/** A plain input has no row, and is not read until it is asked for. */
	readonly #rows = new Map<string, Row<T>>();
	readonly #zone: Zone;
	/** What the last range read on demand; to keep more would grow with every page turned. */
	#recent = new Map<EventInput<T>, TimelineEvent<T> | undefined>();

	/** `inputs` stays the caller's, who says with `forget` when one of them changes. */
	constructor(inputs: ReadonlyMap<string, EventInput<T>>, zone: Zone) {
		this.#inputs = inputs;
		this.#zone = zone;
	}

	forget(id: string): void {
		this.#rows.delete(id);
		this.faults.delete(id);
	}

	/** The events that touch a span, and every series. */
	within({ from, to, days }: Span): TimelineEvent<T>[] {
		const found: TimelineEvent<T>[] = [];
		const before = this.#recent;
		this.#recent = new Map();
		this.#inputs.forEach((input, id) => {
			if (isPlain(input)) {
				if (input.start >= to || input.end <= from) return;
				const event = before.get(input) ?? this.#read(id, input);
				this.#recent.set(input, event);
				if (event) found.push(event);
				return;
			}
			const row = this.#rows.get(id) ?? this.#addRow(id, input);
			if (
				row &&
				(row.inDays ? row.from < days.end && row.to > days.start : row.from < to && row.to > from)
			)
				found.push(row.event);
		});
		return found;
	}

	#addRow(id: string, input: EventInput<T>): Row<T> | undefined {
		const event = this.#read(id, input);
		if (event) this.#rows.set(id, { event, ...boundsOf(event) });
		return this.#rows.get(id);
	}

	#read(id: string, input: EventInput<T>): TimelineEvent<T> | undefined {
		if (this.faults.has(id)) return;
		try {
			const event = readEvent(input, this.#zone);
			event.id = id;
			return event;
		} catch (error) {
			this.faults.set(id, toError(error));
		}
	}
}

function boundsOf(event: TimelineEvent<unknown>): Omit<Row<unknown>, 'event'> {
	const { start, end } = event;
	if (isSeries(event)) return { inDays: false, from: -Infinity, to: Infinity };
	if (event.allDay) return { inDays: true, from: localDay(start), to: localDay(end) };
	// An event of no length counts at its start.
	return { inDays: false, from: +start, to: Math.max(+end, +start + 1) };
}
