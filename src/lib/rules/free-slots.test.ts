import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maxDuration } from './duration.js';
import { noOverlap } from './overlap.js';
import { workingHoursOnly } from './availability.js';
import { findFreeSlots, type FreeSlot } from './free-slots.js';
import { refuseIf } from './rule.js';
import { createMemoryAdapter } from '../adapters/memory.js';
import { withRules } from '../adapters/with-rules.js';
import { createHistoryStore } from '../history/store.js';
import { createBookingManager } from '../booking/manager.js';

const clock = () => new Date('2030-01-01T00:00Z');
const paris = { timezone: 'Europe/Paris', clock };
const starts = (slots: FreeSlot[]) => slots.map(({ startsAt }) => startsAt.slice(8, 16));

test('slots keep their wall time over a clock change, on working days only', async () => {
	const manager = createBookingManager({
		...paris,
		workingHours: { start: '9:15', end: 11.5, days: [1, 5] }
	});
	const slots = await manager.findFreeSlots({ from: '2030-03-29', to: '2030-04-01', duration: 60 });
	expect(starts(slots)).toEqual(['29T08:15', '29T09:15', '01T07:15', '01T08:15']);
});

test.each([
	['2030-03-31', 23],
	['2030-10-27', 25]
])('%s has %i free hours', async (day, hours) => {
	const slots = await createBookingManager(paris).findFreeSlots({
		from: day,
		to: day,
		duration: 60
	});
	expect(slots).toHaveLength(hours);
	expect(slots.slice(1).map((slot) => slot.startsAt)).toEqual(
		slots.slice(0, -1).map((slot) => slot.endsAt)
	);
});

test('a night shift runs on past midnight', async () => {
	const manager = createBookingManager({
		timezone: 'UTC',
		clock,
		workingHours: { start: 22.5, end: 2, days: [1] }
	});
	const slots = await manager.findFreeSlots({ from: '2030-01-07', to: '2030-01-09', duration: 60 });
	expect(starts(slots)).toEqual(['07T22:30', '07T23:30', '08T00:30']);
});

test('the past, taken slots and what rules refuse are left out', async () => {
	const manager = createBookingManager({
		timezone: 'UTC',
		clock: () => new Date('2030-01-07T09:10Z'),
		workingHours: { start: 9, end: 12 },
		rules: [noOverlap, maxDuration(60)]
	});
	const query = { from: '2030-01-01', to: '2030-01-07', duration: 60, step: 30, resourceId: 1 };
	const all = await manager.findFreeSlots(query);
	expect(starts(all)).toEqual(['07T09:30', '07T10:00', '07T10:30', '07T11:00']);
	const { id } = await manager.createAppointment({ title: 'Cut', ...all[0] });
	expect(await manager.findFreeSlots(query)).toEqual(all.slice(2));
	expect(await manager.findFreeSlots({ ...query, resourceId: 2 })).toHaveLength(4);
	await manager.cancelAppointment(id);
	expect(await manager.findFreeSlots(query)).toEqual(all);
	expect(await manager.findFreeSlots({ ...query, duration: 90 })).toEqual([]);
});

test('a query that is unreadable or too wide is refused, and a broken rule is no full store', async () => {
	const manager = createBookingManager({
		...paris,
		rules: [{ id: 'broken', evaluate: () => JSON.parse('{') }]
	});
	const query = { from: '2030-01-07', to: '2030-01-08', duration: 30 };
	for (const [patch, message] of [
		[{ to: '2032-01-01', duration: 600 }, 'ask for less'],
		[{ to: '2030-06-01', step: 1 }, 'ask for less'],
		[{ step: 0 }, 'step is 0'],
		[{ duration: NaN }, 'duration is NaN'],
		[{ to: '2029-01-01' }, 'before from'],
		[{ from: 'soon' }, 'from "soon"'],
		[{}, 'Rule "broken" failed']
	] as const)
		await expect(manager.findFreeSlots({ ...query, ...patch })).rejects.toThrow(message);
});

