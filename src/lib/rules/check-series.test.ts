import { describe, expect, test } from 'vitest';
import { served } from '../../../tests/support/served.js';
import { combineAdapters } from '../adapters/combine.js';
import { createMemoryAdapter } from '../adapters/memory.js';
import { createRecurringAdapter } from '../adapters/recurring.js';
import { withRules } from '../adapters/with-rules.js';
import { createHistoryStore } from '../history/store.js';
import { expandEvents } from '../recurrence/expand.js';
import { maxDuration } from './duration.js';
import { noOverlap, warnOnOverlap } from './overlap.js';
import { refuseIf } from './rule.js';

const now = () => new Date('2026-12-01');
const options = { timezone: 'Europe/Paris', now, clock: now };
const event = (id, start, more = {}) => ({
	id,
	title: id,
	start,
	timezone: 'Europe/Paris',
	...more
});
const saturdays = event('new', '2027-01-02T10:00', { rrule: 'FREQ=WEEKLY' });
const quarters = event('quarters', '2027-01-04T09:00', {
	end: '2027-01-04T09:15',
	rrule: 'FREQ=DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,15,30,45'
});

const guard = (events, rules) => withRules(createMemoryAdapter(events), rules, options);

async function historyWith(events, rules) {
	const store = createHistoryStore({ ...options, rules });
	for (const one of events) await store.createEvent(one);
	return store;
}

describe.each([
	['a guard', guard],
	['a history store', historyWith]
])('in %s', (_, storeWith) => {
	const create = async (series, stored, rules = [noOverlap]) =>
		(await storeWith(stored, rules)).createEvent(series);

	test.each(['2028-06-10', '2045-06-10', '2500-06-12', '9000-06-07'])(
		'a new series is refused for an event on %s, and passes one an hour later',
		async (day) => {
			const refusal = `Overlaps x (Jun ${+day.slice(8)}, ${day.slice(0, 4)})`;
			await expect(create(saturdays, [event('x', `${day}T10:30`)])).rejects.toThrow(refusal);
			await create(saturdays, [event('x', `${day}T11:00`)]);
			await create(saturdays, [event('x', `${day}T10:30`, { resourceId: 'other' })]);
		}
	);

	test.each([
		['first meet after nine years', event('x', '2027-06-07T10:00', { rrule: 'FREQ=YEARLY' })],
		['begin decades apart', event('x', '2060-03-01T10:00', { rrule: 'FREQ=YEARLY' })],
		[
			'meet in one distant exception',
			event('x', '2027-01-03T10:00', {
				rrule: 'FREQ=WEEKLY',
				resourceId: 'other',
				overrides: { '2070-01-05': { start: '2070-01-04T10:00', resourceId: null } }
			})
		]
	])('two series that %s are refused', async (_, other) => {
		await expect(create(saturdays, [other])).rejects.toThrow('Overlaps x');
	});

	test('a daily series meets a yearly one, an event and an exception years ahead', async () => {
		const daily = { ...saturdays, rrule: 'FREQ=DAILY;BYMONTH=1,2,3,4,5,6' };
		const overrides = { '2027-09-01': { start: '2033-02-01T10:00' } };
		for (const other of [
			event('x', '2027-09-01T10:00', { rrule: 'FREQ=DAILY;INTERVAL=380' }),
			event('x', '2033-02-01T10:59'),
			event('x', '2027-09-01T10:00', { rrule: 'FREQ=YEARLY', overrides })
		])
			await expect(create(daily, [other])).rejects.toThrow(/Overlaps x \(.* 203\d\)/);
	});

	test('an app’s rule sees ten years of a daily series', async () => {
		const rule = {
			id: 'not-then',
			evaluate: ({ event }) => refuseIf(event.id.includes('2036-12-24') && 'No')
		};
		await expect(
			create({ ...saturdays, rrule: 'FREQ=DAILY' }, [], [noOverlap, rule])
		).rejects.toThrow('No (Dec 24, 2036)');
	});

	test('a series that began long ago is compared with the years between', async () => {
		const old = event('old', '2000-01-01T10:00', { rrule: 'FREQ=WEEKLY' });
		await expect(create(old, [event('x', '2011-01-01T10:00')])).rejects.toThrow('Overlaps x');
	});

	test('32 quarter-hours a day are checked, also against a series eight years on', async () => {
		await create(quarters, [event('x', '2027-01-04T17:00', { rrule: 'FREQ=WEEKLY' })]);
		await expect(create(quarters, [], [maxDuration(10)])).rejects.toThrow('at most 10');
		const late = event('x', '2035-05-01T12:00', { rrule: 'FREQ=MONTHLY' });
		await expect(create(quarters, [late])).rejects.toThrow('Overlaps x (May 1, 2035)');
		await expect(create(late, [quarters])).rejects.toThrow('Overlaps quarters (May 1, 2035)');
	});

	test('a series that is too dense to check is refused by its id', async () => {
		const dense = { ...quarters, rrule: 'FREQ=MINUTELY' };
		await expect(create(dense, [])).rejects.toThrow('Event "quarters": rrule repeats too often');
	});

	test('a free event is in nobody’s way until it becomes busy', async () => {
		const birthday = event('birthday', '1990-01-02', {
			rrule: 'FREQ=YEARLY',
			freeBusyStatus: 'free'
		});
		const store = await storeWith([birthday, saturdays], [noOverlap]);
		await store.createEvent(event('note', '2027-01-09T10:00', { freeBusyStatus: 'free' }));
		await expect(store.updateEvent('note', { freeBusyStatus: 'busy' })).rejects.toThrow('Overlaps');
	});

	test('an app’s rule sees cancelled and free events only if it asks', async () => {
		const seen = [];
		const filters = [
			undefined,
			{ includeCancelled: true },
			{ includeFree: true },
			{ resourceId: 'r' }
		];
		const spy = {
			id: 'spy',
			evaluate({ event }, { eventsIn }) {
				if (event.id === 'new')
					seen.push(...filters.map((filter) => eventsIn(event, filter).map(({ title }) => title)));
				return { passed: true };
			}
		};
		const { start } = saturdays;
		const stored = [
			event('busy', start),
			event('cancelled', start, {
				rrule: 'FREQ=DAILY',
				overrides: { [start]: { status: 'cancelled' } }
			}),
			event('free', start, { freeBusyStatus: 'free' }),
			event('room', start, { resourceId: 'r' })
		];
		await create(event('new', start), stored, [spy]);
		expect(seen.slice(-4).map(String)).toEqual([
			'busy,room',
			'busy,cancelled,room',
			'busy,free,room',
			'room'
		]);
	});

	test('a rule against deleting sees a series that is cut decades ahead', async () => {
		const keep = { id: 'keep', appliesTo: ['delete'], evaluate: () => refuseIf('Kept') };
		const store = await storeWith([saturdays], [keep]);
		const rrule = 'FREQ=WEEKLY;UNTIL=20600101';
		await expect(store.updateEvent('new', { rrule })).rejects.toThrow('Kept (Jan 3, 2060)');
	});
});

