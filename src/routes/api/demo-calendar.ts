import { error } from '@sveltejs/kit';
import { eventToWire, type WireEvent } from '$lib/adapters/wire.js';
import { show } from '$lib/core/errors.js';
import { applyPatch } from '$lib/core/patch.js';
import { readEvent } from '$lib/core/read-event.js';
import type { Zone } from '$lib/core/zone.js';
import {
	createMemoryAdapter,
	type DateRange,
	type EventInput,
	type TimelineEvent
} from 'daytide/core';
import { sampleEvents } from './sample-events.js';

const MAX_EVENTS = 1000;
const MAX_EVENT_CHARACTERS = 2000;

/** One visitor's events, kept in memory and within limits, and handed out ready to send. */
export class DemoCalendar {
	readonly #events = new Map<string, TimelineEvent>();
	readonly zone: Zone;

	constructor(zone: Zone) {
		this.zone = zone;
		for (const event of sampleEvents(zone)) this.create(event);
	}

	list(range: DateRange): WireEvent[] {
		return createMemoryAdapter([...this.#events.values()])
			.peekEvents(range, { timezone: this.zone.name })
			.map((event) => eventToWire(event, this.zone));
	}

	create(input: EventInput): WireEvent {
		if (this.#events.size >= MAX_EVENTS) error(409, `The demo keeps ${MAX_EVENTS} events at most`);
		const event = readEvent(input, this.zone);
		if (this.#events.has(event.id)) error(409, `Event ${show(event.id)} already exists`);
		return this.#keep(event);
	}

	update(id: string, patch: Partial<EventInput>): WireEvent {
		return this.#keep(applyPatch(this.#find(id), patch, this.zone));
	}

	remove(id: string): void {
		this.#events.delete(this.#find(id).id);
	}

	#find(id: string): TimelineEvent {
		return this.#events.get(id) ?? error(404, `There is no event ${show(id)}`);
	}

	#keep(event: TimelineEvent): WireEvent {
		const wire = eventToWire(event, this.zone);
		if (JSON.stringify(wire).length > MAX_EVENT_CHARACTERS) {
			error(413, `An event in the demo has ${MAX_EVENT_CHARACTERS} characters at most`);
		}
		this.#events.set(event.id, event);
		return wire;
	}
}