test('around any clock change, each slot on offer can be booked until none is left', async () => {
	const change = fc.constantFrom(
		['America/Santiago', '2030-09-08'],
		['America/Havana', '2030-11-03'],
		['Australia/Lord_Howe', '2030-04-07'],
		['Europe/London', '2030-03-31']
	);
	const duration = fc.constantFrom(45, 60, 90);
	const property = fc.asyncProperty(
		change,
		fc.nat(23),
		duration,
		async ([timezone, day], start, duration) => {
			const workingHours = { start, end: (start + 5) % 24 };
			const manager = createBookingManager({
				timezone,
				clock,
				workingHours,
				rules: [noOverlap, workingHoursOnly]
			});
			const query = { from: day, to: day, duration };
			let slots;
			for (
				let booked = 0;
				booked < 12 && (slots = await manager.findFreeSlots(query)).length;
				booked++
			)
				await manager.createAppointment({ title: 'Cut', ...slots[0] });
			expect(slots).toEqual([]);
			expect((await manager.listAppointments()).length).toBeGreaterThan(0);
		}
	);
	await fc.assert(property, { seed: 9, numRuns: 60 });
});

test('a step that a form left blank is the duration', async () => {
	const query = { from: '2030-03-29', to: '2030-03-29', duration: 480, step: '' as never };
	expect(await createBookingManager(paris).findFreeSlots(query)).toHaveLength(3);
});

const monday = { from: '2030-01-07', to: '2030-01-07', duration: 60, timezone: 'UTC', now: clock };
const morning = { ...monday, workingHours: { start: 9, end: 12 } };
const at = (id, time, more = {}) => ({ id, title: id, start: `2030-01-07T${time}Z`, ...more });
const offers = (slots: FreeSlot[]) =>
	slots.map(({ startsAt, resourceIds = [] }) => [startsAt.slice(11, 16), ...resourceIds].join(' '));

test('each start is offered once, with the least booked resource of each list that is free', async () => {
	const adapter = createMemoryAdapter([
		at('a', '10:00', { resourceIds: ['bob', 'room1'] }),
		at('b', '14:00', { resourceId: 'ann', end: '2030-01-07T16:00Z' }),
		at('c', '11:00', { resourceId: 'room2', rrule: 'FREQ=DAILY' })
	]);
	const needs = [
		['ann', 'bob'],
		['room1', 'room2']
	];
	const slots = await findFreeSlots(adapter, { ...morning, needs });
	expect(offers(slots)).toEqual(['09:00 bob room1', '10:00 ann room2', '11:00 bob room1']);
	const withAnn = await findFreeSlots(adapter, { ...morning, needs, resourceId: 'ann' });
	expect(offers(withAnn)).toEqual(['09:00 ann room1', '10:00 ann room2', '11:00 ann room1']);
});

test('two lists never take the same resource, and a rule sees the whole choice and the data', async () => {
	const pair = ['ann', 'bob', 'cy'];
	const rule = {
		id: 'pair',
		evaluate: ({ event }) => refuseIf(!event.resourceIds.includes(event.data.lead) && 'No')
	};
	const query = { ...morning, duration: 180, needs: [pair, pair] };
	const find = async (more) =>
		offers(await findFreeSlots(createMemoryAdapter(), { ...query, ...more }));
	expect(await find({})).toEqual(['09:00 ann bob']);
	expect(await find({ rules: [rule], data: { lead: 'cy' } })).toEqual(['09:00 ann cy']);
});

test('starts are counted from the moment at which all the resources are open', async () => {
	const resources = [
		{ id: 'room', workingHours: { start: 8, end: 18 } },
		{
			id: 'ann',
			workingHours: [
				{ start: '9:15', end: 11.5 },
				{ start: '14:10', end: 15.5 }
			]
		},
		{ id: 'van' }
	];
	const needs = [['room'], ['ann'], ['van']];
	const slots = await findFreeSlots(createMemoryAdapter(), { ...monday, resources, needs });
	expect(starts(slots)).toEqual(['07T09:15', '07T10:15', '07T14:10']);
});

