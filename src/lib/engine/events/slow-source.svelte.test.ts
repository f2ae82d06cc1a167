import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { combineAdapters } from '../../adapters/combine.js';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createEventStore } from '../../calendar/create-calendar.js';

const march = { start: new Date('2026-03-01Z'), end: new Date('2026-04-01Z') };
const input = (id) => ({ id, title: id, start: '2026-03-10T10:00Z' });
const titles = (events) => events.map(({ title }) => title).sort();
const after = (ms, end = () => [input('slow')]) => ({
	fetchEvents: vi.fn(() => new Promise((resolve) => setTimeout(resolve, ms)).then(end))
});

function open(...sources) {
	const adapter = combineAdapters(sources);
	const store = createEventStore(adapter, { timezone: 'UTC' });
	void store.load(march);
	return { adapter, store };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a slow source does not hide the others, and joins them without being asked again', async () => {
	const [memory, slow] = [createMemoryAdapter([input('own')]), after(10_000)];
	const { store } = open({ ...memory, subscribe: undefined }, slow);
	await vi.advanceTimersByTimeAsync(4000);
	expect(titles(store.events)).toEqual(['own']);
	expect(store.error.message).toBe('Source 2 of 2 has not answered yet');
	await store.update('own', { title: 'renamed' });
	await vi.runAllTimersAsync();
	expect([titles(store.events), store.error]).toEqual([['renamed', 'slow'], null]);
	expect(slow.fetchEvents).toHaveBeenCalledTimes(1);
});

test('a slow source that fails in the end says why', async () => {
	const slow = after(10_000, () => Promise.reject(new Error('Gone')));
	const { store } = open(createMemoryAdapter([input('own')]), slow);
	await vi.runAllTimersAsync();
	expect([titles(store.events), store.error.message]).toEqual([['own'], 'Gone']);
});

test('sources that are all slow are waited for, and so is one that is asked directly', async () => {
	const { store } = open(after(9000), after(10_000));
	await vi.advanceTimersByTimeAsync(9500);
	expect([store.loading, store.error]).toEqual([true, null]);

	const direct = open(createMemoryAdapter([input('own')]), after(10_000)).adapter.fetchEvents(
		march
	);
	await vi.runAllTimersAsync();
	expect(titles(await direct)).toEqual(['own', 'slow']);
});
