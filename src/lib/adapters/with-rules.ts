import type { CalendarAdapter, WriteOptions } from '../core/adapter.js';
import { notFound, show } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { readCreated, readEvents } from '../core/read-event.js';
import { getZone, type Zone } from '../core/zone.js';
import { checkChanges } from '../rules/check.js';
import { contextOf, readRules, type RuleOptions } from '../rules/context.js';
import { isHandover } from '../rules/handover.js';
import { checkAgainst } from '../rules/load.js';
import { applies, enforce, type Rule, type RuleChange, type Violation } from '../rules/rule.js';
import { ownZoneOf } from './built-in.js';
import { KnownEvents } from './known-events.js';
import { lookUp } from './look-up.js';
import { writeQueueOf } from './write-queue.js';

/** The adapter methods of `A`, with its writes guarded. */
export type GuardedAdapter<A> = Pick<A, keyof A & keyof CalendarAdapter> & {
	/** The warnings on the last write. */
	readonly lastWarnings: Violation[];
};

/** Guards an adapter: its writes run one at a time, and one that breaks a rule rejects with a `RuleViolationError`. */
export function withRules<T, A extends CalendarAdapter<T>>(
	adapter: A & CalendarAdapter<T>,
	rules: readonly Rule<NoInfer<T>>[],
	options: RuleOptions = {}
): GuardedAdapter<A> {
	if (typeof adapter?.fetchEvents !== 'function')
		throw new TypeError(`withRules needs an adapter first, but got ${show(adapter)}`);
	readRules(rules, options);
	const inner: CalendarAdapter<T> = adapter;
	const known = new KnownEvents<T>();
	let lastWarnings: Violation[] = [];

	// A wall time must be checked as the instant that the adapter will store.
	const timezone = options.timezone || ownZoneOf(inner);
	const withZone = <O extends { timezone?: string }>(given?: O): O | undefined =>
		timezone && !given?.timezone ? ({ ...given, timezone } as O) : given;
	const zoneOf = (given?: { timezone?: string }): Zone => getZone(given?.timezone || timezone);

	function enqueue<R>(
		call: unknown[],
		write: WriteOptions | undefined,
		run: () => Promise<R>
	): Promise<R> {
		return writeQueueOf(inner).add([write?.caller, ...call], write?.commandId, () => {
			lastWarnings = [];
			return run();
		});
	}

	// What was loaded only says where to look, as someone else may have changed the event since.
	function find(
		id: string,
		write?: WriteOptions,
		hint?: TimelineEvent<T>
	): Promise<TimelineEvent<T> | undefined> {
		const near = (known.get(id) ?? hint)?.start ?? contextOf(options).now;
		return lookUp(inner, id, +near, zoneOf(write));
	}

	async function validate(change: RuleChange<T>, write?: WriteOptions): Promise<void> {
		const context = contextOf(options, withZone(write));
		const other = write?.continuedBy
			? await find(write.continuedBy, write, change.event)
			: undefined;
		const writes = [{ ...change, handsOver: isHandover(change, other) }];
		lastWarnings = enforce(
			await checkAgainst(inner, getZone(context.timezone), (stored) =>
				checkChanges(rules, writes, context, stored)
			)
		);
	}

	async function validateStored(
		type: 'update' | 'delete',
		id: string,
		patch: Partial<EventInput<T>>,
		write?: WriteOptions
	): Promise<void> {
		// Occurrences are deleted by an update of their series.
		const mayDelete = 'overrides' in patch || 'rrule' in patch;
		if (!rules.some((rule) => applies(rule, type) || (mayDelete && applies(rule, 'delete'))))
			return;
		const [hint] = readEvents([patch as EventInput<T>], zoneOf(write), () => {});
		const previous = await find(id, write, hint);
		if (!previous) throw notFound(type, id);
		const event = type === 'update' ? applyPatch(previous, patch, zoneOf(write)) : previous;
		await validate({ type, event, previous }, write);
		known.wrote(id, event);
	}

	const guarded: CalendarAdapter<T> & { lastWarnings: Violation[]; timezone?: string } = {
		get lastWarnings(): Violation[] {
			return lastWarnings;
		},
		async fetchEvents(range, given) {
			const remember = known.loading();
			const inputs = await inner.fetchEvents(range, withZone(given));
			remember(readEvents(inputs, zoneOf(given), () => {}));
			return inputs;
		}
	};
	const { createEvent, updateEvent, deleteEvent, peekEvents, subscribe } = inner;
	// For `createHandler`, which reads wall times in its adapter's zone.
	if (timezone) guarded.timezone = timezone;
	if (subscribe) guarded.subscribe = subscribe.bind(inner);
	if (peekEvents)
		guarded.peekEvents = (range, given) => peekEvents.call(inner, range, withZone(given));
	if (createEvent) {
		guarded.createEvent = (input, write) =>
			enqueue(['create', { ...input }], write, async () => {
				const event = readCreated(input, zoneOf(write));
				await validate({ type: 'create', event }, write);
				const stored = await createEvent.call(inner, input, withZone(write));
				known.wrote(String(stored?.id ?? event.id), event);
				return stored;
			});
	}
	if (updateEvent) {
		// Compared as entries, since an undefined field is removed and a missing one is kept.
		guarded.updateEvent = (id, patch, write) =>
			enqueue(['update', String(id), Object.entries({ ...patch })], write, async () => {
				await validateStored('update', String(id), patch, write);
				return updateEvent.call(inner, id, patch, withZone(write));
			});
	}
	if (deleteEvent) {
		guarded.deleteEvent = (id, write) =>
			enqueue(['delete', String(id)], write, async () => {
				await validateStored('delete', String(id), {}, write);
				await deleteEvent.call(inner, id, withZone(write));
			});
	}
	return guarded as GuardedAdapter<A>;
}
