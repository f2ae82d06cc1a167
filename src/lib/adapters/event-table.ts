import { localDay } from '../core/day.js';
import { toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { readEvent } from '../core/read-event.js';
import { isSeries, type Span } from '../core/span.js';
import type { Zone } from '../core/zone.js';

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
	readonly #rows = new Map<string, Row<T>>();
	readonly #zone: Zone;

	constructor(inputs: ReadonlyMap<string, EventInput<T>>, zone: Zone) {
		this.#zone = zone;
		for (const [id, input] of inputs) this.set(id, input);
	}

	set(id: string, input: EventInput<T>): void {
		try {
			this.#rows.set(id, rowOf({ ...readEvent(input, this.#zone), id }));
			this.faults.delete(id);
		} catch (error) {
			this.#rows.delete(id);
			this.faults.set(id, toError(error));
		}
	}

	delete(id: string): void {
		this.#rows.delete(id);
		this.faults.delete(id);
	}

	/** The events that touch a span, and every series. */
	within(span: Span): TimelineEvent<T>[] {
		const found: TimelineEvent<T>[] = [];
		for (const { event, inDays, from, to } of this.#rows.values()) {
			if (inDays ? from < span.days.end && to > span.days.start : from < span.to && to > span.from)
				found.push(event);
		}
		return found;
	}
}

function rowOf<T>(event: TimelineEvent<T>): Row<T> {
	const { start, end } = event;
	if (isSeries(event)) return { event, inDays: false, from: -Infinity, to: Infinity };
	if (event.allDay) return { event, inDays: true, from: localDay(start), to: localDay(end) };
	// An event of no length counts at its start.
	return { event, inDays: false, from: +start, to: Math.max(+end, +start + 1) };
}
