import { ConcurrencyError, statusOf } from '../../core/errors.js';
import type { DateRange, TimelineEvent } from '../../core/event.js';
import { generateId } from '../../core/id.js';
import { daysOf, rangeOfDays } from '../../core/span.js';
import { RuleViolationError, type Violation } from '../../rules/rule.js';
import { History } from './undo-stack.svelte.js';
import { judge, violationsOfSteps, type Court } from '../validation/index.js';
import type { Ledger } from '../../engine/events/optimistic-store.js';
import { idOfStep, planFor, reversed, type Intent, type Plan, type Step } from '../../engine/events/transaction.js';
import { recall } from '../../engine/recall.js';
import { Writer, type WriteRequest, type WriterHost } from './writer.js';

/** What changes need from their store. */
export interface ChangesHost<T> extends WriterHost<T> {
	readonly court: Court<T>;
	byId(id: string): TimelineEvent<T> | undefined;
	refresh(): Promise<void>;
}

/** How one change is made. */
export interface ChangeRequest<T> {
	/** Runs once the change shows and before it is sent; throwing rolls it back. */
	approve?: (changes: Plan<T>['changes']) => unknown;
	/** Reused on a retry, so that a store applies the change once. */
	commandId?: string;
}

/** The way of every write: planned, judged by the rules, sent, and remembered for undo. */
export class Changes<T> {
	readonly history = new History<T>();
	/** The rules' warnings on the last change. */
	warnings = $state.raw<Violation[]>([]);

	readonly #ledger: Ledger<T>;
	readonly #host: ChangesHost<T>;
	readonly #writer: Writer<T>;
	/** For a change that was stored in part and taken back, the `commandId` of its next try. */
	readonly #successors = new Map<string, string>();
	/** The days on which each intent's event was, as a retry may come after they were let go. */
	readonly #places = new WeakMap<Intent<T>, DateRange>();
	#turning: Promise<unknown> | undefined;

	constructor(ledger: Ledger<T>, host: ChangesHost<T>) {
		this.#ledger = ledger;
		this.#host = host;
		this.#writer = new Writer(ledger, host);
	}

	/** Carries out intents as one change, and resolves to their events as they are now. */
	async make(
		intents: readonly Intent<T>[],
		{ approve, commandId }: ChangeRequest<T> = {}
	): Promise<TimelineEvent<T>[]> {
		const { adapter, byId, zone } = this.#host;
		const id = commandId ? (this.#successors.get(commandId) ?? commandId) : generateId();
		const recalled: (TimelineEvent<T> | undefined)[] = [];
		for (const intent of intents) {
			if (!('id' in intent)) continue;
			const [event, place] = [byId(intent.id), this.#places.get(intent)];
			if (event) this.#places.set(intent, rangeOfDays(daysOf(event, zone), zone));
			else if (place) recalled.push(...(await recall(intent.id, place, adapter, zone)));
		}
		if (adapter !== this.#host.adapter) throw new Error('The adapter was replaced before the save');
		const find = (key: string): TimelineEvent<T> | undefined =>
			byId(key) ?? recalled.find((one) => one?.id === key);
		const { steps, changes } = planFor(intents, find, zone, id);
		const stored = await this.#run(steps, false, {
			approve: approve && (() => approve(changes)),
			commandId: id,
			ontakenback: (key, next) => {
				if (commandId) this.#successors.set(commandId, generateId());
				// A retry has the same intents, and a store may have restored their event under another id.
				for (const intent of intents)
					if (next && 'id' in intent && intent.id === key) intent.id = next;
			},
			onstored: this.history.open()
		});
		const results = new Map(steps.map((step, index) => [idOfStep(step), stored[index].after]));
		return changes.map(({ event }) => results.get(event.id) ?? event);
	}

	/** Takes back the last change, or makes again the last that was; resolves to the steps made. */
	turn(way: 'undo' | 'redo', approve?: (steps: Step<T>[]) => unknown): Promise<Step<T>[]> {
		const go = async (): Promise<Step<T>[]> => {
			while (this.#writer.busy) await this.#writer.settled();
			const steps = reversed(this.history.peek(way));
			if (!steps.length) return [];
			try {
				return await this.#run(steps, true, {
					approve: approve && (() => approve(steps)),
					commandId: generateId(),
					onstored: this.history.turn(way)
				});
			} catch (error) {
				if (isFinal(error)) this.history.drop(way);
				throw error;
			}
		};
		const turned = (this.#turning = this.#turning?.then(go, go) ?? go());
		const done = (): void => void (this.#turning === turned && (this.#turning = undefined));
		turned.then(done, done);
		return turned;
	}

	/** What the rules say of a change among the loaded events. */
	violationsOf(steps: readonly Step<T>[]): Violation[] {
		return violationsOfSteps(steps, false, this.#host.court);
	}

	#run(steps: Step<T>[], isUndo: boolean, request: WriteRequest<T>): Promise<Step<T>[]> {
		// The event may have been let go since, with the period that it is in.
		const absent = steps.filter(({ before }) => before && !this.#host.byId(before.id));
		for (const { before } of absent) this.#ledger.hold(before as TimelineEvent<T>);
		const { warnings, review } = judge(steps, isUndo, this.#host.court);
		this.warnings = warnings;
		const write = (request: WriteRequest<T>): Promise<Step<T>[]> =>
			this.#writer.run(steps, { ...request, isUndo }).catch((error) => {
				// The screen is behind the store, so it catches up.
				if (absent.length || isOvertaken(error) || error instanceof RuleViolationError)
					void this.#host.refresh();
				throw error;
			});
		if (!review) return write(request);
		const approve = async (): Promise<void> => {
			this.warnings = await review();
			await request.approve?.();
		};
		return write({ ...request, approve });
	}
}

/** Whether a write failed because someone else has changed or deleted its event. */
function isOvertaken(error: unknown): boolean {
	return error instanceof ConcurrencyError || statusOf(error) === 404;
}

/** Whether an undo that failed so is forgotten, as it would only bar the way to those before it. */
export function isFinal(error: unknown): boolean {
	return isOvertaken(error) || statusOf(error) === 409;
}
