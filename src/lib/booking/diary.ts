import type { WriteOptions } from '../core/adapter.js';
import { ConcurrencyError, show } from '../core/errors.js';
import type { TimelineEvent } from '../core/event.js';
import { getZone, type Zone } from '../core/zone.js';
import { eventsOf, handOut, isEntryOf, sameContent } from '../history/entry.js';
import {
	Ledger,
	type Change,
	type Command,
	type HistoryOptions,
	type State
} from '../history/ledger.js';
import type { Entry } from '../history/log.js';
import { contextOf } from '../rules/context.js';
import { noOverlap } from '../rules/overlap.js';
import { enforce, violationsOf, type Rule, type RuleContext } from '../rules/rule.js';
import { finderOver } from '../rules/standing.js';
import { workingHoursOnly } from '../rules/working-hours.js';
import { standingOf, withStatus } from './appointment.js';
import type { DeliveryOptions } from './notifications/delivery.js';
import { BookingError, checkStep, isActive, type AppointmentStatus } from './lifecycle.js';
import { Notifier } from './notifications/notifier.js';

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
		const { streamId = 'bookings', rules = [noOverlap, workingHoursOnly] as Rule<T>[] } = options;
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
		const command: Command<T> = {
			decide: (state) => {
				const id = idFor(state);
				if (state.index.get(id)) throw new BookingError(id, 409, 'already exists');
				return { id, event: withStatus({ ...event, id }, 'created', this.ledger.now()) };
			},
			isRepeatOf: (entry) =>
				isEntryOf(entry, 'created', named ?? entry.eventId) && this.#gave(entry, event, 'created')
		};
		return this.#write(command, write);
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
		const isRepeatOf = (entry: Entry): boolean => {
			if (!isEntryOf(entry, 'updated', id)) return false;
			const before = eventsOf<T>(entry).before as TimelineEvent<T>;
			const { status = standingOf(before).status, event = before } = step(before);
			return this.#gave(entry, event, status);
		};
		return this.#write({ decide, isRepeatOf }, write);
	}

	async remove(id: string, write?: WriteOptions): Promise<void> {
		const command: Command<T> = {
			decide: (state) => ({ id: storedIn(state, id).id }),
			isRepeatOf: (entry) => isEntryOf(entry, 'deleted', id)
		};
		await this.#write(command, write);
	}

	/** Expires all that have ended; where several servers try, the log lets one through. */
	async expire(): Promise<void> {
		const now = this.ledger.now();
		const isDue = (event: TimelineEvent<T>): boolean =>
			event.end <= now && isActive(standingOf(event).status);
		const due = await this.ledger.read(({ index }) => [...index.values()].filter(isDue));
		if (this.#closing) return;
		const expireOne = ({ id }: TimelineEvent<T>): Promise<unknown> =>
			this.#commit({
				decide({ index }) {
					const stored = index.get(id);
					if (stored && isDue(stored))
						return { id, event: withStatus(stored, 'expired', now, stored), skipRules: true };
				}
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

	/** Whether an entry left an appointment with these details and this status. */
	#gave(entry: Entry, details: TimelineEvent<T>, status: AppointmentStatus): boolean {
		const after = eventsOf<T>(entry).after as TimelineEvent<T>;
		const [a, b] = [details, after].map((event) => withStatus(event, status, new Date(0)));
		return standingOf(after).status === status && sameContent(a, b, this.zone);
	}

	async #write(command: Command<T>, write?: WriteOptions): Promise<TimelineEvent<T>> {
		const { before, after } = eventsOf<T>((await this.#commit(command, write)) as Entry);
		return (after ?? before) as TimelineEvent<T>;
	}

	#commit(command: Command<T>, write?: WriteOptions): Promise<Entry | undefined> {
		this.refuseIfClosed();
		const onstored = (entry: Entry): void => this.notifier.announce(entry);
		const committing = this.notifier
			.ready()
			.then(() => this.ledger.commit({ ...command, onstored }, write));
		this.#writes.add(committing);
		return committing.finally(() => this.#writes.delete(committing));
	}
}

function storedIn<T>({ index }: State<T>, id: string): TimelineEvent<T> {
	const stored = index.get(id);
	if (!stored) throw new BookingError(id, 404, 'was not found');
	return handOut(stored);
}
