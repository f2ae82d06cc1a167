import { expect, onTestFinished, test, vi } from 'vitest';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { refusal } from '../../core/errors.js';
import { Engine } from '../../engine/engine.svelte.js';
import { Failures } from './failures.svelte.js';

const MONDAY = 's@2027-03-01T09:00:00.000Z';
const FRIDAY = 's@2027-03-05T09:00:00.000Z';
const failureOf = (intent) => ({ message: '', retry() {}, adapter: 'one', intents: [intent] });

test.each([
	[{ id: 'a' }, { id: 'b' }, 1],
	[{ id: 'a' }, { id: 'a' }, 0],
	[{ id: MONDAY }, { id: FRIDAY }, 1],
	[{ id: MONDAY, scope: 'all' }, { id: FRIDAY }, 0],
	[{ id: MONDAY }, { id: FRIDAY, scope: 'following' }, 0],
	[{ input: {} }, { id: 'a' }, 1]
])(
	'a failure of %j and a newer %j leave %i to retry, whichever comes first',
	(older, newer, left) => {
		for (const isSlow of [false, true]) {
			const failures = new Failures(() => 'one');
			const end = failures.begin([older]);
			if (isSlow) failures.begin([newer]);
			end();
			failures.add(failureOf(older));
			if (!isSlow) failures.begin([newer]);
			expect(failures.list).toHaveLength(left);
		}
	}
);

test('a failure is not retried in another adapter', () => {
	let adapter = 'one';
	const failures = new Failures(() => adapter);
	failures.add(failureOf({ id: 'a' }));
	adapter = 'two';
	expect(failures.list).toEqual([]);
});

test('an undo that is forgotten offers no retry, which would take back another change', async () => {
	const adapter = createMemoryAdapter([{ id: 'a', title: 'A', start: new Date() }]);
	const engine = new Engine({ adapter });
	await engine.events.load(engine.view.range);
	await engine.events.update('a', { title: 'B' });
	adapter.updateEvent = () => Promise.reject(refusal('Not allowed', 409));
	engine.edits.turn('undo');
	await expect.poll(() => engine.edits.setback).toEqual({ message: 'Not allowed' });
	expect(engine.edits.failures.list).toEqual([]);
	engine.destroy();
});

/** A calendar on 1 March 2027 in which renaming an event has failed once. */
async function afterFailedSave(id) {
	const start = '2027-03-01T09:00Z';
	const adapter = createMemoryAdapter([
		{ id: 'a', title: 'A', start },
		{ id: 's', title: 'S', start, rrule: 'FREQ=DAILY;COUNT=5' }
	]);
	const { updateEvent } = adapter;
	const engine = new Engine({ adapter, initialDate: '2027-03-01', timezone: 'UTC' });
	await engine.events.load(engine.view.range);
	adapter.updateEvent = () => Promise.reject(new Error('Disk full'));
	await engine.edits.save('edit', [{ id, patch: { title: 'New' } }]);
	adapter.updateEvent = vi.fn(updateEvent);
	const page = async (weeks) => {
		for (let left = Math.abs(weeks); left; left--) {
			engine.view[weeks > 0 ? 'next' : 'prev']();
			await engine.events.load(engine.view.range);
		}
	};
	onTestFinished(() => engine.destroy());
	return { adapter, engine, page };
}

test.each(['a', MONDAY])('a retry of %s works after paging far away', async (id) => {
	const { engine, page } = await afterFailedSave(id);
	await page(20);
	expect(engine.events.byId(id)).toBeUndefined();
	engine.edits.failures.list[0].retry();
	await expect.poll(() => engine.edits.saved?.events[0].title).toBe('New');
	await page(-20);
	expect(engine.events.events.filter(({ title }) => title === 'New')).toMatchObject([{ id }]);
	expect(engine.events.events).toHaveLength(6);
});

test.each([
	['a', 'a'],
	[MONDAY, 's']
])('a retry of %s does not bring back what was deleted', async (id, stored) => {
	const { adapter, engine } = await afterFailedSave(id);
	await adapter.deleteEvent(stored);
	await engine.events.refresh();
	engine.edits.failures.list[0].retry();
	await expect.poll(() => engine.edits.failures.list).toHaveLength(1);
	expect(adapter.updateEvent).not.toHaveBeenCalled();
	expect(engine.events.byId(id)).toBeUndefined();
});

test('a retry from far away keeps an exception that someone else has made since', async () => {
	const { adapter, engine, page } = await afterFailedSave(MONDAY);
	const { fetchEvents } = adapter;
	adapter.fetchEvents = async (range) =>
		range.start < new Date('2027-03-06') ? fetchEvents(range) : [];
	await page(20);
	await adapter.updateEvent('s', { overrides: { [FRIDAY.slice(2)]: null } });
	engine.edits.failures.list[0].retry();
	await expect.poll(() => engine.edits.saved).toBeDefined();
	await page(-20);
	expect(engine.events.events.map(({ title }) => title).join()).toBe('A,New,S,S,S');
});
