import { sameValue } from '../../core/equality.js';
import type { EventInput, Placement, TimelineEvent } from '../../core/event.js';
import type { Scope } from '../../recurrence/edit-series.js';
import type { Violation } from '../../rules/rule.js';
import type { Draft, DragMode } from '../../engine/drag-state.svelte.js';
import { movedAlong } from './moved-along.js';
import type { CalendarOptions, EventChange } from '../../engine/options/options.js';
import { seriesOf, type Intent, type Step } from '../../engine/events/transaction.js';
import { Saves, type EditsHost } from './saves.svelte.js';

/** A change to an occurrence that waits for the user to say how far it reaches. */
export interface ScopeQuestion<T> {
	deletes: boolean;
	scopes: Scope[];
	/** Where a drag has left the occurrence. */
	draft?: Draft<T>;
	/** Takes the scope, or nothing to drop the change. */
	answer(scope: Scope | undefined): void;
}

/** The changes that a user makes: what is allowed, and what each gesture comes to. */
export class Edits<T> extends Saves<T> {
	question = $state.raw<ScopeQuestion<T>>();
	/** Whether anything on screen answers questions; if not, a change is for one occurrence. */
	asksScope = false;
	/** Offered each empty slot that the app does not take; it says whether it has, as an editor does. */
	onpick: ((place: Placement) => boolean) | undefined;
	/** Takes each opened event that the app does not, as an editor does. */
	onopen: ((event: TimelineEvent<T>) => void) | undefined;
	/** The adapter from which the dragged event came. */
	heldIn: unknown;
	readonly canCreate: boolean;
	/** Whether events can be stored without the app's help. */
	readonly canAdd: boolean;
	readonly #canUpdate: boolean;
	readonly #canDelete: boolean;

	constructor(options: CalendarOptions<T>, host: EditsHost<T>) {
		super(options, host);
		this.canAdd = $derived(!options.readOnly && !!host.adapter.createEvent);
		this.canCreate = $derived(this.canAdd || (!options.readOnly && !!options.oneventcreate));
		this.#canUpdate = $derived(!options.readOnly && !!host.adapter.updateEvent);
		this.#canDelete = $derived(!options.readOnly && !!host.adapter.deleteEvent);
	}

	canChange(event: TimelineEvent<T>): boolean {
		return this.#canUpdate && event.editable !== false;
	}

	/** Whether a draft may still be saved, as the calendar may have been locked since its gesture began. */
	canSave(draft: Draft<T> | null): boolean {
		return draft?.event ? !!draft.copy || this.canChange(draft.event) : this.canCreate;
	}

