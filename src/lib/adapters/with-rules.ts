import type { CalendarAdapter, WriteOptions } from '../core/adapter.js';
import { commandBefore } from '../core/commands.js';
import { sameValue } from '../core/equality.js';
import { notFound, show } from '../core/errors.js';
import type { EventInput } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { readCreated, readEvents } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { checkChanges } from '../rules/check.js';
import { contextOf, readRules, type RuleOptions } from '../rules/context.js';
import { isHandover, type Lead } from '../rules/handover.js';
import { applies, enforce, type Rule, type RuleChange, type Violation } from '../rules/rule.js';
import { checkAgainst } from '../rules/load.js';
import { ownZoneOf } from './built-in.js';
import { KnownEvents } from './known-events.js';
import { lookUp } from './look-up.js';

/** The adapter methods of `A`, with its writes guarded. */
export type GuardedAdapter<A> = Pick<A, keyof A & keyof CalendarAdapter> & {
	/** The warnings on the last write. */
	readonly lastWarnings: Violation[];
};

const MAX_COMMANDS = 1000;

/** A write that has been stored. */
interface Command<T> {
	call: unknown[];
	result: unknown;
	lead: Lead<T>;
}

/** The turns of an adapter's writes, and the latest of them by `commandId`. */
interface Writes<T> {
	queue: Promise<unknown>;
	commands: Map<string, Command<T>>;
}

// By adapter, so that guards made for each request still take turns and know each other's writes.
const writesByAdapter = /* @__PURE__ */ new WeakMap<object, unknown>();

/** Guards an adapter: its writes take turns, and one that breaks a rule rejects with a `RuleViolationError`. */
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
	const writes = writesTo(inner);
	const { commands } = writes;
	let lastWarnings: Violation[] = [];

	// A wall time must be judged as the instant that the adapter will store.
	const timezone = options.timezone || ownZoneOf(inner);
	const zoned = <O extends { timezone?: string }>(given?: O): O | undefined =>
		timezone && !given?.timezone ? ({ ...given, timezone } as O) : given;

	/** Makes a write in its turn, unless it repeats the `commandId` and the `call` of a stored one. */
	function once<R>(
		call: unknown[],
		write: WriteOptions | undefined,
		store: () => Promise<[result: R, lead: Lead<T>]>
	): Promise<R> {
		const run = async (): Promise<R> => {
			lastWarnings = [];
			// A retry would otherwise be judged against what its first attempt has stored.
			const earlier = commands.get(write?.commandId ?? '');
			if (earlier && sameValue(earlier.call, call)) return earlier.result as R;
			const [result, lead] = await store();
			if (write?.commandId) commands.set(write.commandId, { call, result, lead });
			if (commands.size > MAX_COMMANDS) commands.delete([...commands.keys()][0]);
			return result;
		};
		return (writes.queue = writes.queue.then(run, run));
	}

	async function judge(change: RuleChange<T>, write?: WriteOptions): Promise<void> {
		const context = contextOf(options, zoned(write));
		const zone = getZone(context.timezone);
		const lead = commands.get(commandBefore(write?.commandId))?.lead;
		const handsOver = isHandover(lead, change, zone);
		lastWarnings = enforce(
			await checkAgainst(inner, zone, (stored) =>
				checkChanges(rules, [{ ...change, handsOver }], context, stored)
			)
		);
	}

	async function judgeStored(
		type: 'update' | 'delete',
		id: string,
		patch: Partial<EventInput<T>>,
		write?: WriteOptions
	): Promise<Lead<T>> {
		// Occurrences are deleted by an update of their series.
		const mayDelete = 'overrides' in patch || 'rrule' in patch;
		if (!rules.some((rule) => applies(rule, type) || (mayDelete && applies(rule, 'delete'))))
			return {};
		const zone = getZone(zoned(write)?.timezone);
		// What was seen only says where to look: someone else may have changed the event since.
		const guess = known.get(id) ?? readEvents([patch as EventInput<T>], zone, () => {})[0];
		const previous = await lookUp(inner, id, +(guess?.start ?? contextOf(options).now), zone);
		if (!previous) throw notFound(type, id);
		const event = type === 'update' ? applyPatch(previous, patch, zone) : previous;
		await judge({ type, event, previous }, write);
		known.wrote(id, event);
		return { before: previous, after: event };
	}

	const guarded: CalendarAdapter<T> & { lastWarnings: Violation[]; timezone?: string } = {
		get lastWarnings(): Violation[] {
			return lastWarnings;
		},
		async fetchEvents(range, given) {
			const note = known.loading();
			const inputs = await inner.fetchEvents(range, zoned(given));
			note(readEvents(inputs, getZone(zoned(given)?.timezone), () => {}));
			return inputs;
		}
	};
	const { createEvent, updateEvent, deleteEvent, peekEvents, subscribe } = inner;
	// For `createHandler`, which reads wall times in its adapter's zone.
	if (timezone) guarded.timezone = timezone;
	if (subscribe) guarded.subscribe = subscribe.bind(inner);
	if (peekEvents)
		guarded.peekEvents = (range, given) => peekEvents.call(inner, range, zoned(given));
	if (createEvent) {
		guarded.createEvent = (input, write) =>
			once(['create', { ...input }], write, async () => {
				const event = readCreated(input, getZone(zoned(write)?.timezone));
				await judge({ type: 'create', event }, write);
				const stored = await createEvent.call(inner, input, zoned(write));
				known.wrote(String(stored?.id ?? event.id), event);
				return [stored, { after: event }];
			});
	}
	if (updateEvent) {
		// As entries, since a field that is undefined is removed, and one that is missing is not.
		guarded.updateEvent = (id, patch, write) =>
			once(['update', String(id), Object.entries({ ...patch })], write, async () => {
				const lead = await judgeStored('update', String(id), patch, write);
				return [await updateEvent.call(inner, id, patch, zoned(write)), lead];
			});
	}
	if (deleteEvent) {
		guarded.deleteEvent = (id, write) =>
			once(['delete', String(id)], write, async () => {
				await judgeStored('delete', String(id), {}, write);
				await deleteEvent.call(inner, id, zoned(write));
				return [undefined, {}];
			});
	}
	return guarded as GuardedAdapter<A>;
}

function writesTo<T>(adapter: CalendarAdapter<T>): Writes<T> {
	if (!writesByAdapter.has(adapter))
		writesByAdapter.set(adapter, { queue: Promise.resolve(), commands: new Map() });
	return writesByAdapter.get(adapter) as Writes<T>;
}
