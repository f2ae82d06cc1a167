import type { WriteOptions } from '../../core/adapter.js';
import type { TimelineEvent } from '../../core/event.js';
import { getZone, type Zone } from '../../core/zone.js';
import { checkVersion, eventsOf, cloneEvent, isEntryOf, sameContent } from '../../history/entry.js';
import {
	EventStream,
	type Change,
	type Command,
	type HistoryOptions,
	type State
} from '../../history/stream/event-stream.js';
import type { Entry } from '../../history/logs/log.js';
import { contextOf } from '../../rules/context.js';
import { noOverlap } from '../../rules/overlap.js';
import { type Rule, type RuleContext } from '../../rules/rule.js';
import { finderOver } from '../../rules/finder.js';
import { workingHoursOnly } from '../../rules/working-hours.js';
import { bookingOf, withStatus } from './appointment.js';
import type { DeliveryOptions } from '../notifications/delivery.js';
import { BookingError, checkTransition, isActive, type AppointmentStatus } from './lifecycle.js';
import { Notifier } from '../notifications/notifier.js';

/** Decides what an appointment becomes. Without a `status`, it keeps its own. */
export type Step<T> = (stored: TimelineEvent<T>) => {
	status?: AppointmentStatus;
	event?: TimelineEvent<T>;
};

/** Writes appointments, and holds each write to the lifecycle. */
export class AppointmentStore<T> {
	readonly stream: EventStream<T>;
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
		this.stream = new EventStream(this.#options);
		this.notifier = new Notifier(this.stream, options.delivery, report);
	}

	/** The context in which rules run on a state. */
	contextFor({ index }: State<T>, write?: WriteOptions): RuleContext<T> {
		const context = contextOf({ ...this.#options, now: () => this.stream.now() }, write);
		return { ...context, eventsIn: finderOver((span) => index.touching(span), this.zone) };
	}

	/** Books an event under the id that `idFor` chooses. `named` is the id that the caller gave, if any. */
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
				return { id, event: withStatus({ ...event, id }, 'created', this.stream.now()) };
			},
			isRepeatOf: (entry) =>
				isEntryOf(entry, 'created', named ?? entry.eventId) &&
				this.#resultedIn(entry, event, 'created')
		};
		return this.#write(command, write);
	}

	/** Takes an appointment through a step of the lifecycle, or edits it. */
	change(id: string, step: Step<T>, write?: WriteOptions): Promise<TimelineEvent<T>> {
		const decide = (state: State<T>): Change<T> => {
			const stored = storedIn(state, id);
			// A stale write should fail as stale, and not for what the newer state forbids.
			checkVersion(id, stored.version, write);
			const from = bookingOf(stored).status;
			const { status, event = stored } = step(stored);
			checkTransition(id, from, status ?? 'edited');
			const next = withStatus(event, status ?? from, this.stream.now(), stored);
			// Rules see a cancellation as a delete, so those for taking a slot cannot block it.
			const asDelete = { type: 'delete' as const, event: stored, previous: stored };
			return { id, event: next, forRules: status === 'cancelled' ? asDelete : undefined };
		};
		const isRepeatOf = (entry: Entry): boolean => {
			if (!isEntryOf(entry, 'updated', id)) return false;
			const before = eventsOf<T>(entry).before as TimelineEvent<T>;
			const { status = bookingOf(before).status, event = before } = step(before);
			return this.#resultedIn(entry, event, status);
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

	/** Expires the appointments that have ended. If several servers try, the log lets one through. */
	async expire(): Promise<void> {
		const now = this.stream.now();
		const isDue = (event: TimelineEvent<T>): boolean =>
			event.end <= now && isActive(bookingOf(event).status);
		const due = await this.stream.read(({ index }) => [...index.values()].filter(isDue));
		if (this.#closing) return;
		const expireOne = ({ id }: TimelineEvent<T>): Promise<unknown> =>
			this.#commit({
				decide({ index }) {
					const stored = index.get(id);
					if (stored && isDue(stored))
						return { id, event: withStatus(stored, 'expired', now, stored), forRules: null };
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
			.then(() => this.stream.close()));
	}

	/** Whether an entry left an appointment with these details and this status. */
	#resultedIn(entry: Entry, details: TimelineEvent<T>, status: AppointmentStatus): boolean {
		const after = eventsOf<T>(entry).after as TimelineEvent<T>;
		const [a, b] = [details, after].map((event) => withStatus(event, status, new Date(0)));
		return bookingOf(after).status === status && sameContent(a, b, this.zone);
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
			.then(() => this.stream.commit({ ...command, onstored }, write));
		this.#writes.add(committing);
		return committing.finally(() => this.#writes.delete(committing));
	}
}

function storedIn<T>({ index }: State<T>, id: string): TimelineEvent<T> {
	const stored = index.get(id);
	if (!stored) throw new BookingError(id, 404, 'was not found');
	return cloneEvent(stored);
}
