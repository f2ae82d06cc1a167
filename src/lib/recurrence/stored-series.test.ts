import { describe, expect, test } from 'vitest';
import { served } from '../../../tests/support/served.js';
import { createMemoryAdapter } from '../adapters/memory.js';
import { withRules } from '../adapters/with-rules.js';
import { createHistoryStore } from '../history/store.js';
import { noOverlap } from '../rules/overlap.js';

/** An app's own table, which replaces whole fields and knows no write options. */
function plainTable() {
	const rows = new Map();
	return {
		fetchEvents: async () => [...rows.values()],
		createEvent: async (event) => rows.set(event.id, event).get(event.id),
		updateEvent: async (id, patch) => rows.set(id, { ...rows.get(id), ...patch }).get(id)
	};
}

const checkingStores = [
	['a history store', createHistoryStore],
	['a guard', () => withRules(plainTable(), [noOverlap])],
	['a server', () => served(plainTable())]
];
const series = { id: 's', start: '2027-05-05T09:00Z', timezone: 'UTC', rrule: 'FREQ=DAILY' };

describe.each([...checkingStores, ['the memory adapter', createMemoryAdapter]])(
	'%s',
	(_, create) => {
		test('moves the exceptions along when a patch moves the series', async () => {
			const store = create();
			const overrides = { '2027-05-06': null, '2027-05-07T09:00:00.000Z': { title: 'Guest' } };
			await store.createEvent({ ...series, overrides });
			expect(
				(await store.updateEvent('s', { start: new Date('2027-05-05T11:00Z') })).overrides
			).toEqual({
				'2027-05-06T11:00:00.000Z': null,
				'2027-05-07T11:00:00.000Z': { title: 'Guest' }
			});
		});

		test('keeps both changes when two users each edit another occurrence', async () => {
			const store = create();
			const [old, first, second] = [5, 6, 7].map((day) => `2027-05-0${day}T09:00:00.000Z`);
			await store.createEvent({ ...series, overrides: { [old]: { title: 'Old' } } });
			const write = (overrides, key) =>
				store.updateEvent('s', { overrides }, { overrideKeys: [key] });
			await write({ [old]: { title: 'Old' }, [first]: null }, first);
			await write({ [old]: { title: 'Old' }, [second]: null }, second);
			expect((await write(undefined, old)).overrides).toEqual({ [first]: null, [second]: null });
		});
	}
);

describe.each(checkingStores)('%s', (_, create) => {
	test.each(['FREQ=WEEKLY;BYDAY=MO;UNTIL=20270508', 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30'])(
		'refuses %s, in which no date fits',
		async (rrule) => {
			const store = create();
			await expect(store.createEvent({ ...series, rrule })).rejects.toThrow('gives no date');
			await store.createEvent(series);
			await expect(store.updateEvent('s', { rrule })).rejects.toThrow('gives no date');
		}
	);

	test('lets the last occurrence of a series be removed', async () => {
		const store = create();
		await store.createEvent({ ...series, rrule: 'FREQ=DAILY;COUNT=1' });
		const overrides = { '2027-05-05T09:00:00.000Z': null };
		expect(await store.updateEvent('s', { overrides })).toMatchObject({ overrides });
	});
});
