import { expect, test } from 'vitest';
import { createMemoryAdapter } from '../../adapters/memory.js';
import { dayToIso, localDay } from '../../core/day.js';
import { getZone } from '../../core/zone.js';
import { createEventStore } from '../../calendar/create-calendar.js';

const timezone = 'Europe/Paris';

async function open(adapter) {
	const store = createEventStore(adapter, { timezone });
	await store.load({ start: new Date('2027-01-01'), end: new Date('2028-01-01') });
	return store;
}
const openSeries = (fields) =>
	open(createMemoryAdapter([{ id: 's', title: 'A', timezone, ...fields }]));
const shown = ({ events }) =>
	events.map(({ start, allDay, title }) => {
		const when = allDay
			? dayToIso(localDay(start))
			: new Date(getZone(timezone).toWall(+start)).toISOString();
		return `${when.slice(5, 16)} ${title}`;
	});
const mondays = {
	start: '2027-03-01T09:00',
	rrule: 'FREQ=WEEKLY;COUNT=4',
	overrides: { '2027-03-08': null, '2027-03-15': { title: 'B' } }
};

test.each([
	['2027-03-01T10:00', ['03-01T10:00 A', '03-15T10:00 B', '03-22T10:00 A']],
	['2027-03-02T09:00', ['03-02T09:00 A', '03-16T09:00 B', '03-23T09:00 A']],
	['2027-03-15T09:00', ['03-15T09:00 B', '03-22T09:00 A', '03-29T09:00 A', '04-05T09:00 A']],
	['2027-02-22T09:00', ['02-22T09:00 A', '03-01T09:00 A', '03-15T09:00 B']]
])('exceptions follow when the series itself gets the start %s', async (start, expected) => {
	const store = await openSeries(mondays);
	await store.update('s', { start });
	expect(shown(store)).toEqual(expected);
});

test('a changed occurrence goes when the series ends before it', async () => {
	const store = await openSeries(mondays);
	await store.update(store.events[0].id, { rrule: 'FREQ=WEEKLY;UNTIL=20270310' }, { scope: 'all' });
	expect(shown(store)).toEqual(['03-01T09:00 A']);
});

test('a move over the end of a month keeps the months of a term', async () => {
	const store = await openSeries({ start: '2027-05-31T09:00', rrule: 'FREQ=WEEKLY;BYMONTH=5,6,9' });
	await store.update(store.events[0].id, { start: '2027-06-01T09:00' }, { scope: 'all' });
	expect(store.byId('s').rrule).toBe('FREQ=WEEKLY;BYMONTH=5,6,9');
});

test('a split at a time that the clocks skip leaves the later ones at theirs', async () => {
	const store = await openSeries({ start: '2027-03-21T02:30', rrule: 'FREQ=WEEKLY;COUNT=3' });
	await store.update(store.events[1].id, { title: 'B' }, { scope: 'following' });
	expect(shown(store)).toEqual(['03-21T02:30 A', '03-28T03:30 B', '04-04T02:30 B']);
});

test('a moved occurrence keeps its day when the series becomes all-day, and timed again', async () => {
	const store = await openSeries({ start: '2027-06-07T18:00', rrule: 'FREQ=WEEKLY;COUNT=2' });
	// Midnight in UTC, which would pass for a date.
	await store.update(store.events[1].id, { start: '2027-06-16T02:00' });
	await store.update(store.events[0].id, { allDay: true }, { scope: 'all' });
	expect(shown(store)).toEqual(['06-07 A', '06-16 A']);
	await store.update(store.events[0].id, { start: '2027-06-07T08:00' }, { scope: 'all' });
	expect(shown(store)).toEqual(['06-07T08:00 A', '06-16T08:00 A']);
});

test('a split of an all-day series counts days, whatever hours its rule names', async () => {
	const store = await openSeries({ start: '2027-03-01', rrule: 'FREQ=DAILY;BYHOUR=9,15;COUNT=3' });
	await store.update(store.events[1].id, { title: 'B' }, { scope: 'following' });
	expect(shown(store)).toEqual(['03-01 A', '03-02 B', '03-03 B']);
});

test.each([
	['FREQ=WEEKLY;UNTIL=20270313', ['03-01T09:00 A', '03-08T09:00 A', '03-12T09:00 A']],
	['FREQ=WEEKLY;BYDAY=TU;COUNT=1', ['03-02T09:00 A']]
])('under %s, a moved occurrence stays if it lies before the end', async (rrule, expected) => {
	const store = await openSeries({
		...mondays,
		overrides: { '2027-03-15': { start: '2027-03-12T09:00' } }
	});
	await store.update(store.events[0].id, { rrule }, { scope: 'all' });
	expect(shown(store)).toEqual(expected);
});

test('a long move within a month keeps the months of a term', async () => {
	const store = await openSeries({ start: '2027-04-05T09:00', rrule: 'FREQ=WEEKLY;BYMONTH=4,5' });
	await store.update(store.events[0].id, { start: '2027-04-21T09:00' }, { scope: 'all' });
	expect(store.byId('s').rrule).toBe('FREQ=WEEKLY;BYMONTH=4,5');
});
