import type { CalendarAdapter, WriteOptions } from '../core/adapter.js';
import { notFound, show } from '../core/errors.js';
import type { EventInput, TimelineEvent } from '../core/event.js';
import { applyPatch, mergeOverrides } from '../core/patch.js';
import { readCreated, readEvents } from '../core/read-event.js';
import { getZone, type Zone } from '../core/zone.js';
import { assertHasDates } from '../recurrence/extent.js';
import { checkChanges } from '../rules/check.js';
import { contextOf, readRules, type RuleOptions } from '../rules/context.js';
import { isHandover } from '../rules/handover.js';
import { checkAgainst } from '../rules/load.js';
import { applies, enforce, type Rule, type RuleChange, type Violation } from '../rules/rule.js';
import { ownZoneOf } from './built-in.js';
import { KnownEvents } from './known-events.js';
import { lookUp } from './look-up.js';
import { runLocked, writeQueueOf } from './write-queue.js';

/** The adapter methods of `A`, with its writes guarded. */
export type GuardedAdapter<A> = Pick<A, keyof A & keyof CalendarAdapter> & {
	/** The warnings on the last write. */
	readonly lastWarnings: Violation[];
};

/** The options of `withRules`. */
export interface GuardOptions extends RuleOptions {
	/** Runs a check and its write inside the app's own transaction or lock, which other servers wait for. */
	lock?<R>(run: () => Promise<R>): PromiseLike<unknown>;
}

/** Guards an adapter: its writes run one at a time, and one that breaks a rule rejects with a `RuleViolationError`. */
export function withRules<T, A extends CalendarAdapter<T>>(
	adapter: A & CalendarAdapter<T>,
	rules: readonly Rule<NoInfer<T>>[],
	options: GuardOptions = {}
): GuardedAdapter<A> {
	if (typeof adapter?.fetchEvents !== 'function')
		throw new TypeError(`withRules needs an adapter first, but got ${show(adapter)}`);
	readRules(rules, options);
	const { lock = (run) => run() } = options;
	if (typeof lock !== 'function')
		throw new TypeError(
			`lock is ${show(lock)}: pass a function, such as (run) => db.transaction(run)`
		);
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
			return runLocked(lock, run);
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
		if (change.type !== 'delete') assertHasDates(change.event, change.previous, zoneOf(write));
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

	/** Validates an update or a delete against the stored event, and gives the patch to write. */
	async function validateStored(
		type: 'update' | 'delete',
		id: string,
		given: Partial<TimelineEvent<T>>,
		write?: WriteOptions
	): Promise<Partial<TimelineEvent<T>>> {
		const editsSeries = 'overrides' in given || 'rrule' in given;
		if (!editsSeries && !rules.some((rule) => applies(rule, type))) return given;
		const [hint] = readEvents([given as EventInput<T>], zoneOf(write), () => {});
		const previous = await find(id, write, hint);
		if (!previous) throw notFound(type, id);
		const patch = mergeOverrides(previous, given, write?.overrideKeys);
		const event = type === 'update' ? applyPatch(previous, patch, zoneOf(write)) : previous;
		await validate({ type, event, previous }, write);
		known.wrote(id, event);
		return patch;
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
				const merged = await validateStored('update', String(id), patch, write);
				return updateEvent.call(inner, id, merged, withZone(write));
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
