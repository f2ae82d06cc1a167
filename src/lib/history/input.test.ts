import { expect, test } from 'vitest';
import { expandEvents } from '../recurrence/expand.js';
import { createHistoryStore } from './store.js';

const MARCH = { start: new Date('2026-03-01'), end: new Date('2026-04-01') };
const first = { id: 'a', title: 'Yoga', start: '2026-03-03T18:00' };
const repeats = { rrule: 'FREQ=WEEKLY;COUNT=3', overrides: { '2026-03-10T18:00': null } };

test('in a store with a zone, a series with exceptions is the same for every reader', async () => {
	const [created, changed] = [0, 1].map(() => createHistoryStore({ timezone: 'Europe/Paris' }));
	await created.createEvent({ ...first, ...repeats });
	await changed.createEvent(first);
	await changed.updateEvent('a', repeats);
	for (const store of [created, changed]) {
		const seen = expandEvents(await store.getEvents(), MARCH, { timezone: 'America/New_York' });
		expect(seen.map(({ start }) => start.toISOString().slice(5, 16))).toEqual([
			'03-03T17:00',
			'03-17T17:00'
		]);
	}
	expect(await createHistoryStore().createEvent({ ...first, ...repeats })).not.toHaveProperty(
		'timezone'
	);
});

test('data is stored as it was at the call', async () => {
	const store = createHistoryStore();
	const data = { step: 1 };
	const writes = [store.createEvent({ ...first, data })];
	data.step = 2;
	writes.push(store.updateEvent('a', { data }));
	data.step = 3;
	expect((await Promise.all(writes)).map((event) => event.data.step)).toEqual([1, 2]);
});
