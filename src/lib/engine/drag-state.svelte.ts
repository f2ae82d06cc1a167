import { untrack } from 'svelte';
import type { EventData, Placement, TimelineEvent } from '../core/event.js';
import { withResources } from '../core/patch.js';
import { samePlace } from '../core/span.js';
import type { Violation } from '../rules/rule.js';

/** What a drag does; `none` between drags. */
export type DragMode = 'none' | 'create' | 'move' | 'resize-start' | 'resize-end';

/** Where a drag would put its event if it ended now. */
export interface Draft<T = EventData> extends Placement {
	/** The event as it was when the drag began; none while creating. */
	event?: TimelineEvent<T>;
	/** Whether the event stays, and a copy of it goes here. */
	copy?: boolean;
	/** Whether the other selected events go along. */
	together?: boolean;
	/** The fields of a new event that is brought in from outside. */
	fields?: Omit<TimelineEvent<T>, keyof Placement>;
	/** Is called with the save, and with each retry of it. */
	onsave?(saving: Promise<TimelineEvent<T>[] | undefined>): void;
}

/** How a drag is validated and saved. */
export interface DragOptions<T = EventData> {
	check?: (draft: Draft<T>) => Violation[];
	/** Gives the adapter that events come from at present. */
	source?: () => unknown;
	/** Takes a finished drag that changed something and broke no rule. */
	oncommit?: (draft: Draft<T>, mode: DragMode) => void;
	/** Takes the errors of a drag that ended on a forbidden spot. */
	onrefuse?: (violations: Violation[]) => void;
}

/** The drag that is under way, whether a mouse, a finger or the keyboard drives it. */
export class DragState<T = EventData> {
	readonly #options: DragOptions<T>;
	#mode = $state<DragMode>('none');
	#draft = $state.raw<Draft<T> | null>(null);

	/** The adapter that the event of the last drag came from. */
	source: unknown;
	/** What the rules say of the draft. */
	readonly violations: Violation[];
	/** False while the draft breaks a rule. */
	readonly valid: boolean;
	/** The id of the dragged event. Unlike `draft`, it does not change with each move. */
	readonly eventId: string | undefined = $derived(
		this.#draft?.copy ? undefined : this.#draft?.event?.id
	);

	constructor(options: DragOptions<T>) {
		this.#options = options;
		this.violations = $derived((this.#draft && options.check?.(this.#draft)) ?? []);
		this.valid = $derived(this.violations.every(({ severity }) => severity !== 'error'));
	}

	get mode(): DragMode {
		return this.#mode;
	}

	get draft(): Draft<T> | null {
		return this.#draft;
	}

	/** Starts a drag on an event, or for `create` on the slot that it first covers. */
	begin(mode: Exclude<DragMode, 'none'>, from: TimelineEvent<T> | Placement): void {
		const { start, end, allDay, resourceId, resourceIds } = from;
		this.source = untrack(() => this.#options.source?.());
		this.#mode = mode;
		const event = 'id' in from ? from : undefined;
		this.#draft = {
			start,
			end,
			allDay,
			resourceId,
			resourceIds,
			event,
			...(mode === 'move' && { together: true })
		};
	}

	/** Shows a whole draft, whether or not a drag is under way. */
	show(mode: Exclude<DragMode, 'none'>, draft: Draft<T>): void {
		this.#mode = mode;
		if (!samePlace(draft, this.#draft ?? undefined)) this.#draft = draft;
	}

	/** Puts the draft somewhere else. */
	move(to: Partial<Placement> & Pick<Draft<T>, 'copy' | 'onsave'>): void {
		if (!this.#draft) return;
		const draft = { ...this.#draft, ...withResources(this.#draft, to) };
		if (!samePlace(draft, this.#draft) || !draft.copy !== !this.#draft.copy) this.#draft = draft;
	}

	/** Ends the drag and returns its draft, or `null` if there was none or it broke a rule. */
	commit(): Draft<T> | null {
		const { draft, mode, valid, violations } = this;
		this.cancel();
		if (!draft) return null;
		if (!valid) this.#options.onrefuse?.(violations.filter(({ severity }) => severity === 'error'));
		else if (mode === 'create' || !samePlace(draft, draft.event))
			this.#options.oncommit?.(draft, mode);
		return valid ? draft : null;
	}

	/** Follows the dragged event to a new id. */
	rename(rename: (id: string) => string | undefined): void {
		const draft = this.#draft;
		const id = draft?.event && rename(draft.event.id);
		if (id && id !== draft.event!.id) this.#draft = { ...draft, event: { ...draft.event!, id } };
	}

	/** Ends the drag and changes nothing. */
	cancel(): void {
		this.#mode = 'none';
		this.#draft = null;
	}
}
