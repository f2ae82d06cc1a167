import type { CalendarAdapter, NewEvent, WriteOptions } from '../core/adapter.js';
import { show } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { generateId } from '../core/id.js';
import { applyPatch, patchBetween } from '../core/patch.js';
import { hasId, readEvent } from '../core/read-event.js';
import type { Zone } from '../core/zone.js';
import type { RuleChange } from '../rules/rule.js';
import type { Effect, Ledger } from './ledger.js';

/** How one write is made. */
export interface WriteRequest<T> {
	/** Runs once the write shows and before it is sent; throwing rolls it back. */
	approve?: (change: RuleChange<T>) => unknown;
	/** Reused on a retry, so that a store applies the change once. */
	commandId?: string;
}

/** What a writer needs from its store. */
export interface WriterHost<T> {
	readonly adapter: CalendarAdapter<T>;
	readonly zone: Zone;
	readonly caller: unknown;
	/** Throws if the rules forbid a change. */
	check(change: RuleChange<T>): void;
	/** An event was stored under another id than it was shown with, or is gone. */
	onreplace(id: string, next: string | undefined): void;
	/** A write ended after its adapter had been replaced, so its outcome may not belong here. */
	onstale(): void;
}

type Send<T> = (id: string, options: WriteOptions) => Promise<TimelineEvent<T> | null>;

/** The writes in flight for one event, whose id may change when the first is stored. */
interface Queue {
	id: string;
	length: number;
	last?: Promise<unknown>;
}

/** Shows writes at once, sends those of one event in order, and rolls back the refused. */
export class Writer<T> {
	readonly #ledger: Ledger<T>;
	readonly #host: WriterHost<T>;
	readonly #queues = new Map<string, Queue>();

	constructor(ledger: Ledger<T>, host: WriterHost<T>) {
		this.#ledger = ledger;
		this.#host = host;
	}

	async add(input: EventInput<T>, request: WriteRequest<T> = {}): Promise<TimelineEvent<T>> {
		const { zone } = this.#host;
		const createEvent = this.#method('createEvent');
		const commandId = request.commandId ?? generateId();
		const read = readEvent(input, zone);
		const event = hasId(input) ? read : { ...read, id: commandId };
		if (hasId(input) && this.#ledger.shown.get(event.id)) {
			throw new Error(`An event with the id ${show(event.id)} exists already`);
		}
		const sent: NewEvent<T> = { ...event };
		if (!hasId(input)) delete sent.id;
		const send: Send<T> = async (_, options) =>
			readEvent({ ...event, ...(await createEvent(sent, options)) }, zone);
		const change: RuleChange<T> = { type: 'create', event };
		return (
			(await this.#run(event.id, change, () => event, send, { ...request, commandId })) ?? event
		);
	}

	async update(
		id: string,
		patch: Partial<EventInput<T>>,
		request: WriteRequest<T> = {}
	): Promise<TimelineEvent<T>> {
		const { zone } = this.#host;
		const updateEvent = this.#method('updateEvent');
		const previous = this.#held(id);
		const event = applyPatch(previous, patch, zone);
		const changes = patchBetween(previous, event);
		const effect: Effect<T> = (current) => current && withChanges(current, changes);
		const send: Send<T> = async (storedId, options) => {
			const expected = effect(this.#ledger.stored(storedId));
			if (!expected) throw new Error(`Event ${show(id)} was not stored, so it cannot be changed`);
			const reply = await updateEvent(storedId, changes, options);
			// Adapters in plain JavaScript often answer with nothing, or with a bare acknowledgement.
			return reply?.start === undefined
				? expected
				: readEvent({ ...reply, id: reply.id ?? storedId }, zone);
		};
		return (
			(await this.#run(id, { type: 'update', event, previous }, effect, send, request)) ?? event
		);
	}

	async remove(id: string, request: WriteRequest<T> = {}): Promise<void> {
		const deleteEvent = this.#method('deleteEvent');
		const event = this.#held(id);
		const send: Send<T> = async (storedId, options) => {
			if (this.#ledger.stored(storedId)) await deleteEvent(storedId, options);
			return null;
		};
		await this.#run(id, { type: 'delete', event, previous: event }, () => undefined, send, request);
	}

	async #run(
		id: string,
		change: RuleChange<T>,
		effect: Effect<T>,
		send: Send<T>,
		{ approve, commandId = generateId() }: WriteRequest<T>
	): Promise<TimelineEvent<T> | null> {
		const { adapter, zone, caller } = this.#host;
		this.#host.check(change);
		this.#ledger.begin(id, effect);

		const queue = this.#queues.get(id) ?? { id, length: 0 };
		const write = async (): Promise<TimelineEvent<T> | null> => {
			let result: TimelineEvent<T> | null | undefined;
			const shownId = queue.id;
			try {
				if (approve) await approve(change);
				const expectedVersion = this.#ledger.stored(shownId)?.version;
				return (result = await send(shownId, {
					expectedVersion,
					commandId,
					caller,
					timezone: zone.name
				}));
			} finally {
				this.#ledger.settle(shownId, effect, result);
				this.#queues.delete(shownId);
				queue.id = result?.id ?? shownId;
				if (--queue.length) this.#queues.set(queue.id, queue);
				if (result !== undefined && result?.id !== shownId)
					this.#host.onreplace(shownId, result?.id);
				if (adapter !== this.#host.adapter) this.#host.onstale();
			}
		};
		queue.length++;
		this.#queues.set(id, queue);
		const written = queue.last?.then(write, write) ?? write();
		queue.last = written;
		return written;
	}

	#held(id: string): TimelineEvent<T> {
		const event = this.#ledger.shown.get(id);
		if (event) return event;
		throw new Error(`No event with the id ${show(id)} is loaded`);
	}

	#method<K extends 'createEvent' | 'updateEvent' | 'deleteEvent'>(
		name: K
	): NonNullable<CalendarAdapter<T>[K]> {
		const { adapter } = this.#host;
		const method = adapter[name];
		if (!method) throw new TypeError(`The adapter is read-only here: it has no ${name}`);
		return method.bind(adapter) as NonNullable<CalendarAdapter<T>[K]>;
	}
}

function withChanges<T>(
	event: TimelineEvent<T>,
	changes: Partial<TimelineEvent<T>>
): TimelineEvent<T> {
	const changed = { ...event, ...changes };
	if (changes.allDay === false) delete changed.allDay;
	return changed;
}