test('buffers add up and may lie outside the hours; notice and the moved event count', async () => {
	const adapter = createMemoryAdapter([
		at('a', '10:30', { end: '2030-01-07T11:00Z', buffer: { before: 15 } })
	]);
	const query = { ...morning, duration: 30, step: 15, buffer: { before: 30, after: 15 } };
	const find = async (more) => offers(await findFreeSlots(adapter, { ...query, ...more })).join();
	expect(await find({})).toBe('09:00,09:15,09:30,11:30');
	expect(await find({ now: () => new Date('2030-01-07T08:00Z'), minNotice: 90 })).toBe(
		'09:30,11:30'
	);
	expect(await find({ except: 'a', step: 60 })).toBe('09:00,10:00,11:00');
});

test('a slot is booked and moved with its resources and its buffer', async () => {
	const manager = createBookingManager({
		timezone: 'UTC',
		clock,
		workingHours: { start: 9, end: 12 }
	});
	const query = { ...monday, needs: [['ann'], [7]], buffer: { after: 10 } };
	const [first] = await manager.findFreeSlots(query);
	const { id } = await manager.createAppointment({ title: 'Cut', ...first });
	const left = await manager.findFreeSlots(query);
	expect(offers(left)).toEqual(['11:00 ann 7']);
	const { startsAt, endsAt } = left[0];
	expect(
		await manager.rescheduleAppointment({ id, startsAt, endsAt, resourceId: 'bob' })
	).toMatchObject({
		resourceIds: ['bob', '7'],
		buffer: { after: 10 }
	});
	expect(await manager.listAppointments({ resourceId: 7 })).toHaveLength(1);
});

test.each([
	['a guard', (options) => withRules(createMemoryAdapter(), options.rules, options)],
	['a history store', createHistoryStore],
	['a store behind a guard', (options) => withRules(createHistoryStore(options), [])],
	['a manager’s adapter', (options) => createBookingManager(options).adapter]
])(
	'%s lends the search its availability and rules, which a query can only narrow',
	async (_, create) => {
		const store = create({
			timezone: 'Europe/Paris',
			workingHours: { start: 9, end: 13 },
			blockedSlots: async () => [{ start: 11, end: 12 }],
			rules: [maxDuration(60)]
		});
		const find = async (more) => offers(await findFreeSlots(store, { ...monday, ...more })).join();
		expect(await find({})).toBe('08:00,09:00,11:00');
		expect(await find({ workingHours: { start: 9, end: 20 } })).toBe('09:00,11:00');
		expect(await find({ duration: 90 })).toBe('');
	}
);

test.each([
	[{ needs: ['ann', 'bob'] }, 'needs is not a list of lists'],
	[{ needs: [['ann', null]] }, 'needs[0][1] is null, not one id'],
	[{ resourceId: ['ann', 'bob'] }, 'resourceId is a list, not one id'],
	[{ needs: [['ann']], resourceId: 'bob' }, 'resourceId "bob" is in none of the lists'],
	[
		{ resources: [{ id: 'ann' }], needs: [['ann', 'anne']] },
		'"anne", which is not one of the resources'
	],
	[{ buffer: 10 }, 'buffer is 10, not minutes such as'],
	[{ minNotice: '2h' }, 'minNotice is "2h"'],
	[{ rules: [maxDuration] }, 'rules[0] has no evaluate'],
	[{ workingHours: async () => ({ start: 9, end: 'late' }) }, 'workingHours.end "late"']
])('the query %j is refused with the reason', async (more, message) => {
	await expect(findFreeSlots(createMemoryAdapter(), { ...monday, ...more })).rejects.toThrow(
		message
	);
});
