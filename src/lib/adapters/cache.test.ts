import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import type { FetchOptions } from '../core/adapter.js';
import { OfflineError } from '../core/errors.js';
import type { DateRange, EventInput } from '../core/event.js';
import { noOverlap } from '../rules/overlap.js';
import { withCache } from './cache.js';
import { combineAdapters } from './combine.js';
import { createMemoryAdapter } from './memory.js';
import { RequestError } from './request-error.js';
import { withRules } from './with-rules.js';

const at = (day: number) => new Date(Date.UTC(2026, 4, day, 10));
const days = (from: number, to: number) => ({ start: at(from), end: at(to) });
const ids = (events?: { id: string }[]) => events?.map(({ id }) => id).sort();
const DOWN = new RequestError('No answer', 0);

function setUp(ttl = 0, events: EventInput[] = [{ id: 'a', start: at(5) }]) {
	const memory = createMemoryAdapter(events);
	const server = { fault: undefined as Error | undefined, gate: Promise.resolve(), change() {} };
	const fetchEvents = vi.fn(async (range: DateRange, options?: FetchOptions) => {
		const answer = await memory.fetchEvents(range, options);
		await server.gate;
		if (server.fault) throw server.fault;
		return answer;
	});
	const subscribe = (onchange: () => void) => ((server.change = onchange), () => {});
	const inner = { ...memory, fetchEvents, subscribe, peekEvents: undefined };
	return { memory, server, fetchEvents, inner, cache: withCache(inner, { name: 'test', ttl }) };
}

test('a server keeps nothing', async () => {
	const { cache, server } = setUp(Infinity);
	expect(ids(await cache.fetchEvents(days(1, 9)))).toEqual(['a']);
	server.fault = DOWN;
	await expect(cache.fetchEvents(days(1, 9))).rejects.toBe(DOWN);
});

test('bad arguments are named, and a read-only source stays so', () => {
	const source = { fetchEvents: async () => [] };
	expect(() => withCache({} as never, { name: 'x' })).toThrow(/fetchEvents/);
	expect(() => withCache(source, undefined as never)).toThrow(/needs a name/);
	expect(() => withCache(source, { name: 'x', ttl: NaN })).toThrow(/ttl is NaN/);
	expect(withCache(source, { name: 'x' })).not.toHaveProperty('updateEvent');
});

