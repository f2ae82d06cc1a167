import { ConcurrencyError, statusOf } from '../../core/errors.js';
import type { EventInput, TimelineEvent } from '../../core/event.js';
import { generateId } from '../../core/id.js';
import { readEvent } from '../../core/read-event.js';
import { isSeries } from '../../core/span.js';
import { isUnanswered } from '../../engine/error-text.js';
import type { EventStore } from '../../engine/events/event-store.svelte.js';
import { ListAdapter } from '../../engine/events/list-adapter.svelte.js';
import type { PendingWrite } from '../../engine/events/optimistic-store.svelte.js';
import { idOfWrite, type Transaction, type Write } from '../../engine/events/transaction.js';
import { applyWrite, isApplied, isOutdated, overwritesOthers } from './conflicts.js';
import { findOutcome, readCurrent, send, type Outcome, type Target } from './send.js';

/** A write as it was stored, or the reverse of one. */
export interface StoredWrite<T> extends Write<T> {
	isPartial?: boolean;
	/** For one half of a split series, the id of the other half. */
	continuedBy?: string;
}

/** The state that is carried over between the attempts of one transaction. */
export interface Attempts<T> {
	commandId: string;
	/** The ids that were loaded before the first attempt, and so were not created by it. */
	knownIds: ReadonlySet<string>;
	/** The writes that may have been stored even though their attempt failed, by index. */
	uncertain: Map<number, Write<T>>;
	/** Whether the last attempt got no response, and reading the event back failed too. */
	isUnknown?: boolean;
}

/** What a commit needs from the queue that runs it. */
export interface CommitHost<T> {
	readonly store: EventStore<T>;
	/** The version that our own last write gave each event. */
	readonly ownVersions: Map<string, number | undefined>;
	/** Is called when a store has given an event another id, or has deleted it. */
	onrename(id: string, next: string | undefined): void;
}

interface Step<T> extends PendingWrite<T> {
	/** Changes when an earlier commit stores the event under another id. */
	id: string;
	write: StoredWrite<T>;
	/** An earlier attempt at this write that turned out to be stored, and its result. */
	found?: Outcome<T> & { tried: Write<T> };
}

/** Whether an error shows that a write has not been stored. */
export function isRefusal(error: unknown): boolean {
	const status = statusOf(error);
	return (
		/^(RuleViolation|Concurrency)Error$/.test(Object(error).name) || (status >= 400 && status < 500)
	);
}

/** True if retrying an undo that failed with this error can never succeed, so it is dropped from the stack. */
export function canNeverSucceed(error: unknown): boolean {
	return Object(error).name === 'ConcurrencyError' || [404, 409].includes(statusOf(error));
}

/** Returns the write that undoes another. */
export function reverse<T>({
	before,
	after,
	splitFrom,
	continuedBy,
	isPartial
}: StoredWrite<T>): StoredWrite<T> {
	const otherHalf = splitFrom ?? continuedBy;
	return {
		before: after,
		after: before,
		isPartial,
		...(otherHalf && (after ? { continuedBy: otherHalf } : { splitFrom: otherHalf }))
	};
}

/** One attempt at storing a transaction. Its writes are shown optimistically, then confirmed or rolled back. */
export class Commit<T> {
	/** The writes that were stored and not rolled back, in order. */
	readonly stored: StoredWrite<T>[] = [];
	/** By the index of its write, each event as it was stored. */
	readonly results: (TimelineEvent<T> | undefined)[] = [];
	/** The fields that the store did not keep. */
	readonly lostFields: string[] = [];
	readonly steps: Step<T>[];

	readonly #host: CommitHost<T>;
	readonly #target: Target<T>;
	readonly #attempts: Attempts<T>;
	readonly #unsent: Step<T>[];
	#appMayHaveStored = false;

	constructor(
		{ writes }: Pick<Transaction<T>, 'writes'>,
		attempts: Attempts<T>,
		host: CommitHost<T>
	) {
		const { store } = host;
		this.#host = host;
		this.#attempts = attempts;
		this.#target = {
			adapter: store.adapter,
			zone: store.zone,
			onlate: () => void store.refreshInBackground()
		};
		this.steps = writes.map((write) => this.#show(write));
		this.#unsent = [...this.steps];
	}

