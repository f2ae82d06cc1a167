import type { CalendarAdapter } from '../core/adapter.js';
import { toError } from '../core/errors.js';
import type { EventInput, Placement, TimelineEvent } from '../core/event.js';
import { generateId } from '../core/id.js';
import { RuleViolationError, type Violation } from '../rules/rule.js';
import type { Display } from './display.svelte.js';
import type { Draft, DragMode } from './drag-state.svelte.js';
import type { EventStore } from './event-store.svelte.js';
import type { CalendarOptions, EventChange } from './options.js';
import type { WriteRequest } from './writer.js';

/** A change by the user that did not go through. */
export interface Setback {
	message: string;
	/** Tries a failed save again; a change that was refused has none. */
	retry?: () => void;
}

/** What the user's edits act on. */
export interface EditsHost<T> {
	readonly events: EventStore<T>;
	readonly display: Display;
	readonly adapter: CalendarAdapter<T>;
	readonly destroyed: boolean;
}

const VETO = /* @__PURE__ */ Symbol();

/** The changes that a user makes: what is allowed, the app's say in them, and what went wrong. */
export class Edits<T> {
	readonly #options: CalendarOptions<T>;
	readonly #host: EditsHost<T>;

	setback = $state.raw<Setback>();
	/** The last change that was saved. */
	saved = $state.raw<EventChange<T>>();
	readonly canCreate: boolean;
	readonly #canUpdate: boolean;
	readonly #canDelete: boolean;

	constructor(options: CalendarOptions<T>, host: EditsHost<T>) {
		this.#options = options;
		this.#host = host;
		this.canCreate = $derived(
			!options.readOnly && !!(options.oneventcreate || host.adapter.createEvent)
		);
		this.#canUpdate = $derived(!options.readOnly && !!host.adapter.updateEvent);
		this.#canDelete = $derived(!options.readOnly && !!host.adapter.deleteEvent);
	}

	canChange(event: TimelineEvent<T>): boolean {
		return this.#canUpdate && event.editable !== false && !event.seriesId;
	}

	canDelete(event: TimelineEvent<T>): boolean {
		return this.#canDelete && event.editable !== false && !event.seriesId;
	}

	/** What the rules say of a draft. */
	check({ event: previous, ...place }: Draft<T>): Violation[] {
		const event = { id: '', title: '', ...previous, ...place };
		return this.#host.events.violationsOf({
			type: previous ? 'update' : 'create',
			event,
			previous
		});
	}

	/** Whether a draft breaks no rule. */
	allows(draft: Draft<T>): boolean {
		return this.check(draft).every(({ severity }) => severity !== 'error');
	}

	/** Saves a finished drag. */
	drop({ event, ...place }: Draft<T>, mode: DragMode): void {
		if (!event) return this.create(place);
		const patch: Partial<Placement> = { start: place.start, end: place.end };
		if (!place.allDay !== !event.allDay) patch.allDay = place.allDay || undefined;
		if (place.resourceId !== event.resourceId) patch.resourceId = place.resourceId;
		this.#save(mode === 'move' ? 'move' : 'resize', (request) =>
			this.#host.events.writer.update(event.id, patch, request)
		);
	}

	/** Hands an empty slot to the app, or else makes an event there. */
	create({ start, end, allDay = false, resourceId }: Placement): void {
		const { oneventcreate } = this.#options;
		if (oneventcreate) return void oneventcreate({ start, end, allDay, resourceId });
		const input: EventInput<T> = { title: this.#host.display.labels.newEvent, start, end };
		if (allDay) input.allDay = true;
		if (resourceId !== undefined) input.resourceId = resourceId;
		this.#save('create', (request) => this.#host.events.writer.add(input, request));
	}

	remove(event: TimelineEvent<T>): void {
		this.#save('delete', (request) =>
			this.#host.events.writer.remove(event.id, request).then(() => event)
		);
	}

	/** Says why a change is not allowed, and reports the rules that are themselves broken. */
	refuse(violations: readonly Violation[]): void {
		this.setback = { message: violations[0].message };
		for (const { cause, message } of violations) {
			if (cause) this.#options.onerror?.(new Error(message, { cause }));
		}
	}

	#save(
		kind: EventChange['kind'],
		write: (request: WriteRequest<T>) => Promise<TimelineEvent<T>>,
		commandId: string = generateId()
	): void {
		this.setback = undefined;
		const { oneventchange, oneventmove, onerror } = this.#options;
		const approve: WriteRequest<T>['approve'] =
			oneventchange &&
			(async ({ event, previous }) => {
				if ((await oneventchange({ kind, event, previous })) === false) throw VETO;
			});
		void write({ approve, commandId }).then(
			(event) => {
				this.saved = { kind, event };
				if (kind === 'move' || kind === 'resize') oneventmove?.(event, event.start, event.end);
			},
			(thrown) => {
				if (thrown === VETO) return;
				const error = toError(thrown);
				if (this.#host.destroyed) return onerror?.(error);
				if (error instanceof RuleViolationError) return this.refuse(error.violations);
				this.setback = { message: error.message, retry: () => this.#save(kind, write, commandId) };
				onerror?.(error);
			}
		);
	}
}
