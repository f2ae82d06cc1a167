import type { CalendarAdapter, WriteOptions } from '../core/adapter.js';
import { commandBefore } from '../core/commands.js';
import { sameValue } from '../core/equality.js';
import { notFound, show } from '../core/errors.js';
import type { EventInput } from '../core/event.js';
import { applyPatch } from '../core/patch.js';
import { readCreated, readEvents } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { checkChange } from '../rules/check.js';
import { contextOf, readRules, type RuleOptions } from '../rules/context.js';
import { isHandover, type Lead } from '../rules/handover.js';
import { applies, enforce, type Rule, type RuleChange, type Violation } from '../rules/rule.js';
import { checkAgainst } from '../rules/standing.js';
import { ownZoneOf } from './built-in.js';
import { KnownEvents } from './known-events.js';
import { lookUp } from './look-up.js';

/** The adapter methods of `A`, with its writes guarded. */
export type GuardedAdapter<A> = Pick<A, keyof A & keyof CalendarAdapter> & {
	/** The warnings on the last write. */
	readonly lastWarnings: Violation[];
};

const MAX_COMMANDS = 1000;

// By adapter, so that guards made for each request still take turns.
const queues = /* @__PURE__ */ new WeakMap<object, Promise<unknown>>();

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
	const created = new Map<string, { input: unknown; stored: EventInput<T> }>();
	const leads = new Map<string, Lead<T>>();
	const deleted = new Map<string, string>();
	let lastWarnings: Violation[] = [];

	// A wall time must be judged as the instant that the adapter will store.
	const timezone = options.timezone || ownZoneOf(inner);
	const zoned = <O extends { timezone?: string }>(given?: O): O | undefined =>
		timezone && !given?.timezone ? ({ ...given, timezone } as O) : given;

	function inTurn<R>(write: () => Promise<R>): Promise<R> {
		const run = (): Promise<R> => {
			lastWarnings = [];
			return write();
		};
		const done = (queues.get(inner) ?? Promise.resolve()).then(run, run);
		queues.set(inner, done);
		return done;
	}

	async function judge(change: RuleChange<T>, write?: WriteOptions): Promise<void> {
		const context = contextOf(options, zoned(write));
		const zone = getZone(context.timezone);
		const handsOver = isHandover(leads.get(commandBefore(write?.commandId)), change, zone);
		lastWarnings = enforce(
			await checkAgainst(inner, zone, (eventsIn) =>
				checkChange(rules, change, { ...context, eventsIn }, handsOver)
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
			inTurn(async () => {
				// A retry would otherwise find its own first attempt in the way.
				const earlier = created.get(write?.commandId ?? '');
				if (earlier && sameValue(earlier.input, input)) return earlier.stored;
				const event = readCreated(input, getZone(zoned(write)?.timezone));
				await judge({ type: 'create', event }, write);
				const stored = await createEvent.call(inner, input, zoned(write));
				known.wrote(String(stored?.id ?? event.id), event);
				remember(created, write, { input: { ...input }, stored });
				remember(leads, write, { after: event });
				return stored;
			});
	}
	if (updateEvent) {
		guarded.updateEvent = (id, patch, write) =>
			inTurn(async () => {
				const lead = await judgeStored('update', String(id), patch, write);
				const stored = await updateEvent.call(inner, id, patch, zoned(write));
				remember(leads, write, lead);
				return stored;
			});
	}
	if (deleteEvent) {
		guarded.deleteEvent = (id, write) =>
			inTurn(async () => {
				// A retry would otherwise miss the event that its first attempt has deleted.
				if (deleted.get(write?.commandId ?? '') === String(id)) return;
				await judgeStored('delete', String(id), {}, write);
				await deleteEvent.call(inner, id, zoned(write));
				remember(deleted, write, String(id));
			});
	}
	return guarded as GuardedAdapter<A>;
}

function remember<V>(commands: Map<string, V>, write: WriteOptions | undefined, value: V): void {
	if (write?.commandId) commands.set(write.commandId, value);
	if (commands.size > MAX_COMMANDS) commands.delete([...commands.keys()][0]);
}