	canDelete(event: TimelineEvent<T>): boolean {
		// One occurrence is deleted by a change to its series.
		return (this.seriesOf(event) ? this.#canUpdate : this.#canDelete) && event.editable !== false;
	}

	/** Whether an event from an adapter is still loaded; another source may have another under its id. */
	isStillThere(event: TimelineEvent<T>, source: unknown): boolean {
		const now = this.host.events.byId(event.id);
		return !!now && (source === this.host.adapter || sameValue(now, event));
	}

	/** The loaded series behind an occurrence. */
	seriesOf(event: TimelineEvent<T>): TimelineEvent<T> | undefined {
		return seriesOf(event, (id) => this.host.events.byId(id));
	}

	/** What a draft does: to its own event first, then to the selected ones that move with it. */
	stepsOf(draft: Draft<T>): (Step<T> & { after: TimelineEvent<T> })[] {
		const { event, copy, together, fields, onsave, ...place } = draft;
		if (!event) return [{ after: { id: '', title: '', ...fields, ...place } }];
		const { zone } = this.host.display;
		const { hidden } = this.host.view.shape;
		const others = together
			? this.#selectedWith(event).filter((other) => copy || this.canChange(other))
			: [];
		return [event, ...others].map((before) => {
			const after = {
				...before,
				...(before === event ? place : movedAlong(before, event, place, zone, hidden))
			};
			return copy ? { after: copyOf(after) } : { before, after };
		});
	}

	/** What the rules say of a draft. */
	check(draft: Draft<T>): Violation[] {
		return this.host.events.changes.violationsOf(this.stepsOf(draft));
	}

	/** Whether a draft breaks no rule. */
	allows(draft: Draft<T>): boolean {
		return this.check(draft).every(({ severity }) => severity !== 'error');
	}

	/** Saves a finished drag. */
	async drop(draft: Draft<T>, mode: DragMode): Promise<void> {
		const { event, fields, copy, ...place } = draft;
		if (!event && !fields) return this.create(place);
		const intents = this.stepsOf(draft).map(({ before, after }): Intent<T> =>
			before
				? { id: before.id, patch: placingPatch(before, after), seen: before.version }
				: { input: inputOf(after) }
		);
		if (event && !copy)
			return this.#change(mode === 'move' ? 'move' : 'resize', event, intents, draft);
		await this.save('create', intents, draft.onsave);
	}

	/** Hands an empty slot to the app or the editor, or else makes an event there. */
	create({ start, end, allDay = false, resourceId }: Placement): void {
		const { oneventcreate } = this.options;
		const place = { start, end, allDay, resourceId };
		if (oneventcreate) return void oneventcreate(place);
		if (this.onpick?.(place)) return;
		void this.save('create', [
			{ input: inputOf({ id: '', title: this.host.display.labels.newEvent, ...place }) }
		]);
	}

	/** Deletes an event, and with it the others on screen that are selected, if it is. */
	remove(event: TimelineEvent<T>): void {
		const shown = new Set(this.host.visibleEvents.map(({ id }) => id));
		const others = this.#selectedWith(event).filter(
			(other) => shown.has(other.id) && this.canDelete(other)
		);
		const events = [event, ...others];
		void this.#change(
			'delete',
			event,
			events.map(({ id }) => ({ id, patch: null }))
		);
	}

	/** How far the user wants a change to an event to reach; nothing if they drop it. */
	async askScope(
		event: TimelineEvent<T>,
		{
			deletes = false,
			changesRule = false,
			draft
		}: { deletes?: boolean; changesRule?: boolean; draft?: Draft<T> }
	): Promise<Scope | undefined> {
		const { createEvent, deleteEvent } = this.host.adapter;
		const scopes: Scope[] = changesRule ? [] : ['this'];
		if (createEvent || deletes) scopes.push('following');
		if (deleteEvent || !deletes) scopes.push('all');
		if (!this.asksScope || !this.seriesOf(event)) return scopes[0];
		this.question?.answer(undefined);
		return new Promise((resolve) => {
			const answer = (scope: Scope | undefined): void => {
				this.question = undefined;
				resolve(scope);
			};
			this.question = { deletes, scopes, draft, answer };
		});
	}

	// Among several events, an occurrence stands for itself alone.
	async #change(
		kind: EventChange['kind'],
		event: TimelineEvent<T>,
		intents: Intent<T>[],
		draft?: Draft<T>
	): Promise<void> {
		const source = (draft && this.heldIn) ?? this.host.adapter;
		const asks = intents.length === 1 && this.seriesOf(event);
		const scope = asks ? await this.askScope(event, { deletes: kind === 'delete', draft }) : 'this';
		if (!scope) return;
		const scoped = intents.map((intent) => ({ ...intent, scope }));
		if (this.isStillThere(event, source)) {
			const saving = this.save(kind, scoped);
			draft?.onsave?.(saving);
			await saving;
		} else this.setback = { message: this.host.display.labels.eventGone };
	}

	#selectedWith({ id }: TimelineEvent<T>): TimelineEvent<T>[] {
		const { events, filters, selection } = this.host;
		if (!selection.has(id)) return [];
		const others = selection.ids.flatMap((other) =>
			other === id ? [] : (events.byId(other) ?? [])
		);
		return filters.wanted(filters.allowed(others));
	}
}

function placingPatch(
	before: Placement,
	{ start, end, allDay, resourceId }: Placement
): Partial<Placement> {
	const patch: Partial<Placement> = { start, end };
	if (!allDay !== !before.allDay) patch.allDay = allDay || undefined;
	if (resourceId !== before.resourceId) patch.resourceId = resourceId;
	return patch;
}

function copyOf<T>({
	seriesId,
	originalStart,
	version,
	editable,
	...event
}: TimelineEvent<T>): TimelineEvent<T> {
	return { ...event, id: '' };
}

function inputOf<T>({ id, allDay, resourceId, ...event }: TimelineEvent<T>): EventInput<T> {
	return {
		...event,
		...(id && { id }),
		...(allDay && { allDay }),
		...(resourceId !== undefined && { resourceId })
	};
}
