import { localDay } from '../core/day.js';
import { toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { readEvent } from '../core/read-event.js';
import { isSeries, type Span } from '../core/span.js';
import type { Zone } from '../core/zone.js';

/** An event with its bounds as plain numbers: days when it is all-day, else instants. */
interface Row<T> {
	input: EventInput<T>;
	/** An input whose times are plain instants is not read until it is asked for. */
	event?: TimelineEvent<T>;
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
	/** What the last range read on demand; to keep more would grow with every page turned. */
	#recent = new Map<Row<T>, TimelineEvent<T> | undefined>();

	constructor(inputs: ReadonlyMap<string, EventInput<T>>, zone: Zone) {
		this.#zone = zone;
		for (const [id, input] of inputs) this.set(id, input);
	}

	set(id: string, input: EventInput<T>): void {
		if (this.faults.size) this.faults.delete(id);
		const { start, end, allDay, rrule, overrides } = input;
		const from = start instanceof Date ? start.getTime() : NaN;
		const to = end instanceof Date ? end.getTime() : NaN;
		if (from < to && !allDay && !rrule && !overrides)
			this.#rows.set(id, { input, inDays: false, from, to });
		else {
			const event = this.#read(id, input);
			if (event) this.#rows.set(id, { input, event, ...boundsOf(event) });
		}
	}

	delete(id: string): void {
		this.#rows.delete(id);
		this.faults.delete(id);
	}

	/** The events that touch a span, and every series. */
	within(span: Span): TimelineEvent<T>[] {
		const found: TimelineEvent<T>[] = [];
		const before = this.#recent;
		this.#recent = new Map();
		this.#rows.forEach((row, id) => {
			const { inDays, from, to } = row;
			if (
				inDays ? from >= span.days.end || to <= span.days.start : from >= span.to || to <= span.from
			)
				return;
			const event = row.event ?? before.get(row) ?? this.#read(id, row.input);
			if (!row.event) this.#recent.set(row, event);
			if (event) found.push(event);
		});
		return found;
	}

	#read(id: string, input: EventInput<T>): TimelineEvent<T> | undefined {
		try {
			const event = readEvent(input, this.#zone);
			event.id = id;
			return event;
		} catch (error) {
			this.#rows.delete(id);
			this.faults.set(id, toError(error));
		}
	}
}

function boundsOf(event: TimelineEvent<unknown>): Pick<Row<unknown>, 'inDays' | 'from' | 'to'> {
	const { start, end } = event;
	if (isSeries(event)) return { inDays: false, from: -Infinity, to: Infinity };
	if (event.allDay) return { inDays: true, from: localDay(start), to: localDay(end) };
	// An event of no length counts at its start.
	return { inDays: false, from: +start, to: Math.max(+end, +start + 1) };
}
