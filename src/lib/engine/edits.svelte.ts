import type { CalendarAdapter } from '../core/adapter.js';
import { toError } from '../core/errors.js';
import type { EventInput, Placement, TimelineEvent } from '../core/event.js';
import { generateId } from '../core/id.js';
import type { Scope } from '../recurrence/edit-series.js';
import { RuleViolationError, type Violation } from '../rules/rule.js';
import type { ChangeRequest } from './changes.svelte.js';
import type { Display } from './display.svelte.js';
import type { Draft, DragMode } from './drag-state.svelte.js';
import type { EventStore } from './event-store.svelte.js';
import type { CalendarOptions, EventChange } from './options.js';
import { seriesOf, type Intent } from './plan.js';

/** A change by the user that did not go through. */
export interface Setback {
	message: string;
	/** Tries a failed save again; a change that was refused has none. */
	retry?: () => void;
}

/** A change to an occurrence that waits for the user to say how far it reaches. */
export interface ScopeQuestion<T> {
	deletes: boolean;
	scopes: Scope[];
	/** Where a drag has left the occurrence. */
	draft?: Draft<T>;
	/** Takes the scope, or nothing to drop the change. */
	answer(scope: Scope | undefined): void;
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
	question = $state.raw<ScopeQuestion<T>>();
	/** Whether anything on screen answers questions; if not, a change is for one occurrence. */
	asksScope = false;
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
		return this.#canUpdate && event.editable !== false;
	}

	canDelete(event: TimelineEvent<T>): boolean {
		// One occurrence is deleted by a change to its series.
		return (this.seriesOf(event) ? this.#canUpdate : this.#canDelete) && event.editable !== false;
	}

	/** The loaded series behind an occurrence. */
	seriesOf(event: TimelineEvent<T>): TimelineEvent<T> | undefined {
		return seriesOf(event, (id) => this.#host.events.byId(id));
	}

	/** What the rules say of a draft. */
	check({ event: previous, ...place }: Draft<T>): Violation[] {
		const event = { id: '', title: '', ...previous, ...place };
		return this.#host.events.changes.violationsOf({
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
	drop(draft: Draft<T>, mode: DragMode): void {
		const { event, ...place } = draft;
		if (!event) return this.create(place);
		const patch: Partial<Placement> = { start: place.start, end: place.end };
		if (!place.allDay !== !event.allDay) patch.allDay = place.allDay || undefined;
		if (place.resourceId !== event.resourceId) patch.resourceId = place.resourceId;
		void this.#change(mode === 'move' ? 'move' : 'resize', event, patch, draft);
	}

	/** Hands an empty slot to the app, or else makes an event there. */
	create({ start, end, allDay = false, resourceId }: Placement): void {
		const { oneventcreate } = this.#options;
		if (oneventcreate) return void oneventcreate({ start, end, allDay, resourceId });
		const input: EventInput<T> = { title: this.#host.display.labels.newEvent, start, end };
		if (allDay) input.allDay = true;
		if (resourceId !== undefined) input.resourceId = resourceId;
		void this.#save('create', [{ input }]);
	}

	remove(event: TimelineEvent<T>): void {
		void this.#change('delete', event, null);
	}

	/** Says why a change is not allowed, and reports the rules that are themselves broken. */
	refuse(violations: readonly Violation[]): void {
		this.setback = { message: violations[0].message };
		for (const { cause, message } of violations) {
			if (cause) this.#options.onerror?.(new Error(message, { cause }));
		}
	}

	/** Saves a change to one event; for an occurrence, once the user has said how far it reaches. */
	async #change(
		kind: EventChange['kind'],
		event: TimelineEvent<T>,
		patch: Partial<EventInput<T>> | null,
		draft?: Draft<T>
	): Promise<void> {
		let scope: Scope | undefined = 'this';
		if (this.asksScope && this.seriesOf(event)) {
			const { createEvent, deleteEvent } = this.#host.adapter;
			const scopes: Scope[] = ['this'];
			if (createEvent || !patch) scopes.push('following');
			if (deleteEvent || patch) scopes.push('all');
			this.question?.answer(undefined);
			scope = await new Promise<Scope | undefined>(
				(answer) => (this.question = { deletes: !patch, scopes, draft, answer })
			);
			this.question = undefined;
		}
		if (scope) await this.#save(kind, [{ id: event.id, patch, scope }]);
	}

	async #save(
		kind: EventChange['kind'],
		intents: Intent<T>[],
		commandId: string = generateId()
	): Promise<void> {
		this.setback = undefined;
		const { oneventchange, oneventmove, onerror } = this.#options;
		const approve: ChangeRequest<T>['approve'] =
			oneventchange &&
			(async (changes) => {
				for (const change of changes)
					if ((await oneventchange({ kind, previous: undefined, ...change })) === false) throw VETO;
			});
		let events: TimelineEvent<T>[];
		try {
			events = await this.#host.events.changes.make(intents, { approve, commandId });
		} catch (thrown) {
			if (thrown === VETO) return;
			const error = toError(thrown);
			if (this.#host.destroyed) return onerror?.(error);
			if (error instanceof RuleViolationError) return this.refuse(error.violations);
			this.setback = {
				message: error.message,
				retry: () => void this.#save(kind, intents, commandId)
			};
			return onerror?.(error);
		}
		this.saved = { kind, event: events[0] };
		if (kind === 'move' || kind === 'resize')
			for (const event of events) oneventmove?.(event, event.start, event.end);
	}
}
