import { toError } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { readEvent } from '../core/read-event.js';
import { meets, roughBounds, type Bounds } from '../core/rough-bounds.js';
import { isSeries, touches, type Span } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { isPlain } from './stored-form.js';

/** Parses event inputs lazily, in one zone. A query scans their bounds and parses only those near its range. */
export class EventTable<T> {
	/** The error of each invalid event, by id. */
	readonly errors = new Map<string, Error>();
	readonly #inputs: ReadonlyMap<string, EventInput<T>>;
	/** By id, for the inputs that are not plain. */
	readonly #bounds = new Map<string, Bounds>();
	readonly #zone: Zone;
	/** The events that the last query parsed. Keeping more would use more memory with every page. */
	#recent = new Map<EventInput<T>, TimelineEvent<T> | undefined>();

	/** The caller keeps `inputs`, and calls `forget` when one of them changes. */
	constructor(inputs: ReadonlyMap<string, EventInput<T>>, zone: Zone) {
		this.#inputs = inputs;
		this.#zone = zone;
	}

	forget(id: string): void {
		this.#bounds.delete(id);
		this.errors.delete(id);
	}

	/** The events that touch a span, and the series that may. */
	within(span: Span): TimelineEvent<T>[] {
		const found: TimelineEvent<T>[] = [];
		const { from, to } = span;
		const before = this.#recent;
		this.#recent = new Map();
		this.#inputs.forEach((input, id) => {
			if (isPlain(input) ? input.start >= to || input.end <= from : this.#isFar(id, input, span))
				return;
			const event = before.get(input) ?? this.#read(id, input);
			this.#recent.set(input, event);
			if (event && (isSeries(event) || touches(event, span))) found.push(event);
		});
		return found;
	}

	#isFar(id: string, input: EventInput<T>, span: Span): boolean {
		let bounds = this.#bounds.get(id);
		if (!bounds) this.#bounds.set(id, (bounds = roughBounds(input)));
		return !meets(bounds, span);
	}

	#read(id: string, input: EventInput<T>): TimelineEvent<T> | undefined {
		if (this.errors.has(id)) return;
		try {
			const event = readEvent(input, this.#zone);
			event.id = id;
			return event;
		} catch (error) {
			this.errors.set(id, toError(error));
		}
	}
}
