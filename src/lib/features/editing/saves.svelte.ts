import type { CalendarAdapter } from '../../core/adapter.js';
import { ConcurrencyError, toError } from '../../core/errors.js';
import type { TimelineEvent } from '../../core/event.js';
import { generateId } from '../../core/id.js';
import { patchBetween } from '../../core/patch.js';
import { RuleViolationError, type Violation } from '../../rules/rule.js';
import { isFinal } from './commit-queue.svelte.js';
import type { Display } from '../../engine/options/display.svelte.js';
import type { Draft } from '../../engine/drag-state.svelte.js';
import type { EventStore } from '../../engine/events/event-store.svelte.js';
import { Failures } from './failures.svelte.js';
import type { Filters } from '../../engine/filters.svelte.js';
import type { CalendarOptions, EventChange } from '../../engine/options/options.js';
import type { Intent, Step } from '../../engine/events/transaction.js';
import type { Selection } from '../../engine/selection.svelte.js';
import type { ViewState } from '../../engine/view/view-state.svelte.js';

/** A change by the user that went through. */
export interface Saved<T> {
	kind: EventChange['kind'] | 'undo' | 'redo';
	events: TimelineEvent<T>[];
	warnings: Violation[];
}

/** What the user's edits act on. */
export interface EditsHost<T> {
	readonly events: EventStore<T>;
	readonly visibleEvents: TimelineEvent<T>[];
	readonly selection: Selection;
	readonly filters: Filters<T>;
	readonly view: ViewState;
	readonly display: Display;
	readonly adapter: CalendarAdapter<T>;
	readonly destroyed: boolean;
}

const VETO = /* @__PURE__ */ Symbol();

/** Saves the user's changes: gives the app its say, and keeps how they ended. */
export class Saves<T> {
	protected readonly options: CalendarOptions<T>;
	protected readonly host: EditsHost<T>;

	/** Why the last change was refused. */
	setback = $state.raw<{ message: string }>();
	readonly failures = new Failures(() => this.host.adapter);
	saved = $state.raw<Saved<T>>();
	/** How many changes are under way; an undo would wait for them, and take back the last. */
	saving = $state(0);
	/** How many undos and redos are under way. */
	turning = $state(0);
	#begun = 0;
	#lastSaved = 0;

	constructor(options: CalendarOptions<T>, host: EditsHost<T>) {
		this.options = options;
		this.host = host;
	}

