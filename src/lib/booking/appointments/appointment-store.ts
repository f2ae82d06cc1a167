import type { WriteOptions } from '../../core/adapter.js';
import type { TimelineEvent } from '../../core/event.js';
import { getZone, type Zone } from '../../core/zone.js';
import { cloneEvent, eventsOf } from '../../history/entry.js';
import {
	EventStream,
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
import { isActiveEvent } from './appointment.js';
import type { DeliveryOptions } from '../notifications/delivery.js';
import { expire, type Reader, type Write } from './writes.js';
import { Notifier } from '../notifications/notifier.js';

/** Keeps appointments, and announces each change to them. */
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

	/** Stores a write, and returns the appointment as it became, or as it was if it is gone. */
	async write(write: Write<T>, options?: WriteOptions): Promise<TimelineEvent<T>> {
		const { before, after } = eventsOf<T>((await this.#commit(write, options)) as Entry);
		return (after ?? before) as TimelineEvent<T>;
	}

	/** The appointments that have been removed, as they last were. */
	async removed(): Promise<TimelineEvent<T>[]> {
		const events: TimelineEvent<T>[] = [];
		for (const version of await this.stream.read((state) => state.deletions())) {
			const { before } = eventsOf<T>(await this.stream.entryAt(version));
			if (before) events.push(before);
		}
		return events;
	}

	/** Expires the appointments that have ended. If several servers try, the log lets one through. */
	async expire(): Promise<void> {
		const now = this.stream.now();
		const due = await this.stream.read(({ index }) =>
			[...index.values()].filter((event) => event.end <= now && isActiveEvent(event))
		);
		if (!this.#closing) await Promise.all(due.map(({ id }) => this.#commit(expire(id))));
	}

	refuseIfClosed(): void {
		if (this.#closing) throw new Error('The booking manager is closed');
	}

	close(): Promise<void> {
		return (this.#closing ??= Promise.allSettled(this.#writes)
			.then(() => this.notifier.close())
			.then(() => this.stream.close()));
	}

	#commit({ decide, isRepeatOf }: Write<T>, options?: WriteOptions): Promise<Entry | undefined> {
		this.refuseIfClosed();
		const command: Command<T> = {
			decide: (state) => decide(this.#readerOf(state), options),
			isRepeatOf,
			onstored: (entry) => this.notifier.announce(entry)
		};
		const committing = this.notifier.ready().then(() => this.stream.commit(command, options));
		this.#writes.add(committing);
		return committing.finally(() => this.#writes.delete(committing));
	}

	#readerOf(state: State<T>): Reader<T> {
		const { stream } = this;
		return {
			now: stream.now(),
			async get(id) {
				const stored = state.index.get(id);
				return stored && cloneEvent(stored);
			},
			entriesOf: (id) => stream.historyAt(state.versionsOf(id)),
			async lastChangeOf(id) {
				const version = state.undoable(id);
				return version ? stream.entryAt(version) : undefined;
			}
		};
	}
}