	/** Finds the writes that are already stored, by an earlier attempt or by an app that owns the list. */
	async findStored(): Promise<void> {
		const attempts = this.#attempts;
		for (const [index, step] of this.steps.entries()) {
			const tried = attempts.uncertain.get(index) ?? (this.#appMayHaveStored && step.write);
			const outcome = tried && (await this.#findOutcome(step.id, tried));
			if (outcome) step.found = { ...outcome, tried };
		}
		attempts.isUnknown = false;
	}

	/**
	 * Refetches events that have no version, where a write could overwrite someone else's change
	 * unnoticed. Returns undefined if there are none.
	 */
	readUnversioned(isUndo: boolean): Promise<unknown> | undefined {
		const { optimistic } = this.#host.store;
		const risky = this.steps.filter(
			({ write: { before }, found }) =>
				!found && before && before.version === undefined && (isUndo || isSeries(before))
		);
		const read = async ({ id, write }: Step<T>): Promise<void> => {
			const current = await readCurrent(id, write, this.#target);
			if (current) optimistic.put(current);
			// The event is at neither its old nor its new time, so someone else has moved or deleted it.
			else if (isUndo && !isSeries(write.before!)) throw changedSince();
		};
		return risky.length ? Promise.all(risky.map(read)) : undefined;
	}

	/** Throws if a write no longer fits its event. `earlier` is the failure of a write that it was planned on. */
	assertCurrent(isUndo: boolean, earlier?: { error: unknown }): void {
		for (const { id, write } of this.steps.filter(({ found }) => !found)) {
			const current = this.#host.store.optimistic.confirmed.get(id);
			if (isOutdated(write, current, !!earlier)) throw earlier ? earlier.error : changedSince();
			if (isUndo && (write.before ? overwritesOthers(write, current, write.isPartial) : current))
				throw changedSince();
		}
	}

	/**
	 * Applies the app's responses. If the app returned the event as it stored it, that replaces ours.
	 */
	adopt(responses: Map<string, unknown>): Promise<void> | undefined {
		for (const step of this.steps) {
			const response = responses.get(idOfWrite(step.write)) as EventInput<T> | undefined;
			const { before, after } = step.write;
			if (!after || !response?.start || (response.id ?? '') === '') continue;
			const event = readEvent(response, this.#target.zone);
			step.write = {
				...step.write,
				after: before ? { ...event, id: after.id } : event,
				hasTemporaryId: false
			};
		}
		// An app that owns the list stores a change itself, and may pass the new list before it answers.
		this.#appMayHaveStored = this.#target.adapter instanceof ListAdapter;
		return this.#appMayHaveStored ? this.findStored() : undefined;
	}

	/** Sends the writes in order. */
	async sendAll(): Promise<void> {
		const unsent = this.#unsent;
		for (let refusals = 0; unsent.length; unsent.shift()) {
			const [step] = unsent;
			const index = this.steps.indexOf(step);
			try {
				this.stored.push(await this.#confirm(step, () => this.#store(step, index)));
				this.#attempts.uncertain.delete(index);
				this.results[index] = this.stored.at(-1)!.after;
				refusals = 0;
			} catch (error) {
				// A store validates each write alone, so one that it refuses may pass after the others.
				if (Object(error).name !== 'RuleViolationError' || ++refusals >= unsent.length) throw error;
				unsent.push(step);
			}
		}
	}

	/** Discards the unsent writes, and reverts the stored ones where possible. */
	async rollBack(error: unknown): Promise<void> {
		const { optimistic } = this.#host.store;
		const attempts = this.#attempts;
		for (const step of this.#unsent) optimistic.rollBack(step.id, step);
		// A retry needs a new id, or the store would repeat its rejection or return the reverted write.
		if (isRefusal(error)) attempts.commandId = generateId();
		// If the first half of a split may have been shortened, removing the second half would lose
		// occurrences.
		if (attempts.isUnknown && this.stored.some(({ splitFrom }) => splitFrom))
			return this.stored.forEach((_, index) =>
				attempts.uncertain.set(index, this.steps[index].write)
			);
		for (let last; (last = this.stored.at(-1)); this.stored.pop()) {
			if (!last.before && !last.after) continue;
			attempts.commandId = generateId();
			const step = this.#show(reverse(last));
			try {
				await this.#confirm(step, () => this.#send(step, generateId()));
			} catch {
				return optimistic.rollBack(step.id, step);
			}
		}
	}

	async #store(step: Step<T>, index: number): Promise<Outcome<T>> {
		const attempts = this.#attempts;
		const { found, write } = step;
		if (found) {
			// The user may have corrected the event since that attempt.
			const rest = { before: found.tried.after, after: write.after };
			const options = this.#options({
				commandId: generateId(),
				expectedVersion: found.event?.version
			});
			return found.event ? send(rest, found.event, this.#target, options) : found;
		}
		try {
			return await this.#send(step, index ? `${attempts.commandId}-${index}` : attempts.commandId);
		} catch (error) {
			if (isRefusal(error)) throw error;
			attempts.uncertain.set(index, write);
			// An adapter's own error counts as a rejection, unless other writes depend on the outcome.
			if (!isUnanswered(error) && !statusOf(error) && !this.stored.length) throw error;
			attempts.isUnknown = true;
			const outcome = await this.#findOutcome(step.id, write).catch(() => Promise.reject(error));
			attempts.isUnknown = false;
			return outcome ?? Promise.reject(error);
		}
	}

	#findOutcome(id: string, write: Write<T>): Promise<Outcome<T> | undefined> {
		const { after, hasTemporaryId } = write;
		// After a create with no response, the new event can be recognized only by its fields.
		const isNew = (event: TimelineEvent<T>): boolean => {
			if (!hasTemporaryId && event.id === after!.id) return true;
			if (this.#attempts.knownIds.has(event.id) || this.#host.ownVersions.has(event.id))
				return false;
			const hasTimes = +event.start === +after!.start && +event.end === +after!.end;
			const hasTitle = event.title.trim() === after!.title.trim();
			return this.#appMayHaveStored
				? hasTimes || hasTitle
				: hasTimes && hasTitle && (event.resourceId ?? after!.resourceId) === after!.resourceId;
		};
		return findOutcome(id, write, this.#target, isNew);
	}

	#send({ id, write }: Step<T>, commandId: string): Promise<Outcome<T>> {
		const current = this.#host.store.optimistic.confirmed.get(id);
		// If someone else has changed the version meanwhile, the old one is sent so that the conflict
		// is detected.
		const isOwn = this.#host.ownVersions.get(id) === current?.version;
		const expectedVersion = (isOwn ? undefined : write.before?.version) ?? current?.version;
		const continuedBy = this.#otherHalfOf(id) ?? write.continuedBy;
		return send(
			write,
			current,
			this.#target,
			this.#options({ expectedVersion, commandId, ...(continuedBy && { continuedBy }) })
		);
	}

	#otherHalfOf(id: string): string | undefined {
		return this.stored.find(({ splitFrom }) => splitFrom === id)?.after?.id;
	}

	#options<O extends object>(options: O): O {
		return {
			...options,
			caller: this.#host.store.options.caller,
			timezone: this.#target.zone.name
		};
	}

	#show(write: StoredWrite<T>): Step<T> {
		const step: Step<T> = {
			id: idOfWrite(write),
			write,
			apply: (event) => applyWrite(step.write, event)
		};
		this.#host.store.optimistic.begin(step.id, step);
		return step;
	}

	async #confirm(step: Step<T>, request: () => Promise<Outcome<T>>): Promise<StoredWrite<T>> {
		const { store, ownVersions } = this.#host;
		const { write } = step;
		// It is read first, as a load may bring the new state before the response does.
		const current = store.optimistic.confirmed.get(step.id);
		const isDone =
			write.before && (step.found || (current && write.after && isApplied(write, current)));
		let before = isDone ? (step.found?.tried.before ?? write.before) : write.before && current;
		const { event, isPartial, lost = [] } = await request();
		const { id } = step;
		// The response may hold changes by others, and an undo must restore only what we have changed.
		if (before && event)
			before = applyWrite({ before: applyWrite(write, before), after: before }, event);
		store.optimistic.confirm(id, step, event);
		ownVersions.delete(id);
		if (event) ownVersions.set(event.id, event.version);
		if (event?.id !== id) this.#host.onrename(id, event?.id);
		this.lostFields.push(...lost);
		return {
			before,
			after: event,
			isPartial,
			splitFrom: write.splitFrom,
			continuedBy: write.before && !event ? write.continuedBy : undefined
		};
	}
}

function changedSince(): ConcurrencyError {
	return new ConcurrencyError('The event has been changed since');
}