describe('with storage that will not open', () => {
	beforeEach(() => void vi.useFakeTimers().stubGlobal('indexedDB', undefined));
	afterEach(() => void vi.useRealTimers().unstubAllGlobals());

	test('a wider answer shows at once, and calendars that refresh on word come to rest', async () => {
		const { cache, memory, fetchEvents } = setUp();
		await cache.fetchEvents(days(1, 30));
		await memory.createEvent({ id: 'b', start: at(6) });
		const shown = [days(4, 8), days(6, 9)].map((range) => {
			const seen: unknown[] = [];
			const load = async () => seen.push(ids(await cache.fetchEvents(range)));
			cache.subscribe!(load);
			void load();
			return seen;
		});
		await vi.runAllTimersAsync();
		expect(shown.map((seen) => seen[0])).toEqual([['a'], []]);
		expect(shown.map((seen) => seen.at(-1))).toEqual([['a', 'b'], ['b']]);
		expect(fetchEvents.mock.calls.length).toBeLessThanOrEqual(5);
	});

	test('rules in front of it judge by the source, not by a stored answer', async () => {
		const { cache, memory } = setUp(Infinity);
		const guarded = withRules(cache, [noOverlap]);
		await Promise.all([guarded.fetchEvents(days(1, 30)), vi.runAllTimersAsync()]);
		await memory.createEvent({ title: 'Taken', start: at(6) });
		const refused = expect(guarded.createEvent({ start: at(6) })).rejects.toThrow('Overlaps Taken');
		await Promise.all([refused, vi.runAllTimersAsync()]);
	});

	test('ttl spares a first load, but no refresh, none after a change and none past its age', async () => {
		const { cache, server, fetchEvents } = setUp(1000);
		const calls = async (range: DateRange) => {
			fetchEvents.mockClear();
			await cache.fetchEvents(range);
			await vi.advanceTimersByTimeAsync(5);
			return fetchEvents.mock.calls.length;
		};
		cache.subscribe!(() => {});
		expect([await calls(days(1, 30)), await calls(days(4, 8))]).toEqual([1, 0]);
		expect(await calls(days(4, 8))).toBe(1);
		server.change();
		expect([await calls(days(10, 20)), await calls(days(11, 12))]).toEqual([1, 0]);
		await vi.advanceTimersByTimeAsync(1000);
		expect(await calls(days(12, 13))).toBe(1);
	});

	test('a failure shows what is stored, even of part of the range, and says why', async () => {
		const { cache, server } = setUp();
		await cache.fetchEvents(days(4, 8));
		const refusal = new RequestError('Broken', 500);
		const onerror = vi.fn();
		for (server.fault of [DOWN, new TypeError('Load failed'), refusal]) {
			expect(ids(await cache.fetchEvents(days(1, 30), { onerror }))).toEqual(['a']);
		}
		const offline = expect.any(OfflineError);
		expect(onerror.mock.calls.flat()).toEqual([offline, offline, refusal]);
		await expect(cache.fetchEvents(days(10, 12))).rejects.toBe(refusal);
	});

	test.each([
		new RequestError('Sign in', 401),
		Object.assign(new Error('Forbidden'), { status: 403 }),
		new RequestError('Redirected', 200, { redirectedTo: '/login' })
	])('after "$message" the stored events are gone, also offline', async (denial) => {
		for (const options of [{}, { fresh: true }]) {
			const { cache, server } = setUp();
			await cache.fetchEvents(days(4, 8));
			await cache.fetchEvents(days(1, 3));
			server.fault = denial;
			await expect(cache.fetchEvents(days(1, 3), options)).rejects.toBe(denial);
			expect(cache.peekEvents!(days(4, 8))).toBeUndefined();
			server.fault = DOWN;
			await expect(cache.fetchEvents(days(4, 8))).rejects.toBe(DOWN);
		}
	});

	test('of combined sources, one that denies access loses its events and the others show', async () => {
		const { inner, server } = setUp();
		const both = combineAdapters([inner, createMemoryAdapter([{ id: 'b', start: at(20) }])]);
		const cache = withCache(both, { name: 'both' });
		expect(ids(await cache.fetchEvents(days(1, 30)))).toEqual(['a', 'b']);
		server.fault = new RequestError('Sign in', 401);
		const onerror = vi.fn();
		expect(ids(await cache.fetchEvents(days(1, 30), { onerror }))).toEqual(['b']);
		expect(onerror.mock.calls).toEqual([[server.fault]]);
	});

	test('an answer that lacks a failed source is filled in, and not stored', async () => {
		const { inner, server } = setUp();
		const both = combineAdapters([inner, createMemoryAdapter([{ id: 'b', start: at(20) }])]);
		const cache = withCache(both, { name: 'both' });
		await cache.fetchEvents(days(4, 8));
		await cache.fetchEvents(days(19, 21));
		server.fault = DOWN;
		expect(ids(await cache.fetchEvents(days(1, 30), { onerror() {} }))).toEqual(['a', 'b']);
		expect(cache.peekEvents!(days(1, 30))).toBeUndefined();
	});

	test('a load from before a write does not undo it', async () => {
		const { cache, server } = setUp();
		await cache.fetchEvents(days(1, 30));
		let open = () => {};
		server.gate = new Promise((resolve) => (open = resolve));
		const seen: unknown[] = [];
		cache.subscribe!(async () => seen.push(...ids(await cache.fetchEvents(days(4, 8)))!));
		await cache.fetchEvents(days(4, 8));
		await cache.deleteEvent!('a');
		open();
		await vi.runAllTimersAsync();
		expect([seen, cache.peekEvents!(days(4, 8))]).toEqual([[], []]);
	});

	test('old answers make room, and one too large is not kept', async () => {
		const { cache } = setUp(0, [{ id: 'big', start: at(40), description: 'x'.repeat(3e6) }]);
		for (let day = 1; day <= 25; day++) await cache.fetchEvents(days(day, day + 1));
		expect(ids(await cache.fetchEvents(days(39, 41)))).toEqual(['big']);
		const known = [1, 2, 39].map((day) => cache.peekEvents!(days(day, day + 1)));
		expect(known).toEqual([undefined, [], undefined]);
	});

	test('after any writes and loads, it knows what the source does', async () => {
		const step = fc.tuple(fc.nat(2), fc.nat(3), fc.integer({ min: 2, max: 25 }), fc.boolean());
		await fc.assert(
			fc.asyncProperty(fc.array(step), async (steps) => {
				const { cache, memory } = setUp(0, []);
				await cache.fetchEvents(days(1, 30));
				const made = new Set<string>();
				for (const [kind, number, day, allDay] of steps) {
					const id = `e${number}`;
					if (kind === 0) await cache.fetchEvents(days(day, day + 3));
					else if (!made.has(id))
						made.add((await cache.createEvent!({ id, start: at(day), allDay })).id);
					else if (kind === 1) await cache.updateEvent!(id, { start: at(day) });
					else await cache.deleteEvent!(id).then(() => made.delete(id));
					const range = days(day - 1, day + 4);
					expect(new Set(cache.peekEvents!(range))).toEqual(
						new Set(await memory.fetchEvents(range))
					);
				}
			}),
			{ seed: 5, numRuns: 60 }
		);
	});
});