test('a stored series that is too dense to look through refuses, and blocks only its own room', async () => {
	const dense = event('dense', '2027-01-01T00:00', { rrule: 'FREQ=SECONDLY', resourceId: 'a' });
	const guarded = guard([dense], [noOverlap]);
	const stay = event('stay', '2027-02-01');
	await expect(guarded.createEvent({ ...stay, resourceId: 'a' })).rejects.toThrow('Event "dense"');
	await guarded.createEvent({ ...stay, resourceId: 'b' });
	await guarded.updateEvent('dense', { rrule: 'FREQ=WEEKLY' });
});

test('a change to one occurrence is checked alone', async () => {
	const seen = [];
	const spy = { id: 'spy', evaluate: ({ event }) => (seen.push(event.id), { passed: true }) };
	const guarded = guard([{ ...saturdays, overrides: { '2027-01-09': { title: 'Old' } } }], [spy]);
	const overrides = { '2027-01-09': { title: 'Old' }, '2099-01-03': { title: 'New' } };
	await guarded.updateEvent('new', { overrides });
	expect(seen).toEqual(['new@2099-01-03T09:00:00.000Z']);
});

test('a warning names the event that is in the way, out of sight of JSON', async () => {
	const guarded = guard([event('x', '2045-06-10T10:00')], [warnOnOverlap]);
	await guarded.createEvent(saturdays);
	expect(guarded.lastWarnings[0].conflict.id).toBe('x');
	expect(Object.keys(guarded.lastWarnings[0])).toEqual(['ruleId', 'severity', 'message']);
});

test('a guard in front of a server that limits its ranges looks a century ahead', async () => {
	const server = served(createMemoryAdapter([event('x', '2110-06-14T10:00')]));
	await expect(withRules(server, [noOverlap], options).createEvent(saturdays)).rejects.toThrow(
		'Overlaps x'
	);
});

test('sources that generate their events are not asked for millennia', async () => {
	let count = 0;
	const lunch = event('lunch', '2027-01-01T12:00', { rrule: 'FREQ=WEEKLY' });
	const expanding = {
		async fetchEvents(range) {
			const events = expandEvents([lunch], range, { onerror: () => (count = Infinity) });
			count += events.length;
			return events;
		}
	};
	const timetable = createRecurringAdapter([
		{ id: 'yoga', title: 'Yoga', dayOfWeek: 7, startTime: '10:00', endTime: '11:00' }
	]);
	const guarded = withRules(
		combineAdapters([createMemoryAdapter(), expanding, timetable]),
		[noOverlap],
		options
	);
	await guarded.createEvent(saturdays);
	expect(count).toBeLessThan(6000);
	const sundays = event('sundays', '2027-01-03T10:00', { rrule: 'FREQ=WEEKLY' });
	await expect(guarded.createEvent(sundays)).rejects.toThrow('Overlaps Yoga');
});