	/** Saves intents as one change. It resolves to nothing if the app declines, and rejects if the save fails. */
	attempt(
		kind: EventChange['kind'],
		intents: Intent<T>[],
		commandId?: string
	): Promise<TimelineEvent<T>[] | undefined> {
		return this.#run(kind, intents, async (ask) => {
			const approve =
				ask &&
				((changes: Omit<EventChange<T>, 'kind'>[]) =>
					ask(changes.map((change) => ({ kind, previous: undefined, ...change }))));
			return (await this.host.events.changes.make(intents, { approve, commandId })).map(
				(event) => ({ kind, event })
			);
		});
	}

	/** Like `attempt`, but a failure shows in the calendar; `ontry` follows the first try and each retry. */
	async save(
		kind: EventChange['kind'],
		intents: Intent<T>[],
		ontry?: Draft<T>['onsave'],
		commandId: string = generateId()
	): Promise<TimelineEvent<T>[] | undefined> {
		const { adapter } = this.host;
		try {
			const saving = this.attempt(kind, intents, commandId);
			ontry?.(saving);
			return await saving;
		} catch (thrown) {
			this.fail(thrown, adapter, () => this.save(kind, intents, ontry, commandId), intents);
		}
	}

	/** Takes back the last change, or makes it again. */
	turn(way: 'undo' | 'redo'): void {
		if (this.options.readOnly) return;
		const { adapter, events } = this.host;
		this.#run(way, [], async (ask) =>
			(await events.changes.turn(way, ask && ((steps) => ask(steps.map(changeOf))))).map(changeOf)
		).catch((thrown) => this.fail(thrown, adapter, () => this.turn(way)));
	}

	/** Shows why a write to an adapter failed, and offers to try `again` if that can help. */
	fail(thrown: unknown, adapter: unknown, again: () => unknown, intents?: Intent<T>[]): void {
		const reason = this.reasonOf(thrown);
		this.saved = undefined;
		const [first] = intents ?? [];
		const title = first && ('id' in first ? this.host.events.byId(first.id) : first.input)?.title;
		const message = title ? `${title}: ${reason}` : reason;
		const retry = (): void => {
			this.failures.remove(failure);
			again();
		};
		const failure = { message, adapter, intents, retry };
		// Trying again would break the same rule, or overwrite what the user has not seen yet.
		if (
			thrown instanceof RuleViolationError ||
			thrown instanceof ConcurrencyError ||
			(!intents && isFinal(thrown))
		)
			this.setback = { message: reason };
		else if (adapter !== this.host.adapter || !this.failures.add(failure))
			this.setback = { message };
	}

	/** Why a save failed, in words for the user. */
	reasonOf(thrown: unknown): string {
		if (thrown instanceof ConcurrencyError) return this.host.display.labels.changedElsewhere;
		return ((thrown instanceof RuleViolationError && thrown.violations[0]) || toError(thrown))
			.message;
	}

	/** Says why a change is not allowed, and reports the rules that are themselves broken. */
	refuse(violations: readonly Violation[]): void {
		this.saved = undefined;
		this.setback = { message: violations[0].message };
		this.#reportBroken(violations);
	}

	async #run(
		kind: Saved<T>['kind'],
		intents: Intent<T>[],
		write: (
			ask: ((changes: EventChange<T>[]) => Promise<void>) | undefined
		) => Promise<EventChange<T>[]>
	): Promise<TimelineEvent<T>[] | undefined> {
		this.setback = undefined;
		const run = ++this.#begun;
		const count = intents.length ? 'saving' : 'turning';
		this[count]++;
		const end = this.failures.begin(intents);
		const { oneventchange, oneventmove, onerror } = this.options;
		const ask = async (changes: EventChange<T>[]): Promise<void> => {
			for (const change of changes) if ((await oneventchange?.(change)) === false) throw VETO;
		};
		let changes: EventChange<T>[];
		try {
			changes = await write(oneventchange && ask);
		} catch (thrown) {
			// The last toast would come back, and seem to be about this change.
			if (run > this.#lastSaved) this.saved = undefined;
			if (thrown === VETO) return;
			if (thrown instanceof RuleViolationError && thrown.violations.some(({ cause }) => cause))
				this.#reportBroken(thrown.violations);
			else onerror?.(toError(thrown));
			throw thrown;
		} finally {
			end();
			this[count]--;
		}
		const events = changes.map(({ event }) => event);
		if (events.length && run > this.#lastSaved) {
			this.#lastSaved = run;
			this.saved = { kind, events, warnings: this.host.events.changes.warnings };
		}
		for (const { kind, event } of changes) {
			// A fault in the app's callback is no failed save, so it is thrown apart from this one.
			if (oneventmove && (kind === 'move' || kind === 'resize'))
				queueMicrotask(() => oneventmove(event, event.start, event.end));
		}
		return events;
	}

	#reportBroken(violations: readonly Violation[]): void {
		for (const { cause, message } of violations)
			if (cause) this.options.onerror?.(new Error(message, { cause }));
	}
}

function changeOf<T>({ before: previous, after }: Step<T>): EventChange<T> {
	if (!previous || !after)
		return {
			kind: after ? 'create' : 'delete',
			event: (after ?? previous) as TimelineEvent<T>,
			previous
		};
	const isPlacing = Object.keys(patchBetween(previous, after)).every((field) =>
		/^(start|end|allDay|resourceId)$/.test(field)
	);
	const keepsEdge = (+previous.start === +after.start) !== (+previous.end === +after.end);
	return { kind: !isPlacing ? 'edit' : keepsEdge ? 'resize' : 'move', event: after, previous };
}
