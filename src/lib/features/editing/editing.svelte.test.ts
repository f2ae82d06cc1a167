import { expect, onTestFinished, test, vi } from 'vitest';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { createCalendar } from '../../calendar/create-calendar.js';
import { userChange } from './user-changes.svelte.js';

const MONDAY = 's@2027-03-01T09:00:00.000Z';
const FRIDAY = 's@2027-03-05T09:00:00.000Z';
const start = '2027-03-01T09:00Z';
const changesOf = (engine) => engine.features.get('editing').changes;
const failuresOf = (engine) => engine.notices.list.filter(({ kind }) => kind === 'failure');
const rename = (engine, edit) =>
	changesOf(engine).save(userChange('edit', [{ patch: { title: 'New' }, ...edit }]));

/** A calendar on 1 March 2027 with an event and a daily series. */
async function open() {
	const adapter = createMemoryAdapter([
		{ id: 'a', title: 'A', start },
		{ id: 's', title: 'S', start, rrule: 'FREQ=DAILY;COUNT=5' }
	]);
	const options = $state({ adapter, initialDate: '2027-03-01', timezone: 'UTC', onerror() {} });
	const engine = createCalendar(options);
	onTestFinished(() => engine.destroy());
	await engine.events.refresh();
	return { adapter: options.adapter, engine, options };
}

test.each([
	[{ id: 'a' }, { id: MONDAY }, 1],
	[{ id: 'a' }, { id: 'a' }, 0],
	[{ id: MONDAY }, { id: FRIDAY }, 1],
	[{ id: MONDAY, scope: 'all' }, { id: FRIDAY }, 0],
	[{ id: MONDAY }, { id: FRIDAY, scope: 'following' }, 0],
	[{ input: { start } }, { id: 'a' }, 1]
])(
	'a failure of %j and a newer %j leave %i to retry, whichever comes first',
	async (older, newer, left) => {
		for (const isSlow of [false, true]) {
			const { engine, options } = await open();
			let fail;
			options.oneventchange = () => new Promise((_, reject) => (fail = reject));
			const failing = rename(engine, older);
			await vi.waitUntil(() => fail);
			options.oneventchange = undefined;
			const saving = isSlow && rename(engine, newer);
			fail(new Error('Down'));
			await failing;
			await (saving || rename(engine, newer));
			// A split that was planned on top of the failed write fails with it, and has its own retry.
			const own = isSlow && newer.scope === 'following' ? 1 : 0;
			expect(failuresOf(engine)).toHaveLength(left + own);
		}
	}
);

test('a failure is not retried in another adapter', async () => {
	const { engine, options } = await afterFailedSave('a');
	expect(failuresOf(engine)).toHaveLength(1);
	options.adapter = createMemoryAdapter();
	await expect.poll(() => failuresOf(engine)).toEqual([]);
});

test('an undo that is forgotten offers no retry, which would take back another change', async () => {
	const { adapter, engine } = await open();
	await engine.events.update('a', { title: 'B' });
	adapter.updateEvent = () =>
		Promise.reject(Object.assign(new Error('Not allowed'), { status: 409 }));
	await changesOf(engine).revert('undo');
	expect(engine.notices.refusal.message).toBe('Not allowed');
	expect(failuresOf(engine)).toEqual([]);
});

/** A calendar on 1 March 2027 in which renaming an event has failed once. */
async function afterFailedSave(id) {
	const { adapter, engine, options } = await open();
	const { updateEvent } = adapter;
	adapter.updateEvent = () => Promise.reject(new Error('Disk full'));
	await rename(engine, { id });
	adapter.updateEvent = vi.fn(updateEvent);
	const page = async (weeks) => {
		for (let left = Math.abs(weeks); left; left--) {
			engine.view[weeks > 0 ? 'next' : 'prev']();
			await engine.events.load(engine.view.range);
		}
	};
	return { adapter, engine, options, page };
}

test.each(['a', MONDAY])('a retry of %s works after paging far away', async (id) => {
	const { engine, page } = await afterFailedSave(id);
	await page(20);
	expect(engine.events.byId(id)).toBeUndefined();
	failuresOf(engine)[0].retry();
	await expect.poll(() => changesOf(engine).saved?.events[0].title).toBe('New');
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
	failuresOf(engine)[0].retry();
	await expect.poll(() => failuresOf(engine)).toHaveLength(1);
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
	failuresOf(engine)[0].retry();
	await expect.poll(() => changesOf(engine).saved).toBeDefined();
	await page(-20);
	expect(engine.events.events.map(({ title }) => title).join()).toBe('A,New,S,S,S');
});
