import type { WriteOptions } from '../core/adapter.js';
import { ConcurrencyError, show } from '../core/errors.js';
import type { TimelineEvent } from '../core/event.js';
import { getZone, type Zone } from '../core/zone.js';
import { eventsOf, handOut } from '../history/entry.js';
import { Ledger, type Change, type HistoryOptions, type State } from '../history/ledger.js';
import type { Entry } from '../history/log.js';
import { contextOf } from '../rules/context.js';
import { noOverlap } from '../rules/overlap.js';
import { enforce, violationsOf, type Rule, type RuleContext } from '../rules/rule.js';
import { finderOver } from '../rules/standing.js';
import { standingOf, withStatus } from './appointment.js';
import type { DeliveryOptions } from './delivery.js';
import { BookingError, checkStep, isActive, type AppointmentStatus } from './lifecycle.js';
import { Notifier } from './notifier.js';

/** What an appointment becomes; with no `status` it keeps its own. */
export type Step<T> = (stored: TimelineEvent<T>) => {
	status?: AppointmentStatus;
	event?: TimelineEvent<T>;
};

/** The lifecycle's writes, each decided from the state that it lands on. */
export class Diary<T> {
	readonly ledger: Ledger<T>;
	readonly notifier: Notifier<T>;
	readonly rules: readonly Rule<T>[];
	readonly zone: Zone;
	readonly #options: HistoryOptions<T>;
	readonly #writes = new Set<Promise<unknown>>();
	#closing: Promise<void> | undefined;

	constructor(
		options: HistoryOptions<T> & { delivery?: DeliveryOptions },
		report: (error: unknown) => void
	) {
		const { streamId = 'bookings', rules = [noOverlap as Rule<T>] } = options;
		this.rules = rules;
		// Always named, so that no client's zone can shift the working hours.
		this.zone = getZone(options.timezone);
		this.#options = { ...options, streamId, rules, timezone: this.zone.name };
		this.ledger = new Ledger(this.#options);
		this.notifier = new Notifier(this.ledger, options.delivery, report);
	}

	/** What rules are told of a state. */
	contextFor({ index }: State<T>, write?: WriteOptions): RuleContext<T> {
		const context = contextOf({ ...this.#options, now: () => this.ledger.now() }, write);
		return { ...context, eventsIn: finderOver(index, this.zone) };
	}

	/** Books an event under the id that `idFor` chooses; a repeated command must have booked the `named` one. */
	book(
		event: TimelineEvent<T>,
		idFor: (state: State<T>) => string,
		write?: WriteOptions,
		named?: string
	): Promise<TimelineEvent<T>> {
		return this.#write('created', named, write, (state) => {
			const id = idFor(state);
			if (state.index.get(id)) throw new BookingError(id, 409, 'already exists');
			return { id, event: withStatus({ ...event, id }, 'created', this.ledger.now()) };
		});
	}

	/** Takes an appointment through a step of the lifecycle, or edits it. */
	change(id: string, step: Step<T>, write?: WriteOptions): Promise<TimelineEvent<T>> {
		const decide = (state: State<T>): Change<T> => {
			const stored = storedIn(state, id);
			// A stale writer should hear that, and not what the fresh state forbids.
			if (Number(write?.expectedVersion ?? stored.version) !== Number(stored.version))
				throw new ConcurrencyError(`Appointment ${show(id)} has been changed by someone else`);
			const from = standingOf(stored).status;
			const { status, event = stored } = step(stored);
			checkStep(id, from, status ?? 'edited');
			const cancels = status === 'cancelled';
			if (cancels) {
				// To rules, giving a slot back is a delete: those for taking one must not stand in its way.
				const change = { type: 'delete' as const, event: stored, previous: stored };
				enforce(violationsOf(this.rules, change, this.contextFor(state, write)));
			}
			const next = withStatus(event, status ?? from, this.ledger.now(), stored);
			return { id, event: next, skipRules: cancels };
		};
		return this.#write('updated', id, write, decide, (before, after) => {
			const { status = standingOf(before).status } = step(before);
			return status === standingOf(after).status;
		});
	}

	async remove(id: string, write?: WriteOptions): Promise<void> {
		await this.#write('deleted', id, write, (state) => ({ id: storedIn(state, id).id }));
	}

	/** Expires all that have ended; where several servers try, the log lets one through. */
	async expire(): Promise<void> {
		const now = this.ledger.now();
		const isDue = (event: TimelineEvent<T>): boolean =>
			event.end <= now && isActive(standingOf(event).status);
		const due = await this.ledger.read(({ index }) => [...index.values()].filter(isDue));
		if (this.#closing) return;
		const expireOne = ({ id }: TimelineEvent<T>): Promise<unknown> =>
			this.#commit(({ index }) => {
				const stored = index.get(id);
				if (stored && isDue(stored))
					return { id, event: withStatus(stored, 'expired', now, stored), skipRules: true };
			});
		await Promise.all(due.map(expireOne));
	}

	refuseIfClosed(): void {
		if (this.#closing) throw new Error('The booking manager is closed');
	}

	close(): Promise<void> {
		return (this.#closing ??= Promise.allSettled(this.#writes)
			.then(() => this.notifier.close())
			.then(() => this.ledger.close()));
	}

	/** Commits a write; the entry of a repeated `commandId` must be of the same `type`, `id` and step. */
	async #write(
		type: Entry['type'],
		id: string | undefined,
		write: WriteOptions | undefined,
		decide: (state: State<T>) => Change<T>,
		isSameStep?: (before: TimelineEvent<T>, after: TimelineEvent<T>) => boolean
	): Promise<TimelineEvent<T>> {
		const entry = (await this.#commit(decide, write)) as Entry;
		const { before, after } = eventsOf<T>(entry);
		const isSame = entry.type === type && entry.eventId === (id ?? entry.eventId);
		if (!isSame || (write?.commandId && before && after && isSameStep?.(before, after) === false)) {
			const problem = `was not written, as commandId ${show(write?.commandId)} belongs to another change`;
			throw new BookingError(id ?? '', 409, problem);
		}
		return (after ?? before) as TimelineEvent<T>;
	}

	#commit(
		decide: (state: State<T>) => Change<T> | undefined,
		write?: WriteOptions
	): Promise<Entry | undefined> {
		this.refuseIfClosed();
		const announce = (entry: Entry): void => this.notifier.announce(entry);
		const committing = this.notifier
			.ready()
			.then(() => this.ledger.commit(decide, write, announce));
		this.#writes.add(committing);
		return committing.finally(() => this.#writes.delete(committing));
	}
}

function storedIn<T>({ index }: State<T>, id: string): TimelineEvent<T> {
	const stored = index.get(id);
	if (!stored) throw new BookingError(id, 404, 'was not found');
	return handOut(stored);
}
