import type { CalendarAdapter } from '../../core/adapter.js';
import { ConcurrencyError } from '../../core/errors.js';
import { generateId } from '../../core/id.js';
import type { Zone } from '../../core/zone.js';
import { RuleViolationError } from '../../rules/rule.js';
import type { Effect, Ledger } from '../../engine/events/optimistic-store.js';
import { isRefusal, mayBeCut } from './lost-reply.js';
import { isOutdated, isStranger } from './outdated.js';
import { idOfStep, reversed, type Step } from '../../engine/events/transaction.js';
import { assertWritable, effectOf, send } from './send.js';

/** How one change is made. */
export interface WriteRequest<T> {
	/** Runs once the change shows and before it is sent; throwing rolls it back. */
	approve?: () => unknown;
	/** Reused on a retry, so that a store applies the change once. */
	commandId: string;
	isUndo?: boolean;
	/** Hears that a stored step was taken back, so that a retry must not pass for it, and its event's id since. */
	ontakenback?(id: string, next: string | undefined): void;
	/** Takes the steps that were stored and stand, also when the change as a whole has failed. */
	onstored(steps: Step<T>[]): void;
}

/** What a writer needs from its store. */
export interface WriterHost<T> {
	readonly adapter: CalendarAdapter<T>;
	readonly zone: Zone;
	readonly caller: unknown;
	/** An event was stored under another id than it was shown with, or is gone. */
	onreplace(id: string, next: string | undefined): void;
	/** A write's outcome is unknown, or is that of an adapter which has been replaced. */
	onstale(): void;
}

/** A step that shows and has not ended; its id changes if an earlier one is stored under another. */
interface Write<T> {
	id: string;
	step: Step<T>;
	effect: Effect<T>;
}

/** Why a change has failed, if it has. */
type Failure = { error: unknown } | undefined;

/** Shows changes at once, sends those of one event in order, and takes back the refused as a whole. */
export class Writer<T> {
	readonly #ledger: Ledger<T>;
	readonly #host: WriterHost<T>;
	readonly #inFlight = new Map<Write<T>[], Promise<Failure>>();
	/** The version that the last write from here gave each event. */
	readonly #ownVersions = new Map<string, number>();

	constructor(ledger: Ledger<T>, host: WriterHost<T>) {
		this.#ledger = ledger;
		this.#host = host;
	}

	/** Whether any change is in flight. */
	get busy(): boolean {
		return this.#inFlight.size > 0;
	}

	/** Resolves once the changes that are in flight now have ended. */
	settled(): Promise<unknown> {
		return Promise.allSettled(this.#inFlight.values());
	}

	/** Makes steps as one change, and resolves to them as they were stored. */
	run(steps: readonly Step<T>[], request: WriteRequest<T>): Promise<Step<T>[]> {
		for (const step of steps) assertWritable(step, this.#host.adapter);
		const ids = new Set(steps.map(idOfStep));
		const earlier = [...this.#inFlight].flatMap(([others, done]) =>
			others.some(({ id }) => ids.has(id)) ? [done] : []
		);
		const writes = steps.map((step) => this.#show(step));
		let end: (failure: Failure) => void;
		this.#inFlight.set(writes, new Promise((resolve) => (end = resolve)));
		return this.#store(writes, earlier, request, (failure) => {
			this.#inFlight.delete(writes);
			end(failure);
		});
	}

	async #store(
		writes: Write<T>[],
		earlier: Promise<Failure>[],
		request: WriteRequest<T>,
		end: (failure: Failure) => void
	): Promise<Step<T>[]> {
		const { adapter, zone, caller } = this.#host;
		const unsent = [...writes];
		/** In the order of the steps, and in the order in which they were stored. */
		const [results, stored]: Step<T>[][] = [[], []];
		const sendOne = async (write: Write<T>, commandId: string): Promise<Step<T>> => {
			const before = this.#ledger.stored(write.id);
			// A version that came from someone else while this change was made must not be passed off as seen.
			const isOwn = this.#ownVersions.get(write.id) === before?.version;
			const expectedVersion = (isOwn ? undefined : write.step.before?.version) ?? before?.version;
			const half = writes.length === 2 && write.step.before ? stored[0]?.after : undefined;
			const options = {
				expectedVersion,
				commandId,
				caller,
				timezone: zone.name,
				...(half && { continuedBy: half.id })
			};
			const after = await send(write.step, before, adapter, zone, options);
			this.#settle(write, after);
			return { before: write.step.before && before, after: after ?? undefined };
		};
		let failure: Failure;
		try {
			const failed = earlier.length ? (await Promise.all(earlier)).find(Boolean) : undefined;
			const isBehind = ({ id, step }: Write<T>): boolean =>
				isOutdated(step, this.#ledger.stored(id), !!failed) ||
				(!!request.isUndo && isStranger(step, this.#ledger.stored(id)));
			if ((failed || request.isUndo) && writes.some(isBehind))
				throw failed ? failed.error : new ConcurrencyError('The event has been changed since');
			if (request.approve) await request.approve();
			// A store judges each step alone, so one that it refuses may pass after the others.
			for (let refusals = 0; unsent.length;) {
				const [write] = unsent;
				const index = writes.indexOf(write);
				try {
					results[index] = await sendOne(
						write,
						index ? `${request.commandId}-${index}` : request.commandId
					);
					stored.push(results[index]);
					refusals = 0;
				} catch (error) {
					if (!(error instanceof RuleViolationError) || ++refusals >= unsent.length) throw error;
					unsent.push(write);
				}
				unsent.shift();
			}
			return results;
		} catch (error) {
			failure = { error };
			for (const { id, effect } of unsent) this.#ledger.settle(id, effect);
			// If only the reply was lost, the old half of a split is cut, and the new one is all that is left.
			const { step } = unsent[0];
			const isSplit = stored.length && writes.some((one) => one.step.splitFrom === idOfStep(step));
			if (isSplit && !isRefusal(error) && (await mayBeCut(step, adapter, zone)))
				this.#host.onstale();
			else await this.#takeBack(stored, sendOne, request);
			throw error;
		} finally {
			request.onstored(stored.filter(({ before, after }) => before || after));
			end(failure);
			if (adapter !== this.#host.adapter) this.#host.onstale();
		}
	}

	/** Reverses stored steps and drops them from the list; what cannot be taken back stays, on screen too. */
	async #takeBack(
		stored: Step<T>[],
		sendOne: (write: Write<T>, commandId: string) => Promise<Step<T>>,
		request: WriteRequest<T>
	): Promise<void> {
		while (stored.length) {
			const [step] = reversed(stored.slice(-1));
			if (step.before || step.after) {
				const write = this.#show(step);
				try {
					const { after } = await sendOne(write, generateId());
					request.ontakenback?.(idOfStep(step), after?.id);
				} catch {
					return this.#ledger.settle(write.id, write.effect);
				}
			}
			stored.pop();
		}
	}

	#show(step: Step<T>): Write<T> {
		const write = { id: idOfStep(step), step, effect: effectOf(step) };
		this.#ledger.begin(write.id, write.effect);
		return write;
	}

	#settle({ id, effect }: Write<T>, result: Step<T>['after'] | null): void {
		this.#ledger.settle(id, effect, result);
		if (result?.version !== undefined) this.#ownVersions.set(result.id, result.version);
		else this.#ownVersions.delete(id);
		if (result?.id === id) return;
		for (const write of [...this.#inFlight.keys()].flat())
			if (result && write.id === id) write.id = result.id;
		this.#host.onreplace(id, result?.id);
	}
}
