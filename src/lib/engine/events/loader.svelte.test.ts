import { expect, test, vi } from 'vitest';
import { heldAdapter } from '../../../../tests/support/held-adapter.js';
import { createEventStore } from '../../calendar/create-calendar.js';
import { createMemoryAdapter } from '../../adapters/memory.js';

const HOUR = 3_600_000;
const at = (hour) => new Date(Date.UTC(2026, 0, 1) + hour * HOUR);
const day = (index) => ({
	start: at(index * 24),
	end: at((index + 1) * 24)
});

test('of many events only those in the range are read, and once', async () => {
	let reads = 0;
	// Reading an event turns its title into text.
	const title = Object.assign(() => {}, { toString: () => (reads++, 'Review') });
	const events = Array.from({ length: 2400 }, (_, hour) => ({
		id: hour,
		title,
		start: at(hour),
		end: at(hour + 1)
	}));
	const store = createEventStore(createMemoryAdapter(events), { timezone: 'UTC' });
	await store.load(day(50));
	await store.refresh();
	expect([store.events.length, reads]).toEqual([24, 24]);
});

test('an app that wraps a method of the memory adapter is still asked', async () => {
	const memory = createMemoryAdapter([{ id: 'a', title: 'Review', ...day(1) }]);
	const fetchEvents = vi.fn(async (...args) =>
		(await memory.fetchEvents(...args)).map((event) => Object.assign(event, { title: 'Hidden' }))
	);
	const store = createEventStore({ ...memory, fetchEvents }, { timezone: 'UTC' });
	await store.load(day(1));
	expect(store.byId('a').title).toBe('Hidden');
	expect(memory.peekEvents(day(1))[0].title).toBe('Review');
});

test('a refresh waits for the load that takes its place', async () => {
	const { adapter, calls } = heldAdapter();
	const store = createEventStore(adapter, { timezone: 'UTC' });
	void store.load(day(1));
	await calls[0].answer();
	let seen;
	void store.refresh().then(() => (seen = store.events.length));
	void store.refresh();
	await calls[0].answer();
	expect(seen).toBeUndefined();
	await calls[0].answer([{ id: 'a', ...day(1) }]);
	expect(seen).toBe(1);
});

test('a load that is given up keeps nobody waiting, though it never answers', async () => {
	const { adapter, calls } = heldAdapter();
	const store = createEventStore(adapter, { timezone: 'UTC' });
	const ended = vi.fn();
	void store.load(day(1)).then(ended);
	void store.refresh().then(ended);
	void store.refresh();
	await calls[2].answer();
	expect([ended.mock.calls.length, calls.length]).toEqual([2, 2]);
});

test('a store that has ended loads no more', async () => {
	const { adapter, calls } = heldAdapter();
	const store = createEventStore(adapter, { timezone: 'UTC' });
	void store.load(day(1));
	await calls[0].answer();
	const { destroy } = store;
	destroy();
	await store.refresh();
	expect(calls).toEqual([]);
});

test('a refresh that has failed does not wait for the retry that onerror starts', async () => {
	const { adapter, calls } = heldAdapter();
	const store = createEventStore(adapter, { timezone: 'UTC', onerror: () => store.refresh() });
	void store.load(day(1));
	await calls[0].answer();
	const ended = vi.fn();
	void store.refresh().then(ended);
	await calls[0].refuse();
	expect([ended.mock.calls.length, calls.length]).toEqual([1, 1]);
});
