import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { applyPatch } from '../core/patch.js';
import { readEvent } from '../core/read-event.js';
import { spanOf, touches } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { createMemoryAdapter } from './memory.js';

afterEach(() => vi.restoreAllMocks());

const march = { start: new Date('2026-03-01'), end: new Date('2026-04-01') };
const meeting = { id: 'a', title: 'Meeting', start: '2026-03-02T10:00' };
const ids = (events) => events.map(({ id }) => id);
const utcHours = (adapter, timezone) =>
	adapter
		.peekEvents(march, { timezone })
		.flatMap(({ start, end }) => [start.getUTCHours(), end.getUTCHours()]);

test('a range gives what touches it in the display zone, and every series', async () => {
	const adapter = createMemoryAdapter([
		{ id: 1, start: '2026-02-28' },
		{ id: 2, start: '2026-04-01' },
		{ id: 3, start: '2020-01-01T10:00', rrule: 'FREQ=DAILY' }
	]);
	expect(ids(await adapter.fetchEvents(march, { timezone: 'America/Denver' }))).toEqual(['1', '3']);
	expect(ids(await adapter.fetchEvents(march, { timezone: 'Asia/Tokyo' }))).toEqual(['2', '3']);
});

test('text with no offset floats until a calendar rewrites the times', async () => {
	const adapter = createMemoryAdapter([meeting]);
	await adapter.updateEvent('a', { title: 'Renamed' }, { timezone: 'Asia/Tokyo' });
	expect([utcHours(adapter, 'UTC'), utcHours(adapter, 'Asia/Tokyo')]).toEqual([
		[10, 11],
		[1, 2]
	]);
	await adapter.updateEvent('a', { start: '2026-03-02T12:00' });
	expect([utcHours(adapter, 'UTC'), utcHours(adapter, 'Asia/Tokyo')]).toEqual([
		[12, 13],
		[3, 4]
	]);
	await adapter.updateEvent('a', { start: '2026-03-02T14:00' }, { timezone: 'Asia/Tokyo' });
	expect([utcHours(adapter, 'UTC'), utcHours(adapter, 'Asia/Tokyo')]).toEqual([
		[5, 6],
		[5, 6]
	]);
});

test("neither the caller's events nor those handed out are shared with the store", async () => {
	const given = [{ ...meeting, start: new Date('2026-03-02T10:00Z'), tags: ['x'] }];
	const adapter = createMemoryAdapter(given);
	given[0].start.setFullYear(1999);
	given[0].tags.push('y');
	given.push({ ...meeting, id: 'b' });
	adapter.peekEvents(march)[0].start.setFullYear(1999);
	await adapter.updateEvent('a', { title: 'Renamed' });
	expect(adapter.peekEvents(march)).toMatchObject([
		{ start: new Date('2026-03-02T10:00Z'), tags: ['x'] }
	]);
	expect(given[0].title).toBe('Meeting');
});

test('a created event keeps a given id, else gets a fresh one', async () => {
	const adapter = createMemoryAdapter();
	const template = { start: '2026-03-02' };
	for (const input of [meeting, template, template]) await adapter.createEvent(input);
	expect(new Set(ids(adapter.peekEvents(march))).size).toBe(3);
	await expect(adapter.createEvent(meeting)).rejects.toThrow(/"a": that id already exists/);
});

test('subscribers hear of each write, and of none that was refused', async () => {
	const adapter = createMemoryAdapter([meeting]);
	const seen = [];
	const stop = adapter.subscribe(() =>
		seen.push(adapter.peekEvents(march).map(({ title }) => title))
	);
	await expect(adapter.updateEvent('x', {})).rejects.toThrow('Cannot update event "x": not found');
	await expect(adapter.deleteEvent('x')).rejects.toThrow('Cannot delete event "x": not found');
	await expect(adapter.updateEvent('a', { end: 0 })).rejects.toThrow(/before its start/);
	await expect(adapter.createEvent({ start: 'soon' })).rejects.toThrow(/start "soon"/);
	await adapter.updateEvent('a', { title: 'Renamed' });
	await adapter.deleteEvent('a');
	stop();
	await adapter.createEvent(meeting);
	expect(seen).toEqual([['Renamed'], []]);
});

