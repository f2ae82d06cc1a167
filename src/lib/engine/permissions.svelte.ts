import type { TimelineEvent } from '../core/event.js';
import type { EventStore } from './events/event-store.svelte.js';
import type { CalendarOptions } from './options/options.js';

/** What the user may do, given `readOnly`, the adapter's methods and each event's `editable`. */
export class Permissions<T> {
	/** Whether the calendar can store a new event by itself. */
	readonly canAdd: boolean;
	/** Whether picking an empty slot leads to a new event, made by the calendar or by the app. */
	readonly canCreate: boolean;
	readonly #canUpdate: boolean;
	readonly #canDelete: boolean;
	readonly #events: EventStore<T>;

	constructor(options: CalendarOptions<T>, events: EventStore<T>) {
		this.#events = events;
		this.canAdd = $derived(!options.readOnly && !!events.adapter.createEvent);
		this.canCreate = $derived(this.canAdd || (!options.readOnly && !!options.oneventcreate));
		this.#canUpdate = $derived(!options.readOnly && !!events.adapter.updateEvent);
		this.#canDelete = $derived(!options.readOnly && !!events.adapter.deleteEvent);
	}

	canChange(event: TimelineEvent<T>): boolean {
		return this.#canUpdate && event.editable !== false;
	}

	canDelete(event: TimelineEvent<T>): boolean {
		// One occurrence is deleted by an update to its series.
		const isAllowed = this.#events.seriesOf(event) ? this.#canUpdate : this.#canDelete;
		return isAllowed && event.editable !== false;
	}
}
