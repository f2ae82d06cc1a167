import type { EventData, EventInput, TimelineEvent } from '../../core/event.js';
import { generateId } from '../../core/id.js';
import type { Engine } from '../../engine/engine.svelte.js';
import type { Edit } from '../../engine/events/transaction.js';
import { isRuleViolation, type Violation } from '../../rules/rule.js';
import type { UserChange } from '../editing/user-changes.svelte.js';

/** Saves or deletes the event that the editor is open for, and keeps the reason if that fails. */
export class Session {
	/** The event as it was when the editor opened. A new one has an empty id. */
	readonly event: TimelineEvent;
	busy = $state(false);
	failure = $state<string>();
	violations = $state.raw<Violation[]>([]);

	readonly #engine: Engine;
	readonly #onclose: () => void;
	readonly #adapter: unknown;
	/** Every save has the same id, so one whose response was lost is not stored a second time. */
	readonly #id = generateId();
	#isOpen = true;
	#version: number | undefined;

	constructor(engine: Engine, event: TimelineEvent, onclose: () => void) {
		this.#engine = engine;
		this.#adapter = engine.events.adapter;
		this.event = event;
		this.#version = event.version;
		this.#onclose = onclose;
	}

	readonly close = (): void => {
		if (this.#isOpen) this.#onclose();
		this.#isOpen = false;
	};

	/** Saves changed fields and closes. Resolves to whether it did. */
	readonly save = (patch: Partial<EventInput> = {}): Promise<boolean> => this.#write(patch);

	/** Deletes the event and closes. Resolves to whether it did. */
	readonly remove = (): Promise<boolean> => this.#write(null);

	async #write(patch: Partial<EventInput> | null): Promise<boolean> {
		if (this.busy || !this.#isOpen) return false;
		const { id } = this.event;
		const hasChanges = id ? !patch || Object.keys(patch).length > 0 : !!patch;
		[this.busy, this.failure, this.violations] = [true, undefined, []];
		const isSaved = !hasChanges || (await this.#commit(patch).finally(() => (this.busy = false)));
		if (isSaved) this.close();
		return isSaved;
	}

	async #commit(patch: Partial<EventInput> | null): Promise<boolean> {
		const { display, features } = this.#engine;
		const { event } = this;
		const editing = features.get('editing')!;
		const { changes } = editing;
		if (event.id && !editing.isStillLoaded(event, this.#adapter)) {
			this.failure = `${display.labels.saveFailed} ${display.labels.eventGone}`;
			return false;
		}
		const edit = event.id ? await this.#update(patch) : { input: this.#input(patch) };
		if (!edit) return false;
		const kind = !event.id ? 'create' : patch ? 'edit' : 'delete';
		const change: UserChange<EventData> = {
			kind,
			edits: [edit],
			id: patch ? this.#id : `${this.#id}-delete`
		};
		try {
			if (await changes.attempt(change)) return true;
			this.failure = display.labels.saveFailed;
		} catch (thrown) {
			const isConflict = Object(thrown).name === 'ConcurrencyError';
			// Now that the user knows of the other change, saving again is a decision to overwrite it.
			if (isConflict) this.#version = undefined;
			if (!this.#isOpen) changes.showFailure(thrown, change, event.id ? [event] : []);
			else if (isRuleViolation(thrown)) this.violations = thrown.violations;
			else if (Object(thrown).field === 'rrule' && patch?.rrule)
				this.failure = display.labels.noDateFits;
			else
				this.failure =
					`${isConflict ? '' : changes.failureTitle(change.id)} ${changes.reasonOf(thrown)}`.trim();
		}
		return false;
	}

	#input(patch: Partial<EventInput> | null): EventInput {
		const fields = Object.entries({ ...this.event, ...patch }).filter(
			([name, value]) => value !== undefined && (!!value || !/^(id|allDay)$/.test(name))
		);
		return Object.fromEntries(fields) as unknown as EventInput;
	}

	async #update(patch: Partial<EventInput> | null): Promise<Edit<EventData> | undefined> {
		const { event } = this;
		const { events, features } = this.#engine;
		const scope = events.seriesOf(event)
			? await features
					.get('editing')!
					.askScope(event, { deletes: !patch, changesRule: !!patch && 'rrule' in patch })
			: 'this';
		return scope && { id: event.id, patch, scope, version: this.#version, countsAll: true };
	}
}