test('an unreadable event is reported, else warned of, and a patch can mend it', async () => {
	const adapter = createMemoryAdapter([
		meeting,
		null,
		{ ...meeting, title: 'Twin' },
		{ id: 'b', start: '03/04/2026' }
	]);
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	const fields = [];
	expect(
		ids(await adapter.fetchEvents(march, { onerror: ({ field }) => fields.push(field) }))
	).toEqual(['a']);
	expect([fields, warn.mock.calls]).toEqual([['event', 'id', 'start'], []]);
	await adapter.updateEvent('b', { start: '2026-03-04' });
	expect(ids(await adapter.fetchEvents(march))).toEqual(['a', 'b']);
	expect(warn).toHaveBeenCalledTimes(2);
});

test('times that are out of range are reported, though no range holds them', () => {
	const onerror = vi.fn();
	const adapter = createMemoryAdapter([
		{ id: 'micro', start: 1.77e15, end: 1.78e15 },
		{ id: 'invalid', start: new Date(NaN), end: march.end },
		{ id: 'fine', start: +march.start, end: +march.end }
	]);
	expect(ids(adapter.peekEvents(march, { onerror }))).toEqual(['fine']);
	expect(onerror.mock.calls.map(([{ message }]) => /micro|invalid/.exec(message)[0])).toEqual([
		'micro',
		'invalid'
	]);
});

test('an event is not read until a range comes near it', () => {
	const onerror = vi.fn();
	const adapter = createMemoryAdapter([{ start: '2026-07-01T10:00', timezone: 'Mars/Olympus' }]);
	adapter.peekEvents(march, { onerror });
	expect(onerror).not.toHaveBeenCalled();
	adapter.peekEvents({ start: march.start, end: new Date('2026-08-01') }, { onerror });
	expect(onerror).toHaveBeenCalledOnce();
});

test('an event with dates that is listed twice is no fault', () => {
	const onerror = vi.fn();
	const twins = [1, 2].map(() => ({ id: 'a', start: new Date(march.start), end: march.end }));
	expect(ids(createMemoryAdapter(twins).peekEvents(march, { onerror }))).toEqual(['a']);
	expect(onerror).not.toHaveBeenCalled();
});

test('a mapped colour is not stored, so it follows the category', async () => {
	const adapter = createMemoryAdapter([{ ...meeting, category: 'x' }], {
		colorMap: { x: 'red', y: 'blue' }
	});
	expect(adapter.peekEvents(march)[0].color).toBe('red');
	expect((await adapter.updateEvent('a', { category: 'y' })).color).toBe('blue');
});

test('an aborted load and a list that is none are refused', async () => {
	await expect(
		createMemoryAdapter().fetchEvents(march, { signal: AbortSignal.abort() })
	).rejects.toMatchObject({ name: 'AbortError' });
	expect(() => createMemoryAdapter({ events: [] })).toThrow(/needs a list/);
});

test('after any writes, a range holds what a plain list would', async () => {
	const start = fc.constantFrom(
		'2026-02-28',
		'2026-03-29',
		'2026-04-01',
		'2026-03-29T02:30',
		'2026-02-28T23:30',
		+march.start,
		+march.end
	);
	const steps = fc.array(
		fc.record({ id: fc.constantFrom('a', 'b', 'c'), start, kind: fc.nat(3) }),
		{ size: 'medium', maxLength: 30 }
	);
	await fc.assert(
		fc.asyncProperty(
			steps,
			fc.constantFrom(...Intl.supportedValuesOf('timeZone')),
			async (steps, timezone) => {
				const [adapter, model, zone] = [createMemoryAdapter(), new Map(), getZone(timezone)];
				for (const { id, start, kind } of steps) {
					const patch = kind === 1 ? { title: String(start) } : { start };
					if (!model.has(id)) {
						await adapter.createEvent({ id, start }, { timezone });
						model.set(id, readEvent({ id, start }, zone));
					} else if (kind) {
						await adapter.updateEvent(id, patch, { timezone });
						model.set(id, applyPatch(model.get(id), patch, zone));
					} else {
						await adapter.deleteEvent(id);
						model.delete(id);
					}
					expect(adapter.peekEvents(march, { timezone })).toEqual(
						[...model.values()].filter((event) => touches(event, spanOf(march, zone)))
					);
				}
			}
		),
		{ seed: 1 }
	);
});
