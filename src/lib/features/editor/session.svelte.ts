import { sameValue } from '../../core/equality.js';
import { ConcurrencyError } from '../../core/errors.js';
import type { EventData, EventInput, TimelineEvent } from '../../core/event.js';
import { generateId } from '../../core/id.js';
import type { Engine } from '../../engine/engine.svelte.js';
import type { Intent } from '../../engine/events/transaction.js';
import { RuleViolationError, type Violation } from '../../rules/rule.js';

interface Attempt {
	intent: Intent<EventData>;
	commandId: string;
}

/** One opening of the editor: its writes, one at a time, and how the last one failed. */
export class Session {
	/** The event as it was when the editor opened; a new one has an empty id. */
	readonly event: TimelineEvent;
	busy = $state(false);
	failure = $state<string>();
	violations = $state.raw<Violation[]>([]);

	readonly #engine: Engine;
	readonly #onclose: () => void;
	readonly #adapter: unknown;
	#isOpen = true;
	/** The version that the editor opened on. */
	#seen: number | undefined;
	#last: Attempt | undefined;

	constructor(engine: Engine, event: TimelineEvent, onclose: () => void) {
		this.#engine = engine;
		this.#adapter = engine.adapter;
		this.event = event;
		this.#seen = event.version;
		this.#onclose = onclose;
	}

	readonly close = (): void => {
		if (this.#isOpen) this.#onclose();
		this.#isOpen = false;
	};

	/** Saves changed fields and closes; says whether it did. */
	readonly save = (patch: Partial<EventInput> = {}): Promise<boolean> => this.#write(patch);

	/** Deletes the event and closes; says whether it did. */
	readonly remove = (): Promise<boolean> => this.#write(null);

	async #write(patch: Partial<EventInput> | null): Promise<boolean> {
		if (this.busy || !this.#isOpen) return false;
		const { adapter, display, edits } = this.#engine;
		const { id } = this.event;
		[this.busy, this.failure, this.violations] = [true, undefined, []];
		const kind = !id ? 'create' : patch ? 'edit' : 'delete';
		let sent: Attempt | undefined;
		try {
			if (id ? !patch || Object.keys(patch).length : patch) {
				if (id && !edits.isStillThere(this.event, this.#adapter))
					throw new Error(display.labels.eventGone);
				const intent = await this.#intentOf(patch);
				if (!intent) return false;
				// The same change keeps its id, so that a store applies it once however often it is tried.
				if (!this.#last || !sameValue(intent, this.#last.intent))
					this.#last = { intent, commandId: generateId() };
				sent = this.#last;
				if (!(await edits.attempt(kind, [intent], this.#last.commandId))) {
					this.failure = display.labels.saveFailed;
					return false;
				}
			}
			this.close();
			return true;
		} catch (thrown) {
			const message = edits.reasonOf(thrown);
			// Now that the user knows of the other change, saving again is a decision.
			if (thrown instanceof ConcurrencyError) this.#seen = undefined;
			if (!this.#isOpen && sent) {
				const { intent, commandId } = sent;
				edits.fail(thrown, adapter, () => edits.save(kind, [intent], undefined, commandId), [
					intent
				]);
			} else if (!this.#isOpen) edits.setback = { message };
			else if (thrown instanceof RuleViolationError) this.violations = thrown.violations;
			else if (thrown instanceof ConcurrencyError) this.failure = message;
			else this.failure = `${display.labels.saveFailed} ${message}`;
			return false;
		} finally {
			this.busy = false;
		}
	}

	async #intentOf(patch: Partial<EventInput> | null): Promise<Intent<EventData> | undefined> {
		const { event } = this;
		const { edits } = this.#engine;
		if (!event.id) {
			const fields = Object.entries({ ...event, ...patch }).filter(
				([name, value]) => value !== undefined && (!!value || !/^(id|allDay)$/.test(name))
			);
			return { input: Object.fromEntries(fields) as unknown as EventInput };
		}
		const changesRule = !!patch && 'rrule' in patch;
		const scope = edits.seriesOf(event)
			? await edits.askScope(event, { deletes: !patch, changesRule })
			: 'this';
		return scope && { id: event.id, patch, scope, seen: this.#seen, countsAll: true };
	}
}
